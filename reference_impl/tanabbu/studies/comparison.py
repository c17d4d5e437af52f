"""The held-out trial: every method forecasts the end of the series from the values before it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import hypot, nan, sqrt
from typing import Any

import numpy as np
import pandas as pd

from tanabbu.arrays import Array
from tanabbu.errors import InputError
from tanabbu.lookup import solve
from tanabbu.result import Result
from tanabbu.series import Observations
from tanabbu.studies.recommendation import Recommendation, recommend
from tanabbu.studies.season import Season

RECOMMENDED = "recommended"
NAIVE = ("naive", "seasonal-naive")
_FEWEST_HELD, _USUAL_HELD = 2, 4
_CONSTANTS = ("alpha", "beta", "gamma")


@dataclass(frozen=True)
class Score:
    """One method's forecasts of the held-out values, and their errors."""

    method: str
    predicted: Array
    # The relative measures skip actual values of zero, and are NaN if nothing is left.
    mape: float
    rmse: float
    theil_u: float


@dataclass(frozen=True)
class Run:
    """A method run on the whole series. The naive ones have no working."""

    forecast: Array
    options: Mapping[str, Any]
    result: Result | None


@dataclass(frozen=True)
class Comparison:
    held_out: int
    # Least RMSE first.
    entries: tuple[Score, ...]
    # Method → its refusal of the values before the held-out part.
    refused: Mapping[str, str]
    # The best rival, Buys-Ballot and Box-Jenkins, for a second opinion on the future.
    runs: Mapping[str, Run]

    def best(self, *among: str) -> Score:
        return next(entry for entry in self.entries if entry.method in among)

    @property
    def rival(self) -> Score:
        return next(entry for entry in self.entries if entry.method != RECOMMENDED)

    @property
    def rank(self) -> int:
        return 1 + [entry.method for entry in self.entries].index(RECOMMENDED)


def _held_out(n: int, period: int, horizon: int) -> int:
    """The horizon or a cycle, but no more than a quarter of the series, and sparing two cycles if it can."""
    wanted = min(max(horizon, period, _USUAL_HELD), max(n // 4, _FEWEST_HELD))
    spare = n - (2 * period + 1)
    return min(wanted, spare) if period and spare >= _FEWEST_HELD else wanted


def _suited(period: int, season: Season, *, trended: bool, fast: bool) -> dict[str, dict[str, Any]]:
    """The rivals that suit the series, with their options."""
    methods: dict[str, dict[str, Any]] = {"naive": {}}
    if period:
        methods["seasonal-naive"] = {}
    if season.indices is None:
        methods |= {"least-squares": {}, "holt": {}} if trended else {"ses": {}}
    else:
        model = {"model": "multiplicative" if season.multiplicative else "additive"}
        methods |= {"ratio-to-trend": model, "holt-winters": model}
    if season.test is not None:
        methods["buys-ballot"] = {"log": season.multiplicative}
    if not fast:
        methods["box-jenkins"] = {}
    return methods


def _run(method: str, y: Any, period: int, horizon: int, options: Mapping[str, Any]) -> Run:
    if method in NAIVE:
        cycle = period if method == "seasonal-naive" else 1
        return Run(np.resize(np.asarray(y)[-cycle:], horizon), options, None)
    result = solve(method, y, period=period or 1, horizon=horizon, **options)
    constants = {name: result.options[name] for name in _CONSTANTS if name in result.options}
    return Run(result.figures["forecast"], {**options, **constants}, result)


def _score(method: str, actual: Array, predicted: Array) -> Score:
    """The measures of the method `accuracy`, without its working, which would take a tenth of the study."""
    errors, nonzero = actual - predicted, actual != 0
    relative = 100 * np.abs(errors[nonzero] / actual[nonzero])
    known = nonzero[:-1]
    misses, changes = (figures[known] / actual[:-1][known] for figures in (errors[1:], np.diff(actual)))
    return Score(
        method,
        predicted,
        float(relative.mean()) if nonzero.any() else nan,
        hypot(*errors) / sqrt(len(errors)),
        hypot(*misses) / hypot(*changes) if changes.any() else nan,
    )


def compare(series: Observations, found: Recommendation, *, trended: bool, fast: bool) -> Comparison:
    """Compare the methods that suit a series by their forecasts of its last values, which are held out.

    All methods get the same data, outliers replaced; errors are taken from the values as given.
    """
    y, period, horizon = series.y[:, 0], series.period, len(found.forecast)
    held_out = _held_out(series.n, period, horizon)
    own = recommend(y[:-held_out], period, held_out, found.season)
    before, actual = own.cleaned, y[-held_out:]
    # A zero that is an outlier of the whole series may still stand at the end of the shorter one.
    season = replace(found.season, multiplicative=found.season.multiplicative and bool(before.min() > 0))
    suited = _suited(period if len(before) >= period else 0, season, trended=trended, fast=fast)
    trials, refused = {}, {}
    for method, options in suited.items():
        try:
            trials[method] = _run(method, before, period, held_out, options)
        except InputError as refusal:
            refused[method] = str(refusal)
    entries = [_score(method, actual, run.forecast) for method, run in trials.items()]
    # Errors that are equal on paper tie; the sort then keeps the recommended method first.
    scale = float(np.abs(y).max()) or 1.0
    entries = sorted(
        [_score(RECOMMENDED, actual, own.forecast), *entries], key=lambda entry: round(entry.rmse / scale, 10)
    )
    comparison = Comparison(held_out, tuple(entries), refused, {})

    whole, runs = pd.Series(found.cleaned, series.index, name=series.name or None), {}
    for method in dict.fromkeys((comparison.rival.method, "buys-ballot", "box-jenkins")):
        if method in suited:
            settled = trials[method].options if method in trials else suited[method]
            try:
                runs[method] = _run(method, whole, period, horizon, settled)
            except InputError as refusal:
                refused.setdefault(method, str(refusal))
    return replace(comparison, runs=runs)
