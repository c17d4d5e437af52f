"""Void, second option, extension, excuse, due date and late rule. The marks start as in conftest.py."""

import json
from datetime import datetime, timedelta

import pytest
from nbgrader.api import Gradebook

from tanabbu.errors import InputError
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.gradebook.decisions import voided
from tanabbu_grader.gradebook.lateness import read_deadline
from tanabbu_grader.intake.register import Person, Register

BEFORE = [20, 12, 8, 0]


def gradebook(quizzes):
    return Gradebook(f"sqlite:///{quizzes.root / 'gradebook.db'}", "tanabbu")


def handed_in_at(quizzes, times):
    for student, time in times.items():
        (quizzes.root / "submitted" / student / "a" / "timestamp.txt").write_text(f"{time} UTC")
    quizzes.grade("a")


def test_a_voided_question_counts_for_nobody_also_after_a_regrade(quizzes):
    page = quizzes.page("0102")
    quizzes.run("void", "a", "1a")
    assert voided(AssignmentFiles(ClassFolder.open(quizzes.root), "a")) == {"a/test-1a"}
    # 4, 3 and 2 right of the other four.
    assert quizzes.marks("a") == [20, 15, 10, 0]
    assert "ألغى أستاذك هذا السؤال" in quizzes.page("0102") and "15 / 20" in quizzes.page("0102")
    quizzes.grade("a", None, "--force")
    assert quizzes.marks("a") == [20, 15, 10, 0]
    quizzes.run("void", "a", "1a", "--undo")
    assert quizzes.marks("a") == BEFORE and quizzes.page("0102") == page


def test_voiding_settles_the_doubt_about_that_question_only(quizzes):
    quizzes.grade("a", {"0104": ["perhaps", "1", "1", "1", "2"]})
    assert quizzes.term()["0104"]["states"]["a"] == "attention"
    quizzes.run("void", "a", "1e")
    assert quizzes.marks("a")[3] is None
    quizzes.run("void", "a", "1a")
    assert quizzes.marks("a")[3] == 20


def test_a_second_option_earns_the_points_unless_marked_by_hand(quizzes):
    quizzes.run("accept-option", "a", "1a", "2")
    assert quizzes.marks("a") == [20, 16, 8, 0] and "الخيار 2 أيضًا" in quizzes.page("0102")
    with gradebook(quizzes) as book:
        assert book.find_submission("a", "0102").score == 16
        book.find_grade("test-1a", "a", "a", "0103").manual_score = 1
        book.db.commit()
    quizzes.run("accept-option", "a", "1a", "٣")
    assert quizzes.marks("a") == [20, 16, 9, 0]
    quizzes.run("accept-option", "a", "1a", "2", "--undo")
    assert quizzes.marks("a") == [20, 12, 9, 0]


def test_an_outcome_without_choices_is_held_back_until_it_is_graded_again(quizzes):
    path = quizzes.root / ".tanabbu/graded/a/0102/outcome.json"
    stored = json.loads(path.read_bytes())
    del stored["choices"]
    path.write_text(json.dumps(stored | {"fingerprint": "of an earlier release"}))
    assert "Grade the assignment again" in quizzes.run("accept-option", "a", "1a", "2")
    assert quizzes.marks("a") == [20, None, 8, 0]
    quizzes.grade("a")
    assert quizzes.marks("a") == [20, 16, 8, 0]


def test_the_late_rule_its_limit_and_an_extension(quizzes):
    times = {"0101": "2021-03-14 12:00:00", "0102": "2021-03-10 18:01:00", "0103": "2021-03-10 18:00:30"}
    handed_in_at(quizzes, times)
    quizzes.run("due", "a", "2021-03-10 18:00Z")
    assert quizzes.marks("a") == BEFORE
    quizzes.run("late", "a", "--per-day", "1,5", "--most", "5")
    # Four days begun would cost 6; one minute costs a day; the deadline's own minute costs nothing.
    assert quizzes.marks("a") == [15, 10.5, 8, 0]
    quizzes.run("extend", "a", "101", "--until", "2021-03-13 12:00Z")
    quizzes.run("void", "a", "1a")
    assert quizzes.marks("a") == [18.5, 13.5, 10, 0]
    assert "مدّد أستاذك" in quizzes.page("0101") and "مدّد أستاذك" not in quizzes.page("0102")
    with gradebook(quizzes) as book:
        assert book.find_submission_notebook("a", "a", "0101").late_submission_penalty == pytest.approx(1.2)
    quizzes.run("extend", "a", "0101", "--undo")
    assert quizzes.marks("a")[0] == 15
    quizzes.run("due", "a", "--undo")
    assert quizzes.marks("a") == [20, 15, 10, 0]


