"""What scoring gives. A `Score` keeps its one form from here to the gradebook, feedback and exports."""

from dataclasses import dataclass, replace
from typing import Any

from tanabbu.document import Block
from tanabbu.language import Remark
from tanabbu_grader.scoring.copying import OwnFigure
from tanabbu_grader.scoring.submission import Finding

_DECIMALS = 4


@dataclass(frozen=True)
class Score:
    """What one part earned. `points` is None while it awaits the instructor.

    `title` and `feedback` are in the student's language; `remarks` are for the instructor.
    """

    points: float | None
    max_points: float
    title: str = ""
    mistakes: tuple[str, ...] = ()
    feedback: tuple[Block, ...] = ()
    remarks: tuple[Remark, ...] = ()
    # Those asked on the student's own data, to compare with their classmates'.
    figures: tuple[OwnFigure, ...] = ()
    # Whether the instructor gave the points, and what they wrote.
    manual: bool = False
    comment: str = ""
    # The option that was chosen, from 1; and whether the instructor took the part out of the mark.
    chosen: int | None = None
    voided: bool = False

    def earning(self, share: float, **more: Any) -> "Score":
        """This score with that share of its points."""
        most = self.max_points
        return replace(self, points=most if share == 1 else min(round(share * most, _DECIMALS), most), **more)


@dataclass(frozen=True)
class Scored:
    """A submission's scores by part, with all that was found and the feedback on the whole.

    It is not `marked` if nothing in it could be read.
    """

    parts: dict[str, Score]
    marked: bool
    findings: tuple[Finding, ...] = ()
    title: str = ""
    preface: tuple[Block, ...] = ()
