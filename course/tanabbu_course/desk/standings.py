"""A class's results, worked out beside the pages: for a large class that takes longer than a page may."""

import asyncio
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from tanabbu_course.desk.jobs import JobsPage
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.gradebook.results import StudentResult, class_results
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.roster import Roster, read_roster

_PATIENCE = 0.15
_WORKER = ThreadPoolExecutor(1)


@dataclass
class Standing:
    """The last results that were worked out, and the work on newer ones."""

    results: list[StudentResult] = field(default_factory=list)
    stamp: object = None
    work: Future[list[StudentResult]] | None = None


def _stamp(files: AssignmentFiles) -> object:
    """Changes whenever the results could."""
    root = files.classroom.root
    paths = [Path(files.directories.db_url.removeprefix("sqlite:///")), root / "submitted"]
    paths += [*root.glob(f"moodle/{files.assignment}/*.*"), *root.glob(f"exports/{files.assignment}/*.*")]
    paths.append(root / "decisions" / f"{files.assignment}.json")
    found = []
    for path in paths:
        with suppress(OSError):
            found.append((path.name, path.stat().st_mtime_ns, path.stat().st_size))
    return found


@lru_cache(maxsize=1)
def _roster(root: Path, stamp: object) -> Roster:
    return read_roster(root)


def roster_of(root: Path) -> Roster:
    """The roster, read again only when it changes."""
    return _roster(root, tuple((path, path.stat().st_mtime_ns) for path in root.glob("[rR][oO]*.*")))


def student_names(files: AssignmentFiles) -> dict[str, str]:
    """By gradebook id: the roster's name, or else Moodle's."""
    root = files.classroom.root
    people = Register(root, files.assignment).people.values()
    names = {person.student: person.name for person in people if person.participant is not None}
    with suppress(ValueError):
        roster = roster_of(root)
        ids = {person.student for person in people} | {path.name for path in files.store.glob("*")}
        names |= {student: found.name for student in ids if (found := roster.with_number(student))}
    return names


class ResultsPage(JobsPage):
    async def standing(self, files: AssignmentFiles) -> Standing:
        """The results so far. While its `work` is not None they may be out of date."""
        standing: Standing = self.settings.setdefault("standings", {}).setdefault(
            files.assignment, Standing()
        )
        while standing.work or (standing.stamp != _stamp(files) and not self.running(files.assignment)):
            if (work := standing.work) is None:
                standing.stamp = _stamp(files)
                work = standing.work = _WORKER.submit(class_results, files)
            await asyncio.wait([asyncio.wrap_future(work)], timeout=_PATIENCE)
            if not work.done():
                break
            standing.work = None
            standing.stamp = None if work.exception() else standing.stamp
            standing.results = work.result()
        return standing
