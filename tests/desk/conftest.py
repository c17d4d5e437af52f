"""A small graded class, with a written question on the same data for all."""

import csv
import shutil

import pytest

from tanabbu_course.cli import main
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.tables.answer_table import solution_row

DEFINITION = """
format: 1
title: {ar: واجب صغير, en: A small homework}
exercises:
- parts:
  - text: {ar: لماذا نتنبأ؟, en: "Why forecast?"}
    rubric:
    - {points: 12, ar: يذكر القرار., en: Names a decision.}
    - {points: 8, ar: يذكر المستقبل., en: Names the future.}
    answer: {ar: لنقرر للمستقبل., en: To decide for the future.}
"""
ANSWERS = {"1001": "To plan.", "1002": "<script>alert(1)</script>", "1003": "To plan.", "1004": ""}


@pytest.fixture(scope="session")
def graded_class(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    (definitions := folder / "assignments").mkdir()
    (definitions / "small.yaml").write_text(DEFINITION, "utf-8")
    shutil.copy(MATERIAL / "assignments/hw3-trend.yaml", definitions)
    shutil.copytree(MATERIAL / "quiz", folder / "quiz")
    classroom = create_class(folder / "قسم", definitions, "both")
    borrowed = solution_row(load_scheme(classroom, "hw3-trend"), "1002") | {
        "student": "1001",
        "student_number": "1002",
    }
    del borrowed["semi_average_slope"]
    tables = {
        "small": [("student", "answer_1a"), *ANSWERS.items()],
        "hw3-trend": [borrowed, borrowed.values()],
    }
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
        assert main(["grade", name, str(folder / f"{name}.csv"), "--class", str(classroom.root)]) == 0
    return classroom.root


@pytest.fixture
def root(graded_class, tmp_path):
    return shutil.copytree(graded_class, tmp_path / "قسم")
