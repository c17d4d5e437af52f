"""Identities between methods, and against NumPy, pandas and SciPy."""

from itertools import product

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import tanabbu
from tanabbu.chi_square import chance_of, critical_value

series = st.lists(st.integers(500, 900).map(lambda value: value / 10), min_size=14, max_size=30)
periods = st.integers(2, 7)
constants = st.integers(1, 19).map(lambda value: value / 20)

FORECASTERS = {
    "least-squares": {},
    "semi-average": {},
    "moving-average-forecast": {"weights": [0.5, 0.3, 0.2]},
    "double-moving-average": {"window": 4},
    "ratio-to-trend": {"period": 4},
    "ratio-to-moving-average": {"period": 3},
    "buys-ballot": {"period": 4},
    "ses": {"alpha": 0.3, "start_mean": 3},
    "brown": {"alpha": 0.3},
    "holt": {"alpha": 0.3, "beta": 0.2},
    "holt-winters": {"period": 4, "alpha": 0.3, "beta": 0.2, "gamma": 0.1, "normalise": True},
}


def close(expected):
    return pytest.approx(np.asarray(expected), rel=1e-8, abs=1e-8, nan_ok=True)


@pytest.mark.parametrize("method", FORECASTERS)
@given(series, st.integers(-1000, 1000), st.sampled_from([-2, 0.001, 7]))
def test_forecasts_shift_and_scale_with_the_series(method, y, shift, scale):
    plain, moved = (
        tanabbu.solve(method, values, **FORECASTERS[method]).forecast(9).to_numpy()
        for values in (y, np.array(y) * scale + shift)
    )
    assert moved == close(plain * scale + shift)


@pytest.mark.parametrize("method", ["ratio-to-trend", "ratio-to-moving-average", "holt-winters"])
@given(series)
def test_multiplicative_forecasts_scale_with_the_series(method, y):
    options = {**FORECASTERS[method], "model": "multiplicative"}
    plain, scaled = (tanabbu.solve(method, np.array(y) * scale, **options).forecast(9) for scale in (1, 40))
    assert scaled.to_numpy() == close(40 * plain)


@pytest.mark.parametrize("method", [tanabbu.ratio_to_trend, tanabbu.ratio_to_moving_average])
@given(series, periods)
def test_indices_sum_to_zero_or_to_the_period(method, y, period):
    assert method(y, period=period).indices.sum() == close(0)
    assert method(y, period=period, model="multiplicative").indices.sum() == close(period)


@given(series, constants)
def test_brown_is_a_case_of_holt(y, alpha):
    brown = tanabbu.brown(y, alpha=alpha, horizon=3)
    holt = tanabbu.holt(y, alpha=alpha * (2 - alpha), beta=alpha / (2 - alpha), horizon=3)
    for name in ("level", "slope", "fitted", "forecast"):
        assert brown[name].to_numpy() == close(holt[name])


@given(series, st.sampled_from([2, 4, 12]), st.integers(0, 11), st.booleans())
def test_buys_ballot_is_least_squares_with_dummies_from_any_first_season(y, period, first, whole_years):
    first = 0 if whole_years else first % period
    y = (y * 2)[: 2 * period] if whole_years else y
    stride = 12 // period
    months = pd.period_range(f"2020-{first * stride + 1:02}", periods=len(y) * stride, freq="M")[::stride]
    rows = np.arange(len(y) + 15)
    dummies = np.eye(period)[(rows + first) % period]
    design = np.column_stack([np.ones(len(rows)), rows + 1, dummies[:, :-1] - dummies[:, -1:]])
    weights = np.linalg.lstsq(design[: len(y)], y)[0]
    fit = tanabbu.buys_ballot(pd.Series(y, index=months))
    assert [fit.intercept, fit.slope, *fit.indices] == close([*weights, -weights[2:].sum()])
    assert fit.forecast(15).to_numpy() == close(design[len(y) :] @ weights)


@given(series, st.sampled_from(["zero", "centre", "one"]))
def test_least_squares_is_polyfit_from_any_origin(y, origin):
    fit = tanabbu.least_squares(y, origin=origin, horizon=2, back=2)
    line = np.poly1d(np.polyfit(np.arange(len(y)), y, 1))
    assert [*fit.backcast[::-1], *fit.trend, *fit.forecast()] == close(line(np.arange(-2, len(y) + 2)))


@given(series, st.integers(2, 7))
def test_moving_averages_are_pandas_rolling_means(y, window):
    trailing = pd.Series(y).rolling(window).mean()
    centred = trailing if window % 2 else trailing.rolling(2).mean()
    assert tanabbu.moving_average(y, window=window).trend.to_numpy() == close(centred.shift(-(window // 2)))
    assert tanabbu.moving_average_forecast(y, window=window).fitted.to_numpy() == close(trailing.shift(1))


@given(series, constants)
def test_ses_is_pandas_ewm(y, alpha):
    assert tanabbu.ses(y, alpha=alpha).level.to_numpy() == close(
        pd.Series(y).ewm(alpha=alpha, adjust=False).mean()
    )


@pytest.mark.parametrize("degrees", [1, 2, 3, 11, 24, 199, 5000])
def test_the_chi_square_table_is_scipys(degrees):
    values = degrees * np.array([[0, 0.01, 0.5, 1, 1.1, 3, 40]])
    assert chance_of(values, degrees) == pytest.approx(stats.chi2.sf(values, degrees), rel=1e-9, abs=1e-290)
    for significance in (0.999, 0.05, 1e-6):
        assert critical_value(degrees, significance) == close(stats.chi2.isf(significance, degrees))


@given(series.filter(lambda y: len(set(y)) > 1), periods)
def test_kruskal_wallis_is_scipys_without_the_tie_correction(y, period):
    theirs = stats.kruskal(*(y[season::period] for season in range(period))).statistic
    fit = tanabbu.kruskal_wallis(y, period=period)
    assert fit.statistic == close(theirs * stats.tiecorrect(stats.rankdata(y)))
    assert fit.critical == close(stats.chi2.ppf(0.95, period - 1))


@pytest.mark.parametrize(
    ("method", "options", "names"),
    [
        ("ses", {}, ["alpha"]),
        ("brown", {}, ["alpha"]),
        ("holt", {"start": "first-difference"}, ["alpha", "beta"]),
        ("holt-winters", {"period": 4, "beta": 0.1}, ["alpha", "gamma"]),
        ("holt-winters", {"period": 4, "model": "multiplicative"}, ["alpha", "beta", "gamma"]),
    ],
)
def test_a_constant_left_out_is_fitted_no_worse_than_a_grid_and_the_result_says_so(method, options, names):
    rows = np.arange(24)
    y = 100 + 2 * rows + 12 * np.sin(rows * np.pi / 2) + np.random.RandomState(3).normal(0, 4, 24).cumsum()
    fit = tanabbu.solve(method, y, **options)
    points = product(np.linspace(0.02, 0.98, {1: 49, 2: 13, 3: 7}[len(names)]), repeat=len(names))
    best = min(
        tanabbu.solve(method, y, **options, **dict(zip(names, point, strict=True))).sse for point in points
    )
    assert fit.sse <= best * (1 + 1e-6)
    assert "fitted by least squares" in repr(fit)
    assert "fitted by least squares" not in repr(
        tanabbu.solve(method, y, **options, **{name: fit[name] for name in names})
    )
