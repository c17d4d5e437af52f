"""Finds what to print: an assignment by its name, or a file that may borrow exercises and bank questions."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from tanabbu_grader.assignments.checking import checked
from tanabbu_grader.assignments.definition import parse, read_fields, written_out
from tanabbu_grader.assignments.entries import Entry, read_yaml
from tanabbu_grader.assignments.model import Assignment
from tanabbu_grader.class_folder import ClassFolder
from tanabbu_grader.texts import refusal

_QUARTERS = 4


@dataclass(frozen=True)
class Shelf:
    """The course's definitions and bank under `material`. A class's own definitions come first."""

    material: Path
    folder: ClassFolder | None = None

    @property
    def bank(self) -> Path:
        return self.material / "quiz"

    @property
    def secret(self) -> str:
        return self.folder.derive("variants") if self.folder else ""

    def _paths(self) -> dict[str, Path]:
        own = [self.folder.definition("any").parent] if self.folder else []
        paths = (path for place in (self.material / "assignments", *own) for path in place.glob("[!.]*.yaml"))
        return {path.stem: path for path in sorted(paths, key=lambda path: path.stem)}

    def names(self) -> list[str]:
        return list(self._paths())

    def _path(self, name: str) -> Path:
        if name not in self._paths():
            raise refusal("papers.unknown", name=name, known=", ".join(self.names()))
        return self._paths()[name]

    def load(self, name: str) -> Assignment:
        """`name` is an assignment's, or else the path of a file."""
        path = Path(name) if name not in self._paths() and Path(name).is_file() else self._path(name)
        top = Entry.of(read_yaml(path), path.name)
        if top.get("format") == 1:
            top.fields["exercises"] = [self._exercise(entry) for entry in top.each("exercises")]
        return checked(path.stem, written_out(top, self.bank))

    def credits_its_data(self, assignment: Assignment) -> bool:
        """Whether its intro is that of a past exam of the course, which says whose the data are."""
        path = self.material / "assignments" / f"{assignment.name}.yaml"
        past = assignment.name.startswith("exam-") and path.is_file()
        return past and Entry.of(read_yaml(path), path.name).optional_text("intro") == assignment.intro

    def _exercise(self, entry: Entry) -> dict[str, Any]:
        if "questions" in entry:
            entry.allow("questions", "points", "title", "text")
            fields: dict[str, Any] = {
                "parts": [{"quiz": question, "points": 1} for question in entry.listed("questions")]
            }
        elif "from" in entry:
            entry.allow("from", "exercise", "parts", "points", "title", "text")
            fields = self._borrowed(entry)
        else:
            return entry.fields
        if "points" in entry:
            _share_out(entry, fields["parts"])
        return fields | {field: entry[field] for field in ("title", "text") if field in entry}

    def _borrowed(self, entry: Entry) -> dict[str, Any]:
        path = self._path(str(entry["from"]))
        source = read_fields(path, self.bank)
        parse(path.stem, source)
        exercises = Entry.of(source, path.name).each("exercises")
        exercise = exercises[entry.count("exercise", len(exercises)) - 1]
        parts = dict(zip(ascii_lowercase, exercise.listed("parts"), strict=False))
        letters = [str(letter) for letter in entry.listed("parts")] if "parts" in entry else list(parts)
        if not set(letters) <= parts.keys() or len(set(letters)) < len(letters):
            raise refusal("papers.parts", where=entry.where, known=", ".join(parts))
        return exercise.fields | {"parts": [parts[letter] for letter in letters]}


def _priced(parts: list[dict[str, Any]]) -> Iterator[tuple[dict[str, Any], str]]:
    """Every place where points are given, as a mapping and its key."""
    for part in parts:
        if "rubric" in part:
            part.pop("points", None)
            yield from ((line, "points") for line in Entry(part, "").listed("rubric"))
        elif isinstance(part.get("ask"), dict):
            part.pop("points", None)
            yield from ((part["ask"], step) for step in part["ask"])
        else:
            yield part, "points"


def _share_out(entry: Entry, parts: list[dict[str, Any]]) -> None:
    """Give the exercise its `points` in quarters, as nearly as can be in the proportions that it had."""
    places, quarters = list(_priced(parts)), entry.positive("points") * _QUARTERS
    if not quarters.is_integer() or not len(places) <= quarters <= 1000 * _QUARTERS:
        raise refusal("papers.points", where=entry.where, least=len(places) / _QUARTERS)
    before = [holder[key] for holder, key in places]
    given = [1] * len(places)
    for _ in range(int(quarters) - len(places)):
        given[max(range(len(places)), key=lambda place: before[place] / (given[place] + 0.5))] += 1
    for (holder, key), share in zip(places, given, strict=True):
        holder[key] = share / _QUARTERS
