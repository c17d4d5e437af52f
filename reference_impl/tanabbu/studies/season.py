"""The form and the season of a series, tested by the course's methods, and indices to forecast with."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from tanabbu.arrays import Array, Rows, column
from tanabbu.errors import InputError
from tanabbu.methods import kruskal_wallis
from tanabbu.methods.std_regression import std_regression
from tanabbu.result import Result, run_method
from tanabbu.series import Observations

# Missing a season costs more than allowing for one that is not there, so the test is a lenient one.
SIGNIFICANCE = 0.1
# A cycle weighs this much of the next one: seasons change slowly.
MEMORY = 0.8
# A moving average loses a cycle of values, which a shorter series cannot spare.
_CYCLES_FOR_AVERAGE, _LENGTH_FOR_AVERAGE = 3, 16


@dataclass(frozen=True)
class Season:
    # None where the test could not be run.
    form_test: Result | None = None
    test: Result | None = None
    multiplicative: bool = False
    # Whether the trend was taken out by a moving average rather than a line.
    averaged: bool = False
    # One for each season, from that of the first value; None where there is no season.
    indices: Array | None = None
    # The share of the measured swing that the indices keep.
    kept: float = 1.0

    @property
    def estimated(self) -> int:
        return 0 if self.indices is None else len(self.indices) - 1

    def indices_at(self, first: int, count: int) -> Array:
        if self.indices is None:
            return np.full(count, float(self.multiplicative))
        return self.indices[np.arange(first, first + count) % len(self.indices)]

    def remove(self, y: Array) -> Array:
        indices = self.indices_at(0, len(y))
        return y / indices if self.multiplicative else y - indices

    def restore(self, values: Array, first: int) -> Array:
        indices = self.indices_at(first, len(values))
        return values * indices if self.multiplicative else values + indices


def _form_test(y: Array, period: int) -> Result | None:
    """Test the form on the last whole cycles.

    None where a product is ruled out: by zeros, negative values or equal yearly means.
    """
    if y.min() > 0:
        with suppress(InputError):
            return std_regression(y[len(y) % period :], period=period)
    return None


def _moving_trend(y: Array, period: int) -> tuple[Rows, Array]:
    weights = np.full(period // 2 * 2 + 1, 1 / period)
    if period % 2 == 0:
        weights[[0, -1]] /= 2
    return np.arange(period // 2, len(y) - period // 2), np.asarray(np.convolve(y, weights, "valid"))


def _straight_trend(y: Array, period: int) -> tuple[Rows, Array]:
    """Buys-Ballot's line, whose slope is measured within each season and so is not tilted by them."""
    rows = np.arange(len(y))
    seasons = rows % period
    counts = np.bincount(seasons)
    apart = rows - (np.bincount(seasons, rows) / counts)[seasons]
    slope = apart @ y / (apart @ apart)
    return rows, np.mean(np.bincount(seasons, y - slope * rows) / counts) + slope * rows


def _indices(swings: Array, rows: Rows, period: int, neutral: float) -> tuple[Array, float]:
    """Weighted means by season, drawn toward `neutral` by the share of their spread that noise explains."""
    seasons = rows % period
    weights = MEMORY ** ((rows[-1] - rows) // period)
    totals = np.bincount(seasons, weights)
    means = np.bincount(seasons, weights * swings) / totals
    effects = means / means.mean() - 1 if neutral else means - means.mean()
    noise = swings - (np.bincount(seasons, swings) / np.bincount(seasons))[seasons]
    of_a_mean = noise @ noise / (len(rows) - period) * np.mean(np.bincount(seasons, weights**2) / totals**2)
    spread = effects @ effects / (period - 1)
    kept = float(1 - of_a_mean / spread) if spread > of_a_mean else 0.0
    return neutral + kept * effects, kept


def _uses_average(n: int, period: int) -> bool:
    return n >= max(_CYCLES_FOR_AVERAGE * period, _LENGTH_FOR_AVERAGE)


def _swings(y: Array, period: int, multiplicative: bool) -> tuple[Array, Rows]:
    """The series with its trend taken out, and the rows that have a trend."""
    rows, trend = (_moving_trend if _uses_average(len(y), period) else _straight_trend)(y, period)
    return y[rows] / np.maximum(trend, y.min()) if multiplicative else y[rows] - trend, rows


def find_season(y: Array, period: int) -> Season:
    if not period or len(y) < 2 * period:
        return Season()
    form_test = _form_test(y, period)
    multiplicative = form_test is not None and form_test.conclusion != "additive"
    swings, rows = _swings(y, period, multiplicative)
    # Swings that are equal on paper differ in their last bits, and must still tie.
    scale = 1.0 if multiplicative else float(np.abs(y).max()) or 1.0
    ranked = Observations(
        column(np.round(swings / scale, 11)), pd.RangeIndex(len(rows)), period, seasonal=True
    )
    test = run_method(kruskal_wallis.METHOD, ranked, detrend=False, significance=SIGNIFICANCE)
    season = Season(form_test, test, multiplicative, _uses_average(len(y), period))
    if test.conclusion != "seasonal":
        return season
    indices, kept = _indices(swings, rows, period, multiplicative)
    return replace(season, indices=indices, kept=kept)


def measure_again(season: Season, y: Array) -> Season:
    """Indices from `y` alone, taking from `season` only whether there is one, and its form."""
    if season.indices is None:
        return Season()
    period, multiplicative = len(season.indices), season.multiplicative and bool(y.min() > 0)
    indices, kept = _indices(*_swings(y, period, multiplicative), period, multiplicative)
    return Season(multiplicative=multiplicative, indices=indices, kept=kept)
