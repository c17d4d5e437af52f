"""The cells that can still be read from a notebook whose JSON is cut short or broken."""

import json
import re
from typing import Any

from tanabbu_grader.common.remarks import note
from tanabbu_grader.notebooks.repair.drafts import Draft, cell_of

# Quotes inside JSON strings are escaped, so these patterns match only the file's own structure.
_CELL_START = re.compile(r'\{\s*"(?:attachments|cell_type|metadata|id)"\s*:')
_NEXT_CELL = re.compile(r'\{\s*"(?:attachments|cell_type)"\s*:')
_BETWEEN_CELLS = re.compile(r"[\s,]*")
_END_OF_CELLS = re.compile(r"[\s,]*\]")
_MOST_FAULTS = 200
_DECODER = json.JSONDecoder(strict=False)


def value_at(text: str, start: int) -> tuple[Any, int]:
    """The JSON value that begins there and where it ends, or None."""
    try:
        return _DECODER.raw_decode(text, start)
    except (ValueError, RecursionError):
        return None, start


def _member(text: str, key: str) -> Any:
    found = re.search(rf'"{key}"\s*:\s*', text)
    return value_at(text, found.end())[0] if found else None


def _whole_lines(text: str) -> list[str]:
    """The lines of a source that breaks off; half a line could be read as another answer."""
    lines: list[str] = []
    found = re.search(r'"source"\s*:\s*\[\s*', text)
    while found:
        line, end = value_at(text, found.end())
        if not isinstance(line, str):
            break
        lines.append(line)
        found = re.compile(r"\s*,\s*").match(text, end)
    return lines


def _remains(text: str) -> tuple[dict[str, Any], bool]:
    """What is left of one broken cell, and whether its source is all there."""
    source = _member(text, "source")
    stored = {
        "cell_type": _member(text, "cell_type"),
        "id": _member(text, "id"),
        "metadata": {"nbgrader": {"grade_id": _member(text, "grade_id")}},
        "source": _whole_lines(text) if source is None else source,
    }
    return stored, source is not None


def salvage(text: str) -> Draft:
    opening = re.search(r'"cells"\s*:\s*\[', text)
    position = opening.end() if opening else 0
    cells, faults, whole, closed = [], 0, bool(opening), False
    while faults < _MOST_FAULTS and not closed and (start := _CELL_START.search(text, position)):
        whole &= bool(_BETWEEN_CELLS.fullmatch(text, position, start.start()))
        stored, position = value_at(text, start.start())
        if stored is None:
            faults += 1
            following = _NEXT_CELL.search(text, start.end())
            position = following.start() if following else len(text)
            broken = text[start.start() : position]
            stored, complete = _remains(broken)
            whole &= complete and broken.count('"source"') == 1
        if stored.get("cell_type") and stored.get("source"):
            cells.append(cell_of(stored))
            closed = bool(_END_OF_CELLS.match(text, position))
    whole &= closed and not _NEXT_CELL.search(text, position)
    return Draft(cells, remarks=(note("repair.file.broken_json", count=len(cells)),), whole=whole)
