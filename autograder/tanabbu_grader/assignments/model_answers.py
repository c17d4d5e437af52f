"""What a full-mark submission has in each answer cell."""

from collections.abc import Iterator

import numpy as np

from tanabbu.result import Result
from tanabbu.working import step_label
from tanabbu_grader.assignments import cells, markdown
from tanabbu_grader.assignments.choices import right_options
from tanabbu_grader.assignments.fields import Field, Form
from tanabbu_grader.assignments.identity import Owner
from tanabbu_grader.assignments.model import (
    Assignment,
    Choice,
    Exercise,
    Figures,
    Function,
    Manual,
    Part,
    Plot,
)
from tanabbu_grader.assignments.results import result_of, rounded
from tanabbu_grader.assignments.statements import filled
from tanabbu_grader.texts import TEXTS

PYPLOT = "import matplotlib.pyplot as plt"


def _typed(result: Result, step: str, field: Field) -> str:
    figures = rounded(result, step, field.rows)
    return repr(figures if field.kind == "list" else figures[0])


def _chart(exercise: Exercise, part: Plot, form: Form, seed: str) -> Iterator[str]:
    periods, y = cells.data_names(exercise.id)
    lang = form.languages[-1]
    earlier = [other for other in exercise.parts[: exercise.parts.index(part)] if isinstance(other, Figures)]
    asking = {ask.step: other for other in earlier for ask in other.asks}
    for step in part.steps:
        if step == "y":
            yield f'plt.plot({periods}, {y}, marker="o", label="y")'
            continue
        name = cells.answer_name(step, asking[step].id)
        rows, result = (
            form.questions[asking[step].id].fields[name].rows,
            result_of(exercise, asking[step].working, seed, form),
        )
        over, across = (
            result.steps[step].over,
            repr(np.array(result.index_of(step).astype(str))[list(rows)].tolist()),
        )
        if over == "time":
            across = periods if len(rows) == result.series.n else f"{periods}[{rows[0]}:{rows[-1] + 1}]"
        draw = "plot" if over in ("time", "future", "past") else "bar"
        yield f"plt.{draw}({across}, {name}, label={step_label(result, step, lang)!r})"
    named = exercise.data.name if exercise.data else None
    yield f"plt.title({filled(exercise.title, lang, exercise) if exercise.title else part.id!r})"
    if "y" in part.steps:
        yield f"plt.xlabel({TEXTS.text('assignment.time', lang)!r})"
        yield f"plt.ylabel({named[lang] if named else 'y'!r})"
        yield "plt.xticks(rotation=45)"
    yield "plt.legend()\nplt.show()"


def answer(assignment: Assignment, exercise: Exercise, part: Part, form: Form, owner: Owner) -> str:
    seed = owner.seed(assignment.name, exercise.id)
    if isinstance(part, Plot):
        return "\n".join(_chart(exercise, part, form, seed))
    if isinstance(part, Manual):
        return markdown.in_each(
            form.languages, lambda lang: [markdown.words(filled(part.answer, lang, exercise))]
        )
    if isinstance(part, Function):
        return part.solution
    fields = form.questions[part.id].fields
    if isinstance(part, Choice):
        decided = result_of(exercise, part.decision.working, seed, form) if part.decision else None
        return f"{next(iter(fields))} = {min(right_options(part, decided)) + 1}"
    assert isinstance(part, Figures)
    result = result_of(exercise, part.working, seed, form)
    asked = zip(part.asks, fields.items(), strict=True)
    return "\n".join(f"{name} = {_typed(result, ask.step, field)}" for ask, (name, field) in asked)
