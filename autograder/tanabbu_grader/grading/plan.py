"""All that is the same for every submission of an assignment, read once."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from hashlib import file_digest, sha256
from pathlib import Path
from typing import Any

from nbgrader.utils import find_all_files

import tanabbu
import tanabbu_grader
from tanabbu_grader.assignments.scheme import load_scheme
from tanabbu_grader.grading.course import Course
from tanabbu_grader.intake import Template
from tanabbu_grader.intake.archives import TIMESTAMP
from tanabbu_grader.running.limits import Limits
from tanabbu_grader.texts import refusal

# A question of ours takes a fraction of a second. Ordinary assignments get nbgrader's own 30.
_OUR_CELL_SECONDS = 10.0
_LONGEST_CELL_SECONDS = 3600.0
_DEFAULT_EXCHANGE = "/usr/local/share/nbgrader/exchange"
_REHEARSAL = """
from tanabbu.document import Document
from tanabbu.language import LANGUAGES
from tanabbu_grader.assignments.own_data import drawn_result
from tanabbu_grader.assignments.statements import data_tables
for recipe in {recipes!r}:
    result = drawn_result(recipe, "rehearsal")
    for lang in LANGUAGES:
        repr(Document("", lang, tuple(data_tables(result, None, lang))))
"""


@dataclass(frozen=True)
class Paper:
    """One notebook of the assignment. `kernel` is empty for Python; `points` go by grade id, in order."""

    template: Template
    released: dict[str, Any]
    points: dict[str, float]
    kernel: str

    @property
    def name(self) -> str:
        return self.template.name


def _digest(paths: Iterable[Path]) -> str:
    total = sha256()
    for path in sorted(paths):
        total.update(path.name.encode("utf-8", "surrogateescape"))
        try:
            with path.open("rb") as file:
                total.update(file_digest(file, "sha256").digest())
        except OSError:
            total.update(b"unreadable")
    return total.hexdigest()


@cache
def _own_code() -> str:
    """Stands for our version, which an update from a checkout does not change."""
    homes = [Path(package.__file__ or "").parent for package in (tanabbu, tanabbu_grader)]
    return _digest(path for home in homes for kind in ("*.py", "*.toml") for path in home.rglob(kind))


def _paper(course: Course, notebook: Any) -> Paper:
    path = course.folder("release") / f"{notebook.name}.ipynb"
    try:
        released = json.loads(path.read_text("utf-8-sig"))
    except (OSError, ValueError):
        raise refusal("grading.not_released", file=path) from None
    locked = {cell.name: cell.source for cell in notebook.source_cells if cell.locked}
    template = Template(
        notebook.name, released, locked, [other.name for other in notebook.assignment.notebooks]
    )
    worth = {cell.name: cell.max_score for cell in (*notebook.grade_cells, *notebook.task_cells)}
    points = {slot.name: worth[slot.name] for slot in template.slots if slot.name in worth}
    if points.keys() != worth.keys() or any(
        slot.graded and slot.name not in worth for slot in template.slots
    ):
        raise refusal("grading.not_released", file=path)
    spec = template.metadata.get("kernelspec", {})
    is_python = spec.get("language", "python").lower() == "python"
    return Paper(template, released, points, "" if is_python else spec.get("name", ""))


class Plan:
    def __init__(self, course: Course) -> None:
        self.course = course
        with course.gradebook() as gradebook:
            notebooks = gradebook.find_assignment(course.assignment).notebooks
            self.papers = [_paper(course, notebook) for notebook in notebooks]
        if not self.papers:
            raise refusal("grading.not_released", file=course.folder("release"))
        self.scheme = load_scheme(course.classroom, course.assignment)
        usual = _OUR_CELL_SECONDS if self.scheme else Limits.cell_seconds
        seconds = course.config.Execute.get(
            "timeout", course.config.ExecutePreprocessor.get("timeout", usual)
        )
        self.limits = Limits(cell_seconds=seconds if seconds and seconds > 0 else _LONGEST_CELL_SECONDS)
        editable = course.config.Autograde.get("exclude_overwriting", {}).get(course.assignment, [])
        given = self._files(course.folder("source"))
        self._given = {name: path for name, path in given.items() if name not in editable}
        texts = [(paper.points, [slot.full_text for slot in paper.template.slots]) for paper in self.papers]
        self._common = repr((_own_code(), _digest(given.values()), texts, self.limits, editable))

    def _files(self, folder: Path) -> dict[str, Path]:
        found = map(Path, find_all_files(str(folder), [*self.course.directories.ignore, "*.ipynb"]))
        return {path.relative_to(folder).as_posix(): path for path in found}

    def files(self, student: str) -> dict[str, Path]:
        """What lies beside the notebook as it runs: the student's files as far as they fit, then ours."""
        own: dict[str, Path] = {}
        room = self.limits.disk
        for name, path in sorted(self._files(self.course.folder("submitted", student)).items()):
            # Through a link, a student could hand in the solution.
            if path.is_file() and not path.is_symlink() and len(own) < self.limits.files:
                size = path.stat().st_size
                if size <= room or name == TIMESTAMP:
                    own[name], room = path, room - size
        return own | self._given

    def fingerprint(self, student: str, way: str) -> str:
        """Changes whenever the student's marks could. `way` names how the code is run."""
        folder = self.course.folder("submitted", student)
        files = _digest(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink())
        scheme = self.scheme.fingerprint(student) if self.scheme else None
        parts = (self._common, self.course.classroom.language, scheme, way, files)
        return sha256(repr(parts).encode()).hexdigest()

    def rehearsal(self) -> str:
        """Draws nobody's data by the recipes in the released notebook, which imports what they need."""
        recipes = list(self.scheme.form.draws.values()) if self.scheme else []
        return _REHEARSAL.format(recipes=recipes) if recipes else ""

    def secrets(self) -> list[Path]:
        """What students' code must not read, wherever the instructor has put it."""
        course = self.course
        steps = [course.folder(step).parent for step in ("source", "submitted", "autograded", "feedback")]
        database = course.directories.db_url.removeprefix("sqlite:///")
        exchange = course.config.Exchange.get("root", _DEFAULT_EXCHANGE)
        return [course.classroom.root, *steps, Path(database), Path(exchange)]
