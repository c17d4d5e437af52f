"""The term's page: its marks, how they are weighed, the workbook and the list to print."""

from asyncio import create_task, to_thread, wait
from contextlib import suppress
from pathlib import Path
from time import monotonic

from tanabbu.language import current_language
from tanabbu_course.desk.handlers import Page
from tanabbu_course.desk.home import title_of
from tanabbu_grader.common.texts import TEXTS, refusal
from tanabbu_grader.deciding import weigh
from tanabbu_grader.exports import term_sheets
from tanabbu_grader.exports.writing import term_workbook
from tanabbu_grader.gradebook.term import Term, term_marks

_PATIENCE = 0.6
# Marks are worked out again after this many seconds, since a deadline may have passed.
_FRESH_FOR = 60


def _stamp(root: Path) -> object:
    """Changes with the gradebook, the roster, the weights and the decisions."""
    found = []
    for path in (*root.glob("*.*"), *root.glob("decisions/*.json"), *root.glob("moodle/*/*.json")):
        with suppress(OSError):
            found.append((path, path.stat().st_mtime_ns, path.stat().st_size))
    return sorted(found)


class TermPage(Page):
    async def _term(self) -> Term | None:
        """The term, or None while it is being worked out: for a large class that takes seconds."""
        stamp, started, work = self.settings.get("term", (None, 0.0, None))
        if work is None or (
            work.done() and (stamp != _stamp(self.root) or monotonic() > started + _FRESH_FOR)
        ):
            stamp, work = _stamp(self.root), create_task(to_thread(term_marks, self.classroom))
            self.settings["term"] = stamp, monotonic(), work
        await wait([work], timeout=_PATIENCE)
        return work.result() if work.done() and stamp == _stamp(self.root) else None

    async def get(self) -> None:
        classroom, term = self.classroom, await self._term()
        self.show(
            "term.html",
            term=term,
            titles={name: title_of(classroom, name) for name in term.assignments} if term else {},
            sheets=term_sheets,
            word=TEXTS.text,
            saved=self.get_query_argument("saved", None) is not None,
        )

    def post(self) -> None:
        always = self.get_body_arguments("always")
        weights = {
            name: (self.get_body_argument(f"weight-{name}", ""), name in always)
            for name in self.get_body_arguments("assignment")
        }
        weigh(self.classroom, weights, self.get_body_argument("best", ""))
        self.redirect("/term?saved", status=303)


class _Export(Page):
    async def term(self) -> Term:
        term = await to_thread(term_marks, self.classroom)
        if not term.assignments:
            raise refusal("term.nothing")
        return term


class Workbook(_Export):
    async def get(self) -> None:
        self.download("term.xlsx", await to_thread(term_workbook, await self.term(), current_language()))


class PrintableList(_Export):
    async def get(self) -> None:
        self.finish(
            term_sheets.printable_list(await self.term(), current_language()).encode("utf-8", "replace")
        )


ROUTES = [("/term", TermPage), (r"/term/workbook", Workbook), ("/term/list", PrintableList)]
