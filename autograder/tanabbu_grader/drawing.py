"""Fresh data for an exercise: like a real firm's, easy on a calculator, and the same for a seed everywhere.

Only `random.Random.random` is used, whose stream Python keeps, with plain arithmetic. What a seed gives
is stored in students' work, so a test pins it: a change to it must come under a new VERSION.
"""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from tanabbu.errors import InputError
from tanabbu.lookup import find_method, solve
from tanabbu.method import Options, Shape
from tanabbu.result import Result
from tanabbu.timeline import dated
from tanabbu_grader.marking.hands import honest_ranges
from tanabbu_grader.marking.mistakes import wrong_figures, wrong_ways

VERSION = 1
_ATTEMPTS = 60
_PROBES = 8
# A mistake that shows on fewer probes than this is a matter of rounding on any data of the kind.
_PROBES_SHOWING = 3
# Clear of the rounding range by more than a last decimal; odd, so that no figure falls on the edge.
_CLEAR_BY = {"ratio": 0.01173, "amount": 0.06173, "percent": 0.06173, "estimate": 0.06173}
_LAST_YEAR = 2024
_SEASONAL = ("additive", "multiplicative", "either-form")


def _between(rng: random.Random, low: float, high: float) -> float:
    return low + (high - low) * rng.random()


def _pick(rng: random.Random, choices: Sequence[Any]) -> Any:
    return choices[int(rng.random() * len(choices))]


