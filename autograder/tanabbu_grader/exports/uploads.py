"""What goes back to Moodle: each grading worksheet, and a zip of feedback pages to go with it."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence

from tanabbu.document import Number
from tanabbu.language import Remark
from tanabbu.reading.tables import Cell, cell_text
from tanabbu_grader.common.remarks import note, some_of
from tanabbu_grader.exports.class_summary import mark, scaled
from tanabbu_grader.exports.workbook import export_text
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.deliveries import FEEDBACK_ZIP_COMMENT
from tanabbu_grader.intake.participants import Participants
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.worksheet import Worksheet, figure, is_blind, is_hidden
from tanabbu_grader.tables.columns import text_at
from tanabbu_grader.tables.sheets import csv_bytes, inert_throughout

# Moodle hands a comment back in the next download, where ours must be told from the instructor's.
_OUR_COMMENT = re.compile(r"\s*\[Tanabbu:[^\]]*\]")
_SAME_GRADE = 0.006
# Moodle shows the comment to the student, so an apostrophe cannot guard it.
_UNSEEN = "\u200b"


def _comment(result: StudentResult, maximum: float) -> str:
    said = [
        export_text(result.language, f"comment.{key}", points=scaled(result, points, maximum))
        for key, points in (("pending", result.pending), ("late", result.late_penalty))
        if points
    ]
    return f"[Tanabbu: {' '.join(said)}]" if said else ""


def _fill_row(
    worksheet: Worksheet, participant: int, result: StudentResult, row: list[Cell], ours: list[float]
) -> str | None:
    """Writes the grade into the row; gives the key of what the instructor must be told of it, if anything.

    `ours` are the grades written for this participant so far, and learns this one.
    """
    maximum = worksheet.maximum(participant)
    if not maximum or maximum < 0 or not result.max_score:
        return "no_maximum"
    grade = mark(result, maximum)
    if grade is None:
        return "attention"
    comments = worksheet.places.get("comments")
    if result.pending and comments is None:
        return "withheld"
    # Moodle skips a grade that is out of range.
    text = str(Number(min(max(round(grade, 6), 0), maximum)))
    if there := text_at(row, worksheet.places["grade"]).strip("-"):
        standing = figure(there)
        if standing is None or all(abs(standing - one) > _SAME_GRADE for one in (*ours, float(text))):
            return "kept"
    if float(text) not in ours:
        ours.append(float(text))
    row[worksheet.places["grade"]] = text
    if comments is not None:
        theirs, said = _OUR_COMMENT.sub("", cell_text(row[comments])), _comment(result, maximum)
        row[comments] = f"{theirs} {said}" if theirs and said else theirs or said
    return "provisional" if result.pending else "capped" if grade > maximum + _SAME_GRADE else None


def _current_rows(participants: Participants, worksheet: Worksheet) -> dict[int, list[Cell]]:
    """Its rows, with each grade and comment as the newest sheet has it, lest the upload undo a later one."""
    rows = {participant: list(row) for participant, row in worksheet.rows.items()}
    for participant, row in rows.items():
        newest = next(one for one in participants.sheets.values() if one.shares(worksheet, participant))
        for column in {"grade", "comments"} & worksheet.places.keys() & newest.places.keys():
            row[worksheet.places[column]] = newest.rows[participant][newest.places[column]]
    return rows


def _worksheet_bytes(worksheet: Worksheet, rows: list[list[Cell]]) -> bytes:
    """Moodle reads only the identifier, the grade, its date and the comments, which keep their sense."""
    comments = worksheet.places.get("comments")
    return csv_bytes(
        [inert_throughout(cell, _UNSEEN if place == comments else "'") for place, cell in enumerate(row)]
        for row in (worksheet.heading, *rows)
    )


def _feedback_zip(register: Register, people: list[Person]) -> bytes | None:
    """Each page under the name that its student had in Moodle's zip; None if there are no pages."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.comment = FEEDBACK_ZIP_COMMENT
        for person in people:
            # Moodle takes what follows the first underscore for the participant number.
            prefix = person.name.replace("_", " ") + person.prefix.removeprefix(person.name)
            for page in sorted(register.submission(person.student, "feedback").glob("*.html")):
                undated = zipfile.ZipInfo(f"{prefix}{page.stem}-feedback.html")
                undated.external_attr = 0o644 << 16
                archive.writestr(undated, page.read_bytes(), zipfile.ZIP_DEFLATED, compresslevel=1)
        is_empty = not archive.namelist()
    return None if is_empty else stream.getvalue()


def _remarks(
    participants: Participants, labels: list[str], told: dict[str | None, list[str]]
) -> Iterator[Remark]:
    register = participants.register
    people = [person for person in register.people.values() if person.participant is not None]
    if people and not participants.sheets:
        yield note("export.worksheet.missing", assignment=register.assignment)
    if people and participants.are_unchecked:
        yield note("export.worksheet.no_check")
    for kept in register.sheets:
        sheet = participants.sheets[kept.label]
        listed = [person for person in people if sheet.has(person.participant, person.name)]
        if unnamed := [person for person in listed if is_hidden(sheet.name(person.participant))]:
            key = "blind" if all(is_blind(person.name) for person in unnamed) else "no_names"
            yield note(f"export.worksheet.{key}", file=register.folder / kept.file)
    for key_told, students in told.items():
        if key_told and (students := list(dict.fromkeys(students))):
            yield note(f"export.worksheet.{key_told}", count=len(students), students=some_of(students))
    if len(labels) > 1:
        yield note("export.worksheet.several", count=len(labels))
    if labels:
        yield note("export.worksheet.upload")


def uploads(
    participants: Participants, results: Sequence[StudentResult]
) -> tuple[dict[str, bytes], list[Remark]]:
    """The files by name, and what to tell of them. `register.exported` learns the grades written."""
    register, graded = participants.register, {result.student: result for result in results}
    told: dict[str | None, list[str]] = defaultdict(list)
    listed: dict[str, dict[str, Person]] = defaultdict(dict)
    sheetless, placed = [], set()
    for key, person in register.people.items():
        if person.participant is None or person.student not in graded:
            continue
        for label in (labels := participants.labels(person)):
            listed[label][key] = person
        if not participants.is_one(person):
            told["team" if participants.is_team(person) else "unchecked"].append(person.student)
        elif not labels:
            sheetless.append(person)
            continue
        placed.add(person.student)
    if participants.sheets:
        told["unlisted"] = [student for student in graded if student not in placed]

    files: dict[str, bytes | None] = {}
    zipped = {"feedback.zip": sheetless}
    for label in sorted(listed):
        sheet, ending = participants.sheets[label], f"-{label}" if len(listed) > 1 else ""
        rows = _current_rows(participants, sheet)
        for key, person in listed[label].items():
            number, ours = person.participant or 0, register.exported.setdefault(key.partition(":")[2], [])
            told[_fill_row(sheet, number, graded[person.student], rows[number], ours)].append(person.student)
        files[f"worksheet{ending}.csv"] = _worksheet_bytes(sheet, list(rows.values()))
        zipped.setdefault(f"feedback{ending}.zip", []).extend(listed[label].values())
    files |= {name: _feedback_zip(register, people) for name, people in zipped.items()}
    remarks = list(_remarks(participants, list(listed), told))
    return {name: data for name, data in files.items() if data}, remarks
