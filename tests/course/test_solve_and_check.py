import json
import re
import subprocess
import sys

import pytest

from tanabbu.methods import method_names

SALES = "year,sales\n2014,200\n2015,247\n2016,147\n2017,207\n2018,173\n2019,193\n2020,207\n"


@pytest.fixture
def sales(tmp_path):
    path = tmp_path / "مبيعات.csv"
    path.write_text(SALES, "utf-8")
    return path


def test_solve_prints_the_working_in_either_language(command, sales):
    assert re.search(r"Total +1374 +21 +91 +4061", command("solve", "least-squares", sales).out)
    assert re.search(r"المجموع +1374", command("solve", "least-squares", sales, "--lang", "ar").out)
    assert "المجموع" in command("solve", "--lang", "ar", "least-squares", sales).out


def test_solve_json_holds_null_where_no_value_exists(command, sales):
    answer = json.loads(command("solve", "moving-average", sales, "--weights", "0.5,0.25,0.25", "--json").out)
    assert (answer["method"], answer["y"][:2], answer["period"]) == ("moving-average", [200, 247], None)
    assert answer["values"]["trend"][:2] == [None, 198.5]


def test_a_constant_may_have_a_decimal_comma(command, sales):
    assert (
        json.loads(command("solve", "ses", sales, "--alpha", "0,125", "--json").out)["values"]["alpha"]
        == 0.125
    )


def test_solve_writes_a_page_that_needs_nothing_else(command, sales, tmp_path):
    assert command("solve", "least-squares", sales, "--out", tmp_path / "new" / "a.html").status == 0
    html = (tmp_path / "new" / "a.html").read_text("utf-8")
    assert "4061" in html
    assert "<math" in html
    assert re.findall(r'(?:src|href)="(.{5})', html) == ["data:"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["ses", "FILE", "--alpha", "2"], "alpha"),
        (["ses", "FILE", "--alpha", "x"], "--alpha"),
        (["ses", "FILE", "--window", "2"], "--window"),
        (["ses", "absent.csv"], "absent.csv"),
        (["ses", "FILE", "--out", "a.doc"], ".html"),
        (["ses", "FILE", "--out", "FILE"], "holds the series"),
        (["holt-winters", "FILE"], "--period"),
        (["guess", "FILE"], "least-squares"),
    ],
)
def test_a_refusal_is_one_line_and_status_2(command, sales, words, cause):
    refused = command("solve", *(sales if word == "FILE" else word for word in words), "--json")
    assert (refused.status, refused.out) == (2, "")
    assert cause in refused.err.splitlines()[-1]
    assert sales.read_text("utf-8") == SALES


@pytest.mark.parametrize("method", method_names())
def test_every_method_has_help(command, method):
    assert "--json" in command("solve", method, "--help").out


@pytest.mark.parametrize("method", ["least-squares", "holt", "correlogram"])
def test_solve_leaves_the_slow_libraries_unloaded(sales, method):
    code = "import sys; from tanabbu_course.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code, "solve", method, sales],
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert "What it means" in run.stdout
    assert not {"matplotlib", "scipy", "statsmodels", "nbgrader", "openpyxl"} & set(run.stdout.split())


def check(command, sales, text, *words, encoding="utf-8"):
    (answers := sales.with_name("a.json")).write_text(text, encoding)
    return command("check", "least-squares", sales, "--answers", answers, *words)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_check_gives_verdict_credit_and_mistake(command, sales, encoding):
    text = '{"slope": "-٢٫٢", "intercept": 205, "trend": null, "forecast": [189.6]}'
    values = json.loads(check(command, sales, text, "--json", encoding=encoding).out)["values"]
    assert {name: (each["verdict"], each["credit"], each["mistake"]) for name, each in values.items()} == {
        "slope": ("correct", 1, None),
        "intercept": ("wrong", 0, "wrong-origin"),
        "forecast": ("follow-through", 1, None),
    }


def test_check_shows_their_figure_the_right_one_and_the_lesson(command, sales):
    out = check(command, sales, '{"intercept": 205}').out
    assert re.search(r"205 +202.8214", out)
    assert 'another origin than the one asked. Reread the lesson "The trend"' in out
    assert "1374 × 91" in out


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{", "not JSON"),
        ("[1]", "one JSON object"),
        ('{"slop": 1}', '"slop"'),
        ('{"slope": 1, "slope": 2}', "twice"),
    ],
)
def test_check_refuses_a_bad_answers_file(command, sales, text, cause):
    refused = check(command, sales, text)
    assert (refused.status, refused.out) == (2, "")
    assert cause in refused.err
