"""A mistake in a definition is refused with its place and cause."""

import pytest

from tanabbu.errors import InputError
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.checking import load_definition
from tanabbu_grader.notebooks import markdown
from tanabbu_grader.questions.statements import filled

SOUND = """\
format: 1
title: Week 1
total: 2
exercises:
- method: least-squares
  options: {horizon: 2}
  data: {y: [3, 5, 4, 8], start: 2020}
  parts:
  - text: {ar: من <<first-1>> إلى <<last+2>>, en: <<n>> years to <<last+2>>}
    points: 2
    ask: [slope, forecast 2]
"""
ASK = "ask: [slope, forecast 2]"
FUNCTION = "function: f\n    returns: slope\n    example: [1, 2, 4]\n    hidden: {length: 5}\n    solution: "


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "week.yaml"
    path.write_bytes(text.encode(encoding))
    return load_definition(path, MATERIAL / "quiz")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_sound_one_as_windows_saves_it(tmp_path, encoding):
    (exercise,) = load(tmp_path, SOUND.replace("\n", "\r\n"), encoding).exercises
    (part,) = exercise.parts
    assert [(ask.step, ask.rows, ask.points) for ask in part.asks] == [
        ("slope", None, 1),
        ("forecast", (1,), 1),
    ]
    assert filled(part.text, "ar", exercise) == "من 2019 إلى 2025"
    assert filled(part.text, "en", exercise) == "4 years to 2025"


def test_a_legacy_encoding_is_refused(tmp_path):
    with pytest.raises(InputError, match="not saved as UTF-8"):
        load(tmp_path, SOUND, "cp1256")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format: 2\nnovelty: 1", "newer format"),
        ("format: 1\n", "", "`format` is missing"),
        (SOUND, "", "expected fields"),
        ("title: Week 1", "title: Week: 1", "line 2"),
        ("title: Week 1", "title: {en: Sales, by year}", '"by year" stands alone'),
        ("title: Week 1", "title: Costs in $", "is not closed"),
        ("total: 2\n", "", "add up to 2, not 20"),
        ("least-squares", "least-square", 'exercises 1: There is no method "least-square"'),
        ("horizon: 2", "horizn: 2", "horizn"),
        ("horizon: 2", "horizon: two", "horizon"),
        ("[3, 5, 4, 8]", "[3,5, 4,8]", "decimal commas"),
        ("[3, 5, 4, 8]", "[3, 5, x]", "list of numbers"),
        ("[3, 5, 4, 8]", "[3]", "exercises 1"),
        ("start: 2020", "start: spring", "spring"),
        ("y: [3, 5, 4, 8]", "length: 5, shape: wavy", "`shape` must be one of"),
        ("  data: {y: [3, 5, 4, 8], start: 2020}\n", "", "`data` is missing"),
        ("points: 2", "points: 2\n    points: 3", "`points` is given twice"),
        ("points: 2", "points: 1,5", "must be a number"),
        ("points: 2", "points: 0", "more than 0"),
        ("points: 2", "pionts: 2", "`pionts` is not a field here"),
        ("[slope,", "[slop,", 'parts 1: least-squares has no step "slop"'),
        ("forecast 2]", "forecast 3]", "only in rows 1-2"),
        ("forecast 2]", "forecast 0]", "is not a step"),
        ("[slope,", "[forecast 1,", "asked for twice"),
        (ASK, "ask: {slope: 1}", "add up to 1, but `points` is 2"),
        (ASK, "", "exactly one of"),
        ("<<n>>", "<<years>>", "<<years>> is not known"),
        (ASK, "choices: [{en: a}, {en: b}]", "exactly one option"),
        (ASK, "choices: [{en: a, right: 'no'}, {en: b}]", "true or false"),
        (ASK, "decide: slope\n    choices: [{en: a}, {en: b}]", "needs a `below`"),
        (ASK, "decide: trend\n    choices: [{en: a, below: 0}, {en: b}]", "needs 1 of the figures of trend"),
        (ASK, "decide: conclusion\n    choices: [{en: a}, {en: b}]", "one `when` for each conclusion"),
        (ASK, "chart: [trend]\n    answer: A\n    rubric: {points: 2, en: B}", "no earlier part"),
        (ASK, FUNCTION + "'def f(y): return 1'", "the solution does not define"),
        (ASK, FUNCTION + "'def f(y) return 1'", "the solution does not run"),
        ("  parts:\n", "  parts:\n  - {quiz: no-such-question, points: 1}\n", "no question"),
    ],
)
def test_a_mistake_is_named(tmp_path, old, new, cause):
    assert old in SOUND
    with pytest.raises(InputError) as refused:
        load(tmp_path, SOUND.replace(old, new))
    assert str(refused.value).startswith("week.yaml")
    assert cause in str(refused.value)


def test_an_instructors_words_stay_text():
    typed = "<img src=x> a*b* # [c](d) $x < y_1$ `y[0]` \\$5"
    assert markdown.words(typed) == r"&lt;img src=x&gt; a\*b\* \# \[c\](d) $x < y_1$ `y[0]` \$5"
