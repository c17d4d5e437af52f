"""A student's function, scored by what it returned on the hidden series."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tanabbu.document import Block, Note, Paragraph
from tanabbu.language import Remark
from tanabbu.result import Result
from tanabbu_grader import marking
from tanabbu_grader.common.remarks import alarm
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.marking.answers import Reading, read_answer, step_field
from tanabbu_grader.questions.model import Data, Function
from tanabbu_grader.questions.workings import rows_of
from tanabbu_grader.scoring.scores import Score
from tanabbu_grader.scoring.submission import Answer
from tanabbu_grader.variants.drawing import drawn_by_version_1, recipe_fields


def hidden_results(part: Function, seed: str) -> list[Result]:
    return [
        drawn_by_version_1(recipe_fields(working, Data(length), [part.returns.step]), f"{seed}/{place}")
        for place, (length, working) in enumerate(part.hidden)
    ]


def call_problem(name: str, call: Mapping[str, Any] | None) -> Remark | None:
    """Why a call of the student's function has no value that counts, if so."""
    if call is None:
        return alarm("assignment.problem.no_function", name=name)
    for problem in ("reference", "endless", "error"):
        if call.get(problem):
            return alarm(f"assignment.problem.{problem}", name=name, error=call.get("error"))
    return alarm("assignment.problem.no_return", name=name) if call.get("value") is None else None


def _fault(
    part: Function, result: Result, call: Mapping[str, Any], lang: str
) -> tuple[str, str | None] | None:
    """What is wrong with one call, without giving the hidden series away, and the mistake's id."""
    if problem := call_problem(part.name, call):
        return problem.text(lang), None
    step = part.returns.step
    field = step_field(result, step, rows_of(result, part.returns))
    reading = read_answer(call["value"], field, part.name)
    figures = reading.figures_in(field)
    if reading.fault or len(figures) < field.count:
        return TEXTS.text("assignment.feedback.shape", lang, name=part.name, count=field.count), None
    if np.allclose([values[0] for values in figures.values()], result.figures[step][list(field.rows)]):
        return None
    mark = marking.mark(result, {step: Reading(figures)})[step]
    return None if mark.verdict == "correct" else (marking.message(result, mark, lang), mark.mistake)


def score_function(part: Function, hidden: list[Result], answer: Answer, pending: Score, lang: str) -> Score:
    if len(answer.calls) != len(hidden):
        if answer.blank:
            return pending.earning(0, feedback=(Paragraph(TEXTS.text("marking.nothing", lang)),))
        missing = alarm("assignment.problem.no_function", name=part.name)
        return pending.earning(0, remarks=(missing,), feedback=(Note(missing.text(lang)),))
    if any(call.get("reference") for call in answer.calls):
        return pending.earning(
            0, feedback=(Note(TEXTS.text("assignment.problem.reference", lang, name=part.name)),)
        )
    pairs = zip(hidden, answer.calls, strict=True)
    faults = [fault for result, call in pairs if (fault := _fault(part, result, call, lang))]
    right = len(hidden) - len(faults)
    blocks: list[Block] = [
        Paragraph(TEXTS.text("assignment.feedback.cases", lang, right=right, count=len(hidden)))
    ]
    blocks += map(Note, dict.fromkeys(told for told, _ in faults))
    mistakes = tuple(dict.fromkeys(mistake for _, mistake in faults if mistake))
    return pending.earning(right / len(hidden), mistakes=mistakes, feedback=tuple(blocks))
