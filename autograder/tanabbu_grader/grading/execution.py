"""Running one student's notebook: what each cell showed, and the answers taken out of it."""

import json
from dataclasses import dataclass, field, replace
from typing import Any

from nbformat import NotebookNode
from nbgrader.utils import is_grade, is_solution

from tanabbu_grader.assignments import harvest
from tanabbu_grader.assignments.scheme import Scheme
from tanabbu_grader.grading.statements import statements
from tanabbu_grader.running.adapting import INSIDE
from tanabbu_grader.running.process import Reply
from tanabbu_grader.running.session import Session

SYNTAX_ERRORS = ("SyntaxError", "IndentationError", "TabError")


@dataclass
class Run:
    """`replies` and `salvaged` go by the cell's place in the notebook, `harvests` by grade id."""

    replies: dict[int, Reply] = field(default_factory=dict)
    salvaged: set[int] = field(default_factory=set)
    harvests: dict[str, Any] = field(default_factory=dict)


def grade_id(cell: NotebookNode) -> str:
    return str(cell.metadata.get("nbgrader", {}).get("grade_id", ""))


def _take_answers(session: Session, name: str, probe: harvest.Probe, run: Run) -> Reply:
    reply = session.evaluate(f"{INSIDE}.answers({json.dumps(probe)!r})")
    try:
        run.harvests[name] = json.loads(reply.value or "")
    except (ValueError, RecursionError):
        return Reply(stopped=reply.stopped)
    return Reply()


def _salvage(session: Session, code: str, reply: Reply) -> tuple[Reply, bool]:
    """Run what an error kept from running. Tells whether there was any."""
    after = 0
    if reply.error and reply.error["ename"] not in SYNTAX_ERRORS:
        line = session.evaluate(f"{INSIDE}.failed_line()").value or ""
        after = int(line) if line.isascii() and line.isdigit() and len(line) < 9 else 0
        if not after:
            return reply, False
    rest = statements(code, after)
    for statement in rest:
        if stopped := session.run(statement).stopped:
            return replace(reply, stopped=stopped), True
    return reply, bool(rest)


def execute(notebook: NotebookNode, session: Session, scheme: Scheme | None) -> Run:
    """The tests of our own questions are never sent: only a request for the answers goes in their place."""
    run = Run()
    for place, cell in enumerate(notebook.cells):
        if cell.cell_type != "code" or not cell.source.strip():
            continue
        name = grade_id(cell)
        if scheme and name in scheme.probes:
            run.replies[place] = _take_answers(session, name, scheme.probes[name], run)
            continue
        code = scheme.readable(cell.source) if scheme else cell.source
        reply = session.run(code)
        if scheme and is_solution(cell) and not is_grade(cell) and reply.error and not reply.stopped:
            reply, salvaged = _salvage(session, code, reply)
            run.salvaged |= {place} if salvaged else set()
        run.replies[place] = reply
    return run
