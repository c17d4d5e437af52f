"""Makes the public form that a released notebook carries, as plain data."""

import hashlib
import json
from dataclasses import asdict
from typing import Any

from tanabbu_grader.assignments import cells
from tanabbu_grader.assignments.fields import Field
from tanabbu_grader.assignments.model import (
    Assignment,
    Choice,
    Exercise,
    Figures,
    Function,
    Manual,
    Part,
)
from tanabbu_grader.assignments.results import (
    call_arguments,
    draw_of,
    figures_field,
    rounded,
    rows_of,
    sample_result,
    solved,
)
from tanabbu_grader.assignments.statements import filled
from tanabbu_grader.class_folder import ClassFolder

_USUAL = asdict(Field("text"))


def _stored(field: Field) -> dict[str, Any]:
    unusual = {name: value for name, value in asdict(field).items() if value != _USUAL[name]}
    return {name: list(value) if name == "rows" else value for name, value in unusual.items()}


def stored_question(exercise: Exercise, part: Part) -> dict[str, Any]:
    question: dict[str, Any] = {}
    if isinstance(part, Figures):
        result = sample_result(exercise, part.working)
        fields = {cells.answer_name(ask.step, part.id): figures_field(result, ask) for ask in part.asks}
        question["lesson"] = result.method.lesson
    elif isinstance(part, Function):
        result, fields = solved(part.working, part.example), {part.name: Field("function")}
        expected = rounded(result, part.returns.step, rows_of(result, part.returns))
        question["example"] = [call_arguments(part, result), expected if len(expected) > 1 else expected[0]]
        question["lesson"] = result.method.lesson
    else:
        assert isinstance(part, Choice)
        fields = {cells.answer_name("choice", part.id): Field("choice", choices=len(part.options))}
        question["lesson"] = (
            sample_result(exercise, part.decision.working).method.lesson if part.decision else part.lesson
        )
    if part.hint:
        question["hint"] = {lang: filled(part.hint, lang, exercise, part) for lang in part.hint}
    return {"fields": {name: _stored(field) for name, field in fields.items()}, **question}


def _edition(assignment: Assignment) -> str:
    """Changes when the same answers would mean something else; not with statements, points or keys."""
    asked: list[object] = []
    for exercise, part in assignment.parts():
        data = draw_of(exercise) | {"name": None} if exercise.drawn else exercise.data and exercise.data.y
        if isinstance(part, Figures):
            asked.append([part.id, data, asdict(part.working), [[ask.step, ask.rows] for ask in part.asks]])
        elif isinstance(part, Choice):
            asked.append([part.id, data, [option.text for option in part.options]])
    return hashlib.sha256(json.dumps(asked, sort_keys=True).encode()).hexdigest()[:6]


def stored_form(assignment: Assignment, folder: ClassFolder) -> dict[str, Any]:
    automatic = [(exercise, part) for exercise, part in assignment.parts() if not isinstance(part, Manual)]
    return {
        "format": cells.FORMAT,
        "assignment": assignment.name,
        "code": f"{folder.derive('class code')[:6]}-{_edition(assignment)}",
        "languages": list(folder.languages),
        "draws": {exercise.id: draw_of(exercise) for exercise in assignment.exercises if exercise.drawn},
        "questions": {part.id: stored_question(exercise, part) for exercise, part in automatic},
    }
