"""Grading a whole class: take in, grade what changed, record, write feedback, export."""

import json
import re
import sys
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tanabbu_grader.class_folder import ClassFolder
from tanabbu_grader.running.forks import ForkRunner, can_fork
from tanabbu_grader.texts import TEXTS, refusal

if TYPE_CHECKING:
    from tanabbu_grader.grading.plan import Plan
    from tanabbu_grader.grading.results import StudentResult
    from tanabbu_grader.intake import Remark

_IMPORT = re.compile(r"^(?:import|from) (\w+)[\w., ]*$", re.MULTILINE)


@dataclass(frozen=True)
class Graded:
    """`regraded` are the students whose work was run this time; `files` are those to upload."""

    results: "list[StudentResult]"
    regraded: list[str]
    feedback: Path
    files: tuple[Path, ...]
    remarks: "tuple[Remark, ...]"


def _imports(release: Path) -> list[str]:
    """The import lines of the released notebooks, less those of modules that lie beside them."""
    lines: dict[str, str] = {}
    for path in release.glob("*.ipynb"):
        with suppress(OSError, ValueError, KeyError, TypeError):
            for cell in json.loads(path.read_text("utf-8"))["cells"]:
                code = "".join(cell["source"]) if cell["cell_type"] == "code" else ""
                lines |= {found[0]: found[1] for found in _IMPORT.finditer(code)}
    local = {path.stem for path in release.glob("*")}
    return [line for line, module in lines.items() if module not in local]


def _grade_changed(
    plan: "Plan", forks: ForkRunner | None, material: Path, jobs: int | None, force: bool
) -> list[str]:
    from tanabbu_grader.grading.outcome import load_outcome
    from tanabbu_grader.grading.sections import has_sections
    from tanabbu_grader.grading.submission import grade_submission
    from tanabbu_grader.grading.workers import grade_all, processors
    from tanabbu_grader.running.kernels import KernelRunner, check_installed

    course, due = plan.course, {}
    for student in course.students():
        fingerprint, outcome = (
            plan.fingerprint(student, "forks" if forks else "kernels"),
            load_outcome(course, student),
        )
        is_whole = has_sections(course, student) and course.folder("autograded", student).is_dir()
        if force or not (is_whole and outcome and outcome.fingerprint == fingerprint):
            due[student] = fingerprint
    if not due:
        return []
    for paper in plan.papers:
        check_installed(paper.kernel)
    with ExitStack() as stack:
        runner = forks or stack.enter_context(closing(KernelRunner()))
        # In a checkout, nbgrader's source and the history lie beside the material, and the package within it.
        hidden = [*plan.secrets(), material, material.parent / "source", material.parent / ".git"]
        shown = [material / "data", material / "tanabbu_course"]
        lacking = runner.prepare(hidden, shown, plan.rehearsal())
        for guard in lacking if forks else ["kernels"]:
            print(TEXTS.text(f"grading.unconfined.{guard}"), file=sys.stderr)
        work = partial(grade_submission, plan, runner)
        grade_all(work, due, jobs or processors(), forked=bool(forks), title=course.assignment)
    return list(due)


def grade(
    classroom: ClassFolder,
    assignment: str,
    path: Path | None = None,
    *,
    material: Path,
    worksheet: Path | None = None,
    jobs: int | None = None,
    kernels: bool = False,
    force: bool = False,
    lang: str | None = None,
) -> Graded:
    """Grade `submitted/`, after taking in `path` if there is one. Progress and warnings go to standard error.

    `material` is the course's own folder, whose solutions students' code must not read.
    `lang` is that of the exports, by default the class's.
    """
    with ExitStack() as stack:
        forks = None
        if can_fork() and not kernels:
            imports = _imports(classroom.release(assignment).parent)
            forks = stack.enter_context(closing(ForkRunner(imports)))
        # These take seconds to import, which the fork server spends on its own imports.
        from tanabbu_grader.exports import export
        from tanabbu_grader.grading.course import Course
        from tanabbu_grader.grading.feedback import refresh
        from tanabbu_grader.grading.plan import Plan
        from tanabbu_grader.intake import take_in

        course = Course(classroom, assignment)
        plan = Plan(course)
        stack.enter_context(course.alone())
        taken = take_in(classroom, assignment, path, worksheet=worksheet)
        for remark in taken.remarks:
            print(remark.text(), file=sys.stderr)
        for name in course.misnamed():
            print(TEXTS.text("grading.misnamed", name=name), file=sys.stderr)
        if not course.students():
            raise refusal("grading.nothing", assignment=assignment, folder=course.folder("submitted", "ID"))
        is_python = not any(paper.kernel for paper in plan.papers)
        regraded = _grade_changed(plan, forks if is_python else None, material, jobs, force)
        results = refresh(course)
        exported = export(classroom, assignment, lang, results)
    return Graded(
        results, regraded, course.folder("feedback", "ID"), tuple(exported.files), tuple(exported.remarks)
    )
