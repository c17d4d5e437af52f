"""Where each student stands, in the terms that the workbook and the report share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.roster import Roster
from tanabbu_grader.intake.worksheet import is_hidden
from tanabbu_grader.notebooks.cells import answer_cell, graded_cell
from tanabbu_grader.scoring.scores import Score

SCALE = 20
State = Literal["final", "provisional", "attention"]


def state(result: StudentResult) -> State:
    return "attention" if result.status != "graded" else "provisional" if result.pending else "final"


def scaled(result: StudentResult, points: float, maximum: float = SCALE) -> float:
    return maximum * points / result.max_score if result.max_score else 0.0


def mark(result: StudentResult, maximum: float = SCALE) -> float | None:
    """The mark out of `maximum`, or None if the submission needs attention: a mark in doubt is no mark."""
    return None if state(result) == "attention" else scaled(result, result.score or 0.0, maximum)


@dataclass(frozen=True)
class ClassSummary:
    """The class by student and by question's label. `absent` are those of the roster with no submission."""

    assignment: str
    results: Sequence[StudentResult]
    names: dict[str, str]
    absent: list[str]
    questions: dict[str, dict[str, Score]]


def class_summary(register: Register, roster: Roster, results: Sequence[StudentResult]) -> ClassSummary:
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

    keys = list(dict.fromkeys(key for result in results for key in result.parts))
    short = [
        key.partition("/")[2].removeprefix(graded_cell("")).removeprefix(answer_cell("")) for key in keys
    ]
    if len({key.partition("/")[0] for key in keys}) > 1 or len(set(short)) < len(short):
        short = [key.replace("/", ": ", 1) for key in keys]
    questions = {
        label: {result.student: result.parts[key] for result in results if key in result.parts}
        for key, label in zip(keys, short, strict=True)
    }
    return ClassSummary(register.assignment, results, names | absent, list(absent), questions)
