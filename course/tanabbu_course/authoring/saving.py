"""Files that a form writes. Each has its draft beside it, and is never written over once edited by hand."""

import json
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel

from tanabbu.errors import InputError
from tanabbu_course.texts import refusal
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.schemes import read_stored
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.texts import refusal as class_refusal
from tanabbu_grader.questions.definition import read_fields

FORMAT = 1
# The course's own homeworks come before.
_FIRST_HOMEWORK = 7


@dataclass(frozen=True)
class Authored:
    """A YAML file of the class, and the `record` of the form that wrote it."""

    path: Path
    record: Path

    @classmethod
    def of(cls, folder: ClassFolder, path: Path) -> "Authored":
        return cls(path, folder.root / ".tanabbu" / "written" / path.parent.name / f"{path.stem}.json")

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def digest(self) -> str:
        return sha256(self.path.read_bytes()).hexdigest() if self.path.is_file() else ""

    def _stored(self) -> dict[str, Any]:
        try:
            stored = json.loads(self.record.read_bytes())
            if stored["format"] > FORMAT:
                raise class_refusal("class.newer", file=self.record)
            return {name: stored[name] for name in ("draft", "digests")}
        except (json.JSONDecodeError, UnicodeError, KeyError, TypeError) as error:
            raise class_refusal("class.unreadable", file=self.record, cause=error) from None

    @property
    def draft(self) -> Any:
        return self._stored()["draft"]

    @property
    def is_edited(self) -> bool:
        """Whether the file holds anything that no form wrote."""
        return self.path.exists() and not (self.record.is_file() and self.digest in self._stored()["digests"])

    def save(self, fields: dict[str, Any], draft: BaseModel, opened_at: str) -> None:
        """`opened_at` is the file's digest when the form was opened, which another tab may have changed."""
        if self.is_edited:
            raise refusal("write.refusal.edited", file=self.path.name)
        if self.digest not in ("", opened_at):
            raise refusal("write.refusal.other_tab")
        content = yaml.safe_dump(fields, allow_unicode=True, sort_keys=False, width=110).encode()
        # The record goes first and knows both contents, so that a stop in between looks like no edit.
        digests = [self.digest, sha256(content).hexdigest()]
        record = {"format": FORMAT, "digests": digests, "draft": draft.model_dump()}
        write_whole(self.record, json.dumps(record, ensure_ascii=False, indent=1).encode())
        write_whole(self.path, content)


def _free(prefix: str, first: int, taken: set[str]) -> str:
    return next(f"{prefix}{number}" for number in count(first) if f"{prefix}{number}" not in taken)


def assignment_file(folder: ClassFolder, name: str = "") -> Authored:
    """That of an assignment; with no name, of a new one."""
    if not name:
        places = (folder.root / place for place in ("definitions", "schemes", "source"))
        name = _free("hw", _FIRST_HOMEWORK, {path.stem for place in places for path in place.glob("*")})
    return Authored.of(folder, folder.definition(name))


def question_file(folder: ClassFolder, name: str, taken: set[str]) -> Authored:
    """That of a quiz question; with no name, of a new one, whose id is none of those `taken`."""
    if not name:
        name = _free("own-", 1, taken | {path.stem for path in folder.quiz.glob("*")})
    return Authored.of(folder, folder.quiz / f"{name}.yaml")


def is_released(folder: ClassFolder, name: str, bank: Path) -> bool:
    """Whether the last release was of the definition and its quiz questions as they are now."""
    with suppress(InputError):
        stored = read_stored(folder, name) or {}
        return bool(stored.get("definition") == read_fields(folder.definition(name), bank, folder.quiz))
    return False


def written_in(folder: ClassFolder, place: Path) -> list[Authored]:
    """The files in `place` that began in a form."""
    files = (Authored.of(folder, path) for path in place.glob("*.yaml"))
    return sorted(
        (file for file in files if file.record.is_file()), key=lambda file: (len(file.name), file.name)
    )
