"""What `tanabbu grade` wrote, opened in nbgrader's formgrader and as a feedback page."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress

import nbformat
import pytest
from playwright.sync_api import expect

from tanabbu_course.cli import main
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import released_scheme
from tanabbu_grader.exports.feedback import refresh_feedback
from tanabbu_grader.notebooks.solution import solved_notebook

EXAM = "exam-2022"
SCRIPT = "<script>window.taken = true</script><img src='x' onerror='window.taken = true'>"


@pytest.fixture(scope="module")
def classroom(tmp_path_factory):
    folder = create_class(tmp_path_factory.mktemp("class"), MATERIAL / "assignments", "ar", [EXAM])
    notebook = solved_notebook(released_scheme(folder, EXAM), folder.release(EXAM), "s1")
    shown = f"from IPython.display import HTML\nprint({SCRIPT!r})\nHTML({SCRIPT!r})"
    notebook.cells[5:5] = [nbformat.v4.new_markdown_cell(SCRIPT), nbformat.v4.new_code_cell(shown)]
    folder.submission(EXAM, "s1").parent.mkdir(parents=True)
    nbformat.write(notebook, folder.submission(EXAM, "s1"))
    assert main(["grade", EXAM, "--class", str(folder.root)]) == 0
    return folder


@pytest.fixture(scope="module")
def server(classroom, tmp_path_factory):
    home = tmp_path_factory.mktemp("jupyter")
    private = {f"JUPYTER_{kind}_DIR": str(home / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    (home / "CONFIG").mkdir()
    (home / "CONFIG" / "jupyter_server_config.json").write_text(
        json.dumps({"ServerApp": {"ip": "127.0.0.1", "port": 0}}), "utf-8"
    )
    words = [sys.executable, "-m", "tanabbu_course", "formgrader", "--class", classroom.root, "--no-browser"]
    with (
        (home / "log").open("wb") as log,
        subprocess.Popen(words, cwd=home, env=os.environ | private, stdout=log, stderr=log) as process,
    ):
        try:
            while process.poll() is None:
                time.sleep(0.2)
                with suppress(StopIteration, ValueError):
                    about = json.loads(next(home.glob("RUNTIME/jpserver-*.json")).read_bytes())
                    break
            assert process.poll() is None, (home / "log").read_text("utf-8")
            yield about
        finally:
            process.kill()


def test_a_mark_and_a_comment_saved_in_formgrader_reach_the_students_page(classroom, server, new_page):
    page = new_page(server["url"], extra_http_headers={"Authorization": f"token {server['token']}"})
    page.goto(server["url"])
    expect(page.locator("#main-table")).to_contain_text(EXAM)
    page.goto(f"{server['url']}formgrader/gradebook/{EXAM}/{EXAM}")
    expect(page.locator("#main-table")).to_contain_text("18.75 / 20")
    page.goto(
        server["url"].rstrip("/")
        + page.locator("#main-table a[href*=submissions]").first.get_attribute("href")
    )
    expect(page.locator("img[src^='data:image/png']")).to_have_count(1)
    expect(page.locator("input#test-1c")).to_have_attribute("placeholder", "3.5")
    expect(page.locator("mjx-container").first).to_be_visible()
    expect(page.get_by_text("سلّم التنقيط")).to_be_visible()
    # Formgrader keeps its place from one submission to the next only once this is set.
    page.wait_for_function("MathJax.loaded")
    assert (page.outside, page.errors) == ([], [])
    for field, text, route in (
        ("input#answer-1e", "1", "grade"),
        ("#answer-1e-comment", "أين العنوان؟", "comment"),
    ):
        with page.expect_response(lambda reply, route=route: f"/api/{route}/" in reply.url) as saved:
            page.locator(field).fill(text)
            page.locator(field).blur()
        assert saved.value.ok
    assert page.evaluate("window.taken") is None

    (result,) = refresh_feedback(AssignmentFiles(classroom, EXAM))
    assert (result.score, result.pending) == (19.75, 0)
    address = (classroom.root / "feedback" / "s1" / EXAM / f"{EXAM}.html").as_uri()
    feedback = new_page(address, viewport={"width": 380, "height": 800})
    feedback.goto(address)
    expect(feedback.locator(".total")).to_have_text("19.75 / 20")
    expect(feedback.locator(".comment")).to_have_text("أين العنوان؟")
    assert feedback.evaluate("[window.taken, document.documentElement.scrollWidth]") == [None, 380]
    assert feedback.outside == []
