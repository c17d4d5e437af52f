"""The course material, its build, and the `tanabbu` command. Lessons use the names exported here."""

from importlib import import_module
from typing import Any

# Loaded on first use, so that a command pays only for what it needs.
_HOMES: dict[str, str] = {
    "errata": "tanabbu_course.corrections",
    "example": "tanabbu_course.examples",
    "public_credit": "tanabbu_course.examples",
    "public_series": "tanabbu_course.examples",
    "explore": "tanabbu_course.widgets.sliders",
    "quiz": "tanabbu_course.widgets.quizzes",
    "practice": "tanabbu_grader.student.practice",
}
__all__ = [*_HOMES]  # noqa: PLE0604


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
