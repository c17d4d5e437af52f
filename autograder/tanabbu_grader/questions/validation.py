"""Holds a file's content to a pydantic schema, and words the first fault with its place."""

from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from tanabbu.errors import InputError
from tanabbu_grader.common.texts import TEXTS, refusal

# The catalogue's entry for each of pydantic's own errors, by how its name begins.
_ENTRIES = {
    "missing": "missing",
    "too_short": "missing",
    "float_": "must_be.number",
    "finite_": "must_be.number",
    "int_": "must_be.whole",
    "greater_than_equal": "must_be.not_negative",
    "greater_than": "must_be.positive",
    "less_than": "must_be.at_most",
    "bool_": "must_be.truth",
    "string_pattern": "must_be.slug",
    "string_": "must_be.text",
    "literal_": "must_be.one_of",
}


def fault(key: str, **parameters: object) -> PydanticCustomError:
    """For a validator to raise: an entry of the catalogue's `definition` area."""
    return PydanticCustomError(key, "", parameters)


class Schema(BaseModel):
    """One mapping of a file. A field with no value counts as left out."""

    model_config = ConfigDict(allow_inf_nan=False, coerce_numbers_to_str=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_fields(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            raise fault("not_fields")
        known = [field.alias or name for name, field in cls.model_fields.items()]
        if "format" in known and isinstance(given.get("format"), int) and given["format"] > 1:
            # First, since a newer file may have fields that would be refused for the wrong reason.
            raise fault("newer")
        for name, value in given.items():
            if name not in known:
                # Between braces, the words after a comma become a field with no value.
                raise fault(
                    "cut_at_comma" if value is None else "unknown", field=name, known=", ".join(known)
                )
        return {name: value for name, value in given.items() if value is not None}


Valid = TypeVar("Valid", bound=Schema)


def _refusal(error: ErrorDetails, content: Any, where: str) -> InputError:
    # Names in angle brackets are a union's, not the file's.
    path = [step for step in error["loc"] if not str(step).startswith(("<", "["))]
    key = error["type"]
    if f"definition.{key}" not in TEXTS:
        key = next((entry for start, entry in _ENTRIES.items() if key.startswith(start)), "not_fields")
    details = {"found": str(error["input"])[:60], **error.get("ctx", {})}
    if "field" not in details and key.startswith(("must_be", "missing")):
        while isinstance(field := path.pop(), int):
            continue
        details["field"] = field
    for step in path:
        content = content.get(step) if isinstance(content, dict) and isinstance(step, str) else content
        content = content[step] if isinstance(content, list) and isinstance(step, int) else content
        if isinstance(step, str):
            where += f", {step}"
        else:
            where += f" {content.get('id', step + 1) if isinstance(content, dict) else step + 1}"
    return refusal(f"definition.{key}", where=where, **details)


def validated(schema: type[Valid], content: Any, where: str) -> Valid:
    """`content` as the schema's model. `where` names the file, or the place in it."""
    try:
        return schema.model_validate(content)
    except ValidationError as error:
        raise _refusal(error.errors()[0], content, where) from None
