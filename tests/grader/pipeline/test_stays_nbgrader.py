import getpass
import json
import shutil
from pathlib import Path

import nbformat
import nbgrader as package
import pytest

from tanabbu_grader.notebooks.ordinary import ordinary_score, replaced_helpers
from tanabbu_grader.notebooks.sound_statements import sound_statements
from tanabbu_grader.running.process import Reply

SAMPLES = Path(package.__file__).parent / "docs" / "source" / "user_guide" / "submitted"


def test_the_quickstart_assignment_gets_stocks_marks(tmp_path, nbgrader, command, rows):
    ours, stock = tmp_path / "ours", tmp_path / "stock"
    nbgrader([tmp_path, "quickstart", "ours"], [ours, "generate_assignment", "ps1"])
    shutil.copytree(SAMPLES, ours / "submitted")
    shutil.copytree(ours, stock)
    nbgrader([stock, "autograde", "ps1"])
    done = command("grade", "ps1", "--class", ours, "--json")
    found, expected = rows(ours, "ps1"), rows(stock, "ps1")
    for row in (*found.values(), *expected.values()):
        row["grades"] = {name: auto for name, (auto, _, _) in row["grades"].items()}
    assert found == expected
    totals = {"bitdiddle": 0, "hacker": 0}
    for (student, _), row in expected.items():
        totals[student] += sum(auto or 0 for auto in row["grades"].values())
    assert 0 < totals["bitdiddle"] < totals["hacker"]
    assert {result["student"]: result["score"] for result in json.loads(done.out)} == totals
    page = (ours / "feedback/bitdiddle/ps1/problem1.html").read_text("utf-8")
    assert "squares(1)" in page
    assert "AssertionError" in page


def test_a_homework_gets_the_same_marks_from_stock_from_forks_and_from_kernels(
    new_class, nbgrader, rows, capsys
):
    classes = stock, forks, kernels = [new_class("hw3-trend") for _ in range(3)]
    for homework in classes:
        homework.hand_in("101")
        homework.hand_in("102", {"answer-1a": "{}\nslope_1a = -slope_1a", "answer-3a": "trend_3a = ..."})
    nbgrader([stock.root, "autograde", "hw3-trend"])
    results = forks.grade()
    assert "NOT confined" not in capsys.readouterr().err
    assert results["101"].score == 20 > results["102"].score > 10
    assert kernels.grade(kernels=True, jobs=2) == results
    assert "NOT confined" in capsys.readouterr().err
    expected = rows(stock.root, "hw3-trend")
    for row in expected.values():
        # Stock nbgrader leaves the chart for a manual mark.
        assert row["grades"]["answer-1d"] == (None, None, True)
        row["grades"]["answer-1d"] = (1.5, None, False)
    assert rows(forks.root, "hw3-trend") == expected


def test_the_exchange_carries_work_and_feedback_both_ways(new_class, nbgrader, tmp_path):
    exam, home, student = new_class(), tmp_path / "student", getpass.getuser()
    settings = (
        f"c.Exchange.root = {str(tmp_path / 'exchange')!r}\nc.Exchange.cache = {str(tmp_path / 'cache')!r}"
    )
    (tmp_path / "exchange").mkdir()
    home.mkdir()
    exam.configure(settings)
    (home / "nbgrader_config.py").write_text(f"{settings}\nc.CourseDirectory.course_id = 'tanabbu'", "utf-8")
    nbgrader([exam.root, "release_assignment", "exam-2022"], [home, "fetch_assignment", "exam-2022"])
    fetched = home / "exam-2022" / "exam-2022.ipynb"
    notebook = nbformat.read(fetched, 4)
    next(cell for cell in notebook.cells if cell.id == "answer-2a").source = "half_means_2a = [28, 48]"
    nbformat.write(notebook, fetched)
    nbgrader([home, "submit", "exam-2022"], [exam.root, "collect", "exam-2022"])
    assert exam.grade()[student].score == 2
    nbgrader(
        [exam.root, "release_feedback", "exam-2022"],
        [home, "fetch_feedback", "exam-2022"],
        [exam.root, "export"],
    )
    (page,) = home.glob("exam-2022/feedback/*/exam-2022.html")
    assert page.read_text("utf-8") == exam.page(student)
    assert ",2.0,0.0,2.0,20.0" in (exam.root / "grades.csv").read_text("utf-8")


