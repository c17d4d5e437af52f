"""Each student's deadline, and what handing in after it costs."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import cached_property
from math import ceil
from typing import Any

from nbgrader import api
from nbgrader.preprocessors import AssignLatePenalties

from tanabbu.reading.text import clean, fold
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.gradebook.cells import graded_cells
from tanabbu_grader.gradebook.decisions import Decisions, student_key

SCALE = 20
_DAY = re.compile(
    r"""(\d{1,4}) [-/.] (\d\d?) [-/.] (\d{1,4})
    (?: [ t]+ (\d\d?) [:h] (\d\d) (?: :(\d\d) )? )?
    \s? ( z | utc | [-+]\d\d:?\d\d )?""",
    re.VERBOSE,
)


def read_deadline(text: str) -> datetime:
    """A typed date, in UTC. It is in this computer's time zone unless it names one; a bare day is its end."""
    try:
        if not (found := _DAY.fullmatch(fold(clean(text)))):
            raise ValueError(text)
        first, month, last = map(int, found.groups()[:3])
        year, day = (first, last) if first > last else (last, first)
        if not 2000 <= year < 2200:
            raise ValueError(text)
        # Moodle's times are to the minute, and all of the deadline's minute is in time.
        hour, minute, second = int(found[4] or 23), int(found[5] or 59), int(found[6] or 59)
        zone = "Z" if found[7] in ("z", "utc") else found[7] or ""
        typed = datetime.fromisoformat(datetime(year, month, day, hour, minute, second).isoformat() + zone)
        return typed.astimezone(UTC).replace(tzinfo=None)
    except ValueError:
        raise refusal("decisions.refused.date", text=text) from None


def local_time(moment: datetime) -> str:
    """A time of the gradebook as people read it, in this computer's time zone."""
    return f"{moment.replace(tzinfo=UTC).astimezone():%Y-%m-%d %H:%M}"


class Lateness:
    """An assignment's deadlines. The instructor's late rule, if there is one, replaces nbgrader's plugin."""

    def __init__(self, files: AssignmentFiles, assignment: api.Assignment, decisions: Decisions) -> None:
        self._config, self._decisions = files.config, decisions
        self.due: datetime | None = assignment.duedate
        cells = graded_cells(assignment)
        self._worth = sum(cell.max_score for key, cell in cells.items() if key not in decisions.voided)

    @cached_property
    def _plugin(self) -> Any:
        penalties = AssignLatePenalties(config=self._config)
        penalties.init_plugin()
        return penalties.plugin_inst

    def deadline(self, student: str, in_nbgrader: timedelta | None = None) -> datetime | None:
        """The latest of the due date, our extension and nbgrader's: an extension never costs time."""
        if self.due is None:
            return None
        granted = self._decisions.extensions.get(student_key(student), self.due)
        return max(granted, self.due + (in_nbgrader or timedelta()))

    def penalties(self, submission: Any, scores: Sequence[float]) -> list[float | None]:
        """What is taken from each notebook's score. `submission` is the gradebook's row."""
        student, deadline = submission.student_id, self.deadline(submission.student_id, submission.extension)
        if not (deadline and submission.timestamp and submission.timestamp > deadline):
            return [None] * len(scores)
        delay, rule, total = submission.timestamp - deadline, self._decisions.late, sum(scores)
        if rule:
            whole = min(rule.per_day * ceil(delay / timedelta(days=1)), rule.most) * self._worth / SCALE
            asked = [whole * (score / total) if total else 0.0 for score in scores]
        else:
            asked = [
                self._plugin.late_submission_penalty(student, score, delay.total_seconds())
                for score in scores
            ]
        return [
            None if points is None else max(0, min(points, score))
            for points, score in zip(asked, scores, strict=True)
        ]
