"""The hidden test that plain `nbgrader autograde` runs: the grader's scoring, inside the student's kernel."""

import json
import warnings
from functools import cache
from pathlib import Path
from typing import Any

from tanabbu.document import Document
from tanabbu.errors import InputError
from tanabbu_grader.classroom.folder import PUBLIC_SECRET, SETTINGS, ClassFolder
from tanabbu_grader.classroom.forms import stored_form
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.notebooks.cells import BOTH, graded_cell
from tanabbu_grader.notebooks.edits import points_by_cell
from tanabbu_grader.notebooks.harvests import harvested, probe
from tanabbu_grader.questions.definition import parse, read_fields
from tanabbu_grader.running.harvest import Harvest, harvest
from tanabbu_grader.scoring.scheme import Scheme
from tanabbu_grader.scoring.score import score


@cache
def _located(assignment: str, here: Path) -> tuple[ClassFolder, Scheme, str | None]:
    """The class, the scheme and the student, whose id reaches a kernel only as STEP/ID/ASSIGNMENT."""
    for root in here.parents:
        if (root / SETTINGS).is_file() and (
            scheme := load_scheme(folder := ClassFolder.open(root), assignment)
        ):
            steps = here.relative_to(root).parts
            return folder, scheme, steps[1] if len(steps) == 3 else None
        # A checkout's own source/ belongs to no class.
        if (definition := root / "course" / "assignments" / f"{assignment}.yaml").is_file():
            folder, fields = (
                ClassFolder(root, PUBLIC_SECRET, BOTH),
                read_fields(definition, root / "course/quiz"),
            )
            stored = {"definition": fields, "form": stored_form(parse(assignment, fields), folder, {})}
            return folder, Scheme(stored, folder.derive), None
    raise refusal("class.missing", folder=here)


def run_hidden_test(
    assignment: str, part: str, namespace: dict[str, Any], harvests: dict[str, Harvest]
) -> tuple[float, Document]:
    """A part's points and feedback. `harvests` holds the earlier parts', and gains this one's."""
    # nbgrader gives nothing to a cell that writes a warning.
    with warnings.catch_warnings(action="ignore"):
        folder, scheme, student = _located(assignment, Path.cwd())
        harvests[graded_cell(part)] = harvest(probe(scheme, part), namespace)
        # The instructor may have changed the points there.
        worth = points_by_cell(json.loads(folder.source(assignment).read_bytes()))[graded_cell(part)]
        submission = harvested(scheme, student, harvests)
        scored = score(submission, scheme, {part: worth})
    earned = scored.parts[part]
    if earned.points is None:
        raise InputError(" ".join(finding.remark.text() for finding in scored.findings))
    preface = scored.preface if len(harvests) == 1 else ()
    # Anything but a plain float, nbgrader takes for full marks.
    return float(earned.points), Document("", submission.lang, (*preface, *earned.feedback))
