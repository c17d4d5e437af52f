"""The conventions of other textbooks, against NumPy's own fit and plain loops."""

import json
from fractions import Fraction

import numpy as np
import pytest
from pytest import approx

import tanabbu
from tanabbu.document import Document, Paragraph
from tanabbu.layout import remarks
from tanabbu.render.plain import plain_text
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.checking import load_definition
from tanabbu_grader.marking import mark
from tanabbu_grader.questions.givens import givens
from tanabbu_grader.questions.statements import filled
from tanabbu_grader.variants.variant import sample

ODD = [120, 151, 139, 188, 176, 230, 241]
EVEN = ODD[:6]
GIVEN = {"alpha": 0.3, "beta": 0.2, "start_level": 100, "start_slope": 12}


def stated(result, lang="en"):
    return " ".join(plain_text(Document("", lang, tuple(map(Paragraph, givens(result, lang))))).split())


@pytest.mark.parametrize(
    ("y", "t"), [(EVEN, [-5, -3, -1, 1, 3, 5]), (ODD, [-6, -4, -2, 0, 2, 4, 6]), ([4, 9], [-1, 1])]
)
def test_doubled_time_goes_by_twos_inside_the_series_and_outside(y, t):
    fit, line = tanabbu.least_squares(y, origin="centre-doubled", horizon=2, back=2), np.polyfit(t, y, 1)
    assert fit.t.tolist() == t
    assert [fit.slope, fit.intercept] == approx(line)
    assert fit.forecast(3).tolist() == approx(np.polyval(line, t[-1] + np.array([2, 4, 6])))
    assert fit.backcast.tolist() == approx(np.polyval(line, t[0] - np.array([2, 4])))
    assert ("needs no doubling" in repr(fit)) == (y is ODD)


@pytest.mark.parametrize(("y", "verb"), [([10, 16, 22, 28], "rises"), ([28, 22, 16, 10], "falls")])
def test_a_slope_per_half_period_is_said_so(y, verb):
    said = " ".join(repr(tanabbu.least_squares(y, origin="centre-doubled")).split())
    assert f"{verb} by about 3 each half-period, which is 6 each period" in said


@pytest.mark.parametrize("origin", ["first", "second", "one"])
@pytest.mark.parametrize(
    ("y", "middle", "early", "late"),
    [
        (ODD, "drop", [1, 2, 3], [5, 6, 7]),
        (ODD, "first", [1, 2, 3, 4], [5, 6, 7]),
        (ODD, "second", [1, 2, 3], [4, 5, 6, 7]),
        (EVEN, "first", [1, 2, 3], [4, 5, 6]),
        (ODD[:3], "second", [1], [2, 3]),
    ],
)
def test_the_semi_average_line_joins_the_two_mean_points(y, middle, early, late, origin):
    places = [np.mean(early), np.mean(late)]
    means = [np.mean([y[t - 1] for t in half]) for half in (early, late)]
    zero = {"first": places[0], "second": places[1], "one": 0}[origin]
    line = np.polyfit(places, means, 1)
    fit = tanabbu.semi_average(y, origin=origin, middle=middle, back=1)
    assert [fit.slope, fit.intercept] == approx([line[0], np.polyval(line, zero)])
    values = [*fit.backcast, *fit.trend, *fit.forecast(2)]
    assert values == approx(np.polyval(line, range(len(y) + 3)))
    # The chart counts its rows from 0.
    assert fit.plot().lines[0].get_xydata() == approx(np.column_stack([np.array(places) - 1, means]))


def holt_by_loop(y, alpha, beta, level, slope):
    rows = []
    for value in y:
        fitted, before = level + slope, level
        level = alpha * value + (1 - alpha) * fitted
        slope = beta * (level - before) + (1 - beta) * slope
        rows.append((level, slope, fitted))
    return np.array(rows)


