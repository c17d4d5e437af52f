"""Where each student stands, in the terms that the workbook and the report share."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.gradebook.decisions import load_decisions, student_key
from tanabbu_grader.gradebook.lateness import SCALE
from tanabbu_grader.gradebook.questions import Words, worded
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.roster import Roster, Student
from tanabbu_grader.scoring.scores import Score

State = Literal["final", "provisional", "attention"]


def state(result: StudentResult) -> State:
    return "attention" if result.status != "graded" else "provisional" if result.pending else "final"


def scaled(result: StudentResult, points: float, maximum: float = SCALE) -> float:
    return maximum * points / result.max_score if result.max_score else 0.0


def mark(result: StudentResult, maximum: float = SCALE) -> float | None:
    """The mark out of `maximum`, or None if the submission needs attention: a mark in doubt is no mark."""
    return None if state(result) == "attention" else scaled(result, result.score or 0.0, maximum)


def _in_order(name: str) -> list[tuple[int, str]]:
    """So that group 2 comes before group 10."""
    return [(int(piece), "") if piece.isdecimal() else (-1, piece) for piece in re.split(r"(\d{1,9})", name)]


def by_group(students: Iterable[Student], lang: str) -> dict[str, list[Student]]:
    """Students under the titles of their groups, in order. Those who have no group come last."""
    members = defaultdict(list)
    for student in students:
        members[student.section, student.group].append(student)

    def title(section: str, group: str) -> str:
        # A bare "2" or "B" gets its word; "Groupe 2" has one.
        said = [
            name if re.search(r"[^\W\d]{3}", name) else TEXTS.text(f"export.{kind}", lang, name=name)
            for kind, name in (("section", section), ("group", group))
            if name
        ]
        return " – ".join(said) or TEXTS.text(
            "export.no_group" if len(members) > 1 else "export.everyone", lang
        )

    found: dict[str, list[Student]] = {}
    for pair in sorted(members, key=lambda pair: (not any(pair), *map(_in_order, pair))):
        found.setdefault(title(*pair), []).extend(members[pair])
    return found


@dataclass(frozen=True)
class ClassSummary:
    """The class by student and by question's label. `absent` are those of the roster with no submission.

    `people` has everyone, by the id of their submission if they have one.
    """

    assignment: str
    results: Sequence[StudentResult]
    people: dict[str, Student]
    absent: list[str]
    excused: set[str]
    questions: dict[str, dict[str, Score]]
    words: dict[str, Words]

    @cached_property
    def memberships(self) -> list[str]:
        """Which of "section" and "group" the roster gives."""
        return [
            kind for kind in ("section", "group") if any(getattr(one, kind) for one in self.people.values())
        ]

    def who(self, student: str) -> tuple[str, ...]:
        """The cells that say who a student is, under the headings "student", "name" and `memberships`."""
        person = self.people[student]
        return student, person.name, *(getattr(person, kind) for kind in self.memberships)

    def absence(self, student: str) -> str:
        return "excused" if student in self.excused else "absent"


def class_summary(
    files: AssignmentFiles, register: Register, roster: Roster, results: Sequence[StudentResult], lang: str
) -> ClassSummary:
    names, decisions = register.names(), load_decisions(files)
    people = {
        each.student: roster.with_number(each.student) or Student(each.student, names.get(each.student, ""))
        for each in results
    }
    present = set(people.values())
    absent = {student.id: student for student in roster.students if student.id and student not in present}
    excused = {student for student in (*people, *absent) if student_key(student) in decisions.excused}
    asked = worded(files, list(dict.fromkeys(key for result in results for key in result.parts)), lang)
    questions = {
        one.label: {result.student: result.parts[one.key] for result in results if one.key in result.parts}
        for one in asked
    }
    words = {one.label: one.words for one in asked}
    return ClassSummary(files.assignment, results, people | absent, list(absent), excused, questions, words)
