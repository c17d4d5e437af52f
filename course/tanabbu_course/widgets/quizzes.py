"""A scored quiz from the bank, as one piece of HTML that serves a notebook and the site alike.

Each option is a `<details>` that holds its explanation, so the quiz still teaches where scripts are not run.
"""

from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path

from tanabbu.language import resolve_language
from tanabbu.render.html import direction, inline
from tanabbu_course import paths
from tanabbu_course.building.source import title
from tanabbu_course.texts import TEXTS, refusal
from tanabbu_grader.questions.model import BankQuestion, Option
from tanabbu_grader.questions.quiz_bank import Bank, load_bank
from tanabbu_grader.questions.statements import rich
from tanabbu_grader.student.practice_boxes import STATIC, inline_script


@cache
def _bank() -> Bank:
    return load_bank(paths.MATERIAL / "quiz")


def quiz(
    lesson: str | None = None, *, axis: int | None = None, sheet: int | None = None, lang: str | None = None
) -> "Quiz":
    """Make a scored quiz of one lesson, axis or sheet: `quiz("3c-trend")` or `quiz(sheet=2)`.

    Give exactly one of the three.

    lesson: a lesson's name.
    axis: the number of an axis of the syllabus.
    sheet: the number of a quiz sheet.
    lang: "ar" or "en"; by default the current language.

    Returns a Quiz, which a notebook shows as questions to click through.
    """
    asked = [
        (by, key) for by, key in (("lesson", lesson), ("axis", axis), ("sheet", sheet)) if key is not None
    ]
    if len(asked) != 1:
        raise refusal("widgets.choose_one")
    by, key = asked[0]
    questions = getattr(_bank(), by)(key)
    if not questions:
        known = sorted({getattr(question, by) for question in _bank()} - {None})
        raise refusal("widgets.no_questions", asked=f"{by}={key!r}", known=", ".join(map(repr, known)))
    return Quiz(questions, resolve_language(lang), f"{by}-{key}")


@dataclass(frozen=True, repr=False)
class Quiz:
    questions: tuple[BankQuestion, ...]
    lang: str
    # What the browser remembers its answers under.
    name: str

    def __repr__(self) -> str:
        return "\n".join(
            f"{number}. {question.text[self.lang]}"
            + "".join(f"\n   - {option.text[self.lang]}" for option in question.options)
            for number, question in enumerate(self.questions, 1)
        )

    def _repr_html_(self) -> str:
        style = Path(__file__).with_name("quiz.css").read_text("utf-8")
        script = inline_script([STATIC / "memory.js", Path(__file__).with_name("quiz.js")])
        questions = "\n".join(self._question(*numbered) for numbered in enumerate(self.questions, 1))
        return (
            f'<style>{style}</style>\n<div class="tanabbu-quiz tex2jax_ignore mathjax_ignore" '
            f'lang="{self.lang}" dir="{direction(self.lang)}" data-running="{self._say("running")}" '
            f'data-finished="{self._say("finished")}" data-name="quiz/{escape(self.name)}">\n'
            f'<p class="warning" data-unkept hidden>{self._say("unkept")}</p>{questions}\n'
            f'<div class="score"><span role="status">{self._say("start")}</span> '
            f'<button type="button" hidden>{self._say("again")}</button></div></div>\n{script}'
        )

    def _say(self, key: str) -> str:
        return escape(TEXTS.text(f"widgets.quiz.{key}", self.lang))

    def _question(self, number: int, question: BankQuestion) -> str:
        name = title(paths.MATERIAL / "lessons" / f"{question.lesson}.md", self.lang)
        link = f'{self._say("reread")} <a href="{question.lesson}.ipynb">{inline(name)}</a>'
        options = "\n".join(self._option(option, link) for option in question.options)
        asked = f'<div class="asked"><b>{number}.</b> {inline(rich(question.text[self.lang]))}</div>'
        return f'<div class="question" data-id="{question.id}">{asked}\n{options}</div>'

    def _option(self, option: Option, link: str) -> str:
        verdict = "right" if option.right else "wrong"
        why = inline(rich(option.why[self.lang])) if option.why else ""
        return (
            f'<details class="{verdict}"><summary>{inline(rich(option.text[self.lang]))}</summary>'
            f'<div class="why"><b>{self._say(verdict)}</b> {why} '
            f"<small>{link}</small></div></details>"
        )
