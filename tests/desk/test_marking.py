"""Marking by question, and the queue, as their scripts and forms ask the server."""

import json
import re
import time

import psutil
import pytest
from bs4 import BeautifulSoup
from nbgrader.api import Gradebook

from tanabbu_grader.classroom.folder import ClassFolder

MARKING = "/assignment/small/mark?question=small/answer-1a"


def answers(opened):
    return json.loads(BeautifulSoup(opened.get(MARKING).text, "html.parser").select_one("#settings").text)[
        "answers"
    ]


def save(opened, answer, typed, comment=""):
    return opened.post(MARKING, json=answer | {"typed": typed, "new_comment": comment})


def in_gradebook(root, student):
    with Gradebook(f"sqlite:///{root / 'gradebook.db'}", "tanabbu") as gradebook:
        grade = gradebook.find_grade("answer-1a", "small", "small", student)
        comment = gradebook.find_comment("answer-1a", "small", "small", student)
        return grade.manual_score, grade.needs_manual_grade, comment.manual_comment


def finished(opened, reply):
    while 'id="updating"' in reply.text:
        time.sleep(0.2)
        reply = opened.get(reply.url.removeprefix(opened.home))
    return reply.text


def test_identical_answers_are_marked_together_and_a_blank_is_not_asked_about(desk, root):
    opened = desk(root)
    same, other = answers(opened)
    assert (same["students"], other["students"]) == (["1001", "1003"], ["1002"])
    assert save(opened, same, "١٢٫٥", "Say more.").json() == {"points": 12.5, "comment": "Say more."}
    assert in_gradebook(root, "1001") == in_gradebook(root, "1003") == (12.5, False, "Say more.")
    assert in_gradebook(root, "1002") == (None, True, None)
    assert save(opened, answers(opened)[0], "").ok and in_gradebook(root, "1003") == (None, True, None)


@pytest.mark.parametrize(("typed", "points"), [("0,5", 0.5), ("٠٫٥", 0.5), ("1,250", 1.25), ("20", 20)])
def test_a_mark_is_read_as_it_is_written(desk, root, typed, points):
    opened = desk(root)
    assert save(opened, answers(opened)[1], typed).ok and in_gradebook(root, "1002")[0] == points


def test_what_is_no_mark_is_not_saved(desk, root):
    opened = desk(root)
    for typed in ("20,5", "-1", "1,2,3", "abc", "nan", "5%"):
        reply = save(opened, answers(opened)[1], typed)
        assert reply.status_code == 400 and "is not a mark from 0 to 20" in reply.text
    assert in_gradebook(root, "1002")[0] is None


def test_a_second_tab_overwrites_nothing(desk, root):
    opened = desk(root)
    stale = answers(opened)[0]
    assert save(opened, stale | {"students": ["1003"]}, "8").ok
    reply = save(opened, stale, "20")
    assert reply.status_code == 400 and "1003 was changed elsewhere" in reply.text
    assert [in_gradebook(root, student)[0] for student in ("1001", "1003")] == [None, 8]
    # Sending the same mark twice, as after a lost reply, is no conflict.
    assert save(opened, stale | {"students": ["1003"]}, "8").ok
    assert "replaced by a newer submission" in save(opened, stale | {"digest": "old"}, "8").text


def test_a_students_text_stays_text(desk, root):
    html = (
        desk(root)
        .get("/assignment/small/answer", params={"question": "small/answer-1a", "student": "1002"})
        .text
    )
    page = BeautifulSoup(html, "html.parser")
    assert "<script>alert(1)</script>" in page.text and not page.select("script")


def test_a_kill_during_grading_loses_no_mark(desk, root):
    opened = desk(root)
    assert save(opened, answers(opened)[1], "8").ok
    table = "student,answer_1a\n" + "".join(f"{number},Answer {number}\n" for number in range(2001, 2061))
    opened.put("/upload", params={"batch": "a", "name": "answers.csv"}, data=table.encode())
    job = opened.post("/assignment/small/grade", data={"batch": "a"})
    while not (root / ".tanabbu/graded/small/2002/outcome.json").exists():
        time.sleep(0.01)
    (grader,) = (child for child in psutil.Process().children() if f"--class={root}" in child.cmdline())
    grader.kill()
    assert "stopped before its end" in finished(opened, job)
    assert save(opened, answers(opened)[0], "12").ok
    assert "Graded" in finished(opened, opened.post("/assignment/small/grade"))
    assert [in_gradebook(root, student)[0] for student in ("1001", "1002", "2060")] == [12, 8, None]


def test_the_queue_shows_the_cause_and_takes_the_decision(desk, root):
    opened, queue = desk(root), "/assignment/hw3-trend/queue"
    page = finished(opened, opened.get(queue))
    assert "The student number typed is 1002, not 1001" in page and "tanabbu.toml" not in page
    settings = (root / "tanabbu.toml").read_text("utf-8")
    page = opened.post(queue, data={"student": "1001", "decision": "as_typed"}).text
    assert re.search("take effect at the next grading: .*1", page)
    assert ClassFolder.open(root).accept_as_typed == {"1001"}
    assert (root / "tanabbu.toml").read_text("utf-8") == settings.replace("[]", '["1001"]')


def test_a_mark_that_is_let_stand_leaves_the_queue(desk, root):
    opened = desk(root)
    page = finished(
        opened, opened.post("/assignment/hw3-trend/queue", data={"student": "1001", "decision": "stand"})
    )
    assert "Nothing needs your decision" in page


def test_a_voided_question_is_not_offered_for_marking(desk, root):
    opened, link = desk(root), "question=hw3-trend%2Ftest-1a"
    assert link in opened.get("/assignment/hw3-trend").text
    assert opened.post("/assignment/hw3-trend/rules", data={"decision": "void", "part": "1a"}).ok
    assert link not in opened.get("/assignment/hw3-trend").text


def test_an_answer_is_shown_with_what_was_noted_of_it(desk, root):
    asked = {"question": "hw3-trend/test-1a", "student": "1001"}
    assert "number typed is 1002" in desk(root).get("/assignment/hw3-trend/answer", params=asked).text
