"""Smoothing constants: checking them, fitting those left out, and showing them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import Any

from tanabbu import options
from tanabbu.errors import refusal
from tanabbu.fitting import fit_constants
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Mistake
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step

_LETTERS = {"alpha": "α", "beta": "β", "gamma": "γ"}


def settle(
    series: Observations,
    forecasts: Callable[..., Sequence[Any]],
    first: int,
    given: dict[str, float | None],
    at_least: int,
    highest: float = 1.0,
) -> tuple[dict[str, float], list[Remark]]:
    """Choose the smoothing constants: those given, and the others fitted, with a note that says so.

    Fitting takes `at_least` observations.
    """
    checked = {
        name: None if value is None else options.fraction(name, value) for name, value in given.items()
    }
    free = [name for name, value in checked.items() if value is None]
    if free and series.n < at_least:
        raise refusal("input.too_short_to_fit", names=", ".join(free), needed=at_least, found=series.n)
    note = Remark("notes.fitted", {"names": ", ".join(_LETTERS[name] for name in free)})
    return fit_constants(series.y[first:, 0], forecasts, checked, highest), [note] if free else []


def state_constants(pen: Pen, **constants: float) -> None:
    for name, value in constants.items():
        pen.state(Step(name, f"\\{name}", unit="ratio"), value)


def blend(constant: str, new: str, old: str) -> str:
    """The working of `constant × new + (1 − constant) × old`."""
    return rf"<{constant}> \times {new} + (1 - <{constant}>) \times {old}"


def constant_mistakes(result: BaseResult) -> Iterator[Mistake]:
    constants = {name: result.options[name] for name in _LETTERS if name in result.options}
    flipped = {name: 1 - value for name, value in constants.items()}
    yield Mistake("alpha-swapped", {"alpha": flipped["alpha"]})
    if len(constants) > 1:
        yield Mistake("alpha-swapped", flipped)
    for one, other in combinations(constants, 2):
        yield Mistake("constants-swapped", {one: constants[other], other: constants[one]})


def slope_step(first: int, first_working: str = "") -> Step:
    """Holt's slope, in a recursion that starts on row `first`."""
    later = blend("beta", "(<level> - <level[i-1]>)", "<slope[i-1]>")
    return Step(
        "slope",
        "b_t",
        r"\beta (a_t - a_{t-1}) + (1 - \beta) b_{t-1}",
        lambda row: later if row > first else first_working,
        "time",
        free_start=True,
    )
