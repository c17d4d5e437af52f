"""Questions, marking, running submissions, the gradebook, Moodle and printed papers.

Released notebooks import `Sheet` from here.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tanabbu_grader.student.sheet import Sheet

__all__ = ["Sheet"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that importing any other module of the package does not pay for it.
    if name != "Sheet":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from tanabbu_grader.student.sheet import Sheet

    return Sheet
