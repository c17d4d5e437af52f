"""Workers who go on from the student's own figures, so that an error costs once."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from tanabbu.arrays import Array
from tanabbu.method import Rewrite
from tanabbu.result import Result
from tanabbu.series import Observations
from tanabbu.steps import Step
from tanabbu_grader.marking.hands import Hands, chances, chances_at, working_decimals
from tanabbu_grader.marking.tolerance import WrittenFigures

# A misplaced decimal point is a slip of a real attempt; a figure further off than that is not.
_FARTHEST_FACTOR = 12


@dataclass(frozen=True)
class Work:
    """A student's figures for one step, and which of them are worth going on from."""

    written: WrittenFigures
    genuine: NDArray[np.bool_]

    def trusted(self) -> "Work":
        return replace(self, genuine=np.isfinite(self.written.figures))


def _all_alike(figures: Array) -> bool:
    known = figures[np.isfinite(figures)]
    return len(known) > 1 and bool(np.ptp(known) <= 1e-9 * np.abs(known).max())


def is_filler(figures: Array, right: Array) -> bool:
    """One figure repeated where the right ones differ."""
    both = np.isfinite(figures) & np.isfinite(right)
    return _all_alike(figures[both]) and not _all_alike(right[both])


def _plausible(result: Result, name: str, figures: Array) -> NDArray[np.bool_]:
    right = result.figures[name]
    if is_filler(figures, right) or np.isnan(right).all():
        return np.zeros(len(figures), dtype=bool)
    right = np.where(np.isfinite(right), right, np.nanmean(right))
    swing = {"ratio": 0.5, "percent": 50}.get(result.steps[name].unit, float(np.ptp(result.series.y)))
    size, usual = np.abs(figures), np.abs(right)
    same_order = (size <= usual * _FARTHEST_FACTOR) & (size * _FARTHEST_FACTOR >= usual)
    return np.asarray((figures != 0) & (same_order | (np.abs(figures - right) <= swing)))


def gather(result: Result, figures: Mapping[str, Array]) -> dict[str, Work]:
    """Zeros, fillers and figures out of all proportion are not gone on from: they would earn for nothing."""
    if not figures:
        return {}
    given, right = (np.concatenate([each[name] for name in figures]) for each in (figures, result.figures))
    all_filler = is_filler(given, right)
    works = {}
    for name, own in figures.items():
        written = WrittenFigures.of(result, name, own)
        works[name] = Work(written, written.right | (_plausible(result, name, own) & (not all_filler)))
    return works


class OwnHands(Hands):
    """Notes which of the student's figures follow from the earlier ones, and then goes on from them."""

    def __init__(
        self, series: Observations, works: Mapping[str, Work], rewrites: Mapping[str, Rewrite] | None = None
    ) -> None:
        super().__init__(series, rewrites)
        self._works = works

    def follows(self, name: str) -> NDArray[np.bool_]:
        written = self._works[name].written
        if len(self.reached.get(name, ())) != len(written.figures):
            return np.zeros(len(written.figures), dtype=bool)
        return written.matches(self.reached[name])

    def go_on_with(self, step: Step, first: int, figures: Array) -> Array:
        rounded = super().go_on_with(step, first, figures)
        work = self._works.get(step.name)
        if work is None or len(work.genuine) != len(self.reached[step.name]):
            return rounded
        rows = slice(first, first + len(figures))
        own, follows = work.written.figures[rows, None], work.written.matches(figures, first)[:, None]
        # Some copy their figure from the page, and some still have all its decimals in the calculator.
        copies = chances(f"{step.name} copied")[0] < 0.5
        copies[0] = True
        unit = 10.0 ** -working_decimals(self._series, step)
        unwritten = np.sign(own) * unit * (1.5 * chances_at(f"{step.name} unwritten", first, len(own)) - 0.5)
        kept = np.where(follows, rounded, own + unwritten * (np.abs(own - np.round(own, 6)) < 1e-12))
        return np.where(follows | work.genuine[rows, None], np.where(copies, own, kept), rounded)
