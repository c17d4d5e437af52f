import re

import nbformat
import pytest

from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES
from tanabbu_course.paths import MATERIAL
from tanabbu_grader import Sheet
from tanabbu_grader.questions.statements import lesson_to_reread


def checked(script, shown, part):
    script.run().namespace["tanabbu_sheet"].check(part)
    return shown[-1]


def test_right_and_wrong_answers_get_the_same_words(work, shown):
    right, wrong = (checked(work("exam-2022").type(slope_2b=slope), shown, "2b") for slope in ("4", "7"))
    assert "slope_2b was read as 4" in right
    assert "The form is right" in right
    assert right.replace("as 4", "as 7") == wrong
    choices = {
        checked(work("quiz-1").type(choice_1a=n), shown, "1a").replace(f"as {n}", "") for n in (1, 2, 3)
    }
    assert len(choices) == 1


def test_a_blank_gets_the_formula_the_hint_and_the_lesson_but_no_figure(work, shown):
    solved = work("hw3-trend").run().namespace["trend_3a"]
    told = checked(work("hw3-trend").type(trend_3a="..."), shown, "3a")
    for words in ("trend_3a has no answer yet", "The formula", "The order is even", '"Moving averages"'):
        assert words in told
    assert not any(str(int(figure)) in told for figure in solved)


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("[1,07, 0,99, ..., 1,05]", "read as [1.07, 0.99, ..., 1.05] "),
        ("[107, 99, 89, 105]", "125 is read as 1.25"),
        ("[1.07, 0.99]", "holds 2 of the 4"),
    ],
)
def test_the_form_of_a_list(work, shown, line, told):
    assert told in checked(work("exam-2023").type(indices_2d=line), shown, "2d")


def test_a_function_is_tried_on_the_statements_example(work, shown):
    script = work("hw1-concepts")
    assert "gives 14 on the example, as it should" in checked(script, shown, "3a")
    script.write("answer-3a", "def mean_of_last_three(y):\n    return y[-1]")
    assert "gives 17; it should give 14" in checked(script, shown, "3a")


def test_data_wait_for_a_number_and_are_shown_in_the_language_chosen(work, shown):
    work("hw3-trend", solved=False).run()
    assert "Type your student number" in shown[-1]
    data = work("hw3-trend").type(feedback_language="العربية").run().namespace["y_3"]
    assert "الطلبيات " + " ".join(map(str, data)) in shown[-1]


def test_the_last_check_lists_what_is_missing(work, shown):
    work("exam-2022").run().namespace["tanabbu_sheet"].finish()
    assert "Every automatically marked question has an answer" in shown[-1]
    work("exam-2022").type(slope_1b="", half_means_2a="[28]").run().namespace["tanabbu_sheet"].finish()
    assert "not well formed: 1b, 2a." in shown[-1]


def test_the_last_check_sees_a_number_that_is_missing_or_changed(work, shown):
    namespace = work("hw3-trend").run().namespace
    namespace["student_number"] = "2021010"
    namespace["tanabbu_sheet"].data("2")
    namespace["tanabbu_sheet"].finish()
    assert "showed their data: 1, 3." in shown[-1] and "✓" not in shown[-1]
    namespace["student_number"] = ...
    namespace["tanabbu_sheet"].finish()
    assert "Type your student number" in shown[-1] and "✓" not in shown[-1]


def test_the_folded_cell_is_short_when_a_click_unfolds_it(work):
    assert len(work("hw3-trend", solved=False).cell("setup").source.splitlines()) <= 5


def test_an_option_copied_out_is_asked_for_by_its_number(work, shown):
    told = checked(work("hw1-concepts").type(choice_1d="تخطيط"), shown, "1d")
    assert "from 1 to 3" in told and "تخطيط" in told
    assert '"What forecasting is"' in told


@pytest.mark.parametrize("lang", LANGUAGES)
def test_lessons_to_reread_are_named_by_their_titles(lang):
    lessons = sorted((MATERIAL / lang).glob("[1-5]*.ipynb"))
    assert lessons
    for lesson in lessons:
        text = "\n".join(cell.source for cell in nbformat.read(lesson, 4).cells)
        assert re.findall(r"(?m)^# (.*)", text)[0] in lesson_to_reread(lesson.stem, lang)


def test_a_newer_notebook_is_refused():
    with pytest.raises(InputError, match="newer version"):
        Sheet({}, {"format": 2})
