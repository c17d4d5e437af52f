"""What commit f5edc55 stored, and a program written against it. `f5edc55/freeze.py` made the fixtures."""

import csv
import hashlib
import json
import re
import runpy
import shutil
import tarfile
from importlib import import_module
from pathlib import Path

import matplotlib.pyplot as plt
import nbformat
import pytest

from tanabbu_course import practice
from tanabbu_course.lab.own_copy import refresh
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.gradebook.results import class_results
from tanabbu_grader.questions.model import Written
from tanabbu_grader.questions.workings import observed
from tanabbu_grader.variants.drawing import draw
from tanabbu_grader.variants.own_data import own_result

FROZEN = Path(__file__).with_name("f5edc55")
EXPECTED = json.loads((FROZEN / "expected.json").read_bytes())
DRAWN = EXPECTED["drawn"]
WAITING = [*sorted({place.partition("/")[0] for place in DRAWN["homework"]}), "quiz-1"]
LATE = "202600000004"
CHARTS = {"hw3-trend": ("answer-1d", 1.5), "exam-2022": ("answer-1e", 1.25)}


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("f5edc55")
    with tarfile.open(FROZEN / "stored.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


@pytest.fixture
def root(unpacked, tmp_path):
    return shutil.copytree(unpacked / "class", tmp_path / "class")


def marks(root, name):
    return {
        result.student: {
            "status": result.status,
            "score": result.score,
            "pending": result.pending,
            "parts": {key.partition("/")[2]: part.points for key, part in result.parts.items()},
        }
        for result in class_results(AssignmentFiles(ClassFolder.open(root), name))
    }


def regraded(name):
    """The release's marks, in which only pending charts change: being model answers, they earn in full."""
    chart, worth = CHARTS[name]
    return {
        student: old | {"score": old["score"] + worth, "pending": 0, "parts": old["parts"] | {chart: worth}}
        if old["parts"][chart] is None
        else old
        for student, old in EXPECTED["marks"][name].items()
    }


@pytest.mark.parametrize("name", EXPECTED["marks"])
@pytest.mark.parametrize("verb", ["export", "grade"])
def test_the_class_exports_and_regrades_to_the_same_marks(root, command, name, verb):
    shutil.rmtree(root / "feedback")
    assert command(verb, name, "--class", root).status == 0
    assert marks(root, name) == (regraded(name) if verb == "grade" else EXPECTED["marks"][name])
    page = (root / "feedback/202600000001" / name / f"{name}.html").read_text("utf-8")
    assert ("سمِّ المحورين" in page and "19.5 / 20" in page) == (name == "hw3-trend")
    assert not list(root.glob("exports/*/*edited*"))


@pytest.mark.parametrize("name", WAITING)
def test_homework_that_was_out_earns_full_marks_even_after_a_new_release(unpacked, root, command, name):
    scheme = load_scheme(ClassFolder.open(root), name)
    assert command("release", name, "--class", root).status == 0
    done = command("grade", name, unpacked / "not-handed-in" / name, "--class", root, "--json")
    (late,) = (result for result in json.loads(done.out) if result["student"] == LATE)
    assert (late["status"], late["notes"]) == ("graded", [])
    assert late["score"] + late["pending"] == pytest.approx(20)
    assert late["pending"] == sum(
        part.points for _, part in scheme.parts.values() if isinstance(part, Written)
    )


def test_an_old_notebook_is_read_as_new_users_type(unpacked, root, command, tmp_path):
    name = "hw4-seasonality"
    notebook = nbformat.read(unpacked / "not-handed-in" / name / f"{LATE}.ipynb", 4)
    for cell in notebook.cells:
        if re.search(r"(?m)^\w+_\d[a-z] = [-\d\[]", cell.source):
            typed = re.sub(r"(?m)^(?!choice)(\w+ = )(-?[\d.]+)$", r"\1... # \2 طن", cell.source)
            typed = re.sub(r"\[(.*)\]", lambda found: found[1].replace(", ", "\n"), typed)
            cell.source = re.sub(r"(?<=\d)\.(?=\d)", ",", typed) + "\nلأن الميل موجب"
    (tmp_path / "in").mkdir()
    nbformat.write(notebook, tmp_path / "in" / f"{LATE}.ipynb")
    assert "طن" in str(notebook) and command("grade", name, tmp_path / "in", "--class", root).status == 0
    # 140,428 may be read two ways, so it stays text. That spoils the chart, which is left to the instructor.
    found = marks(root, name)[LATE]
    assert (found["score"], found["pending"], found["status"]) == (18.5, 1.5, "graded")


def test_a_table_is_graded_in_the_old_class_on_the_old_data(unpacked, root, command, tmp_path):
    table, name = tmp_path / "answers.csv", "hw3-trend"
    assert command("solution", name, "--class", root, "--student", LATE, "--out", table).status == 0
    (row,) = csv.DictReader(table.read_text("utf-8-sig").splitlines(keepends=True))
    notebook = nbformat.read(unpacked / "not-handed-in" / name / f"{LATE}.ipynb", 4)
    assert any(f"slope_1a = {row['slope_1a']}\n" in cell.source for cell in notebook.cells)
    assert command("grade", name, table, "--class", root).status == 0
    found = marks(root, name)
    assert found.pop(LATE)["score"] == 18.5
    assert found == regraded(name)


def test_an_old_class_has_a_term_and_takes_a_decision_without_a_regrade(root, command):
    def first():
        return json.loads(command("term", "--class", root, "--json").out)[0]

    assert first()["assignments"] == {"exam-2022": 18.75, "hw3-trend": 19.5}
    assert first()["status"] == "provisional"
    # The exam's chart, which awaits its mark, is all that this student lacks there.
    assert command("void", "exam-2022", "1e", "--class", root).status == 0
    assert (first()["mark"], first()["status"]) == (19.75, "final")


def test_an_old_class_gets_pages_but_never_other_data_unasked(root, command):
    assert "--new-data" in command("release", "hw4-seasonality", "--class", root).out
    assert not (root / "pages/hw4-seasonality.html").exists()
    for words in (["quiz-1"], ["hw4-seasonality", "--new-data"]):
        assert command("release", *words, "--class", root).status == 0
        assert (root / f"pages/{words[0]}.html").is_file()


def test_edits_to_an_old_source_notebook_can_still_be_released(root, command):
    source = root / "source/hw3-trend/hw3-trend.ipynb"
    source.write_text(source.read_text("utf-8").replace("قبل التسليم", "قبل أن تسلّم"), "utf-8")
    assert command("release", "hw3-trend", "--class", root).status == 0
    assert "قبل أن تسلّم" in (root / "release/hw3-trend/hw3-trend.ipynb").read_text("utf-8")


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("name", WAITING)
def test_an_old_notebook_runs_and_checks_itself(unpacked, capsys, monkeypatch, name):
    monkeypatch.setattr("IPython.display.display", print)
    namespace = {}
    for cell in nbformat.read(unpacked / "not-handed-in" / name / f"{LATE}.ipynb", 4).cells:
        if cell.cell_type == "code":
            exec(cell.source, namespace)
    plt.close("all")
    assert "أجبت عن كل الأسئلة" in capsys.readouterr().out


def digest(results):
    shown = [[observed(result), list(result.options.get("predicted", ()))] for result in results]
    return hashlib.sha256(json.dumps(shown).encode()).hexdigest()[:12]


@pytest.mark.parametrize("place", DRAWN["homework"])
def test_a_hundred_students_keep_their_data(unpacked, place):
    name, exercise = place.split("/")
    form = load_scheme(ClassFolder.open(unpacked / "class"), name).form
    seeds = (f"{form.code[:6]}/{place}/{number}" for number in range(1, 101))
    assert digest(own_result(form.draws[exercise], seed) for seed in seeds) == DRAWN["homework"][place]


@pytest.mark.parametrize("method", DRAWN["practice"])
def test_every_kind_of_exercise_keeps_its_data(method):
    assert practice(method, seed=5).data.tolist() == DRAWN["practice"][method]
    for recipe, count, expected in DRAWN["recipes"]:
        if recipe["method"] == method:
            assert digest(draw(seed=f"frozen {seed}", **recipe) for seed in range(count)) == expected, recipe


def test_a_students_copy_keeps_their_work_and_gets_the_rest(unpacked, tmp_path):
    folder = shutil.copytree(unpacked / "student-copy", tmp_path / "copy")
    worked = [folder / "assignments/hw3-trend/hw3-trend.ipynb", folder / "ar/contents.ipynb"]
    before = [path.read_bytes() for path in worked]
    assert refresh(folder).lang == "ar"
    assert [path.read_bytes() for path in worked] == before
    assert (folder / "ar/3c-trend.ipynb").read_bytes() == (MATERIAL / "ar/3c-trend.ipynb").read_bytes()


def test_a_saved_study_runs_again(unpacked):
    namespace = {}
    for cell in nbformat.read(unpacked / "study/study.ipynb", 4).cells:
        if cell.cell_type == "code":
            exec(cell.source, namespace)
    # UK gas in 1986 ran from 347 to 1,164.
    assert len(namespace["study"].intervals) == 4
    assert all(300 < figure < 1400 for figure in namespace["study"].values["forecast"])


def same(found, expected):
    """Equal, but for rounding and for entries that were added since."""
    if isinstance(expected, dict):
        return all(key in found and same(found[key], value) for key, value in expected.items())
    if isinstance(expected, list):
        return len(found) == len(expected) and all(map(same, found, expected))
    return found == (pytest.approx(expected) if isinstance(expected, float) else expected)


def test_the_program_gives_what_it_gave(tmp_path):
    found = runpy.run_path(str(FROZEN / "program.py"))["run"](tmp_path)
    assert [key for key, expected in EXPECTED["program"].items() if not same(found[key], expected)] == []


@pytest.mark.parametrize("package", EXPECTED["exported"])
def test_every_exported_name_is_still_there(package):
    assert [name for name in EXPECTED["exported"][package] if not hasattr(import_module(package), name)] == []
