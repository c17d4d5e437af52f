"""A released assignment as the grader sees it: what to harvest from a notebook, and what that earns."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from tanabbu.document import Block, Note
from tanabbu.errors import InputError
from tanabbu_grader.assignments import cells, typed
from tanabbu_grader.assignments.answers import read_value
from tanabbu_grader.assignments.definition import parse
from tanabbu_grader.assignments.edits import key_digests, points_by_cell
from tanabbu_grader.assignments.exercise_marks import Script
from tanabbu_grader.assignments.fields import STUDENT_FIELDS, Form
from tanabbu_grader.assignments.function_marks import function_probe, mark_function
from tanabbu_grader.assignments.harvest import Harvest, Probe, validated
from tanabbu_grader.assignments.identity import Owner, own_number, shown_to, split_code
from tanabbu_grader.assignments.marks import CellMark, Earned, Marking
from tanabbu_grader.assignments.model import Exercise, Function, Manual, Part
from tanabbu_grader.assignments.own_data import data_code
from tanabbu_grader.assignments.results import hidden_results, result_of
from tanabbu_grader.class_folder import BOTH, ClassFolder
from tanabbu_grader.texts import TEXTS, refusal

FORMAT = 1
# The checkout's own source/ and release/ belong to no class.
PUBLIC_SECRET = "public"
_POINT_DECIMALS = 4


class Scheme:
    def __init__(
        self, folder: ClassFolder, stored: dict[str, Any], points: Mapping[str, float] | None = None
    ) -> None:
        """`points` are those of the source notebook by cell, which the instructor may have changed."""
        self._folder, self.form = folder, Form.from_json(stored["form"])
        self.assignment = parse(self.form.assignment, stored["definition"])
        self._class_code, self._edition = split_code(None, self.form.code)
        self._fields = self.form.fields
        automatic = {
            cells.graded_cell(part.id): (exercise, part)
            for exercise, part in self.assignment.parts()
            if not isinstance(part, Manual)
        }
        self._points = (
            {cell: part.points for cell, (_, part) in automatic.items()} if points is None else points
        )
        self._parts = {cell: automatic[cell] for cell in automatic if cell in self._points}
        self._hidden = {
            part.id: hidden_results(part, folder.derive(f"hidden/{self.assignment.name}/{part.id}"))
            for _, part in self._parts.values()
            if isinstance(part, Function)
        }
        self.probes: dict[str, Probe] = {cell: self._probe(part) for cell, (_, part) in self._parts.items()}
        self.probes[cells.FINISH_CELL] = {"names": list(self._fields)}
        self._digest = json.dumps([stored, self._points, self.probes], sort_keys=True)

    def _probe(self, part: Part) -> Probe:
        if isinstance(part, Function):
            return function_probe(part, self._hidden[part.id]) | {"names": list(STUDENT_FIELDS)}
        return {"names": [*STUDENT_FIELDS, *self.form.questions[part.id].fields]}

    def readable(self, source: str) -> str:
        return typed.readable(source, self._fields)

    def fingerprint(self, student: str) -> str:
        """Changes when this student's marks could, though their notebook is the same."""
        accepted = student in self._folder.accept_as_typed
        return hashlib.sha256(f"{self._digest}{accepted}".encode()).hexdigest()

    def mark(
        self, student: str | None, harvests: Mapping[str, Harvest], saved: str = "", only: str | None = None
    ) -> Marking:
        """With no student, on the number typed. A cell's mark depends on no later cell's harvest.

        `saved` is the text of the file handed in, whose outputs tell which data the student saw.
        """
        found = {cell: sound for cell in self.probes if (sound := validated(harvests.get(cell)))}
        values: dict[str, Any] = next((first["values"] for first in found.values()), {})
        lang, shown = self.form.language(values.get(cells.LANGUAGE)), shown_to(values, self.form.code)
        owner = Owner(self._class_code, own_number(student, shown.number))
        if student in self._folder.accept_as_typed and shown.number is not None:
            owner = shown
        wanted = [only] if only else list(self._parts)
        earned = self._earned(found, wanted, shown, owner, lang)
        marks = {cell: self._cell_mark(cell, earned[cell], lang) for cell in wanted}
        attention = [note for mark in marks.values() for note in mark.attention]
        preface: list[Block] = []
        attempted = any(earned[cell].attempted for cell in wanted if self._parts[cell][0].drawn)
        if attempted and shown != owner:
            attention.insert(0, self._other_data(student, shown, owner, found, wanted))
            preface.append(Note(TEXTS.text("assignment.feedback.other_data", lang, number=owner.number)))
        if split_code(values.get(cells.CODE), self.form.code)[1] != self._edition:
            attention.insert(0, TEXTS.text("assignment.attention.edition"))
        attention += [*self._late_answers(found), *self._drawn_otherwise(owner, saved)]
        number = shown.number if self.assignment.drawn else None
        figures = tuple(figure for cell in wanted for figure in earned[cell].figures)
        return Marking(marks, lang, number, tuple(attention), tuple(preface), self._titles(lang), figures)

    def _earned(
        self, found: Mapping[str, Harvest], wanted: list[str], shown: Owner, owner: Owner, lang: str
    ) -> dict[str, Earned]:
        values = {part.id: found[cell]["values"] for cell, (_, part) in self._parts.items() if cell in found}
        earned = {}
        for cell in wanted:
            exercise, part = self._parts[cell]
            if cell not in found:
                earned[cell] = Earned(None, attention=(TEXTS.text("assignment.attention.not_harvested"),))
            elif isinstance(part, Function):
                earned[cell] = mark_function(part, self._hidden[part.id], found[cell], lang)
            else:
                elsewhere = exercise.drawn and shown.number is not None and shown != owner
                earned[cell] = _by_script(Script(self.form, exercise, values, owner, lang, elsewhere), part)
        return earned

    def _cell_mark(self, cell: str, earned: Earned, lang: str) -> CellMark:
        (exercise, part), most = self._parts[cell], self._points[cell]
        points = None if earned.credit is None else earned.credit * most
        if points is not None and earned.credit != 1:
            points = min(round(points, _POINT_DECIMALS), most)
        attention = tuple(f"{part.id}: {note}" for note in earned.attention)
        return CellMark(
            _title(exercise, part, lang), points, most, earned.mistakes, attention, earned.feedback
        )

    def _other_data(
        self, student: str | None, shown: Owner, owner: Owner, found: Mapping[str, Harvest], wanted: list[str]
    ) -> str:
        if shown.number is None:
            return TEXTS.text("assignment.attention.no_number_typed", own=owner.number)
        on_shown = self._earned(found, wanted, shown, shown, self.form.languages[0])
        points = sum((earned.credit or 0) * self._points[cell] for cell, earned in on_shown.items())
        key = "wrong_number" if shown.number != owner.number else "other_class"
        cause = TEXTS.text(f"assignment.attention.{key}", typed=shown.number, own=owner.number)
        return f"{cause} {TEXTS.text('assignment.attention.accept', points=float(points), student=student)}"

    def _late_answers(self, found: Mapping[str, Harvest]) -> Iterator[str]:
        """Answers that were blank at their own question and were given further down."""
        final = found.get(cells.FINISH_CELL, {"values": {}})["values"]
        for cell, (_, part) in self._parts.items():
            for name, field in self.form.questions[part.id].fields.items():
                if cell in found and name in final:
                    then, now = (
                        read_value(values.get(name), field) for values in (found[cell]["values"], final)
                    )
                    if now.attempted and not then.attempted:
                        yield TEXTS.text("assignment.attention.late", id=part.id, name=name)

    def _drawn_otherwise(self, owner: Owner, saved: str) -> Iterator[str]:
        """Exercises for which the student's own installation drew other data from the same seed."""
        for exercise in self.assignment.exercises if saved and owner.number else ():
            seed = owner.seed(self.assignment.name, exercise.id)
            with suppress(InputError):
                if exercise.drawn:
                    of_seed, of_data = data_code(seed, result_of(exercise, None, seed, self.form))
                    if re.search(rf"{of_seed}(?!{of_data})[0-9a-f]{{{len(of_data)}}}", saved):
                        yield TEXTS.text("assignment.attention.drawn_otherwise", number=exercise.id)

    def _titles(self, lang: str) -> dict[str, str]:
        return {
            (cells.answer_cell if isinstance(part, Manual) else cells.graded_cell)(part.id): _title(
                exercise, part, lang
            )
            for exercise, part in self.assignment.parts()
        }


