"""The student's side of a notebook: their own data, and a self-check that never says what is right."""

import os
import sys
from collections.abc import Iterator
from functools import partial
from math import isclose
from typing import Any

from tanabbu.document import Block, Document, Math, Note, Paragraph
from tanabbu.errors import InputError
from tanabbu_grader.assignments import cells
from tanabbu_grader.assignments.answers import (
    Answer,
    function_trouble,
    isolated,
    read_answer,
    read_value,
    shown,
)
from tanabbu_grader.assignments.fields import Field, Form, Question
from tanabbu_grader.assignments.harvest import Harvest, harvest
from tanabbu_grader.assignments.identity import Owner, shown_to
from tanabbu_grader.assignments.own_data import data_code, drawn_result, observed
from tanabbu_grader.assignments.statements import data_tables, inlines, lesson_to_reread
from tanabbu_grader.assignments.typed import readable
from tanabbu_grader.notebook_input import mend_cells
from tanabbu_grader.texts import TEXTS, refusal

_RATIO_IN_PERCENT = 20
_EXAMPLE_TOLERANCE = 0.011


def show(blocks: list[Block], lang: str) -> None:
    document = Document("", lang, tuple(blocks))
    if "IPython" in sys.modules:
        sys.modules["IPython"].display.display(document)
    else:
        print(document)


