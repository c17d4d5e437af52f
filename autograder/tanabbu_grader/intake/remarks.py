"""What was done to a submission, or why it cannot be marked, kept apart from its language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from tanabbu_grader.texts import TEXTS

_MOST_LISTED = 5


@dataclass(frozen=True)
class Remark:
    """A catalogue key and its parameters. With `attention`, no mark stands until the instructor looks."""

    key: str
    parameters: Mapping[str, object] = field(default_factory=dict)
    attention: bool = False

    def text(self, lang: str | None = None) -> str:
        return TEXTS.text(self.key, lang, **self.parameters)

    def as_json(self) -> dict[str, object]:
        return {"key": self.key, "parameters": dict(self.parameters), "attention": self.attention}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Remark":
        return cls(stored["key"], stored["parameters"], stored["attention"])


def note(key: str, /, **parameters: object) -> Remark:
    return Remark(key, parameters)


def alarm(key: str, /, **parameters: object) -> Remark:
    return Remark(key, parameters, attention=True)


def some_of(names: list[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + (" …" if names[_MOST_LISTED:] else "")


class Unusable(Exception):
    """One file cannot be used; the rest of the class goes on."""

    def __init__(self, key: str, /, **parameters: object) -> None:
        super().__init__(key)
        self.remark = alarm(key, **parameters)
