"""Saying what went wrong in a run, and whether the instructor must look."""

import re
from collections.abc import Iterator, Mapping

from nbformat import NotebookNode
from nbgrader.utils import is_grade, is_locked

from tanabbu_grader.grading.execution import SYNTAX_ERRORS, Run, grade_id
from tanabbu_grader.intake.remarks import Remark, note
from tanabbu_grader.running.limits import MEGABYTE, Limits
from tanabbu_grader.running.process import Reply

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


def _trouble(cell: NotebookNode, label: str, reply: Reply, limits: Limits, ours: bool) -> Remark | None:
    """With `attention` if, should marks be lost, the loss may not be the student's doing."""
    is_setup = is_locked(cell) and not is_grade(cell)
    if reply.stopped:
        sizes = {"seconds": float(limits.cell_seconds), "threads": limits.threads}
        sizes |= {"memory": limits.memory // MEGABYTE, "disk": limits.disk // MEGABYTE}
        doubtful = is_setup or reply.stopped == "skipped"
        return Remark(f"grading.stopped.{reply.stopped}", {"cell": label, **sizes}, doubtful)
    if not reply.error:
        return None
    name = reply.error["ename"]
    # The message of a test's error may quote the test.
    said = name if is_locked(cell) else f"{name}: {reply.error['evalue'][:200]}".removesuffix(": ")
    parameters = {"cell": label, "error": " ".join(re.sub(r"\(\S+\.py, |\(<.*?>, ", "(", said).split())}
    if name in _OF_THIS_PLACE:
        return Remark(f"grading.error.{_OF_THIS_PLACE[name]}", parameters, attention=True)
    if is_locked(cell) and is_grade(cell):
        return Remark("grading.error.test", parameters)
    if name in SYNTAX_ERRORS:
        return Remark("grading.error.syntax", parameters, attention=ours and bool(grade_id(cell)))
    return Remark("grading.error.other", parameters, attention=is_setup)


def troubles(
    notebook: NotebookNode, run: Run, lost: Mapping[str, bool], limits: Limits, ours: bool
) -> Iterator[tuple[Remark, list[str]]]:
    """Each remark with the graded cells it bears on. `lost` tells which of those lost automatic points."""
    names = [grade_id(cell) for cell in notebook.cells]
    skipped = False
    for place, reply in run.replies.items():
        cell = notebook.cells[place]
        label = names[place] or f"[{place + 1}]"
        later = [name for name in names[place:] if name in lost]
        is_answer = bool(names[place]) and (is_grade(cell) or not is_locked(cell))
        if _COMMANDS.search(_INSTALLS.sub("", cell.source)):
            # An ordinary assignment may rest on the command; a test that did not run it proves nothing.
            hurt = (
                later[:1]
                if is_locked(cell) and is_grade(cell)
                else [name for name in later if lost[name] and not ours]
            )
            yield Remark("grading.passed_over", {"cell": label}, attention=bool(hurt)), hurt or later[:1]
        elif not is_locked(cell) and _INSTALLS.search(cell.source):
            yield note("grading.passed_over", cell=label), later[:1]
        if reply.cut:
            yield note("grading.output_cut", cell=label), later[:1]
        if skipped or not (remark := _trouble(cell, label, reply, limits, ours)):
            continue
        skipped = reply.stopped == "skipped"
        hurt = [name for name in (later[:1] if is_answer and not skipped else later) if lost[name]]
        if remark.attention and hurt:
            yield remark, hurt
        else:
            yield Remark(remark.key, remark.parameters), later[:1]
        if place in run.salvaged:
            yield note("grading.salvaged", cell=label), later[:1]
