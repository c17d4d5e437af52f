"""The gradebook's lines as the instructor knows them: by their words, with their rubrics."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from tanabbu.language import current_language
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.schemes import read_stored
from tanabbu_grader.gradebook.decisions import voided
from tanabbu_grader.gradebook.manual_marks import Question, questions
from tanabbu_grader.notebooks.cells import answer_cell, grade_id, graded_cell
from tanabbu_grader.questions.definition import parse
from tanabbu_grader.questions.model import Manual, Written
from tanabbu_grader.questions.statements import filled


@dataclass(frozen=True)
class Listed:
    """A question. Those of an ordinary nbgrader assignment have only their cell's name for a `label`.

    `is_same_for_all` tells that two answers in the same words deserve the same mark.
    """

    line: Question
    label: str
    comment_cell: str
    words: str = ""
    rubric: Sequence[tuple[float, str]] = ()
    model_answer: str = ""
    is_same_for_all: bool = False


def _ordinary(files: AssignmentFiles, lines: list[Question]) -> list[Listed]:
    """In the notebooks' order. A comment goes on the last answer cell up to the question's own."""
    listed = []
    for notebook in sorted({line.notebook for line in lines}):
        by_cell, answer = {line.cell: line for line in lines if line.notebook == notebook}, ""
        for cell in json.loads((files.folder("release") / f"{notebook}.ipynb").read_bytes())["cells"]:
            flags, name = cell["metadata"].get("nbgrader", {}), grade_id(cell)
            answer = name if flags.get("solution") or flags.get("task") else answer
            listed += [Listed(by_cell[name], name, answer)] if name in by_cell else []
    return listed


def listed_questions(files: AssignmentFiles) -> list[Listed]:
    """Those that have been graded, and are not voided."""
    void, lang, listed = voided(files), current_language(), []
    lines = {line.key: line for line in questions(files) if line.key not in void}
    stored = read_stored(files.classroom, files.assignment)
    for exercise, part in parse(files.assignment, stored["definition"]).parts() if stored else ():
        cell = answer_cell(part.id) if isinstance(part, Manual) else graded_cell(part.id)
        if (line := lines.pop(f"{files.assignment}/{cell}", None)) is None:
            continue
        words, rubric, model = filled(part.text, lang, exercise, part), [], ""
        if isinstance(part, Manual):
            # The instructor may have changed the question's points in the source notebook.
            scale = line.points / part.points
            rubric = [(points * scale, filled(text, lang, exercise)) for points, text in part.rubric]
            model = filled(part.answer, lang, exercise)
        is_same = isinstance(part, Written) and not exercise.drawn
        listed.append(Listed(line, part.id, answer_cell(part.id), words, rubric, model, is_same))
    return listed + _ordinary(files, list(lines.values()))
