"""The marker, against hand work that is written out here without the reference."""

import math
import random
import runpy
from collections import Counter
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import tanabbu
from tanabbu_course import example
from tanabbu_course.corrections import listed_errata
from tanabbu_course.examples import example_ids
from tanabbu_grader.marking import mark, message, own_figures
from tanabbu_grader.marking.tolerance import accepted_range

FIRM = tanabbu.least_squares(tanabbu.dated([200, 247, 147, 207, 173, 193, 207], 2014), horizon=5)
CLOTHES = [100.5, 97.5, 92.5, 105, 110, 105, 95, 115, 122.5, 112.5, 100, 125]
SEASONS = tanabbu.ratio_to_trend(CLOTHES, period=4, model="multiplicative")


def verdicts(result, **answers):
    return {name: each.verdict for name, each in mark(result, answers).items()}


def rounded(value):
    return round(value, 2)


def truncated(value):
    return math.trunc(round(value * 100, 6)) / 100


def ratio_to_trend_by_hand(y, write):
    n, t = len(y), range(1, len(y) + 1)
    b = write(
        (n * sum(i * v for i, v in zip(t, y, strict=True)) - sum(t) * sum(y))
        / (n * sum(i * i for i in t) - sum(t) ** 2)
    )
    a = write(sum(y) / n - b * sum(t) / n)
    ratios = [write(v / write(a + b * i)) for i, v in zip(t, y, strict=True)]
    raw = [write(sum(ratios[season::4]) / (n / 4)) for season in range(4)]
    indices = [write(index * 4 / sum(raw)) for index in raw]
    return [write(write(a + b * (n + h + 1)) * indices[h % 4]) for h in range(12)]


def holt_by_hand(y, write):
    level, slope = y[0], 0
    for value in y[1:]:
        level, before = write(0.3 * value + 0.7 * (level + slope)), level
        slope = write(0.2 * (level - before) + 0.8 * slope)
    return [write(level + h * slope) for h in range(1, 13)]


def holt_winters_by_hand(y, write):
    level, slope = write(sum(y[:4]) / 4), 0
    season = [write(value / level) for value in y[:4]]
    for value in y[4:]:
        level, before = write(0.3 * value / season[-4] + 0.7 * (level + slope)), level
        slope = write(0.2 * (level - before) + 0.8 * slope)
        season.append(write(0.4 * value / level + 0.6 * season[-4]))
    return [write((level + (h + 1) * slope) * season[h % 4 - 4]) for h in range(12)]


@pytest.mark.parametrize("write", [rounded, truncated])
@pytest.mark.parametrize(
    ("by_hand", "method", "options"),
    [
        (ratio_to_trend_by_hand, "ratio-to-trend", {"period": 4, "model": "multiplicative"}),
        (holt_by_hand, "holt", {"alpha": 0.3, "beta": 0.2}),
        (
            holt_winters_by_hand,
            "holt-winters",
            {"period": 4, "model": "multiplicative", "alpha": 0.3, "beta": 0.2, "gamma": 0.4},
        ),
    ],
)
@given(noise=st.lists(st.integers(0, 60), min_size=12, max_size=12))
def test_hand_rounding_is_right_even_with_only_the_last_step_handed_in(
    by_hand, method, options, write, noise
):
    y = [200 + 9 * t + (30, -20, -35, 25)[t % 4] + extra for t, extra in enumerate(noise)]
    result = tanabbu.solve(method, y, horizon=12, **options)
    assert verdicts(result, forecast=by_hand(y, write)) == {"forecast": "correct"}


@pytest.mark.parametrize("case", example_ids())
def test_printed_figures_lose_credit_exactly_at_the_slips(case):
    worked = example(case)
    slips = {
        (name, row)
        for erratum in listed_errata(case)
        if erratum.kind == "slip"
        for name, rows in erratum.figures.items()
        for row in rows
    }
    marks = mark(worked.solve(), worked.printed)
    lost = {(name, entry.row) for name, each in marks.items() for entry in each.entries if not entry.credited}
    assert lost <= slips
    assert bool(lost) == bool(slips)


@pytest.mark.parametrize("slope", [-2.178571, -2.179, -2.18, -2.17, -2.2])
def test_a_sensibly_rounded_figure_is_right(slope):
    assert verdicts(FIRM, slope=slope) == {"slope": "correct"}


@pytest.mark.parametrize("slope", [-2, -2.1, -2.16, -2.19, 2.18, 0])
def test_a_figure_just_beyond_rounding_is_wrong(slope):
    assert verdicts(FIRM, slope=slope) == {"slope": "wrong"}


def test_a_large_figure_may_be_rounded_to_tens_unless_it_is_whole():
    assert verdicts(FIRM, sum_ty=4060) == {"sum_ty": "wrong"}
    assert verdicts(tanabbu.ses([1180, 1197], alpha=0.5), forecast=1190) == {"forecast": "correct"}


