"""The checkout's source/ and release/, and what any release must keep from students."""

import json
import re

import nbformat
import pytest

from tanabbu_course.paths import MATERIAL, RELEASE
from tanabbu_grader.classroom.releasing import definition_names, published_files
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.notebooks.harvests import probes
from tanabbu_grader.questions.model import Choice, Function, Manual

CHECKOUT = RELEASE.parent
NAMES = definition_names(MATERIAL / "assignments")


def test_source_and_release_are_what_the_definitions_give():
    built = published_files(MATERIAL / "assignments")
    paths = [*CHECKOUT.glob("source/*/*.ipynb"), *RELEASE.glob("*/*.ipynb"), CHECKOUT / "nbgrader_config.py"]
    committed = {path.relative_to(CHECKOUT).as_posix(): path.read_text("utf-8") for path in paths}
    assert sorted(committed) == sorted(built)
    assert [name for name in built if built[name] != committed[name]] == [], "run `tanabbu build`"


def letters(text):
    return re.sub(r"<[^<>]*>|[\W_]", "", text)


def private_texts(part):
    if isinstance(part, Manual):
        yield from (*part.answer.values(), *(text for _, line in part.rubric for text in line.values()))
    if isinstance(part, Choice):
        yield from (text for option in part.options for text in (option.why or {}).values())
    if isinstance(part, Function):
        yield part.solution


@pytest.mark.parametrize("name", NAMES)
def test_a_release_holds_no_solution_key_rubric_hidden_test_or_secret(whole_class, name):
    scheme = load_scheme(whole_class, name)
    for path in (whole_class.release(name), RELEASE / name / f"{name}.ipynb"):
        notebook = nbformat.read(path, 4)
        everything = "\n".join([path.read_text("utf-8"), *(cell.source for cell in notebook.cells)])
        for mark in (
            "SOLUTION",
            "HIDDEN",
            "MARK SCHEME",
            ".points(",
            "'right'",
            "'when'",
            "'below'",
            "'hidden'",
        ):
            assert mark not in everything
        assert whole_class.secret not in everything
        prose = letters("".join(cell.source for cell in notebook.cells))
        for _, part in scheme.assignment.parts():
            assert [text for text in private_texts(part) if letters(text) in prose] == []
        for call in (call for probe in probes(scheme).values() for call in probe.get("calls", ())):
            assert "".join(map(str, call[0])) not in prose
        for cell in notebook.cells:
            assert not cell.get("outputs")
            if cell.id.startswith("answer-") and cell.cell_type == "code":
                placeholder = r"# .*|\w+ = [][., ]+|def .*:|    return \.\.\.|import matplotlib.pyplot as plt"
                assert all(re.fullmatch(placeholder, line) for line in cell.source.splitlines())
    assert [path.name for path in whole_class.release(name).parent.iterdir()] == [f"{name}.ipynb"]


def test_the_source_holds_what_the_release_must_not(whole_class):
    source = "".join(cell.source for cell in nbformat.read(whole_class.source("hw2-qualitative"), 4).cells)
    parts = [part for _, part in load_scheme(whole_class, "hw2-qualitative").assignment.parts()]
    hidden = [text for part in parts if not isinstance(part, Choice) for text in private_texts(part)]
    assert hidden
    assert all(letters(text) in letters(source) for text in hidden)


def test_the_hidden_test_of_the_checkouts_source_gives_a_plain_float(monkeypatch, shown):
    monkeypatch.chdir(CHECKOUT / "source" / "hw3-trend")
    namespace, earned = {}, []
    for cell in json.loads((CHECKOUT / "source/hw3-trend/hw3-trend.ipynb").read_text("utf-8"))["cells"]:
        code = "".join(cell["source"])
        if cell["id"].startswith("test-"):
            earned.append(eval(code.splitlines()[2], namespace))
        elif cell["cell_type"] == "code" and "plt" not in code:
            exec(code, namespace)
    assert earned == [2.5, 2.5, 0.5, 3, 2, 2.5, 1.5, 3, 1]
    assert set(map(type, earned)) == {float}
