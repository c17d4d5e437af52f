"""Writing outcomes into nbgrader's gradebook, in one transaction, and never over a manual mark or comment."""

from datetime import datetime
from typing import Any

from nbgrader import api
from nbgrader.preprocessors import AssignLatePenalties
from sqlalchemy import select
from sqlalchemy.orm import selectinload

from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.gradebook.outcome import Outcome, load_outcome, save_outcome

_NO_RESPONSE = "No response."  # nbgrader's own words, which its pages show


def submissions(gradebook: api.Gradebook, assignment: str) -> list[api.SubmittedAssignment]:
    """An assignment's submissions with their grades and comments, in a few queries."""
    notebooks = selectinload(api.SubmittedAssignment.notebooks)
    query = (
        select(api.SubmittedAssignment)
        .where(api.SubmittedAssignment.assignment == gradebook.find_assignment(assignment))
        .options(
            notebooks.selectinload(api.SubmittedNotebook.grades),
            notebooks.selectinload(api.SubmittedNotebook.comments),
        )
    )
    return list(gradebook.db.scalars(query))


def _row(rows: list[Any], kind: type, **identity: str) -> Any:
    """The row with these values, added to the list if there is none."""
    for row in rows:
        if all(getattr(row, column) == value for column, value in identity.items()):
            return row
    rows.append(kind(id=api.new_uuid(), **identity))
    return rows[-1]


def _record(submission: api.SubmittedAssignment, notebooks: list[api.Notebook], outcome: Outcome) -> None:
    submission.timestamp = datetime.fromisoformat(outcome.timestamp) if outcome.timestamp else None
    for notebook in notebooks:
        handed_in = _row(submission.notebooks, api.SubmittedNotebook, notebook_id=notebook.id)
        for cell in (*notebook.grade_cells, *notebook.task_cells):
            key = f"{notebook.name}/{cell.name}"
            grade = _row(handed_in.grades, api.Grade, cell_id=cell.id)
            grade.auto_score = outcome.scores[key].points if key in outcome.scores else None
            if grade.manual_score is None:
                doubted = any(found.remark.attention and found.parts == (key,) for found in outcome.findings)
                grade.needs_manual_grade = grade.auto_score is None or doubted
            elif key in outcome.changed:
                grade.needs_manual_grade = True
                outcome.revised = sorted({*outcome.revised, key})
        for cell in (*notebook.solution_cells, *notebook.task_cells):
            comment = _row(handed_in.comments, api.Comment, cell_id=cell.id)
            comment.auto_comment = (
                _NO_RESPONSE if f"{notebook.name}/{cell.name}" in outcome.unanswered else None
            )


def points(grade: api.Grade) -> float | None:
    given = grade.auto_score if grade.manual_score is None else grade.manual_score
    return None if given is None else float(given + (grade.extra_credit or 0))


def _penalise(submission: api.SubmittedAssignment, plugin: Any) -> None:
    seconds = submission.total_seconds_late
    for notebook in submission.notebooks:
        score = sum(points(grade) or 0 for grade in notebook.grades)
        penalty = plugin.late_submission_penalty(submission.student_id, score, seconds) if seconds else None
        notebook.late_submission_penalty = None if penalty is None else max(0, min(penalty, score))


def update_gradebook(files: AssignmentFiles) -> None:
    """Record every outcome. Late penalties are worked out afresh, to follow manual marks and extensions."""
    outcomes = {student: found for student in files.students() if (found := load_outcome(files, student))}
    penalties = AssignLatePenalties(config=files.config)
    penalties.init_plugin()
    with files.gradebook() as gradebook, gradebook.db.no_autoflush:
        assignment = gradebook.find_assignment(files.assignment)
        known = set(gradebook.db.scalars(select(api.Student.id)))
        gradebook.db.add_all(api.Student(id=student) for student in outcomes.keys() - known)
        present = {found.student_id: found for found in submissions(gradebook, files.assignment)}
        for student, outcome in outcomes.items():
            if not (submission := present.get(student)):
                submission = api.SubmittedAssignment(assignment=assignment, student_id=student)
                gradebook.db.add(submission)
            _record(submission, assignment.notebooks, outcome)
            _penalise(submission, penalties.plugin_inst)
        gradebook.db.commit()
    for student, outcome in outcomes.items():
        if outcome.changed:
            outcome.changed = []
            save_outcome(files, student, outcome)
