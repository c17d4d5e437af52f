"""One assignment of a class: where nbgrader and we keep its files, and its gradebook."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from nbgrader.api import Gradebook, MissingEntry
from nbgrader.coursedir import CourseDirectory
from sqlalchemy.exc import DatabaseError

from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.common.texts import refusal

# The exchange ties feedback to a submission by this file.
SECRET = "submission_secret.txt"


def _is_text(name: str) -> bool:
    return name.encode("utf-8", "replace").decode() == name


class AssignmentFiles:
    def __init__(self, classroom: ClassFolder, assignment: str) -> None:
        self.classroom, self.assignment = classroom, assignment
        self.config = classroom.nbgrader_config()
        self.directories = CourseDirectory(config=self.config)
        self.store = classroom.root / ".tanabbu" / "graded" / assignment

    def folder(self, step: str, student: str = ".") -> Path:
        """The folder of one of nbgrader's steps: source, release, submitted, autograded or feedback."""
        name = getattr(self.directories, f"{step}_directory")
        return Path(self.directories.format_path(name, student, self.assignment))

    def students(self) -> list[str]:
        """Those who handed something in."""
        return [name for name in self._folder_names() if _is_text(name)]

    def misnamed(self) -> list[str]:
        """Folders whose names are in no known encoding, and so cannot go in the gradebook."""
        return [
            os.fsencode(name).decode("utf-8", "backslashreplace")
            for name in self._folder_names()
            if not _is_text(name)
        ]

    def _folder_names(self) -> list[str]:
        parent = Path(self.directories.format_path(self.directories.submitted_directory, ".", "."))
        below = parent.glob("*"), (parent / self.assignment).glob("*")
        names = {path.name for paths in below for path in paths}
        names -= set(self.directories.student_id_exclude.split(","))
        return sorted(name for name in names if self.folder("submitted", name).is_dir())

    @contextmanager
    def gradebook(self) -> Iterator[Gradebook]:
        try:
            with Gradebook(self.directories.db_url, self.directories.course_id) as gradebook:
                try:
                    gradebook.find_assignment(self.assignment)
                except MissingEntry:
                    known = ", ".join(sorted(other.name for other in gradebook.assignments))
                    raise refusal("grading.unknown", assignment=self.assignment, known=known) from None
                yield gradebook
        except DatabaseError as error:
            raise refusal("grading.gradebook", cause=error.orig) from error

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Keeps a second grader out. SQLite's lock is portable, and is let go however its holder ends."""
        self.store.mkdir(parents=True, exist_ok=True)
        with closing(sqlite3.connect(self.store / "lock", timeout=0)) as lock:
            try:
                lock.execute("PRAGMA journal_mode = OFF")
                lock.execute("BEGIN EXCLUSIVE")
            except sqlite3.OperationalError:
                raise refusal("grading.busy", assignment=self.assignment) from None
            yield
