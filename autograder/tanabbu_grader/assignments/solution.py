"""The released notebook, filled in as a full-mark submission."""

import json
from pathlib import Path

import nbformat

from tanabbu_grader.assignments import cells, model_answers
from tanabbu_grader.assignments.edits import content_digest
from tanabbu_grader.assignments.identity import SAMPLE_NUMBER, Owner, normal_number, split_code
from tanabbu_grader.assignments.model import Plot, Written
from tanabbu_grader.assignments.notebooks import student_cell
from tanabbu_grader.assignments.scheme import load_scheme
from tanabbu_grader.class_folder import ClassFolder
from tanabbu_grader.texts import refusal

_STAMP = "tanabbu_solution"


def solved_notebook(folder: ClassFolder, name: str, student: str | None = None) -> nbformat.NotebookNode:
    """`student` is the number to type. With none, the data are those of the solutions in source/."""
    scheme = load_scheme(folder, name)
    if scheme is None or not folder.release(name).is_file():
        known = ", ".join(sorted(path.stem for path in folder.scheme(name).parent.glob("*.json")))
        raise refusal("assignment.not_released", name=name, known=known)
    number = SAMPLE_NUMBER if student is None else student
    owner = Owner(split_code(None, scheme.form.code)[0], normal_number(number))
    if owner.number is None:
        raise refusal("assignment.bad_student", student=student)
    sources = {cells.STUDENT_CELL: student_cell(scheme.form, number)}
    for exercise, part in scheme.assignment.parts():
        cell = cells.answer_cell(part.id)
        opening = (
            []
            if isinstance(part, Written)
            else [f"# {cell}", *[model_answers.PYPLOT] * isinstance(part, Plot)]
        )
        sources[cell] = "\n".join(
            [*opening, model_answers.answer(scheme.assignment, exercise, part, scheme.form, owner)]
        )
    notebook: nbformat.NotebookNode = nbformat.read(folder.release(name), 4)
    for cell in notebook.cells:
        cell.source = sources.get(cell.metadata.get("nbgrader", {}).get("grade_id"), cell.source)
    return notebook


def solution_text(folder: ClassFolder, name: str, student: str | None) -> str:
    notebook = solved_notebook(folder, name, student)
    notebook.metadata[_STAMP] = content_digest(notebook)
    return f"{nbformat.writes(notebook)}\n"


def is_untouched_solution(path: Path) -> bool:
    """Whether the file holds nobody's work: it is empty, or is a `solution_text` that was not edited."""
    content = path.read_bytes()
    try:
        notebook = json.loads(content)
        return bool(notebook["metadata"][_STAMP] == content_digest(notebook))
    except (ValueError, KeyError, TypeError, AttributeError):
        return not content