def test_the_tolerance_follows_the_chain_and_is_no_flat_percentage():
    line, season = FIRM["forecast"].to_numpy(), SEASONS["forecast"].to_numpy()
    assert verdicts(FIRM, forecast=line * 1.003) == {"forecast": "wrong"}
    assert verdicts(SEASONS, forecast=season * 0.997) == {"forecast": "correct"}
    assert verdicts(SEASONS, forecast=season * 1.025) == {"forecast": "wrong"}


def test_an_index_needs_two_decimals():
    assert mark(SEASONS, {"indices": [1.1, 0.99, 0.89, 1]})["indices"].credit == 0.5


def test_a_small_series_is_not_rounded_away():
    result = tanabbu.least_squares([0.0012, 0.0015, 0.0021, 0.0022])
    assert verdicts(result, intercept=0) == {"intercept": "wrong"}
    assert verdicts(result, intercept=0.00121) == {"intercept": "correct"}


def test_the_printed_range_is_what_the_marker_accepts():
    low, high = accepted_range(FIRM, "forecast")
    for figures, verdict in (
        (low, "correct"),
        (high, "correct"),
        (low - 0.011, "wrong"),
        (high + 0.011, "wrong"),
    ):
        assert verdicts(FIRM, forecast=[None] * 4 + [figures[4]]) == {"forecast": verdict}


def test_an_error_costs_once():
    trend = [202.82 - 3.1 * t for t in range(7)]
    assert verdicts(FIRM, slope=-3.1, intercept=202.82, trend=trend) == {
        "slope": "wrong",
        "intercept": "correct",
        "trend": "follow-through",
    }
    assert verdicts(FIRM, slope=-3.1, intercept=1374 / 7 + 3.1 * 3)["intercept"] == "follow-through"
    assert verdicts(FIRM, slope=-3.1, intercept=204.2)["intercept"] == "wrong"


def test_an_error_is_followed_through_steps_that_were_not_handed_in():
    forecast = [
        (94.79 + 1.83 * t) * index for t, index in zip(range(13, 17), [1.17, 0.99, 0.89, 1.05], strict=True)
    ]
    assert (
        verdicts(SEASONS, indices=[1.17, 0.99, 0.89, 1.05], forecast=forecast)["forecast"] == "follow-through"
    )


def test_a_slip_in_a_recursion_costs_one_entry():
    # 0.5 × 30 + 0.5 × 15 is 22.5, not 25.5; the rest goes on from the slip.
    marks = mark(
        tanabbu.ses([10, 20, 30, 40, 50], alpha=0.5),
        {"level": [10, 15, 25.5, 32.75, 41.38], "forecast": 41.38},
    )
    assert [entry.verdict[0] for entry in marks["level"].entries] == list("ccwff")
    assert (marks["level"].credit, marks["forecast"].verdict) == (0.8, "follow-through")


@pytest.mark.parametrize("filler", [0, 1, 7, 150])
@pytest.mark.parametrize("result", [FIRM, SEASONS, tanabbu.holt(CLOTHES, alpha=0.3, beta=0.2, horizon=3)])
def test_one_figure_everywhere_earns_nothing_by_following_through(result, filler):
    names = [
        name
        for name in ("slope", "intercept", "trend", "level", "fitted", "indices", "forecast")
        if name in result.steps
    ]
    marks = mark(result, {name: [filler] * len(result.figures[name]) for name in names})
    assert "follow-through" not in {entry.verdict for each in marks.values() for entry in each.entries}
    assert max(each.credit for each in marks.values()) <= (0.25 if filler == 1 else 0)


def test_a_zero_slope_or_a_token_line_is_not_followed():
    assert mark(FIRM, {"slope": 0, "intercept": 202.82, "forecast": [202.82] * 5})["forecast"].credit == 0
    assert mark(FIRM, {"slope": 1, "intercept": 2, "trend": range(2, 9)})["trend"].credit == 0


def test_a_conclusion_can_be_drawn_from_the_students_own_figures():
    result = tanabbu.annual_std([10, 14, 20, 24, 30, 34], period=2)
    figures = own_figures(result, {"stds": [2, 2, 9]})
    assert (result.conclusion, result.method.conclude(figures, result.options)) == (
        "additive",
        "multiplicative",
    )


SMALL = [10, 20, 40, 30, 20, 36, 60, 44]


