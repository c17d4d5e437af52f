"""Practice copies, mended releases, and the notes that reach a student's page."""

import re

import nbformat

from tanabbu_course.paths import MATERIAL, RELEASE
from tanabbu_grader.classroom.folder import PUBLIC_SECRET, ClassFolder
from tanabbu_grader.classroom.releasing import release
from tanabbu_grader.notebooks.solution import solved_notebook
from tanabbu_grader.scoring.identity import PRACTICE_CODE


def notes_on(page):
    return [re.sub("<.*?>", "", note) for note in re.findall(r'<p class="note">(.*?)</p>', page)]


def test_a_practice_copy_says_so_and_a_real_one_does_not(work, shown):
    assert ClassFolder(RELEASE, PUBLIC_SECRET, "ar").derive("class code").startswith(PRACTICE_CODE)
    intro, setup, *_ = nbformat.read(RELEASE / "hw3-trend/hw3-trend.ipynb", 4).cells
    assert "# Practice copy, not for handing in" in intro.source and "نسخة للتدرّب" in intro.source
    exec(setup.source, {})
    assert "This is a practice copy" in shown.pop()
    shown.clear()
    real = work("hw3-trend").run()
    assert "ractice copy" not in real.cell("intro").source + "".join(shown)


def test_a_practice_copy_solved_rightly_is_marked_on_its_own_data_and_flagged(work):
    script = work("hw4-seasonality")
    code = script.scheme.form.code
    practice = f"{PRACTICE_CODE}{code[6:]}"
    object.__setattr__(script.scheme.form, "code", practice)
    script.notebook = solved_notebook(script.scheme, script.folder.release(script.name), script.student)
    object.__setattr__(script.scheme.form, "code", code)
    assert script.type(sheet_code=repr(practice)).lost() == {}
    assert script.attention == [
        "The practice copy was handed in, not this class's release. "
        "It was marked on the data that it showed for 2021001."
    ]
    # One of another edition showed data that the class does not have.
    assert set(script.type(sheet_code=repr(f"{PRACTICE_CODE}-000000")).lost().values()) == {None}
    assert "Mark it by hand" in script.attention[0]


def test_a_typo_mended_after_the_release_is_laid_at_no_students_door(new_class):
    exam = new_class()
    exam.hand_in("1")
    exam.hand_in("2", {"question-1a": "{} my own note", "answer-2b": "{}\nundefined_name + 1"})
    definition = exam.folder.definition(exam.assignment)
    before = definition.read_text("utf-8")
    definition.write_text(before.replace("Use your equation", "Use the equation"), "utf-8")
    assert "Use your equation" in before
    release(exam.folder, exam.assignment, MATERIAL / "quiz")
    results = exam.grade()
    assert results["1"].remarks == () and notes_on(exam.page("1")) == []
    assert "The locked cell question-1a had been changed" in results["2"].remarks[0].text("en")
    (told,) = notes_on(exam.page("2"))
    assert "انتهت شيفرتك هنا بخطأ" in told and "undefined_name" in told and "answer-" not in told
