"""What a homework's page holds, and what it must not."""

import json
import re

import pytest
from bs4 import BeautifulSoup

from tanabbu.errors import InputError
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.releasing import create_class, definition_names, release
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.pages.writing import homework_page
from tanabbu_grader.questions.model import Choice, Figures, Function, Manual
from tanabbu_grader.questions.workings import observed
from tanabbu_grader.scoring.right_answers import right_answers, solution_owner
from tanabbu_grader.scoring.scheme import Scheme

NAMES = definition_names(MATERIAL / "assignments")


def letters(text):
    return re.sub(r"[\W_]", "", re.sub(r"\$.*?\$|<<.*?>>", "|", text).partition("|")[0])


@pytest.mark.parametrize("name", NAMES)
def test_a_page_is_small_has_every_field_in_order_and_holds_nothing_private(whole_class, name):
    source, scheme = whole_class.page(name).read_text("utf-8"), load_scheme(whole_class, name)
    assert len(source.encode()) < 1_000_000
    page = BeautifulSoup(source, "html.parser")
    assert page.select_one("[name=student_number]") and page.select_one("button#hand-in")
    assert not [tag for tag in page.select("[src], [href]") if tag.get("href") != "data:,"]
    settings = page.select_one("#settings").text
    for tag in page.select("style, script"):
        tag.decompose()
    held = letters((page.text + settings).replace("$", "").replace("|", ""))
    assert whole_class.secret not in source
    for _, part in scheme.assignment.parts():
        private = []
        if isinstance(part, Manual):
            private = [*part.answer.values(), *(text for _, line in part.rubric for text in line.values())]
        elif isinstance(part, Choice):
            private = [text for option in part.options for text in (option.why or {}).values()]
        elif isinstance(part, Function):
            private = [part.solution]
            hidden = (json.dumps(observed(result)) for result in scheme.hidden[part.id])
            assert not any(series in settings for series in hidden)
        else:
            for field_name, field in scheme.fields(part.id).items():
                assert [int(box["data-row"]) for box in page.select(f"[name={field_name}]")] == list(
                    field.rows
                )
        assert not [text for text in private if len(letters(text)) > 25 and letters(text) in held]


def test_a_page_is_the_same_whatever_the_key(whole_class):
    """Another right option, rubric, secret and solution give the same bytes."""
    stored = json.loads(whole_class.scheme("hw5-smoothing").read_bytes())
    page = homework_page(Scheme(stored, whole_class.derive))
    _, chart, choice, function = stored["definition"]["exercises"][0]["parts"]
    choice["choices"][0]["right"], choice["choices"][2]["right"] = True, False
    chart["rubric"][0]["en"] = chart["answer"]["en"] = "Other words."
    function["solution"] += "# another"
    assert homework_page(Scheme(stored, lambda purpose: "another secret")) == page


@pytest.mark.parametrize("name", [name for name in NAMES if name.startswith("exam")])
def test_no_right_figure_is_in_the_page_of_an_exam(whole_class, name):
    source, scheme = whole_class.page(name).read_text("utf-8"), load_scheme(whole_class, name)
    body = source[source.index("<body>") : source.index("<script>")]
    figures = [
        figure
        for _, part in scheme.assignment.parts()
        if isinstance(part, Figures)
        for figure in re.findall(
            r"\d+\.\d{2,}", str(right_answers(scheme, part, solution_owner(scheme, None), "en"))
        )
    ]
    stated = str(json.loads(whole_class.scheme(name).read_bytes())["definition"])
    assert figures and not [figure for figure in figures if figure in body and figure not in stated]


def test_an_instructors_words_stay_text_and_their_edits_are_kept(new_class):
    exam = new_class()
    definition, page = exam.folder.definition("exam-2022"), exam.folder.page("exam-2022")
    page.write_text(page.read_text("utf-8").replace("<h1>", "<h1>My own "), "utf-8")
    words = "Use </script><img src=x> `a<b`"
    definition.write_text(definition.read_text("utf-8").replace("Use your", words), "utf-8")
    for _ in range(2):
        release(exam.folder, "exam-2022", MATERIAL / "quiz")
    (kept,) = page.parent.glob("*edited*")
    assert "My own" in kept.read_text("utf-8")
    written = BeautifulSoup(page.read_text("utf-8"), "html.parser")
    assert words.replace("`", "") in written.text and not written.select("img")


def test_a_class_without_programming_is_still_out_of_20(tmp_path, work):
    names = ["hw1-concepts", "hw6-box-jenkins"]
    folder = create_class(tmp_path, MATERIAL / "assignments", "en", names, programming=False)
    for name in names:
        script = work(name, folder=folder)
        assert script.scheme.assignment.points == 20 and script.lost() == {}
        for given in (folder.page(name), folder.release(name)):
            assert not re.search(r"Complete the function|Let the computer", given.read_text("utf-8"))


def test_data_are_not_drawn_afresh_once_work_is_in(new_class):
    homework = new_class("hw3-trend")
    homework.hand_in("1001")
    with pytest.raises(InputError, match="Work has been handed in"):
        release(homework.folder, "hw3-trend", MATERIAL / "quiz", new_data=True)
