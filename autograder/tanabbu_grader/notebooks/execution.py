"""Running one student's notebook: what each cell showed, and the answers taken out of it."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from nbformat import NotebookNode
from nbgrader.utils import is_grade, is_locked, is_solution

from tanabbu_grader.notebooks.answer_lines import readable
from tanabbu_grader.notebooks.cells import answer_cell, grade_id
from tanabbu_grader.notebooks.harvests import probes
from tanabbu_grader.notebooks.sound_statements import sound_statements
from tanabbu_grader.questions.model import Plot
from tanabbu_grader.running.adapting import INSIDE
from tanabbu_grader.running.harvest import Probe
from tanabbu_grader.running.limits import Limits
from tanabbu_grader.running.process import Reply
from tanabbu_grader.running.session import Session
from tanabbu_grader.scoring.scheme import Scheme

SYNTAX_ERRORS = ("SyntaxError", "IndentationError", "TabError")


@dataclass
class Run:
    """What running a notebook gave. `harvests` go by grade id, the others by the cell's place."""

    limits: Limits
    replies: dict[int, Reply] = field(default_factory=dict)
    salvaged: set[int] = field(default_factory=set)
    harvests: dict[str, Any] = field(default_factory=dict)
    # The figures that it made, as JSON that nobody has checked.
    figures: str = ""
    # From the first hidden test on, the replies that the student may see in place of the real ones.
    public: dict[int, Reply] = field(default_factory=dict)

    def shown(self, place: int) -> Reply:
        return self.public.get(place) or self.replies.get(place, Reply())


def chart_cells(scheme: Scheme) -> dict[str, str]:
    """The parts that are charts, by their answer cell."""
    return {answer_cell(name): name for name, (_, part) in scheme.parts.items() if isinstance(part, Plot)}


def take_harvest(session: Session, probe: Probe) -> tuple[Any, Reply]:
    """What the student's process gives back for `probe`, or None, and why if it was stopped."""
    reply = session.evaluate(f"{INSIDE}.answers({json.dumps(probe)!r})")
    try:
        return json.loads(reply.value or ""), Reply()
    except (ValueError, RecursionError):
        return None, Reply(stopped=reply.stopped)


def _salvage(session: Session, code: str, reply: Reply) -> tuple[Reply, bool]:
    """Run what an error kept from running. Tells whether there was any."""
    after = 0
    if reply.error and reply.error["ename"] not in SYNTAX_ERRORS:
        line = session.evaluate(f"{INSIDE}.failed_line()").value or ""
        after = int(line) if line.isascii() and line.isdigit() and len(line) < 9 else 0
        if not after:
            return reply, False
    rest = sound_statements(code, after)
    for statement in rest:
        if stopped := session.run(statement).stopped:
            return replace(reply, stopped=stopped), True
    return reply, bool(rest)


def execute(notebook: NotebookNode, session: Session, scheme: Scheme | None) -> Run:
    """Run every cell. The tests of our own questions are never sent: a probe goes in their place."""
    run, asked = Run(session.limits), probes(scheme) if scheme else {}
    charts, expected = chart_cells(scheme) if scheme else {}, None
    for place, cell in enumerate(notebook.cells):
        if cell.cell_type != "code" or not cell.source.strip():
            continue
        name = grade_id(cell)
        if name in asked:
            run.harvests[name], run.replies[place] = take_harvest(session, asked[name])
            continue
        if charts and expected != charts.get(name, ""):
            expected = charts.get(name, "")
            # Run, not evaluated, so that a process that takes over after a crash is told too.
            session.run(f"{INSIDE}.WATCHER.expect({expected!r})")
        code = readable(cell.source, scheme.form.fields) if scheme else cell.source
        reply = session.run(code)
        if scheme and is_solution(cell) and not is_grade(cell) and reply.error and not reply.stopped:
            reply, salvaged = _salvage(session, code, reply)
            run.salvaged |= {place} if salvaged else set()
        run.replies[place] = reply
    if charts:
        run.figures = session.evaluate(f"{INSIDE}.figures()").value or ""
    return run


def public_replies(
    notebook: NotebookNode, public: NotebookNode, run: Run, run_again: Callable[[NotebookNode], Run]
) -> dict[int, Reply]:
    """The replies to show from the first hidden test on. `public` is the notebook without those tests.

    A process that has run a test can quote it in any later output: from the history, a traceback, or a list
    of a function's calls. So the student's later cells are run again, in a process that is never sent one.
    """
    cells = notebook.cells
    sent = (place for place in run.replies if grade_id(cells[place]) not in run.harvests)
    first = min((place for place in sent if cells[place].source != public.cells[place].source), default=None)
    later = [place for place in run.replies if first is not None and place >= first]
    showing = [place for place in later if run.replies[place].outputs and not is_locked(cells[place])]
    again: dict[int, Reply] = {}
    if showing:
        for place, cell in enumerate(public.cells):
            if place > showing[-1] or run.replies.get(place, Reply()).stopped:
                cell.source = ""
        again = run_again(public).replies
    return {place: again.get(place, Reply()) for place in later}
