"""Whose data a notebook showed, and whose data it is marked on."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tanabbu.reading.text import fold
from tanabbu_grader.assignments import cells
from tanabbu_grader.assignments.typed import typed_text
from tanabbu_grader.class_folder import MOODLE_PREFIX
from tanabbu_grader.texts import TEXTS

# The number whose data the solutions in source/ are worked on.
SAMPLE_NUMBER = "1"
_LONGEST_NUMBER = 100
_CODE = re.compile(r"([0-9a-f]{6})-([0-9a-f]{6})")


@dataclass(frozen=True)
class Owner:
    """A class's public code and a student number, which together fix the data. None is no number."""

    class_code: str
    number: str | None

    def seed(self, assignment: str, exercise: str) -> str:
        return f"{self.class_code}/{assignment}/{exercise}/{self.number}"


def normal_number(typed: Any) -> str | None:
    """One spelling for each number: spreadsheets drop leading zeros, and people add spaces and slashes."""
    if isinstance(typed, float) and typed.is_integer():
        typed = int(typed)
    if not isinstance(typed, str | int | float):
        return None
    kept = "".join(filter(str.isalnum, fold(str(typed))))[:_LONGEST_NUMBER]
    return kept.lstrip("0") or kept[:1] or None


def typed_number(student_cell: str) -> str | None:
    """The number in the student's cell, read without running it."""
    return normal_number(typed_text(student_cell, cells.NUMBER))


def split_code(typed: Any, otherwise: str) -> tuple[str, str]:
    """A sheet code's class and edition; those of `otherwise` if the student's line is lost or damaged."""
    found = _CODE.fullmatch(typed.strip()) if isinstance(typed, str) else None
    class_code, edition = (found[0] if found else otherwise).split("-")
    return class_code, edition


def shown_to(values: Mapping[str, Any], code: str) -> Owner:
    """Whose data a notebook shows, given the variables of its student cell."""
    return Owner(split_code(values.get(cells.CODE), code)[0], normal_number(values.get(cells.NUMBER)))


def own_number(student: str | None, typed: str | None) -> str | None:
    """The gradebook id, unless it is plainly no student number: then the number typed has to serve."""
    if student is None or student.startswith(MOODLE_PREFIX):
        return typed
    if typed and _has_digit(typed) and not _has_digit(student):
        return typed
    return normal_number(student)


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def shared_numbers(numbers: Mapping[str, str | None]) -> dict[str, str]:
    """A note for each student who typed a number that another typed too, unless it is their own id."""
    users = defaultdict(list)
    for student, number in numbers.items():
        if number is not None:
            users[number].append(student)
    return {
        student: TEXTS.text(
            "assignment.attention.shared",
            number=number,
            others=", ".join([other for other in students if other != student][:5]),
        )
        for number, students in users.items()
        for student in students
        if len(students) > 1 and normal_number(student) != number
    }
