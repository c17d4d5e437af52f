"""The form: what a delivery knows of its assignment. All of it is public, so none of it is a key."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tanabbu_grader.marking.answers import Field

FORMAT = 1
# The names of what a student gives besides answers.
NUMBER, LANGUAGE, CODE = "student_number", "feedback_language", "sheet_code"
STUDENT_FIELDS = dict.fromkeys((NUMBER, LANGUAGE, CODE), Field("text"))


def answer_name(asked: str, part: str) -> str:
    """The name of one answer, such as `slope_1a`. No two share one, so none replaces another."""
    return f"{asked}_{part}"


@dataclass(frozen=True)
class PartForm:
    """The fields of one automatic part, with what a self-check may say of it."""

    fields: Mapping[str, Field]
    hint: Mapping[str, str] | None = None
    lesson: str | None = None
    # For a function: the arguments of the statement's example, and what they should give.
    example: tuple[list[Any], Any] | None = None


@dataclass(frozen=True)
class Form:
    """One release of an assignment. `draws` holds, by exercise, what a student's own data come from."""

    assignment: str
    code: str
    languages: tuple[str, ...]
    parts: Mapping[str, PartForm]
    draws: Mapping[str, Mapping[str, Any]]

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Form":
        parts = {
            part: PartForm(
                **given | {"fields": {name: Field(**each) for name, each in given["fields"].items()}}
            )
            for part, given in stored["questions"].items()
        }
        return cls(stored["assignment"], stored["code"], tuple(stored["languages"]), parts, stored["draws"])

    @property
    def fields(self) -> dict[str, Field]:
        """Every field that is typed as a value, which a function is not."""
        asked = {name: field for part in self.parts.values() for name, field in part.fields.items()}
        return STUDENT_FIELDS | {name: field for name, field in asked.items() if field.kind != "function"}

    def language(self, typed: Any) -> str:
        """The language that the student named, in any usual spelling; else the form's first."""
        word = typed.strip().casefold() if isinstance(typed, str) else ""
        if word.startswith(("ar", "عر", "العر")):
            return "ar"
        return "en" if word.startswith(("en", "an", "إن", "ان", "الإن", "الان")) else self.languages[0]
