"""The answers that earn full marks, for any delivery to write out."""

from typing import Any

from tanabbu_grader.common.texts import refusal
from tanabbu_grader.questions.model import Choice, Figures, Function, Manual, Numeric, Part
from tanabbu_grader.questions.statements import filled
from tanabbu_grader.questions.workings import plain_number, rounded
from tanabbu_grader.scoring.identity import SAMPLE_NUMBER, Owner, normal_number
from tanabbu_grader.scoring.scheme import Scheme


def solution_owner(scheme: Scheme, student: str | None) -> Owner:
    """Whose data a solution is worked on: the student's, or else those of the solutions in source/."""
    if (number := normal_number(SAMPLE_NUMBER if student is None else student)) is None:
        raise refusal("assignment.bad_student", student=student)
    return Owner.under(scheme.form, number)


def right_answers(scheme: Scheme, part: Part, owner: Owner, lang: str) -> dict[str, Any]:
    """A part's answers by name: a figure, a list of them, an option's number, code, or the model answer."""
    exercise, fields = scheme.parts[part.id][0], scheme.fields(part.id)
    if isinstance(part, Manual):
        return dict.fromkeys(fields, filled(part.answer, lang, exercise))
    if isinstance(part, Function):
        return {part.name: part.solution}
    if isinstance(part, Numeric):
        return dict.fromkeys(fields, plain_number(part.number))
    variant = scheme.variant(exercise, owner)
    if isinstance(part, Choice):
        return dict.fromkeys(fields, min(variant.right(part)) + 1)
    assert isinstance(part, Figures)
    answers = {}
    for ask, (name, field) in zip(part.asks, fields.items(), strict=True):
        figures = rounded(variant.result(part.working), ask.step, field.rows)
        answers[name] = figures if field.kind == "list" else figures[0]
    return answers
