"""Endless practice: a fresh exercise on any method, marked like homework."""

import random
from dataclasses import dataclass
from typing import Any

import numpy as np

from tanabbu.document import Block, Document, Math, Paragraph, Rich, Table
from tanabbu.language import current_language
from tanabbu.layout import data_table
from tanabbu.lookup import find_method
from tanabbu.result import Result
from tanabbu.working import method_title, step_label
from tanabbu_grader import marking
from tanabbu_grader.common.texts import TEXTS, isolated
from tanabbu_grader.notebooks.answer_lines import readable_checks
from tanabbu_grader.questions.givens import given_steps, givens
from tanabbu_grader.student.menders import mend_cells
from tanabbu_grader.variants.drawing import draw

_MOST_SEEDS = 100_000


@dataclass(frozen=True, repr=False)
class Exercise:
    """One practice exercise. Shown in a notebook, it is the statement."""

    _result: Result
    _asked: tuple[str, ...]
    _call: str
    seed: int

    @property
    def data(self) -> Any:
        return self._result.y

    def _document(self, *blocks: Block) -> Document:
        title = TEXTS.text("practice.title", method=method_title(self._result.method.name))
        return Document(title, current_language(), blocks)

    def _statement(self) -> Document:
        result = self._result
        rows: list[tuple[Rich, ...]] = [
            (
                (step_label(result, name), " ", Math(result.steps[name].symbol)),
                name,
                str(np.isfinite(result.figures[name]).sum()),
            )
            for name in self._asked
        ]
        return self._document(
            data_table(result, current_language()),
            *map(Paragraph, givens(result) + given_steps(result)),
            Paragraph(TEXTS.text("practice.asked")),
            Table(tuple(TEXTS.text(f"practice.{key}") for key in ("step", "name", "count")), tuple(rows)),
            Paragraph(TEXTS.text("practice.how", call=isolated(self._call))),
        )

    def check(self, **answers: Any) -> Document:
        """Mark any steps of the working.

        answers: figures by the step's name, as numbers, lists or text.

        Returns what went wrong, with the right values kept back.
        """
        marks = marking.mark(self._result, answers)
        if not marks:
            return self._document(Paragraph(TEXTS.text("marking.nothing")))
        entries = [entry for mark in marks.values() for entry in mark.entries]
        blocks = marking.feedback(self._result, marks, reveal=False)
        if entries:
            right = sum(entry.credit == 1 for entry in entries)
            blocks.append(Paragraph(TEXTS.text("practice.score", right=right, attempted=len(entries))))
        if left := [name for name in self._asked if name not in marks]:
            blocks.append(Paragraph(TEXTS.text("practice.left", names=", ".join(left))))
        return self._document(*blocks)

    def solution(self) -> Document:
        """Show how the exercise is solved.

        Returns the whole working.
        """
        return self._result.document()

    def _repr_html_(self) -> str:
        return self._statement()._repr_html_()

    def __repr__(self) -> str:
        return repr(self._statement())


def practice(method: str, seed: int | None = None, **options: Any) -> Exercise:
    """Draw an exercise, such as `practice("holt")`.

    method: the method's name.
    seed: the same one gives the same exercise again; by default a new one.
    options: the method's options, in place of those that the seed would give.

    Returns the exercise, which shows its statement and has `check` and `solution`.
    """
    name = method.replace("_", "-")
    drill = find_method(name).drill
    seed = 1 + int(random.random() * _MOST_SEEDS) if seed is None else seed
    usual = drill.options[seed % len(drill.options)]
    if options.keys() & {"window", "weights"}:
        usual = {key: value for key, value in usual.items() if key not in ("window", "weights")}
    chosen = {**usual, **options}
    cycles = drill.length / usual.get("period", 1)
    length = round(cycles * chosen.get("period", 1)) if "period" in usual else drill.length
    arguments = [f'"{name}"', f"seed={seed}", *(f"{key}={value!r}" for key, value in options.items())]
    mend_cells("practice", readable_checks)
    result = draw(name, f"practice {seed}", options=chosen, length=length)
    return Exercise(result, drill.asked, f"practice({', '.join(arguments)})", seed)
