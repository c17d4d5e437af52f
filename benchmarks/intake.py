"""The cost of repairing an undamaged notebook, beside nbformat's read, and of taking in a Moodle zip.

python benchmarks/intake.py
"""

import json
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import nbformat

from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import released_scheme
from tanabbu_grader.intake.taking_in import take_in
from tanabbu_grader.notebooks.repair.code import statements
from tanabbu_grader.notebooks.repair.recovery import recover
from tanabbu_grader.notebooks.repair.template import Template
from tanabbu_grader.notebooks.solution import solved_notebook

ASSIGNMENT = "hw3-trend"
STUDENTS = 1000


def milliseconds(work: Callable[[], object], times: int = 1) -> float:
    """Processor time for one call."""
    start = time.process_time()
    for _ in range(times):
        work()
    return 1000 * (time.process_time() - start) / times


def main(folder: Path) -> None:
    create_class(folder / "class", MATERIAL / "assignments", "ar", names=[ASSIGNMENT])
    classroom = ClassFolder.open(folder / "class")
    text = nbformat.writes(
        solved_notebook(released_scheme(classroom, ASSIGNMENT), classroom.release(ASSIGNMENT), "1")
    )
    download = folder / "download.zip"
    with zipfile.ZipFile(download, "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(STUDENTS):
            archive.writestr(f"Student {number:03}_{number}_assignsubmission_file/{ASSIGNMENT}.ipynb", text)
    rows = "".join(f"{number + 1},Student {number:03}\n" for number in range(STUDENTS))
    (classroom.root / "roster.csv").write_text(f"id,name\n{rows}", "utf-8")

    def take() -> None:
        take_in(classroom, ASSIGNMENT, download)

    for occasion in ("first time", "again"):
        print(f"take in {STUDENTS} submissions, {occasion}: {milliseconds(take) / STUDENTS:.2f} ms each")

    template = Template(ASSIGNMENT, json.loads(classroom.release(ASSIGNMENT).read_bytes()))
    notebook = classroom.submission(ASSIGNMENT, "1")

    def repair() -> None:
        statements.cache_clear()  # Each student's code is new to the parser.
        recover(template, notebook.parent)

    ours, theirs = milliseconds(repair, 200), milliseconds(lambda: nbformat.read(notebook, 4), 200)
    print(f"repair {ours:.2f} ms, nbformat.read {theirs:.2f} ms, ratio {ours / theirs:.1f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
