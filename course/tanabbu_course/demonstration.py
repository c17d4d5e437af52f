"""A small invented class that sat the 2022 exam, graded as a real one would be."""

import re
from pathlib import Path
from typing import Any

import nbformat

from tanabbu.language import current_language
from tanabbu_course import paths
from tanabbu_course.examples import example
from tanabbu_course.texts import TEXTS
from tanabbu_grader import exports, grading
from tanabbu_grader.assignments.generating import open_gradebook
from tanabbu_grader.assignments.releasing import create_class
from tanabbu_grader.assignments.solution import solved_notebook
from tanabbu_grader.class_folder import ClassFolder

EXAM = "exam-2022"
STUDENTS = {
    "student-01": "perfect",
    "student-02": "partly-wrong",
    "student-03": "printed",
    "student-04": "blank",
}
_CHART = "answer-1e"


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


def _hand_in(folder: ClassFolder, student: str, kind: str) -> None:
    notebook = (
        nbformat.read(folder.release(EXAM), 4) if kind == "blank" else solved_notebook(folder, EXAM, student)
    )
    typed = _partly_wrong() if kind == "partly-wrong" else _printed() if kind == "printed" else {}
    for cell in notebook.cells:
        for name, answer in typed.items():
            cell.source = re.sub(rf"(?m)^{name} = .*", f"{name} = {answer}", cell.source)
    folder.submission(EXAM, student).parent.mkdir(parents=True)
    nbformat.write(notebook, folder.submission(EXAM, student))


def _mark_charts(folder: ClassFolder) -> None:
    with open_gradebook(folder) as gradebook:
        for student in STUDENTS:
            grade = gradebook.find_grade(_CHART, EXAM, EXAM, student)
            if grade.needs_manual_grade:
                grade.manual_score, grade.needs_manual_grade = grade.max_score, False
                gradebook.find_comment(_CHART, EXAM, EXAM, student).manual_comment = TEXTS.text(
                    "classes.demo.comment"
                )
        gradebook.db.commit()


def demonstrate(root: Path) -> list[grading.StudentResult]:
    folder = create_class(root, paths.MATERIAL / "assignments", current_language(), [EXAM])
    for student, kind in STUDENTS.items():
        _hand_in(folder, student, kind)
    grading.grade(folder, EXAM, material=paths.MATERIAL)
    _mark_charts(folder)
    results = grading.refresh_feedback(folder, EXAM)
    exports.export(folder, EXAM, results=results)
    return results
