"""What makes a series unfit for an exercise: a known mistake would pass as right, or a verdict is close."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from tanabbu.result import Result
from tanabbu_grader.variants.version1.known_mistakes import mistaken_figures
from tanabbu_grader.variants.version1.series import Recipe
from tanabbu_grader.variants.version1.workers import rounding_ranges

ATTEMPTS = 60
_PROBES = 8
# A mistake that shows on fewer probes than this is a matter of rounding on any data of the kind.
_PROBES_SHOWING = 3
# Clear of the rounding range by more than a last decimal; odd, so that no figure falls on the edge.
_CLEAR_BY = {"ratio": 0.01173, "amount": 0.06173, "percent": 0.06173, "estimate": 0.06173}
# Each test's verdict, from the first figure of its steps and its options.
_VERDICTS: dict[str, Callable[[Mapping[str, float], Mapping[str, Any]], object]] = {
    "accuracy": lambda first, options: first["theil_u"] < 1,
    "delphi": lambda first, options: first["spread"] <= options["threshold"] + 1e-12,
    "kruskal-wallis": lambda first, options: first["statistic"] > first["critical"],
    "std-regression": lambda first, options: (first["slope"] < 0.05, first["slope"] > 0.1),
    **dict.fromkeys(
        ("annual-mean", "annual-std"), lambda first, options: first["variation"] <= options["threshold"]
    ),
    **dict.fromkeys(
        ("box-jenkins", "correlogram", "sarima"),
        lambda first, options: first["ljung_box"] > first["critical"],
    ),
}


def _hidden(result: Result, asked: Sequence[str], only: int | None = None) -> dict[tuple[int, str], bool]:
    """The (mistake, step) pairs that would pass as right, and whether the figures differ at all."""
    hidden = {}
    for place, wrong in mistaken_figures(result, only) if asked else ():
        for name in asked:
            if len(wrong.get(name, ())) != len(result.figures[name]):
                continue
            apart = np.abs(wrong[name] - result.figures[name])
            if not (apart > 1e-7).any():
                hidden[place, name] = False
                continue
            low, high = rounding_ranges(result)[name]
            if not (apart > 2 * (high - low) + _CLEAR_BY[result.steps[name].unit]).any():
                hidden[place, name] = True
    return hidden


@lru_cache(maxsize=256)
def _idle(recipe: Recipe) -> frozenset[tuple[int, str]]:
    """Pairs where the mistake has no bearing on the step, whatever the data."""
    probe = next(recipe.draws("probe", ATTEMPTS, untidy=True))
    return frozenset(pair for pair, differs in _hidden(probe, recipe.asked).items() if not differs)


@lru_cache(maxsize=32)
def _probes(recipe: Recipe) -> tuple[Result, ...]:
    return tuple(recipe.draws("probes", _PROBES))


@lru_cache(maxsize=1024)
def _can_show(recipe: Recipe, place: int, name: str) -> bool:
    return sum(not _hidden(probe, [name], place) for probe in _probes(recipe)) >= _PROBES_SHOWING


def _verdict_is_close(result: Result) -> bool:
    """Whether honest rounding could change what a test decides."""
    if (verdict := _VERDICTS.get(result.method.name)) is None:
        return False
    ends = ({name: pair[end] for name, pair in rounding_ranges(result).items()} for end in (0, 1))
    firsts = ({name: rows[0] for name, rows in each.items() if len(rows)} for each in (result.figures, *ends))
    return len({verdict(first, result.options) for first in firsts}) > 1


def flaws(recipe: Recipe, result: Result) -> int:
    """How many things are wrong with `result` as an exercise of this recipe."""
    for name in recipe.asked:
        result[name]
    passing = sum(_can_show(recipe, *pair) for pair in _hidden(result, recipe.asked).keys() - _idle(recipe))
    return passing + (bool(recipe.asked) and _verdict_is_close(result))
