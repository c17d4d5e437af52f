"""Writing an assignment's exports to `exports/ASSIGNMENT/`, without losing what was typed into them."""

import hashlib
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tanabbu.document import Document
from tanabbu.language import Remark
from tanabbu.render import save
from tanabbu.render.html import page
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.files import free_path, write_whole
from tanabbu_grader.common.remarks import note
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.exports.class_summary import class_summary
from tanabbu_grader.exports.report import report_document
from tanabbu_grader.exports.uploads import feedback_zip, filled_worksheet
from tanabbu_grader.exports.workbook import marks_document
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.roster import read_roster


@dataclass(frozen=True)
class Exported:
    files: tuple[Path, ...]
    remarks: tuple[Remark, ...]


def _workbook(document: Document) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "marks.xlsx"
        save(document, path)
        return path.read_bytes()


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _write(register: Register, path: Path, data: bytes) -> list[Remark]:
    """Write one export. A file that is not as we left it holds the instructor's work, and is set aside."""
    remarks, ours = [], [_digest(data)]
    if path.is_file():
        there = _digest(path.read_bytes())
        if there in ours + register.written.get(path.name, []):
            ours.append(there)
        else:
            aside = path.rename(free_path(path.with_stem(f"{path.stem}-edited")))
            remarks.append(note("export.set_aside", file=path.name, aside=aside.name))
    # Both versions are recorded first, so that a kill leaves neither looking edited.
    register.written[path.name] = ours
    register.save()
    write_whole(path, data)
    return remarks


def export(source: AssignmentFiles, results: Sequence[StudentResult], lang: str | None = None) -> Exported:
    """Export these results, in the class's language unless `lang` is given."""
    classroom, assignment = source.classroom, source.assignment
    lang = lang or classroom.languages[0]
    if not results:
        raise refusal("export.nothing", assignment=assignment)
    register = Register(classroom.root, assignment)
    files: dict[str, bytes] = {}
    remarks: list[Remark] = []
    if worksheet := register.worksheet():
        files["worksheet.csv"], remarks = filled_worksheet(register, worksheet, results)
    elif any(person.participant is not None for person in register.people.values()):
        remarks.append(note("export.worksheet.missing", assignment=assignment))
    if pages := feedback_zip(register):
        files["feedback.zip"] = pages
    found = class_summary(register, read_roster(classroom.root), results)
    files["marks.xlsx"] = _workbook(marks_document(found, lang))
    files["report.html"] = page(report_document(found, lang)).encode("utf-8", "replace")

    folder = classroom.root / "exports" / assignment
    for name, data in files.items():
        try:
            remarks += _write(register, folder / name, data)
        except PermissionError as error:
            raise refusal("export.locked", file=folder / name) from error
    return Exported(tuple(folder / name for name in files), tuple(remarks))
