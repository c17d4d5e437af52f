"""Answers as people who have hardly programmed type them."""

from itertools import cycle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tanabbu_grader.marking.answers import Field, read_answer
from tanabbu_grader.notebooks.answer_lines import readable, typed_number
from tanabbu_grader.running.harvest import plain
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
        ("1478/3876 = 0,38", 0.38),
        ("=5,12", 5.12),
        ("75,5 x 2", 151),
        ("5,5(6,5)", 35.75),
        ("231,75 طن", 231.75),
        ("... # 5,86", 5.86),
        ("\n5,86", 5.86),
        ("...\n\n5,86", 5.86),
        ("abs (-2)", 2),
        ("2 if True else None", 2),
        ("environ", "environ"),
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
        "[12,5 طن, -0,5 طن, 3,05 طن]",
        "[25/2 = 12,5, -1/2 = -0,5, 3,05]",
        "[12,5, −0,5, 3,05, ...]",
        "[12,5, -abs(0.5), 3,05]",
        "12,5\n-0,5\n3,05",
        "\n12,5\n-0,5\n3,05\n",
        "12,5\t-0,5\t3,05",
        "[..., ..., ...]\n12,5\n-0,5\n3,05",
        "[..., ..., ...]12,5\n-0,5\n3,05",
        "12,5\n-0,5\n3,05[..., ..., ...]",
        "[12,5\n-0,5\n3,05\n, ..., ...]",
        "[..., ..., ...]  # 12,5  -0,5  3,05",
        "[12,5, -0,5, 3,05\nلأن السلسلة متزايدة منذ 2014",
        "[x / 100 for x in (1250, -50, 305)]",
    ],
)
def test_a_list(typed):
    assert value_of(f"row = {typed}\nb = 1", "row") == [12.5, -0.5, 3.05]


def test_a_blank_or_stray_indent_costs_no_other_line():
    source = "# answer-1a\nb =\n row = [1, ..., 3]\nc = ب"
    assert [value_of(source, name) for name in FIELDS] == [..., [1, ..., 3], "ب"]


@pytest.mark.parametrize(
    "reason",
    [
        "لأن الميل موجب فالاتجاه متزايد",
        "متزايد",
        "  car la pente est positive (0,38)",
        "it is rising",
        "الميل = التغاير / التباين",
        "a = 36,5 − 0,38 × 6,5 = 34,03",
        "Σty = 1478\nΣt² = 3876",
        "c'est \"évident",
    ],
)
def test_a_line_of_reasons_stops_nothing(reason):
    source = f"# answer-1a\nb = 0,38\n{reason}\nrow = [1, 2, 3]\n{reason}"
    assert (value_of(source, "b"), value_of(source, "row")) == (0.38, [1, 2, 3])


def test_a_broken_line_that_an_answer_needs_is_not_hidden():
    for source in ("total = 3 +\nb = total / 2", "row = [1, 2, 3]\nrow[0] = 1 2", "b = 1\nfor x in y:\nb"):
        with pytest.raises(SyntaxError):
            value_of(source, "b")


@pytest.mark.parametrize(
    ("typed", "meant"), [("mean + 1", 11), ("mean -2", 8), ("mean - 2*3", 4), ("mean", 10)]
)
def test_a_students_variable_is_never_dropped_as_a_word(typed, meant):
    assert value_of(f"mean = 10\nb = {typed}", "b") == meant
    assert value_of(f"mean = 10\nrow = [1,5, {typed}, 3]", "row") == [1.5, meant, 3]


def test_a_spreadsheets_equals_sign_after_ours():
    assert value_of("# answer-1a\nb ==5,12", "b") == 5.12
    assert value_of("# answer-1a\nb = 2\nb == 5", "b") == 2


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("b = ...\nالميل هو 5,86 تقريبا", "b"),
        ("b = ...  # see page 12", "b"),
        ("b = ...  # 5,86 or 6,2", "b"),
        ("row = [12,5, 3,5]", "row"),
        ("row = [1,2, 3]", "row"),
        ("row = 12,5\n3,5\n4\n5", "row"),
        ("c = 1 or 2", "c"),
    ],
)
def test_what_is_ambiguous_is_flagged(source, name):
    assert read_answer(plain(value_of(source, name)), FIELDS[name], name).fault


def test_each_entry_of_a_list_is_judged_on_its_own():
    for odd in ("؟", "abc", "لا أعرف"):
        reading = read_answer(value_of(f"row = [12,5, {odd}, 3,05]", "row"), FIELDS["row"], "row")
        assert reading.figures_in(FIELDS["row"]) == {0: (12.5,), 2: (3.05,)} and reading.fault


def test_typed_zeros_reach_the_marker():
    row = value_of("row = [10.00, 10, 1.250]", "row")
    entries = read_answer(plain(row), FIELDS["row"], "row").entries
    assert sum(row) == 21.25 and list(entries.values()) == [(10,), (10,), (1.25,)]
    assert (entries[0][0].decimals, entries[2][0].decimals) == (2, 3)


def as_a_new_user(script):
    """Retypes every right answer, each in the next of the ways in which new users were seen to."""
    ones = cycle(
        ["{0} طن", "1478/3876 = {0}", "={0}", "{0} x 1", "{0}(1,0)", "... # {0}", "{0}\nلأن الميل موجب"]
    )
    lists = cycle([("[", " طن, ", " طن]"), ("", "\n", ""), ("[", ", ", ", ...]"), ("[..., ...]\n", "\n", "")])
    solved = script.run().namespace

    def figure(value):
        return f"{value:.4f}".replace(".", ",").replace("-", "−")

    for part in script.scheme.form.parts:
        for name, field in script.scheme.fields(part).items():
            if field.kind == "choice":
                words = field.options[int(solved[name]) - 1]
                typed = words[len(name + part) % len(words)]
            elif field.kind == "list":
                start, between, end = next(lists)
                typed = start + between.join(map(figure, solved[name])) + end
            else:
                typed = next(ones).format(figure(solved[name]))
            script.type(**{name: typed})
    return script


@pytest.mark.parametrize("student", ["2021001", "2021002", "2021003"])
def test_a_right_homework_typed_as_a_new_user_would_loses_nothing(work, student):
    script = as_a_new_user(work("hw4-seasonality", student))
    assert sum(part.points for part in script.mark().values()) == 18.5
    assert script.attention == []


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
