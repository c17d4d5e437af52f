"""A column's numbers, read with the one decimal mark that the whole column points to."""

import re
from collections.abc import Sequence
from math import nan

from tanabbu.reading.entries import Entry, Kind, Line

MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}

_UNIT = re.compile(r"[%٪$€£]|EUR|USD", re.IGNORECASE)


def _evidence(entries: Line) -> set[str]:
    return {next(iter(entry.numbers)) for entry in entries if len(entry.numbers) == 1}


def _check_one_unit(figures: Line) -> None:
    """Refuse values in mixed units.

    A missing currency sign is carelessness, but "12%" beside 0.13, or $ beside €, is another scale.
    """
    signs = [(entry, match[0] if (match := _UNIT.search(entry.text)) else "") for entry in figures]
    first = next((sign for _, sign in signs if sign), "")
    for entry, sign in signs:
        if sign != first and (sign or (first in ("%", "٪") and entry.number)):
            raise entry.refusal("mixed_units")


def _decimal_mark(figures: Line, table: Sequence[Line], separator: str | None) -> str | None:
    """Find the decimal mark of the figures; None where no value depends on it."""
    doubtful = [entry for entry in figures if len(set(entry.numbers.values())) > 1]
    marks = _evidence(figures)
    if doubtful and not marks:
        marks = _evidence([entry for line in table for entry in line if not entry.text[:4].isdecimal()])
    if len(marks) == 1:
        return marks.pop()
    if not doubtful:
        return None
    # Commas between cells leave the point for decimals, unless 1.250 stands among values such as 950.
    hundreds = any(entry.text.isdecimal() and len(entry.text) == 3 for entry in figures)
    if separator == "," and not marks and not hundreds and all("." in entry.text for entry in doubtful):
        return "."
    entry = doubtful[0]
    raise entry.refusal("which_decimal", point=f"{entry.numbers['.']:g}", comma=f"{entry.numbers[',']:g}")


def _value(entry: Entry, mark: str | None) -> float:
    if mark is None:
        return nan if entry.number is None else entry.number
    if entry.numbers and mark not in entry.numbers:
        raise entry.refusal("wrong_decimal", mark=mark)
    return entry.numbers.get(mark, nan)


def read_values(
    entries: Line, table: Sequence[Line], decimal: str | None, separator: str | None
) -> tuple[list[float], str | None]:
    """The values, NaN for an empty cell, and the decimal mark if the file shows one."""
    for entry in entries:
        if entry.kind not in (Kind.NUMBER, Kind.EMPTY):
            raise entry.refusal("not_a_number")
    figures = [entry for entry in entries if entry.numbers]
    _check_one_unit(figures)
    mark = decimal or _decimal_mark(figures, table, separator)
    return [_value(entry, mark) for entry in entries], mark
