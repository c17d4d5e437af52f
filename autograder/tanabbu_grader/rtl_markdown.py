"""The public address of `localised`."""

from tanabbu_grader.notebooks.right_to_left import localised

__all__ = ["localised"]
