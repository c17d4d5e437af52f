"""Answers as people who have hardly programmed type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tanabbu_grader.marking.answers import Field
from tanabbu_grader.notebooks.answer_lines import readable, typed_number
from tanabbu_grader.scoring.identity import Owner

FIELDS = {"b": Field("number"), "row": Field("list", (0, 1, 2), 3), "c": Field("choice", choices=3)}


def value_of(source, name):
    mended = readable(source, FIELDS)
    assert readable(mended, FIELDS).split() == mended.split()
    assert mended.count("\n") == source.count("\n")
    namespace = {}
    exec(mended, namespace)
    return namespace[name]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("12,5", 12.5),
        ("-0,5", -0.5),
        ("12,05", 12.05),
        ("012", 12),
        ("1.250", 1.25),
        ("١٢٫٥", 12.5),
        ("١٢،٥", 12.5),
        ("\u200f−2.18\u200e", -2.18),
        ("2,18-", -2.18),
        ("1 374", 1374),
        ("...12.5", 12.5),
        ("12.5...", 12.5),
        ("(12,5)", "(12,5)"),
        ("(-12,5)", -12.5),
        ("[12.5]", 12.5),
        ("12,5  # الميل = 3", 12.5),
        ("-427/196", -427 / 196),
        ("(48,5 − 28) ÷ 5", 4.1),
        ("3^2 × 2", 18),
        ("round(2.179, 2)", 2.18),
        ("107%", "107%"),
        ("1,250", "1,250"),
        ("12 or 13", "12 or 13"),
        ("", ...),
        ("....", ...),
        ("  # later", ...),
    ],
)
def test_one_figure(typed, meant):
    assert value_of(f"b = {typed}", "b") == meant


@pytest.mark.parametrize(
    "typed",
    [
        "[12.5, -0.5, 3.05]",
        "[12.5,-0.5,3.05]",
        "[12,5, -0,5, 3,05]",
        "[12,5 ; -0,5 ; 3,05]",
        "[12,5,-0,5,3,05]",
        "[12,5 -0,5 3,05]",
        "[١٢٫٥، -٠٫٥، ٣٫٠٥]",
        "12.5, -0.5, 3.05",
        "[12.5, -0.5, 3.05,]",
        "[12.5, -0.5, 3.05",
        "[\n    12,5,  # 2014\n    -0,5,\n    3,05,\n]",
        "[25/2, -1/2, 3.05]",
        "[x / 100 for x in (1250, -50, 305)]",
    ],
)
def test_a_list(typed):
    assert value_of(f"row = {typed}\nb = 1", "row") == [12.5, -0.5, 3.05]


def test_a_blank_or_stray_indent_costs_no_other_line():
    source = "# answer-1a\nb =\n row = [1, ..., 3]\nc = ب"
    assert [value_of(source, name) for name in FIELDS] == [..., [1, ..., 3], "ب"]


def test_other_code_is_left_as_it_is():
    source = "pair = 12,5\ndef f(b):\n    b = 1,2\n    return b\nb == 3\nprint(f(\n    b=2,\n))"
    assert readable(source, FIELDS) == source


@given(st.text("0123456789,.;-+*/%()[]'\" ab٣٫،\\#", max_size=14), st.sampled_from(sorted(FIELDS)))
def test_whatever_is_typed_is_valid_python(typed, name):
    compile(readable(f"{name} = {typed}", FIELDS), "cell", "exec")


@pytest.mark.parametrize("typed", ["2021345", "'2021345'", "02021345", "٢٠٢١٣٤٥", "2021/345", "«20 21 345»"])
def test_a_student_number_has_one_spelling(work, typed):
    assert typed_number(f"# student\nstudent_number = {typed}\n") == "2021345"
    assert work("hw1-concepts", "2021345").type(student_number=typed).lost() == {}


def test_the_seed_is_spelt_as_in_released_classes():
    assert Owner("0a1b2c", "2021345").seed("hw3-trend", "2") == "0a1b2c/hw3-trend/2/2021345"
