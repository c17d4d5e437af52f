"""The instructor's decisions, each checked, recorded and carried into the feedback pages and the exports.

Every function takes what was typed, and gives the remarks to show.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from math import isfinite
from typing import Any

from tanabbu.language import Remark, current_language
from tanabbu.reading.text import clean, fold
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.common.remarks import note
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.exports.feedback import refresh_feedback
from tanabbu_grader.exports.writing import export
from tanabbu_grader.gradebook.decisions import (
    Decisions,
    LateRule,
    load_decisions,
    save_decisions,
    student_key,
)
from tanabbu_grader.gradebook.lateness import SCALE, local_time, read_deadline
from tanabbu_grader.gradebook.questions import WordedQuestion, worded, worth
from tanabbu_grader.gradebook.term import due_dates, load_weighting, save_weighting
from tanabbu_grader.intake.register import Register
from tanabbu_grader.intake.roster import read_roster
from tanabbu_grader.scoring.identity import MOODLE_PREFIX

_HEAVIEST = 1000


def _done(key: str, undo: bool, **parameters: object) -> Remark:
    return note(f"decisions.{'undone' if undo else 'done'}.{key}", **parameters)


def _number(typed: str, most: float) -> float:
    """A figure from 0 to `most`, in any digits and with any decimal sign."""
    try:
        number = float(fold(clean(typed)).replace(",", ".").replace("٫", ".").replace("،", "."))
    except ValueError:
        number = -1
    if not (isfinite(number) and 0 <= number <= most):
        raise refusal("decisions.refused.number", text=typed, most=most)
    return number


def _require(classroom: ClassFolder, *assignments: str) -> None:
    known = due_dates(classroom)
    for assignment in set(assignments) - known.keys():
        raise refusal("grading.unknown", assignment=assignment, known=", ".join(known))


@contextmanager
def _deciding(files: AssignmentFiles) -> Iterator[tuple[Decisions, list[Remark]]]:
    """The decisions to change, and the remarks to add to. Nothing is recorded if the body refuses."""
    _require(files.classroom, files.assignment)
    with files.alone():
        decisions, remarks = load_decisions(files), list[Remark]()
        yield decisions, remarks
        save_decisions(files, decisions)
        if results := refresh_feedback(files):
            remarks += [each for each in export(files, results).remarks if each.key == "export.set_aside"]
            remarks.append(note("decisions.done.exported"))
        if unread := sum(any(each.key == "decisions.regrade" for each in one.remarks) for one in results):
            remarks.append(note("decisions.done.regrade", count=unread))


def _switch(members: list[Any], member: object, undo: bool) -> None:
    if undo and member not in members:
        raise refusal("decisions.refused.nothing")
    members[:] = [each for each in members if each != member] + ([] if undo else [member])


def _question(files: AssignmentFiles, typed: str) -> WordedQuestion:
    """The question with this number, cell or key."""
    questions, wanted = worded(files, list(worth(files)), current_language()), fold(clean(typed))
    found = [
        each for each in questions if wanted in map(fold, (each.label, each.key, each.key.partition("/")[2]))
    ]
    if len(found) != 1:
        raise refusal("decisions.refused.part", part=typed, known=", ".join(each.label for each in questions))
    return found[0]


def known_students(files: AssignmentFiles) -> dict[str, str]:
    """Names by id: the roster's students, and whoever else has handed in any assignment."""
    register = Register(files.classroom.root, files.assignment)
    names = {key: name for each in (*register.others(), register) for key, name in each.names().items()}
    with files.gradebook() as gradebook:
        others = [*files.students(), *(student.id for student in gradebook.students)]
    roster = read_roster(files.classroom.root)
    known = {student.id: student.name for student in roster.students if student.id}
    return known | {each: names.get(each, "") for each in sorted(others) if not roster.with_number(each)}


def called(student: str, name: str) -> str:
    return f"{name} ({student})" if name else student


def _student(files: AssignmentFiles, decisions: Decisions, typed: str) -> tuple[str, str]:
    """The key of the student with this id, and what to call them."""
    key = student_key(clean(typed))
    names = {student_key(each): called(each, name) for each, name in known_students(files).items()}
    if key not in (*names, *decisions.excused, *decisions.extensions):
        raise refusal("decisions.refused.student", student=typed)
    if key.startswith(MOODLE_PREFIX):
        own = Register(files.classroom.root, files.assignment)
        for register in (own, *own.others()):
            for place in (place for place, person in register.people.items() if person.student == key):
                decisions.unnumbered.setdefault(key, (register.assignment, place))
    return key, names.get(key, key)


def void(files: AssignmentFiles, part: str, undo: bool = False) -> list[Remark]:
    """Take a question out of everyone's mark, which is then out of the other questions' points."""
    with _deciding(files) as (decisions, remarks):
        question = _question(files, part)
        _switch(decisions.voided, question.key, undo)
        if not any(points for key, points in worth(files).items() if key not in decisions.voided):
            raise refusal("decisions.refused.last")
        remarks.append(_done("void", undo, part=question.label))
    return remarks


