"""Whose data a student was shown, and whose data their work is marked on."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tanabbu.language import Remark
from tanabbu.reading.text import fold
from tanabbu_grader.common.remarks import alarm
from tanabbu_grader.questions.form import Form

# A gradebook id is the student's number, except for students who are known only by their name in Moodle.
MOODLE_PREFIX = "moodle-"
# The number whose data the solutions in source/ are worked on.
SAMPLE_NUMBER = "1"
# The class code of the copies that ship with the course, for practice.
PRACTICE_CODE = "c93ca8"
_LONGEST_NUMBER = 100
_CODE = re.compile(r"([0-9a-f]{6})-([0-9a-f]{6})")


@dataclass(frozen=True)
class Owner:
    """A class's public code and a student number, which together fix the data. None is no number."""

    class_code: str
    number: str | None

    @classmethod
    def under(cls, form: Form, number: str | None, typed_code: Any = None) -> "Owner":
        """Whose data a form shows. A `typed_code` of another class shows that class's."""
        return cls(split_code(typed_code, form.code)[0], number)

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


def split_code(typed: Any, otherwise: str) -> tuple[str, str]:
    """A sheet code's class and edition; those of `otherwise` if the student's line is lost or damaged."""
    found = _CODE.fullmatch(typed.strip()) if isinstance(typed, str) else None
    class_code, edition = (found[0] if found else otherwise).split("-")
    return class_code, edition


def own_number(student: str | None, typed: str | None) -> str | None:
    """The number whose data a student has: their id, or the one `typed` if the id is plainly no number."""
    if student is None or student.startswith(MOODLE_PREFIX):
        return typed
    if typed and has_digit(typed) and not has_digit(student):
        return typed
    return normal_number(student)


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def shared_numbers(numbers: Mapping[str, str | None]) -> dict[str, Remark]:
    """A note for each student who typed a number that another typed too, unless it is their own id."""
    users = defaultdict(list)
    for student, number in numbers.items():
        if number is not None:
            users[number].append(student)
    return {
        student: alarm(
            "assignment.attention.shared",
            number=number,
            others=", ".join([other for other in students if other != student][:5]),
        )
        for number, students in users.items()
        for student in students
        if len(students) > 1 and normal_number(student) != number
    }
