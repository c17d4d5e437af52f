"""Which student each person who handed in is. What is in doubt is asked, in `who-is-who.csv`."""

import json
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.language import Remark
from tanabbu_grader.common.names import safe_id, words
from tanabbu_grader.common.remarks import alarm, note, remark_as_json
from tanabbu_grader.intake.participants import Participants
from tanabbu_grader.intake.register import Person
from tanabbu_grader.intake.who_is_who import Questions, guarded
from tanabbu_grader.intake.worksheet import is_hidden
from tanabbu_grader.notebooks.answer_lines import typed_number
from tanabbu_grader.notebooks.cells import STUDENT_CELL
from tanabbu_grader.notebooks.repair.recovery import recover
from tanabbu_grader.notebooks.repair.template import Template
from tanabbu_grader.pages.finding import typed_number_in
from tanabbu_grader.scoring.identity import MOODLE_PREFIX, normal_number
from tanabbu_grader.tables.sheets import is_shortened, shortens_to, student_number


@dataclass(frozen=True)
class Match:
    """`student` is empty when the person is not identified. A match `by_name` yields to a surer one."""

    student: str = ""
    remark: Remark | None = None
    candidates: tuple[str, ...] = ()
    by_name: bool = False


class Identifier:
    def __init__(self, participants: Participants) -> None:
        register = participants.register
        self.register, self.roster, self.participants = register, participants.roster, participants
        self.questions = Questions(register)
        for person in register.people.values():
            person.email = participants.text(person, "email") or person.email
        # An address that was once tied to a student settles that namesake in every assignment.
        self._by_email: dict[str, set[str]] = defaultdict(set)
        for person in (person for other in register.others() for person in other.people.values()):
            if person.email and not person.student.startswith(MOODLE_PREFIX):
                self._by_email[person.email.casefold()].add(person.student)
        people = [person for person in register.people.values() if person.participant is not None]
        self._bearers = Counter(tuple(words(self._name(person))) for person in people)
        # Sheet by sheet, since each of several Moodle assignments may list the whole class.
        for label in {label for person in people for label in participants.labels(person)}:
            sheet = participants.sheets[label]
            self._bearers |= Counter(tuple(words(sheet.name(number))) for number in sheet.rows)
        self._open: dict[str, Match] = {}

    def _name(self, person: Person) -> str:
        sheet = self.participants.sheet(person) if is_hidden(person.name) else None
        return (sheet.name(person.participant) if sheet else "") or person.name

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
            number = student_number(self.participants.text(person, "number"), "", 0)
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

    def _answered(self, answers: set[str], person: Person) -> Match:
        """What the instructor wrote in `who-is-who.csv`. A fault in it holds back this person alone."""
        answer, file = max(answers, key=len), self.questions.shown
        if len(set(map(normal_number, answers))) > 1:
            numbers = ", ".join(sorted(answers))
            return Match(remark=alarm("intake.person.two_answers", numbers=numbers, file=file))
        if is_shortened(answer):
            possible = [one.id for one in self.roster.students if shortens_to(one.id, answer)]
            if len(possible) != 1:
                return Match(remark=alarm("intake.person.shortened", number=answer, file=file))
            answer = possible[0]
        if self.roster.students and not self.roster.with_number(answer):
            return Match(remark=alarm("intake.person.unknown_number", number=answer, file=file))
        return Match(self._numbered(answer, person))

    def _match(self, key: str, person: Person) -> Match:
        name, file = self._name(person), self.questions.shown
        if answers := self.questions.answers(key):
            return self._answered(answers, person)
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
        if (on_page := typed_number_in(self.register.submission(person.student))) or not release.is_file():
            return on_page or ""
        template = Template(release.stem, json.loads(release.read_bytes()))
        notebook = recover(template, self.register.submission(person.student)).notebook
        sources = [cell.source for cell in notebook.cells if cell.id == STUDENT_CELL] if notebook else []
        return (typed_number(sources[0]) or "") if sources else ""

    def ask(self, release: Path) -> list[Remark]:
        """Lists the open cases for the instructor, each with the number typed in its work as a clue."""
        people = self.register.people
        names = {key: self._name(person) for key, person in people.items()}
        cases = {
            key: {
                "name": names[key],
                "candidates": " / ".join(map(guarded, match.candidates)),
                "typed": guarded(self._typed(people[key], release)),
            }
            for key, match in self._open.items()
            if key not in self.questions
        }
        self.questions.ask(cases, names)
        return (
            [note("intake.class.unidentified", count=len(self._open), file=self.questions.path)]
            if self._open
            else []
        )
