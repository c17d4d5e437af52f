"""A page for each past exam, to sit against the clock and then review beside its solution."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import takewhile

from bs4 import BeautifulSoup, Tag
from markupsafe import Markup

from tanabbu.document import Block
from tanabbu.render.html import block, inline
from tanabbu_course.building.exams import minutes_allowed
from tanabbu_course.site.draft import Page, Site
from tanabbu_course.site.practice.templating import MARKING, after_title, render, text
from tanabbu_course.texts import TEXTS, refusal
from tanabbu_grader.classroom.checking import load_definition
from tanabbu_grader.pages.boxes import Asked, boxes
from tanabbu_grader.pages.formulas import polished
from tanabbu_grader.pages.wording import Wording
from tanabbu_grader.papers import wording
from tanabbu_grader.questions.form import answer_name
from tanabbu_grader.questions.model import Assignment, Choice, Figures, Manual, Part, Plot, Text, working_of
from tanabbu_grader.questions.statements import given_figures
from tanabbu_grader.questions.workings import rows_of
from tanabbu_grader.student.box_keys import BoxKey, mistake_sentences
from tanabbu_grader.variants.variant import Variant, sample


def _html(blocks: Iterable[Block]) -> Markup:
    return Markup(polished("".join(map(block, blocks))))


@dataclass(frozen=True)
class _Exercise:
    """An exercise as the template sets it out."""

    variant: Variant
    lang: str
    solved: BeautifulSoup

    def title(self) -> Markup:
        return Markup(inline(wording.exercise_name(self.variant.exercise, self.lang)))

    def statement(self) -> Markup:
        return _html(wording.statement(self.variant, self.lang))

    def said(self, words: Text, part: Part) -> Markup:
        return Markup(inline(wording.said(words, self.lang, self.variant.exercise, part)))

    def points(self, amount: float) -> str:
        return wording.points(amount, self.lang)

    def kind(self, part: Part) -> str:
        kinds = {Figures: "figures", Choice: "choice", Plot: "chart", Manual: "written"}
        return next(name for kind, name in kinds.items() if isinstance(part, kind))

    def method(self, part: Part) -> str:
        working = working_of(part)
        return working.method if working else ""

    def figures(self, part: Figures) -> dict[str, object]:
        result, words = self.variant.result(part.working), Wording([self.lang])
        asked = [Asked(answer_name(ask.step, part.id), ask.step, rows_of(result, ask)) for ask in part.asks]
        key, share = BoxKey(result, asked), part.points / sum(ask.points for ask in part.asks)
        return {
            "given": [Markup(inline(given_figures(result, step, self.lang))) for step in part.given],
            "boxes": Markup(polished(str(boxes(result, asked, words, f"part-{part.id}")))),
            "key": key,
            "points": " ".join(str(ask.points * share) for ask in part.asks),
            "mistakes": mistake_sentences(result.method.name, key.mistakes, words),
        }

    def solution(self, part: Part) -> Markup:
        """What the solution's page has under the question's heading, but for the question and its rubric."""
        title = TEXTS.text("exams.question", self.lang, id=part.id)
        heading = next((each for each in self.solved("h3") if each.get_text().startswith(f"{title} ")), None)
        if heading is None:
            raise refusal("site_practice.exam.unsolved", question=title)
        later = (each for each in heading.next_siblings if isinstance(each, Tag))
        pieces = list(takewhile(lambda each: each.name not in ("h2", "h3"), later))
        return Markup("".join(map(str, pieces[1:-2] if isinstance(part, Manual) else pieces[1:])))


def add_exams(site: Site) -> list[str]:
    """Add a page for each exam that has a solution, and give their names."""
    exams = [
        load_definition(path, site.material / "quiz")
        for path in sorted((site.material / "assignments").glob("exam-*.yaml"))
        if all(f"{path.stem}-solution" in pages for pages in site.pages.values())
    ]
    for lang in site.pages:
        for exam in exams:
            site.add_page(_page(exam, site.pages[lang][f"{exam.name}-solution"]), text("menu", lang))
    return [exam.name for exam in exams]


def _page(exam: Assignment, solution: Page) -> Page:
    lang, solved = solution.lang, BeautifulSoup(solution.body, "html.parser")
    title = text("exam.title", lang, year=exam.name.removeprefix("exam-"))
    body = render(
        "exam.html",
        lang,
        title=title,
        exam=exam,
        minutes=minutes_allowed(exam),
        exercises=[_Exercise(sample(each), lang, solved) for each in exam.exercises],
        own_points=sum(part.points for _, part in exam.parts() if isinstance(part, Manual)),
    )
    link = Markup('<p><a href="{}.html"><b>{}</b></a></p>').format(exam.name, text("exam.invitation", lang))
    solution.body = after_title(solution.body, link)
    return Page(lang, exam.name, title, body, [*MARKING, "exam.js"], searched=False)
