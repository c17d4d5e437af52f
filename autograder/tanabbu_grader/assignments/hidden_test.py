"""The hidden test that plain `nbgrader autograde` runs: the grader's marking, inside the student's kernel."""

import warnings
from functools import cache
from pathlib import Path
from typing import Any

from tanabbu.errors import InputError
from tanabbu_grader.assignments.harvest import Harvest, harvest
from tanabbu_grader.assignments.scheme import Scheme, load_scheme, public_scheme
from tanabbu_grader.assignments.sheet import show
from tanabbu_grader.class_folder import SETTINGS, ClassFolder
from tanabbu_grader.texts import refusal


@cache
def _located(assignment: str, here: Path) -> tuple[Scheme, str | None]:
    """The scheme, and the student, whose id reaches a kernel only as STEP/ID/ASSIGNMENT in its folder."""
    for root in here.parents:
        if (root / SETTINGS).is_file() and (scheme := load_scheme(ClassFolder.open(root), assignment)):
            steps = here.relative_to(root).parts
            return scheme, steps[1] if len(steps) == 3 else None
        if (definition := root / "course" / "assignments" / f"{assignment}.yaml").is_file():
            return public_scheme(root, definition), None
    raise refusal("class.missing", folder=here)


def points(assignment: str, cell: str, namespace: dict[str, Any], harvests: dict[str, Harvest]) -> float:
    # nbgrader gives nothing to a cell that writes a warning.
    with warnings.catch_warnings(action="ignore"):
        scheme, student = _located(assignment, Path.cwd())
        harvests[cell] = harvest(scheme.probes[cell], namespace)
        marking = scheme.mark(student, harvests, only=cell)
        mark = marking.cells[cell]
        if mark.points is None:
            raise InputError(" ".join(marking.attention))
        first = len(harvests) == 1
        show([*(marking.preface if first else ()), *mark.feedback], marking.lang)
    # Anything but a plain float, nbgrader takes for full marks.
    return float(mark.points)
