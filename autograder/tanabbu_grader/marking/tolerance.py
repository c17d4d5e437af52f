"""Whether a written figure is an honest way to write a value that was reached."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from tanabbu.arrays import Array
from tanabbu.result import Result
from tanabbu.steps import Step
from tanabbu_grader.marking.hands import honest_ranges, working_decimals

# The workers are a sample of all the ways to round, so their range is widened by this share.
_MARGIN = 0.15
# Two programs' optimisers agree about this well.
_ESTIMATE_SHARE = 0.01
# In a series at least this large, one decimal is fine enough for any amount, even a slope of 0.3.
_LARGE_SERIES = 10


def _coarsest_decimals(figure: float, step: Step, large_series: bool) -> int | None:
    """To how few decimals the figure may have been sensibly rounded: enough digits must be left."""
    if step.unit == "ratio" or figure == 0:
        return None
    digits = Decimal(f"{figure:.12g}").normalize()
    shown, whole_digits = -int(digits.as_tuple().exponent), digits.adjusted() + 1
    fewest = 2 - whole_digits if whole_digits <= 2 else min(3 - whole_digits, 0)
    if large_series and step.unit == "amount":
        fewest = min(fewest, 1)
    return max(shown, fewest)


def sources(result: Result, name: str, figures: Array) -> tuple[Array, Array]:
    """For each written figure, the lowest and highest value that is honestly written that way."""
    step = result.steps[name]
    decimals = working_decimals(result.series, step)
    large_series = bool(np.abs(result.series.y).mean() >= _LARGE_SERIES)
    unit = 10.0**-decimals
    inward, outward = np.full(len(figures), unit / 2), np.full(len(figures), unit / 2)
    for row in np.flatnonzero(np.isfinite(figures)):
        figure = float(figures[row])
        if abs(figure - round(figure, decimals)) < unit * 1e-6:
            outward[row] = unit * (1 - 1e-4)  # truncated
        coarsest = _coarsest_decimals(figure, step, large_series)
        # A whole number, such as a sum of the data, calls for no rounding.
        if coarsest is not None and result.figures[name][row] % 1 == 0:
            coarsest = max(coarsest, 0)
        if coarsest is not None and coarsest < decimals:
            inward[row] = outward[row] = 10.0**-coarsest / 2
    noise = unit * 1e-6 + np.abs(figures) * (_ESTIMATE_SHARE if step.unit == "estimate" else 1e-11)
    below, above = np.where(figures > 0, inward, outward), np.where(figures < 0, inward, outward)
    return figures - below - noise, figures + above + noise


def margins(result: Result, name: str) -> Array:
    low, high = honest_ranges(result)[name]
    # A ratio's last decimal is a whole percent, and its few roundings are all among the workers'.
    return np.nan_to_num(high - low) * (0 if result.steps[name].unit == "ratio" else _MARGIN)


def reachable(result: Result, name: str) -> tuple[Array, Array]:
    """For each row, the range of values that honest work reaches before the figure is written."""
    (low, high), margin = honest_ranges(result)[name], margins(result, name)
    return low - margin, high + margin


def accepted_range(result: Result, name: str) -> tuple[Array, Array]:
    """For each row, the lowest and highest two-decimal figure that is right, for keys and Moodle."""
    step = result.steps[name]
    scale = 10.0 ** working_decimals(result.series, step)
    low, high = reachable(result, name)
    if step.unit == "estimate":
        low, high = low - np.abs(low) * _ESTIMATE_SHARE, high + np.abs(high) * _ESTIMATE_SHARE
    lowest = np.where(low > 0, np.floor(low * scale + 1e-6), np.ceil(low * scale - 0.5 - 1e-6))
    highest = np.where(high < 0, np.ceil(high * scale - 1e-6), np.floor(high * scale + 0.5 + 1e-6))
    return lowest / scale, highest / scale


@dataclass(frozen=True)
class WrittenFigures:
    """A student's figures for one step, ready to be compared with what workers reached."""

    figures: Array
    low: Array
    high: Array
    margin: Array
    widest_gap: Array
    right: NDArray[np.bool_]

    @classmethod
    def of(cls, result: Result, name: str, figures: Array) -> "WrittenFigures":
        low, high = sources(result, name, figures)
        lowest, highest = reachable(result, name)
        unit = 10.0 ** -working_decimals(result.series, result.steps[name])
        right = (high >= lowest) & (low <= highest) & np.isfinite(result.figures[name])
        return cls(
            figures, low, high, margins(result, name), np.nan_to_num(highest - lowest) + 2 * unit, right
        )

    def matches(self, reached: Array, first: int = 0) -> NDArray[np.bool_]:
        """Row by row from `first`, whether the figure lies among the workers' values.

        Workers who go on from a student's wrong figure can split into groups far apart, and what lies
        between two groups is no match.
        """
        rows = slice(first, first + len(reached))
        low, high = (
            (self.low[rows] - self.margin[rows])[:, None],
            (self.high[rows] + self.margin[rows])[:, None],
        )
        below = np.where(reached < low, reached, -np.inf).max(axis=1)
        above = np.where(reached > high, reached, np.inf).min(axis=1)
        inside = ((reached >= low) & (reached <= high)).any(axis=1)
        return np.asarray(inside | (above - below <= self.widest_gap[rows]))
