"""Any CSV, TSV, xlsx, xls or ods file, or pasted text, as sheets of cells."""

import re
from dataclasses import dataclass
from datetime import date, time, timedelta
from os import PathLike
from pathlib import Path
from typing import TypeAlias

from tanabbu.errors import refusal
from tanabbu.reading.decoding import decode, detect_encoding
from tanabbu.reading.delimited import split_text
from tanabbu.reading.workbooks import is_workbook, workbook_sheets

MAX_BYTES = 20_000_000
MAX_CELLS = 1_000_000

# A text file's cells are all text, as written; only a workbook has the other types. An empty cell is "".
Cell: TypeAlias = str | int | float | bool | date | time | timedelta

_OTHER_FORMAT = re.compile(r"\s*(%PDF|<\?xml|<!doctype|<html|<table|\{\\rtf|\{\s*\")", re.IGNORECASE)


@dataclass(frozen=True)
class Sheet:
    """Rows from the first line or from A1, blank ones included. A text file's rows may differ in length."""

    rows: list[list[Cell]]
    name: str = ""
    hidden: bool = False
    separator: str | None = None
    encoding: str | None = None


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise refusal("reading.too_large", limit=MAX_BYTES // 10**6)


def check_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise refusal("reading.too_many_cells", limit=MAX_CELLS)


def file_bytes(path: str | PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        if Path(path).is_dir():
            raise refusal("reading.folder", path=path) from None
        key = "no_file" if isinstance(error, FileNotFoundError) else "unreadable"
        raise refusal(f"reading.{key}", path=path, cause=error.strerror) from None


def text_sheet(text: str, *, separator: str | None = None, encoding: str | None = None) -> Sheet:
    """Text that is already decoded; `encoding` only records what it was decoded from."""
    _check_size(len(text))
    check_cells(max(text.count("\n"), text.count("\r")))
    if _OTHER_FORMAT.match(text):
        raise refusal("reading.not_a_table")
    rows, separator = split_text(text.lstrip("\ufeff"), separator)
    return Sheet([list(row) for row in rows], separator=separator, encoding=encoding)


def load_sheets(
    source: str | PathLike[str] | bytes, *, encoding: str | None = None, separator: str | None = None
) -> list[Sheet]:
    """Every sheet of a file, given as its path or its bytes. The content tells the format, not the name."""
    data = source if isinstance(source, bytes) else file_bytes(source)
    _check_size(len(data))
    if is_workbook(data):
        return [Sheet(rows, name, hidden) for name, hidden, rows in workbook_sheets(data)]
    text = decode(data, encoding)
    return [text_sheet(text, separator=separator, encoding=encoding or detect_encoding(data))]


def cell_text(cell: Cell) -> str:
    """A cell as a person would type it: the number 2021 is "2021", not "2021.0"."""
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
