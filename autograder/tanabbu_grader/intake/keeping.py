"""Keeping an assignment's worksheets: one for each group, each replaced by a fresh download of it."""

import re
import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.language import Remark
from tanabbu_grader.common.archives import MEGABYTE
from tanabbu_grader.common.files import free_path, write_whole
from tanabbu_grader.common.names import safe_id, spellings
from tanabbu_grader.common.remarks import note
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.register import FIRST_SHEET, KeptSheet, Person, Register
from tanabbu_grader.intake.worksheet import Worksheet, is_hidden, moment, read_worksheet

_MOST_SHEETS_TRIED = 60
_LONGEST_LABEL = 40


def _label(path: Path) -> str:
    """The end of the download's name, where Moodle puts the group, without a browser's "(1)"."""
    return safe_id(re.sub(r"\s*\(\d+\)$", "", path.stem)[-_LONGEST_LABEL:])


def _people(register: Register) -> list[Person]:
    return [person for person in register.people.values() if person.participant is not None]


def _fits(register: Register, sheet: Worksheet) -> bool:
    return any(sheet.has(one.participant, one.name) or sheet.is_team(one.name) for one in _people(register))


def _replaces(register: Register, new: Worksheet, old: Worksheet, is_same_name: bool) -> bool:
    """Whether `new` is a later state of `old`, and not the sheet of another group or of a part of it."""
    shared = {number for number in old.rows if new.shares(old, number)}
    if any(new.maximum(number) != old.maximum(number) for number in shared):
        return True
    if 2 * len(shared) <= len(old.rows):
        return False
    # Students come and go; but one who has handed in must not lose their only row to a smaller sheet.
    handed_in = {one.participant for one in _people(register) if old.has(one.participant, one.name)}
    handed_in |= {number for number in old.rows if moment(old.text(number, "submitted"))}
    return is_same_name or handed_in <= shared


def _keep(register: Register, path: Path, sheet: Worksheet, saved: float) -> None:
    """A copy of the download, byte for byte; those that it replaces move to `earlier/`."""
    label, data = _label(path), path.read_bytes()
    replaced = [
        kept
        for kept in register.sheets
        if kept.saved <= saved and _replaces(register, sheet, register.worksheet(kept), kept.is_from(label))
    ]
    for kept in replaced:
        if (earlier := (register.folder / kept.file).read_bytes()) != data:
            write_whole(free_path(register.folder / "earlier" / FIRST_SHEET), earlier)
    others = [kept for kept in register.sheets if kept not in replaced]
    files = (f"worksheet-{number}.csv" if number > 1 else FIRST_SHEET for number in count(1))
    labels = (f"{label}-{number}" if number > 1 else label for number in count(1))
    new = KeptSheet(
        next(file for file in files if all(kept.file != file for kept in others)),
        next(one for one in labels if all(kept.label.casefold() != one.casefold() for kept in others)),
        saved,
    )
    write_whole(register.folder / new.file, data)
    register.sheets = sorted([new, *others], key=lambda kept: -kept.saved)
    register.save()
    for kept in replaced:
        if kept.file != new.file:
            (register.folder / kept.file).unlink()


def _is_other_group(register: Register, sheet: Worksheet) -> bool:
    """Whether it names other students. Ours under other numbers would be another assignment's sheet."""
    names = [name for number in sheet.rows if not is_hidden(name := sheet.name(number))]
    people = _people(register)
    ours = {key for person in people for key in spellings(person.name)}
    again = sum(not ours.isdisjoint(spellings(name)) for name in names)
    return bool(names) and 2 * again <= min(len(names), len(people))


def keep_worksheets(register: Register, paths: Sequence[Path]) -> list[Remark]:
    """Keep the sheets that the instructor names. A group's sheet may come before its zip."""
    sheets = {path: read_worksheet(path) for path in paths}
    early = [path for path, sheet in sheets.items() if not _fits(register, sheet)]
    for path in early:
        if not _is_other_group(register, sheets[path]):
            raise refusal("intake.worksheet.foreign", file=path)
    for path in sorted(sheets, key=lambda path: path.stat().st_mtime):
        _keep(register, path, sheets[path], max([time.time(), *(kept.saved for kept in register.sheets)]))
    return [note("intake.worksheet.early", file=path) for path in early]


def find_worksheets(register: Register, path: Path) -> list[Remark]:
    """Participant numbers belong to one assignment, so the sheets near the zip that have them are its own."""
    folders = [path, path.parent] if path.is_dir() else [path.parent]
    files = [
        (file.stat().st_mtime, file)
        for folder in folders
        for file in folder.glob("*.csv")
        if _people(register) and file.is_file() and file.stat().st_size < 5 * MEGABYTE
    ]
    remarks = []
    for saved, file in sorted(files, reverse=True)[:_MOST_SHEETS_TRIED]:
        with suppress(InputError):
            sheet = read_worksheet(file)
            if _fits(register, sheet) and not any(
                _replaces(register, register.worksheet(kept), sheet, kept.is_from(_label(file)))
                for kept in register.sheets
                if kept.saved >= saved
            ):
                _keep(register, file, sheet, saved)
                remarks.append(note("intake.class.worksheet_found", file=file))
    return remarks
