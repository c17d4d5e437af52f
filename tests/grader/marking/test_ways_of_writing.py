"""Honest work in whole numbers, in percentages or with time numbered otherwise; what typed zeros claim."""

import math
import random

import pytest

import tanabbu
from tanabbu_grader.marking import mark, message
from tanabbu_grader.marking.ranges import accepted

SIX = [52, 61, 59, 70, 78, 81]
# The quarterly sales of the HP-12C solutions handbook.
QUARTERS = [397, 376, 460, 501, 455, 390, 530, 560, 513, 434, 562, 593]
SEASONS = tanabbu.ratio_to_moving_average(QUARTERS, period=4, model="multiplicative")


def verdicts(result, **answers):
    return {name: each.verdict for name, each in mark(result, answers).items()}


def holt_in_whole_numbers(y, write, alpha=0.3):
    levels, slopes = [y[0]], [0]
    for value in y[1:]:
        levels.append(write(alpha * value + (1 - alpha) * (levels[-1] + slopes[-1])))
        slopes.append(write(0.2 * (levels[-1] - levels[-2]) + 0.8 * slopes[-1]))
    return {"level": levels, "slope": slopes, "forecast": [levels[-1] + h * slopes[-1] for h in (1, 2, 3)]}


@pytest.mark.parametrize(
    ("slope", "typed", "verdict"),
    [
        (10.49, "10.00", "wrong"),
        (-2.1786, "-2,20", "correct"),
        (10.49, "10.0", "wrong"),
        (10.49, "10", "correct"),
        (10.49, "10.5", "correct"),
        (10, "10.00", "correct"),
        (200.4, "200.00", "wrong"),
        (200.4, "200.0", "correct"),
        (0.059, "0.1", "wrong"),
        (0.059, "0.06", "correct"),
        (0.283, "0.3", "correct"),
    ],
)
def test_a_figure_is_as_precise_as_it_was_typed(slope, typed, verdict):
    marked = mark(tanabbu.least_squares([50, 50 + slope, 50 + 2 * slope]), {"slope": typed})["slope"]
    assert (marked.verdict, marked.mistake) == (verdict, None)


def test_a_published_line_cut_to_whole_numbers_is_right():
    """From "Méthode des moindres carrées", fr.scribd.com/document/702645512."""
    line = tanabbu.least_squares([146000, 225800, 286300], origin="one")
    assert set(verdicts(line, slope=70150, intercept=79066, forecast=359666).values()) == {"correct"}
    assert verdicts(line, intercept=79063) == verdicts(line, intercept=79066.2) == {"intercept": "wrong"}


@pytest.mark.parametrize("write", [round, math.trunc])
@pytest.mark.parametrize("size", [1200, 24000, 900000])
def test_holt_in_whole_numbers_is_right_on_large_data(write, size):
    rng = random.Random(size)
    for _ in range(10):
        y = [round(size * (1 + 0.06 * t + rng.uniform(-0.04, 0.04))) for t in range(8)]
        result, answers = tanabbu.holt(y, alpha=0.3, beta=0.2, horizon=3), holt_in_whole_numbers(y, write)
        assert set(verdicts(result, **answers).values()) == {"correct"}
        assert verdicts(result, forecast=answers["forecast"]) == {"forecast": "correct"}
    assert mark(result, holt_in_whole_numbers(y, write, alpha=0.7))["level"].mistake == "alpha-swapped"


def test_whole_numbers_are_too_coarse_for_small_data_and_for_statistics():
    small = tanabbu.holt(SIX, alpha=0.3, beta=0.2, horizon=3)
    assert verdicts(small, **holt_in_whole_numbers(SIX, math.trunc))["slope"] == "wrong"
    test = tanabbu.kruskal_wallis([100 * value for value in QUARTERS * 2], period=4)
    assert verdicts(test, statistic=math.trunc(test.statistic - 0.5)) == {"statistic": "wrong"}


