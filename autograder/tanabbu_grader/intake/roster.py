"""The class list: `roster.csv`, `.xlsx`, `.xls` or `.ods` in the class folder, as people save it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from tanabbu.reading.tables import Cell, Sheet
from tanabbu_grader.common.names import safe_id, spellings, words
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.groups import in_columns, named_in, of_sheet
from tanabbu_grader.scoring.identity import normal_number
from tanabbu_grader.tables.columns import NAME_PARTS, columns, text_at
from tanabbu_grader.tables.sheets import TABLE_SUFFIXES, load_table, student_number

_NUMBER_COLUMNS = ("number", "identifier", "username", "other_number", "counter")


@dataclass(frozen=True)
class Student:
    """`id` is the number as the gradebook has it, or empty if the roster gives none."""

    id: str
    name: str
    email: str = ""
    keys: frozenset[str] = frozenset()
    group: str = ""
    section: str = ""


class Roster:
    def __init__(self, students: Iterable[Student] = ()) -> None:
        self.students = list(students)
        self._index: dict[tuple[str, str | None], list[Student]] = defaultdict(list)
        for student in self.students:
            entries = [("number", normal_number(student.id)), ("email", student.email.casefold())]
            for entry in entries + [("name", key) for key in student.keys]:
                if entry[1]:
                    self._index[entry].append(student)

    def with_number(self, number: str) -> Student | None:
        return next(iter(self._index.get(("number", normal_number(number)), ())), None)

    def with_email(self, email: str) -> Student | None:
        found = self._index.get(("email", email.casefold()), [])
        return found[0] if len(found) == 1 and found[0].id else None

    def named(self, name: str) -> list[Student]:
        found = {id(one): one for key in spellings(name) for one in self._index.get(("name", key), ())}
        return sorted(found.values(), key=lambda student: student.id)


def _is_heading(found: dict[str, list[int]]) -> bool:
    return len(found.keys() - {"group", "time"}) > 1 and not found.keys().isdisjoint(
        ("full_name", "email", *NAME_PARTS)
    )


def _number_column(found: dict[str, list[int]], rows: list[list[Cell]]) -> int | None:
    for place in (place for meaning in _NUMBER_COLUMNS for place in found.get(meaning, ())):
        filled = [text for row in rows if (text := text_at(row, place))]
        only_counts = place in found.get("counter", ()) and all(len(text) < 4 for text in filled)
        if filled and not only_counts:
            return place
    return None


def _guessed_columns(rows: list[list[Cell]]) -> dict[str, list[int]]:
    """A list with no headings is read when it is one column of long numbers and one or two of words."""
    found: dict[str, list[int]] = {"number": [], "name": [], "email": []}
    for place in range(max(map(len, rows), default=0)):
        cells = [text for row in rows if (text := text_at(row, place))]
        if cells and all("@" in text for text in cells):
            found["email"].append(place)
        elif cells and all(re.search(r"\d{4}", text) for text in cells):
            found["number"].append(place)
        elif cells and not any(re.search(r"\d", text) for text in cells):
            found["name"].append(place)
    return found if len(found["number"]) == 1 and len(found["name"]) in (1, 2) else {}


def _students(sheet: Sheet, file: Path, is_one_of_several: bool) -> Iterator[tuple[int, Student]]:
    """Each group's heading row starts afresh; titles and totals have no place for both number and name."""
    starts = [(at + 1, found) for at, row in enumerate(sheet.rows) if _is_heading(found := columns(row))]
    starts = starts or [(0, _guessed_columns(sheet.rows))]
    ends = [start - 1 for start, _ in starts[1:]] + [len(sheet.rows)]
    titled = of_sheet(sheet.name, is_one_of_several)
    for row in sheet.rows[: max(0, starts[0][0] - 1)]:
        titled |= named_in(row)
    for (start, found), end in zip(starts, ends, strict=True):
        rows = sheet.rows[start:end]
        number_at = _number_column(found, rows)
        if number_at is None:
            continue
        parts = [place for meaning in NAME_PARTS for place in found.get(meaning, ())]
        belongs = in_columns(sheet.rows[start - 1] if start else [], rows)
        for line, (row, own) in enumerate(zip(rows, belongs, strict=True), start + 1):
            names = [text_at(row, place) for place in found.get("full_name", ())]
            names.append(" ".join(text_at(row, place) for place in parts))
            names = [" ".join(name.split()) for name in names if words(name)]
            email = text_at(row, next(iter(found.get("email", ())), None))
            if not (text_at(row, number_at) and (names or email)):
                titled |= named_in(row)
            if names or email:
                number = student_number(text_at(row, number_at), file, line)
                keys = frozenset(key for name in names for key in spellings(name))
                known_as = safe_id(number) if normal_number(number) else ""
                yield line, Student(known_as, names[0] if names else email, email, keys, **(titled | own))


def _listed(file: Path) -> list[tuple[int, Student]]:
    """Every sheet's students. Sheets that share the students out among them are groups."""
    lists = [(sheet, found) for sheet in load_table(file) if (found := list(_students(sheet, file, False)))]
    numbers = [student.id for _, found in lists for _, student in found if student.id]
    if len(lists) > 1 and len(set(numbers)) == len(numbers):
        return [each for sheet, _ in lists for each in _students(sheet, file, True)]
    return [each for _, found in lists for each in found]


def read_roster(folder: Path) -> Roster:
    """The class's roster, which is empty if the folder has none."""
    files = sorted(
        path
        for path in folder.iterdir()
        if path.stem.lower() == "roster" and path.suffix.lower() in TABLE_SUFFIXES
    )
    if len(files) > 1:
        raise refusal("intake.roster.several", files=", ".join(path.name for path in files))
    if not files:
        return Roster()
    numbered: dict[str | None, Student] = {}
    others = []
    for line, student in _listed(files[0]):
        if not student.id:
            others.append(student)
            continue
        first = numbered.setdefault(normal_number(student.id), student)
        if first.keys != student.keys and first.keys.isdisjoint(student.keys):
            raise refusal(
                "intake.roster.repeated",
                file=files[0],
                row=line,
                number=student.id,
                names=f"{first.name}, {student.name}",
            )
        if student.group and not first.group:
            section = student.section or first.section
            numbered[normal_number(student.id)] = replace(first, group=student.group, section=section)
    if not numbered:
        raise refusal("intake.roster.no_columns", file=files[0])
    return Roster([*numbered.values(), *others])
