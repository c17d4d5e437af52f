"""The parts of a feedback page that no manual mark changes, drawn once while the submission is at hand."""

import json
import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from html import escape
from pathlib import Path

from nbformat import NotebookNode
from nbgrader.utils import is_grade, is_locked

from tanabbu.render.html import block
from tanabbu_grader.assignments.cells import STUDENT_CELL
from tanabbu_grader.files import write_whole
from tanabbu_grader.grading.course import Course
from tanabbu_grader.grading.execution import grade_id
from tanabbu_grader.grading.marked import MarkedPaper
from tanabbu_grader.running.outputs import CELL_CHARACTERS, PICTURES, Output

_COLOURS = re.compile(r"\x1b\[[0-9;]*m")


@dataclass(frozen=True)
class Section:
    """A question, or with no name the preface. `work` and `feedback` are HTML."""

    name: str
    title: str
    work: str
    feedback: str


def _text(text: str, kind: str) -> str:
    direction = "ltr" if kind == "code" else "auto"
    shown = escape(_COLOURS.sub("", text[:CELL_CHARACTERS]).strip("\n"))
    return f'<pre class="{kind}" dir="{direction}">{shown}</pre>' if shown else ""


def _output(output: Output) -> str:
    if output["output_type"] == "error":
        return _text(output["traceback"][0], "error")
    data = output.get("data", {})
    for form in PICTURES:
        if form in data:
            return f'<img alt="" src="data:{form};base64,{escape(data[form])}">'
    return _text(output.get("text") or data.get("text/plain", ""), "output")


def _own_cell(cell: NotebookNode) -> str:
    source = _text(cell.source, "code" if cell.cell_type == "code" else "written")
    return source + "".join(map(_output, cell.get("outputs", ())))


def _sections(marked: MarkedPaper) -> list[Section]:
    marking = marked.marking
    slots = marked.paper.template.slots
    # A test is shown as it was released, which is without its hidden part; its output is never shown.
    public = {slot.name: slot.cell.text for slot in slots}
    provided = {slot.cell.text for slot in slots if slot.role == "plain"}
    sections = [
        Section(
            "", marked.title or marked.paper.name, "", "".join(map(block, marking.preface if marking else ()))
        )
    ]
    work = ""
    for cell in marked.notebook.cells:
        name = grade_id(cell)
        mark = marking.cells.get(name) if marking else None
        if not is_locked(cell) and cell.source not in provided and not (marking and name == STUDENT_CELL):
            work += _own_cell(cell)
        elif is_grade(cell) and not mark:
            work += _text(public[name], "code")
        if name in marked.paper.points:
            title = marked.cells[name].title or name
            sections.append(
                Section(
                    name, title, work * marked.was_run, "".join(map(block, mark.feedback if mark else ()))
                )
            )
            work = ""
    return sections


def _path(course: Course, student: str) -> Path:
    return course.store / student / "sections.json"


def save_sections(course: Course, student: str, papers: Iterable[MarkedPaper]) -> None:
    stored = {marked.paper.name: [asdict(section) for section in _sections(marked)] for marked in papers}
    write_whole(_path(course, student), json.dumps(stored, ensure_ascii=False).encode("utf-8", "replace"))


def has_sections(course: Course, student: str) -> bool:
    return _path(course, student).is_file()


def load_sections(course: Course, student: str) -> dict[str, list[Section]]:
    stored = json.loads(_path(course, student).read_text("utf-8"))
    return {notebook: [Section(**section) for section in sections] for notebook, sections in stored.items()}