def numbered(times):
    n, products = len(SIX), [t * y for t, y in zip(times, SIX, strict=True)]
    sums = {"sum_t": sum(times), "sum_t2": sum(t * t for t in times), "sum_ty": sum(products)}
    slope = (n * sums["sum_ty"] - sum(times) * sum(SIX)) / (n * sums["sum_t2"] - sum(times) ** 2)
    line = {"slope": round(slope, 2), "intercept": round((sum(SIX) - slope * sum(times)) / n, 2)}
    forecast = line["intercept"] + line["slope"] * (2 * times[-1] - times[-2])
    return {"t": list(times), "ty": products, **sums, **line, "forecast": round(forecast, 2)}


@pytest.mark.parametrize(
    "times",
    [range(-2, 4), range(-3, 3), range(1, 7), range(18, 24), range(-5, 6, 2), range(1990, 1996)],
    ids=str,
)
@pytest.mark.parametrize("left_out", [(), ("t",), ("t", "ty", "sum_t", "sum_t2")], ids=str)
def test_another_numbering_of_time_costs_only_the_numbering(times, left_out):
    answers = {name: figures for name, figures in numbered(times).items() if name not in left_out}
    result = tanabbu.least_squares(SIX)
    marks = mark(result, answers)
    assert {name for name, each in marks.items() if each.credit < 1} == {"t"} - set(left_out)
    assert "origin" in message(result, marks["t"], "en") if "t" in marks else marks["sum_ty"].renumbered


def test_a_slip_is_not_taken_for_a_numbering():
    result, right = tanabbu.least_squares(SIX), numbered(range(6))
    assert verdicts(result, sum_t=21) == {"sum_t": "wrong"}
    assert verdicts(result, sum_t=21, sum_ty=right["sum_ty"]) == {"sum_t": "wrong", "sum_ty": "correct"}
    assert verdicts(result, **numbered(range(-2, 4)) | {"sum_ty": 300})["sum_ty"] == "wrong"


def test_a_line_through_two_means_may_be_moved_to_another_origin():
    # The means 57.33 and 76.33 lie at t = 11 and 14.
    answers = {"t": range(10, 16), "slope": 6.33, "intercept": -12.3, "forecast": 88.98}
    marks = mark(tanabbu.semi_average(SIX), answers)
    assert [name for name, each in marks.items() if each.credit < 1] == ["t"]


def test_a_ratio_may_be_a_percentage_with_no_sign():
    """460 / 440.75, as the handbook prints it."""
    for typed, verdict in ((104.37, "correct"), (104, "correct"), (107.37, "wrong"), (10.44, "wrong")):
        assert verdicts(SEASONS, ratios=[None, None, typed] + [None] * 9) == {"ratios": verdict}
    small = tanabbu.correlogram([1, 2, 3, 4, 5], lags=2)
    assert verdicts(small, acf=[40, -10]) == {"acf": "correct"}


def test_a_slip_among_percentages_is_followed_as_a_ratio():
    percents = [round(100 * index, 2) for index in SEASONS.indices]
    percents[0] += 20
    adjusted = [100 * value / percents[row % 4] for row, value in enumerate(QUARTERS)]
    marks = mark(SEASONS, {"indices": percents, "adjusted": adjusted})
    assert (marks["indices"].credit, marks["adjusted"].credit) == (0.75, 1)


@pytest.mark.parametrize(
    ("result", "step", "row", "scale"),
    [
        (SEASONS, "indices", 1, 100),
        (tanabbu.holt([value * 31 for value in SIX], alpha=0.3, beta=0.2), "level", 5, 1),
        (tanabbu.holt([value * 31 for value in SIX], alpha=0.3, beta=0.2), "slope", 5, 1),
        (tanabbu.least_squares([value * 310 for value in SIX]), "intercept", 0, 1),
    ],
)
def test_the_ranges_for_keys_and_moodle_take_what_the_marker_takes(result, step, row, scale):
    middle, spans, taken = round(result.figures[step][row] * scale), accepted(result, step)[row], []
    for figure in (middle + tenths / 10 for tenths in range(-50, 51) if scale == 1 or tenths % 2 == 0):
        answer = [figure if at == row else None for at in range(len(result.figures[step]))]
        taken.append(verdicts(result, **{step: answer})[step] == "correct")
        assert taken[-1] == any(span.low <= figure <= span.high for span in spans), figure
    assert 1 < sum(taken) < len(taken) / 2
