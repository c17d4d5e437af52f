"""Saying what went wrong in a run, and whether the instructor must look."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Literal

from nbformat import NotebookNode
from nbgrader.utils import is_grade, is_locked

from tanabbu.language import Remark
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.notebooks.cells import grade_id
from tanabbu_grader.notebooks.execution import SYNTAX_ERRORS, Run
from tanabbu_grader.running.limits import MEGABYTE, Limits
from tanabbu_grader.running.process import Reply
from tanabbu_grader.scoring.submission import Finding

# An "answer" is to one of our questions; the student's other cells are their "own".
Role = Literal["answer", "own", "setup", "test"]
_INSTALLS = re.compile(r"^[ \t]*(?:%|!.*\b)(?:pip3?|conda|mamba|uv)\b.*", re.MULTILINE)
_COMMANDS = re.compile(r"^[ \t]*(?:\w+ *= *)?!(?!=)", re.MULTILINE)
# Errors that the student may never have met on their own computer.
_OF_THIS_PLACE = {
    "StdinNotImplementedError": "input",
    "ModuleNotFoundError": "module",
    "FileNotFoundError": "file",
    "PermissionError": "forbidden",
    "ConnectionError": "forbidden",
    "gaierror": "forbidden",
    "URLError": "forbidden",
}


def problem(reply: Reply, label: str, limits: Limits, role: Role = "answer") -> Remark | None:
    """What went wrong in one piece of code. It has `attention` if a loss may not be the student's doing."""
    if reply.stopped:
        sizes = {"seconds": float(limits.cell_seconds), "threads": limits.threads}
        sizes |= {"memory": limits.memory // MEGABYTE, "disk": limits.disk // MEGABYTE}
        tell = alarm if role == "setup" or reply.stopped == "skipped" else note
        return tell(f"grading.stopped.{reply.stopped}", cell=label, **sizes)
    if not reply.error:
        return None
    name = reply.error["ename"]
    # The message of a test's error may quote the test.
    said = name if role in ("setup", "test") else f"{name}: {reply.error['evalue'][:200]}".removesuffix(": ")
    error = " ".join(re.sub(r"\(\S+\.py, |\(<.*?>, ", "(", said).split())
    if name in _OF_THIS_PLACE:
        return alarm(f"grading.error.{_OF_THIS_PLACE[name]}", cell=label, error=error)
    if role == "test":
        return note("grading.error.test", cell=label, error=error)
    if name in SYNTAX_ERRORS:
        return (note if role == "own" else alarm)("grading.error.syntax", cell=label, error=error)
    return (alarm if role == "setup" else note)("grading.error.other", cell=label, error=error)


def _role(cell: NotebookNode, ours: bool) -> Role:
    if is_locked(cell):
        return "test" if is_grade(cell) else "setup"
    return "answer" if ours and grade_id(cell) else "own"


def run_problems(
    notebook: NotebookNode, run: Run, parts: Mapping[str, str], limits: Limits, ours: bool
) -> Iterator[Finding]:
    """Each problem of a run, on the part that follows it. `parts` go by their graded cell."""
    names = [grade_id(cell) for cell in notebook.cells]
    tests = {parts.get(grade_id(cell)) for cell in notebook.cells if _role(cell, ours) == "test"}
    skipped = False
    for place, reply in run.replies.items():
        cell = notebook.cells[place]
        label, role = names[place] or f"[{place + 1}]", _role(cell, ours)
        later = tuple(parts[name] for name in names[place:] if name in parts)
        if _COMMANDS.search(_INSTALLS.sub("", cell.source)):
            # An ordinary assignment may rest on the command; a test that did not run it proves nothing.
            remark = (alarm if role == "test" else note)("grading.passed_over", cell=label)
            may_cost = () if ours or role == "test" else tuple(filter(tests.__contains__, later))
            yield Finding(remark, later[:1], may_cost=may_cost)
        elif not is_locked(cell) and _INSTALLS.search(cell.source):
            yield Finding(note("grading.passed_over", cell=label), later[:1])
        if reply.cut:
            yield Finding(note("grading.output_cut", cell=label), later[:1])
        if skipped or not (found := problem(reply, label, limits, role)):
            continue
        skipped = reply.stopped == "skipped"
        reached = later[:1] if names[place] and role != "setup" and not skipped else later
        may_cost = tuple(filter(tests.__contains__, reached)) if found.attention else ()
        yield Finding(replace(found, attention=False), later[:1], may_cost=may_cost)
        if place in run.salvaged:
            yield Finding(note("grading.salvaged", cell=label), later[:1])