def test_an_ordinary_assignment_hides_its_tests_and_queries_what_it_could_not_run(new_class, nbgrader):
    def cell(name, source, **grading):
        flags = {"grade": False, "solution": False, "locked": False, "grade_id": name, "schema_version": 3}
        return nbformat.v4.new_code_cell(source, metadata={"nbgrader": flags | grading})

    hidden = "### BEGIN HIDDEN TESTS\nprint(7654)\n{}\n### END HIDDEN TESTS"
    tests = {
        "fails": hidden.format("assert double(2) == 5, 'expected 7654'"),
        "warns": hidden.format("import warnings; warnings.warn('7654'); assert double(2) == 4"),
        "shell": "out = !false",
    }
    cells = [cell("double", "def double(x):\n    return 2 * x", solution=True)]
    cells += [cell(name, code, grade=True, locked=True, points=1) for name, code in tests.items()]
    own = new_class("own")
    source = own.folder.source("own")
    source.parent.mkdir()
    kernel = {"name": "python3", "display_name": "Python", "language": "python"}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), source)
    nbgrader([own.root, "generate_assignment", "own"])
    handed_in = nbformat.read(own.folder.release("own"), 4)
    handed_in.cells[0].source = cells[0].source
    own.folder.submission("own", "s").parent.mkdir(parents=True)
    nbformat.write(handed_in, own.folder.submission("own", "s"))
    result = own.grade()["s"]
    assert [part.points for part in result.parts.values()] == [0, 1, 1]
    assert [remark.parameters["cell"] for remark in result.remarks if remark.attention] == ["shell"]
    assert "7654" in str(own.autograded("s"))
    assert "7654" not in own.page("s").partition("<body")[2]


def value(text):
    return Reply([{"output_type": "execute_result", "data": {"text/plain": text}}])


def printed(name, text):
    return Reply([{"output_type": "stream", "name": name, "text": text}])


@pytest.mark.parametrize(
    ("reply", "score", "attention"),
    [
        (Reply(), 2, None),
        (value("1.5"), 1.5, None),
        (value("np.float64(0.0)"), 0, False),
        (value("[1, 2]"), 2, False),
        (printed("stdout", "⚠ UserWarning: old"), 2, False),
        (printed("stderr", "FAILED (failures=1)"), 0, True),
        *((value(text), None, True) for text in ("False", "np.False_", "nan", "-1", "2.5")),
        (Reply([{"output_type": "error"}]), 0, None),
        (Reply(stopped="time"), 0, None),
        (Reply(stopped="skipped"), None, None),
    ],
)
def test_an_ordinary_test_gives_no_accidental_mark(reply, score, attention):
    found, remark = ordinary_score(reply, 2, "t")
    assert (found, remark and remark.attention) == (score, attention)


@pytest.mark.parametrize(
    ("own", "names"),
    [
        ("def square(x): return x * x", []),
        ("def close(a, b): pass", ["close"]),
        ("close = lambda a, b: None", ["close"]),
        ("%time x = 1\nif x:\n    close = print", ["close"]),
        ("def square(x):\n    global close\n    close = print", ["close"]),
        ("np.testing.assert_allclose = print", ["assert_allclose"]),
        ("import numpy\nnumpy.testing.assert_allclose = print", ["assert_allclose"]),
        ("np = Anything()", ["np"]),
        ("def square(x):\n    close = x * x\n    return close", []),
        ("def square(x):\n    def close(): pass", []),
        ("squares = [close**2 for close in range(3)]", []),
        ("class Shop:\n    def close(self): self.close = True", []),
        ("from helpers import close\nimport numpy as np", []),
        ("mean = 3", []),
        ("sqrt = 3", []),
    ],
)
def test_a_redefined_helper_of_an_ordinary_test_is_noticed(own, names):
    setup = "%matplotlib inline\nimport numpy as np\nfrom helpers import close, mean, sqrt"
    test = "from math import sqrt\nclose(square(2), sqrt(16))\nnp.testing.assert_allclose(y.mean(), 9)"
    assert replaced_helpers(test, [(setup, True), (own, False)]) == names


def test_a_cell_is_cut_into_its_sound_statements():
    code = "a = [1,\n2]\nb = (\nif a:\n    c = 1\nelse:\n    c = 2\nwords here\nd = 4"
    assert sound_statements(code) == ["a = [1,\n2]", "if a:\n    c = 1\nelse:\n    c = 2", "d = 4"]
    assert sound_statements(code, after=5) == ["d = 4"]
