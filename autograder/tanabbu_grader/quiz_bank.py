"""The bank of multiple-choice questions, read from a folder of YAML files and checked as it is read.

Every text is plain, with formulas between `$` signs, and is kept by language: `question.text["ar"]`.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from tanabbu.document import Inline, Math
from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES
from tanabbu_grader.texts import refusal
from tanabbu_grader.yaml_files import load_yaml, refuse_repeated_keys

FORMAT = 1
_NAME = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_ARABIC = re.compile("[\u0600-\u06ff]")


@dataclass(frozen=True)
class Option:
    text: Mapping[str, str]
    why: Mapping[str, str]
    right: bool


@dataclass(frozen=True)
class Question:
    id: str
    axis: int
    lesson: str
    text: Mapping[str, str]
    options: tuple[Option, ...]
    sheet: int | None = None
    place: int | None = None

    @property
    def answer(self) -> int:
        """Where the right option stands in `options`, from 0."""
        return [option.right for option in self.options].index(True)


@dataclass(frozen=True)
class Bank:
    questions: tuple[Question, ...]

    def __iter__(self) -> Iterator[Question]:
        return iter(self.questions)

    def __len__(self) -> int:
        return len(self.questions)

    def __getitem__(self, question_id: str) -> Question:
        for question in self:
            if question.id == question_id:
                return question
        raise refusal("quiz_bank.no_such_question", id=question_id)

    def sheet(self, number: int) -> tuple[Question, ...]:
        on_sheet = (question for question in self if question.sheet == number)
        return tuple(sorted(on_sheet, key=lambda question: question.place or 0))

    def axis(self, number: int) -> tuple[Question, ...]:
        return tuple(question for question in self if question.axis == number)

    def lesson(self, name: str) -> tuple[Question, ...]:
        return tuple(question for question in self if question.lesson == name)


def rich(text: str) -> tuple[Inline, ...]:
    """A text of the bank as a document's words and formulas."""
    return tuple(Math(chunk) if place % 2 else chunk for place, chunk in enumerate(text.split("$")) if chunk)


def load_bank(folder: Path | str) -> Bank:
    """Every question of the `.yaml` files in `folder`, in the order of the files' names."""
    paths = sorted(path for path in Path(folder).glob("*.y*ml") if not path.name.startswith("."))
    if not paths:
        raise refusal("quiz_bank.no_files", folder=folder)
    questions: list[Question] = []
    holders: dict[str | tuple[int, int | None], str] = {}
    for path in paths:
        for question in _questions(path):
            where = f"{path.name}, {question.id}"
            if question.id in holders:
                raise refusal("quiz_bank.same_id", where=where, other=holders[question.id])
            holders[question.id] = where
            if question.sheet is not None:
                holder = holders.setdefault((question.sheet, question.place), where)
                if holder != where:
                    raise refusal("quiz_bank.same_place", where=where, other=holder)
            questions.append(question)
    return Bank(tuple(questions))


class _Loader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
    """Keeps every value as typed: an option "1.50" or "no" is text, not a number or False."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        # A lost dash runs two options together, and the first one's key would pass to the second.
        refuse_repeated_keys(node, "quiz_bank")
        return super().construct_mapping(node, deep)


def _questions(path: Path) -> list[Question]:
    content = load_yaml(path, _Loader, "quiz_bank")
    # The version first: a newer file may have fields that would be refused for the wrong reason.
    if isinstance(content, dict) and "format" in content and _count(content, "format", path.name) > FORMAT:
        raise refusal("quiz_bank.newer", where=path.name, found=content["format"], known=FORMAT)
    _require(content, path.name, ("format", "questions"))
    entries = _entries(content, "questions", path.name, least=1)
    return [_question(entry, path.name, number) for number, entry in enumerate(entries, 1)]


def _question(entry: Any, file: str, number: int) -> Question:
    where = f"{file}, {entry.get('id', number) if isinstance(entry, dict) else number}"
    on_sheet = isinstance(entry, dict) and ("sheet" in entry or "place" in entry)
    seat = ("sheet", "place") if on_sheet else ()
    _require(entry, where, ("id", "axis", "lesson", *seat, "text", "options"))
    options = tuple(
        _option(option, f"{where}, options {position}")
        for position, option in enumerate(_entries(entry, "options", where, least=2), 1)
    )
    if (count := sum(option.right for option in options)) != 1:
        raise refusal("quiz_bank.one_right", where=where, count=count)
    if any(len({option.text[lang] for option in options}) < len(options) for lang in LANGUAGES):
        raise refusal("quiz_bank.same_options", where=where)
    return Question(
        id=_name(entry, "id", where),
        axis=_count(entry, "axis", where),
        lesson=_name(entry, "lesson", where),
        text=_text(entry, "text", where),
        options=options,
        sheet=_count(entry, "sheet", where) if on_sheet else None,
        place=_count(entry, "place", where) if on_sheet else None,
    )


def _option(entry: Any, where: str) -> Option:
    _require(entry, where, ("text", "why"), optional=("right",))
    right = str(entry.get("right", "false")).lower()
    if right not in ("true", "false"):
        raise _bad_value("truth", entry, "right", where)
    return Option(_text(entry, "text", where), _text(entry, "why", where), right == "true")


def _require(entry: Any, where: str, fields: tuple[str, ...], optional: tuple[str, ...] = ()) -> None:
    given = entry if isinstance(entry, dict) else {}
    for field in given:
        if field not in fields + optional:
            raise refusal("quiz_bank.unknown", where=where, field=field, known=", ".join(fields + optional))
    for field in fields:
        if not given.get(field):
            raise refusal("quiz_bank.missing", where=where, field=field)


def _bad_value(kind: str, entry: dict[str, Any], field: str, where: str) -> InputError:
    return refusal(f"quiz_bank.must_be.{kind}", where=where, field=field, found=entry[field])


def _entries(entry: dict[str, Any], field: str, where: str, least: int) -> list[Any]:
    entries = entry[field]
    if not isinstance(entries, list) or len(entries) < least:
        raise refusal("quiz_bank.must_be.list", where=where, field=field, least=least)
    return entries


def _count(entry: dict[str, Any], field: str, where: str) -> int:
    digits = str(entry[field])
    if not digits.isdecimal() or int(digits) < 1:
        raise _bad_value("count", entry, field, where)
    return int(digits)


def _name(entry: dict[str, Any], field: str, where: str) -> str:
    name = str(entry[field])
    if not _NAME.fullmatch(name):
        raise _bad_value("name", entry, field, where)
    return name


def _text(entry: dict[str, Any], field: str, where: str) -> dict[str, str]:
    texts, where = entry[field], f"{where}, {field}"
    _require(texts, where, LANGUAGES)
    for lang in LANGUAGES:
        if not isinstance(texts[lang], str) or not texts[lang].strip():
            raise _bad_value("text", texts, lang, where)
        chunks = texts[lang].split("$")
        if len(chunks) % 2 == 0 or any(not latex.strip() or _ARABIC.search(latex) for latex in chunks[1::2]):
            raise refusal("quiz_bank.bad_formula", where=where, field=lang)
    return {lang: " ".join(texts[lang].split()) for lang in LANGUAGES}
