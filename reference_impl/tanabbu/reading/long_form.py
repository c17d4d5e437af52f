"""A series with one row for each period, or one column for each, among titles, notes and totals."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from tanabbu.errors import refusal
from tanabbu.language import TEXTS
from tanabbu.reading.delimited import SPACES
from tanabbu.reading.entries import Entry, FoundSeries, Kind, Line, count, first_filled, is_blank, is_sum
from tanabbu.reading.labels import Label
from tanabbu.reading.text import fold
from tanabbu.reading.time_columns import TableColumn, find_time_columns, stamps_of, time_words

_MOST_ROWS_ACROSS = 50
_LETTERS_IN_A_SLIP = 3
_NAMES_LISTED = 12
# "about 120" at either end of a bare column is a value gone wrong, and "Sales 2024" is a heading.
_HEDGED = re.compile(r"-?inf|[^\W\d]+ (?!(19|20)\d\d$)\d[\d.,]+")


def _usual_kind(entries: Line) -> Kind:
    kinds = Counter(Kind.NUMBER if entry.begins_as_number else entry.kind for entry in entries)
    kind = max((Kind.NUMBER, Kind.LABEL, Kind.TEXT), key=kinds.__getitem__)
    return kind if kinds[kind] else Kind.EMPTY


def _mistyped(entry: Entry, alone: bool) -> bool:
    """Whether a cell is a mistyped figure such as "1O5", to be refused and not taken for a heading."""
    slip = entry.begins_as_number and sum(map(str.isalpha, entry.text)) <= _LETTERS_IN_A_SLIP
    return slip or (alone and bool(_HEDGED.fullmatch(entry.text)))


class _Table:
    """The rows of data of a table read downwards, and what its columns are."""

    def __init__(self, table: Sequence[Line], wanted: str | int | None, separator: str | None) -> None:
        self.table, self.notes = table, list[str]()
        lines = [line for line in table if not is_blank(line)]
        with_figures = [line for line in lines if count(line, Kind.NUMBER, Kind.LABEL)]
        self.main: dict[int, Kind] = {}
        for at, entries in enumerate(zip(*with_figures, strict=True)):
            kind = _usual_kind(entries)
            if kind in (Kind.NUMBER, Kind.LABEL) and count(entries, Kind.EMPTY) <= len(entries) / 2:
                self.main[at] = kind
        self.heading, body = self._split(lines)
        self.body = self._without_totals(body)
        names = [entry.text for entry in self.heading]
        if separator == SPACES and self.body and _width(self.heading) != max(map(_width, self.body)):
            names = []  # a name of two words has put the others out of line
        data = [line for line in self.body if self._is_data(line)]
        self.columns = [
            TableColumn(at, names[at] if names else "", entries, _usual_kind([line[at] for line in data]))
            for at, entries in enumerate(zip(*self.body, strict=True))
        ]
        self.chosen = next((column for column in self.columns if self._is_called(column, wanted)), None)
        if self.chosen is None and str(wanted).isdecimal():
            self.chosen = next((c for c in self.columns if self.number(c) == int(str(wanted))), None)
        self.times = find_time_columns([c for c in self.columns if c is not self.chosen], bool(self.chosen))

    def number(self, column: TableColumn) -> int:
        """The column's number in the file, or its row's if the table is written across."""
        first = self.table[0][column.at]
        return 1 + (first.column if self.table[-1][column.at].column == first.column else first.row)

    @staticmethod
    def _is_called(column: TableColumn, wanted: str | int | None) -> bool:
        return isinstance(wanted, str) and fold(wanted) == fold(column.heading) != ""

    def _fitting(self, line: Line) -> int:
        alone = len(self.main) == 1
        return sum([line[at].kind is kind or _mistyped(line[at], alone) for at, kind in self.main.items()])

    def _is_data(self, line: Line) -> bool:
        if len(self.main) == 1 and all(line[at].kind is Kind.EMPTY and line[at].text for at in self.main):
            return True  # "n/a" in a bare column
        return self._fitting(line) > 0 and not first_filled(line).is_note

    def _is_heading(self, line: Line) -> bool:
        if len(self.main) > 1 and [entry.text for entry in line if entry.text] == ["0"]:
            return True  # what pandas writes over a series that has no name
        first = first_filled(line)
        if first.year and self.main.get(line.index(first)) is Kind.LABEL:
            return False  # a year written above its seasons
        says_something = count(line, Kind.EMPTY) < len(line)
        return says_something and (not self._is_data(line) or bool(time_words(first.text)))

    def _split(self, lines: list[Line]) -> tuple[Line, list[Line]]:
        whole = (at for at, line in enumerate(lines) if self._fitting(line) == len(self.main))
        start = next(whole, 0)
        headings = [at for at in range(start) if self._is_heading(lines[at])]
        end = len(lines)
        while end > start and not self._is_data(lines[end - 1]):
            end -= 1
        if not headings:
            return [], lines[:end]
        named = max(reversed(headings), key=lambda at: sum(bool(lines[at][i].text) for i in self.main))
        return lines[named], lines[headings[-1] + 1 : end]

    def _without_totals(self, body: list[Line]) -> list[Line]:
        kept = [
            line
            for line in body
            if not (first_filled(line).is_total or any(line[at].is_total for at in self.main))
        ]
        if len(body) / 3 < len(kept) < len(body):
            self.notes.append("totals")
            return kept
        return body

    def drop_asides(self, values: TableColumn) -> None:
        """Leave out repeated headings and notes between the rows; the periods will show any loss."""
        timed = [time.column.at for time in self.times]
        rows = [
            row
            for row, line in enumerate(self.body[: len(values.entries)])
            if self._is_data(line)
            or any(line[at].year for at in timed)
            or line[values.at].text not in ("", values.heading)
        ]
        for column in self.columns:
            column.entries = [column.entries[row] for row in rows]

    def value_columns(self) -> list[TableColumn]:
        timed = [time.column for time in self.times]
        return [column for column in self.columns if column.kind is Kind.NUMBER and column not in timed]

    def listed(self, columns: Sequence[TableColumn]) -> str:
        names = [
            f"{column.heading} ({self.number(column)})" if column.heading else str(self.number(column))
            for column in columns
        ]
        more = ["…"] * (len(names) > _NAMES_LISTED)
        return TEXTS.text("reading.joiner").join(names[:_NAMES_LISTED] + more)


def _width(line: Line) -> int:
    return max((at + 1 for at, entry in enumerate(line) if entry.text), default=0)


def _oriented(table: Sequence[Line], wanted: str | int | None, separator: str | None) -> _Table:
    down = _Table(table, wanted, separator)
    rows = [line for line in table if not is_blank(line)]
    if len(rows) > _MOST_ROWS_ACROSS or len(down.columns) < 2:
        return down
    across = _Table(list(zip(*rows, strict=True)), wanted, None)
    across.notes.append("across")
    if across.times and across.value_columns() and len(across.body) > min(2, len(down.body) - 1):
        return down if down.times and len(down.body) >= len(across.body) else across
    one_row = len(down.body) == 1 and len(down.value_columns()) > 1
    return across if one_row else down


def _check_no_split_decimals(table: _Table) -> None:
    width = _width(table.heading)
    for line in table.body if width > 1 else ():
        if _width(line) == width + 1 and line[width].text.isdecimal() and line[width - 1].whole is not None:
            raise refusal("reading.extra_cells", row=line[0].row + 1)


def _as_grid(table: _Table, columns: Sequence[TableColumn]) -> FoundSeries:
    """Read the table as a grid: each row is a year, and the columns are its seasons."""
    found = FoundSeries([], notes=[*table.notes, "grid"])
    for season, column in enumerate(columns, 1):
        counted = ((value, Label(year), value) for year, value in enumerate(column.entries, 1))
        for value, stamp, _ in stamps_of(table.times, column.entries) if table.times else counted:
            assert isinstance(stamp, Label)
            found.values.append(value)
            found.stamps.append(replace(stamp, season=season, period=len(columns)))
    found.stamped = found.values
    return found


def _with_empty_rows(table: _Table, column: TableColumn, period: int | None) -> list[Entry]:
    """The column's cells, with the empty rows that stand for missing values.

    With no periods to go by, an empty row is a missing value, unless such rows come at even spaces.
    """
    everything = [line[column.at] for line in table.table]
    places = {id(entry): at for at, entry in enumerate(everything)}
    span = table.table[places[id(column.entries[0])] : places[id(column.entries[-1])] + 1]
    blocks = [len(list(lines)) for blank, lines in groupby(span, is_blank) if not blank]
    even = len(set(blocks[:-1])) == 1 and blocks[-1] <= blocks[0] and (len(blocks) > 2 or blocks[0] == period)
    if even or len(table.main) > 1:
        return list(column.entries)
    kept = set(map(id, column.entries))
    return [line[column.at] for line in span if is_blank(line) or id(line[column.at]) in kept]


def _ends_in_its_total(table: _Table, column: TableColumn) -> bool:
    *terms, last = column.entries
    if table.times:
        unlabelled = not any(time.column.entries[-1].text for time in table.times)
    else:
        # A series that doubles is also the sum of its past, but no more than twice its largest value.
        unlabelled = len(terms) > 4 and (last.number or 0) > 3 * max(term.number or 0 for term in terms) > 0
    return unlabelled and is_sum(last, terms)


def _no_values(table: _Table) -> Exception:
    worded = [entry for column in table.columns if column.kind is Kind.TEXT for entry in column.entries]
    return worded[-1].refusal("not_a_number") if worded and table.times else refusal("reading.no_numbers")


def find_long_form(
    lines: Sequence[Line], wanted: str | int | None, period: int | None, separator: str | None
) -> FoundSeries:
    table = _oriented(lines, wanted, separator)
    if separator == "," and "across" not in table.notes:
        _check_no_split_decimals(table)
    columns = table.value_columns()
    if not columns:
        raise _no_values(table)
    if wanted is not None:
        if table.chosen not in columns:
            raise refusal("reading.no_column", column=wanted, known=table.listed(columns))
        columns = [column for column in columns if column is table.chosen]
    if len(columns) > 1:
        yearly = all(time.role in ("year", "counter") for time in table.times)
        if len(columns) == period and yearly and (table.times or len(table.body) != period):
            return _as_grid(table, columns)
        raise refusal("reading.several_columns", known=table.listed(columns))
    column = columns[0]
    found = FoundSeries([], name=column.heading, notes=table.notes)
    if _ends_in_its_total(table, column):
        column.entries = column.entries[:-1]
        found.notes.append("totals")
    if not table.times:
        name = fold(column.heading)
        entries = _with_empty_rows(table, column, period)
        found.values = [entry for entry in entries if entry.kind is not Kind.TEXT or fold(entry.text) != name]
        return found
    table.drop_asides(column)
    for value, stamp, cell in stamps_of(table.times, column.entries):
        found.values.append(value)
        found.stamps.append(stamp)
        found.stamped.append(cell)
    return found
