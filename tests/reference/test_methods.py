"""Conventions and refusals, with figures worked by hand or taken from the syllabus."""

import numpy as np
import pandas as pd
import pytest

import tanabbu
from tanabbu_course import example

QUARTERS = [100.5, 97.5, 92.5, 105, 110, 105, 95, 115, 122.5, 112.5, 100, 125]


def test_an_odd_series_drops_its_middle_value_and_keeps_the_distance():
    fit = tanabbu.semi_average(tanabbu.dated([10, 12, 999, 22, 24], 2015))
    assert (fit.half_means.tolist(), fit.slope, fit.intercept) == ([11, 23], 4, 11)
    assert fit.trend.tolist() == [9, 13, 17, 21, 25]
    assert "(2017) belongs to neither half" in repr(fit)
    assert tanabbu.semi_average([10, 12, 999, 22, 24], origin="second").intercept == 23


def test_ses_can_start_from_a_mean():
    assert tanabbu.ses([10, 20, 30], alpha=0.5, start_mean=3).level.tolist() == [15, 17.5, 23.75]


def test_a_trend_hides_the_season_from_kruskal_wallis():
    raw, detrended = (example("kruskal-wallis").solve(detrend=detrend) for detrend in (False, True))
    assert (raw.conclusion, detrended.conclusion) == ("not-seasonal", "seasonal")
    assert detrended.statistic == pytest.approx(14.24, abs=0.005)


def test_the_two_tests_of_form_disagree_on_the_heaters():
    heaters = example("exam-2024-1").series
    assert tanabbu.annual_std(heaters).conclusion == "multiplicative"
    assert tanabbu.annual_std(heaters, threshold=1).conclusion == "additive"
    assert tanabbu.std_regression(heaters).conclusion == "additive"


def test_the_tests_of_form_agree_with_the_lectures():
    growing, steady = example("form-annual-mean").series, example("form-std-regression").series
    for method in (tanabbu.annual_mean, tanabbu.annual_std, tanabbu.std_regression):
        assert method(growing).conclusion == "multiplicative"
        assert method(steady, period=4).conclusion == "additive"
    assert tanabbu.annual_std(example("ratio-to-trend").series).conclusion == "additive"


@pytest.mark.parametrize("method", ["ratio-to-moving-average", "buys-ballot"])
def test_a_mid_year_series_has_its_indices_in_calendar_order(method):
    effects = {1: -6, 2: 1, 3: 9, 4: -4}
    quarters = pd.period_range("2020Q3", periods=19, freq="Q")
    truth = pd.Series([50 + 2 * t + effects[quarter.quarter] for t, quarter in enumerate(quarters)], quarters)
    fit = tanabbu.solve(method, truth[:13])
    assert fit.indices.to_dict() == pytest.approx(effects)
    pd.testing.assert_series_equal(fit.forecast(6), truth[13:], check_names=False, check_dtype=False)


def test_years_follow_the_calendar():
    fit = tanabbu.annual_std(tanabbu.dated([7, 1, 3, 1, 3, 2, 6, 2, 6], "2020Q4"), ddof=1)
    assert fit.means.to_dict() == {2020: 7, 2021: 2, 2022: 4}
    assert fit.values["stds"][0] is None
    assert "single value has no standard deviation" in repr(fit)


@pytest.mark.parametrize(
    ("index", "following"),
    [
        (pd.date_range("2021-01-31", periods=4, freq="ME"), "2021-05"),
        (pd.date_range("2021-01-01", periods=4, freq="QS"), "2022Q1"),
        (pd.date_range("2021-03-01", periods=4, freq="D"), "2021-03-05"),
        (["2021Q1", "2021Q2", "2021Q3", "2021Q4"], "2022Q1"),
        ([2000, 2005, 2010, 2015], "2020"),
        (["a", "b", "c", "d"], "+1"),
        (None, "5"),
    ],
)
def test_the_calendar_is_kept(index, following):
    ahead = tanabbu.least_squares(pd.Series([1, 2, 3, 4], index=index)).forecast(1)
    assert (str(ahead.index[0]), ahead.iloc[0]) == (following, 5)


def test_a_series_given_newest_first_is_put_in_order():
    assert tanabbu.least_squares(pd.Series([3, 2, 1], index=[2022, 2021, 2020])).slope == 1


