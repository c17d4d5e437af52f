"""A notebook's charts: the figures that its run made, and why they may not be all that the student drew."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from nbformat import NotebookNode
from nbgrader.utils import is_locked
from pydantic import TypeAdapter, ValidationError

from tanabbu.language import Remark
from tanabbu_grader.common.archives import folder_entries
from tanabbu_grader.common.remarks import note
from tanabbu_grader.notebooks.cells import grade_id
from tanabbu_grader.notebooks.execution import Run, chart_cells
from tanabbu_grader.notebooks.repair.template import Template
from tanabbu_grader.notebooks.writing import mark_scheme
from tanabbu_grader.questions.model import Plot
from tanabbu_grader.scoring.scheme import Scheme
from tanabbu_grader.scoring.submission import Answer, Drawing

_FIGURES = TypeAdapter(list[tuple[str, Drawing]])
_DRAWS = re.compile(r"\.(?:plot|bar|scatter)\b")
_PASTED = re.compile(r"!\[[^\]\n]{0,200}\]\(|<img\b")
_PICTURE_FILES = (".png", ".jpg", ".jpeg", ".webp", ".heic", ".gif", ".svg", ".pdf", ".xlsx", ".docx")


def _doubt(notebook: NotebookNode, run: Run, name: str, folder: Path) -> Remark | None:
    for place, reply in run.replies.items():
        cell = notebook.cells[place]
        draws = grade_id(cell) == name or (not is_locked(cell) and _DRAWS.search(cell.source))
        if draws and (reply.error or reply.stopped):
            return note("chart.doubt.error")
    is_pasted = any(_PASTED.search(cell.source) for cell in notebook.cells if not is_locked(cell))
    if is_pasted or any(entry.path.suffix.lower() in _PICTURE_FILES for entry in folder_entries(folder)):
        return note("chart.doubt.picture")
    return None


def with_charts(
    scheme: Scheme, answers: Mapping[str, Answer], notebook: NotebookNode, run: Run, folder: Path
) -> Iterator[tuple[str, Answer]]:
    """Each chart's answer with its own figures, and with those made in cells that are no chart's."""
    try:
        figures, lost = _FIGURES.validate_json(run.figures), None
    except ValidationError:
        figures, lost = [], note("chart.doubt.error")
    for name, part in chart_cells(scheme).items():
        if part in answers:
            drawings = (replace(each, elsewhere=not owner) for owner, each in figures if owner in (part, ""))
            doubt = _doubt(notebook, run, name, folder) or (None if answers[part].blank else lost)
            yield part, replace(answers[part], drawings=tuple(drawings), doubt=doubt)


def _bare(markdown: str) -> list[str]:
    return re.findall(r"\w+", re.sub(r"<[^<>]*>", "", markdown))


def edited_rubrics(scheme: Scheme, template: Template) -> Iterator[str]:
    """The charts whose rubric the instructor changed in the source notebook, where the scheme cannot see."""
    questions = {slot.name: slot.full_text for slot in template.slots}
    for exercise, part in scheme.assignment.parts():
        if isinstance(part, Plot):
            written = questions.get(f"question-{part.id}", "").partition("BEGIN MARK SCHEME -->")[2]
            if _bare(written) != _bare(mark_scheme(exercise, part, scheme.form.languages)):
                yield part.id
