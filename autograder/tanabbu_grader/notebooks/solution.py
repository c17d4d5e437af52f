"""The released notebook, filled in as a full-mark submission."""

import json
from pathlib import Path

import nbformat

from tanabbu_grader.notebooks import cells
from tanabbu_grader.notebooks.edits import content_digest
from tanabbu_grader.notebooks.model_answers import PYPLOT, model_answer
from tanabbu_grader.notebooks.writing import student_cell
from tanabbu_grader.questions.model import Plot, Written
from tanabbu_grader.scoring.identity import SAMPLE_NUMBER
from tanabbu_grader.scoring.right_answers import solution_owner
from tanabbu_grader.scoring.scheme import Scheme

_STAMP = "tanabbu_solution"


def solved_notebook(scheme: Scheme, release: Path, student: str | None = None) -> nbformat.NotebookNode:
    """The notebook at `release`, solved for the number `student`; by default on the data of source/."""
    owner = solution_owner(scheme, student)
    sources = {cells.STUDENT_CELL: student_cell(scheme.form, student or SAMPLE_NUMBER)}
    for _, part in scheme.assignment.parts():
        cell = cells.answer_cell(part.id)
        opening = [] if isinstance(part, Written) else [f"# {cell}", *[PYPLOT] * isinstance(part, Plot)]
        sources[cell] = "\n".join([*opening, model_answer(scheme, part, owner)])
    notebook: nbformat.NotebookNode = nbformat.read(release, 4)
    for cell in notebook.cells:
        cell.source = sources.get(cells.grade_id(cell), cell.source)
    return notebook


def solution_file(scheme: Scheme, release: Path, student: str | None) -> bytes:
    notebook = solved_notebook(scheme, release, student)
    notebook.metadata[_STAMP] = content_digest(notebook)
    return f"{nbformat.writes(notebook)}\n".encode()


def is_untouched_solution(path: Path) -> bool:
    """Whether the file is a `solution_file` that nobody has edited."""
    try:
        notebook = json.loads(path.read_bytes())
        return bool(notebook["metadata"][_STAMP] == content_digest(notebook))
    except (ValueError, KeyError, TypeError, AttributeError):
        return False
