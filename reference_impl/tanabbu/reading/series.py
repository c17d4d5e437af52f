"""A file or a pasted table as a pandas Series, with a sentence that says what was understood."""

import re
from collections.abc import Collection, Sequence
from math import isnan
from numbers import Integral
from os import PathLike
from pathlib import Path

import pandas as pd

from tanabbu.errors import refusal
from tanabbu.language import TEXTS
from tanabbu.reading import filling
from tanabbu.reading.axis import Axis, find_axis
from tanabbu.reading.entries import FoundSeries, Kind, Line, count, entries_of
from tanabbu.reading.grid import find_grid
from tanabbu.reading.labels import DATE_ORDERS
from tanabbu.reading.long_form import find_long_form
from tanabbu.reading.tables import Sheet, check_cells, load_sheets, text_sheet
from tanabbu.reading.text import fold
from tanabbu.reading.values import MARKS, read_values

_ONE_LINE_OF_NUMBERS = re.compile(r"[-+\d.,٫٬،]+([\s,;،؛]+[-+\d.,٫٬،]+)+[\s;]*")
_FEWEST_ON_A_SHEET = 3


def _check_choice(option: str, value: str | None, known: Collection[str]) -> None:
    if value is not None and value not in known:
        names = ", ".join(name for name in known if name.isalpha())
        raise refusal("reading.bad_option", option=option, value=value, known=names)


def _sheets(source: str | PathLike[str] | bytes, encoding: str | None, separator: str | None) -> list[Sheet]:
    if isinstance(source, str):
        pasted = "\n" in source or "\r" in source or _ONE_LINE_OF_NUMBERS.fullmatch(source.strip()[:200])
        if pasted:
            return [text_sheet(source, separator=separator)]
    elif not isinstance(source, PathLike | bytes):
        raise refusal("reading.not_a_source", kind=type(source).__name__)
    path = source if isinstance(source, bytes) else Path(source).expanduser()
    return load_sheets(path, encoding=encoding, separator=separator)


def _entries(sheet: Sheet) -> list[Line]:
    check_cells(len(sheet.rows) * max(map(len, sheet.rows), default=0))
    return entries_of(sheet)


def _choose(sheets: list[Sheet], wanted: str | int | None) -> tuple[Sheet, list[Line]]:
    joiner = TEXTS.text("reading.joiner")
    if wanted is not None:
        if sheets and sheets[0].separator:
            raise refusal("reading.not_a_workbook")
        named = [sheet for sheet in sheets if fold(sheet.name) == fold(str(wanted))]
        numbered = [sheet for number, sheet in enumerate(sheets, 1) if str(number) == str(wanted)]
        for sheet in numbered + named if isinstance(wanted, int) else named + numbered:
            return sheet, _entries(sheet)
        raise refusal("reading.no_sheet", sheet=wanted, known=joiner.join(sheet.name for sheet in sheets))
    tables = [(sheet, _entries(sheet)) for sheet in sheets if not sheet.hidden]
    sizes = [sum(count(line, Kind.NUMBER) for line in table) for _, table in tables]
    full = [sheet.name for (sheet, _), size in zip(tables, sizes, strict=True) if size >= _FEWEST_ON_A_SHEET]
    if len(full) > 1:
        raise refusal("reading.several_sheets", known=joiner.join(full))
    if not any(sizes):
        raise refusal("reading.no_numbers")
    return tables[sizes.index(max(sizes))]


def _index(axis: Axis, first: int, length: int) -> pd.Index:
    if axis.frequency is None:
        return pd.RangeIndex(1, length + 1)
    start = pd.Period(axis.name(first), axis.frequency)
    ordinals = range(start.ordinal, start.ordinal + length * axis.stride, axis.stride)
    return pd.PeriodIndex.from_ordinals(list(ordinals), freq=axis.frequency)


def _said(key: str, /, **parameters: object) -> str:
    return TEXTS.text(f"reading.understood.{key}", None, **parameters)


def _extent(series: "pd.Series[float]", axis: Axis, first: int) -> list[str]:
    period = series.attrs["period"]
    seasons = [_said("seasons", period=period)] if period and period > 1 else []
    if isinstance(series.index, pd.PeriodIndex):
        unit = {("D", 7): "W"}.get(
            (axis.frequency or "", axis.stride), axis.frequency if axis.stride == 1 else "other"
        )
        ends = {"first": series.index[0], "last": series.index[-1]}
        return [_said("dated", count=len(series), unit=TEXTS.text(f"reading.unit.{unit}"), **ends), *seasons]
    season = axis.name(first).partition(":")[2]
    late = [_said("first_season", season=season)] if season not in ("", "1") else []
    return [_said("undated", count=len(series)), *seasons, *late]


