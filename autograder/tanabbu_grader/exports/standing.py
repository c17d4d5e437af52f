"""Where each student stands, in the terms that the workbook and the report share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tanabbu_grader.assignments.cells import answer_cell, graded_cell
from tanabbu_grader.grading.results import QuestionResult, StudentResult
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.roster import Roster
from tanabbu_grader.intake.worksheet import is_hidden

SCALE = 20
State = Literal["final", "provisional", "attention"]


def state(result: StudentResult) -> State:
    return "attention" if result.status != "graded" else "provisional" if result.pending else "final"


def scaled(result: StudentResult, points: float, maximum: float = SCALE) -> float:
    return maximum * points / result.max_score if result.max_score else 0.0


def mark(result: StudentResult, maximum: float = SCALE) -> float | None:
    """None for a submission that needs attention: a mark in doubt is no mark."""
    return None if state(result) == "attention" else scaled(result, result.score or 0.0, maximum)


@dataclass(frozen=True)
class Standing:
    """`absent` are the roster's numbers that no submission is tied to; `questions` go by their label."""

    assignment: str
    results: Sequence[StudentResult]
    names: dict[str, str]
    absent: list[str]
    questions: dict[str, dict[str, QuestionResult]]


def standing(register: Register, roster: Roster, results: Sequence[StudentResult]) -> Standing:
    names = {
        person.student: person.name
        for person in register.people.values()
        if person.participant is not None and not is_hidden(person.name)
    }
    listed = {result.student: roster.with_number(result.student) for result in results}
    names |= {student: found.name for student, found in listed.items() if found}
    present = set(listed.values())
    absent = {
        student.id: student.name for student in roster.students if student.id and student not in present
    }

    cells = dict.fromkeys((one.notebook, one.name) for result in results for one in result.questions)
    short = [name.removeprefix(graded_cell("")).removeprefix(answer_cell("")) for _, name in cells]
    if len({notebook for notebook, _ in cells}) > 1 or len(set(short)) < len(short):
        short = [f"{notebook}: {name}" for notebook, name in cells]
    labels = dict(zip(cells, short, strict=True))
    questions: dict[str, dict[str, QuestionResult]] = {label: {} for label in short}
    for result in results:
        for question in result.questions:
            questions[labels[question.notebook, question.name]][result.student] = question
    return Standing(register.assignment, results, names | absent, list(absent), questions)
