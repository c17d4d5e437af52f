"""The two files that go back to Moodle: the grading worksheet and the zip of feedback pages."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Sequence

from tanabbu.document import Number
from tanabbu.language import Remark
from tanabbu.reading.numbers import parse_number
from tanabbu.reading.tables import Cell, cell_text
from tanabbu_grader.common.remarks import note, some_of
from tanabbu_grader.exports.class_summary import mark, scaled
from tanabbu_grader.exports.workbook import export_text
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.deliveries import FEEDBACK_ZIP_COMMENT
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.worksheet import Worksheet
from tanabbu_grader.tables.sheets import csv_bytes

# Moodle hands a comment back in the next download, where ours must be told from the instructor's.
_OUR_COMMENT = re.compile(r"\s*\[Tanabbu:[^\]]*\]")
_SAME_GRADE = 0.006


def _figure(text: str) -> float | None:
    """Moodle writes no thousands separator in a worksheet, so a comma is the decimal mark."""
    return parse_number(text.replace(",", "."), ".")


def _comment(result: StudentResult, maximum: float) -> str:
    said = [
        export_text(result.language, f"comment.{key}", points=scaled(result, points, maximum))
        for key, points in (("pending", result.pending), ("late", result.late_penalty))
        if points
    ]
    return f"[Tanabbu: {' '.join(said)}]" if said else ""


def _fill_row(
    register: Register, worksheet: Worksheet, participant: int, result: StudentResult, row: list[Cell]
) -> str | None:
    """Writes the grade into the row; gives the key of what the instructor must be told of it, if anything."""
    maximum = _figure(worksheet.text(participant, "maximum"))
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
    ours = register.exported.setdefault(str(participant), [])
    if there := worksheet.text(participant, "grade").strip("-"):
        standing = _figure(there)
        if standing is None or all(abs(standing - one) > _SAME_GRADE for one in (*ours, float(text))):
            return "kept"
    if float(text) not in ours:
        ours.append(float(text))
    row[worksheet.places["grade"]] = text
    if comments is not None:
        theirs, said = _OUR_COMMENT.sub("", cell_text(row[comments])), _comment(result, maximum)
        row[comments] = f"{theirs} {said}" if theirs and said else theirs or said
    return "provisional" if result.pending else "capped" if grade > maximum + _SAME_GRADE else None


def filled_worksheet(
    register: Register, worksheet: Worksheet, results: Sequence[StudentResult]
) -> tuple[bytes, list[Remark]]:
    """Only grades and our own comment change. `register.exported` learns the grades that were written."""
    rows = {participant: list(row) for participant, row in worksheet.rows.items()}
    told = defaultdict(list)
    waiting = {result.student: result for result in results}
    for person in register.people.values():
        number = person.participant
        if number is not None and worksheet.has(number, person.name) and person.student in waiting:
            key = _fill_row(register, worksheet, number, waiting.pop(person.student), rows[number])
            told[key].append(person.student)
    told["unlisted"] = list(waiting)
    remarks = [
        note(f"export.worksheet.{key}", count=len(students), students=some_of(students))
        for key, students in told.items()
        if key and students
    ]
    return csv_bytes([worksheet.heading, *rows.values()]), remarks


def feedback_zip(register: Register) -> bytes | None:
    """Each page under the name that its student had in Moodle's zip; None if nobody came from one."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.comment = FEEDBACK_ZIP_COMMENT
        for person in register.people.values():
            if person.participant is None:
                continue
            # Moodle takes what follows the first underscore for the participant number.
            prefix = person.name.replace("_", " ") + person.prefix.removeprefix(person.name)
            for page in sorted(register.submission(person.student, "feedback").glob("*.html")):
                undated = zipfile.ZipInfo(f"{prefix}{page.stem}-feedback.html")
                undated.external_attr = 0o644 << 16
                archive.writestr(undated, page.read_bytes(), zipfile.ZIP_DEFLATED, compresslevel=1)
        is_empty = not archive.namelist()
    return None if is_empty else stream.getvalue()
