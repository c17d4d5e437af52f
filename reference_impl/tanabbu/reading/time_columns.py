"""Which columns of a table say when, and the period of each row.

A heading alone never decides: Q may be a quarter or a quantity, and "index" a count or a price index.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property, partial
from itertools import pairwise
from typing import Literal

from tanabbu.reading import words
from tanabbu.reading.entries import Entry, Kind, Line, Stamp
from tanabbu.reading.labels import YEARS, Label, day_label, tokens

Role = Literal["dated", "year", "season", "day", "counter"]

_TIME_WORDS = words.YEAR | words.DAY | words.DATE | words.COUNTER | words.SEASONS.keys()
_YEAR_AND_PART = re.compile(r"(\d{4})(?:[.,٫](\d+))?")
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30)
_SPREADSHEET_DAYS = range(10_000, 80_000)
_MOST = 0.6


def time_words(heading: str) -> set[str]:
    """The words of a heading such as "Year" or "رقم الشهر"; none if it also speaks of something else."""
    said = set(tokens(heading)) - (words.FILLERS - _TIME_WORDS) - {"رقم", "number", "num"}
    return said if said <= _TIME_WORDS else set()


def _in_step(numbers: Iterable[int], *steps: int) -> bool:
    strides = [b - a for a, b in pairwise(numbers)]
    return bool(strides) and sum(stride in steps for stride in strides) >= _MOST * len(strides)


@dataclass(eq=False)
class TableColumn:
    at: int
    heading: str
    entries: Line
    kind: Kind

    @cached_property
    def said(self) -> set[str]:
        return time_words(self.heading)

    @cached_property
    def figures(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind is Kind.NUMBER]

    @cached_property
    def wholes(self) -> list[int]:
        """Its numbers, if all are whole."""
        numbers = [whole for entry in self.figures if (whole := entry.whole) is not None]
        return numbers if len(numbers) == len(self.figures) else []


@dataclass(frozen=True)
class TimeColumn:
    column: TableColumn
    role: Role
    read: Callable[[Entry], Stamp | None]


def _year_and_part(entry: Entry, spelling: str) -> Label | None:
    """2004.01 and 2004.1 (October, once a spreadsheet has it), 2004.3 (third season), or 2004.25."""
    match = _YEAR_AND_PART.fullmatch(entry.text) or _YEAR_AND_PART.fullmatch(str(entry.number))
    if not match or int(match[1]) not in YEARS:
        return None
    year, part = int(match[1]), match[2] or "0"
    if spelling.isdecimal():
        place = float(f"0.{part}") * int(spelling)
        return Label(year, round(place) + 1, int(spelling)) if abs(place - round(place)) < 0.05 else None
    season = int(part.ljust(2, "0")) if spelling == "padded" else int(part)
    return Label(year, season, 12 if spelling == "padded" else 0) if 0 < season <= 12 else None


def _run_together(entry: Entry) -> Label | None:
    """20211, 202101 or 20210131."""
    digits = str(entry.whole)
    if not digits.isdecimal() or len(digits) not in (5, 6, 8) or int(digits[:4]) not in YEARS:
        return None
    year, season = int(digits[:4]), int(digits[4:6])
    if len(digits) == 8:
        return day_label(year, season, int(digits[6:]))
    return Label(year, season, 12 if len(digits) == 6 else 0) if 0 < season <= 12 else None


def _spreadsheet_day(entry: Entry) -> Label | None:
    if entry.whole is None or entry.whole not in _SPREADSHEET_DAYS:
        return None
    day = _SPREADSHEET_DAY_ZERO + timedelta(entry.whole)
    return day_label(day.year, day.month, day.day)


def _regularity(labels: Sequence[Label | None]) -> float:
    """The share of neighbours that are one season apart, or a few days or months for dates."""
    known = [label for label in labels if label]
    if len(known) < max(2, 0.9 * len(labels)):
        return 0
    if known[0].day:
        days = sorted(date(x.year or 0, x.season or 0, x.day or 1).toordinal() for x in known)
        strides = [b - a for a, b in pairwise(days)]
        return sum(s in (1, 7) or 28 <= s <= 31 or 89 <= s <= 92 or s in (365, 366) for s in strides) / len(
            days[1:]
        )
    period = max(label.period or label.season or 0 for label in known)
    places = sorted((label.year or 0) * period + (label.season or 0) for label in known)
    return 0 if period == 1 else sum(b - a == 1 for a, b in pairwise(places)) / len(places[1:])


def _coded(column: TableColumn) -> Callable[[Entry], Label | None] | None:
    """How to read numbers that are really dates, if these are."""
    readers: list[Callable[[Entry], Label | None]] = [_run_together]
    if not column.wholes:
        readers = [partial(_year_and_part, spelling=way) for way in ("padded", "plain", "2", "4", "12")]
    elif column.said & (words.DATE | words.SEASONS.keys()) or _in_step(column.wholes, 28, 29, 30, 31):
        strides = {abs(b - a) for a, b in pairwise(column.wholes)}
        readers += [_spreadsheet_day] if column.said & words.DATE or len(strides) > 1 else []
    scores = [_regularity([read(entry) for entry in column.figures[:1000]]) for read in readers]
    return readers[scores.index(max(scores))] if max(scores) >= _MOST else None


def _is_year(column: TableColumn) -> bool:
    numbers, years = column.wholes, sorted(set(column.wholes))
    named = bool(column.said & words.YEAR)
    if not years or years[0] <= 1 or sum(year in YEARS for year in numbers) < 0.8 * len(numbers):
        return named and _in_step(years, 1)
    in_order = numbers in (sorted(numbers), sorted(numbers, reverse=True))
    leads = column.at == 0 and len(column.entries) > 1 and in_order and years[-1] - years[0] <= 5 * len(years)
    return named or leads or _in_step(years, 1)


def _is_season(column: TableColumn, years_repeat: bool) -> bool:
    numbers = column.wholes
    if not numbers or min(numbers) < 1 or max(numbers) > 53:
        return False
    if years_repeat and column.said & words.SEASONS.keys():
        return True
    top = max(numbers)
    in_turn = _in_step(numbers, 1, 1 - top) or _in_step(numbers, -1, top - 1)
    if years_repeat:
        return in_turn or (min(numbers) == 1 and _in_step(sorted(set(numbers)), 1))
    return in_turn and min(numbers) == 1 and len(numbers) - len(set(numbers)) > 1


def _is_counter(column: TableColumn, first: bool) -> bool:
    numbers = column.wholes
    if len(numbers) < 2 or max(numbers) - min(numbers) > 3 * len(numbers):
        return False
    if len(numbers) > 2 and sum(numbers) == 0 and numbers == list(range(numbers[0], numbers[-1] + 1, 2)):
        return not first
    counts = _in_step(numbers, 1) or _in_step(numbers, -1)
    if tokens(column.heading) and not column.said:
        return counts and column.at == 0 and min(numbers) in (0, 1)  # sales may rise by one, too
    return counts and (first or bool(column.said) or min(numbers) in (0, 1) or sum(numbers) == 0)


def _whole_as_year(entry: Entry) -> Label | None:
    return entry.year or (None if entry.whole is None else Label(entry.whole))


def _whole_as_season(entry: Entry, period: int) -> Stamp | None:
    return Label(None, entry.whole, period) if entry.whole else entry.label


def _written(column: TableColumn) -> TimeColumn:
    stamps = [stamp for entry in column.entries if (stamp := entry.label or entry.year)]
    years = sum(not isinstance(stamp, Label) or stamp.year is not None for stamp in stamps)
    seasons = sum(not isinstance(stamp, Label) or stamp.season is not None for stamp in stamps)
    if seasons < len(stamps) / 2:
        return TimeColumn(column, "year", lambda entry: entry.year)
    return TimeColumn(column, "dated" if years else "season", lambda entry: entry.label or entry.year)


def _numeric(columns: Sequence[TableColumn], found: list[TimeColumn]) -> Iterator[TimeColumn]:
    """The columns of numbers that may be time, likeliest first. `found` grows as the caller accepts them."""
    for column in columns:
        if read := _coded(column):
            yield TimeColumn(column, "dated", read)
    for column in filter(_is_year, columns):
        in_full = max(column.wholes) >= YEARS.start
        yield TimeColumn(column, "year", (lambda entry: entry.year) if in_full else _whole_as_year)
    years = [time.column.entries for time in found if time.role == "year"]
    repeat = any(len({entry.text for entry in entries} - {""}) < len(entries) for entries in years)
    for column in columns:
        if column.said & words.DAY and repeat and set(column.wholes) <= set(range(1, 32)):
            yield TimeColumn(column, "day", lambda entry: Label(day=entry.whole))
    for column in sorted(
        columns, key=lambda column: (len(set(column.wholes)) == len(column.wholes), not column.said)
    ):
        if _is_season(column, repeat):
            period = max((words.SEASONS.get(word, 0) for word in column.said), default=0)
            yield TimeColumn(column, "season", partial(_whole_as_season, period=period))
    for column in columns:
        if _is_counter(column, first=not found and column is columns[0]):
            yield TimeColumn(column, "counter", _whole_as_year)


def find_time_columns(columns: Sequence[TableColumn], values_known: bool) -> list[TimeColumn]:
    """Find the columns that say when each value was observed.

    The last column of numbers is left for the values, unless it plainly is time.
    """
    found = [_written(column) for column in columns if column.kind is Kind.LABEL]
    numeric = [column for column in columns if column.kind is Kind.NUMBER]
    free = list(numeric)
    for time in _numeric(numeric, found):
        column = time.column
        if column not in free or any(other.role == time.role != "counter" for other in found):
            continue
        worded = any(other.kind is not Kind.LABEL and other.at > column.at for other in columns)
        plainly = worded and (bool(column.said) or (time.role == "year" and len(set(column.wholes)) > 1))
        if len(free) > 1 or values_known or plainly:
            free.remove(column)
            found.append(time)
    return found


def _stamp(time: TimeColumn, row: int) -> Stamp | None:
    entry = time.column.entries[row]
    stamp = time.read(entry)
    if stamp is None and entry.text:
        raise entry.refusal("not_a_period")
    return stamp


def stamps_of(times: Sequence[TimeColumn], values: Line) -> Iterator[tuple[Entry, Stamp, Entry]]:
    """Each value, its period, and the cell that gives it. A year holds until the next is written."""
    by_role = {time.role: time for time in reversed(times)}
    order: tuple[Role, ...] = ("dated", "season", "year", "counter")
    main = next(by_role[role] for role in order if role in by_role)
    seasonal = main.role in ("dated", "season")
    years, days = (by_role.get(role) if main.role == "season" else None for role in ("year", "day"))
    has_years = main.role == "dated" or years is not None
    year = None
    for row, value in enumerate(values):
        cell, stamp = main.column.entries[row], _stamp(main, row)
        for part in (years and _stamp(years, row), stamp):
            year = part.year if isinstance(part, Label) and part.year is not None else year
        if stamp is None or (seasonal and isinstance(stamp, Label) and stamp.season is None):
            if value.kind is Kind.EMPTY:
                continue
            raise cell.refusal("not_a_period" if cell.text else "no_period")
        if isinstance(stamp, Label) and has_years and stamp.year is None:
            if year is None:
                raise cell.refusal("no_period")
            stamp = replace(stamp, year=year)
            if days:
                day = _stamp(days, row)
                dated = isinstance(day, Label) and day_label(year, stamp.season or 0, day.day or 0)
                if not dated:
                    raise days.column.entries[row].refusal("not_a_period")
                stamp = dated
        yield value, stamp, cell
