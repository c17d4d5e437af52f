"""Ordinary assignments: what reaches the student's page, and work that lies outside the answer cells."""

import base64
import html

import pytest

HIDDEN = "assert double(1) == 2\n### BEGIN HIDDEN TESTS\nassert double(7654) == 0\n### END HIDDEN TESTS"
PRINTS = """
import contextlib, io
with contextlib.redirect_stdout(io.StringIO()) as printed:
    double(1)
assert printed.getvalue() == ""
"""
DOUBLE = "def double(x):\n    return 2 * x"
LOGGED = "calls = []\ndef double(x):\n    calls.append(x)\n    return 2 * x"
PEEKS = {
    "history": "%history",
    "inputs": "print(In)",
    "last-inputs": "_i, _ii, _iii",
    "linecache": "import linecache\nprint([v for k, v in linecache.cache.items() if 'ipython-i' in k])",
    "traceback": "import sys, traceback\ntraceback.print_tb(getattr(sys, 'last_traceback', None))",
    "calls": "calls",
    "message": "raise ValueError(calls)",
    "error-name": "raise type(f'Error{calls[-1]}', (Exception,), {})",
    "encoded": "import base64\nprint(base64.b64encode(str(calls[-1]).encode()))",
}


@pytest.fixture(scope="module")
def own(ordinary, hand_in):
    cells = [
        ("setup", "setup", "from statistics import mean"),
        ("answer", "double", "pass"),
        ("test", "quiet", PRINTS),
        ("test", "average", "assert mean([double(1), 4]) == 3"),
        ("task", "first-task", "Explain."),
        ("test", "hidden", HIDDEN),
        ("task", "last-task", "Conclude."),
    ]
    made = ordinary({"own": cells, "library": [("answer", "helper", "pass")]}, {})
    for name, peek in PEEKS.items():
        hand_in(made, name, {"double": LOGGED}, [("hidden", peek), ("last-task", "print(6 * 7 * 101)")])
    for name, answer in {
        "warns": "import warnings\ndef double(x):\n    warnings.warn('old')\n    return 2 * x",
        "local": "def double(x):\n    mean = x\n    return 2 * mean",
        "raises": "def double(x):\n    if x > 1: raise type(f'Error{x}', (Exception,), {})\n    return 2",
        "runs-absent": "%run absent.ipynb",
        "wraps": "try:\n    import absent\nexcept ImportError as error:\n    raise RuntimeError from error",
    }.items():
        hand_in(made, name, {"double": answer})
    hand_in(made, "runs", {"double": "%run library.ipynb", "helper": DOUBLE})
    folder = hand_in(made, "runs-own", {"double": "%run mine.ipynb", "helper": DOUBLE})
    (folder / "library.ipynb").rename(folder / "mine.ipynb")
    hand_in(made, "tasks", {}, [("first-task", "# my reasons"), ("last-task", "# my conclusion")])
    made.grade()
    return made


def body(own, student):
    return html.unescape(own.page(student).partition("<body")[2])


def alarms(result):
    return {remark.key for remark in result.remarks if remark.attention}


@pytest.mark.parametrize("student", PEEKS)
def test_no_later_cell_can_show_a_hidden_test(own, student):
    secret = base64.b64encode(b"7654").decode() if student == "encoded" else "7654"
    outputs = [cell.get("outputs") for cell in own.autograded(student)["cells"]]
    assert secret in str(outputs)
    assert secret not in body(own, student)
    assert "4242" in body(own, student)


def test_an_errors_name_cannot_carry_a_hidden_test(own):
    assert "Error7654" in str(own.autograded("raises"))
    assert "7654" not in body(own, "raises")


@pytest.mark.parametrize("student", ["warns", "local", "runs", "runs-own"])
def test_right_work_gets_its_marks_with_no_flag(own, student):
    result = own.results[student]
    assert [result.parts[f"own/{name}"].points for name in ("quiet", "average")] == [1, 1]
    assert alarms(result) == set()


@pytest.mark.parametrize(("student", "cause"), [("runs-absent", "file"), ("wraps", "module")])
def test_a_wrapped_error_is_flagged_with_its_cause(own, student, cause):
    assert alarms(own.results[student]) == {f"grading.error.{cause}"}


def test_the_answer_to_a_task_is_shown_under_that_task(own):
    sections = body(own, "tasks").split("<section")[1:]
    assert ["my reasons" in section for section in sections] == [False, False, True, False, False]
    assert "my conclusion" in sections[-1]


def test_work_in_a_module_is_marked_and_work_that_is_overwritten_is_flagged(ordinary, hand_in):
    cells = [
        ("setup", "setup", "from work import *\nfrom tools import *"),
        ("answer", "answer", "pass"),
        ("test", "test", "assert double(2) == 4"),
    ]
    own = ordinary({"own": cells}, {"work.py": "# Write here.", "tools.py": "# Given.", "y.csv": "y\n1"})
    own.configure("c.Autograde.exclude_overwriting = {'own': ['work.py']}")
    hand_in(own, "right", {}, files=[("work.py", DOUBLE)])
    hand_in(own, "wrong", {}, files=[("work.py", DOUBLE + " + 1")])
    hand_in(own, "misplaced", {}, files=[("tools.py", DOUBLE)])
    hand_in(own, "blank", {})
    results = own.grade()
    assert {name: (result.score, alarms(result)) for name, result in results.items()} == {
        "right": (1, set()),
        "wrong": (0, set()),
        "misplaced": (0, {"grading.overwritten"}),
        "blank": (0, set()),
    }
