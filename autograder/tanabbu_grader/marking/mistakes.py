"""Names a wrong answer by the wrong method that gives it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tanabbu.arrays import Array, shifted
from tanabbu.method import Mistake
from tanabbu.result import Result
from tanabbu.series import Observations
from tanabbu.steps import Step
from tanabbu_grader.marking.hands import Hands
from tanabbu_grader.marking.own_work import OwnHands, Work
from tanabbu_grader.marking.slips import digits_swapped
from tanabbu_grader.marking.tolerance import WrittenFigures

# A student with a wrong method may slip as well, so most entries must fit it, not all.
_MOST = 0.6
# A figure is a wrong method's with a small slip on top if it is this near to it, as a share of its size
# and of its distance from the right figure.
_NEARLY_SIZE, _NEARLY_DISTANCE = 0.002, 0.025


class WrongWay(NamedTuple):
    mistake: Mistake
    series: Observations


def wrong_ways(result: Result) -> Iterator[WrongWay]:
    """The method's own mistakes, and reading a year-by-season table down in place of across."""
    series = result.series
    for mistake in result.method.mistakes(result):
        yield WrongWay(mistake, series)
    if series.seasonal and series.n == series.year_count * series.period:
        for rows in dict.fromkeys((series.year_count, series.period)):
            yield WrongWay(
                Mistake("table-misread"), replace(series, y=series.y.reshape(rows, -1).T.reshape(-1, 1))
            )


def wrong_figures(result: Result, way: WrongWay) -> dict[str, Array]:
    """What each worker reaches at each step by the wrong way. The first worker rounds nothing."""
    return Hands(way.series, way.mistake.rewrites).run(result, **way.mistake.options)


def by_method(
    result: Result, works: Mapping[str, Work], wrong: Mapping[str, NDArray[np.bool_]], usual: OwnHands
) -> dict[str, Mistake]:
    """For each wrong step, the mistake that gives it; of several, the one that explains most."""
    best: dict[str, tuple[tuple[int, float], Mistake]] = {}
    explained_already = np.cumsum([usual.follows(name).sum() for name in works])
    for mistake, series in wrong_ways(result):
        hands = OwnHands(series, works, {**usual.rewrites, **mistake.rewrites}, usual.whole)
        reached = hands.run(result, **mistake.options)
        fits = {name: hands.follows(name) for name in works}
        for name, rows in wrong.items():
            if len(reached.get(name, ())) == len(rows):
                value, figures = reached[name][:, 0], works[name].written.figures
                distances = np.abs(usual.reached[name][:, 0] - value)
                near = np.minimum(_NEARLY_SIZE * np.abs(value), _NEARLY_DISTANCE * distances)
                fits[name] |= np.abs(figures - value) < near
        explained = np.cumsum([rows.sum() for rows in fits.values()])
        # A mistake that the student's earlier right answers rule out gains nothing up to this step.
        gains = dict(zip(works, explained > explained_already, strict=True))
        for name, rows in wrong.items():
            if not gains[name]:
                continue
            figures = works[name].written.figures
            if fits[name][rows].mean() < _MOST or fits[name][np.isfinite(figures)].mean() < _MOST:
                continue
            distance = float(np.abs(reached[name][:, 0] - figures)[fits[name]].mean())
            score = (int(explained[-1]), -round(distance, 6))
            if name not in best or score > best[name][0]:
                best[name] = (score, mistake)
    return {name: mistake for name, (_, mistake) in best.items()}


def _slips(step: Step, figures: Array) -> Iterator[tuple[str, Array]]:
    """Slips of the pen, which need no method: each with the figures as they were before it."""
    yield "lost-sign", -figures
    if step.unit == "percent":
        yield "ratio-for-percent", figures * 100
    swaps = [digits_swapped(figure) if np.isfinite(figure) else [] for figure in figures]
    for place in range(max(map(len, swaps), default=0)):
        yield "digits-swapped", np.array([row[place] if place < len(row) else np.nan for row in swaps])


def by_slip(result: Result, name: str, figures: Array, rows: NDArray[np.bool_], reached: Array) -> str | None:
    """The slip that all the wrong `rows` show; `reached` is what the student's earlier figures lead to."""
    step = result.steps[name]

    def fits(candidate: Array) -> NDArray[np.bool_]:
        written = WrittenFigures.of(result, name, candidate)
        return np.asarray(written.right | written.matches(reached))

    if step.over and rows.sum() > 2:
        for places in (1, -1):
            moved = shifted(figures, places)
            if fits(moved)[np.isfinite(moved) & np.isfinite(result.figures[name])].mean() > 0.8:
                return "one-period-off"
    mended: dict[str, NDArray[np.bool_]] = {}
    for slip, candidate in _slips(step, np.where(rows, figures, np.nan)):
        mended[slip] = mended.get(slip, ~rows) | fits(candidate)
    if step.unit == "percent":
        # A ratio written with two decimals is a whole percent.
        mended["ratio-for-percent"] |= np.abs(figures - result.figures[name] / 100) < 0.01
    return next((slip for slip, covered in mended.items() if covered.all()), None)
