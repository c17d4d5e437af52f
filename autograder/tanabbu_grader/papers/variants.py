"""One exercise as a variant has it: fresh data as hard as every other variant's, and shuffled options."""

import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import median_low
from typing import Any

import numpy as np

from tanabbu.result import Result
from tanabbu_grader.assignments.choices import right_options
from tanabbu_grader.assignments.model import Ask, Choice, Exercise, Figures, Part, Working, Written
from tanabbu_grader.assignments.own_data import drawn_result, observed
from tanabbu_grader.assignments.results import draw_of, rows_of, sample_result, solved
from tanabbu_grader.marking.hands import honest_ranges
from tanabbu_grader.papers.ranges import verdicts

_ATTEMPTS = 80
_PROBES = 12
# A mistake that fewer probes than this can tell from rounding is not worth drawing again for.
_PROBES_SHOWING = 2
_DIGITS_WITHIN = 0.1
# Drawn figures are whole, so smaller ones would leave little of a trend or a season.
_LOWEST_LEVEL = 12


@dataclass(frozen=True)
class Dealt:
    """An exercise with the data of one paper; `own` is its own method worked on them."""

    exercise: Exercise
    own: Result | None = None

    def result(self, working: Working) -> Result:
        assert self.own and self.exercise.data
        if working == self.exercise.working:
            return self.own
        return solved(working, tuple(observed(self.own)), self.exercise.data.start)

    def asks(self) -> Iterator[tuple[Figures, Result, Ask]]:
        for part in self.exercise.parts:
            if isinstance(part, Figures):
                yield from ((part, self.result(part.working), ask) for ask in part.asks)

    def right(self, part: Choice) -> set[int]:
        return right_options(part, self.result(part.decision.working) if part.decision else None)

    @cached_property
    def caught(self) -> dict[tuple[str, str, int, str], bool]:
        """By part, step and wrong way: whether a mistake that changes the answer is sure to lose marks."""
        return {
            (part.id, ask.step, mistake.way, mistake.id): refused
            for part, result, ask in self.asks()
            for mistake, refused in verdicts(result, ask.step, rows_of(result, ask))
        }

    @property
    def uncaught(self) -> list[tuple[str, str]]:
        """The method and id of each mistake that can pass for rounding in the whole exercise."""
        methods = {part.id: part.working.method for part, _, _ in self.asks()}
        ways = {key: (methods[key[0]], *key[2:]) for key in self.caught}
        losing = {ways[key] for key, refused in self.caught.items() if refused}
        return sorted({(way[0], way[2]) for way in ways.values() if way not in losing})

    def close_calls(self) -> int:
        """Choices with two right options, or whose right option rounding could change."""
        count = 0
        for part in self.exercise.parts:
            if isinstance(part, Choice) and part.decision:
                result = self.result(part.decision.working)
                ends = [{name: pair[end] for name, pair in honest_ranges(result).items()} for end in (0, 1)]
                count += len(self.right(part).union(*(right_options(part, result, end) for end in ends))) > 1
        return count

    def digits(self) -> int:
        """How many keys it takes to type the data into a calculator."""
        assert self.own
        return sum(len(str(int(figure))) for figure in observed(self.own))

    def signs(self) -> tuple[bool, ...]:
        """Which coefficients and forecasts are negative, except those that a choice asks about."""
        decisions = [part.decision for part in self.exercise.parts if isinstance(part, Choice)]
        free = {decision.ask.step for decision in decisions if decision and decision.ask}
        return tuple(
            bool((result.figures[ask.step][list(rows_of(result, ask))] < 0).any())
            for _, result, ask in self.asks()
            if result.steps[ask.step].over in (None, "future", "past") and ask.step not in free
        )


def keeps_its_data(exercise: Exercise) -> bool:
    """Whether its statement or its key is written for its fixed data, so that others would make it wrong."""
    if exercise.data is None or exercise.drawn:
        return False
    workings = [exercise.working, *(part.working for part in exercise.parts if isinstance(part, Figures))]
    results = (sample_result(exercise, working) for working in workings)
    return any(result.method.drill.companion in result.options for result in results) or any(
        isinstance(part, Written)
        or (isinstance(part, Choice) and not part.decision)
        or (isinstance(part, Figures) and bool(part.given))
        for part in exercise.parts
    )


def _shuffled(part: Part, seed: str) -> Part:
    # Where the largest or smallest row decides, an option's place is its row.
    if not isinstance(part, Choice) or (part.decision and part.decision.rule != "conclusion"):
        return part
    # Python keeps the stream of random() from version to version, and not that of shuffle().
    rng = random.Random(f"{seed}/{part.id}")
    return replace(part, options=tuple(sorted(part.options, key=lambda _: rng.random())))


class Dealer:
    """Deals an exercise. Probes, which do not depend on the seed, set what every variant must be like."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._original = Dealt(exercise, sample_result(exercise) if exercise.data else None)
        self.redraws = exercise.data is not None and not keeps_its_data(exercise)

    def as_set(self, seed: str) -> Dealt:
        return self._fresh(self.exercise, seed) if self.exercise.drawn else self._original

    def variant(self, seed: str) -> Dealt:
        shuffled = replace(self.exercise, parts=tuple(_shuffled(part, seed) for part in self.exercise.parts))
        return self._fresh(shuffled, seed) if self.redraws else Dealt(shuffled, self._original.own)

    @cached_property
    def _recipe(self) -> dict[str, Any]:
        assert self._original.own
        recipe, series = draw_of(self.exercise), self._original.own.series
        if not self.exercise.drawn:
            y, third = np.abs(series.y[:, 0]), max(series.n // 3, 1)
            recipe["level"] = max(round(float(min(y[:third].mean(), y[-third:].mean()))), _LOWEST_LEVEL)
            if series.seasonal:
                recipe["options"]["period"] = series.period
        return recipe

    def _draws(self, exercise: Exercise, seed: str, count: int) -> Iterator[Dealt]:
        return (Dealt(exercise, drawn_result(self._recipe, f"{seed}/{attempt}")) for attempt in range(count))

    @cached_property
    def _probes(self) -> list[Dealt]:
        return list(self._draws(self.exercise, "probe", _PROBES))

    @cached_property
    def _standard(self) -> tuple[tuple[bool, ...], int]:
        """The signs of the original if the drawing gives them, else the usual ones; the usual digits."""
        seen, original = Counter(probe.signs() for probe in self._probes), self._original.signs()
        signs = original if seen[original] > 1 and not self.exercise.drawn else seen.most_common(1)[0][0]
        return signs, median_low(probe.digits() for probe in self._probes)

    @cached_property
    def _catchable(self) -> set[tuple[str, str, int, str]]:
        showing = Counter(key for probe in self._probes for key, refused in probe.caught.items() if refused)
        return {key for key, count in showing.items() if count >= _PROBES_SHOWING}

    def _is_unlike(self, dealt: Dealt) -> bool:
        signs, digits = self._standard
        return abs(dealt.digits() - digits) > _DIGITS_WITHIN * digits or dealt.signs() != signs

    def _doubts(self, dealt: Dealt) -> tuple[int, int]:
        return dealt.close_calls(), sum(not dealt.caught.get(key, True) for key in self._catchable)

    def _fresh(self, exercise: Exercise, seed: str) -> Dealt:
        tried = []
        for dealt in self._draws(exercise, f"{seed}/{exercise.id}", _ATTEMPTS):
            if not self._is_unlike(dealt) and not any(self._doubts(dealt)):
                return dealt
            tried.append(dealt)
        return min(tried, key=lambda dealt: (self._is_unlike(dealt), self._doubts(dealt)))
