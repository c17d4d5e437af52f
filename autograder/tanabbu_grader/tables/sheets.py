"""Opening and writing the spreadsheets that instructors handle, and undoing what Excel does to them."""

import re
from collections.abc import Iterable
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.reading.tables import Cell, Sheet, cell_text, load_sheets
from tanabbu.reading.text import fold
from tanabbu.reading.words import MISSING
from tanabbu_grader.common.texts import refusal

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_AS_FLOAT = re.compile(r"(\d+)[.,]0{1,2}")
_GROUPED = re.compile(r"\d{1,3}([ ,.']\d{3})+([.,]0{1,2})?")
# A word beside the number, or one that a program writes for no number.
_REMARK = re.compile(r"[^\W\d]{3}\.?\s|\s[^\W\d]{3}|^-?inf(inity)?$", re.IGNORECASE)
_SCIENTIFIC = re.compile(r"(\d)(?:[.,](\d+))?e\+(\d+)", re.IGNORECASE)
# A spreadsheet that expects another separator starts a cell after each of these, whatever the quotes.
_FORMULA = re.compile(r"""(?:^|(?<=[,;\t\r\n]))(?=[\s"]*[-=+@])""")


def is_table(path: Path) -> bool:
    return path.suffix.lower() in TABLE_SUFFIXES and not path.is_dir()


def load_table(path: Path, separator: str | None = None) -> list[Sheet]:
    """The visible sheets; a refusal says which of the class's files it is about."""
    try:
        return [sheet for sheet in load_sheets(path, separator=separator) if not sheet.hidden]
    except InputError as error:
        raise refusal("intake.table.unreadable", file=path, cause=error) from error


def student_number(text: str, file: Path | str, row: int) -> str:
    """The number with what a spreadsheet did to it undone, if that can be; empty if it is no number."""
    text = text.removeprefix("=").strip("'\"")
    if fold(text) in MISSING or text.startswith("#") or _REMARK.search(text):
        return ""
    if scientific := _SCIENTIFIC.fullmatch(text):
        digits = scientific[1] + (scientific[2] or "")
        length = int(scientific[3][:3]) + 1
        if len(digits) < length or length > 15:
            raise refusal("intake.roster.digits_lost", file=file, row=row, value=text)
        return digits[:length]
    if grouped := _GROUPED.fullmatch(text):
        return re.sub(r"\D", "", text.removesuffix(grouped[2] or ""))
    whole = _AS_FLOAT.fullmatch(text)
    return whole[1] if whole else text


def is_shortened(text: str) -> bool:
    """Whether this is a long number as a spreadsheet shows it, such as 2,02631E+11."""
    return bool(_SCIENTIFIC.fullmatch(text))


def shortens_to(number: str, text: str) -> bool:
    """Whether a spreadsheet could have shown `number` as `text`."""
    found, digits = _SCIENTIFIC.fullmatch(text), number.lstrip("0")
    if not found or not digits.isdecimal():
        return False
    decimals = found[2] or ""
    unit = 10.0 ** (min(int(found[3][:3]), 99) - len(decimals))
    return abs(int(digits) - int(found[1] + decimals) * unit) <= unit / 2


def csv_bytes(rows: Iterable[Iterable[Cell]], separator: str = ",") -> bytes:
    """CSV as Moodle writes it: a byte-order mark, which Excel needs too, and quotes around any space."""

    def quoted(text: str) -> str:
        is_plain = separator not in text and not re.search(r'[ ,"\\\t\r\n]', text)
        return text if is_plain else '"' + text.replace('"', '""') + '"'

    lines = (separator.join(quoted(cell_text(cell)) for cell in row) + "\n" for row in rows)
    return "".join(lines).encode("utf-8-sig")


def inert(text: str) -> str:
    """Text for a CSV cell, which a spreadsheet will not take for a formula."""
    return re.sub(r"^(?=\s*[-=+@])", "'", text)


def inert_throughout(cell: Cell, guard: str = "'") -> str:
    """`inert`, also where the file is opened with the wrong separator. Numbers and a lone dash stay."""
    text = cell_text(cell)
    return text if re.fullmatch(r"-|[-+]?\d+([.,]\d+)?", text) else _FORMULA.sub(guard, text)
