"""What follows from wrong figures: full marks after slips, little or none after figures from nowhere."""

import runpy
from pathlib import Path
from statistics import mean

import pytest

import tanabbu
from tanabbu_grader.marking import mark, message

# By hand: Σy = 1624, Σty = 5214, b = (7 × 5214 − 21 × 1624) / 196 = 12.21 and a = 195.36.
LINE = tanabbu.least_squares([191, 214, 216, 237, 240, 259, 267], horizon=2)
SALES = [120, 134, 141, 160, 171]
HOLT = tanabbu.holt(SALES, alpha=0.6, beta=0.3, horizon=2)


def credits(result, **answers):
    return {name: each.credit for name, each in mark(result, answers).items()}


def along(slope, intercept):
    values = [round(intercept + slope * t, 2) for t in range(9)]
    return {"slope": slope, "intercept": intercept, "trend": values[:7], "forecast": values[7:]}


def through_the_mean(slope):
    return along(slope, round(1624 / 7 - 3 * slope, 2))


def holt_by_hand(**slips):
    """`level_2=f` writes f(figure) on the row 2 of the levels, and goes on from it."""
    levels, slopes = [120], [0]
    for row, value in enumerate(SALES[1:], 1):
        level = round(0.6 * value + 0.4 * (levels[-1] + slopes[-1]), 2)
        levels.append(slips.get(f"level_{row}", float)(level))
        slope = round(0.3 * (levels[-1] - levels[-2]) + 0.7 * slopes[-1], 2)
        slopes.append(slips.get(f"slope_{row}", float)(slope))
    return {"level": levels, "slope": slopes, "forecast": [levels[-1] + h * slopes[-1] for h in (1, 2)]}


def test_slope_1_and_intercept_100_earn_nothing():
    marks = mark(LINE, along(1, 100))
    assert {(each.verdict, each.credit) for each in marks.values()} == {("wrong", 0)}
    assert "leave no calculation" in message(LINE, marks["trend"], "en")


@pytest.mark.parametrize("answers", [along(3.47, 150.25), along(10, 191), through_the_mean(3)])
def test_work_on_a_made_up_line_earns_a_quarter_and_is_told_why(answers):
    trend = mark(LINE, answers)["forecast"]
    assert (trend.verdict, trend.credit) == ("follow-through", 0.25)
    assert "a quarter" in message(LINE, trend, "en")
    assert "ربع نقاطه" in message(LINE, trend, "ar")


@pytest.mark.parametrize(
    "answers",
    [
        *map(through_the_mean, (-12.21, 122.1, 1221, 1.22, 42.21, 21.21, 14.9, 13)),
        # 5214 miscopied as 6214 in a sum that is not handed in.
        through_the_mean(round((7 * 6214 - 21 * 1624) / 196, 2)),
        # The last value, 267, miscopied as 867.
        along(round((7 * 8814 - 21 * 2224) / 196, 2), round((2224 * 91 - 8814 * 21) / 196, 2)),
        along(-12.21, 1953.6),
        along(72.21, 495.36),
        along(14.61, 170.38),
        along(3.47, 195.36),
    ],
    ids=lambda answers: f"{answers['slope']} {answers['intercept']}",
)
def test_a_slip_or_two_in_a_line_cost_nothing_later(answers):
    found = credits(LINE, **answers)
    assert (found["slope"], found["trend"], found["forecast"]) == (0, 1, 1)


@pytest.mark.parametrize("first", [lambda x: -x, lambda x: 100 * x, lambda x: x / 10, lambda x: x + 600])
@pytest.mark.parametrize("second", [lambda x: -x, lambda x: 10 * x, lambda x: x + 3.33])
@pytest.mark.parametrize("places", [("level_1", "level_2"), ("level_1", "slope_1"), ("slope_2", "level_4")])
def test_two_slips_in_a_recursion_cost_only_themselves(first, second, places):
    marks = mark(HOLT, holt_by_hand(**dict(zip(places, (first, second), strict=True))))
    lost = {f"{name}_{entry.row}" for name in marks for entry in marks[name].entries if entry.credit < 1}
    assert lost == set(places)


def test_a_figure_mistyped_after_a_slip_costs_only_itself():
    answers = holt_by_hand(level_1=lambda x: x + 10)
    answers["level"][3] += 20
    assert credits(HOLT, **answers) == {"level": pytest.approx(3 / 5), "slope": 1, "forecast": 1}


def test_a_straight_line_with_slopes_of_nearly_7_earns_nothing():
    levels, slopes = [None, 127, 134, 141, 148], [None, 7, 7, 7, 7.01]
    assert set(credits(HOLT, level=levels, slope=slopes, forecast=[155.01, 162.02]).values()) == {0}


def test_the_data_copied_as_smoothed_values_earn_nothing():
    assert credits(tanabbu.ses(SALES, alpha=0.3), level=[None, *SALES[1:]], forecast=171) == {
        "level": 0,
        "forecast": 0,
    }


@pytest.mark.parametrize(
    ("stds", "lost", "said"),
    [
        ([8.87, 8.44, 9.72, 9.35], 0, "earns its points"),
        ([15.2, 15.9, 15.1, 15.6], 0.75, "a quarter"),
        ([12, 12.5, 13, 13.5], 1, "a fixed pattern"),
    ],
)
def test_a_choice_is_worth_what_the_figures_behind_it_are(stds, lost, said, work):
    # The true deviations, 8.87, 4.44, 9.72 and 3.35, are far from constant.
    script = work("exam-2024").type(stds_1b=stds, choice_1c=1)
    assert script.lost().get("1c", 0) == lost
    assert said in script.feedback("1c")


def test_shortcuts_earn_little_on_the_shipped_homeworks():
    benchmark = runpy.run_path(str(Path(__file__).parents[3] / "benchmarks" / "shortcuts.py"))
    found = benchmark["shares"](benchmark["SHORTCUTS"], range(1, 2))
    assert len(found) >= 12
    assert mean(mean(row.values()) for row in found.values()) <= 0.15
    assert max(mean(row.values()) for row in found.values()) <= 0.3
