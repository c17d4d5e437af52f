"""A class's marks as they stand: the gradebook, with what was noted while grading."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from nbgrader import api

from tanabbu.language import Remark, current_language
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.gradebook.database import points, submissions
from tanabbu_grader.gradebook.outcome import Outcome, load_outcome
from tanabbu_grader.intake.taking_in import accepted, intake_remarks
from tanabbu_grader.scoring.copying import copies
from tanabbu_grader.scoring.identity import shared_numbers
from tanabbu_grader.scoring.scores import Score
from tanabbu_grader.scoring.submission import Finding

_DECIMALS = 6


@dataclass(frozen=True)
class StudentResult:
    """Where one student stands. `parts` go by their key in the gradebook, NOTEBOOK/CELL.

    `score` is after the late penalty, without pending points, and None if nothing could be marked.
    """

    student: str
    score: float | None
    late_penalty: float
    language: str
    remarks: tuple[Remark, ...]
    parts: Mapping[str, Score]

    @property
    def status(self) -> Literal["graded", "needs-attention"]:
        doubted = self.score is None or any(remark.attention for remark in self.remarks)
        return "needs-attention" if doubted else "graded"

    @property
    def max_score(self) -> float:
        return round(sum(part.max_points for part in self.parts.values()), _DECIMALS)

    @property
    def pending(self) -> float:
        return round(sum(part.max_points for part in self.parts.values() if part.points is None), _DECIMALS)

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


def _scores(handed_in: api.SubmittedNotebook, outcome: Outcome) -> Iterator[tuple[str, Score]]:
    """Each part's stored score, with the points and comments that the gradebook has now."""
    notebook = handed_in.notebook
    cells = {cell.id: cell for cell in (*notebook.grade_cells, *notebook.task_cells)}
    comments = {each.name: each.manual_comment for each in handed_in.comments if each.manual_comment}
    for grade in handed_in.grades:
        cell = cells[grade.cell_id]
        key = f"{notebook.name}/{cell.name}"
        # Formgrader takes a comment on an answer cell, and a mark on the test that follows it.
        names = dict.fromkeys((*outcome.answer_cells.get(key, ()), cell.name))
        comment = "\n".join(comments[name] for name in names if name in comments)
        stored, manual = outcome.scores.get(key, Score(None, 0)), grade.manual_score is not None
        yield (
            key,
            replace(stored, points=points(grade), max_points=cell.max_score, manual=manual, comment=comment),
        )


def _revised(submission: api.SubmittedAssignment, outcome: Outcome) -> Iterator[Remark]:
    for handed_in in submission.notebooks if outcome.revised else ():
        for grade in handed_in.grades:
            if grade.needs_manual_grade and f"{handed_in.name}/{grade.name}" in outcome.revised:
                yield alarm("grading.revised", cell=grade.name)


def _result(submission: api.SubmittedAssignment, outcome: Outcome, more: list[Remark]) -> StudentResult:
    found = dict(pair for handed_in in submission.notebooks for pair in _scores(handed_in, outcome))
    parts = {key: found[key] for key in (*outcome.scores, *sorted(found)) if key in found}
    by_hand = {key for key, part in parts.items() if part.manual}
    remarks = [
        replace(one.remark, attention=False) if one.parts and by_hand.issuperset(one.parts) else one.remark
        for one in outcome.findings
    ]
    remarks += [*more, *_revised(submission, outcome)]
    penalty = float(sum(handed_in.late_submission_penalty or 0 for handed_in in submission.notebooks))
    if penalty:
        remarks.append(note("grading.late", points=penalty))
    total = round(sum(part.points or 0.0 for part in parts.values()) - penalty, _DECIMALS)
    score = total if outcome.marked or by_hand else None
    return StudentResult(submission.student_id, score, penalty, outcome.language, tuple(remarks), parts)


def _by_nbgrader(submission: api.SubmittedAssignment) -> Outcome:
    marked = any(grade.auto_score is not None for one in submission.notebooks for grade in one.grades)
    return Outcome("", current_language(), marked=marked)


def _not_yet_graded(student: str, assignment: api.Assignment) -> StudentResult:
    parts = {
        f"{notebook.name}/{cell.name}": Score(None, cell.max_score)
        for notebook in assignment.notebooks
        for cell in (*notebook.grade_cells, *notebook.task_cells)
    }
    return StudentResult(student, None, 0.0, current_language(), (alarm("grading.not_yet"),), parts)


def _note_copies(outcomes: dict[str, Outcome]) -> None:
    """Add a finding for each copy. It is not stored, since it changes with the classmates' work."""
    for student, copy in copies({name: outcomes[name].figures for name in sorted(outcomes)}).items():
        remark = alarm("assignment.attention.copied", classmate=copy.classmate, **copy.summary())
        parts = tuple(dict.fromkeys(figure.part for figure in copy.figures))
        outcomes[student].findings.append(Finding(remark, parts))


def class_results(files: AssignmentFiles) -> list[StudentResult]:
    more = defaultdict(list, intake_remarks(files.classroom, files.assignment))
    with files.gradebook() as gradebook:
        recorded = {found.student_id: found for found in submissions(gradebook, files.assignment)}
        outcomes = {name: load_outcome(files, name) or _by_nbgrader(recorded[name]) for name in recorded}
        for student, remark in shared_numbers(
            {name: outcomes[name].number for name in sorted(outcomes)}
        ).items():
            more[student].append(remark)
        _note_copies(outcomes)
        results = {name: _result(recorded[name], outcomes[name], more[name]) for name in recorded}
        assignment = gradebook.find_assignment(files.assignment)
        results |= {
            name: _not_yet_graded(name, assignment) for name in files.students() if name not in results
        }
    for student in accepted(files.classroom, files.assignment) & results.keys():
        if (result := results[student]).score is not None:
            results[student] = replace(
                result, remarks=tuple(replace(one, attention=False) for one in result.remarks)
            )
    return [results[student] for student in sorted(results)]