def _order(axis: Axis, found: FoundSeries) -> list[str]:
    if "grid" in found.notes or axis.places == sorted(axis.places):
        return []
    return ["reversed" if axis.places == sorted(axis.places, reverse=True) else "sorted"]


def _without_empty_ends(
    found: FoundSeries, values: Sequence[float], missing: str | None
) -> tuple[list[float], int]:
    """Drop the empty cells at both ends of the values, and count them.

    Rows kept ready for future values, and the corners of a grid, are not missing values. "n/a" is.
    """
    rows = [row for row, value in enumerate(values) if not isnan(value)]
    if not rows:
        raise refusal("reading.no_numbers")
    before, after = found.values[: rows[0]], found.values[rows[-1] + 1 :]
    unknown = [entry for entry in (*before, *after) if entry.text.strip("-./")]
    if not missing and (lost := unknown or (before if "grid" not in found.notes else [])):
        raise lost[0].refusal("missing_end")
    kept = slice(rows[0], rows[-1] + 1)
    found.values, found.stamps, found.stamped = found.values[kept], found.stamps[kept], found.stamped[kept]
    return list(values[kept]), len(values) - len(found.values)


def read_series(
    source: str | PathLike[str] | bytes,
    *,
    period: int | None = None,
    column: str | int | None = None,
    sheet: str | int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    dates: str | None = None,
    missing: str | None = None,
    repeats: str | None = None,
) -> "pd.Series[float]":
    """Read a series from a CSV, TSV, xlsx, xls or ods file, or from a table pasted as text.

    No option is needed until a refusal names it.

    source: the file's path or its bytes, or the pasted text.
    period: seasons in a year; it wins over what the labels suggest.
    column: the values' column, by heading or by number from 1.
    sheet: the workbook's sheet, by name or by number from 1.
    decimal: the decimal mark, "point" or "comma".
    encoding: that of a text file, such as "windows-1256".
    separator: what parts the cells: "comma", "semicolon", "tab", "space", "none", or the character itself.
    dates: the order of day, month and year: "dmy", "mdy" or "ymd".
    missing: what to do at a gap: "interpolate", "zero", or "skip", which closes it and drops the calendar.
    repeats: what to keep where a period stands twice: "sum", "mean", "first" or "last".

    Returns a pandas Series, on a PeriodIndex where the table has a calendar and otherwise counted from 1.
    `attrs["period"]` is the number of seasons or None, and `attrs["understood"]` says what was read.
    """
    if period is not None and (isinstance(period, bool) or not isinstance(period, Integral) or period < 1):
        raise refusal("reading.bad_period", value=period)
    _check_choice("decimal", decimal, MARKS)
    _check_choice("dates", dates, DATE_ORDERS)
    _check_choice("missing", missing, filling.MISSING)
    _check_choice("repeats", repeats, filling.REPEATS)
    sheets = _sheets(source, encoding, separator)
    chosen, table = _choose(sheets, sheet)
    found = find_grid(table) if column is None else None
    found = found or find_long_form(table, column, period, chosen.separator)
    values, mark = read_values(found.values, table, MARKS.get(decimal or ""), chosen.separator)
    values, trimmed = _without_empty_ends(found, values, missing)
    labelled = bool(found.stamps)
    axis = find_axis(found.stamps, found.stamped, period, dates) if labelled else Axis([*range(len(values))])
    cells = found.stamped or found.values
    known = filling.by_place(axis, values, cells, repeats)

    notes = [*found.notes, *_order(axis, found), axis.date_order, mark and {".": "point", ",": "comma"}[mark]]
    details = [_said("column", name=found.name)] if found.name else []
    details += [_said("sheet", name=chosen.name)] if len(sheets) > 1 else []
    details += [_said(note) for note in dict.fromkeys(notes) if note]
    details += [_said("encoding", name=chosen.encoding)] if chosen.encoding not in (None, "utf-8") else []
    details += [_said("trimmed", count=trimmed)] if trimmed else []
    if repeats and len(known) < sum(not isnan(value) for value in values):
        details.append(_said(repeats))
    values = list(known.values())
    if absent := filling.absent_count(known):
        if missing is None:
            raise filling.refuse_gap(axis, known, cells, labelled=labelled)
        values = filling.filled(axis, known, missing)
        details.append(_said(missing, count=absent))
        axis = Axis([]) if missing == "skip" else axis

    series = pd.Series(values, _index(axis, min(known), len(values)), float, found.name or None)
    series.attrs["period"] = int(period) if period else axis.period
    series.attrs["understood"] = _said("joiner").join(_extent(series, axis, min(known)) + details) + "."
    return series
