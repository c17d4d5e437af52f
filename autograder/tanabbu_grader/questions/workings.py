"""A question's method worked on given data: the rows that are asked, their figures, the right options."""

import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from tanabbu.arrays import Array
from tanabbu.document import Number
from tanabbu.lookup import solve
from tanabbu.result import Result
from tanabbu.timeline import dated
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.questions.model import Ask, Choice, Function, Working


@lru_cache(maxsize=256)
def _solved(method: str, y: tuple[float, ...], start: str, options: str) -> Result:
    return solve(method, dated(y, start), **json.loads(options))


def solved(working: Working, y: Sequence[float], start: str = "1") -> Result:
    return _solved(working.method, tuple(y), start, json.dumps(dict(working.options)))


def plain_number(value: float) -> float:
    """12 rather than 12.0, as a person would type it."""
    return int(value) if value.is_integer() else value


def observed(result: Result) -> list[float]:
    return [plain_number(value) for value in result.series.y[:, 0].tolist()]


def call_arguments(part: Function, result: Result) -> list[Any]:
    return [observed(result), *(np.asarray(result.options[name]).tolist() for name in part.arguments)]


def function_example(part: Function) -> tuple[list[Any], Any]:
    """The arguments of the statement's example, and what they should give."""
    result = solved(part.working, part.example)
    expected = rounded(result, part.returns.step, rows_of(result, part.returns))
    return call_arguments(part, result), expected if len(expected) > 1 else expected[0]


def rows_of(result: Result, ask: Ask) -> tuple[int, ...]:
    if ask.step not in result.steps:
        raise refusal(
            "definition.step", step=ask.step, method=result.method.name, known=", ".join(result.steps)
        )
    existing = tuple(np.flatnonzero(np.isfinite(result.figures[ask.step])).tolist())
    if not existing or not set(ask.rows or ()) <= set(existing):
        span = f"{existing[0] + 1}-{existing[-1] + 1}" if existing else "-"
        raise refusal("definition.rows", step=ask.step, span=span)
    return ask.rows or existing


def rounded(result: Result, step: str, rows: Sequence[int]) -> list[float]:
    """Figures to print: four decimals, or fewer after an optimiser, whose last digits differ by machine."""
    estimated = any(other.unit == "estimate" for other in result.steps.values())
    figures = result.figures[step][list(rows)].tolist()
    if estimated:
        figures = [float(f"{figure:.4g}") for figure in figures]
    decimals = 4 if not estimated else 3 if result.steps[step].unit == "estimate" else 2
    return [plain_number(float(str(Number(figure, decimals)))) for figure in figures]


def right_options(
    part: Choice, result: Result | None, figures: Mapping[str, Array] | None = None
) -> set[int]:
    """The right options' places from 0, several only in a tie. `figures` replace the result's."""
    decision, places = part.decision, range(len(part.options))
    if decision is None or result is None:
        return {place for place in places if part.options[place].right}
    figures = result.figures if figures is None else figures
    if decision.ask is None:
        conclusion = result.method.conclude and result.method.conclude(figures, result.options)
        return {place for place in places if part.options[place].when == conclusion}
    judged = figures[decision.ask.step][list(rows_of(result, decision.ask))]
    if decision.rule == "figure":
        return {sum(option.below is not None and bool(judged[0] >= option.below) for option in part.options)}
    extreme = judged.max() if decision.rule == "largest" else judged.min()
    return set(np.flatnonzero(np.isclose(judged, extreme)).tolist())
