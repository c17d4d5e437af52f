"""A form as it was typed. Nothing here is checked, so that a draft can always be shown again."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator

Kind = Literal["figures", "numeric", "choice", "written", "quiz"]
# By language.
Typed = dict[str, str]
_Row = TypeVar("_Row")
# A form numbers its rows, and sends them in order.
Rows = Annotated[
    list[_Row], BeforeValidator(lambda rows: [*rows.values()] if isinstance(rows, dict) else rows)
]


class StepDraft(BaseModel):
    asked: bool = False
    rows: str = ""
    points: str = ""


class OptionDraft(BaseModel):
    text: Typed = {}
    why: Typed = {}


class RubricDraft(BaseModel):
    text: Typed = {}
    points: str = ""


class QuestionDraft(BaseModel):
    """Its `kind` says which fields count. `right` is the place of the right option, from 0."""

    kind: Kind = "choice"
    text: Typed = {}
    hint: Typed = {}
    points: str = ""
    steps: dict[str, StepDraft] = {}
    number: str = ""
    tolerance: str = ""
    # The reason for a numeric key, or a written question's model answer.
    answer: Typed = {}
    options: Rows[OptionDraft] = []
    right: str = ""
    rubric: Rows[RubricDraft] = []
    quiz: str = ""


class ExerciseDraft(BaseModel):
    """`options` are those of `shown_method`, which differs from `method` just after another is chosen."""

    title: Typed = {}
    text: Typed = {}
    method: str = ""
    shown_method: str = ""
    options: dict[str, str] = {}
    states_options: bool = False
    source: Literal["drawn", "pasted"] = "drawn"
    name: Typed = {}
    pasted: str = ""
    pasted_start: str = ""
    length: str = ""
    start: str = ""
    level: str = ""
    shape: str = ""
    questions: Rows[QuestionDraft] = []


class AssignmentDraft(BaseModel):
    title: Typed = {}
    intro: Typed = {}
    exercises: Rows[ExerciseDraft] = []


def nested(fields: Mapping[str, str]) -> dict[str, Any]:
    """A form's fields, named as in `exercises.0.title.ar`, as the mappings that a draft is made from."""
    top: dict[str, Any] = {}
    for name, typed in fields.items():
        *path, last = name.split(".")
        holder = top
        for step in path:
            holder = holder.setdefault(step, {})
        holder[last] = typed.replace("\r\n", "\n")
    return top