@pytest.mark.parametrize(("start", "first"), [("given", 1), ("given-before", 0)])
def test_holt_goes_on_from_the_given_start(start, first):
    fit, rows = tanabbu.holt(ODD, start=start, **GIVEN), holt_by_loop(ODD[first:], 0.3, 0.2, 100, 12)
    table = np.column_stack([fit.level, fit.slope, fit.fitted])
    assert table[first:] == approx(rows)
    assert table[:first, :2].tolist() == [[100, 12]] * first
    assert fit.mse == approx(np.mean((ODD[first:] - rows[:, 2]) ** 2))
    assert fit.forecast(2).tolist() == approx(rows[-1, 0] + rows[-1, 1] * np.array([1, 2]))


@pytest.mark.parametrize(("start", "first"), [("given", 1), ("given-before", 0)])
def test_constants_are_fitted_from_the_given_start(start, first):
    grid = np.linspace(0, 1, 21)
    errors = (ODD[first:] - holt_by_loop(ODD[first:], a, b, 100, 12)[:, 2] for a in grid for b in grid)
    fit = tanabbu.holt(ODD, start=start, start_level=100, start_slope=12)
    assert fit.sse <= min(each @ each for each in errors) * (1 + 1e-6)


@pytest.mark.parametrize(
    "weights",
    [[3, 2, 1], [3 / 6, 2 / 6, 1 / 6], ["3/6", "2 / 6", "1/6"], [Fraction(1, 2), Fraction(1, 3), "1/6"]],
)
def test_weights_as_whole_numbers_or_fractions(weights):
    ahead = tanabbu.moving_average_forecast(ODD, weights=weights)
    assert ahead["forecast"].iloc[0] == approx((3 * 241 + 2 * 230 + 176) / 6)
    assert r"\frac{1 \times 176 + 2 \times 230 + 3 \times 241}{6}" in ahead.working("forecast")
    assert tanabbu.moving_average(ODD, weights=weights).trend.iloc[1] == approx((360 + 302 + 139) / 6)
    plans = tanabbu.scenarios([60, 90, 180], weights=weights)
    assert [plans.expected, plans.std] == approx([90, np.std([60, 60, 60, 90, 90, 180])])
    assert any("their sum, 6" in note.text() for note in remarks(plans)) == (weights[0] == 3)


@pytest.mark.parametrize("weights", ["3,2,1", "3/6,2/6,1/6", "1/2; 1/3; 1/6", "٣/٦,٢/٦,١/٦", "0.5,1/3,1/6"])
def test_the_command_takes_such_weights(command, tmp_path, weights):
    (path := tmp_path / "y.csv").write_text("y\n10\n20\n40\n", "utf-8")
    solved = command("solve", "moving-average-forecast", path, "--weights", weights, "--json")
    assert json.loads(solved.out)["values"]["forecast"] == approx([170 / 6])
    assert command("solve", "moving-average-forecast", path, "--weights", "1/0,1").status == 2


@pytest.mark.parametrize(
    ("method", "options", "said", "sentence"),
    [
        ("moving-average-forecast", "weights: [3/6, 2/6, 1/6]", "weights", "are 3/6, 2/6, 1/6."),
        ("moving-average-forecast", "weights: [3, 2, 1]", "weights", "are 3, 2, 1."),
        ("least-squares", "origin: centre-doubled", "origin", "goes up by 2"),
        ("semi-average", "origin: one, middle: second", "middle", "middle value in the second half"),
        (
            "holt",
            "alpha: 0.3, beta: 0.2, start: given-before, start-level: 95, start-slope: 0",
            "start_level",
            "level is 95. The starting slope is 0.",
        ),
    ],
)
def test_a_definition_draws_data_and_states_the_convention(tmp_path, method, options, said, sentence):
    (path := tmp_path / "week.yaml").write_text(
        f"format: 1\ntitle: Week\ntotal: 1\nexercises:\n- method: {method}\n  options: {{{options}}}\n"
        f"  data: {{length: 5}}\n  parts:\n  - {{text: <<{said}>>, ask: forecast, points: 1}}\n",
        "utf-8",
    )
    (exercise,) = load_definition(path, MATERIAL / "quiz").exercises
    assert filled(exercise.parts[0].text, "en", exercise) in options
    assert sentence in stated(sample(exercise).result())


def test_an_even_series_states_nothing_of_a_middle_value():
    fit = tanabbu.semi_average(EVEN, middle="first")
    assert "middle value" not in stated(fit)
    assert "no middle one" in repr(fit)


