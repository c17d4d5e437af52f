"""Reads an answer as students give it: numbers, lists, arrays, Series, or text such as "12,5" or "107%"."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tanabbu.arrays import Array
from tanabbu.reading.numbers import readings
from tanabbu.reading.text import clean
from tanabbu.result import Result
from tanabbu.steps import Step
from tanabbu_grader.marking.marks import Fault

_BLANKS = ("", "...", "…", "-", "–", "—", "/", "none", "null")
# From the separator that cannot be part of a number to the one that most often is.
_SEPARATORS = (r"[;؛\n\t|]", r"[,،]\s+|\s+[,،]", r"\s+", r"[,،]")
_LONGEST_TEXT = 200_000
_LARGEST = 1e100


@dataclass(frozen=True)
class Answer:
    """One figure per row of the step. An attempted row holds NaN if it could not be read."""

    figures: Array
    attempted: NDArray[np.bool_]
    fault: Fault | None = None


def is_blank(value: Any) -> bool:
    return (
        value is None or value is ... or (isinstance(value, str) and clean(value).strip().lower() in _BLANKS)
    )


def split_text(text: str, *counts: int) -> list[str]:
    """A typed list as its entries. Commas may be decimal, so the expected `counts` settle how it is cut."""
    inner = text.strip().strip("[]()").strip()
    cuts = [[word.strip() for word in re.split(separator, inner.rstrip(";؛,،"))] for separator in _SEPARATORS]
    readable = [words for words in cuts if all(is_blank(word) or readings(word) for word in words)]
    return next((words for words in readable if len(words) in counts), (readable or [[text]])[0])


def _number(value: Any, step: Step, right: float) -> float | Fault:
    if isinstance(value, str):
        scale = 100 if step.unit == "ratio" and re.search("[%٪]", value) else 1
        found = [float(Decimal(repr(reading)) / scale) for reading in readings(value).values()]
        if not found:
            return Fault("not_a_number", {"text": value[:40]})
        # "1,250" is 1250 to some and 1.25 to others: the student gets the better of the two.
        value = min(found, key=lambda reading: abs(reading - right))
    if isinstance(value, bool | np.bool_) or not isinstance(value, Real | Decimal):
        return Fault("nan") if value is pd.NA else Fault("wrong_type", {"kind": type(value).__name__})
    number: Any = value.item() if isinstance(value, np.generic) else value
    return float(number) if number == number and -_LARGEST < number < _LARGEST else Fault("nan")


def _entries(value: Any, counts: tuple[int, ...]) -> list[Any]:
    if isinstance(value, str):
        return split_text(value[:_LONGEST_TEXT], *counts)
    if isinstance(value, pd.Series | pd.DataFrame | pd.Index | np.ndarray):
        return list(np.asarray(value, dtype=object).ravel())
    if not isinstance(value, list | tuple | range):
        return [value]
    # A year-by-season grid is read row by row.
    rows: list[Any] = list(value)
    if rows and all(isinstance(row, list | tuple) for row in rows):
        return [entry for row in rows for entry in row]
    return rows


def read_answer(result: Result, name: str, value: Any) -> Answer | None:
    """None if nothing was attempted. A column may be given whole, or without the rows that have no value."""
    result[name]
    step, right = result.steps[name], result.figures[name]
    existing = np.flatnonzero(np.isfinite(right))
    figures, attempted = np.full(len(right), np.nan), np.zeros(len(right), dtype=bool)
    if isinstance(value, Mapping | set):
        return Answer(figures, attempted, Fault("wrong_type", {"kind": type(value).__name__}))
    entries = _entries(value, (len(right), len(existing)))
    if all(is_blank(entry) for entry in entries):
        return None
    if len(entries) not in (len(right), len(existing)):
        if len(entries) == 1 and isinstance(unread := _number(entries[0], step, 0), Fault):
            return Answer(figures, attempted, unread)
        counts = {"expected": len(existing), "found": len(entries)}
        return Answer(figures, attempted, Fault("one_number" if len(right) == 1 else "wrong_length", counts))
    start = existing[0] if len(existing) else len(right)
    fault = None
    rows = np.arange(len(right)) if len(entries) == len(right) else existing
    for row, entry in zip(rows, entries, strict=True):
        if is_blank(entry) or (step.free_start and row < start):
            continue
        number = _number(entry, step, right[row])
        if not isinstance(number, Fault):
            figures[row], attempted[row] = number, True
        elif number.key != "nan" or np.isfinite(right[row]):
            fault, attempted[row] = fault or number, True
    return Answer(figures, attempted, fault) if attempted.any() else None
