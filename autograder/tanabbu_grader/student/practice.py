"""Endless practice: an exercise on any method, marked like homework."""

import random
import sys
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from markupsafe import Markup

from tanabbu.document import Block, Document, Math, Note, Paragraph, Rich, Table
from tanabbu.language import current_language
from tanabbu.lookup import find_method
from tanabbu.render.html import direction
from tanabbu.result import Result
from tanabbu.working import method_title, step_label
from tanabbu_grader import marking
from tanabbu_grader.common.texts import TEXTS, isolated
from tanabbu_grader.marking.answers import Reading, read_answer, read_step, step_field
from tanabbu_grader.notebooks.answer_lines import readable_checks
from tanabbu_grader.pages.wording import Wording
from tanabbu_grader.questions.model import Ask
from tanabbu_grader.questions.workings import rows_of
from tanabbu_grader.student import practice_boxes
from tanabbu_grader.student.kept_seeds import keep_seed, kept_seed
from tanabbu_grader.student.menders import mend_cells
from tanabbu_grader.variants.drawing import draw

_MOST_SEEDS = 100_000
_WIDGET = "application/vnd.jupyter.widget-view+json"
_FRAME = Markup(
    '<div class="tanabbu-practice tex2jax_ignore mathjax_ignore" lang="{lang}" dir="{dir}" '
    'data-name="{name}" data-lm-suppress-shortcuts="true"><p class="title">{title}</p>\n{exercise}</div>'
)


def drawn_exercise(method: str, seed: int, options: Mapping[str, Any]) -> Result:
    """A method's exercise number `seed`, worked. `options` replace those that the seed would give."""
    drill = find_method(method).drill
    usual = drill.options[seed % len(drill.options)]
    if options.keys() & {"window", "weights"}:
        usual = {key: value for key, value in usual.items() if key not in ("window", "weights")}
    chosen = {**usual, **options}
    cycles = drill.length / usual.get("period", 1)
    length = round(cycles * chosen.get("period", 1)) if "period" in usual else drill.length
    return draw(method, f"practice {seed}", options=chosen, length=length)


def _shell() -> Any:
    return "IPython" in sys.modules and sys.modules["IPython"].get_ipython()


class Exercise:
    """One practice exercise. A notebook shows it with a box for each figure; printed, it is the statement."""

    def __init__(self, method: str, seed: int | None, options: Mapping[str, Any]) -> None:
        self._options = [f"{key}={value!r}" for key, value in options.items()]
        self._name = " ".join([method, *self._options])
        self._draw = partial(drawn_exercise, method, options=options)
        self._is_kept = seed is None and bool(_shell())
        if seed is None:
            seed = kept_seed(self._name) if self._is_kept else 1 + int(random.random() * _MOST_SEEDS)
        self.seed, self._result = seed, self._draw(seed)
        self._asked = self._result.method.drill.asked

    @property
    def data(self) -> Any:
        return self._result.y

    def check(self, **answers: Any) -> Document:
        """Mark any steps of the working.

        answers: figures by the step's name, as numbers, lists or text. A short list is a column's first rows.

        Returns what went wrong, with the right values kept back.
        """
        readings = {name: self._read(name, value) for name, value in answers.items()}
        marks = marking.mark(self._result, readings)
        if not marks:
            return self._document(Paragraph(TEXTS.text("marking.nothing")))
        entries = [entry for mark in marks.values() for entry in mark.entries]
        blocks = marking.feedback(self._result, marks, reveal=False)
        for name, mark in marks.items():
            if 0 < len(mark.entries) < (count := len(rows_of(self._result, Ask(name)))):
                blocks.append(
                    Note(TEXTS.text("practice.part", name=name, found=len(mark.entries), count=count))
                )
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

    def _read(self, name: str, value: Any) -> Reading:
        whole = read_step(self._result, name, value)
        if whole.entries or not whole.fault:
            return whole
        first_rows = read_answer(
            value, step_field(self._result, name, rows_of(self._result, Ask(name))), name
        )
        return replace(first_rows, fault=None) if first_rows.entries else whole

    def _title(self) -> str:
        return TEXTS.text("practice.title", number=self.seed, method=method_title(self._result.method.name))

    def _document(self, *blocks: Block) -> Document:
        return Document(self._title(), current_language(), blocks)

    def __repr__(self) -> str:
        result = self._result
        rows: list[tuple[Rich, ...]] = [
            (
                (step_label(result, name), " ", Math(result.steps[name].symbol)),
                name,
                str(len(rows_of(result, Ask(name)))),
            )
            for name in self._asked
        ]
        arguments = [f'"{result.method.name}"', f"seed={self.seed}", *self._options]
        statement = self._document(
            *practice_boxes.statement(result, current_language()),
            Paragraph(TEXTS.text("practice.asked")),
            Table(tuple(TEXTS.text(f"practice.{key}") for key in ("step", "name", "count")), tuple(rows)),
            Paragraph(TEXTS.text("practice.how", call=isolated(f"practice({', '.join(arguments)})"))),
        )
        return repr(statement)

    def _repr_html_(self) -> str:
        lang = current_language()
        prefix = f"{self._result.method.name}-{self.seed}-{lang}"
        frame = _FRAME.format(
            lang=lang,
            dir=direction(lang),
            name=f"practice/{self._name}/{self.seed}",
            title=self._title(),
            exercise=Markup(practice_boxes.exercise_html(self._result, Wording([lang]), prefix)),
        )
        scripts = (*practice_boxes.MARKING_SCRIPTS, practice_boxes.STATIC / "practice.js")
        script = practice_boxes.inline_script(scripts, "Practice.startAll();")
        return f"<style>{practice_boxes.styles()}</style>{frame!s}{script}"

    def _ipython_display_(self) -> None:
        """Show the exercise; and where a kernel can answer it, a button that asks for another."""
        from IPython.display import DisplayHandle, display

        def shown() -> dict[str, str]:
            return {"text/html": self._repr_html_(), "text/plain": repr(self)}

        if not (self._is_kept and hasattr(_shell(), "kernel")):
            display(shown(), raw=True)
            return
        import ipywidgets

        def go_on(_: object) -> None:
            self.seed, self._result = self.seed + 1, self._draw(self.seed + 1)
            keep_seed(self._name, self.seed)
            place.update(shown(), raw=True)

        place = DisplayHandle()
        button = ipywidgets.Button(description=TEXTS.text("practice.another"), layout={"width": "14em"})
        button.on_click(go_on)
        display({_WIDGET: button._repr_mimebundle_()[_WIDGET]}, raw=True)
        place.display(shown(), raw=True)


def practice(method: str, seed: int | None = None, **options: Any) -> Exercise:
    """Draw an exercise, such as `practice("holt")`.

    method: the method's name.
    seed: the same one gives the same exercise again. Without it, a notebook keeps its exercise until its
        button is pressed, and a script gets a new one each time.
    options: the method's options, in place of those that the seed would give.

    Returns the exercise, which shows its statement and has `check` and `solution`.
    """
    mend_cells("practice", readable_checks)
    return Exercise(method.replace("_", "-"), seed, options)
