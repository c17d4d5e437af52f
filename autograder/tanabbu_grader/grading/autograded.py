"""The `autograded` folder, as formgrader expects it."""

import json
import re
import shutil
from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path

from nbgrader.utils import is_locked, rmtree

from tanabbu_grader.grading.course import Course
from tanabbu_grader.grading.marked import MarkedPaper

_TAG = re.compile(r"<(?=[A-Za-z/!?])(?!/?(?:b|i|u|p|br|sub|sup|div|span)(?: dir=\"(?:rtl|ltr)\")? ?/?>)")


def _for_formgrader(marked: MarkedPaper) -> dict[str, object]:
    released = {slot.cell.text for slot in marked.paper.template.slots}
    cells = []
    for cell in marked.notebook.cells:
        shown = dict(cell)
        # Formgrader draws what a student wrote inside the instructor's own Jupyter, where a script could do
        # anything. A space after the bracket unmakes a tag and leaves a formula as it was.
        if cell.cell_type != "code" and not is_locked(cell) and cell.source not in released:
            shown["source"] = _TAG.sub("< ", cell.source)
        cells.append(shown)
    if marked.findings:
        lines = "".join(f'<p dir="auto">{escape(found.remark.text())}</p>' for found in marked.findings)
        source = f'<div class="alert alert-warning">{" ".join(lines.split())}</div>'.replace("$", "&#36;")
        notes = {"cell_type": "markdown", "metadata": {}, "source": source}
        cells.insert(0, notes | ({"id": "tanabbu-notes"} if marked.notebook.nbformat_minor >= 5 else {}))
    return {**marked.notebook, "cells": cells}


def write_autograded(
    course: Course, student: str, papers: Iterable[MarkedPaper], files: Mapping[str, Path]
) -> None:
    """Made aside and then moved, so that it is either whole or absent."""
    draft, folder = course.store / student / "autograded", course.folder("autograded", student)
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    for name, origin in files.items():
        (draft / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(origin, draft / name)
    for marked in papers:
        text = json.dumps(_for_formgrader(marked), ensure_ascii=False)
        (draft / f"{marked.paper.name}.ipynb").write_text(text, "utf-8", "replace")
    if folder.exists():
        rmtree(str(folder))
    folder.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(draft, folder)
