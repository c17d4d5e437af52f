"""The worked results behind an exercise's parts, on its fixed data or on data drawn from a seed."""

import json
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from tanabbu.document import Number
from tanabbu.lookup import solve
from tanabbu.result import Result
from tanabbu.timeline import dated
from tanabbu_grader import drawing
from tanabbu_grader.assignments.fields import Field, Form
from tanabbu_grader.assignments.model import Ask, Data, Exercise, Figures, Function, Working
from tanabbu_grader.assignments.own_data import drawn_result, observed, plain_number
from tanabbu_grader.texts import refusal

_SAMPLE_SEED = "sample"


def _draw(working: Working, data: Data, asked: list[str]) -> dict[str, Any]:
    return {
        "method": working.method,
        "options": dict(working.options),
        "asked": list(dict.fromkeys(asked)),
        "length": data.length,
        "first": data.start,
        "level": data.level,
        "shape": data.shape,
        "name": data.name,
        "version": drawing.VERSION,
    }


def draw_of(exercise: Exercise) -> dict[str, Any]:
    """What `drawn_result` needs in order to give a student their own data for this exercise."""
    assert exercise.working and exercise.data
    own = [part for part in exercise.parts if isinstance(part, Figures) and part.working == exercise.working]
    return _draw(exercise.working, exercise.data, [ask.step for part in own for ask in part.asks])


@lru_cache(maxsize=256)
def _solved(method: str, y: tuple[float, ...], start: str, options: str) -> Result:
    return solve(method, dated(y, start), **json.loads(options))


def solved(working: Working, y: tuple[float, ...], start: str = "1") -> Result:
    return _solved(working.method, y, start, json.dumps(dict(working.options)))


def result_of(exercise: Exercise, working: Working | None, seed: str, released: Form | None = None) -> Result:
    """With no working, the exercise's own. Data are drawn as the `released` notebook drew them, if given."""
    working = working or exercise.working
    assert working and exercise.data
    if exercise.data.y is not None:
        return solved(working, exercise.data.y, exercise.data.start)
    drawn = drawn_result(released.draws[exercise.id] if released else draw_of(exercise), seed)
    if working == exercise.working:
        return drawn
    return solved(working, tuple(observed(drawn)), exercise.data.start)


def sample_result(exercise: Exercise, working: Working | None = None) -> Result:
    """One that shows which steps and rows there are, whatever the figures."""
    return result_of(exercise, working, _SAMPLE_SEED)


def hidden_results(part: Function, seed: str) -> list[Result]:
    cases = enumerate(part.hidden)
    return [
        drawn_result(_draw(working, Data(length), [part.returns.step]), f"{seed}/{place}")
        for place, (length, working) in cases
    ]


def call_arguments(part: Function, result: Result) -> list[Any]:
    return [observed(result), *(np.asarray(result.options[name]).tolist() for name in part.arguments)]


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
    """Four decimals; fewer where an optimiser had a part, since its last digits differ between machines."""
    estimated = any(other.unit == "estimate" for other in result.steps.values())
    figures = result.figures[step][list(rows)].tolist()
    if estimated:
        figures = [float(f"{figure:.4g}") for figure in figures]
    decimals = 4 if not estimated else 3 if result.steps[step].unit == "estimate" else 2
    return [plain_number(float(str(Number(figure, decimals)))) for figure in figures]


def figures_field(result: Result, ask: Ask) -> Field:
    rows = rows_of(result, ask)
    step = result.steps[ask.step]
    return Field(
        kind="list" if len(rows) > 1 else "number",
        rows=rows,
        length=len(result.figures[ask.step]),
        unit=step.unit,
        formula=f"{step.symbol} = {step.formula}" if step.formula else "",
    )
