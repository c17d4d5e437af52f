"""From a notebook's run to the marks of its cells."""

from dataclasses import dataclass, field
from hashlib import sha256

from nbformat import NotebookNode, from_dict
from nbgrader.utils import compute_checksum, is_grade, is_locked, is_solution

from tanabbu_grader.assignments.marks import Marking
from tanabbu_grader.grading.execution import Run, grade_id
from tanabbu_grader.grading.ordinary import ordinary_score, replaced_helpers
from tanabbu_grader.grading.outcome import WORDED, CellOutcome, Finding, cell_key
from tanabbu_grader.grading.plan import Paper, Plan
from tanabbu_grader.grading.troubles import troubles
from tanabbu_grader.intake.remarks import Remark, alarm, note
from tanabbu_grader.running.outputs import Outputs
from tanabbu_grader.running.process import Reply


@dataclass
class MarkedPaper:
    """One notebook with its outputs and marks. `cells` go by grade id."""

    paper: Paper
    notebook: NotebookNode
    marking: Marking | None = None
    cells: dict[str, CellOutcome] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    unanswered: list[str] = field(default_factory=list)
    title: str = ""
    was_run: bool = False
    has_marks: bool = False

    def find(self, remark: Remark, names: list[str] | None = None) -> None:
        concerned = self.paper.points if names is None else names
        self.findings.append(Finding(remark, tuple(cell_key(self.paper.name, name) for name in concerned)))


def unmarked(paper: Paper) -> MarkedPaper:
    """The blank notebook stands in, so that the instructor can still give marks in formgrader."""
    notebook = from_dict(paper.released)
    for cell in notebook.cells:
        cell.source = "".join(cell.source)
    return MarkedPaper(paper, notebook, cells=dict.fromkeys(paper.points, CellOutcome()))


def _is_untouched(cell: NotebookNode) -> bool:
    return bool(is_solution(cell) and cell.metadata.nbgrader.get("checksum") == compute_checksum(cell))


def _score(marked: MarkedPaper, place: int, run: Run) -> float | None:
    cell = marked.notebook.cells[place]
    name = grade_id(cell)
    if marked.marking and name in marked.marking.cells:
        mark = marked.marking.cells[name]
        for text in mark.attention:
            marked.find(alarm(WORDED, text=text), [name])
        if mark.points is not None:
            shown = Outputs()
            shown.add("execute_result", {"data": {"text/plain": repr(float(mark.points))}})
            cell.outputs = from_dict(shown.kept)
        return mark.points
    if is_solution(cell) or not is_grade(cell) or cell.cell_type != "code":
        return 0.0 if _is_untouched(cell) else None
    score, remark = ordinary_score(run.replies.get(place, Reply()), marked.paper.points[name], name)
    if remark:
        marked.find(remark, [name])
    so_far = [earlier for earlier in marked.notebook.cells[: place + 1] if earlier.cell_type == "code"]
    provided = {slot.cell.text for slot in marked.paper.template.slots}
    locked = [earlier.source for earlier in so_far if is_locked(earlier)]
    own = [earlier.source for earlier in so_far if not is_locked(earlier) and earlier.source not in provided]
    if score and (helpers := replaced_helpers(cell.source, locked, own)):
        marked.find(alarm("grading.test.replaced", cell=name, names=", ".join(helpers)), [name])
        return None
    return score


def mark_paper(
    plan: Plan, paper: Paper, student: str, notebook: NotebookNode, run: Run, saved: str
) -> MarkedPaper:
    """`saved` is the text of the file as it was handed in."""
    marking = plan.scheme.mark(student, run.harvests, saved) if plan.scheme else None
    marked = MarkedPaper(paper, notebook, marking, was_run=True)
    if plan.scheme and marking:
        marked.title = plan.scheme.assignment.title[marking.lang]
    lost: dict[str, bool] = {}
    tested: list[float | None] = []
    answer = ""
    answers: list[str] = []
    for place, cell in enumerate(notebook.cells):
        name = grade_id(cell)
        if place in run.replies:
            cell.outputs = from_dict(run.replies[place].outputs)
        if is_solution(cell):
            answer = (answer if answers else "") + cell.source
            answers.append(name)
            marked.unanswered += [name] if _is_untouched(cell) else []
        if name in paper.points:
            score = _score(marked, place, run)
            mistakes = marking.cells[name].mistakes if marking and name in marking.cells else ()
            title = marking.titles.get(name, "") if marking else ""
            work = sha256(answer.encode("utf-8", "replace")).hexdigest()[:16]
            marked.cells[name] = CellOutcome(score, mistakes, work, tuple(answers), title)
            answers = []
            is_test = is_grade(cell) and is_locked(cell)
            lost[name] = is_test and (score is None or score < paper.points[name])
            tested += [score] if is_test else []
    marked.has_marks = not tested or any(score is not None for score in tested)
    if marking:
        of_cells = {text for mark in marking.cells.values() for text in mark.attention}
        for text in marking.attention:
            if text not in of_cells:
                marked.find(alarm(WORDED, text=text), list(marking.cells))
        if {name for cell in marked.cells.values() for name in cell.answers[-1:]} <= set(marked.unanswered):
            marked.find(note("grading.blank"))
    for remark, names in troubles(notebook, run, lost, plan.limits, ours=marking is not None):
        marked.find(remark, names)
    return marked