def _seasons(rng: random.Random, period: int) -> list[float]:
    """Effects from -1 to 1: a peak somewhere in the year and a trough opposite, each a little uneven."""
    peak = int(rng.random() * period)
    apart = [min((season - peak) % period, (peak - season) % period) for season in range(period)]
    return [1 - 2 * distance / (period // 2) + _between(rng, -0.35, 0.35) for distance in apart]


def _values(rng: random.Random, shape: Shape, length: int, period: int, level: float | None) -> list[float]:
    size = _between(rng, 0.8, 1.25) * level if level else _between(rng, 40, 240)
    if shape == "counts":
        shares = [_between(rng, 1, 4) for _ in range(length)]
        people = 50 * int(_between(rng, 4, 20))
        counts = [int(people * share / sum(shares)) for share in shares[1:]]
        return [people - sum(counts), *counts]
    if shape == "estimates":
        spread = _between(rng, 0.08, 0.4)
        return [int(size * (1 + _between(rng, -spread, spread))) for _ in range(length)]
    if shape == "either-way":
        rising = _values(rng, "trend", length, period, level)
        return rising[::-1] if rng.random() < 0.35 else rising
    growth = _between(rng, *{"level": (0, 0), "additive": (0.2, 0.5)}.get(shape, (0.5, 1.1)))
    multiplies = _pick(rng, [False, True]) if shape == "either-form" else shape == "multiplicative"
    noise = {"level": 0.14, "trend": 0.06}.get(shape, 0.035)
    swing = _between(rng, 0.15, 0.3) if shape in _SEASONAL else 0.0
    effects = _seasons(rng, period) if swing else [0.0]
    values: list[float] = []
    for t in range(length):
        along = t / max(length - 1, 1)
        trend = 1 + growth * along
        season = swing * effects[t % len(effects)] * (trend if multiplies else 1)
        if multiplies and shape == "either-form":
            # Over so few years, a test of form sees the season widen only if it outgrows the trend.
            season *= 0.4 + along
        values.append(max(int(size * (trend + season + _between(rng, -noise, noise)) + 0.5), 1))
    return values


def _first_period(length: int, period: int) -> str:
    year = _LAST_YEAR + 1 - -(-length // max(period, 1))
    return {0: str(year), 4: f"{year}Q1", 12: f"{year}-01"}.get(period, "1")


@dataclass(frozen=True)
class _Recipe:
    method: str
    options: tuple[tuple[str, Any], ...]
    length: int
    shape: Shape
    asked: tuple[str, ...]
    level: float | None
    first: str | None

    def draws(self, seed: str, count: int, *, untidy: bool = False) -> Iterator[Result]:
        """Results on one draw after another; `untidy` adds decimals, so that nothing is equal by chance."""
        rng, options = random.Random(seed), dict(self.options)
        seasonal = self.shape in _SEASONAL
        period = options.get("period") or (4 if seasonal else 0)
        method = find_method(self.method)
        # Experts, scenarios and answers are counted, not dated.
        first = self.first or ("1" if "qualitative" in method.lesson else _first_period(self.length, period))
        refused = None
        for _ in range(count):
            values = _values(rng, self.shape, self.length, period, self.level)
            if untidy and self.shape != "counts":
                values = [value + rng.random() for value in values]
            drawn = {}
            if method.drill.companion:
                drawn[method.drill.companion] = [int(value * _between(rng, 0.88, 1.12)) for value in values]
            try:
                result = solve(self.method, dated(values, first), **(drawn | options))
            except InputError as error:
                refused = error
                continue
            refused, count = None, 0
            yield result
        if refused and count:
            raise refused


def _hidden(result: Result, asked: Sequence[str], only: int | None = None) -> dict[tuple[int, str], bool]:
    """The (wrong way, step) pairs that would pass as right, and whether the figures differ at all."""
    hidden = {}
    for place, way in enumerate(wrong_ways(result)):
        if only not in (None, place):
            continue
        wrong = wrong_figures(result, way)
        for name in asked:
            if len(wrong.get(name, ())) != len(result.figures[name]):
                continue
            apart = np.abs(wrong[name] - result.figures[name])
            if not (apart > 1e-7).any():
                hidden[place, name] = False
                continue
            low, high = honest_ranges(result)[name]
            if not (apart > 2 * (high - low) + _CLEAR_BY[result.steps[name].unit]).any():
                hidden[place, name] = True
    return hidden


@lru_cache(maxsize=256)
def _idle(recipe: _Recipe) -> frozenset[tuple[int, str]]:
    """Pairs where the mistake has no bearing on the step, whatever the data."""
    probe = next(recipe.draws("probe", _ATTEMPTS, untidy=True))
    return frozenset(pair for pair, differs in _hidden(probe, recipe.asked).items() if not differs)


@lru_cache(maxsize=1024)
def _can_show(recipe: _Recipe, place: int, name: str) -> bool:
    showing = sum(not _hidden(probe, [name], place) for probe in _probes(recipe))
    return showing >= _PROBES_SHOWING


@lru_cache(maxsize=32)
def _probes(recipe: _Recipe) -> tuple[Result, ...]:
    return tuple(recipe.draws("probes", _PROBES))


def _verdict_is_close(result: Result) -> bool:
    """Whether honest rounding could change what a test decides."""
    if result.method.conclude is None:
        return False
    ends = ({name: pair[end] for name, pair in honest_ranges(result).items()} for end in (0, 1))
    return any(result.method.conclude(figures, result.options) != result.conclusion for figures in ends)


@lru_cache(maxsize=512)
def _drawn(recipe: _Recipe, seed: str) -> Result:
    best: tuple[int, Result] | None = None
    for result in recipe.draws(seed, _ATTEMPTS):
        for name in recipe.asked:
            result[name]
        passing = sum(
            _can_show(recipe, *pair) for pair in _hidden(result, recipe.asked).keys() - _idle(recipe)
        )
        passing += bool(recipe.asked) and _verdict_is_close(result)
        if not passing:
            return result
        if best is None or passing < best[0]:
            best = (passing, result)
    assert best is not None
    return best[1]


def draw(
    method: str,
    seed: str | int,
    *,
    options: Options | None = None,
    length: int | None = None,
    shape: Shape | None = None,
    asked: Sequence[str] | None = None,
    level: float | None = None,
    first: str | int | None = None,
) -> Result:
    """The method worked on data drawn for `seed`, drawn again while a named mistake would pass as right.

    What is left out comes from the method's drill. `level` is the rough size of the first values, and
    `first` their period, such as "2021Q1".
    """
    drill = find_method(method).drill
    if options is None:
        options = _pick(random.Random(f"options {method} {seed}"), drill.options)
    frozen = {
        name.replace("-", "_"): tuple(value) if isinstance(value, list) else value
        for name, value in options.items()
    }
    if shape is None and drill.shape in ("additive", "multiplicative"):
        shape = options.get("model")
    recipe = _Recipe(
        method,
        tuple(sorted(frozen.items())),
        length or drill.length,
        shape or drill.shape,
        tuple(drill.asked if asked is None else asked),
        level,
        None if first is None else str(first),
    )
    return _drawn(recipe, f"{VERSION} {method} {seed}")
