"""The file is read and marked here by Moodle's rules.

A box ends at the first unescaped }, answers are parted by ~, feedback follows #, entities in a box are
decoded once, and the first answer within its tolerance counts.
"""

import html
import re
from math import trunc
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np
import pytest

from tanabbu_course.paths import MATERIAL
from tanabbu_grader.marking import mark
from tanabbu_grader.marking.mistakes import wrong_figures, wrong_ways
from tanabbu_grader.marking.report import mistake_text
from tanabbu_grader.moodle_quiz.cloze import question_text
from tanabbu_grader.moodle_quiz.quiz import Quiz
from tanabbu_grader.papers.exams import Shelf
from tanabbu_grader.questions.quiz_bank import load_bank
from tanabbu_grader.questions.workings import rows_of
from tanabbu_grader.variants.dealing import Dealer

BOX = re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE_V):(.*?)(?<!\\)\}", re.DOTALL)


class Answer(NamedTuple):
    right: bool
    text: str
    feedback: str


def answers(box):
    for answer in box[3].split("~"):
        share, text, feedback = re.fullmatch(r"(=|%0%)(.+?)(?:(?<!\\)#(.*))?", answer, re.DOTALL).groups("")
        said = (html.unescape(each).replace(r"\}", "}").replace(r"\#", "#") for each in (text, feedback))
        yield Answer(share == "=", *said)


def marked(box, typed):
    for answer in answers(box):
        value, tolerance = map(
            float, re.fullmatch(r"(-?\d+(?:\.\d+)?):(\d+(?:\.\d+)?)", answer.text).groups()
        )
        if abs(typed - value) <= tolerance:
            return answer
    return Answer(False, "", "")


def visible(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup)).replace("\u2060", "")


def questions(xml, kind):
    return ElementTree.fromstring(xml).findall(f"question[@type='{kind}']")


@pytest.fixture(scope="module")
def least_squares():
    """Three variants of the 2022 exam's first exercise, each as its data and its boxes."""
    quiz = Quiz("en")
    quiz.add_variants(Shelf(MATERIAL).load("exam-2022"), 3, "seed")
    texts = [question.findtext("questiontext/text") for question in questions(quiz.xml(), "cloze")[:3]]
    tables = (re.search(r">Sales</td>(.*?)</tr>", text)[1].replace("</td>", " ") for text in texts)
    return [
        (np.array(visible(table).split(), float), list(BOX.finditer(text)))
        for table, text in zip(tables, texts, strict=True)
    ]


def by_hand(y, write, first=0):
    t = np.arange(first, first + 7)
    slope = write((7 * (t @ y) - t.sum() * y.sum()) / (7 * (t @ t) - t.sum() ** 2))
    intercept = write((y.sum() - slope * t.sum()) / 7)
    line = [write(intercept + slope * each) for each in (*t, first - 4, first + 11)]
    return [y.sum(), t.sum(), t @ t, t @ y, intercept, slope, *line]


@pytest.mark.parametrize(
    "write", [float, lambda x: round(x, 2), lambda x: round(x, 3), lambda x: trunc(round(x * 100, 6)) / 100]
)
def test_honest_hand_work_is_accepted(least_squares, write):
    for y, boxes in least_squares:
        assert all(marked(box, figure).right for box, figure in zip(boxes, by_hand(y, write), strict=True))


def test_a_sensibly_rounded_forecast_is_accepted_and_a_near_miss_is_not(least_squares):
    for y, boxes in least_squares:
        forecast = by_hand(y, float)[-1]
        assert marked(boxes[-1], round(forecast)).right
        assert not marked(boxes[-1], forecast + 2).right
        assert y @ range(7) > 1000
        assert not marked(boxes[3], round(y @ range(7), -1)).right


def test_mistakes_earn_nothing_and_are_named(least_squares):
    for y, boxes in least_squares:
        right, from_one = by_hand(y, float), by_hand(y, lambda x: round(x, 2), first=1)
        for box, typed, mistake in [
            (4, from_one[4], "wrong-origin"),
            (5, round(right[4], 2), "slope-intercept-swapped"),
            (5, -round(right[5], 2), "lost-sign"),
        ]:
            answer = marked(boxes[box], typed)
            assert not answer.right
            assert mistake_text(mistake, "en") in visible(answer.feedback)


def test_whole_weights_follow_the_points(least_squares):
    weights = np.array([int(box[1]) for box in least_squares[0][1]])
    assert 10.5 * weights / weights.sum() == pytest.approx([0.5] * 4 + [1.5] * 2 + [0.5] * 7 + [1, 1])


