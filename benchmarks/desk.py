"""How fast the desk is with a large class, and how many actions a term takes at it.

    python benchmarks/desk.py [--students 1000] [--browser PATH]

The class hands in `hw1-concepts` as a table, each student with a written answer of their own, and one in
twenty under a wrong number. The peer is the request by which formgrader lists the same submissions. The
status is 1 if a page takes over a second, or the next answer over 100 ms.
"""

import argparse
import csv
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from nbgrader.api import Gradebook
from playwright.sync_api import Page, sync_playwright

from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import released_scheme
from tanabbu_grader.questions.definition import parse, read_fields
from tanabbu_grader.questions.model import Function, Plot, Written
from tanabbu_grader.tables.answer_table import solution_row

NAME, TERM_STUDENTS = "hw1-concepts", 300
COMMAND = [sys.executable, "-m", "tanabbu_course"]
# Open it, download the page, drop the files, go on; prepare the uploads, download two, go home.
FOR_EACH_HOMEWORK = 8
# Make the class, go on, drop the roster; open the term, download its workbook.
FOR_THE_TERM = 5
NEXT_ANSWER = """async () => {
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent("keydown", {code: "KeyF", key: "f", bubbles: true}));
    while (!document.querySelector("#answer pre")) await new Promise(requestAnimationFrame);
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return performance.now() - start;
}"""


def graded_class(root: Path, count: int) -> str:
    """Gives the gradebook's key of the written question."""
    scheme = released_scheme(create_class(root, MATERIAL / "assignments", "ar", [NAME]), NAME)
    written = next(part for _, part in scheme.assignment.parts() if isinstance(part, Written))
    unasked = {part.name for _, part in scheme.assignment.parts() if isinstance(part, Function)}
    numbers = [str(202600000000 + place) for place in range(count)]
    with (root / "answers.csv").open("w", encoding="utf-8", newline="") as file:
        for place, number in enumerate(numbers):
            row = solution_row(scheme, number) | dict.fromkeys(unasked, "")
            row[f"answer_{written.id}"] += f" ({number})"
            row["student_number"] = number if place % 20 else f"{number}9"
            csv.writer(file).writerows([row.values()] if place else [row, row.values()])
    lines = (f"{number},Student {number},{place // 30 + 1}\n" for place, number in enumerate(numbers))
    (root / "roster.csv").write_text("id,name,group\n" + "".join(lines), "utf-8")
    subprocess.run(
        [*COMMAND, "grade", NAME, root / "answers.csv", "--class", root], check=True, capture_output=True
    )
    return f"{NAME}/answer-{written.id}"


def load(page: Page, address: str) -> tuple[float, float]:
    """Seconds until the page is shown, and until its marks are up to date."""
    start = time.perf_counter()
    assert page.goto(address, wait_until="domcontentloaded").ok
    shown = time.perf_counter() - start
    page.wait_for_selector("#updating", state="detached", timeout=120_000)
    return shown, time.perf_counter() - start


def count_actions() -> None:
    paths = sorted((MATERIAL / "assignments").glob("hw*.yaml"))
    parts = [
        part for path in paths for _, part in parse(path.stem, read_fields(path, MATERIAL / "quiz")).parts()
    ]
    written, charts = ([part for part in parts if isinstance(part, kind)] for kind in (Written, Plot))
    # Each written question is opened and left. Some of a rubric takes a key for each line, and Enter.
    clicks = FOR_THE_TERM + FOR_EACH_HOMEWORK * len(paths) + 2 * len(written)
    fewest, most = (
        TERM_STUDENTS * keys for keys in (len(written), sum(len(part.rubric) for part in written))
    )
    print(f"{TERM_STUDENTS} students, {len(paths)} homeworks: {clicks} clicks and {fewest} to {most} keys")
    print(f"for {fewest} written answers; {TERM_STUDENTS * len(charts)} charts need none, unless in doubt")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--browser", default=shutil.which("chromium"), help="default: chromium")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        question = graded_class(root := Path(scratch, "class"), args.students)
        start = time.perf_counter()
        with Gradebook(f"sqlite:///{root / 'gradebook.db'}", "tanabbu") as gradebook:
            gradebook.notebook_submission_dicts(NAME, NAME)
        print(f"formgrader's list of submissions, the query alone: {time.perf_counter() - start:.2f} s")
        words = [*COMMAND, "desk", "--class", root, "--no-browser"]
        with subprocess.Popen(words, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                address = next(line.strip() for line in server.stdout if line.startswith("http"))
                home, page = (
                    address.partition("/?")[0],
                    playwright.chromium.launch(executable_path=args.browser).new_page(),
                )
                one = f"/assignment/{NAME}"
                paths = [
                    "/",
                    one,
                    f"{one}/queue",
                    f"{one}/rules",
                    "/term",
                    "/write",
                    f"{one}/mark?question={question}",
                ]
                page.goto(address.replace("/?", "/static/desk.css?"))
                slowest = 0.0
                for path in paths:
                    (first, settled), (again, _) = load(page, home + path), load(page, home + path)
                    print(f"{path}: {first:.2f} s, up to date at {settled:.2f} s; again {again:.2f} s")
                    slowest = max(slowest, first, again)
                page.wait_for_selector("#answer pre")
                steps = []
                for _ in range(min(100, args.students - 1)):
                    steps.append(page.evaluate(NEXT_ANSWER))
                    time.sleep(0.25)
                median = statistics.median(steps)
                print(f"next answer, four a second: median {median:.0f} ms, worst {max(steps):.0f} ms")
            finally:
                server.terminate()
    count_actions()
    return int(slowest > 1 or max(steps) > 100)


if __name__ == "__main__":
    sys.exit(main())
