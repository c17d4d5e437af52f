import hashlib
import json
import random

import numpy as np
import pytest

import tanabbu
from tanabbu.methods import method_names
from tanabbu_course import practice
from tanabbu_grader.marking import mark
from tanabbu_grader.variants import drawing
from tanabbu_grader.variants.drawing import draw

# What version 1 draws. Students' work is marked on these data, so a digest must never be updated.
PINNED = {
    "accuracy": "04cc654f57",
    "annual-mean": "38445ef4a9",
    "annual-std": "a0d241e4b5",
    "brown": "5fc35e2c50",
    "buys-ballot": "11ce286b3d",
    "correlogram": "49dc231e2d",
    "delphi": "f96b2bfb45",
    "double-moving-average": "f63d81d604",
    "holt": "7801940b80",
    "holt-winters": "14ceb6aec3",
    "kruskal-wallis": "429698e1ac",
    "least-squares": "70d1279f62",
    "moving-average": "29169cced6",
    "moving-average-forecast": "75fad6442c",
    "ratio-to-moving-average": "8f490f4cce",
    "ratio-to-trend": "4a693366d1",
    "scenarios": "38f2bed8c7",
    "seasonal-averages": "36b65b912f",
    "semi-average": "1c114fd4f9",
    "ses": "3702ff0519",
    "std-regression": "f7f52cc68f",
    "survey": "15592725ca",
    "transform": "ebd412e9d7",
}


@pytest.mark.parametrize("method", PINNED)
def test_a_seed_gives_what_it_always_gave(method):
    drawn = json.dumps([draw(method, f"pin {seed}").y.tolist() for seed in range(8)])
    assert hashlib.sha256(drawn.encode()).hexdigest()[:10] == PINNED[method]


@pytest.mark.parametrize("method", method_names())
def test_data_are_whole_positive_numbers_that_differ_by_seed(method):
    first, second = (draw(method, seed, asked=()).y for seed in ("a", "b"))
    assert first.tolist() != second.tolist()
    assert (first > 0).all()
    assert (first % 1 == 0).all()


def test_drawing_leaves_and_ignores_the_global_random_state():
    random.seed(1)
    state, before = random.getstate(), draw("holt", "state").y.tolist()
    assert random.getstate() == state
    drawing._drawn.cache_clear()
    random.seed(2)
    assert draw("holt", "state").y.tolist() == before


def test_data_are_redrawn_while_a_named_mistake_would_pass():
    def smoothing_twice_passes(result):
        twice = 0.7 * result.y.iloc[-1] + 0.3 * result.level.iloc[-1]
        return mark(result, {"forecast": round(twice, 2)})["forecast"].credit == 1

    def passes(asked):
        results = (draw("ses", seed, options={"alpha": 0.7}, level=8, asked=asked) for seed in range(60))
        return sum(map(smoothing_twice_passes, results))

    assert passes(asked=()) > 0
    assert passes(asked=["forecast"]) == 0


@pytest.mark.parametrize("method", ["annual-mean", "annual-std", "std-regression"])
def test_the_form_cannot_be_guessed(method):
    forms = [draw(method, seed).conclusion for seed in range(30)]
    assert min(forms.count("additive"), forms.count("multiplicative")) >= 4


def test_options_that_no_data_can_meet_are_refused():
    with pytest.raises(tanabbu.InputError, match="too short"):
        draw("moving-average", 1, options={"window": 30}, length=8)


@pytest.mark.parametrize("method", method_names())
def test_practice_states_marks_and_solves(method):
    exercise = practice(method, seed=1)
    result, asked = exercise._result, exercise._asked
    statement = repr(exercise)
    assert all(name in statement for name in asked)
    assert f"{exercise.data.iloc[-1]:.0f}" in statement
    count = sum(np.isfinite(result.figures[name]).sum() for name in asked)
    assert f"{count} of your {count} figures" in repr(
        exercise.check(**{name: result[name] for name in asked})
    )
    assert "What it means" in repr(exercise.solution())


def test_practice_names_a_mistake_and_keeps_the_value_back():
    exercise = practice("least_squares", seed=4, origin="zero")
    slope, intercept = np.polyfit(np.arange(1, 8), exercise.data, 1)
    said = repr(exercise.check(intercept=round(intercept, 2)))
    assert "another origin" in said
    assert "Not attempted yet: slope" in said
    assert f"{intercept + slope:.1f}"[:-1] not in said.replace(f"{intercept:.2f}", "")


def test_practice_is_fresh_each_time():
    random.seed(0)
    assert len({tuple(practice("ses").data) for _ in range(5)}) == 5