@pytest.mark.parametrize(("name", "place"), [("exam-2024", 0), ("exam-2024", 1), ("hw5-smoothing", 1)])
def test_moodle_and_the_marker_agree_on_wrong_methods(name, place):
    dealt = Dealer(Shelf(MATERIAL).load(name).exercises[place]).variant("seed")
    boxes = (box for box in BOX.finditer(question_text(dealt, "ar")) if box[2] == "NUMERICAL")
    refused = 0
    for _, result, ask in dealt.asks():
        own = {row: next(boxes) for row in rows_of(result, ask)}
        wrong = (wrong_figures(result, way) for way in wrong_ways(result))
        for figures in (
            result.figures,
            *({name: rows[:, 0] for name, rows in each.items()} for each in wrong),
        ):
            typed = np.round(figures.get(ask.step, result.figures[ask.step]), 2)
            given = [float(figure) if row in own else None for row, figure in enumerate(typed)]
            judged = mark(result, {ask.step: given if result.steps[ask.step].over else given[0]})[ask.step]
            for entry in (entry for entry in judged.entries if np.isfinite(entry.given)):
                answer = marked(own[entry.row], entry.given)
                assert answer.right or answer.feedback
                assert not answer.right or entry.credited
                refused += not answer.right
    assert refused > 3


def test_the_bank_comes_by_axis_with_feedback_on_every_option():
    bank, quiz = load_bank(MATERIAL / "quiz"), Quiz("ar")
    quiz.add_bank(bank)
    seen, category = [], ""
    for element in ElementTree.fromstring(quiz.xml()):
        if element.get("type") == "category":
            category = element.findtext("category/text")
            continue
        question = bank[element.findtext("name/text")]
        seen.append(question.id)
        assert re.fullmatch(rf"\$course\$/top/[^/]+/المحور {question.axis}: [^/]+", category)
        assert element.findtext("single") == element.findtext("shuffleanswers") == "true"
        for option, answer in zip(question.options, element.findall("answer"), strict=True):
            assert answer.get("fraction") == ("100" if option.right else "0")
            for path, wanted in (("text", option.text["ar"]), ("feedback/text", option.why["ar"])):
                markup = answer.findtext(path)
                assert markup.startswith('<div dir="rtl"')
                assert markup.count(r'<span dir="ltr">\(') == wanted.count("$") / 2
                assert re.sub(r"\\[()]| ", "", visible(markup)) == re.sub(r"[$ ]", "", wanted)
    assert sorted(seen) == sorted(question.id for question in bank)


def test_an_instructors_words_stay_words(command, tmp_path):
    words = "a <b> & ]]> {1:NUMERICAL:=1} {#1} #2 }"
    (tmp_path / "own.yaml").write_text(
        f"""
format: 1
title: X
total: 2
exercises:
- title: In/out
  text: '{words}'
  method: least-squares
  data: {{length: 4}}
  parts:
  - {{text: Slope, ask: {{slope: 1}}}}
  - text: Choose
    points: 1
    choices:
    - {{en: '{words}', why: '{words} $\\frac{{1}}{{2}}$', right: true}}
    - {{en: Other}}
""",
        "utf-8",
    )
    assert (
        command("moodle-quiz", tmp_path / "own.yaml", "--variants", 1, "--out", tmp_path / "q.xml").status
        == 0
    )
    xml = (tmp_path / "q.xml").read_bytes()
    (question,) = questions(xml, "cloze")
    text = question.findtext("questiontext/text")
    _, choice = BOX.finditer(text)
    (right,) = (answer for answer in answers(choice) if answer.right)
    assert words in visible(text)
    assert "{#" not in text
    assert (visible(right.text), visible(right.feedback)) == (words, rf"{words} \(\frac{{1}}{{2}}\)")
    assert questions(xml, "category")[0].findtext("category/text").endswith("/own/Exercise 1: In//out")


def test_the_default_file_has_the_bank_and_the_homework(command, tmp_path, monkeypatch):
    monkeypatch.setattr(Shelf, "names", lambda shelf: ["exam-2022", "hw2-qualitative"])
    out = tmp_path / "q.xml"
    assert command("moodle-quiz", "--variants", 2, "--out", out).status == 0
    xml = out.read_bytes()
    assert len(questions(xml, "multichoice")) == len(load_bank(MATERIAL / "quiz"))
    assert [question.findtext("name/text") for question in questions(xml, "cloze")] == [
        f"hw2-qualitative-{exercise}-00{number}" for exercise in (1, 2, 3) for number in (1, 2)
    ]
    assert command("moodle-quiz", "--variants", 2, "--out", out).status == 0
    assert command("moodle-quiz", "--variants", 2, "--seed", "other", "--out", out).status == 2
    assert out.read_bytes() == xml


@pytest.mark.parametrize(
    ("name", "out", "cause"), [("quiz-1", "q.xml", "no figures"), ("exam-2022", "q.txt", ".xml")]
)
def test_refusals(command, tmp_path, name, out, cause):
    done = command("moodle-quiz", name, "--out", tmp_path / out)
    assert done.status == 2
    assert cause in done.err
    assert not list(tmp_path.iterdir())
