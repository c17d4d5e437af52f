"""Cutting an answer cell into statements, so that one bad line does not take the other answers with it."""

import re
from collections.abc import Sequence

from tanabbu_grader.common.syntax import parsed

MOST_LINES = 300
_CONTINUES = re.compile(r"\s|$|#|[)\]}]|(else|elif|except|finally)\b")


def statement_starts(lines: Sequence[str]) -> list[int]:
    """The places of the lines that can begin a top-level statement."""
    return [place for place, line in enumerate(lines) if not _CONTINUES.match(line)]


def sound_statements(code: str, after: int = 0) -> list[str]:
    """The top-level statements that are valid Python and begin after line `after`."""
    lines = code.split("\n")[:MOST_LINES]
    starts = statement_starts(lines)
    found, done = [], 0
    for start in starts:
        for end in (place for place in (*starts, len(lines)) if place > start >= done):
            if parsed(statement := "\n".join(lines[start:end])):
                found += [statement] if start >= after else []
                done = end
    return found
