"""Remarks in this package's words. After an alarm, no mark stands until the instructor looks."""

from collections.abc import Mapping
from typing import Any

from tanabbu.language import TEXTS as METHOD_TEXTS
from tanabbu.language import Remark
from tanabbu_grader.common.texts import TEXTS

_MOST_LISTED = 5


def note(key: str, /, **parameters: object) -> Remark:
    return Remark(key, parameters, catalogue=TEXTS)


def alarm(key: str, /, **parameters: object) -> Remark:
    return Remark(key, parameters, attention=True, catalogue=TEXTS)


def remark_as_json(remark: Remark) -> dict[str, object]:
    parameters = {
        name: remark_as_json(value) if isinstance(value, Remark) else value
        for name, value in remark.parameters.items()
    }
    return {"key": remark.key, "parameters": parameters, "attention": remark.attention}


def remark_from_json(stored: Mapping[str, Any]) -> Remark:
    parameters = {
        name: remark_from_json(value) if isinstance(value, dict) else value
        for name, value in stored["parameters"].items()
    }
    catalogue = TEXTS if stored["key"] in TEXTS else METHOD_TEXTS
    return Remark(stored["key"], parameters, stored["attention"], catalogue)


def some_of(names: list[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + (" …" if names[_MOST_LISTED:] else "")


class Unusable(Exception):
    """One file cannot be used; the rest of the class goes on."""

    def __init__(self, key: str, /, **parameters: object) -> None:
        super().__init__(key)
        self.remark = alarm(key, **parameters)
