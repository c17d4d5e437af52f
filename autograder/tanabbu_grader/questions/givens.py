"""A method's options as the sentences that an exercise states."""

from typing import Any

import numpy as np

from tanabbu.document import Math, Rich
from tanabbu.language import TEXTS as METHOD_TEXTS
from tanabbu.parts import weights
from tanabbu.result import Result
from tanabbu.working import data_number, shown, step_label
from tanabbu_grader.common.texts import TEXTS


def _shown(name: str, value: Any, lang: str | None) -> str | Math:
    """A list runs the way the sentence does; a model's order is one symbol, left to right."""
    if isinstance(value, str | bool) or value is None:
        return str(value)
    figures = [str(data_number(each)) for each in np.atleast_1d(value)]
    if name == "weights":
        figures = weights.written(value)
    if name.endswith("order"):
        return Math(f"({', '.join(figures)})")
    return TEXTS.text("assignment.comma", lang).join(figures)


def givens(result: Result, lang: str | None = None) -> list[Rich]:
    """One sentence per option that the catalogue words, by the method's own entry or else the shared one.

    An entry `NAME_VALUE` words one value of the option; an entry `NAME` takes any as {value}.
    """
    sentences: list[Rich] = []
    for name, value in result.options.items():
        if name == "window" and result.options.get("weights"):
            continue
        keys = [
            f"{name}_{value}".lower().replace(".", "_"),
            *([name] if value and value != (0, 0, 0) else []),
        ]
        places = [(METHOD_TEXTS, own) for key in keys if (own := result.method.own_key(f"givens.{key}"))]
        places += [(TEXTS, f"givens.{key}") for key in keys]
        for catalogue, key in places:
            if key in catalogue:
                sentences.append(catalogue.rich(key, lang, value=_shown(name, value, lang)))
                break
    return sentences


def given_steps(result: Result, lang: str | None = None) -> list[Rich]:
    """The figures that the method's drill states, because no calculator finds them."""
    sentences: list[Rich] = []
    for name in result.method.drill.given:
        step = result.steps[name]
        leads = [f"{row} :" for row in step.rows] or [f"{step.symbol} ="]
        figures = (f"{lead} {shown(result, name, row)}" for row, lead in enumerate(leads))
        sentences.append((step_label(result, name, lang), ": ", Math(r" ;\; ".join(figures))))
    return sentences
