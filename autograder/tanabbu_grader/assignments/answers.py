"""Reads a harvested value as the answer to one field. The self-check and the marking both go by this."""

import math
from dataclasses import dataclass, field
from typing import Any

from tanabbu.reading.numbers import readings
from tanabbu.reading.text import fold
from tanabbu_grader.assignments.fields import Field
from tanabbu_grader.assignments.typed import split_entries
from tanabbu_grader.marking.answers import is_blank
from tanabbu_grader.texts import TEXTS

_LETTERS = ("abcdefgh", "ابجدهوزح")
_MOST_SHOWN = 80


@dataclass(frozen=True)
class Answer:
    """One entry for each row asked, None where it is blank or unreadable; `problem` says why it is so."""

    entries: tuple[float | str | None, ...]
    problem: str | None = None
    details: dict[str, object] = field(default_factory=dict)

    @property
    def attempted(self) -> bool:
        return any(entry is not None for entry in self.entries)

    def complaint(self, name: str, lang: str | None) -> str:
        details = {
            key: isolated(str(value)) if key == "typed" else value for key, value in self.details.items()
        }
        return TEXTS.text(f"assignment.problem.{self.problem}", lang, name=name, **details)


def shown(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(shown, value))}]"
    if isinstance(value, dict):
        return f"<{value.get('type')}>"
    return f"{value:.10g}" if isinstance(value, float) else "..." if value is None else str(value)


def isolated(text: str) -> str:
    """Kept left to right inside an Arabic sentence."""
    return f"\u2066{text}\u2069"


def _unreadable(field: Field, problem: str, value: Any, **details: object) -> Answer:
    return Answer((None,) * field.count, problem, {"typed": shown(value)[:_MOST_SHOWN], **details})


def _is_figure(value: Any) -> bool:
    if isinstance(value, str):
        return bool(readings(value))
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _choice(value: Any, field: Field) -> Answer:
    word = fold(shown(value)).strip(".()[] ")
    places = [str(place) for place in range(1, field.choices + 1)]
    for spellings in (places, *(list(letters[: field.choices]) for letters in _LETTERS)):
        if word in spellings:
            return Answer((spellings.index(word) + 1,))
    return _unreadable(field, "choice", value, count=field.choices)


def _entries(value: Any, field: Field) -> list[Any]:
    if isinstance(value, str) and field.kind == "list":
        return list(split_entries(value.strip(), field.count))
    if not isinstance(value, list):
        return [value]
    flat = [entry for item in value for entry in (item if isinstance(item, list) else [item])]
    whole_column = field.kind == "list" and len(flat) == field.length
    return [flat[row] for row in field.rows] if whole_column else flat


def read_value(value: Any, field: Field) -> Answer:
    """A choice's entry is the number of the option, from 1."""
    if is_blank(value) or (isinstance(value, list) and all(map(is_blank, value))):
        return Answer((None,) * field.count)
    if field.kind == "choice":
        return _choice(value, field)
    entries = _entries(value, field)
    if len(entries) > field.count:
        problem = "too_many" if field.kind == "list" else "not_one"
        return _unreadable(field, problem, value, count=field.count, found=len(entries))
    kept = [entry if _is_figure(entry) else None for entry in entries]
    padded = (*kept, *[None] * (field.count - len(kept)))
    if odd := [entry for entry in entries if not _is_figure(entry) and not is_blank(entry)]:
        return Answer(padded, "not_a_number", {"typed": shown(odd[0])[:_MOST_SHOWN]})
    if len(entries) < field.count:
        return Answer(padded, "too_few", {"count": field.count, "found": len(entries)})
    return Answer(padded)


def read_answer(values: dict[str, Any], name: str, field: Field) -> Answer:
    """A placeholder defines its variable, so one that is undefined means a failed cell or a lost line."""
    return read_value(values[name], field) if name in values else _unreadable(field, "undefined", None)


def column(answer: Answer, field: Field) -> list[float | str | None]:
    """The answer in its rows of the whole step, as the marker takes it."""
    by_row = dict(zip(field.rows, answer.entries, strict=True))
    return [by_row.get(row) for row in range(field.length)]


def function_trouble(name: str, outcome: dict[str, Any] | None, lang: str | None) -> str | None:
    """Why a call of the student's function has no value that counts, if so."""
    if outcome is None:
        return TEXTS.text("assignment.problem.no_function", lang, name=name)
    for trouble in ("reference", "endless", "error"):
        if outcome.get(trouble):
            return TEXTS.text(f"assignment.problem.{trouble}", lang, name=name, error=outcome.get("error"))
    return (
        TEXTS.text("assignment.problem.no_return", lang, name=name) if outcome.get("value") is None else None
    )
