"""Moodle's grading worksheet: who each participant is, when they submitted, and where the grade goes."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path

from rapidfuzz.fuzz import ratio

from tanabbu.reading.labels import month_number
from tanabbu.reading.numbers import parse_number
from tanabbu.reading.tables import Cell
from tanabbu.reading.text import fold
from tanabbu_grader.common.names import spellings, words
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.tables.columns import NAME_PARTS, columns, meaning, text_at
from tanabbu_grader.tables.sheets import load_table

_PARTICIPANT = re.compile(r"\D+(\d{1,18})")
_HIDDEN_NAMES = {"participant", "المشارك", "المشاركين", "مشارك"}
_CLOCK = re.compile(r"(\d\d?)[:h](\d\d)(?::\d\d)?\s*(?:(am|pm|ص|م)(?:\b|(?<=ص)باحا|(?<=م)ساء))?")
_ISO_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_STATUS = {"status", "statut", "etat", "الحاله", "الوضع"}
_SAME_WORD = 80


def is_hidden(name: str) -> bool:
    """Whether this is what blind marking shows in place of a name."""
    return all(word in _HIDDEN_NAMES or word.isdigit() for word in words(name))


def is_blind(name: str) -> bool:
    """Whether Moodle itself hid this name in a zip. A team that is called "1" only looks hidden."""
    return not _HIDDEN_NAMES.isdisjoint([word for word in words(name) if not word.isdigit()][-1:])


def same_name(one: str, other: str) -> bool:
    """Whether one account may bear both names: Moodle drops signs, and may add a team or a middle name."""
    numbers = [set(re.findall(r"\d{4,}", name)) for name in (one, other)]
    if all(numbers) and numbers[0].isdisjoint(numbers[1]):
        return False
    if one == other or spellings(one) & spellings(other):
        return True
    fewer, more = sorted((words(one), words(other)), key=len)
    return len(fewer) > 1 and all(any(ratio(word, each) > _SAME_WORD for each in more) for word in fewer)


def figure(text: str) -> float | None:
    """Moodle writes no thousands separator in a worksheet, so a comma is the decimal mark."""
    return parse_number(text.replace(",", "."), ".")


def moment(text: str) -> datetime | None:
    """A date as Moodle writes it, in UTC. It names no time zone, so this computer's is taken."""
    text = fold(text)
    clock = _CLOCK.search(text)
    if not clock:
        return None
    hour = (
        int(clock[1]) % 12 + 12 * (clock[3] in ("pm", "م"))
        if clock[3] and int(clock[1]) <= 12
        else int(clock[1])
    )
    day_part = text[: clock.start()]
    if iso := _ISO_DAY.search(day_part):
        year, month, day = map(int, iso.groups())
    else:
        numbers = sorted(map(int, re.findall(r"\d{1,4}", day_part)))
        names = re.findall(r"[^\W\d]+", day_part)
        pairs = [" ".join(names[at : at + 2]) for at in range(len(names))]
        months = [number for name in names + pairs if (number := month_number(name))]
        if len(numbers) != 2 or not months or numbers[1] < 2000:
            return None
        (day, year), month = numbers, months[-1]
    with suppress(ValueError, OverflowError, OSError):
        return datetime(year, month, day, hour, int(clock[2])).astimezone(UTC)
    return None


@dataclass(frozen=True)
class Worksheet:
    """`rows` go by participant number; `places` gives each known column by its meaning."""

    heading: list[Cell]
    rows: dict[int, list[Cell]]
    places: dict[str, int]

    def text(self, participant: int | None, meaning: str) -> str:
        row = self.rows.get(participant, []) if participant is not None else []
        return text_at(row, self.places.get(meaning))

    def maximum(self, participant: int) -> float | None:
        return figure(self.text(participant, "maximum"))

    def name(self, participant: int | None) -> str:
        parts = (self.text(participant, part) for part in NAME_PARTS)
        return self.text(participant, "full_name") or " ".join(filter(None, parts))

    def checked_name(self, participant: int | None) -> str:
        """The name that a zip's must agree with; empty if the row hides it or has none."""
        name = self.name(participant) or self.text(participant, "perhaps_name")
        return "" if is_hidden(name) else name

    def confirms(self, participant: int | None, name: str) -> bool:
        listed = self.checked_name(participant)
        return bool(listed) and same_name(name, listed)

    def has(self, participant: int | None, name: str) -> bool:
        """Whether the number has a row, and no other name stands in it."""
        if participant not in self.rows:
            return False
        return is_blind(name) or not self.checked_name(participant) or self.confirms(participant, name)

    def shares(self, other: "Worksheet", participant: int) -> bool:
        """Whether both sheets have this participant."""
        name = other.checked_name(participant)
        return self.has(participant, name) if name else participant in self.rows

    @cached_property
    def _teams(self) -> set[str]:
        return {"".join(words(self.text(number, "group"))) for number in self.rows} - {""}

    def is_team(self, name: str) -> bool:
        """Only the sheet of a team assignment has a column of groups."""
        return "".join(words(name)) in self._teams


def read_worksheet(path: Path) -> Worksheet:
    for sheet in load_table(path):
        for at, heading in enumerate(sheet.rows[:20]):
            places = {kind: found[0] for kind, found in columns(heading).items()}
            if "identifier" in places and "grade" in places:
                # Under whatever heading, Moodle puts the name next; or the status, if names are hidden.
                beside = text_at(heading, places["identifier"] + 1)
                is_nameless = places.keys().isdisjoint(("full_name", *NAME_PARTS))
                if is_nameless and not meaning(beside) and fold(beside) not in _STATUS:
                    places["perhaps_name"] = places["identifier"] + 1
                return Worksheet(heading, _rows(sheet.rows, at, places["identifier"], path), places)
    raise refusal("intake.worksheet.not_one", file=path)


def _rows(table: list[list[Cell]], heading_at: int, place: int, path: Path) -> dict[int, list[Cell]]:
    rows: dict[int, list[Cell]] = {}
    width = len(table[heading_at])
    for line, row in enumerate(table[heading_at + 1 :], heading_at + 2):
        found = _PARTICIPANT.fullmatch(text_at(row, place))
        if not found or row == table[heading_at]:
            continue
        if int(found[1]) in rows:
            raise refusal("intake.worksheet.repeated", file=path, row=line, participant=found[0])
        if any(text_at(row, extra) for extra in range(width, len(row))):
            raise refusal("intake.worksheet.shifted", file=path, row=line)
        rows[int(found[1])] = (row + [""] * width)[:width]
    if not rows:
        raise refusal("intake.worksheet.not_one", file=path)
    return rows
