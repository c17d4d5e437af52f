"""A class's marks as they stand: the gradebook, with what was noted while grading."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from nbgrader import api

from tanabbu.language import Remark, current_language
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.gradebook.cells import graded_cells
from tanabbu_grader.gradebook.database import Recorded, points, recorded
from tanabbu_grader.gradebook.decisions import Decisions, load_decisions, student_key
from tanabbu_grader.gradebook.lateness import Lateness, local_time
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
    A voided part is worth nothing. `decided` are the instructor's decisions that the student is to be told.
    """

    student: str
    score: float | None
    late_penalty: float
    language: str
    remarks: tuple[Remark, ...]
    parts: Mapping[str, Score]
    decided: tuple[Finding, ...] = ()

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


def personal_decisions(decisions: Decisions, student: str) -> list[Remark]:
    """What was decided about this student alone."""
    key = student_key(student)
    until = decisions.extensions.get(key)
    said = [note("decisions.extended", until=local_time(until))] if until else []
    return said + [note("decisions.excused")] * (key in decisions.excused)


class _Reader:
    """Makes results of one assignment's rows and outcomes, under the instructor's decisions."""

    def __init__(self, files: AssignmentFiles, assignment: api.Assignment) -> None:
        self.decisions = decisions = load_decisions(files)
        self.lateness = Lateness(files, assignment, decisions)
        self.worth = {key: cell.max_score for key, cell in graded_cells(assignment).items()}
        self.decided = [Finding(note("decisions.voided"), (key,)) for key in decisions.voided]
        for key, options in decisions.options.items():
            if key not in decisions.voided:
                self.decided += [Finding(note("decisions.option", option=each), (key,)) for each in options]
        if due := self.lateness.due:
            self.decided.append(Finding(note("decisions.due", due=local_time(due))))
            if decisions.late:
                self.decided.append(Finding(note("decisions.late", **vars(decisions.late))))

    def _score(self, key: str, row: Recorded, outcome: Outcome) -> Score:
        """A part's stored score, with the points and comments that the gradebook has now."""
        grade, stored, comment = row.grades[key], outcome.scores.get(key) or Score(None, 0), ""
        if row.comments:
            # Formgrader takes a comment on an answer cell, and a mark on the test that follows it.
            notebook = key.partition("/")[0]
            cells = dict.fromkeys(
                (*(f"{notebook}/{name}" for name in outcome.answer_cells.get(key, ())), key)
            )
            comment = "\n".join(row.comments[cell] for cell in cells if cell in row.comments)
        if key in self.decisions.voided:
            return Score(0.0, 0.0, stored.title, comment=comment, voided=True)
        if chosen := (outcome.choices or {}).get(key):
            is_accepted = self.decisions.accepts(key, outcome)
            grade = grade._replace(auto_score=self.worth[key] if is_accepted else stored.points)
        manual = grade.manual_score is not None
        return Score(
            points(grade),
            self.worth[key],
            stored.title,
            stored.mistakes,
            manual=manual,
            comment=comment,
            chosen=chosen,
        )

    def _doubts(self, row: Recorded, outcome: Outcome, parts: Mapping[str, Score]) -> Iterator[Remark]:
        for key in outcome.revised:
            if key in parts and row.grades[key].needs_manual_grade and not parts[key].voided:
                yield alarm("grading.revised", cell=key.partition("/")[2])
        if outcome.choices is None:
            chosen = (parts[key] for key in self.decisions.options if key in parts)
            if any(part.points == 0 and not (part.manual or part.voided) for part in chosen):
                yield alarm("decisions.regrade")

    def _penalty(self, row: Recorded, parts: Mapping[str, Score]) -> float:
        if not self.lateness.due:
            return 0.0
        scores = defaultdict[str, float](float)
        for key, part in parts.items():
            scores[key.partition("/")[0]] += part.points or 0.0
        return float(sum(filter(None, self.lateness.penalties(row.submission, list(scores.values())))))

    def result(self, student: str, row: Recorded, outcome: Outcome, more: list[Remark]) -> StudentResult:
        keys = dict.fromkeys((*outcome.scores, *sorted(row.grades)))
        parts = {key: self._score(key, row, outcome) for key in keys if key in row.grades}
        settled = {key for key, part in parts.items() if part.manual or part.voided}
        remarks = [
            replace(one.remark, attention=False)
            if one.parts and settled.issuperset(one.parts)
            else one.remark
            for one in outcome.findings
        ]
        personal = personal_decisions(self.decisions, student)
        remarks += [*more, *self._doubts(row, outcome, parts), *personal]
        if penalty := self._penalty(row, parts):
            remarks.append(note("grading.late", points=penalty))
        total = round(sum(part.points or 0.0 for part in parts.values()) - penalty, _DECIMALS)
        score = total if outcome.marked or any(part.manual for part in parts.values()) else None
        decided = (*self.decided, *map(Finding, personal))
        return StudentResult(student, score, penalty, outcome.language, tuple(remarks), parts, decided)

    def not_yet_graded(self, student: str) -> StudentResult:
        parts = {
            key: Score(0.0, 0.0, voided=True) if key in self.decisions.voided else Score(None, most)
            for key, most in self.worth.items()
        }
        return StudentResult(student, None, 0.0, current_language(), (alarm("grading.not_yet"),), parts)


def _by_nbgrader(row: Recorded) -> Outcome:
    marked = any(grade.auto_score is not None for grade in row.grades.values())
    return Outcome("", current_language(), marked=marked)


def _note_copies(outcomes: dict[str, Outcome]) -> None:
    """Add a finding for each copy. It is not stored, since it changes with the classmates' work."""
    for student, copy in copies({name: outcomes[name].figures for name in sorted(outcomes)}).items():
        remark = alarm("assignment.attention.copied", classmate=copy.classmate, **copy.summary())
        parts = tuple(dict.fromkeys(figure.part for figure in copy.figures))
        outcomes[student].findings.append(Finding(remark, parts))


def class_results(files: AssignmentFiles) -> list[StudentResult]:
    more = defaultdict(list, intake_remarks(files.classroom, files.assignment))
    with files.gradebook() as gradebook:
        assignment = gradebook.find_assignment(files.assignment)
        rows, reader = recorded(gradebook, assignment), _Reader(files, assignment)
    outcomes = {name: load_outcome(files, name) or _by_nbgrader(rows[name]) for name in rows}
    for student, remark in shared_numbers({name: outcomes[name].number for name in sorted(outcomes)}).items():
        more[student].append(remark)
    _note_copies(outcomes)
    results = {name: reader.result(name, rows[name], outcomes[name], more[name]) for name in rows}
    results |= {name: reader.not_yet_graded(name) for name in files.students() if name not in results}
    for student in accepted(files.classroom, files.assignment) & results.keys():
        if (result := results[student]).score is not None:
            # Waiving the doubts about a submission does not tell which option it chose.
            remarks = (replace(one, attention=one.key == "decisions.regrade") for one in result.remarks)
            results[student] = replace(result, remarks=tuple(remarks))
    return [results[student] for student in sorted(results)]
