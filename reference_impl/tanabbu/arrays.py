"""The array convention of every working.

A figure is a two-dimensional array: one row per entry, and one column per worker. The reference has one
worker; the marker has hundreds, each rounding in its own way, and gets them all from one pass.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Rows: TypeAlias = NDArray[np.intp]


def column(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=np.float64).reshape(-1, 1)


def total(figures: Array) -> Array:
    """The sum of the entries that exist."""
    return np.asarray(np.nansum(figures, axis=0, keepdims=True))


def mean(figures: Array) -> Array:
    return divide(total(figures), total(np.isfinite(figures).astype(np.float64)))


def divide(top: Array, bottom: Array) -> Array:
    """The quotient, with no value where the divisor is zero."""
    return top / np.where(bottom == 0, np.nan, bottom)


def group_totals(figures: Array, groups: Rows) -> Array:
    totals = np.zeros((int(groups.max()) + 1, figures.shape[1]))
    np.add.at(totals, groups, np.where(np.isnan(figures), 0.0, figures))
    return totals


def group_means(figures: Array, groups: Rows) -> Array:
    counts = group_totals(np.isfinite(figures).astype(np.float64), groups)
    return divide(group_totals(figures, groups), counts)


def shifted(figures: Array, rows: int) -> Array:
    """The same entries, `rows` places later (earlier if negative)."""
    moved = np.full_like(figures, np.nan)
    if rows >= 0:
        moved[rows:] = figures[: max(len(figures) - rows, 0)]
    else:
        moved[:rows] = figures[-rows:]
    return moved


def window_sums(figures: Array, weights: ArrayLike) -> Array:
    """Weighted sums, oldest weight first, each on the row where its window ends."""
    factors = np.asarray(weights, dtype=np.float64)
    sums = np.full_like(figures, np.nan)
    if len(factors) <= len(figures):
        sums[len(factors) - 1 :] = (
            np.lib.stride_tricks.sliding_window_view(figures, len(factors), 0) @ factors
        )
    return sums
