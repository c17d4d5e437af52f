"""Tells whether a person has edited a notebook that was built, and whether the key would have to change."""

import hashlib
import json
import re
from typing import Any

from tanabbu_grader.notebooks.cells import grade_id

# By the start of a cell's id, the lines that the key rests on: data, tables, options and solutions.
_BEARING = {"setup": r".+", "data-": r".+", "exercise-": r"\|.*", "question-": r"\d+\. .*", "answer-": r".+"}


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def _grading(cell: Any) -> dict[str, Any]:
    return dict(cell["metadata"].get("nbgrader", {}))


def points_by_cell(notebook: Any) -> dict[str, float]:
    gradings = map(_grading, notebook["cells"])
    return {grading["grade_id"]: float(grading["points"]) for grading in gradings if grading.get("grade")}


def cell_names(notebook: Any) -> set[str]:
    return {grading["grade_id"] for grading in map(_grading, notebook["cells"]) if "grade_id" in grading}


def content_digest(notebook: Any) -> str:
    """A digest of the text and points, which opening, running and saving do not change."""
    content = [(cell["cell_type"], "".join(cell["source"])) for cell in notebook["cells"]]
    return _digest([content, points_by_cell(notebook)])


def key_digests(notebook: Any) -> dict[str, str]:
    """By cell, a digest of the lines that the key rests on. A manual answer has no key."""
    digests = {}
    for cell in notebook["cells"]:
        name = grade_id(cell)
        for start, pattern in _BEARING.items():
            if name.startswith(start) and not _grading(cell).get("grade"):
                lines = map(str.strip, "".join(cell["source"]).splitlines())
                digests[name] = _digest([line for line in lines if re.fullmatch(pattern, line)])
    return digests
