"""`who-is-who.csv`: the people in doubt and the instructor's answers, in a form that outlives Excel."""

import csv
import hashlib
import re
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.reading.tables import cell_text
from tanabbu.reading.text import clean, fold
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.register import Register
from tanabbu_grader.scoring.identity import normal_number
from tanabbu_grader.tables.columns import text_at
from tanabbu_grader.tables.sheets import csv_bytes, inert_throughout, is_shortened, load_table, student_number

_COLUMNS = ("who", "name", "candidates", "typed", "student")
_SEPARATORS = ",;\t|"
_GUARD = re.compile(r"^#\s*(?=\d)")


def guarded(number: str) -> str:
    """A number as text to a spreadsheet, which would shorten it, drop its zeros, or make a date of it."""
    return f"#{number}" if re.fullmatch(r"\d[\d/-]*", number) else number


def _number(cell: str) -> str:
    text = _GUARD.sub("", clean(cell).removeprefix("=").strip("'\""))
    return text if is_shortened(text) else student_number(text, "", 0)


def _who(key: str) -> str:
    """A person's key in ASCII, since Excel saves question marks for what its code page lacks."""
    is_plain = re.fullmatch(r"[\w:. -]*\w", key, re.ASCII)
    return key if is_plain else f"file:{hashlib.sha256(key.encode(errors='replace')).hexdigest()[:10]}"


def _heading_at(rows: list[list[str]]) -> int | None:
    return next((at for at, row in enumerate(rows) if {"who", "student"} <= set(map(fold, row))), None)


def _unpacked(rows: list[list[str]], separator: str) -> list[list[str]]:
    """Excel puts each line in one cell when it expects another separator; the answer is typed beside it."""
    split = [next(csv.reader(row[:1], delimiter=separator), []) for row in rows]
    if (at := _heading_at(split)) is None:
        return []
    place = list(map(fold, split[at])).index("student")
    for cells, row in zip(split[at + 1 :], rows[at + 1 :], strict=True):
        cells += [""] * (place + 1 - len(cells))
        cells[place] = next(filter(str.strip, row[1:]), cells[place])
    return split


def _is_split_rightly(rows: list[list[str]], separator: str) -> bool:
    """Whether it has the headings, and no line is left whole or runs on into a cell typed beside it."""
    if (at := _heading_at(rows)) is None:
        return False
    who, student = (list(map(fold, rows[at])).index(column) for column in ("who", "student"))
    return not any(
        separator in text_at(row, who) or re.search(r";|^,|,#", text_at(row, student)) for row in rows[at:]
    )


def _read(path: Path) -> tuple[list[list[str]], str]:
    """The rows, and the separator that the instructor's spreadsheet uses."""
    readings, faults = [], []
    for separator in _SEPARATORS:
        try:
            sheets = load_table(path, separator)
            readings += [([list(map(cell_text, row)) for row in one.rows], separator) for one in sheets]
        except InputError as fault:
            faults.append(fault)
    if not readings and faults:
        raise faults[0]
    if not any(any(row) for rows, _ in readings for row in rows):
        return [list(_COLUMNS)], ","
    found = [
        *((rows, separator) for rows, separator in readings if _is_split_rightly(rows, separator)),
        *((_unpacked(rows, inner), outer) for rows, outer in readings for inner in ",;" if inner != outer),
        *readings,
    ]
    for rows, separator in found:
        if _heading_at(rows) is not None:
            return rows, separator
    raise refusal("intake.questions.headings", file=path)


class Questions:
    """The instructor's file. Rows are only ever added, so that what they wrote in it stays."""

    def __init__(self, register: Register) -> None:
        self.path = register.folder / "who-is-who.csv"
        self.shown = self.path.relative_to(register.root).as_posix()
        self._rows, self._separator = _read(self.path) if self.path.is_file() else ([list(_COLUMNS)], ",")
        at = _heading_at(self._rows) or 0
        self._heading = list(map(fold, self._rows[at]))
        self._asked: dict[str, list[list[str]]] = {}
        for row in self._rows[at + 1 :]:
            row += [""] * (len(self._heading) - len(row))
            self._asked.setdefault(_who(self._cell(row, "who").casefold()), []).append(row)

    def _cell(self, row: list[str], column: str) -> str:
        return text_at(row, self._heading.index(column)) if column in self._heading else ""

    def __contains__(self, key: str) -> bool:
        return _who(key) in self._asked

    def answers(self, key: str) -> set[str]:
        """The numbers written for a person. One that a spreadsheet has shortened is given as it stands."""
        found = set()
        for row in self._asked.get(_who(key), ()):
            number, typed = (_number(self._cell(row, name)) for name in ("student", "typed"))
            if normal_number(number):
                found.add(typed if typed.lstrip("0") == number else number)
        return found

    def answer(self, key: str, number: str) -> None:
        """Write a person's number, as the instructor would."""
        if key not in self:
            raise refusal("intake.questions.not_asked", file=self.shown)
        for row in self._asked[_who(key)]:
            row[self._heading.index("student")] = guarded(clean(number))
        self._save()

    def _save(self) -> None:
        write_whole(self.path, csv_bytes((map(inert_throughout, row) for row in self._rows), self._separator))

    def ask(self, cases: dict[str, dict[str, str]], names: dict[str, str]) -> None:
        """Adds these cases by key, and guards the answers so far against the next saving."""
        before = csv_bytes(self._rows)
        for key, name in names.items():
            for row in self._asked.get(_who(key), ()):
                for place, column in enumerate(self._heading):
                    if column in ("candidates", "typed", "student"):
                        number = _number(row[place])
                        row[place] = guarded(number) if guarded(number) != number else row[place]
                    elif column == "name" and "??" in row[place]:
                        row[place] = name
        self._rows += [
            [({"who": _who(key)} | case).get(column, "") for column in self._heading]
            for key, case in cases.items()
        ]
        if csv_bytes(self._rows) != before:
            # On Windows the file cannot be replaced while Excel has it open.
            try:
                self._save()
            except PermissionError as error:
                if cases:
                    raise refusal("intake.questions.locked", file=self.path) from error