def test_the_qualitative_methods():
    panel = tanabbu.delphi([90, 120, 100, 150, 110, 105, 95])
    assert (panel.median, panel.q1, panel.q3, panel.conclusion) == (105, 95, 120, "no-consensus")
    plans = tanabbu.scenarios([80, 100, 140], weights=[0.25, 0.5, 0.25])
    assert (plans.expected, plans.std) == (105, pytest.approx(475**0.5))
    assert tanabbu.survey([200, 200]).margins.tolist() == pytest.approx([4.9, 4.9], abs=1e-3)


def test_a_trend_value_of_zero_leaves_an_explained_gap():
    fit = tanabbu.least_squares([-1, 0, 1])
    assert fit.values["detrended"] == [100, None, 100]
    assert "nothing to divide by" in repr(fit)


@pytest.mark.parametrize(
    ("method", "y", "options", "message"),
    [
        ("least-squares", [1], {}, "at least 2 values and it has 1"),
        ("least-squares", [], {}, "it has 0"),
        ("least-squares", [1, None, 3], {}, "value of 2 is missing"),
        ("least-squares", tanabbu.dated([1, np.nan, 3], "2021Q4"), {}, "2022Q1 is missing"),
        ("least-squares", [1, "2,5", 3], {}, "not a number: '2,5'"),
        ("least-squares", [1, np.inf], {}, "infinite"),
        ("least-squares", "1 2 3", {}, "this is a str"),
        ("least-squares", np.ones((3, 4)), {}, "pick one column"),
        ("least-squares", pd.Series([1, 2, 3], [2019, 2020, 2022]), {}, "from 2020 to 2022"),
        ("least-squares", pd.Series([1, 2, 3], [2019, 2020, 2020]), {}, "2020 stands twice"),
        ("least-squares", [1, 2], {"origin": "middle"}, "zero, centre, one"),
        ("least-squares", [1, 2], {"horizon": -1}, "horizon must be a whole number"),
        ("least-squares", [1, 2], {"alpha": 0.3}, 'no option "alpha"'),
        ("least-square", [1, 2], {}, "The methods are: .*least-squares"),
        ("ratio-to-trend", QUARTERS, {}, "--period"),
        (
            "ratio-to-trend",
            [0, *QUARTERS],
            {"period": 4, "model": "multiplicative"},
            "1 is 0. Use the additive",
        ),
        (
            "ratio-to-trend",
            [900, 300, 9, 5, 3, 1],
            {"period": 2, "model": "multiplicative"},
            "trend falls to zero",
        ),
        ("ratio-to-moving-average", QUARTERS[:7], {"period": 4}, "at least 8"),
        ("buys-ballot", [-1, *QUARTERS], {"period": 4, "log": True}, "Logarithms need positive"),
        ("annual-std", QUARTERS[:5], {"period": 4}, "needs two of them"),
        ("std-regression", [1, 2, 2, 1], {"period": 2}, "same mean"),
        ("moving-average", QUARTERS, {}, "--window"),
        ("moving-average", QUARTERS, {"weights": [0.5, 0.3, 0.3]}, "sum to 1.1"),
        ("moving-average", QUARTERS, {"weights": [1.5, -0.5]}, "none negative"),
        ("moving-average", QUARTERS, {"window": 4, "weights": [0.5, 0.5]}, "window is 4 but there are 2"),
        ("moving-average", [1, 2, 3, 4], {"window": 4}, "at least 5"),
        ("ses", QUARTERS, {"alpha": 1.2}, "alpha must be a number from 0 to 1"),
        ("ses", QUARTERS, {"alpha": float("nan")}, "alpha must be"),
        ("brown", QUARTERS, {"alpha": 1}, "under 1"),
        ("holt", [1, 2], {}, "Give the constants yourself"),
        ("holt-winters", QUARTERS, {"period": 4, "gamma": -0.1}, "gamma must be"),
        ("holt-winters", QUARTERS[:4], {"period": 4}, "at least 5"),
        ("scenarios", [1, 2, 3], {"weights": [0.5, 0.5]}, "3 outcomes and 2 weights"),
        ("survey", [0.4, 0.6], {}, "whole numbers"),
    ],
)
def test_bad_input_is_refused_with_its_cause(method, y, options, message):
    with pytest.raises(tanabbu.InputError, match=message):
        tanabbu.solve(method, y, **options)


def test_refusals_are_in_the_current_language():
    tanabbu.set_language("ar")
    with pytest.raises(tanabbu.InputError, match="السلسلة قصيرة"):
        tanabbu.least_squares([1])