@pytest.mark.parametrize(
    ("method", "options", "cause"),
    [
        ("holt", {"start": "given"}, "needs both"),
        ("holt", {"start": "given-before", "start_level": 0}, "needs both"),
        ("holt", {"start_level": 100, "start_slope": 2}, "choose --start given"),
        ("holt", {"start": "first-difference", "start_slope": 0}, "choose --start given"),
        ("holt", {"start": "given", "start_level": "high", "start_slope": 1}, "start_level must be a number"),
        ("holt", {"start": "given", "start_level": 1, "start_slope": np.nan}, "start_slope must be a number"),
        ("semi-average", {"middle": "both"}, "drop, first, second"),
        ("moving-average", {"weights": ["3/6", "2/6", "2/6"]}, "sum to 1.166667"),
        ("moving-average", {"weights": ["1/0", "1/2"]}, "list of numbers"),
        ("moving-average", {"weights": [0, 5, 0, 3, 0, 2]}, "with a point"),
        ("moving-average", {"weights": [0, 0, 0]}, "1 or more"),
    ],
)
def test_what_makes_no_sense_is_refused(method, options, cause):
    with pytest.raises(tanabbu.InputError, match=cause):
        tanabbu.solve(method, ODD, **options)


# On EVEN, Σty / Σt² is 674 / 70 with doubled t, and the mean is 167.33.
@pytest.mark.parametrize(
    ("method", "y", "options", "answers", "mistake"),
    [
        ("least-squares", EVEN, {"origin": "centre"}, {"slope": 9.63}, "time-doubled"),
        ("least-squares", EVEN, {"origin": "centre-doubled"}, {"slope": 19.26}, "time-not-doubled"),
        ("least-squares", EVEN, {"origin": "centre-doubled"}, {"forecast": 225.11}, "half-period-steps"),
        ("least-squares", EVEN, {"origin": "centre-doubled"}, {"forecast": 253.99}, "one-period-off"),
        ("semi-average", ODD, {"middle": "first"}, {"half_means": [136.67, 215.67]}, "middle-misplaced"),
        ("semi-average", ODD, {}, {"slope": 18.9}, "middle-misplaced"),
        ("semi-average", ODD, {"origin": "one"}, {"intercept": 136.67}, "mean-for-intercept"),
        ("semi-average", ODD, {"origin": "one"}, {"intercept": 116.92}, "wrong-origin"),
        ("holt", ODD[:2], {"start": "given", **GIVEN}, {"level": [114.4, 134.12]}, "start-misplaced"),
        ("holt", ODD[:2], {"start": "given-before", **GIVEN}, {"level": [120, 129.3]}, "wrong-start"),
        ("moving-average-forecast", ODD, {"weights": [3, 2, 1]}, {"forecast": 1359}, "weights-not-divided"),
        ("moving-average-forecast", ODD, {"weights": [3, 2, 1]}, {"forecast": 453}, "weights-not-divided"),
        ("moving-average-forecast", ODD, {"weights": [3, 2, 1]}, {"forecast": 204.83}, "weights-reversed"),
    ],
)
def test_a_mistake_is_named(method, y, options, answers, mistake):
    (marked,) = mark(tanabbu.solve(method, y, **options), answers).values()
    assert (marked.verdict, marked.mistake) == ("wrong", mistake)


@pytest.mark.parametrize(
    ("shares", "verdict"),
    [([0.5, 0.33, 0.17], "correct"), ([0.5, 0.333, 0.167], "correct"), ([0.5, 0.3, 0.2], "wrong")],
)
def test_shares_may_be_rounded_first(shares, verdict):
    y = ODD[:-4:-1]
    answer = round(float(np.dot(shares, y)), 2)
    ahead = tanabbu.moving_average_forecast(ODD, weights=[3, 2, 1])
    assert mark(ahead, {"forecast": answer})["forecast"].verdict == verdict
    plans = tanabbu.scenarios(y, weights=["3/6", "2/6", "1/6"])
    assert mark(plans, {"expected": answer})["expected"].verdict == verdict
