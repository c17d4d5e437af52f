"""What is stored of each graded submission. The gradebook is brought into line with it, never the reverse."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from tanabbu_grader.assignments.copying import Figure
from tanabbu_grader.files import write_whole
from tanabbu_grader.grading.course import Course
from tanabbu_grader.intake.remarks import Remark
from tanabbu_grader.texts import refusal

FORMAT = 1
# The key of a remark that the marker worded itself, for the instructor alone.
WORDED = "grading.worded"


def cell_key(notebook: str, name: str) -> str:
    return f"{notebook}/{name}"


@dataclass(frozen=True)
class CellOutcome:
    """`score` is None for a cell that awaits the instructor; `work` is a digest of the student's answer.

    `answers` names the answer cells that it is the first to grade.
    """

    score: float | None = None
    mistakes: tuple[str, ...] = ()
    work: str = ""
    answers: tuple[str, ...] = ()
    title: str = ""


@dataclass(frozen=True)
class Finding:
    """A remark on some graded cells, or with none on the whole. Manual marks on them all settle it."""

    remark: Remark
    cells: tuple[str, ...] = ()


@dataclass
class Outcome:
    """`changed` are cells whose answer differs from what the gradebook last heard of.

    `revised` are those that changed after they were given a manual mark.
    """

    fingerprint: str
    language: str
    timestamp: str | None = None
    number: str | None = None
    marked: bool = False
    cells: dict[str, CellOutcome] = field(default_factory=dict)
    unanswered: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)
    revised: list[str] = field(default_factory=list)
    figures: tuple[Figure, ...] = ()

    def follow(self, earlier: "Outcome") -> None:
        differ = {key for key, cell in earlier.cells.items() if self.cells.get(key, cell).work != cell.work}
        self.changed = sorted(differ.union(earlier.changed))
        self.revised = earlier.revised


def _path(course: Course, student: str) -> Path:
    return course.store / student / "outcome.json"


def save_outcome(course: Course, student: str, outcome: Outcome) -> None:
    text = json.dumps({"format": FORMAT, **asdict(outcome)}, default=str)
    write_whole(_path(course, student), text.encode())


def load_outcome(course: Course, student: str) -> Outcome | None:
    """None if there is none, or it is damaged: the submission is then graded again."""
    path = _path(course, student)
    try:
        stored = json.loads(path.read_text("utf-8"))
        if stored.pop("format") <= FORMAT:
            stored["cells"] = {
                key: CellOutcome(
                    cell["score"],
                    tuple(cell["mistakes"]),
                    cell["work"],
                    tuple(cell["answers"]),
                    cell["title"],
                )
                for key, cell in stored["cells"].items()
            }
            stored["findings"] = [
                Finding(Remark.from_json(found["remark"]), tuple(found["cells"]))
                for found in stored["findings"]
            ]
            stored["figures"] = tuple(Figure(*figure) for figure in stored["figures"])
            return Outcome(**stored)
    except (FileNotFoundError, ValueError, KeyError, TypeError, AttributeError):
        return None
    raise refusal("class.newer", file=path)
