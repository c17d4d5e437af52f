"""What a released notebook knows of its assignment. All of it is public, so none of it is a key."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from tanabbu_grader.assignments import cells


@dataclass(frozen=True)
class Field:
    """One variable that the student sets. It holds `rows` (from 0) of a step that has `length` in all."""

    kind: Literal["number", "list", "choice", "function", "text"]
    rows: tuple[int, ...] = (0,)
    length: int = 1
    choices: int = 0
    unit: str = "amount"
    formula: str = ""

    @property
    def count(self) -> int:
        return len(self.rows)


STUDENT_FIELDS = dict.fromkeys((cells.NUMBER, cells.LANGUAGE, cells.CODE), Field("text"))


@dataclass(frozen=True)
class Question:
    """The fields of one automatic part, with what the self-check may say of it."""

    fields: Mapping[str, Field]
    hint: Mapping[str, str] | None = None
    lesson: str | None = None
    # For a function: the arguments of the statement's example, and what they should give.
    example: tuple[list[Any], Any] | None = None

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Question":
        fields = {
            name: Field(**{**field, "rows": tuple(field.get("rows", [0]))})
            for name, field in stored["fields"].items()
        }
        example = stored.get("example")
        return cls(fields, stored.get("hint"), stored.get("lesson"), tuple(example) if example else None)


@dataclass(frozen=True)
class Form:
    """`draws` holds, by exercise, the arguments with which a student's own data are drawn."""

    assignment: str
    code: str
    languages: tuple[str, ...]
    questions: Mapping[str, Question]
    draws: Mapping[str, Mapping[str, Any]]

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Form":
        questions = {part: Question.from_json(question) for part, question in stored["questions"].items()}
        return cls(
            stored["assignment"], stored["code"], tuple(stored["languages"]), questions, stored["draws"]
        )

    @property
    def fields(self) -> dict[str, Field]:
        """Every variable whose line `typed.readable` may mend."""
        asked = {
            name: field for question in self.questions.values() for name, field in question.fields.items()
        }
        return STUDENT_FIELDS | {name: field for name, field in asked.items() if field.kind != "function"}

    def language(self, typed: Any) -> str:
        """The language that the student named, in any usual spelling; else the notebook's first."""
        word = typed.strip().casefold() if isinstance(typed, str) else ""
        if word.startswith(("ar", "عر", "العر")):
            return "ar"
        return "en" if word.startswith(("en", "an", "إن", "ان", "الإن", "الان")) else self.languages[0]
