"""The term's page: its marks, how they are weighed, the workbook and the list to print."""

from asyncio import to_thread

from tanabbu.language import current_language
from tanabbu_course.desk.handlers import Page
from tanabbu_grader.common.texts import TEXTS, refusal
from tanabbu_grader.deciding import weigh
from tanabbu_grader.exports import term_sheets
from tanabbu_grader.exports.writing import term_workbook
from tanabbu_grader.gradebook.questions import title
from tanabbu_grader.gradebook.term import Term, term_marks


class TermPage(Page):
    async def get(self) -> None:
        classroom, lang = self.classroom, current_language()
        term = await to_thread(term_marks, classroom)
        self.show(
            "term.html",
            term=term,
            titles={name: title(classroom, name, lang) for name in term.assignments},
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
