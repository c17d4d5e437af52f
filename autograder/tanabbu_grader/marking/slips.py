"""What one slip of the pen does: to the figure itself, or out of sight, to a sum or to the data."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from math import copysign

import numpy as np

from tanabbu.arrays import Array
from tanabbu.result import Result
from tanabbu.steps import Pen, Step

_POINT_MOVES = (10, 100, 1000, 0.1, 0.01, 0.001)
# What one miscopied digit adds to a figure, in units of its place.
_DIGIT_CHANGES = np.array([change for change in range(-9, 10) if change])
_LONGEST_BY_HAND = 24


def digits_swapped(figure: float) -> list[float]:
    """The figure with each pair of neighbouring digits the other way round."""
    text = f"{figure:.6f}".rstrip("0")
    places = [place for place, sign in enumerate(text) if sign.isdigit()]
    swaps = []
    for left, right in pairwise(places):
        if text[left] != text[right]:
            signs = list(text)
            signs[left], signs[right] = signs[right], signs[left]
            swaps.append(float("".join(signs)))
    return swaps


def _slipped(figure: float, decimals: int) -> Array:
    """What a lost sign, a misplaced point, or one digit miscopied, dropped or doubled makes of a figure."""
    text = f"{figure:.{decimals}f}"
    digits = [place for place, sign in enumerate(text) if sign.isdigit()]
    texts = [f"{text[:place]}{digit}{text[place + 1 :]}" for place in digits for digit in range(10)]
    texts += [f"{text[:place]}{text[place]}{text[place:]}" for place in digits]
    texts += [f"{text[:place]}{text[place + 1 :]}" for place in digits if len(digits) > 1]
    moved = [figure * move for move in _POINT_MOVES]
    return np.array([-figure, *moved, *digits_swapped(float(text)), *map(float, texts)])


def is_pen_slip(figure: float, due: Array, decimals: int) -> bool:
    """`due` is what each worker reached, before writing it with so many `decimals`."""
    due, unit = due[np.isfinite(due)], 10.0**-decimals
    if not len(due) or not figure:
        return False
    low, high = due.min() - unit, due.max() + unit
    # A point moved to the left may take the last digits with it.
    if any(
        low * move - unit / 2 <= figure <= high * move + unit / 2 and abs(figure) >= 10 * unit
        for move in _POINT_MOVES
    ):
        return True
    # A slip can be undone by another, so the figure is slipped back and looked for among the workers'.
    before = _slipped(figure, decimals)
    return bool((np.abs(before[:, None] - due) <= unit).any())


class _SlippingPen(Pen):
    """Makes many slips in one total, each in a column of its own."""

    def __init__(self, total: str, terms: Array) -> None:
        super().__init__()
        self._total, self._terms = total, np.nan_to_num(terms)

    def carry(self, step: Step, figures: Array) -> Array:
        if step.name != self._total:
            return figures
        total = float(figures[0, 0])
        places = 10.0 ** np.arange(len(f"{abs(total):.0f}"))
        in_digit = total + np.outer(places, _DIGIT_CHANGES).ravel()
        # A term is left out, loses its sign, or has its point misplaced.
        in_term = total + np.outer(self._terms, np.array([0, -1, 10, 0.1]) - 1).ravel()
        return np.concatenate([_slipped(total, 0), in_digit, in_term])[None, :]


def _miscopied(y: Array) -> Iterator[Array]:
    """The data with one digit of one value wrong, or with two neighbours in each other's place."""
    for row, value in enumerate(y[:, 0].tolist()):
        places = 10.0 ** np.arange(len(f"{abs(value):.0f}"))
        changes = [(digit - abs(value) // place % 10) * place for place in places for digit in range(10)]
        others = {value + copysign(1, value) * change for change in changes} | {*digits_swapped(value)}
        for other in others - {value}:
            yield np.where(np.arange(len(y))[:, None] == row, other, y)
        if row:
            yield y[[*range(row - 1), row, row - 1, *range(row + 1, len(y))]]


def _reworked(result: Result, pen: Pen, y: Array) -> dict[str, Array]:
    with np.errstate(all="ignore"):
        result.method.work(pen, replace(result.series, y=y), **result.options)
    return {name: pen[name] for name in pen.steps}


def after_slips_in_totals(result: Result, totals: Iterable[str]) -> Iterator[dict[str, Array]]:
    """For each total, every step with a column for each slip that can be made in that total."""
    for total in totals:
        terms = result.figures.get(result.steps[total].total_of, result.series.y[:, 0])
        yield _reworked(result, _SlippingPen(total, terms), result.series.y)


@lru_cache(maxsize=16)
def after_miscopying(result: Result) -> dict[str, Array]:
    """Every step with a column for each way to miscopy the data; none where nobody works by hand."""
    if result.series.n > _LONGEST_BY_HAND or any(step.unit == "estimate" for step in result.steps.values()):
        return {}
    runs = [_reworked(result, Pen(), y) for y in _miscopied(result.series.y)]
    right = result.figures
    runs = [run for run in runs if all(len(run.get(name, ())) == len(right[name]) for name in right)]
    return {name: np.hstack([run[name] for run in runs]) for name in right} if runs else {}
