"""The marker's workers as they were in the first release: how far honest rounding can lead."""

from functools import cache, lru_cache
from math import floor, log10
from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tanabbu.arrays import Array
from tanabbu.result import Result
from tanabbu.series import Observations
from tanabbu.steps import Figure, Pen, Step

_WORKERS = 256
_HABIT_ROWS = 61
_EXACT, _ROUND, _TRUNCATE, _TIDY = range(4)
# Worker 0 is exact. Then come those who treat every step alike, side figures too or not.
_STEADY = (_EXACT, *(_ROUND, _TRUNCATE, _TIDY) * 4)
# The lectures write 67.485 as 67.5: a figure of 10 or more, this near one decimal, may be tidied to it.
_TIDY_FROM, _TIDY_WITHIN = 10, 0.0201


@cache
def _chances(name: str) -> Array:
    """Fixed numbers from 0 to 1, by row and worker. RandomState's stream is frozen across NumPy versions."""
    return np.random.RandomState(crc32(name.encode("utf-8"))).random_sample((_HABIT_ROWS, _WORKERS))


@cache
def _habits(name: str) -> NDArray[np.int_]:
    """How each worker writes each row of a step."""
    by_entry, by_step = _chances(name), _chances(f"{name} as a whole")[:1]
    kinds = (
        np.where(by_step < 0.35, _EXACT, _ROUND),
        np.where(by_step < 0.35, _EXACT, _TRUNCATE),
        np.array([_EXACT, _ROUND, _TRUNCATE])[(by_step * 3).astype(int)],
        np.where(by_entry < 0.5, _ROUND, _TRUNCATE),
        np.array([_EXACT, _ROUND, _TRUNCATE, _TIDY])[(by_entry * 4).astype(int)],
    )
    habits = np.choose(np.arange(_WORKERS) % len(kinds), kinds)
    habits[:, : len(_STEADY)] = _STEADY
    return habits


def _cut(figures: Any, decimals: int, added: Any) -> Any:
    scale = 10.0**decimals
    # The last two terms keep 18.2, which a float holds as 18.19999…, from being cut to 18.19.
    return np.copysign(np.floor(np.abs(figures) * (scale * (1 + 1e-14)) + (added + 1e-7)) / scale, figures)


def _written(figures: Any, habits: NDArray[np.int_], decimals: int, *, tidy: bool) -> Any:
    written = np.where(habits == _EXACT, figures, _cut(figures, decimals, 0.5 * (habits != _TRUNCATE)))
    if not tidy:
        return written
    short = _cut(figures, 1, 0.5)
    near = (np.abs(short - figures) < _TIDY_WITHIN) & (np.abs(figures) >= _TIDY_FROM)
    return np.where(near & (habits == _TIDY), short, written)


class _Workers(Pen):
    """_Workers back each worker's rounded figure, and keeps what each had reached before writing it down."""

    def __init__(self, series: Observations) -> None:
        super().__init__()
        self.reached: dict[str, Array] = {}
        largest = float(np.abs(series.y).max())
        self._amount_decimals = 2 - floor(log10(largest)) if 0 < largest < 1 else 2
        self._asides = self._forks = 0

    def state(self, step: Step, value: ArrayLike) -> None:
        figures = np.atleast_2d(np.asarray(value, dtype=np.float64))
        self.reached[step.name] = np.broadcast_to(figures, (len(figures), _WORKERS))
        self.steps[step.name], self._written[step.name] = step, figures

    def aside(self, value: Figure) -> Figure:
        self._asides += 1
        habits = _habits("aside")[self._asides % _HABIT_ROWS] * (np.arange(_WORKERS) % 2)
        written: Figure = _written(value, habits, self._amount_decimals, tidy=False)
        return written

    def either(self, usual: Figure, other: Figure) -> Figure:
        self._forks += 1
        kind = np.arange(_WORKERS) // 7 % 3
        takes_other = (kind == 1) | ((kind == 2) & (_chances("either")[self._forks % _HABIT_ROWS] < 0.5))
        ways: Any = (other, usual)
        chosen: Any = np.where(takes_other, *ways)
        return chosen  # type: ignore[no-any-return]

    def carry(self, step: Step, figures: Array) -> Array:
        self.reached[step.name] = figures = np.broadcast_to(figures, (len(figures), _WORKERS))
        return self.go_on_with(step, 0, figures)

    def column(self, step: Step, rows: int) -> Any:
        self.reached[step.name] = np.full((rows, _WORKERS), np.nan)
        return super().column(step, rows)

    def carry_entry(self, step: Step, row: int, figure: Any) -> Any:
        reached = self.reached[step.name]
        reached[row] = figure
        return self.go_on_with(step, row, reached[row : row + 1])[0]

    def go_on_with(self, step: Step, first: int, figures: Array) -> Array:
        """What the workers write for the rows from `first` on."""
        if step.unit == "estimate":
            return figures
        habits = _habits(step.name)[np.arange(first, first + len(figures)) % _HABIT_ROWS]
        decimals = self._amount_decimals if step.unit == "amount" else 2
        written: Array = _written(
            figures, habits, decimals, tidy=step.unit != "ratio" and step.over == "time"
        )
        return written


@lru_cache(maxsize=64)
def rounding_ranges(result: Result) -> dict[str, tuple[Array, Array]]:
    """For each step, the lowest and highest figure of each row that a worker reached."""
    workers = _Workers(result.series)
    with np.errstate(all="ignore"):
        result.method.work(workers, result.series, **result.options)
    return {
        name: (np.fmin.reduce(figures, 1), np.fmax.reduce(figures, 1))
        for name, figures in workers.reached.items()
    }
