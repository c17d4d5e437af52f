"""Figures and choices, each marked together with the student's earlier figures in the same exercise."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tanabbu.document import Block, Formula, Note, Paragraph, Rich
from tanabbu.errors import InputError
from tanabbu.result import Result
from tanabbu_grader import marking
from tanabbu_grader.assignments import cells
from tanabbu_grader.assignments.answers import Answer, column, read_answer
from tanabbu_grader.assignments.choices import right_options
from tanabbu_grader.assignments.copying import DECIMALS, Figure
from tanabbu_grader.assignments.fields import Field, Form
from tanabbu_grader.assignments.identity import Owner
from tanabbu_grader.assignments.marks import Earned
from tanabbu_grader.assignments.model import Ask, Choice, Exercise, Figures, Part, Text, Working
from tanabbu_grader.assignments.results import result_of, rounded, rows_of
from tanabbu_grader.assignments.statements import filled, inlines, lesson_to_reread
from tanabbu_grader.texts import TEXTS, refusal


@dataclass(frozen=True)
class Script:
    """One student's work on one exercise; `values` holds the variables harvested at each part.

    Figures `worked_elsewhere`, on other data than the owner's, earn nothing by following each other.
    """

    form: Form
    exercise: Exercise
    values: Mapping[str, dict[str, Any]]
    owner: Owner
    lang: str
    worked_elsewhere: bool

    def mark(self, part: Part) -> Earned:
        answers = {name: answer for name, _, answer in self._answers(part)}
        faulty = {name: answer for name, answer in answers.items() if answer.problem}
        complaints = tuple(Note(answer.complaint(name, self.lang)) for name, answer in faulty.items())
        attention = tuple(answer.complaint(name, None) for name, answer in faulty.items())
        if not any(answer.attempted for answer in answers.values()):
            blank = Paragraph(TEXTS.text("marking.nothing", self.lang))
            figures = tuple(self._own_figures(part, {}))
            feedback = (*(complaints or (blank,)), *self._right_answer(part))
            return Earned(0.0, attention=attention, feedback=feedback, figures=figures)
        assert isinstance(part, Figures | Choice)
        earned = self._figures(part) if isinstance(part, Figures) else self._choice(part, *answers.values())
        return replace(earned, attention=attention, feedback=(*complaints, *earned.feedback))

    def _right_answer(self, part: Part) -> Iterator[Block]:
        """For a part left blank; nothing where there is no student number to draw its data from."""
        with suppress(InputError):
            if isinstance(part, Choice):
                result = self._result(part.decision.working) if part.decision else None
                yield Note(self._option("right_option", part, min(right_options(part, result))))
            elif isinstance(part, Figures):
                result = self._result(part.working)
                yield Paragraph(TEXTS.text("marking.working", self.lang))
                for ask in part.asks:
                    yield from (Formula(result.working(ask.step, row)) for row in rows_of(result, ask))

    def _answers(self, part: Part) -> Iterator[tuple[str, Field, Answer]]:
        for name, field in self.form.questions[part.id].fields.items():
            yield name, field, read_answer(self.values.get(part.id, {}), name, field)

    def _result(self, working: Working) -> Result:
        if self.exercise.drawn and self.owner.number is None:
            raise refusal("assignment.attention.no_number")
        seed = self.owner.seed(self.form.assignment, self.exercise.id)
        return result_of(self.exercise, working, seed, self.form)

    def _written_up_to(self, last: Part, result: Result) -> dict[str, list[Any]]:
        """By step. A figure given under another method counts where it is the same figure, such as a mean."""
        written: dict[str, list[Any]] = {}
        for part in self.exercise.parts[: self.exercise.parts.index(last) + 1]:
            if not isinstance(part, Figures):
                continue
            theirs = self._result(part.working)
            # The statement's figures are rounded, and the student can only go on from those.
            for step in part.given if theirs is result else ():
                rows = rows_of(result, Ask(step))
                printed = dict(zip(rows, rounded(result, step, rows), strict=True))
                written[step] = [printed.get(row) for row in range(len(result.figures[step]))]
            for ask, (_, field, answer) in zip(part.asks, self._answers(part), strict=True):
                if answer.attempted and (theirs is result or _same_figures(result, theirs, ask.step)):
                    earlier = written.get(ask.step, [None] * field.length)
                    pairs = zip(column(answer, field), earlier, strict=True)
                    written[ask.step] = [old if new is None else new for new, old in pairs]
        return written

    def _figures(self, part: Figures) -> Earned:
        result = self._result(part.working)
        written = self._written_up_to(part, result)
        together = [{step: written[step]} for step in written] if self.worked_elsewhere else [written]
        every_mark = {step: mark for steps in together for step, mark in marking.mark(result, steps).items()}
        points, marks, gaps = 0.0, {}, list[Block]()
        for ask, (name, field, answer) in zip(part.asks, self._answers(part), strict=True):
            given = {row for row, entry in zip(field.rows, answer.entries, strict=True) if entry is not None}
            if (blanks := field.count - len(given)) and not answer.problem:
                gaps.append(
                    Note(TEXTS.text("assignment.feedback.blank_entries", self.lang, name=name, count=blanks))
                )
            if given:
                whole = every_mark[ask.step]
                mark = replace(whole, entries=tuple(entry for entry in whole.entries if entry.row in given))
                marks[ask.step] = mark if mark.verdict == "wrong" else replace(mark, mistake=None)
                points += ask.points * sum(entry.credited for entry in mark.entries) / field.count
        mistakes = tuple(dict.fromkeys(mark.mistake for mark in marks.values() if mark.mistake))
        feedback = (*marking.feedback(result, marks, self.lang), *gaps)
        credit = round(points / sum(ask.points for ask in part.asks), 12)
        return Earned(credit, True, mistakes, (), feedback, tuple(self._own_figures(part, marks)))

    def _own_figures(self, part: Part, marks: Mapping[str, marking.Mark]) -> Iterator[Figure]:
        is_own = self.exercise.drawn and self.owner.number is not None and not self.worked_elsewhere
        if not (is_own and isinstance(part, Figures)):
            return
        result, cell = self._result(part.working), cells.graded_cell(part.id)
        for ask, (name, field) in zip(part.asks, self.form.questions[part.id].fields.items(), strict=True):
            entries = {entry.row: entry for entry in marks[ask.step].entries} if ask.step in marks else {}
            for row in field.rows:
                right = round(float(result.figures[ask.step][row]), DECIMALS)
                figure = Figure(self.exercise.id, cell, f"{name}/{row}", right)
                if (entry := entries.get(row)) and np.isfinite(entry.given):
                    figure = figure._replace(typed=round(entry.given, DECIMALS), verdict=entry.verdict)
                yield figure

    def _choice(self, part: Choice, answer: Answer) -> Earned:
        chosen = int(answer.entries[0] or 0) - 1
        result = self._result(part.decision.working) if part.decision else None
        right = right_options(part, result)
        blocks: list[Block] = [Paragraph(self._option("chosen", part, chosen))]
        if chosen in right:
            return Earned(
                1.0, True, feedback=(*blocks, Paragraph(TEXTS.text("marking.explained.correct", self.lang)))
            )
        written = self._written_up_to(part, result) if result and not self.worked_elsewhere else None
        if result and written and chosen in right_options(part, result, marking.own_figures(result, written)):
            follows = Note(TEXTS.text("assignment.feedback.follows", self.lang))
            return Earned(1.0, True, feedback=(*blocks, follows))
        blocks.append(Note(self._option("right_option", part, min(right))))
        if result and part.decision and part.decision.rule == "conclusion":
            blocks.append(Paragraph(result.method.interpret(result).rich(self.lang)))
        if reread := lesson_to_reread(self.form.questions[part.id].lesson, self.lang):
            blocks.append(Paragraph(reread))
        return Earned(0.0, True, feedback=tuple(blocks))

    def _option(self, key: str, part: Choice, place: int) -> Rich:
        def said(text: Text) -> str:
            return filled(text, self.lang, self.exercise, part)

        option = part.options[place]
        why = f". {said(option.why)}" if option.why else ""
        return (TEXTS.text(f"assignment.feedback.{key}", self.lang), *inlines(said(option.text) + why))


def _same_figures(one: Result, other: Result, step: str) -> bool:
    if step not in one.steps or len(one.figures[step]) != len(other.figures[step]):
        return False
    return np.allclose(one.figures[step], other.figures[step], equal_nan=True)
