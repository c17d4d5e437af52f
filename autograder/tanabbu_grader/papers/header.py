"""The institution's header, as the instructor typed it."""

from collections.abc import Sequence
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.reading.decoding import decode
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.common.texts import refusal

_CLASS_HEADER = "header.txt"
_MOST_LINES = 12


def _read(path: Path) -> str:
    try:
        text = decode(path.read_bytes())
    except InputError:
        raise refusal("papers.not_text", path=path) from None
    if text.startswith((r"{\rtf", "%PDF")):
        raise refusal("papers.not_text", path=path)
    if not text.strip():
        raise refusal("papers.empty_header", path=path)
    return text


def header_lines(typed: Sequence[str] | None, file: Path | None, folder: ClassFolder | None) -> list[str]:
    """The lines typed, else those of the file, else those of the class's own header if it has one."""
    if file is None and folder and (folder.root / _CLASS_HEADER).exists():
        file = folder.root / _CLASS_HEADER
    text = "\n".join(typed) if typed else _read(file) if file else ""
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) > _MOST_LINES:
        raise refusal("papers.long_header", found=len(lines), most=_MOST_LINES)
    return lines
