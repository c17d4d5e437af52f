"""One value for each period, oldest first. Repeats and gaps are refused unless an option settles them."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import fsum, isnan
from statistics import fmean

from tanabbu.errors import refusal
from tanabbu.reading.axis import Axis
from tanabbu.reading.entries import Line

REPEATS: dict[str, Callable[[Sequence[float]], float]] = {
    "sum": fsum,
    "mean": fmean,
    "first": lambda values: values[0],
    "last": lambda values: values[-1],
}
MISSING = ("interpolate", "zero", "skip")
_MOST_FILLED_PER_VALUE = 3


def by_place(axis: Axis, values: Sequence[float], cells: Line, repeats: str | None) -> dict[int, float]:
    rows: dict[int, list[int]] = {}
    for row, place in enumerate(axis.places):
        if not isnan(values[row]):
            rows.setdefault(place, []).append(row)
        if len(rows.get(place, ())) > 1 and repeats is None:
            first, second = (cells[row].place for row in rows[place])
            raise refusal("reading.repeat", label=axis.name(place), first=first, second=second)
    merge = REPEATS[repeats or "first"]
    return {place: merge([values[row] for row in rows[place]]) for place in sorted(rows)}


def absent_count(known: dict[int, float]) -> int:
    return max(known) - min(known) + 1 - len(known)


def refuse_gap(axis: Axis, known: dict[int, float], cells: Line, *, labelled: bool) -> Exception:
    before, after = next((a, b) for a, b in pairwise(known) if b - a > 1)
    cell = cells[axis.places.index(before + 1 if before + 1 in axis.places else after)]
    return cell.refusal(
        "gap" if labelled else "blank", label=axis.name(before + 1), count=absent_count(known)
    )


def filled(axis: Axis, known: dict[int, float], missing: str) -> list[float]:
    if missing == "skip":
        return list(known.values())
    if absent_count(known) > _MOST_FILLED_PER_VALUE * len(known):
        raise refusal("reading.mostly_gaps", first=axis.name(min(known)), last=axis.name(max(known)))
    values = []
    for before, after in pairwise(known):
        rise = (known[after] - known[before]) / (after - before)
        between = (known[before] + rise * step for step in range(1, after - before))
        values += [known[before], *(0.0 if missing == "zero" else value for value in between)]
    return [*values, known[max(known)]]
