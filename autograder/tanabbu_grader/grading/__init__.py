"""Grading a class: marks into nbgrader's gradebook, a feedback page for each student."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tanabbu_grader.grading.batch import Graded, grade
    from tanabbu_grader.grading.feedback import refresh_feedback
    from tanabbu_grader.grading.results import QuestionResult, StudentResult, class_results
    from tanabbu_grader.grading.table import marks_table

__all__ = [
    "Graded",
    "QuestionResult",
    "StudentResult",
    "class_results",
    "grade",
    "marks_table",
    "refresh_feedback",
]
# Loaded on first use, so that `grade` can start warming its process before nbgrader's slow import.
_MODULES = ("batch", "results", "feedback", "table")


def __getattr__(name: str) -> Any:
    for module in _MODULES if name in __all__ else ():
        if found := getattr(import_module(f"{__name__}.{module}"), name, None):
            return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