@pytest.mark.parametrize(
    ("method", "options", "answers", "mistake"),
    [
        ("annual-std", {"period": 4}, {"stds": [12.91, 16.65]}, "wrong-divisor"),
        ("annual-std", {"period": 4}, {"stds": [125, 208]}, "gave-variance"),
        ("annual-std", {"period": 4}, {"means": [32.5, 32.5]}, "table-misread"),
        ("moving-average-forecast", {"weights": [0.5, 0.3, 0.2]}, {"forecast": 44.8}, "weights-reversed"),
        (
            "moving-average",
            {"window": 4},
            {"trend": [None, 25, 27.5, 31.5, 36.5, 40, None, None]},
            "not-centred",
        ),
        ("moving-average", {"window": 4}, {"trend": [None] * 3 + [25, 27.5, 31.5, 36.5, 40]}, "not-centred"),
        ("least-squares", {}, {"intercept": 10.21}, "wrong-origin"),
        ("least-squares", {}, {"slope": 15.17, "intercept": 4.95}, "slope-intercept-swapped"),
        ("least-squares", {}, {"slope": -4.95}, "lost-sign"),
        ("least-squares", {}, {"slope": 9.45}, "digits-swapped"),
        ("least-squares", {}, {"forecast": 59.74}, "one-period-off"),
        ("least-squares", {}, {"forecast": 15.17 + 4.95 * 2025}, "calendar-year"),
        ("semi-average", {}, {"slope": 1.88}, "slope-over-n"),
        ("seasonal-averages", {"period": 4}, {"percents": [0.46, 0.86, 1.54, 1.14]}, "ratio-for-percent"),
        (
            "ratio-to-trend",
            {"period": 4, "model": "multiplicative"},
            {"indices": [-10.07, -2.02, 15.02, -2.93]},
            "wrong-model",
        ),
        ("ses", {"alpha": 0.2}, {"level": [10, 18, 35.6, 31.12] + [None] * 4}, "alpha-swapped"),
        ("ses", {"alpha": 0.5}, {"forecast": 44.27}, "smoothed-twice"),
        (
            "holt-winters",
            {"period": 4, "alpha": 0, "beta": 0, "gamma": 0.5},
            {"forecast": [10, 20, 40, 30]},
            "stale-season",
        ),
    ],
)
def test_a_wrong_method_is_named(method, options, answers, mistake):
    y = tanabbu.dated(SMALL, "2020Q1" if "period" in options else 2017)
    result = tanabbu.solve(method, y, **options)
    first = next(iter(mark(result, answers).values()))
    assert (first.verdict, first.mistake) == ("wrong", mistake)
    assert "راجع درس" in message(result, first, "ar")


@pytest.mark.parametrize(
    "answer",
    [
        np.array([1.07, 0.99, 0.89, 1.05]),
        pd.Series([1.07, 0.99, 0.89, 1.05], index=list("abcd")),
        (Decimal("1.07"), np.float32(0.99), "0,89", "١٫٠٥"),
        ["107%", "99 %", "٨٩٪", "105%"],
        "1,07; 0,99; 0,89; 1,05",
        "[1,07, 0,99, 0,89, 1,05]",
        "1.07,0.99,0.89,1.05",
        "1,07 0,99 0,89 1,05",
    ],
    ids=str,
)
def test_answers_come_in_many_forms(answer):
    assert verdicts(SEASONS, indices=answer) == {"indices": "correct"}


def test_a_column_may_leave_out_the_rows_that_have_no_value():
    result = tanabbu.moving_average([3, 6, 12, 15], window=3)
    for trend in ([7, 11], [None, 7, 11, None], [np.nan, 7, 11, np.nan], ["-", 7, 11, "-"]):
        assert verdicts(result, trend=trend) == {"trend": "correct"}
    assert mark(result, {"trend": [None, 7, 11, 13.5]})["trend"].credit == pytest.approx(2 / 3)


def test_what_is_not_attempted_is_not_counted():
    marks = mark(
        FIRM,
        {"slope": None, "intercept": ..., "trend": [None] * 7, "forecast": [187.57, 5, None, None, None]},
    )
    assert {name: each.credit for name, each in marks.items()} == {"forecast": 0.5}


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("slope", float("nan"), "NaN"),
        ("slope", float("inf"), "NaN or infinity"),
        ("slope", 10**400, "NaN or infinity"),
        ("slope", (-2, 18), "should be one number, but it holds 2"),
        ("slope", "about two", "about two\u2069 is not a number"),
        ("slope", True, "<bool>"),
        ("slope", {"b": -2.18}, "<dict>"),
        ("trend", print, "<builtin_function_or_method>"),
        ("trend", [1, 2], "holds 2 figures, not 7"),
        ("trend", [np.nan] * 7, "NaN"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_an_unreadable_answer_gets_a_plain_message(name, answer, words):
    marked = mark(FIRM, {name: answer})[name]
    assert (marked.verdict, marked.credit) == ("wrong", 0)
    assert words in message(FIRM, marked)


def test_a_small_run_of_the_benchmark_meets_its_targets():
    benchmark = runpy.run_path(str(Path(__file__).parents[3] / "benchmarks" / "marking.py"))
    rng, tally = random.Random(7), Counter()
    for method in benchmark["method_names"]():
        for _ in range(2):
            benchmark["measure"](method, rng, tally, Counter())
    assert tally["honest accepted"] >= 0.995 * tally["honest"] > 0
    assert tally["wrong accepted"] <= 1
    assert tally["slip costs once"] >= 0.95 * tally["slips"] > 0
    assert tally["named"] >= 0.95 * tally["wrong"] > 0


def test_a_figure_that_follows_is_shown_as_the_students_own_route_gives_it():
    line = tanabbu.least_squares([237, 270, 308, 341, 386], origin="zero")
    (entry,) = mark(line, {"slope": 39.9, "intercept": 228.6})["intercept"].entries
    assert (entry.verdict, entry.from_own) == ("follow-through", pytest.approx(1542 / 5 - 39.9 * 2, abs=0.02))
