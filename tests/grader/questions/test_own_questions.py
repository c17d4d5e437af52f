"""An instructor's own numeric answers and quiz questions, in every delivery."""

import json
import re
import shutil
from xml.etree import ElementTree

import pytest

from tanabbu.errors import InputError
from tanabbu_course.cli import main
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.checking import load_definition
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.releasing import release
from tanabbu_grader.notebooks.cells import SHEET
from tanabbu_grader.papers import keys, questions
from tanabbu_grader.papers.exams import Shelf
from tanabbu_grader.variants.dealing import keeps_its_data
from tanabbu_grader.variants.variant import sample

DEFINITION = """\
format: 1
title: Week 1
total: 6
exercises:
- parts:
  - {text: How many tonnes?, points: 2, number: -7318.46, tolerance: 0.05, why: Add the stock.}
  - {text: What share?, points: 3, number: 0.8642, tolerance: 2%}
  - {quiz: own-1, points: 1}
"""
QUIZ = """\
format: 1
questions:
- id: own-1
  text: Which shop costs \\$5?
  options: [{text: North}, {text: South, right: true}]
"""
KEYS = re.compile(r"7318|8642|0\.0172|Add the stock")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = ClassFolder.create(tmp_path_factory.mktemp("own"), "both", "secret")
    for path, text in ((folder.definition("week"), DEFINITION), (folder.quiz / "mine.yaml", QUIZ)):
        path.parent.mkdir()
        path.write_text(text, "utf-8")
    release(folder, "week", MATERIAL / "quiz")
    return folder


@pytest.mark.parametrize(
    ("name", "typed", "lost", "flagged"),
    [
        ("value_1a", "-7318,46", {}, False),
        ("value_1a", "-٧٣١٨٫٥١", {}, False),
        ("value_1a", "-7318.41 طن", {}, False),
        ("value_1a", "-7000 - 318.46", {}, False),
        ("value_1a", "-7318.52", {"1a": 2}, False),
        ("value_1a", "7318.46", {"1a": 2}, False),
        ("value_1a", "...", {"1a": 2}, False),
        ("value_1a", "[-7318.46, 3]", {"1a": 2}, True),
        ("value_1a", "float('nan')", {"1a": 2}, True),
        ("value_1a", "لا أعرف", {"1a": 2}, True),
        ("value_1b", "0.88", {}, False),
        ("value_1b", "86%", {}, False),
        ("value_1b", "86", {"1b": 3}, False),
        ("value_1b", "0.882", {"1b": 3}, False),
        ("choice_1c", "1", {"1c": 1}, False),
    ],
)
def test_a_notebook_is_marked_by_the_key_and_tolerance(work, folder, name, typed, lost, flagged):
    student = work("week", folder=folder).type(**{name: typed})
    assert student.lost() == lost
    assert bool(student.attention) == flagged
    if "1b" in lost:
        assert f"Your answer: \u2066{typed}" in student.feedback("1b")
    if "1a" in lost:
        assert all(said in student.feedback("1a") for said in ("7318.51", "7318.41", "Add the stock."))


def test_what_students_get_holds_no_key(folder):
    page = re.sub(r"base64,[^\"]+", "", folder.page("week").read_text("utf-8"))
    variants = list(map(sample, Shelf(MATERIAL, folder).load("week").exercises))
    for given in (
        folder.release("week").read_text("utf-8"),
        page,
        str(list(questions.paper(variants, "en"))),
    ):
        assert "How many tonnes?" in given
        assert "0.05" in given
        assert not KEYS.search(given)
    assert all(
        figure in str(list(keys.key(variants, "en"))) for figure in ("-7318.46", "0.846916", "0.881484")
    )


def test_plain_nbgraders_hidden_tests_give_the_same_points(work, folder, monkeypatch):
    student = work("week", folder=folder).type(value_1b="0.9").run()
    (place := folder.root / "autograded" / "2021001" / "week").mkdir(parents=True)
    monkeypatch.chdir(place)
    assert [student.namespace[SHEET].points(part) for part in ("1a", "1b", "1c")] == [2, 0, 1]


def test_the_solution_as_a_table_earns_full_marks(folder, tmp_path, command):
    root, table = shutil.copytree(folder.root, tmp_path / "class"), tmp_path / "answers.csv"
    command("solution", "week", "--class", root, "--student", "2021002", "--out", table)
    assert "-7318.46" in table.read_text("utf-8")
    (mark,) = json.loads(command("grade", "week", table, "--class", root, "--json").out)
    assert (mark["status"], mark["score"]) == ("graded", 6)


def test_moodle_and_paper_take_both(folder, tmp_path):
    shelf = ["--class", str(folder.root), "--lang", "en"]
    main(["moodle-quiz", "week", "--out", str(tmp_path / "q.xml"), *shelf])
    text = ElementTree.parse(tmp_path / "q.xml").findtext("question[@type='cloze']/questiontext/text")
    assert re.findall(r"\{\d+:NUM.*?\}", text) == [
        "{2:NUMERICAL:=-7318.46:0.05}",
        "{3:NUMERICAL:=0.8642:0.017284}",
    ]
    assert "Which shop costs" in text
    exam = tmp_path / "exam.yaml"
    exam.write_text(
        "{format: 1, title: T, total: 7, exercises: [{questions: own-1}, {from: week, exercise: 1}]}", "utf-8"
    )
    main(["paper", str(exam), "--out", str(tmp_path / "papers"), *shelf])
    assert len(list((tmp_path / "papers").glob("*.pdf"))) == 2


def load(tmp_path, old, new):
    path = tmp_path / "week.yaml"
    path.write_text(DEFINITION.replace("own-1", "projection-scope").replace(old, new), "utf-8")
    return load_definition(path, MATERIAL / "quiz").exercises[0]


@pytest.mark.parametrize(
    ("typed", "number"), [("0", 0), ("010", 10), ("1.250", 1.25), ("'2,5'", 2.5), ("1e3", 1000)]
)
def test_a_key_is_read_as_it_was_meant(tmp_path, typed, number):
    assert load(tmp_path, "-7318.46", typed).parts[0].number == number


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (", tolerance: 0.05", "", "`tolerance` is missing"),
        ("0.05", "-1", "0 or more"),
        ("-7318.46", "'1,250'", "must be a number"),
        ("-7318.46", ".nan", "must be a number"),
        ("0.8642", "86%", "both percentages"),
        ("- parts:", "- method: ses\n  data: {length: 5}\n  parts:", "same for every student"),
    ],
)
def test_a_doubtful_key_is_refused(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load(tmp_path, old, new)


def test_variants_keep_the_data_that_the_key_was_worked_on(tmp_path):
    path = tmp_path / "week.yaml"
    on_data = "- method: least-squares\n  data: {y: [1, 2, 4]}\n  parts:"
    path.write_text(
        DEFINITION.partition("  - {quiz")[0].replace("6\n", "5\n", 1).replace("- parts:", on_data), "utf-8"
    )
    assert keeps_its_data(load_definition(path, MATERIAL / "quiz").exercises[0])
