"""Grading one submission, from the files handed in to its stored outcome."""

from pathlib import Path

from nbgrader.utils import parse_utc

from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES, current_language
from tanabbu_grader.grading.autograded import write_autograded
from tanabbu_grader.grading.execution import execute
from tanabbu_grader.grading.marked import MarkedPaper, mark_paper, unmarked
from tanabbu_grader.grading.outcome import Finding, Outcome, cell_key, load_outcome, save_outcome
from tanabbu_grader.grading.plan import Paper, Plan
from tanabbu_grader.grading.sections import save_sections
from tanabbu_grader.intake import recover
from tanabbu_grader.intake.archives import TIMESTAMP, folder_entries
from tanabbu_grader.intake.remarks import alarm
from tanabbu_grader.running.process import Runner
from tanabbu_grader.running.session import Session

SECRET = "submission_secret.txt"


def _grade_paper(
    plan: Plan, runner: Runner, paper: Paper, student: str, files: dict[str, Path]
) -> MarkedPaper:
    folder = plan.course.folder("submitted", student)
    found = recover(paper.template, folder)
    if found.notebook is None:
        marked = unmarked(paper)
    else:
        beside = {name: path for name, path in files.items() if name != SECRET}
        place = f"{student}/{plan.course.assignment}"
        with Session(runner, plan.limits, place, beside, paper.kernel) as session:
            run = execute(found.notebook, session, plan.scheme)
        saved = b"".join(entry.read() for entry in folder_entries(folder) if entry.path == found.path)
        marked = mark_paper(plan, paper, student, found.notebook, run, saved.decode("utf-8", "replace"))
    later, marked.findings = marked.findings, []
    for remark in found.remarks:
        about = remark.parameters.get("cell")
        names = [name for name, cell in marked.cells.items() if about in (name, *cell.answers)]
        marked.find(remark, names or None)
    marked.findings += later
    return marked


def _read_timestamp(outcome: Outcome, path: Path | None) -> None:
    try:
        if path and (text := path.read_text("utf-8-sig").strip()):
            outcome.timestamp = parse_utc(text).isoformat()
    except (ValueError, OverflowError):
        outcome.findings.append(Finding(alarm("grading.timestamp")))


def grade_submission(plan: Plan, runner: Runner, student: str, fingerprint: str) -> None:
    """Whatever is wrong with this submission is noted in its outcome; only this computer's faults raise."""
    course = plan.course
    usual = course.classroom.language
    outcome = Outcome(fingerprint, usual if usual in LANGUAGES else current_language())
    files: dict[str, Path] = {}
    try:
        files = plan.files(student)
        _read_timestamp(outcome, files.get(TIMESTAMP))
        papers = [_grade_paper(plan, runner, paper, student, files) for paper in plan.papers]
        if marking := papers[0].marking:
            outcome.language, outcome.number, outcome.figures = marking.lang, marking.number, marking.figures
        save_sections(course, student, papers)
        write_autograded(course, student, papers, files)
    except ChildProcessError:
        raise
    except Exception as error:
        papers = [unmarked(paper) for paper in plan.papers]
        cause = str(error) if isinstance(error, InputError) else repr(error)
        papers[0].findings.append(Finding(alarm("grading.failed", cause=cause[:300])))
        # The cause may pass, so the next run tries again.
        outcome.fingerprint = ""
        save_sections(course, student, papers)
        write_autograded(course, student, papers, {name: files[name] for name in files.keys() & {TIMESTAMP}})
    for marked in papers:
        name = marked.paper.name
        outcome.cells |= {cell_key(name, cell): result for cell, result in marked.cells.items()}
        outcome.unanswered += [cell_key(name, cell) for cell in marked.unanswered]
        outcome.findings += marked.findings
        outcome.marked |= marked.has_marks
    if earlier := load_outcome(course, student):
        outcome.follow(earlier)
    save_outcome(course, student, outcome)
