import random

import numpy as np
import pytest

import tanabbu
from tanabbu.methods import method_names
from tanabbu_course import practice
from tanabbu_grader import drawing
from tanabbu_grader.drawing import draw
from tanabbu_grader.marking import mark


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