def accept_option(files: AssignmentFiles, part: str, option: str, undo: bool = False) -> list[Remark]:
    """Give a choice's points also to those who chose this option, counted from 1."""
    with _deciding(files) as (decisions, remarks):
        question, typed = _question(files, part), clean(option)
        if not question.options:
            raise refusal("decisions.refused.no_choice", part=question.label)
        if not (typed.isdecimal() and 1 <= (number := int(typed[:9])) <= len(question.options)):
            raise refusal("decisions.refused.option", part=question.label, count=len(question.options))
        if number in question.right and not undo:
            raise refusal("decisions.refused.right", part=question.label, option=number)
        _switch(decisions.options.setdefault(question.key, []), number, undo)
        decisions.options = {key: numbers for key, numbers in decisions.options.items() if numbers}
        remarks.append(_done("option", undo, part=question.label, option=number))
    return remarks


def extend(files: AssignmentFiles, student: str, until: str = "", undo: bool = False) -> list[Remark]:
    """Give one student a later deadline."""
    with _deciding(files) as (decisions, remarks):
        key, name = _student(files, decisions, student)
        if undo:
            if not decisions.extensions.pop(key, None):
                raise refusal("decisions.refused.nothing")
            remarks.append(_done("extend", undo, student=name))
        else:
            decisions.extensions[key] = deadline = read_deadline(until)
            due = due_dates(files.classroom)[files.assignment]
            if due and deadline < due:
                raise refusal("decisions.refused.early", due=local_time(due))
            remarks.append(_done("extend", undo, student=name, until=local_time(deadline)))
            remarks += [] if due else [note("decisions.done.no_due")]
    return remarks


def excuse(files: AssignmentFiles, student: str, undo: bool = False) -> list[Remark]:
    """Leave the assignment out of one student's term mark."""
    with _deciding(files) as (decisions, remarks):
        key, name = _student(files, decisions, student)
        _switch(decisions.excused, key, undo)
        remarks.append(_done("excuse", undo, student=name))
    return remarks


def _untimed(files: AssignmentFiles) -> list[Remark]:
    with files.gradebook() as gradebook:
        count = sum(not each.timestamp for each in gradebook.assignment_submissions(files.assignment))
    return [note("decisions.done.untimed", count=count)] if count else []


def set_due(files: AssignmentFiles, date: str = "", undo: bool = False) -> list[Remark]:
    """Set the due date. It is kept in nbgrader's gradebook, so formgrader shows the same one."""
    with _deciding(files) as (_, remarks), files.gradebook() as gradebook:
        assignment = gradebook.find_assignment(files.assignment)
        if undo and not assignment.duedate:
            raise refusal("decisions.refused.nothing")
        # nbgrader adds its extensions to the due date, and fails without one.
        if undo and any(each.extension for each in assignment.submissions):
            raise refusal("decisions.refused.extended")
        assignment.duedate = due = None if undo else read_deadline(date)
        gradebook.db.commit()
        remarks.append(_done("due", undo, due=local_time(due) if due else ""))
        remarks += _untimed(files) if due else []
    return remarks


def set_late_rule(
    files: AssignmentFiles, per_day: str = "", most: str = "", undo: bool = False
) -> list[Remark]:
    """Take marks out of 20 off for each day late, up to `most` if it is given."""
    with _deciding(files) as (decisions, remarks):
        if undo:
            if not decisions.late:
                raise refusal("decisions.refused.nothing")
            decisions.late = None
            remarks.append(_done("late", undo))
        else:
            decisions.late = LateRule(_number(per_day, SCALE), _number(most.strip() or str(SCALE), SCALE))
            remarks.append(_done("late", undo, **vars(decisions.late)))
            has_due = due_dates(files.classroom)[files.assignment]
            remarks += _untimed(files) if has_due else [note("decisions.done.no_due")]
    return remarks


def weigh(classroom: ClassFolder, weights: dict[str, tuple[str, bool]], best: str | None = None) -> None:
    """Set these assignments' weights, each with whether it always counts, and `best` unless it is None.

    An empty weight is 1, and an empty `best` counts them all.
    """
    weighting = load_weighting(classroom)
    _require(classroom, *weights)
    for name, (typed, always) in weights.items():
        weighting.weights[name] = _number(typed.strip() or "1", _HEAVIEST)
        weighting.always = [each for each in weighting.always if each != name] + [name] * always
    if best is not None:
        if (count := clean(best)) and not (count.isdecimal() and 0 < int(count[:9]) < _HEAVIEST):
            raise refusal("decisions.refused.best", text=best)
        weighting.best = int(count) if count else None
    save_weighting(classroom, weighting)
