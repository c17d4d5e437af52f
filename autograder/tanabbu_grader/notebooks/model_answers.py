"""What a full-mark submission has in each answer cell."""

from collections.abc import Iterator

import numpy as np

from tanabbu.working import method_title, step_label
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.notebooks import cells, markdown
from tanabbu_grader.questions.form import answer_name
from tanabbu_grader.questions.model import Figures, Function, Manual, Part, Plot
from tanabbu_grader.questions.statements import filled
from tanabbu_grader.scoring.identity import Owner
from tanabbu_grader.scoring.right_answers import right_answers
from tanabbu_grader.scoring.scheme import Scheme

PYPLOT = "import matplotlib.pyplot as plt"


def _chart(scheme: Scheme, part: Plot, owner: Owner) -> Iterator[str]:
    exercise, lang = scheme.parts[part.id][0], scheme.form.languages[-1]
    periods, y = cells.data_names(exercise.id)
    earlier = [other for other in exercise.parts[: exercise.parts.index(part)] if isinstance(other, Figures)]
    asking = {ask.step: other for other in earlier for ask in other.asks}
    for step in part.steps:
        if step == "y":
            yield f'plt.plot({periods}, {y}, marker="o", label="y")'
            continue
        name = answer_name(step, asking[step].id)
        rows = scheme.fields(asking[step].id)[name].rows
        result = scheme.variant(exercise, owner).result(asking[step].working)
        over = result.steps[step].over
        across = repr(np.array(result.index_of(step).astype(str))[list(rows)].tolist())
        if over == "time":
            across = periods if len(rows) == result.series.n else f"{periods}[{rows[0]}:{rows[-1] + 1}]"
        draw = "plot" if over in ("time", "future", "past") else "bar"
        yield f"plt.{draw}({across}, {name}, label={step_label(result, step, lang)!r})"
    named = exercise.data.name if exercise.data else None
    method = method_title(scheme.variant(exercise, owner).result().method.name, lang)
    yield f"plt.title({filled(exercise.title, lang, exercise) if exercise.title else method!r})"
    if "y" in part.steps:
        yield f"plt.xlabel({TEXTS.text('assignment.time', lang)!r})"
        yield f"plt.ylabel({named[lang] if named else 'y'!r})"
        yield "plt.xticks(rotation=45)"
    yield "plt.legend()\nplt.show()"


def model_answer(scheme: Scheme, part: Part, owner: Owner) -> str:
    def answers(lang: str) -> dict[str, object]:
        return right_answers(scheme, part, owner, lang)

    if isinstance(part, Plot):
        return "\n".join(_chart(scheme, part, owner))
    if isinstance(part, Manual):
        return markdown.in_each(
            scheme.form.languages, lambda lang: map(markdown.words, map(str, answers(lang).values()))
        )
    if isinstance(part, Function):
        return part.solution
    return "\n".join(f"{name} = {value!r}" for name, value in answers(scheme.form.languages[0]).items())
