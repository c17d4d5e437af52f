"""A class's marks as they stand: the gradebook, with what was noted while grading."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from nbgrader import api

from tanabbu.language import current_language
from tanabbu_grader.assignments.copying import copies
from tanabbu_grader.assignments.identity import shared_numbers
from tanabbu_grader.class_folder import ClassFolder
from tanabbu_grader.grading.course import Course
from tanabbu_grader.grading.gradebook import points, submissions
from tanabbu_grader.grading.outcome import WORDED, CellOutcome, Finding, Outcome, cell_key, load_outcome
from tanabbu_grader.intake import Remark, accepted, intake_remarks
from tanabbu_grader.intake.remarks import alarm, note

_DECIMALS = 6


@dataclass(frozen=True)
class QuestionResult:
    """`score` is None while the question awaits the instructor; `manual` tells that they gave it.

    `title` is in the student's language, and empty in an ordinary nbgrader assignment.
    """

    notebook: str
    name: str
    score: float | None
    max_score: float
    manual: bool = False
    comment: str = ""
    mistakes: tuple[str, ...] = ()
    title: str = ""


@dataclass(frozen=True)
class StudentResult:
    """`score` is after the late penalty, without pending points, and None if nothing could be marked."""

    student: str
    score: float | None
    late_penalty: float
    language: str
    remarks: tuple[Remark, ...]
    questions: tuple[QuestionResult, ...]

    @property
    def status(self) -> Literal["graded", "needs-attention"]:
        doubted = self.score is None or any(remark.attention for remark in self.remarks)
        return "needs-attention" if doubted else "graded"

    @property
    def max_score(self) -> float:
        return round(sum(question.max_score for question in self.questions), _DECIMALS)

    @property
    def pending(self) -> float:
        return round(sum(one.max_score for one in self.questions if one.score is None), _DECIMALS)

    @property
    def out_of_20(self) -> float | None:
        return None if self.score is None or not self.max_score else 20 * self.score / self.max_score

    def as_json(self, lang: str | None = None) -> dict[str, object]:
        return {
            "student": self.student,
            "status": self.status,
            "score": self.score,
            "max_score": self.max_score,
            "notes": [remark.text(lang) for remark in self.remarks],
            "pending": self.pending,
            "late_penalty": self.late_penalty,
        }


def _questions(handed_in: api.SubmittedNotebook, outcome: Outcome) -> Iterator[QuestionResult]:
    notebook = handed_in.notebook
    cells = {cell.id: cell for cell in (*notebook.grade_cells, *notebook.task_cells)}
    comments = {
        comment.name: comment.manual_comment for comment in handed_in.comments if comment.manual_comment
    }
    for grade in handed_in.grades:
        cell = cells[grade.cell_id]
        stored = outcome.cells.get(cell_key(notebook.name, cell.name), CellOutcome())
        # Formgrader takes a comment on an answer cell, and a mark on the test that follows it.
        comment = "\n".join(
            comments[name] for name in dict.fromkeys((*stored.answers, cell.name)) if name in comments
        )
        manual = grade.manual_score is not None
        yield QuestionResult(
            notebook.name,
            cell.name,
            points(grade),
            cell.max_score,
            manual,
            comment,
            stored.mistakes,
            stored.title,
        )


def _revised(submission: api.SubmittedAssignment, outcome: Outcome) -> Iterator[Remark]:
    for handed_in in submission.notebooks if outcome.revised else ():
        for grade in handed_in.grades:
            if grade.needs_manual_grade and cell_key(handed_in.name, grade.name) in outcome.revised:
                yield alarm("grading.revised", cell=grade.name)


def _result(submission: api.SubmittedAssignment, outcome: Outcome, more: list[Remark]) -> StudentResult:
    found = {
        cell_key(question.notebook, question.name): question
        for handed_in in submission.notebooks
        for question in _questions(handed_in, outcome)
    }
    questions = tuple(found[key] for key in dict.fromkeys((*outcome.cells, *sorted(found))) if key in found)
    by_hand = {key for key, question in found.items() if question.manual}
    remarks = [
        replace(one.remark, attention=False) if one.cells and by_hand.issuperset(one.cells) else one.remark
        for one in outcome.findings
    ]
    remarks += [*more, *_revised(submission, outcome)]
    penalty = float(sum(handed_in.late_submission_penalty or 0 for handed_in in submission.notebooks))
    if penalty:
        remarks.append(note("grading.late", points=penalty))
    total = round(sum(question.score or 0.0 for question in questions) - penalty, _DECIMALS)
    score = total if outcome.marked or by_hand else None
    return StudentResult(submission.student_id, score, penalty, outcome.language, tuple(remarks), questions)


def _by_nbgrader(submission: api.SubmittedAssignment) -> Outcome:
    marked = any(grade.auto_score is not None for one in submission.notebooks for grade in one.grades)
    return Outcome("", current_language(), marked=marked)


def _not_yet_graded(student: str, assignment: api.Assignment) -> StudentResult:
    questions = tuple(
        QuestionResult(notebook.name, cell.name, None, cell.max_score)
        for notebook in assignment.notebooks
        for cell in (*notebook.grade_cells, *notebook.task_cells)
    )
    return StudentResult(student, None, 0.0, current_language(), (alarm("grading.not_yet"),), questions)


def _note_copies(outcomes: dict[str, Outcome], notebook: str) -> None:
    """Not stored, since they change with the classmates' work; so no student's page names a classmate."""
    for student, copy in copies({name: outcomes[name].figures for name in sorted(outcomes)}).items():
        remark = alarm("assignment.attention.copied", classmate=copy.classmate, **copy.summary())
        cells = tuple(dict.fromkeys(cell_key(notebook, figure.cell) for figure in copy.figures))
        outcomes[student].findings.append(Finding(remark, cells))


def results_of(course: Course) -> list[StudentResult]:
    more = defaultdict(list, intake_remarks(course.classroom, course.assignment))
    with course.gradebook() as gradebook:
        recorded = {found.student_id: found for found in submissions(gradebook, course.assignment)}
        outcomes = {name: load_outcome(course, name) or _by_nbgrader(recorded[name]) for name in recorded}
        for student, text in shared_numbers(
            {name: outcomes[name].number for name in sorted(outcomes)}
        ).items():
            more[student].append(alarm(WORDED, text=text))
        _note_copies(outcomes, course.assignment)
        results = {name: _result(recorded[name], outcomes[name], more[name]) for name in recorded}
        assignment = gradebook.find_assignment(course.assignment)
        results |= {
            name: _not_yet_graded(name, assignment) for name in course.students() if name not in results
        }
    for student in accepted(course.classroom, course.assignment) & results.keys():
        if (result := results[student]).score is not None:
            results[student] = replace(
                result, remarks=tuple(replace(one, attention=False) for one in result.remarks)
            )
    return [results[student] for student in sorted(results)]


def class_results(classroom: ClassFolder, assignment: str) -> list[StudentResult]:
    return results_of(Course(classroom, assignment))
