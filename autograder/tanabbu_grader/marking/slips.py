"""Whether one slip of the pen or the calculator turns the figure that was due into the one written."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from tanabbu.arrays import Array
from tanabbu.result import Result
from tanabbu.steps import Pen, Step

_POINT_MOVES = (10, 100, 1000, 0.1, 0.01, 0.001)
# What one miscopied digit adds to a figure, in units of its place.
_DIGIT_CHANGES = np.array([change for change in range(-9, 10) if change])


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


def after_slip_in(result: Result, totals: Iterable[str], name: str) -> Array:
    """What the single figure `name` comes to after any one slip in any of these totals."""
    found = [np.empty(0)]
    for total in totals:
        pen = _SlippingPen(total, result.figures.get(result.steps[total].total_of, result.series.y[:, 0]))
        with np.errstate(all="ignore"):
            result.method.work(pen, result.series, **result.options)
        found.append(pen[name][0])
    return np.concatenate(found)
