"""The nbgrader command itself, with real kernels, in a class folder."""

import csv
import subprocess
import sys

import nbformat

from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.generating import open_gradebook
from tanabbu_grader.classroom.releasing import create_class

EXAM, HOMEWORK = "exam-2022", "hw3-trend"


def test_plain_nbgrader_gives_the_same_marks_and_shows_no_hidden_test(tmp_path, work):
    folder = create_class(tmp_path / "class", MATERIAL / "assignments", "ar", [EXAM, HOMEWORK])

    def nbgrader(*words):
        line = [sys.executable, "-X", "utf8", "-m", "nbgrader", *map(str, words)]
        done = subprocess.run(line, cwd=folder.root, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done.stdout

    released = folder.release(EXAM).read_bytes()
    nbgrader("generate_assignment", EXAM, "--force")
    assert folder.release(EXAM).read_bytes() == released
    full, blank = nbgrader("validate", folder.source(EXAM), folder.release(EXAM)).split("\n", 1)
    assert "Success" in full
    assert "VALIDATION FAILED ON 8 CELL" in blank

    exam = work(EXAM, "2021001", folder=folder).type(
        sum_y_1a="", slope_1b="-٢,٢٠", backcast_1d="unknown + 1", half_means_2a="[28,0, ...]", slope_2b="2"
    )
    exam.cell("answer-2c").source += "\nimport warnings; warnings.warn('noise')"
    borrowed = work(HOMEWORK, "2021002", folder=folder)
    for script in (exam, borrowed):
        folder.submission(script.name, "2021001").parent.mkdir(parents=True)
        nbformat.write(script.notebook, folder.submission(script.name, "2021001"))
    nbgrader("autograde", "*")
    exam.cell("answer-2c").source = exam.cell("answer-2c").source.rpartition("\n")[0]
    with open_gradebook(folder) as gradebook:
        for script in (exam, borrowed):
            grades = gradebook.find_submission_notebook(script.name, script.name, "2021001").grades
            ours = {f"test-{part}": mark.points for part, mark in script.mark("2021001").items()}
            assert {grade.name: grade.auto_score for grade in grades if not grade.needs_manual_grade} == ours
    assert exam.lost() == {"1a": 0.5, "1d": 2, "2a": 1, "2b": 1.5}

    autograded = (folder.root / "autograded/2021001" / EXAM / f"{EXAM}.ipynb").read_text("utf-8")
    nbgrader("generate_feedback", EXAM)
    page = (folder.root / "feedback/2021001" / EXAM / f"{EXAM}.html").read_text("utf-8")
    for hidden in ("HIDDEN TESTS", "سلّم التنقيط"):
        assert hidden in autograded
        assert hidden not in page
    assert "Reread the lesson" in page

    nbgrader("export")
    exported = csv.DictReader((folder.root / "grades.csv").read_text("utf-8").splitlines())
    assert [(row["score"], row["max_score"]) for row in exported if row["assignment"] == EXAM] == [
        ("13.75", "20.0")
    ]
