"""The XML file that Moodle's question bank imports."""

import re
from collections import Counter
from xml.etree import ElementTree as Xml

from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.marking.ranges import uncaught
from tanabbu_grader.moodle_quiz import cloze, markup
from tanabbu_grader.papers import wording
from tanabbu_grader.questions.model import Assignment, Exercise, Figures, Numeric
from tanabbu_grader.questions.quiz_bank import Bank
from tanabbu_grader.questions.statements import lesson_to_reread
from tanabbu_grader.variants.dealing import Dealer

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _text(parent: Xml.Element, tag: str, text: str, **attributes: str) -> Xml.Element:
    element = Xml.SubElement(parent, tag, attributes)
    Xml.SubElement(element, "text").text = _NOT_IN_XML.sub("", text)
    return element


def _is_numeric(exercise: Exercise) -> bool:
    return any(isinstance(part, Figures | Numeric) for part in exercise.parts)


class Quiz:
    """Questions in one language. `notes` tells the instructor where Moodle cannot do as asked."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.notes: list[str] = []
        self._root = Xml.Element("quiz")

    def count(self, kind: str) -> int:
        return len(self._root.findall(f"question[@type='{kind}']"))

    def _category(self, *names: str) -> None:
        # A slash parts categories, and two stand for one.
        path = [name.replace("/", "//") for name in (TEXTS.text("moodle_quiz.course", self.lang), *names)]
        question = Xml.SubElement(self._root, "question", type="category")
        _text(question, "category", "/".join(["$course$", "top", *path]))

    def _question(self, kind: str, name: str, text: str, feedback: str) -> Xml.Element:
        question = Xml.SubElement(self._root, "question", type=kind)
        _text(question, "name", name)
        _text(question, "questiontext", text, format="html")
        _text(question, "generalfeedback", feedback, format="html")
        return question

    def _html(self, text: str) -> str:
        return markup.directed(markup.words(wording.rich(text)), self.lang)

    def add_bank(self, bank: Bank) -> None:
        lang = self.lang
        for axis in sorted({question.axis for question in bank}):
            self._category(TEXTS.text(f"moodle_quiz.axes.{axis}", lang))
            for asked in bank.axis(axis):
                reread = self._html(lesson_to_reread(asked.lesson, lang) or "")
                question = self._question("multichoice", asked.id, self._html(asked.text[lang]), reread)
                settings = {
                    "defaultgrade": "1",
                    "single": "true",
                    "shuffleanswers": "true",
                    "answernumbering": "none",
                }
                for tag, value in settings.items():
                    Xml.SubElement(question, tag).text = value
                for option in asked.options:
                    fraction, words = "100" if option.right else "0", self._html(option.text[lang])
                    answer = _text(question, "answer", words, fraction=fraction, format="html")
                    _text(
                        answer, "feedback", self._html(option.why[lang] if option.why else ""), format="html"
                    )

    def add_variants(self, assignment: Assignment, variants: int, seed: str) -> None:
        """A category for each exercise with figures, from which a quiz picks one variant at random."""
        lang = self.lang
        for exercise in filter(_is_numeric, assignment.exercises):
            dealer, name = Dealer(exercise), f"{assignment.name}-{exercise.id}"
            self._category(assignment.name, wording.plain(wording.exercise_name(exercise, lang)))
            passing: Counter[str] = Counter()
            for number in range(1, variants + 1 if dealer.redraws else 2):
                variant = dealer.variant(f"{seed}/moodle/{assignment.name}/{number}")
                texts = cloze.question_text(variant, lang), cloze.worked_solution(variant, lang)
                self._question("cloze", f"{name}-{number:03}", *texts)
                passing.update({mistake for _, mistake in uncaught(variant.asked_rows())})
            if not dealer.redraws:
                self.notes.append(TEXTS.text("moodle_quiz.one_variant", name=name))
            for mistake, count in passing.items():
                self.notes.append(TEXTS.text("moodle_quiz.uncaught", name=name, mistake=mistake, count=count))

    def xml(self) -> bytes:
        Xml.indent(self._root)
        content: bytes = Xml.tostring(self._root, encoding="UTF-8", xml_declaration=True)
        return content
