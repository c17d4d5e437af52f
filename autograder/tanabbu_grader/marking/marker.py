"""Marks each step against the truth, then against the student's own earlier figures, and keeps the better."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tanabbu.arrays import Array
from tanabbu.method import Rewrite
from tanabbu.result import Result
from tanabbu_grader.marking import mistakes
from tanabbu_grader.marking.answers import Reading, read_step
from tanabbu_grader.marking.marks import Entry, Mark, Verdict
from tanabbu_grader.marking.own_work import OwnHands, Work, gather, is_filler
from tanabbu_grader.marking.tolerance import WrittenFigures


def _by_route_taken(written: WrittenFigures, reached: Array) -> Array:
    """The first worker's figures, except where the student went on by another worker's formula."""
    if len(reached) != len(written.figures):
        return reached[:, 0]
    gaps = np.nan_to_num(np.abs(reached - written.figures[:, None]), nan=np.inf)
    nearest = reached[np.arange(len(reached)), gaps.argmin(axis=1)]
    elsewhere = written.matches(reached) & (gaps[:, 0] > written.widest_gap)
    return np.where(elsewhere, nearest, reached[:, 0])


def _nearest(reading: Reading, right: Array) -> Array:
    """One figure for each row. "1,250" is 1250 to some and 1.25 to others: the student gets the better."""
    figures = np.full(len(right), np.nan)
    for row, values in reading.entries.items():
        figures[row] = min(values, key=lambda value: abs(value - right[row]), default=np.nan)
    return figures


class _Script:
    """One student's answers to one exercise."""

    def __init__(self, result: Result, given: Mapping[str, Any]) -> None:
        read = {name: read_step(result, name, value) for name, value in given.items()}
        self.result = result
        self.answers = {name: read[name] for name in result.steps if name in read and not read[name].blank}
        self.figures = {name: _nearest(each, result.figures[name]) for name, each in self.answers.items()}
        self.works: dict[str, Work] = gather(result, self.figures)
        self.credited = {name: work.written.right & ~self._zeros(name) for name, work in self.works.items()}
        self.from_own: dict[str, Array] = dict(result.figures)
        self.named: dict[str, str | None] = {}
        self.hands: OwnHands | None = None
        if self.wrong_rows():
            self._follow(OwnHands(result.series, self.works))
        if self.wrong_rows():
            self._name_mistakes()

    def _zeros(self, name: str) -> np.bool_:
        """A column of zeros earns nothing, not even where the right figure happens to be 0."""
        figures = self.figures[name]
        return np.bool_(not np.nansum(np.abs(figures)) and is_filler(figures, self.result.figures[name]))

    def wrong_rows(self) -> dict[str, NDArray[np.bool_]]:
        rows = {name: np.isfinite(figures) & ~self.credited[name] for name, figures in self.figures.items()}
        return {name: wrong for name, wrong in rows.items() if wrong.any()}

    def _follow(self, hands: OwnHands) -> None:
        reached = hands.run(self.result)
        self.hands = hands
        for name in self.works.keys() - self.named.keys():
            self.credited[name] |= hands.follows(name) & ~self._zeros(name)
            self.from_own[name] = _by_route_taken(self.works[name].written, reached[name])

    def _name_mistakes(self) -> None:
        assert self.hands is not None
        found = mistakes.by_method(self.result, self.works, self.wrong_rows(), self.hands)
        rewrites: dict[str, Rewrite] = {}
        for name in self.answers:
            rows = self.wrong_rows().get(name)
            if rows is None:
                continue
            work = self.works[name]
            self.named[name] = (
                found[name].id
                if name in found
                else mistakes.by_slip(self.result, name, work.written.figures, rows, self.hands.reached[name])
            )
            rewrite = found[name].rewrites.get(name) if name in found else None
            # A named mistake is a real attempt however far off it lands, so later steps may follow from it.
            if self.named[name] and (rewrite or not work.genuine[rows].all()):
                self.works[name] = work.trusted()
                rewrites |= {name: rewrite} if rewrite else {}
                if self.wrong_rows().keys() - self.named.keys():
                    self._follow(OwnHands(self.result.series, self.works, rewrites))

    def _follows_an_error(self, name: str) -> bool:
        """Whether a step before this one is wrong, or one that it needs: recursions need later ones too."""
        order = list(self.result.steps)
        upstream, waiting = set(order[: order.index(name)]), [name]
        while waiting and not upstream & self.named.keys():
            needed = set(self.result.needs(waiting.pop())) - upstream
            upstream |= needed
            waiting += needed
        return bool(upstream & self.named.keys())

    def mark(self, name: str) -> Mark:
        answer, right = self.answers[name], self.works[name].written.right
        # With no error before it, a figure that follows from the student's own differs by rounding.
        carried: Verdict = "follow-through" if self.named and self._follows_an_error(name) else "correct"
        entries = tuple(
            Entry(
                row,
                float(self.figures[name][row]),
                "wrong" if not self.credited[name][row] else "correct" if right[row] else carried,
                float(self.from_own[name][row]),
            )
            for row in sorted(answer.entries)
        )
        return Mark(entries, self.named.get(name), answer.fault)


def mark(result: Result, answers: Mapping[str, Any]) -> dict[str, Mark]:
    """Mark the steps that were attempted, in the method's order. None is not attempted, also in a list."""
    script = _Script(result, answers)
    return {name: script.mark(name) for name in script.answers}


def own_figures(result: Result, answers: Mapping[str, Any]) -> dict[str, Array]:
    """Every step as it comes out of the student's answers; nonsense among them is passed over."""
    hands = OwnHands(result.series, _Script(result, answers).works)
    hands.run(result)
    return {name: hands[name][:, 0] for name in hands.steps}
