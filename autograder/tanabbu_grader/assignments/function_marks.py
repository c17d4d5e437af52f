"""A student's function, marked by what it returned on the hidden series."""

import numpy as np

from tanabbu.document import Block, Note, Paragraph
from tanabbu.result import Result
from tanabbu_grader import marking
from tanabbu_grader.assignments.answers import column, function_trouble, read_value
from tanabbu_grader.assignments.fields import Field
from tanabbu_grader.assignments.harvest import Harvest, Probe
from tanabbu_grader.assignments.marks import Earned
from tanabbu_grader.assignments.model import Function
from tanabbu_grader.assignments.results import call_arguments, figures_field
from tanabbu_grader.texts import TEXTS


def function_probe(part: Function, hidden: list[Result]) -> Probe:
    return {"names": [], "function": part.name, "calls": [call_arguments(part, result) for result in hidden]}


def _fault(part: Function, result: Result, value: object, lang: str) -> tuple[str, str | None] | None:
    """What is wrong with one returned value, without giving the hidden series away, and the mistake's id."""
    field: Field = figures_field(result, part.returns)
    answer, step = read_value(value, field), part.returns.step
    if answer.problem or None in answer.entries:
        return TEXTS.text("assignment.feedback.shape", lang, name=part.name, count=field.count), None
    exact = result.figures[step][list(field.rows)]
    if all(isinstance(entry, float) for entry in answer.entries) and np.allclose(
        np.array(answer.entries), exact
    ):
        return None
    mark = marking.mark(result, {step: column(answer, field)})[step]
    return None if mark.verdict == "correct" else (marking.message(result, mark, lang), mark.mistake)


def mark_function(part: Function, hidden: list[Result], found: Harvest, lang: str) -> Earned:
    calls = found.get("calls", [])
    if len(calls) != len(hidden):
        told, noted = (str(function_trouble(part.name, None, language)) for language in (lang, None))
        return Earned(0.0, attention=(noted,), feedback=(Note(told),))
    for outcome in calls:
        if outcome.get("reference"):
            return Earned(0.0, feedback=(Note(str(function_trouble(part.name, outcome, lang))),))
    faults = []
    for outcome, result in zip(calls, hidden, strict=True):
        trouble = function_trouble(part.name, outcome, lang)
        if fault := (trouble, None) if trouble else _fault(part, result, outcome["value"], lang):
            faults.append(fault)
    right = len(hidden) - len(faults)
    blocks: list[Block] = [
        Paragraph(TEXTS.text("assignment.feedback.cases", lang, right=right, count=len(hidden)))
    ]
    blocks += map(Note, dict.fromkeys(told for told, _ in faults))
    mistakes = tuple(dict.fromkeys(mistake for _, mistake in faults if mistake))
    return Earned(right / len(hidden), mistakes=mistakes, feedback=tuple(blocks))
