"""From what the instructor downloaded to nbgrader's `submitted/`."""

from collections.abc import Collection, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path

from nbgrader.api import Gradebook, Student

from tanabbu.errors import InputError
from tanabbu.language import Remark
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.generating import open_gradebook
from tanabbu_grader.common.archives import MEGABYTE, TIMESTAMP, HandedFile
from tanabbu_grader.common.files import free_path, write_whole
from tanabbu_grader.common.names import words
from tanabbu_grader.common.remarks import note, some_of
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.deliveries import Delivery, deliveries, row_delivery
from tanabbu_grader.intake.identities import Identifier
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.renaming import assign_ids, finish_moves
from tanabbu_grader.intake.roster import Roster, read_roster
from tanabbu_grader.intake.storing import folder_digest, store
from tanabbu_grader.intake.worksheet import Worksheet, is_hidden, moment, read_worksheet
from tanabbu_grader.tables.rows import Row

_MOST_SHEETS_TRIED = 30


@dataclass(frozen=True)
class TakenIn:
    """`students` are those whose files were in the path; `remarks` concern the class as a whole."""

    students: tuple[str, ...]
    remarks: tuple[Remark, ...]


def notebook_names(classroom: ClassFolder, assignment: str) -> list[str]:
    """The names of an assignment's notebooks. One that the class has not released is refused."""
    released = {path.name: path for path in (classroom.root / "release").glob("*/")}
    if assignment not in released:
        raise refusal("intake.path.no_assignment", assignment=assignment, known=", ".join(sorted(released)))
    return sorted(path.stem for path in released[assignment].glob("*.ipynb"))


def _fits(worksheet: Worksheet, people: list[Person]) -> bool:
    return any(worksheet.has(person.participant, person.name) for person in people)


def _keep_worksheet(register: Register, path: Path) -> None:
    """A copy of the download, byte for byte; the one that it replaces is kept too."""
    people = [person for person in register.people.values() if person.participant is not None]
    if not _fits(read_worksheet(path), people):
        raise refusal("intake.worksheet.foreign", file=path)
    kept, data = register.worksheet_path, path.read_bytes()
    if kept.is_file() and kept.read_bytes() != data:
        write_whole(free_path(register.folder / "earlier" / kept.name), kept.read_bytes())
    write_whole(kept, data)


def _find_worksheet(register: Register, path: Path) -> list[Remark]:
    """Participant numbers belong to one assignment, so a sheet near the zip that has them is its sheet."""
    people = [person for person in register.people.values() if person.participant is not None]
    folders = [path, path.parent] if path.is_dir() else [path.parent]
    sheets = [
        (sheet.stat().st_mtime, sheet)
        for folder in folders
        for sheet in folder.glob("*.csv")
        if people and sheet.is_file() and sheet.stat().st_size < 5 * MEGABYTE
    ]
    kept = register.worksheet_path
    fitting_since = kept.stat().st_mtime if kept.is_file() and _fits(read_worksheet(kept), people) else 0
    for changed, sheet in sorted(sheets, reverse=True)[:_MOST_SHEETS_TRIED]:
        with suppress(InputError):
            worksheet = read_worksheet(sheet)
            listed = sum(worksheet.has(person.participant, person.name) for person in people)
            if changed > fitting_since and 2 * listed > len(people):
                _keep_worksheet(register, sheet)
                return [note("intake.class.worksheet_found", file=sheet)]
    return []


def _enrol(register: Register, delivered: list[Delivery]) -> list[Remark]:
    """The same names under new numbers are another Moodle assignment's zip: it replaces the last one."""
    remarks = []
    if not any(delivery.key in register.people for delivery in delivered):
        before: dict[tuple[str, ...], list[str]] = {}
        for key, person in register.people.items():
            if person.participant is not None and not is_hidden(person.name):
                before.setdefault(tuple(words(person.name)), []).append(key)
        again = [d for d in delivered if d.participant is not None and tuple(words(d.name)) in before]
        if len(again) > max(1, len(delivered) / 2):
            remarks.append(note("intake.class.other_activity"))
            for delivery in again:
                if keys := before[tuple(words(delivery.name))]:
                    register.people[delivery.key] = register.people.pop(keys.pop(0))
    for delivery in delivered:
        person = register.people.setdefault(delivery.key, Person(delivery.name))
        person.name, person.participant, person.prefix = delivery.name, delivery.participant, delivery.prefix
        person.in_table = delivery.in_table
    return remarks


def _time(worksheet: Worksheet, person: Person) -> str:
    submitted = moment(worksheet.text(person.participant, "submitted"))
    return (
        f"{submitted:%Y-%m-%d %H:%M:%S} UTC"
        if submitted and worksheet.has(person.participant, person.name)
        else ""
    )


def _stamp(register: Register, worksheet: Worksheet, delivered: Collection[str]) -> list[Remark]:
    """Only the worksheet's time is used: a zip is dated by its download, and a file by whoever saved it."""
    newer = []
    for person in register.people.values():
        folder, time = register.submission(person.student), _time(worksheet, person)
        if time in ("", person.time, person.outdated) or not folder.is_dir():
            continue
        if person.time and person.student not in delivered:
            newer.append(person.student)
        elif folder_digest(folder) == person.digest:
            write_whole(folder / TIMESTAMP, time.encode())
            person.time = time
    return [note("intake.class.changed_since", students=some_of(newer))] if newer else []


def _has_due_date(register: Register, gradebook: Gradebook) -> bool:
    return any(found.name == register.assignment and found.duedate for found in gradebook.assignments)