class Sheet:
    """Opened by a notebook's first cell, with the notebook's variables and what was released about it."""

    def __init__(self, namespace: dict[str, Any], form: dict[str, Any]) -> None:
        if form["format"] > cells.FORMAT:
            raise refusal("assignment.newer_notebook")
        self._namespace, self._form = namespace, Form.from_json(form)
        self._harvests: dict[str, Harvest] = {}
        self._shown: dict[str, Owner] = {}
        mend_cells("answers", partial(readable, fields=self._form.fields))

    def _values(self) -> dict[str, Any]:
        values: dict[str, Any] = harvest({"names": list(self._form.fields)}, self._namespace)["values"]
        return values

    @property
    def _lang(self) -> str:
        return self._form.language(self._namespace.get(cells.LANGUAGE))

    def data(self, exercise: str) -> tuple[list[str], list[float]]:
        """Show the student's own data for an exercise, and give its periods and observations."""
        owner, lang = shown_to(self._values(), self._form.code), self._lang
        if owner.number is None:
            show([Note(TEXTS.text("assignment.check.no_number", lang))], lang)
            return [], []
        self._shown[exercise] = owner
        draw, seed = self._form.draws[exercise], owner.seed(self._form.assignment, exercise)
        result = drawn_result(draw, seed)
        code = isolated("".join(data_code(seed, result)))
        whose = Paragraph(TEXTS.text("assignment.check.whose", lang, number=owner.number, code=code))
        show([whose, *data_tables(result, draw["name"] and draw["name"][lang], lang)], lang)
        return list(map(str, result.series.index)), observed(result)

    def check(self, part: str) -> None:
        """Say how each answer was read, what is wrong with its form, and what may help."""
        running = os.environ.get("NBGRADER_EXECUTION")
        if running == "autograde":
            return
        question, lang = self._form.questions[part], self._lang
        complete, blocks = (
            self._function(question, lang) if question.example else self._answers(question, lang)
        )
        if not complete and question.hint:
            blocks.append(
                Paragraph((TEXTS.text("assignment.check.hint", lang), *inlines(question.hint[lang])))
            )
        if not complete and (reread := lesson_to_reread(question.lesson, lang)):
            blocks.append(Paragraph(reread))
        show(blocks, lang)
        # Validation counts a cell as passed unless it fails.
        if running == "validate" and not complete:
            raise InputError(TEXTS.text("assignment.check.unfinished", lang, parts=part))

    def _answers(self, question: Question, lang: str) -> tuple[bool, list[Block]]:
        values = self._values()
        answers = {name: read_answer(values, name, field) for name, field in question.fields.items()}
        blocks = [
            block for name in answers for block in _told(name, answers[name], question.fields[name], lang)
        ]
        complete = all(map(_is_complete, answers.values()))
        if complete:
            blocks.append(Paragraph(TEXTS.text("assignment.check.well_formed", lang)))
        return complete, blocks

    def _function(self, question: Question, lang: str) -> tuple[bool, list[Block]]:
        assert question.example
        (name,), (arguments, expected) = question.fields, question.example
        calls = harvest({"names": [], "function": name, "calls": [arguments]}, self._namespace).get(
            "calls", []
        )
        if trouble := function_trouble(name, calls[0] if calls else None, lang):
            return False, [Note(trouble)]
        wanted = expected if isinstance(expected, list) else [expected]
        entries = read_value(calls[0]["value"], Field("list", tuple(range(len(wanted))))).entries
        agrees = all(
            isinstance(entry, float) and isclose(entry, figure, abs_tol=_EXAMPLE_TOLERANCE)
            for entry, figure in zip(entries, wanted, strict=True)
        )
        key = "assignment.check.example_agrees" if agrees else "assignment.check.example_differs"
        told = TEXTS.text(
            key, lang, found=isolated(shown(calls[0]["value"])), value=isolated(shown(expected))
        )
        return agrees, [Paragraph(told) if agrees else Note(told)]

    def finish(self) -> None:
        """List the automatic questions that are still blank or ill-formed."""
        if os.environ.get("NBGRADER_EXECUTION"):
            return
        lang = self._lang
        unfinished = [
            part
            for part, question in self._form.questions.items()
            if not (self._function if question.example else self._answers)(question, lang)[0]
        ]
        notes = self._about_number(lang)
        if unfinished:
            parts = isolated(", ".join(unfinished))
            notes.append(Note(TEXTS.text("assignment.check.unfinished", lang, parts=parts)))
        show(notes or [Paragraph(TEXTS.text("assignment.check.finished", lang))], lang)

    def _about_number(self, lang: str) -> list[Block]:
        """Answers are marked on the data of the number handed in, whatever data they were worked on."""
        owner = shown_to(self._values(), self._form.code)
        if self._form.draws and owner.number is None:
            return [Note(TEXTS.text("assignment.check.no_number", lang))]
        stale = [exercise for exercise, shown_for in self._shown.items() if shown_for != owner]
        told = TEXTS.text("assignment.check.number_changed", lang, exercises=", ".join(stale))
        return [Note(told)] if stale else []

    def points(self, part: str) -> float:
        """The hidden test under plain `nbgrader autograde`. It needs the class folder around the notebook."""
        from tanabbu_grader.assignments.hidden_test import points

        return points(self._form.assignment, cells.graded_cell(part), self._namespace, self._harvests)


def _is_complete(answer: Answer) -> bool:
    return answer.problem is None and None not in answer.entries


def _told(name: str, answer: Answer, field: Field, lang: str) -> Iterator[Block]:
    if answer.problem:
        yield Note(answer.complaint(name, lang))
    elif not answer.attempted:
        yield Note(TEXTS.text("assignment.check.blank", lang, name=name))
    else:
        entries = list(answer.entries)
        read = shown(entries if field.kind == "list" else entries[0])
        yield Paragraph(TEXTS.text("assignment.check.read", lang, name=name, value=isolated(read)))
        if blanks := answer.entries.count(None):
            yield Note(TEXTS.text("assignment.check.gaps", lang, name=name, count=blanks))
        if field.unit == "ratio" and any(
            isinstance(entry, float) and abs(entry) > _RATIO_IN_PERCENT for entry in entries
        ):
            yield Note(TEXTS.text("assignment.check.ratio", lang, name=name))
    if field.formula and not _is_complete(answer):
        yield Paragraph((TEXTS.text("assignment.check.formula", lang), Math(field.formula)))
