"""Finds how a student numbered time, from their column of t or from the sums that they made with it."""

from collections.abc import Iterator, Mapping

import numpy as np

from tanabbu.arrays import Array, column
from tanabbu.method import Rewrite
from tanabbu.result import Result
from tanabbu.steps import Pen

# The steps that show a numbering.
SHOWN_BY = ("t", "t2", "ty", "sum_t", "sum_t2", "sum_ty")
# Time goes up by 1, or by 2 so that an even series is centred without halves.
_STRIDES = (1, 2)


def _rewrites(result: Result, first: float, stride: int) -> dict[str, Rewrite]:
    def counted(rows: Array) -> Array:
        return stride * column(np.arange(len(rows)))

    def beyond(edge: int, sign: int) -> Rewrite:
        def rewrite(rows: Array, pen: Pen) -> Array:
            return np.asarray(pen["t"][edge] + sign * (stride + counted(rows)))

        return rewrite

    def at_new_zero(intercept: Array, pen: Pen) -> Array:
        return pen.either(intercept + (result.figures["t"][0] - first) * pen["slope"], intercept)

    rewrites = {"t": lambda t, pen: first + counted(t), "future_t": beyond(-1, 1), "past_t": beyond(0, -1)}
    # A line that is not found from sums of t has to be moved to the new origin.
    return rewrites if "sum_t" in result.steps else rewrites | {"intercept": at_new_zero}


def _starts(result: Result, figures: Mapping[str, Array], stride: int) -> Array:
    """Where t starts according to each of the student's figures."""
    right = result.figures
    places, starts = np.arange(len(right["t"])), [np.empty(0)]
    if "t" in figures:
        starts.append(figures["t"] - stride * places)
    if "sum_t" in figures:
        starts.append((figures["sum_t"] - stride * places.sum()) / len(places))
    if "sum_ty" in right and "sum_y" in right:
        first, gap = right["t"][0], right["t"][1] - right["t"][0]
        with np.errstate(all="ignore"):
            if "ty" in figures:
                starts.append(figures["ty"] * right["t"] / right["ty"] - stride * places)
            if "sum_ty" in figures:
                by_place = (right["sum_ty"] - first * right["sum_y"]) / gap
                starts.append((figures["sum_ty"] - stride * by_place) / right["sum_y"])
    return np.concatenate(starts)


def other_numberings(result: Result, figures: Mapping[str, Array]) -> Iterator[dict[str, Rewrite]]:
    """Numberings that the student's figures point to, as rewrites of the method's steps."""
    t = result.figures.get("t", np.empty(0))
    for stride in _STRIDES if len(t) > 1 else ():
        starts = _starts(result, figures, stride)
        starts = starts[np.isfinite(starts)]
        halves = np.round(2 * starts) / 2
        # A start that is only inferred must be whole, or the half that centres an even series.
        is_start = (halves % 1 == 0) | (halves == -stride * (len(t) - 1) / 2) | ("t" in figures)
        found, counts = np.unique(halves[is_start & (np.abs(starts - halves) < 0.01)], return_counts=True)
        if len(found) and (first := float(found[counts.argmax()]), stride) != (t[0], t[1] - t[0]):
            yield _rewrites(result, first, stride)
