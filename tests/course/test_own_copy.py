import json

import pytest

from tanabbu.errors import InputError
from tanabbu_course import paths
from tanabbu_course.lab.own_copy import refresh


@pytest.fixture
def ship(tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "MATERIAL", tmp_path / "clone" / "course")
    monkeypatch.setattr(paths, "RELEASE", tmp_path / "clone" / "release")

    def put(name, text):
        path = tmp_path / "clone" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")

    for name in ("course/ar/a.ipynb", "course/en/a.ipynb", "release/hw/hw.ipynb", "course/quiz/key.yaml"):
        put(name, "first")
    return put


@pytest.fixture
def mine(tmp_path, ship):
    refresh(tmp_path / "نسختي")
    return tmp_path / "نسختي"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != "copy.json")
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in files}


def test_an_upgrade_adds_and_never_overwrites_work(mine, ship):
    (mine / "ar" / "a.ipynb").write_text("my notes", "utf-8")
    for name in ("course/ar/a.ipynb", "course/en/a.ipynb", "course/en/b.ipynb", "release/hw/hw.ipynb"):
        ship(name, "second")
    copy = refresh(mine)
    assert contents(mine) == {
        "ar/a.ipynb": "my notes",
        "ar/a-edition-2.ipynb": "second",
        "en/a.ipynb": "second",
        "en/b.ipynb": "second",
        "practice/practice-hw.ipynb": "first",
        "practice/practice-hw-edition-2.ipynb": "second",
    }
    assert mine / "ar" / "a.ipynb" not in copy.pristine and mine / "en" / "a.ipynb" in copy.pristine
    assert refresh(mine).beside == []


def test_a_lesson_that_was_only_opened_and_run_is_renewed(mine, ship):
    def notebook(source, **more):
        return json.dumps({"cells": [{"cell_type": "code", "source": source, **more}]})

    ship("course/en/a.ipynb", notebook("x = 1"))
    refresh(mine)
    (mine / "en" / "a.ipynb").write_text(notebook(["x = ", "1"], execution_count=4), "utf-8")
    assert mine / "en" / "a.ipynb" not in refresh(mine).pristine
    ship("course/en/a.ipynb", notebook("x = 2"))
    assert refresh(mine).beside == [] and contents(mine)["en/a.ipynb"] == notebook("x = 2")


def test_work_in_a_new_edition_is_kept_too(mine, ship):
    (mine / "ar" / "a.ipynb").write_text("my notes", "utf-8")
    (mine / "ar" / "a-edition-2.ipynb").write_text("more notes", "utf-8")
    ship("course/ar/a.ipynb", "third")
    assert refresh(mine).beside == [mine / "ar" / "a-edition-3.ipynb"]
    assert contents(mine)["ar/a-edition-2.ipynb"] == "more notes"


@pytest.mark.parametrize("record", ["", "[]", '{"format": "x"}'])
def test_a_damaged_record_loses_nothing(mine, record):
    (mine / "en" / "a.ipynb").write_text("my notes", "utf-8")
    (mine / ".tanabbu" / "copy.json").write_text(record, "utf-8")
    refresh(mine)
    assert contents(mine)["en/a.ipynb"] == "my notes"


def test_a_deleted_file_comes_back_and_the_language_is_remembered(mine):
    assert refresh(mine).lang == "ar"
    (mine / "en" / "a.ipynb").unlink()
    refresh(mine, "en")
    assert contents(mine)["en/a.ipynb"] == "first" and refresh(mine).lang == "en"


def test_a_newer_copy_and_the_course_itself_are_refused(mine, command):
    (mine / ".tanabbu" / "copy.json").write_text(json.dumps({"format": 2}), "utf-8")
    outcome = command("lab", mine)
    assert outcome.status == 2 and "newer Tanabbu" in outcome.err
    with pytest.raises(InputError, match="holds the course itself"):
        refresh(paths.MATERIAL.parent)
