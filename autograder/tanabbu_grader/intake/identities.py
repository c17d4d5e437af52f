"""Which student each person who handed in is. What is in doubt is asked, in `who-is-who.csv`."""

import json
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.language import Remark
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.names import safe_id, words
from tanabbu_grader.common.remarks import alarm, note, remark_as_json
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.roster import Roster
from tanabbu_grader.intake.worksheet import Worksheet, is_hidden
from tanabbu_grader.notebooks.answer_lines import typed_number
from tanabbu_grader.notebooks.cells import STUDENT_CELL
from tanabbu_grader.notebooks.repair.recovery import recover
from tanabbu_grader.notebooks.repair.template import Template
from tanabbu_grader.scoring.identity import MOODLE_PREFIX, normal_number
from tanabbu_grader.tables.columns import text_at
from tanabbu_grader.tables.sheets import csv_bytes, inert, load_table, student_number

_COLUMNS = ("who", "name", "candidates", "typed", "student")


@dataclass(frozen=True)
class Match:
    """`student` is empty when the person is not identified. A match `by_name` yields to a surer one."""

    student: str = ""
    remark: Remark | None = None
    candidates: tuple[str, ...] = ()
    by_name: bool = False


class Questions:
    """The instructor's file. Rows are only ever added, so that what they wrote in it stays."""

    def __init__(self, register: Register) -> None:
        self.path = register.folder / "who-is-who.csv"
        self.shown = self.path.relative_to(register.root).as_posix()
        self._rows = load_table(self.path)[0].rows if self.path.is_file() else []
        heading = next((row for row in self._rows if "who" in row and "student" in row), None)
        if self._rows and heading is None:
            raise refusal("intake.questions.headings", file=self.path)
        self._heading = heading or list(_COLUMNS)
        who, student = self._heading.index("who"), self._heading.index("student")
        self.answers = {
            text_at(row, who): student_number(text_at(row, student), self.path, line)
            for line, row in enumerate(self._rows, 1)
        }

    def ask(self, rows: list[dict[str, str]]) -> None:
        added = [[inert(row.get(str(name), "")) for name in self._heading] for row in rows]
        if added:
            write_whole(self.path, csv_bytes([*(self._rows or [self._heading]), *added]))


