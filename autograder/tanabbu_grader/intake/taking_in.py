"""From what the instructor downloaded to nbgrader's `submitted/`."""

from collections.abc import Collection, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from nbgrader.api import Gradebook, Student

from tanabbu.language import Remark
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.generating import open_gradebook
from tanabbu_grader.common.archives import TIMESTAMP, HandedFile
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.remarks import note, some_of
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.deliveries import Delivery, deliveries, row_delivery
from tanabbu_grader.intake.enrolling import enrol
from tanabbu_grader.intake.identities import Identifier
from tanabbu_grader.intake.keeping import find_worksheets, keep_worksheets
from tanabbu_grader.intake.participants import Participants
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.renaming import assign_ids, finish_moves
from tanabbu_grader.intake.roster import Roster, read_roster
from tanabbu_grader.intake.storing import folder_digest, store
from tanabbu_grader.intake.worksheet import is_hidden, moment
from tanabbu_grader.tables.rows import Row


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


def _time(participants: Participants, person: Person) -> str:
    submitted = moment(participants.text(person, "submitted"))
    return f"{submitted:%Y-%m-%d %H:%M:%S} UTC" if submitted else ""


def _stamp(participants: Participants, delivered: Collection[str]) -> list[Remark]:
    """Only the worksheet's time is used: a zip is dated by its download, and a file by whoever saved it."""
    register, newer = participants.register, []
    for person in register.people.values():
        folder, time = register.submission(person.student), _time(participants, person)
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
    worksheet: Path | list[Path] | None = None,
) -> TakenIn:
    """Take in files or a table's rows, if given, and apply the roster, worksheets and `who-is-who.csv`.

    It may be repeated, and killed at any point; files that it replaces are kept.
    """
    notebooks = notebook_names(classroom, assignment)
    register, roster = Register(classroom.root, assignment), read_roster(classroom.root)
    path, rows = (None, source) if isinstance(source, list) else (source, [])
    if path is not None and path.resolve() == classroom.root / "submitted":
        path = None
    if path is not None and classroom.root.is_relative_to(path.resolve()):
        raise refusal("intake.path.holds_class", path=path)
    with ExitStack() as stack:
        delivered = list(map(row_delivery, rows))
        strays: list[HandedFile] = []
        if path is not None:
            delivered, strays = stack.enter_context(deliveries(path, assignment, notebooks))
        if not (delivered or register.people or worksheet):
            return TakenIn((), ())
        gradebook = stack.enter_context(open_gradebook(classroom))
        finish_moves(register, gradebook)
        people, remarks = enrol(register, delivered)
        if worksheet:
            remarks += keep_worksheets(register, [worksheet] if isinstance(worksheet, Path) else worksheet)
        elif path is not None:
            remarks += find_worksheets(register, path)
        participants = Participants(register, roster)
        identifier = Identifier(participants)
        assign_ids(register, gradebook, identifier.identify())
        register.save()
        together: dict[str, list[tuple[Person, Delivery]]] = {}
        for person, delivery in zip(people, delivered, strict=True):
            together.setdefault(person.student, []).append((person, delivery))
        # A typist's list has a row for everyone, also for those who handed in otherwise.
        blank = {row.student for row in rows if row.blank}
        for student, group in together.items():
            person, first = group[0]
            if first.name in blank and register.submission(student).is_dir():
                remarks.append(note("table.blank_row", student=student))
                continue
            store(register, person, [file for _, one in group for file in one.files])
        remarks += _stamp(participants, together)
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


def add_worksheets(classroom: ClassFolder, assignment: str, paths: list[Path]) -> list[Remark]:
    """Keep worksheets to fill in. Their times and addresses take effect at the next grading."""
    register = Register(classroom.root, assignment)
    remarks = keep_worksheets(register, paths)
    participants = Participants(register, read_roster(classroom.root))
    stale = [
        person.student
        for person in register.people.values()
        if person.time and _time(participants, person) not in ("", person.time)
    ]
    with open_gradebook(classroom) as gradebook:
        is_undated = _has_due_date(register, gradebook) and not any(p.time for p in register.people.values())
    remarks += [note("intake.class.changed_since", students=some_of(stale))] if stale else []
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
