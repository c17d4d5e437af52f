"""A small invented class that sat the 2022 exam, graded as a real one would be."""

import re
from pathlib import Path
from typing import Any

import nbformat

from tanabbu.language import current_language
from tanabbu_course import paths
from tanabbu_course.examples import example
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import released_scheme
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.notebooks.solution import solved_notebook
from tanabbu_grader.pipeline import grade
from tanabbu_grader.running.runners import open_runner
from tanabbu_grader.tables.answer_table import as_cell, solution_row
from tanabbu_grader.tables.sheets import csv_bytes

EXAM = "exam-2022"
STUDENTS = {
    "student-01": "perfect",
    "student-02": "partly-wrong",
    "student-03": "printed",
    "student-04": "blank",
    "student-05": "partly-wrong",
}
# These wrote on paper, and their answers were typed into a table.
ROWS = ("student-03", "student-05")
TABLE = "answers.csv"


def _partly_wrong() -> dict[str, Any]:
    """Two digits of Σty swapped and carried on, and a semi-average slope divided by n."""
    line, halves = example(f"{EXAM}-1").solve(), example(f"{EXAM}-2").solve()
    n, digits = len(line.y), str(int(line.sum_ty))
    sum_ty = int(digits[:-2] + digits[-1] + digits[-2])
    slope = round((n * sum_ty - line.sum_t * line.sum_y) / (n * line.sum_t2 - line.sum_t**2), 2)
    intercept = round((line.sum_y - slope * line.sum_t) / n, 2)
    gentle = float(halves.half_means.iloc[1] - halves.half_means.iloc[0]) / len(halves.y)
    return {
        "sum_ty_1a": sum_ty,
        "slope_1b": slope,
        "intercept_1b": intercept,
        "trend_1c": [round(intercept + slope * t, 2) for t in range(n)],
        "backcast_1d": round(intercept - slope * line.options["back"], 2),
        "forecast_1d": round(intercept + slope * (n - 1 + line.options["horizon"]), 2),
        "slope_2b": gentle,
        "trend_2c": [halves.intercept + gentle * t for t in halves.t],
    }


def _printed() -> dict[str, Any]:
    """The source's own solution, with the slope typed as it is written by hand."""
    printed = example(f"{EXAM}-1").printed
    return {
        "slope_1b": f"{printed['slope']:.2f}".replace(".", ","),
        "intercept_1b": printed["intercept"],
        "trend_1c": list(printed["trend"]),
        "backcast_1d": printed["backcast"][-1],
        "forecast_1d": printed["forecast"][-1],
    }


def _typed(student: str) -> dict[str, Any]:
    """Where a student's answers are not the solution's."""
    kind = STUDENTS[student]
    return _partly_wrong() if kind == "partly-wrong" else _printed() if kind == "printed" else {}


def _hand_in(folder: ClassFolder) -> None:
    scheme, rows = released_scheme(folder, EXAM), []
    for student, kind in STUDENTS.items():
        if student in ROWS:
            typed = {name: as_cell(answer) for name, answer in _typed(student).items()}
            rows.append(solution_row(scheme, student) | typed)
            continue
        release = folder.release(EXAM)
        notebook = nbformat.read(release, 4) if kind == "blank" else solved_notebook(scheme, release, student)
        for name, answer in _typed(student).items():
            for cell in notebook.cells:
                cell.source = re.sub(rf"(?m)^{name} = .*", f"{name} = {answer}", cell.source)
        folder.submission(EXAM, student).parent.mkdir(parents=True)
        nbformat.write(notebook, folder.submission(EXAM, student))
    (folder.root / TABLE).write_bytes(csv_bytes([rows[0], *(row.values() for row in rows)]))


def demonstrate(root: Path) -> list[StudentResult]:
    folder = create_class(root, paths.MATERIAL / "assignments", current_language(), [EXAM])
    files = AssignmentFiles(folder, EXAM)
    with open_runner(folder.release(EXAM).parent) as runner:
        _hand_in(folder)
        return grade(files, runner, folder.root / TABLE, material=paths.MATERIAL).results