class Identifier:
    def __init__(self, register: Register, roster: Roster, worksheet: Worksheet | None) -> None:
        self.register, self.roster, self.worksheet = register, roster, worksheet
        self.questions = Questions(register)
        for person in register.people.values():
            person.email = self._listed(person, "email") or person.email
        # An address that was once tied to a student settles that namesake in every assignment.
        self._by_email: dict[str, set[str]] = defaultdict(set)
        for person in (person for other in register.others() for person in other.people.values()):
            if person.email and not person.student.startswith(MOODLE_PREFIX):
                self._by_email[person.email.casefold()].add(person.student)
        names = {p.participant: p.name for p in register.people.values() if p.participant is not None}
        if (
            worksheet
            and "full_name" in worksheet.places
            and any(worksheet.has(*one) for one in names.items())
        ):
            names |= {number: worksheet.text(number, "full_name") for number in worksheet.rows}
        self._bearers = Counter(tuple(words(name)) for name in names.values())
        self._open: dict[str, Match] = {}

    def _listed(self, person: Person, meaning: str) -> str:
        if self.worksheet and self.worksheet.has(person.participant, person.name):
            return self.worksheet.text(person.participant, meaning)
        return ""

    def _name(self, person: Person) -> str:
        listed = self._listed(person, "full_name")
        return listed if is_hidden(person.name) and listed else person.name

    def _numbered(self, number: str, person: Person) -> str:
        """The roster's spelling of a number, unless a spreadsheet took its leading zeros."""
        listed = self.roster.with_number(number)
        known = [
            text for text in (person.student, safe_id(number)) if listed and text.lstrip("0") == listed.id
        ]
        return max(known, key=len) if known else listed.id if listed else safe_id(number)

    def _surely(self, person: Person) -> str | None:
        number = ""
        with suppress(InputError):
            number = student_number(self._listed(person, "number"), self.register.worksheet_path, 0)
        if normal_number(number) and not self.roster.students:
            return safe_id(number)
        named = [person.name] if person.participant is None else []
        for clue in (number, *named, *re.findall(r"\d{4,}", person.name)):
            if self.roster.with_number(clue):
                return self._numbered(clue, person)
        if listed := self.roster.with_email(person.email) or self.roster.with_number(
            person.email.partition("@")[0]
        ):
            return self._numbered(listed.id, person)
        earlier = self._by_email.get(person.email.casefold(), set())
        return next(iter(earlier)) if len(earlier) == 1 else None

    def _match(self, key: str, person: Person) -> Match:
        name, file = self._name(person), self.questions.shown
        if answer := self.questions.answers.get(key):
            if self.roster.students and not self.roster.with_number(answer):
                return Match(remark=alarm("intake.person.unknown_number", number=answer, file=file))
            return Match(self._numbered(answer, person))
        if student := self._surely(person):
            return Match(student)
        is_moodle = person.participant is not None
        if is_moodle and is_hidden(name):
            return Match()
        found = self.roster.named(name)
        is_shared = is_moodle and self._bearers[tuple(words(name))] > 1
        if len(found) > 1 or (found and is_shared):
            numbers = tuple(student.id for student in found if student.id)
            remark = alarm("intake.person.namesakes", name=name, numbers=", ".join(numbers), file=file)
            return Match(remark=remark, candidates=numbers)
        if found and found[0].id:
            return Match(self._numbered(found[0].id, person), by_name=True)
        if self.roster.students:
            # In a table, nothing else would show a mistyped number.
            return Match(
                remark=(alarm if person.in_table else note)("intake.person.not_listed", name=name, file=file)
            )
        return Match(remark=note("intake.person.same_name", name=name, file=file) if is_shared else None)

    def _own_id(self, person: Person) -> str:
        if person.participant is None:
            return safe_id(person.name)
        name = self._name(person)
        if is_hidden(name):
            return f"{MOODLE_PREFIX}participant-{person.participant}"
        slug = safe_id(MOODLE_PREFIX + "-".join(re.findall(r"\w+", name.casefold())))
        return f"{slug}-{person.participant}" if self._bearers[tuple(words(name))] > 1 else slug

    def _without_rivals(self, matches: dict[str, Match]) -> None:
        """Two Moodle accounts are two people. A file named after one of them is their resubmission."""
        claimants = defaultdict(list)
        for key, match in matches.items():
            if match.student and self.register.people[key].participant is not None:
                claimants[match.student].append(key)
        for student, keys in claimants.items():
            sure = [key for key in keys if not matches[key].by_name]
            for key in keys if len(keys) > 1 else ():
                if sure != [key]:
                    remark = alarm("intake.person.contested", number=student, file=self.questions.shown)
                    matches[key] = Match(remark=remark, candidates=(student,))

    def identify(self) -> dict[str, str]:
        """The id that each person should have, by key. Their `match_remarks` are brought up to date."""
        people = self.register.people
        matches = {key: self._match(key, person) for key, person in people.items()}
        self._without_rivals(matches)
        taken: set[str] = set()
        for key, person in people.items():
            match = matches[key]
            person.match_remarks = [remark_as_json(match.remark)] if match.remark else []
            if match.remark:
                self._open[key] = match
            if not match.student:
                student = self._own_id(person)
                while student.casefold() in taken:
                    student += f"-{person.participant or 'b'}"
                taken.add(student.casefold())
                matches[key] = replace(match, student=student)
        return {key: match.student for key, match in matches.items()}

    def _typed(self, person: Person, release: Path) -> str:
        if not release.is_file():
            return ""
        template = Template(release.stem, json.loads(release.read_bytes()))
        notebook = recover(template, self.register.submission(person.student)).notebook
        sources = [cell.source for cell in notebook.cells if cell.id == STUDENT_CELL] if notebook else []
        return (typed_number(sources[0]) or "") if sources else ""

    def ask(self, release: Path) -> list[Remark]:
        """Lists the open cases for the instructor, each with the number typed in its notebook as a clue."""
        people = self.register.people
        self.questions.ask(
            [
                {
                    "who": key,
                    "name": self._name(people[key]),
                    "candidates": " / ".join(match.candidates),
                    "typed": self._typed(people[key], release),
                }
                for key, match in self._open.items()
                if key not in self.questions.answers
            ]
        )
        return (
            [note("intake.class.unidentified", count=len(self._open), file=self.questions.path)]
            if self._open
            else []
        )
