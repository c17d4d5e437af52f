import copy
import json
import re
from contextlib import nullcontext, suppress

import nbformat
import pytest

from tanabbu.document import Document
from tanabbu.render.plain import plain_text
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.assignments import sheet
from tanabbu_grader.assignments.harvest import harvest
from tanabbu_grader.assignments.releasing import create_class
from tanabbu_grader.assignments.scheme import load_scheme
from tanabbu_grader.assignments.solution import solved_notebook


@pytest.fixture(scope="session")
def whole_class(tmp_path_factory):
    return create_class(tmp_path_factory.mktemp("whole-class"), MATERIAL / "assignments", "both")


class Work:
    """A student's notebook, run in this process as the grader runs it in theirs."""

    def __init__(self, folder, name, student, solved):
        self.folder, self.name, self.student = folder, name, student
        self.scheme = load_scheme(folder, name)
        self.notebook = (
            solved_notebook(folder, name, student) if solved else nbformat.read(folder.release(name), 4)
        )
        self.type(feedback_language='"en"')

    def cell(self, cell_id):
        return next(cell for cell in self.notebook.cells if cell.id == cell_id)

    def type(self, **lines):
        for name, typed in lines.items():
            (cell,) = (cell for cell in self.notebook.cells if re.search(rf"(?m)^{name} = ", cell.source))
            cell.source = re.sub(rf"(?m)^{name} = .*", f"{name} = {typed}", cell.source)
        return self

    def write(self, cell_id, source):
        self.cell(cell_id).source = source
        return self

    def run(self, charts=False):
        self.namespace, self.harvests = {}, {}
        for cell in self.notebook.cells:
            if cell.id in self.scheme.probes:
                found = harvest(self.scheme.probes[cell.id], self.namespace)
                self.harvests[cell.id] = json.loads(json.dumps(found, allow_nan=False))
            elif cell.cell_type == "code" and "plt" in cell.source:
                exec(self.scheme.readable(cell.source) if charts else "", self.namespace)
            elif cell.cell_type == "code":
                with suppress(Exception) if cell.metadata.nbgrader.solution else nullcontext():
                    exec(self.scheme.readable(cell.source), self.namespace)
        return self

    def mark(self, student=None):
        self.run()
        self.marking = self.scheme.mark(student or self.student, copy.deepcopy(self.harvests))
        return self.marking

    def lost(self, student=None):
        """Points lost by part; None where a part cannot be marked."""
        return {
            cell.removeprefix("test-"): None
            if mark.points is None
            else round(mark.max_points - mark.points, 3)
            for cell, mark in self.mark(student).cells.items()
            if mark.points != mark.max_points
        }

    def feedback(self, part):
        blocks = self.marking.cells[f"test-{part}"].feedback
        return " ".join(plain_text(Document("", self.marking.lang, blocks)).split())


@pytest.fixture
def shown(monkeypatch):
    """What the sheet has shown the student, as text."""
    texts = []

    def show(blocks, lang):
        text = plain_text(Document("", lang, tuple(blocks)))
        texts.append(" ".join(text.replace("\u2066", "").replace("\u2069", "").split()))

    monkeypatch.setattr(sheet, "show", show)
    return texts


@pytest.fixture
def work(request, shown):
    def start(name, student="2021001", solved=True, folder=None):
        return Work(folder or request.getfixturevalue("whole_class"), name, student, solved)

    return start
