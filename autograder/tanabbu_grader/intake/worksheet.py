"""Moodle's grading worksheet: who each participant is, when they submitted, and where the grade goes."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from rapidfuzz.fuzz import ratio

from tanabbu.reading.labels import month_number
from tanabbu.reading.tables import Cell
from tanabbu.reading.text import fold
from tanabbu_grader.common.names import spellings, words
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.tables.columns import columns, text_at
from tanabbu_grader.tables.sheets import load_table

_PARTICIPANT = re.compile(r"\D*(\d{1,18})")
_HIDDEN_NAMES = {"participant", "المشارك", "المشاركين", "مشارك"}
_CLOCK = re.compile(r"(\d\d?)[:h](\d\d)(?::\d\d)?\s*(?:(am|pm|ص|م)(?:\b|(?<=ص)باحا|(?<=م)ساء))?")
_ISO_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_SAME_NAME = 80


def is_hidden(name: str) -> bool:
    """Whether this is what blind marking shows in place of a name."""
    return all(word in _HIDDEN_NAMES or word.isdigit() for word in words(name))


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

    def has(self, participant: int | None, name: str) -> bool:
        """The name must agree too: in a team's zip the number is the group's, and may be someone's row."""
        listed = self.text(participant, "full_name")
        if participant not in self.rows or is_hidden(name) or is_hidden(listed):
            return participant in self.rows
        return any(
            ours in theirs or theirs in ours or ratio(ours, theirs) >= _SAME_NAME
            for ours in spellings(name)
            for theirs in spellings(listed)
        )


def read_worksheet(path: Path) -> Worksheet:
    for sheet in load_table(path):
        for at, heading in enumerate(sheet.rows[:20]):
            places = {meaning: found[0] for meaning, found in columns(heading).items()}
            if "identifier" in places and "grade" in places:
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