def _by_script(script: Script, part: Part) -> Earned:
    try:
        return script.mark(part)
    except InputError as error:
        return Earned(None, attention=(str(error),))


def _title(exercise: Exercise, part: Part, lang: str) -> str:
    question = TEXTS.text("assignment.question", lang, id=part.id)
    return f"{question}: {exercise.title[lang]}" if exercise.title else question


def _read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError as error:
        raise refusal("class.unreadable", file=path, cause=error) from None


def read_stored(folder: ClassFolder, name: str) -> dict[str, Any] | None:
    path = folder.scheme(name)
    if not path.is_file():
        return None
    stored = _read_json(path)
    version = stored.get("format") if isinstance(stored, dict) else None
    if isinstance(version, int) and version > FORMAT:
        raise refusal("class.newer", file=path)
    if version != FORMAT or not {"definition", "form"} <= stored.keys():
        raise refusal("class.unreadable", file=path, cause="format, definition, form")
    return dict(stored)


def read_source(folder: ClassFolder, name: str, stored: Mapping[str, Any]) -> Any:
    """The source notebook. Other data, options or solutions in it than the key's would be wrong marks."""
    path = folder.source(name)
    source = _read_json(path)
    try:
        points_by_cell(source)
        found, built = key_digests(source), stored.get("keys", {})
    except (KeyError, TypeError, AttributeError, ValueError) as error:
        raise refusal("class.unreadable", file=path, cause=repr(error)) from None
    if changed := [cell for cell in built if found.get(cell, built[cell]) != built[cell]]:
        raise refusal(
            "assignment.key_edited", source=path, cell=changed[0], definition=folder.definition(name)
        )
    return source


def load_scheme(folder: ClassFolder, name: str) -> Scheme | None:
    """None for an ordinary nbgrader assignment."""
    stored = read_stored(folder, name)
    source = read_source(folder, name, stored or {}) if folder.source(name).is_file() else {}
    if stored is None:
        if cells.METADATA_KEY in source.get("metadata", {}):
            raise refusal("assignment.no_scheme", file=folder.scheme(name), name=name)
        return None
    return Scheme(folder, stored, points_by_cell(source) if source else None)


def public_scheme(root: Path, definition: Path) -> Scheme:
    """The scheme of a checkout's own source notebook."""
    from tanabbu_grader.assignments.definition import read_fields
    from tanabbu_grader.assignments.forms import stored_form

    folder, fields = (
        ClassFolder(root, PUBLIC_SECRET, BOTH),
        read_fields(definition, definition.parents[1] / "quiz"),
    )
    return Scheme(folder, {"definition": fields, "form": stored_form(parse(definition.stem, fields), folder)})