def _class_remarks(register: Register, gradebook: Gradebook) -> Iterator[Remark]:
    folders = {person.student: register.submission(person.student) for person in register.people.values()}
    if absent := [student for student, folder in folders.items() if not folder.is_dir()]:
        yield note("intake.class.absent", students=some_of(absent))
    if _has_due_date(register, gradebook):
        if undated := [student for student, folder in folders.items() if not (folder / TIMESTAMP).exists()]:
            yield note("intake.class.undated", count=len(undated), students=some_of(undated))
        if any(person.time for person in register.people.values()):
            yield note("intake.class.time_zone")


def _name_students(register: Register, roster: Roster, gradebook: Gradebook) -> None:
    """So that formgrader shows names. One that the instructor typed there is left alone."""
    known = {student.id: student for student in gradebook.db.query(Student)}
    for person in register.people.values():
        listed = roster.with_number(person.student)
        name = listed.name if listed else "" if person.participant is None else person.name
        student = known.setdefault(person.student, Student(id=person.student))
        if not is_hidden(name) and not (student.first_name or student.last_name):
            student.first_name = name[:128]
            gradebook.db.add(student)
    gradebook.db.commit()


def take_in(
    classroom: ClassFolder,
    assignment: str,
    source: Path | list[Row] | None = None,
    worksheet: Path | None = None,
) -> TakenIn:
    """Take in files or a table's rows, if given, and apply the roster, the worksheet and `who-is-who.csv`.

    It may be repeated, and killed at any point; files that it replaces are kept.
    """
    notebooks = notebook_names(classroom, assignment)
    register, roster = Register(classroom.root, assignment), read_roster(classroom.root)
    path, rows = (None, source) if isinstance(source, list) else (source, [])
    if path is not None and path.resolve() == classroom.root / "submitted":
        path = None
    if path is not None and classroom.root.is_relative_to(path.resolve()):
        raise refusal("intake.path.holds_class", path=path)
    remarks: list[Remark] = []
    with ExitStack() as stack:
        delivered = list(map(row_delivery, rows))
        strays: list[HandedFile] = []
        if path is not None:
            delivered, strays = stack.enter_context(deliveries(path, assignment, notebooks))
        if not (delivered or register.people or worksheet):
            return TakenIn((), ())
        gradebook = stack.enter_context(open_gradebook(classroom))
        finish_moves(register, gradebook)
        remarks += _enrol(register, delivered)
        if worksheet is not None:
            _keep_worksheet(register, worksheet)
        elif path is not None:
            remarks += _find_worksheet(register, path)
        sheet = register.worksheet()
        identifier = Identifier(register, roster, sheet)
        assign_ids(register, gradebook, identifier.identify())
        register.save()
        together: dict[str, list[Delivery]] = {}
        for delivery in delivered:
            together.setdefault(register.people[delivery.key].student, []).append(delivery)
        # A typist's list has a row for everyone, also for those who handed in otherwise.
        blank = {row.student for row in rows if row.blank}
        for student, group in together.items():
            if group[0].name in blank and register.submission(student).is_dir():
                remarks.append(note("table.blank_row", student=student))
                continue
            store(register, register.people[group[0].key], [file for one in group for file in one.files])
        remarks += _stamp(register, sheet, together) if sheet else []
        register.save()
        _name_students(register, roster, gradebook)
        if skipped := [str(entry.path) for entry in strays if entry.path.suffix.lower() != ".csv"]:
            remarks.append(note("intake.class.strays", files=some_of(skipped)))
        remarks += [*identifier.ask(classroom.release(assignment)), *_class_remarks(register, gradebook)]
    return TakenIn(tuple(together), tuple(remarks))


def intake_remarks(classroom: ClassFolder, assignment: str) -> dict[str, list[Remark]]:
    """By student: doubts about who they are, and files of theirs that could not be taken in."""
    register = Register(classroom.root, assignment)
    remarks: dict[str, list[Remark]] = {}
    for person in register.people.values():
        folder = register.submission(person.student)
        # Files that have since been replaced, by the instructor or a resubmission, no longer matter.
        if person.file_remarks and folder_digest(folder) != person.digest:
            person.file_remarks = []
        if person.remarks:
            remarks.setdefault(person.student, []).extend(person.remarks)
    return remarks


def add_worksheet(classroom: ClassFolder, assignment: str, path: Path) -> list[Remark]:
    """Keep a worksheet to fill in. Its times and addresses take effect at the next grading."""
    register = Register(classroom.root, assignment)
    _keep_worksheet(register, path)
    worksheet = read_worksheet(path)
    stale = [
        person.student
        for person in register.people.values()
        if person.time and _time(worksheet, person) not in ("", person.time)
    ]
    with open_gradebook(classroom) as gradebook:
        is_undated = _has_due_date(register, gradebook) and not any(p.time for p in register.people.values())
    remarks = [note("intake.class.changed_since", students=some_of(stale))] if stale else []
    return remarks + [note("intake.class.times_wait")] * is_undated


def accept(classroom: ClassFolder, assignment: str, students: list[str]) -> None:
    """Let these students' marks stand despite the doubts about them, until their files change."""
    register = Register(classroom.root, assignment)
    for student in students:
        if Path(student).name != student or not register.submission(student).is_dir():
            raise refusal("intake.path.no_student", student=student, assignment=assignment)
        register.accepted[student] = folder_digest(register.submission(student))
    register.save()


def accepted(classroom: ClassFolder, assignment: str) -> set[str]:
    register = Register(classroom.root, assignment)
    return {
        student
        for student, digest in register.accepted.items()
        if folder_digest(register.submission(student)) == digest
    }
