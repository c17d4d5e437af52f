"""`tanabbu lab` as a student starts it, in real JupyterLab."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from types import SimpleNamespace
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from playwright.sync_api import expect

from tanabbu_course.paths import MATERIAL

LESSON = MATERIAL / "ar" / "3c-trend.ipynb"
NOTEBOOK = ".jp-NotebookPanel:has(h1:has-text('الاتجاه العام'))"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    home = tmp_path_factory.mktemp("student")
    private = {f"JUPYTER_{kind}_DIR": str(home / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    (home / "CONFIG").mkdir()
    (home / "CONFIG" / "jupyter_server_config.json").write_text(
        json.dumps({"ServerApp": {"ip": "127.0.0.1", "port": 0}}), "utf-8"
    )
    with (home / "log").open("wb") as log:
        process = subprocess.Popen(
            [sys.executable, "-m", "tanabbu_course", "lab", home / "نسختي", "--no-browser"],
            env={**os.environ, **private},
            stdout=log,
            stderr=log,
        )
    try:
        about = None
        while not about:
            assert process.poll() is None, (home / "log").read_text("utf-8")
            time.sleep(0.2)
            with suppress(StopIteration, ValueError):
                about = json.loads(next(home.glob("RUNTIME/jpserver-*.json")).read_bytes())
        yield SimpleNamespace(url=about["url"], token=about["token"], log=home / "log")
        # Asked, not killed, so that its kernels end with it on every system.
        stop = Request(f"{about['url']}api/shutdown?token={about['token']}", b"")
        build_opener(ProxyHandler({})).open(stop, timeout=60).close()
        process.wait(60)
    finally:
        process.kill()


@pytest.fixture(scope="module")
def page(new_page, server):
    """The trend lesson, reached from the contents page."""
    page = new_page(server.url, viewport={"width": 1280, "height": 2000})
    page.failed = []
    page.on("response", lambda reply: reply.status >= 400 and page.failed.append(reply.url))
    page.goto(f"{server.url}?token={server.token}")
    page.locator(".jp-NotebookPanel a[href*='3c-trend.ipynb']").first.click()
    expect(page.locator(NOTEBOOK)).to_be_visible()
    return page


def test_the_lesson_shows_its_results_right_to_left_before_anything_is_run(page, reading_faults):
    seen = {}
    # The first cell is the centred line of links.
    for place, saved in list(enumerate(json.loads(LESSON.read_bytes())["cells"]))[1:]:
        # JupyterLab draws cells bit by bit, as they come into view.
        cell = page.locator(f"{NOTEBOOK} .jp-Cell[data-windowed-list-index='{place}']")
        cell.evaluate("cell => cell.scrollIntoView()")
        if saved["cell_type"] == "markdown" or saved["outputs"]:
            expect(cell.locator(".jp-RenderedMarkdown > *, .jp-OutputArea-output").last).to_be_visible()
        expect(cell.locator(".jp-RenderedMarkdown", has_text="$")).to_have_count(0)
        cell.evaluate("cell => cell.querySelectorAll('details').forEach(fold => fold.open = !fold.className)")
        found = reading_faults(cell)
        assert found["faults"] == []
        seen = {kind: seen.get(kind, 0) + count for kind, count in found["seen"].items()}
    assert min(seen.values()) >= 5
    assert page.locator(f"{NOTEBOOK} .jp-OutputArea .tanabbu math").count() > 5
    assert page.locator(f"{NOTEBOOK} .jp-OutputArea img").count() >= 3


def test_the_quiz_is_scored(page, take_quiz):
    page.locator(f"{NOTEBOOK} .jp-CodeCell", has_text="quiz(").last.scroll_into_view_if_needed()
    take_quiz(page.locator(f"{NOTEBOOK} .tanabbu-quiz"))


def test_running_all_cells_gives_sliders_that_redraw(page):
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu-item[data-command='runmenu:run-all']").click()
    expect(page.locator(f"{NOTEBOOK} .jp-InputPrompt", has_text="*")).to_have_count(0)
    cell = page.locator(f"{NOTEBOOK} .jp-CodeCell", has_text="explore(").first
    cell.scroll_into_view_if_needed()
    handle = cell.locator(".noUi-handle").first
    expect(handle).to_be_visible()
    before = cell.locator("img").get_attribute("src")
    handle.press("ArrowRight")
    expect(cell.locator("img")).not_to_have_attribute("src", before)
    expect(page.locator("[data-mime-type='application/vnd.jupyter.stderr']")).to_have_count(0)


def test_practice_and_the_quiz_keep_the_students_work_through_run_all_and_a_restart(page):
    def run_all(command):
        """Run every cell, and wait until the exercise and the quiz have been drawn anew."""
        page.evaluate("document.querySelectorAll('[data-name]').forEach(old => old.classList.add('old'))")
        page.get_by_role("menuitem", name="Kernel" if "restart" in command else "Run", exact=True).click()
        page.locator(f".lm-Menu-item[data-command='runmenu:{command}']").click()
        if "restart" in command:
            page.locator(".jp-Dialog .jp-mod-accept").click()
        expect(page.locator(f"{NOTEBOOK} .tanabbu-quiz:not(.old)")).to_be_attached()
        cell.scroll_into_view_if_needed()
        expect(cell.locator(".tanabbu-practice:not(.old)")).to_be_visible()

    cell = page.locator(f"{NOTEBOOK} .jp-CodeCell", has_text="practice(")
    quiz = page.locator(f"{NOTEBOOK} .tanabbu-quiz")
    cell.scroll_into_view_if_needed()
    cell.locator("input[name=t]").first.click()
    # The first exercise has the origin in the middle of seven years.
    page.keyboard.type("-3\n-2\n")
    expect(cell.locator("[data-verdict=right]")).to_have_count(2)
    quiz.locator(".right summary").first.click()
    run_all("run-all")
    expect(cell.locator("[data-verdict=right]")).to_have_count(2)
    expect(quiz.locator(".chosen.right")).to_have_count(1)

    cell.get_by_role("button", name="تمرين آخر").click()
    expect(cell.locator(".title").first).to_contain_text("التمرين 2")
    cell.locator("input[name=t]").first.fill("9")
    cell.get_by_role("button", name="تحقّق").press("Enter")
    run_all("restart-and-run-all")
    expect(cell.locator(".title").first).to_contain_text("التمرين 2")
    expect(cell.locator("[data-verdict=wrong]")).to_have_count(1)
    assert page.errors == []


def test_nothing_is_asked_outside_and_no_instructors_panel_shows(page, server):
    assert page.outside == [] and page.failed == []
    assert "Nbgrader" not in page.locator("#jp-MainMenu").inner_text()
    expect(page.locator(".Toastify__toast, .jp-Dialog, .jp-cell-toolbar")).to_have_count(0)
    log = server.log.read_text("utf-8")
    assert server.token in log and "Traceback" not in log and "nbgrader" not in log
