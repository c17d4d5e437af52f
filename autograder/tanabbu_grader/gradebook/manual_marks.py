"""One question across the class: reading its marks and giving them by hand, without loading the rest."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from nbgrader import api
from sqlalchemy import Select, case, func, select, update

from tanabbu.reading.numbers import readings
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.texts import refusal


class Question(NamedTuple):
    """A line of the gradebook. `waiting` counts the answers that await a manual mark."""

    notebook: str
    cell: str
    points: float
    waiting: int

    @property
    def key(self) -> str:
        return f"{self.notebook}/{self.cell}"


class Given(NamedTuple):
    """What the instructor gave one answer. With no `points`, the automatic mark counts."""

    points: float | None
    comment: str


class Marked(NamedTuple):
    automatic: float | None
    given: Given
    waits: bool


def read_points(typed: str, most: float) -> float | None:
    """A mark as it was typed: `0,5`, `٠٫٥` or `0.5`. None for an empty box."""
    if not typed.strip():
        return None
    # Of "1,250" only the decimal reading can be a mark.
    points = min(readings(typed).values(), key=abs, default=-1)
    if not 0 <= points <= most or "%" in typed:
        raise refusal("manual.not_a_mark", typed=typed[:20], most=float(most))
    return abs(points)


def _rows(kind: Any, files: AssignmentFiles, *columns: Any) -> Select[Any]:
    """Those columns of the assignment's grades or comments."""
    cell, handed_in = api.BaseCell.__table__, api.SubmittedNotebook
    return (
        select(*columns)
        .select_from(kind)
        .join(cell, cell.c.id == kind.cell_id)
        .join(api.Notebook, api.Notebook.id == cell.c.notebook_id)
        .join(api.Assignment, api.Assignment.id == api.Notebook.assignment_id)
        .join(handed_in, handed_in.id == kind.notebook_id)
        .join(api.SubmittedAssignment, api.SubmittedAssignment.id == handed_in.assignment_id)
        .where(api.Assignment.name == files.assignment)
    )


def _of_cell(kind: Any, files: AssignmentFiles, notebook: str, cell: str, *columns: Any) -> Select[Any]:
    query = _rows(kind, files, api.SubmittedAssignment.student_id, *columns)
    return query.where(api.Notebook.name == notebook, api.BaseCell.__table__.c.name == cell)


def questions(files: AssignmentFiles) -> list[Question]:
    """Every question that has been graded for anyone."""
    waiting = func.sum(case((api.Grade.needs_manual_grade, 1), else_=0))
    counts = _rows(api.Grade, files, api.Grade.cell_id, waiting)
    with files.gradebook() as gradebook:
        found = dict(gradebook.db.execute(counts.group_by(api.Grade.cell_id)).all())
        return [
            Question(notebook.name, cell.name, cell.max_score, found[cell.id])
            for notebook in gradebook.find_assignment(files.assignment).notebooks
            for cell in (*notebook.grade_cells, *notebook.task_cells)
            if cell.id in found
        ]


def waiting_by_assignment(gradebook: api.Gradebook) -> dict[str, tuple[int, int]]:
    """For each assignment with graded work: its submissions, and the answers that await a manual mark."""
    submitted = api.SubmittedAssignment
    waiting = func.sum(case((api.Grade.needs_manual_grade, 1), else_=0))
    query = (
        select(api.Assignment.name, func.count(submitted.id.distinct()), waiting)
        .select_from(api.Grade)
        .join(api.SubmittedNotebook, api.SubmittedNotebook.id == api.Grade.notebook_id)
        .join(submitted, submitted.id == api.SubmittedNotebook.assignment_id)
        .join(api.Assignment, api.Assignment.id == submitted.assignment_id)
        .group_by(api.Assignment.name)
    )
    return {name: (count, waits) for name, count, waits in gradebook.db.execute(query)}


def marks_of(files: AssignmentFiles, notebook: str, cell: str, comment_cell: str) -> dict[str, Marked]:
    """By student. Formgrader, and so we, keep a question's comment on its answer's cell."""
    columns = (api.Grade.auto_score, api.Grade.manual_score, api.Grade.needs_manual_grade)
    with files.gradebook() as gradebook:
        commented = _of_cell(api.Comment, files, notebook, comment_cell, api.Comment.manual_comment)
        comments = dict(gradebook.db.execute(commented).all())
        grades = gradebook.db.execute(_of_cell(api.Grade, files, notebook, cell, *columns))
        return {
            student: Marked(automatic, Given(manual, comments.get(student) or ""), waits)
            for student, automatic, manual, waits in grades
        }


def give_mark(
    files: AssignmentFiles, notebook: str, cell: str, comment_cell: str, seen: Mapping[str, Given], new: Given
) -> None:
    """Give these students one mark and comment, all or none.

    `seen` is what each had when the instructor looked. What another tab gave since is not overwritten.
    """
    grade, comment, student = api.Grade, api.Comment, api.SubmittedAssignment.student_id
    grades = _of_cell(grade, files, notebook, cell, grade.id).where(student.in_(seen))
    comments = _of_cell(comment, files, notebook, comment_cell, comment.id).where(student.in_(seen))
    waits = grade.auto_score.is_(None) if new.points is None else False
    with files.gradebook() as gradebook:
        database = gradebook.db
        grade_ids, comment_ids = (dict(database.execute(one).all()) for one in (grades, comments))
        if new.comment and comment_ids.keys() != seen.keys():
            raise refusal("manual.no_comment")
        for who, was in seen.items():
            # The condition is part of the statement, so that nothing can come between the test and the write.
            as_seen = grade.manual_score.is_not_distinct_from(was.points) | (grade.manual_score == new.points)
            marking = update(grade.__table__).where(grade.id == grade_ids.get(who), as_seen)
            done = database.execute(
                marking.values(manual_score=new.points, needs_manual_grade=waits)
            ).rowcount
            if done and who in comment_ids:
                as_seen = func.coalesce(comment.manual_comment, "").in_([was.comment, new.comment])
                commenting = update(comment.__table__).where(comment.id == comment_ids[who], as_seen)
                done = database.execute(commenting.values(manual_comment=new.comment or None)).rowcount
            if not done:
                database.rollback()
                raise refusal("manual.changed", student=who)
        database.commit()
