"""Which row of which worksheet is a person's, and whether their number in Moodle is a participant's at all.

In the zip of a team assignment the number is the team's, and may equal that of an unrelated participant.
Moodle's uploads go by the number alone, so nothing is sent under a number until the name vouches for it.
"""

import re

from tanabbu.reading.text import fold
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.roster import Roster
from tanabbu_grader.intake.worksheet import Worksheet, is_blind

_TEAM = re.compile(r"\b(?:groupe?|team|equipe|binome|trinome)(?:\b|\d)|\b(?:g|td) ?\d|فوج|مجموعه|فريق")


class Participants:
    """`sheets` are the kept worksheets by label, the newest first."""

    def __init__(self, register: Register, roster: Roster) -> None:
        self.register, self.roster = register, roster
        self.sheets = {kept.label: register.worksheet(kept) for kept in register.sheets}
        # With nothing to check names against, one that sounds like a team's casts doubt on the whole zip.
        self.are_unchecked = not (self.sheets or roster.students) and not any(
            _TEAM.search(fold(person.name)) for person in register.people.values()
        )

    def is_team(self, person: Person) -> bool:
        sheets = self.sheets.values()
        return any(sheet.is_team(person.name) for sheet in sheets) and not self._is_named(person)

    def _is_named(self, person: Person) -> bool:
        return any(sheet.confirms(person.participant, person.name) for sheet in self.sheets.values())

    def is_one(self, person: Person) -> bool:
        """Whether the person's number is known to be their own, as a participant."""
        if person.participant is None or self.is_team(person):
            return False
        if is_blind(person.name) or self._is_named(person):
            return True
        if any(sheet.checked_name(person.participant) for sheet in self.sheets.values()):
            return False
        if self.are_unchecked:
            return True
        numbers = re.findall(r"\d{4,}", person.name)
        return bool(self.roster.named(person.name)) or any(map(self.roster.with_number, numbers))

    def labels(self, person: Person) -> list[str]:
        """Of the sheets that have the person's row."""
        listing = [label for label, one in self.sheets.items() if one.has(person.participant, person.name)]
        return listing if listing and self.is_one(person) else []

    def sheet(self, person: Person) -> Worksheet | None:
        """The newest one that has the person's row."""
        return next((self.sheets[label] for label in self.labels(person)), None)

    def text(self, person: Person, meaning: str) -> str:
        sheet = self.sheet(person)
        return sheet.text(person.participant, meaning) if sheet else ""