def test_nbgrader_s_due_date_extension_and_plugin_hold_where_there_is_no_rule(quizzes):
    with (quizzes.root / "nbgrader_config.py").open("a") as config:
        config.write("c.LateSubmissionPlugin.penalty_method = 'zero'\n")
    with gradebook(quizzes) as book:
        book.find_assignment("a").duedate = datetime(2021, 3, 10)
        book.find_submission("a", "0103").extension = timedelta(days=3)
        book.db.commit()
    handed_in_at(quizzes, dict.fromkeys(("0101", "0102", "0103"), "2021-03-11 12:00:00"))
    quizzes.run("extend", "a", "0102", "--until", "13/03/2021")
    assert quizzes.marks("a") == [0, 12, 8, 0]
    quizzes.run("late", "a", "--per-day", "1")
    assert quizzes.marks("a") == [18, 12, 8, 0]
    quizzes.run("late", "a", "--undo")
    assert quizzes.marks("a")[0] == 0
    assert "nbgrader" in quizzes.refused("due", "a", "--undo")
    assert "before the due date" in quizzes.refused("extend", "a", "0101", "--until", "2021-03-01")


def test_an_excuse_is_no_zero_and_the_student_is_told(quizzes):
    quizzes.run("excuse", "a", "0104")
    quizzes.run("excuse", "a", "0103")
    assert quizzes.means() == [14, 14, 20, 4]
    assert all("أعفاك" in quizzes.page(student) for student in ("0103", "0104"))
    assert "معفى بعذر" in (quizzes.root / "exports/a/report.html").read_text("utf-8")
    quizzes.run("excuse", "a", "0104", "--undo")
    assert quizzes.means()[3] == 2 and not list((quizzes.root / "feedback/0104/a").iterdir())


def test_a_decision_follows_a_student_who_gets_their_number(quizzes):
    register = Register(quizzes.root, "c")
    register.people["p"] = Person("Someone", 7, student="moodle-someone")
    register.save()
    with gradebook(quizzes) as book:
        book.add_student("moodle-someone")
    quizzes.run("excuse", "a", "moodle-someone")
    register.people["p"].student = "0104"
    register.save()
    assert quizzes.term()["0104"]["states"]["a"] == "excused"


def test_what_cannot_be_decided_is_refused_and_nothing_is_recorded(quizzes):
    for words, cause in {
        "void a 9z": "1a, 1b, 1c, 1d, 1e",
        "void ../a 1a": "a, b, c",
        "void a 1a --undo": "no such decision",
        "accept-option a 1a 1": "already the right",
        "accept-option a 1a 4": "from 1 to 3",
        "excuse a 999": "999",
        "extend a 0101": "not a date",
        "due a 2027-02-30": "not a date",
        "late a --per-day nan": "from 0 to 20",
        "weigh a -1": "from 0 to",
        "weigh z 1": "a, b, c",
        "best 0": "whole number",
    }.items():
        assert cause in quizzes.refused(*words.split())
    assert not (quizzes.root / "decisions").exists() and not (quizzes.root / "term.json").exists()
    (quizzes.root / "decisions").mkdir()
    path = quizzes.root / "decisions/a.json"
    path.write_text(json.dumps({"format": 1, "voided": [f"a/test-1{part}" for part in "abcd"]}))
    assert "no question to mark" in quizzes.refused("void", "a", "1e")
    for text, cause in {
        '{"format": 2}': "newer",
        '{"format": 1, "excused": 3}': "a.json",
        "{": "a.json",
    }.items():
        path.write_text(text)
        assert cause in quizzes.refused("term")


@pytest.mark.parametrize(
    "typed", ["2027-02-01", "01/02/2027", "١/٢/٢٠٢٧", "2027-02-01T23:59", "1.2.2027 23h59"]
)
def test_a_date_is_read_day_first_and_a_bare_day_is_its_end(typed):
    assert read_deadline(f"{typed} +01:00") == datetime(2027, 2, 1, 22, 59, 59)


@pytest.mark.parametrize("typed", ["", "tomorrow", "01/02/27", "02/13/2027", "2027-02-01 25:00"])
def test_what_is_no_date_is_refused(typed):
    with pytest.raises(InputError):
        read_deadline(typed)
