"""What is stored of each graded submission. The gradebook is brought into line with it, never the reverse."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.remarks import remark_as_json, remark_from_json
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.notebooks.released import GradedCell
from tanabbu_grader.scoring.copying import OwnFigure
from tanabbu_grader.scoring.scores import Score, Scored
from tanabbu_grader.scoring.submission import Finding, Submission

FORMAT = 2


@dataclass
class Outcome:
    """One submission's scores and findings. Parts go by their key in the gradebook, NOTEBOOK/CELL."""

    fingerprint: str
    language: str
    timestamp: str | None = None
    number: str | None = None
    marked: bool = False
    scores: dict[str, Score] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    figures: tuple[OwnFigure, ...] = ()
    # Of each part's answer as typed.
    digests: dict[str, str] = field(default_factory=dict)
    # The cells on which formgrader takes each part's comments, and those of them that were left as released.
    answer_cells: dict[str, tuple[str, ...]] = field(default_factory=dict)
    unanswered: list[str] = field(default_factory=list)
    # Answers that differ from what the gradebook last heard of; those that changed after a manual mark.
    changed: list[str] = field(default_factory=list)
    revised: list[str] = field(default_factory=list)
    # The option chosen in each choice. None in an outcome that was stored without them.
    choices: dict[str, int] | None = None


def outcome_of(
    submission: Submission, scored: Scored, graded: Mapping[str, GradedCell], fingerprint: str
) -> Outcome:
    """The outcome of a scored submission; `graded` gives each part's line of the gradebook."""
    keys = {part: cell.key for part, cell in graded.items()}
    texts = {keys[part]: answer.text for part, answer in submission.answers.items() if part in keys}
    figures = (figure._replace(part=keys[part]) for part in keys for figure in scored.parts[part].figures)
    return Outcome(
        fingerprint,
        submission.lang,
        number=submission.number,
        marked=scored.marked,
        scores={keys[part]: score for part, score in scored.parts.items()},
        findings=[
            replace(found, parts=tuple(keys[part] for part in found.parts if part in keys))
            for found in scored.findings
        ],
        figures=tuple(figures),
        digests={
            key: sha256(text.encode("utf-8", "replace")).hexdigest()[:16] for key, text in texts.items()
        },
        answer_cells={cell.key: cell.answer_cells for cell in graded.values()},
        choices={keys[part]: score.chosen for part, score in scored.parts.items() if score.chosen},
    )


def _path(files: AssignmentFiles, student: str) -> Path:
    return files.store / student / "outcome.json"


def save_outcome(files: AssignmentFiles, student: str, outcome: Outcome) -> None:
    scores = {
        key: [each.points, each.max_points, each.title, each.mistakes] for key, each in outcome.scores.items()
    }
    findings = [[remark_as_json(found.remark), found.parts] for found in outcome.findings]
    stored = {"format": FORMAT, **vars(outcome), "scores": scores, "findings": findings}
    write_whole(_path(files, student), json.dumps(stored, default=str).encode())


def replace_outcome(files: AssignmentFiles, student: str, outcome: Outcome) -> None:
    """Save a new grading's outcome, noting the answers that changed since the last."""
    if earlier := load_outcome(files, student):
        differ = {
            key for key in earlier.scores if outcome.digests.get(key, "") != earlier.digests.get(key, "")
        }
        outcome.changed, outcome.revised = sorted(differ.union(earlier.changed)), earlier.revised
    save_outcome(files, student, outcome)


def _from_format_1(stored: dict[str, Any], assignment: str) -> dict[str, Any]:
    cells = stored.pop("cells")
    return stored | {
        "scores": {key: [cell["score"], 0, cell["title"], cell["mistakes"]] for key, cell in cells.items()},
        "digests": {key: cell["work"] for key, cell in cells.items()},
        "answer_cells": {key: cell["answers"] for key, cell in cells.items()},
        "findings": [[each["remark"], each["cells"]] for each in stored["findings"]],
        "figures": [[exercise, f"{assignment}/{cell}", *rest] for exercise, cell, *rest in stored["figures"]],
    }


def load_outcome(files: AssignmentFiles, student: str) -> Outcome | None:
    """The stored outcome. None if there is none, or it is damaged: the submission is then graded again."""
    path = _path(files, student)
    try:
        stored = json.loads(path.read_text("utf-8"))
        if (version := stored.pop("format")) <= FORMAT:
            stored = _from_format_1(stored, files.assignment) if version == 1 else stored
            stored["scores"] = {
                key: Score(points, most, title, tuple(mistakes))
                for key, (points, most, title, mistakes) in stored["scores"].items()
            }
            stored["findings"] = [
                Finding(remark_from_json(remark), tuple(parts)) for remark, parts in stored["findings"]
            ]
            stored["figures"] = tuple(OwnFigure(*figure) for figure in stored["figures"])
            return Outcome(**stored)
    except (FileNotFoundError, ValueError, KeyError, TypeError, AttributeError):
        return None
    raise refusal("class.newer", file=path)
