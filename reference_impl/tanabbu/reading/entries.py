"""A sheet's cells sorted into numbers, periods and text, each remembering where it stood."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from enum import Enum
from math import fsum, isclose
from typing import TypeAlias

from tanabbu.errors import InputError, refusal
from tanabbu.language import TEXTS
from tanabbu.reading import words
from tanabbu.reading.labels import YEARS, Label, LooseDate, day_label, is_total, parse_label, tokens
from tanabbu.reading.numbers import readings
from tanabbu.reading.tables import Cell, Sheet, cell_text
from tanabbu.reading.text import clean, fold

Kind = Enum("Kind", "NUMBER LABEL TEXT EMPTY")
Stamp: TypeAlias = Label | LooseDate

_AS_TEXT = re.compile(r"""(?:'|=")(.*?)["']?""")
_BEGINS_AS_NUMBER = re.compile(r"[-+(<>~≈]?\s*\d")
_QUOTED_LENGTH = 40


@dataclass(slots=True)
class Entry:
    row: int
    column: int
    text: str = ""
    kind: Kind = Kind.EMPTY
    # The value under each decimal mark that the cell can be read with.
    numbers: dict[str, float] = field(default_factory=dict)
    label: Stamp | None = None

    @property
    def number(self) -> float | None:
        """The cell's number, good enough to judge the layout; `values` settles the decimal mark."""
        return next(iter(self.numbers.values()), None)

    @property
    def whole(self) -> int | None:
        """The cell as a whole number under either mark: a spreadsheet may show a year as 2.021 or 2,021."""
        for number in self.numbers.values():
            if number.is_integer():
                return int(number)
        return None

    @property
    def begins_as_number(self) -> bool:
        return self.kind is Kind.TEXT and bool(_BEGINS_AS_NUMBER.match(self.text))

    @property
    def is_total(self) -> bool:
        return self.kind is Kind.TEXT and is_total(self.text)

    @property
    def is_note(self) -> bool:
        if self.kind is not Kind.TEXT:
            return False
        return self.text[0] in "*#" or not words.NOTES.isdisjoint(tokens(self.text)[:1])

    @property
    def year(self) -> Label | None:
        """The cell as a year and nothing more: 2021, "2021*" or "Year 2"."""
        if isinstance(self.label, Label):
            return self.label if self.label.season is None else None
        return Label(whole) if (whole := self.whole) is not None and whole in YEARS else None

    @property
    def place(self) -> str:
        return TEXTS.text("reading.place", row=self.row + 1, column=self.column + 1)

    def refusal(self, key: str, /, **parameters: object) -> InputError:
        quoted = "".join(c if c.isprintable() else " " for c in self.text[:_QUOTED_LENGTH])
        return refusal(f"reading.{key}", place=self.place, text=quoted, **parameters)


Line: TypeAlias = Sequence[Entry]


@dataclass
class FoundSeries:
    """A series as it stands in the table. `stamps` are its periods, and `stamped` their cells."""

    values: list[Entry]
    stamps: list[Stamp] = field(default_factory=list)
    stamped: list[Entry] = field(default_factory=list)
    name: str = ""
    # Entries of `reading.understood` that apply.
    notes: list[str] = field(default_factory=list)


def _entry(row: int, column: int, cell: Cell) -> Entry:
    if isinstance(cell, date):
        label = day_label(cell.year, cell.month, cell.day)
        return Entry(row, column, cell.isoformat()[:10], Kind.LABEL if label else Kind.TEXT, label=label)
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return Entry(row, column, cell_text(cell), Kind.NUMBER, dict.fromkeys(".,", float(cell)))
    text = clean(str(cell))
    if kept_as_text := _AS_TEXT.fullmatch(text):
        text = kept_as_text[1]
    if not text:
        return Entry(row, column)
    if numbers := readings(text):
        return Entry(row, column, text, Kind.NUMBER, numbers)
    if stamp := parse_label(text):
        return Entry(row, column, text, Kind.LABEL, label=stamp)
    return Entry(row, column, text, Kind.EMPTY if fold(text) in words.MISSING else Kind.TEXT)


def entries_of(sheet: Sheet) -> list[Line]:
    """A rectangle without the empty columns. Empty rows stay: in a bare column they may be missing values."""
    used = sorted({at for row in sheet.rows for at, cell in enumerate(row) if cell != ""})
    lines = [
        [_entry(number, at, row[at] if at < len(row) else "") for at in used]
        for number, row in enumerate(sheet.rows)
    ]
    return list(lines)


def is_blank(line: Line) -> bool:
    return not any(entry.text for entry in line)


def first_filled(line: Line) -> Entry:
    return next(entry for entry in line if entry.text)


def count(line: Line, *kinds: Kind) -> int:
    return len([entry for entry in line if entry.kind in kinds])


def is_sum(total: Entry, terms: Line) -> bool:
    """Whether a figure with no label is the total of the others, under either decimal mark."""
    return any(
        isclose(value, fsum(term.numbers.get(mark, 0) for term in terms), rel_tol=1e-6)
        for mark, value in total.numbers.items()
    )
