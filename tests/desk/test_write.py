"""The writing forms, sent as a browser sends them."""

from html import escape
from xml.etree import ElementTree

import pytest
import yaml

from tanabbu.lookup import find_method
from tanabbu.methods import method_names
from tanabbu_course.authoring import definitions, exercise_data, methods
from tanabbu_course.authoring.drafts import AssignmentDraft, ExerciseDraft, QuestionDraft
from tanabbu_course.authoring.saving import assignment_file
from tanabbu_course.paths import MATERIAL
from tanabbu_course.texts import TEXTS
from tanabbu_grader.classroom.checking import load_definition
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.moodle_quiz.quiz import Quiz
from tanabbu_grader.questions.quiz_bank import class_bank
from tanabbu_grader.questions.workings import observed

TITLE = '</textarea><b>"Week": no # 1'
E, Q = "exercises.0.", "exercises.0.questions."
FORM = {
    "title.en": TITLE,
    E + "method": "ses",
    E + "shown_method": "ses",
    E + "options.alpha": "٠٫٥",
    E + "states_options": "on",
    E + "source": "pasted",
    E + "pasted": "2021Q3\t1 200,5\r\n2021Q4\t1 300\r\n2022Q1\t1 250",
    Q + "0.kind": "figures",
    Q + "0.text.en": "Smooth.",
    Q + "0.steps.level.asked": "on",
    Q + "0.steps.level.points": "0,5",
    Q + "1.kind": "choice",
    Q + "1.text.en": "Which?",
    Q + "1.options.0.text.en": "no",
    Q + "1.options.1.text.en": "",
    Q + "1.options.2.text.en": "1.50",
    Q + "1.right": "2",
    Q + "1.points": "1",
    Q + "2.kind": "written",
    Q + "2.text.en": "Why?",
    Q + "2.rubric.0.text.en": "Names the weight",
    Q + "2.rubric.0.points": "1،25",
    Q + "2.answer.en": "The weight.",
    Q + "3.kind": "numeric",
    Q + "3.text.en": "How many?",
    Q + "3.number": "0",
    Q + "3.tolerance": "0,00001",
    Q + "3.points": "2",
}


@pytest.fixture
def folder(tmp_path):
    return ClassFolder.create(tmp_path, "en")


@pytest.fixture
def send(desk, folder):
    opened = desk(folder.root)

    def post(action, changes=None, path="/write/assignment", form=FORM):
        return opened.post(path, data=form | (changes or {}) | {"action": action})

    post.get = opened.get
    return post


def saved(folder, name="hw7"):
    return load_definition(folder.definition(name), MATERIAL / "quiz")


def test_it_is_saved_as_an_ordinary_definition(send, folder):
    assert send("save").url.endswith("/write/assignment/hw7?done=saved")
    assignment = saved(folder)
    (exercise,) = assignment.exercises
    assert (assignment.title["en"], assignment.points) == (TITLE, 4.75)
    assert (exercise.data.y, exercise.data.start) == ((1200.5, 1300, 1250), "2021Q3")
    assert "0.5" in exercise.text["en"]
    assert [(each.text["en"], each.right) for each in exercise.parts[1].options] == [
        ("no", False),
        ("1.50", True),
    ]
    assert (exercise.parts[3].number, exercise.parts[3].tolerance) == (0, 0.00001)
    assert "<b>" not in send.get("/write").text
    assert "not yet released" in send.get("/write").text


@pytest.mark.parametrize(
    ("changes", "cause", "after"),
    [
        ({E + "options.alpha": ""}, "Fill in", "Exercise 1"),
        ({E + "options.alpha": "7"}, "alpha", "Exercise 1"),
        ({E + "pasted": "tanabbu.toml"}, "number", "Exercise 1"),
        ({E + "source": "drawn", E + "length": "8", E + "options.period": "2,5"}, "period", "Exercise 1"),
        ({Q + "0.steps.level.rows": "9"}, "only in rows", "Question 1"),
        ({Q + "0.steps.forecast.points": "1"}, "is not ticked", "Question 1"),
        ({Q + "1.right": "1"}, "mark the right one", "Question 2"),
        ({Q + "2.text.en": "Costs in $"}, "is not closed", "Question 3"),
        ({Q + "3.number": "1,250"}, "1.2500 or 1250", "Question 4"),
        ({E + "source": "drawn", E + "length": "6"}, "same for every student", "Question 4"),
    ],
)
def test_a_refusal_stands_at_its_place_and_loses_nothing(send, folder, changes, cause, after):
    page = send("release", changes)
    before, _, rest = page.text.partition('role="alert"')
    assert page.status_code == 400
    assert cause in rest.partition("</p>")[0]
    assert after in before.rpartition('class="row heading"')[2]
    for name, typed in (FORM | changes).items():
        assert f'name="{name}"' in page.text
        assert (
            typed == "on" or escape(typed, quote=False).replace('"', "&#34;").replace("\r", "") in page.text
        )
    assert not folder.definition("hw7").exists()


def test_neither_a_hand_edit_nor_another_tabs_is_written_over(send, folder):
    send("save")
    file, path = assignment_file(folder, "hw7"), "/write/assignment/hw7"
    first = {"opened_at": file.digest}
    assert send("save", first | {"title.en": "Changed"}, path).ok
    assert "another tab" in send("save", first, path).text
    assert saved(folder).title["en"] == "Changed"
    file.path.write_bytes(edited := file.path.read_bytes() + b"# mine\n")
    assert "Not saved: hw7.yaml was edited by hand" in send("release", {"opened_at": file.digest}, path).text
    assert send("save-copy", first, path).url.endswith("hw8?done=saved")
    assert file.path.read_bytes() == edited


def test_questions_are_moved_and_removed(send):
    raised = send("raise 1 4").text
    assert raised.index("How many?") < raised.index("Why?")
    assert "Which?" not in send("remove 1 2").text
    assert "Exercise 2" in send("add-exercise").text


def test_a_quiz_question_of_the_class_is_used_as_the_banks_are(send, folder):
    question = {name.removeprefix(Q + "1."): typed for name, typed in FORM.items() if Q + "1." in name}
    assert "mark the right one" in send("save", {"right": ""}, "/write/question", question).text
    assert "/write/question/own-1" in send("save", None, "/write/question", question).text
    assert 'value="1.50"' in send.get("/write/question/own-1").text
    page = send("save", {Q + "4.kind": "quiz", Q + "4.quiz": "own-1", Q + "4.points": "1"}).text
    assert '<option value="own-1" selected>Which?' in page
    assert (
        yaml.safe_load(folder.definition("hw7").read_bytes())["exercises"][0]["parts"][4]["quiz"] == "own-1"
    )
    (quiz := Quiz("en")).add_bank(class_bank(MATERIAL / "quiz", folder.quiz))
    category, first = ElementTree.fromstring(quiz.xml())[:2]
    assert category.findtext("category/text").endswith("The class's own questions")
    assert [answer.get("fraction") for answer in first.iter("answer")] == ["0", "100"]


@pytest.mark.parametrize("method", method_names())
def test_each_method_opens_on_an_exercise_that_can_be_saved(folder, method):
    exercise, drill = ExerciseDraft(method=method, states_options=True), find_method(method).drill
    methods.follow_method(exercise)
    if drill.given:
        exercise.pasted = "\n".join(map(str, observed(exercise_data.example(exercise))))
        exercise.source = "pasted"
    steps = {step: {"asked": True, "points": "1"} for step in drill.asked}
    exercise.questions = [QuestionDraft(kind="figures", text={"en": "Find."}, steps=steps)]
    fields = definitions.definition(AssignmentDraft(title={"en": "T"}, exercises=[exercise]), folder)
    (part,) = definitions.tried_out("hw7", fields, folder)["exercises"][0]["parts"]
    assert (tuple(part["ask"]), tuple(part.get("given", ()))) == (drill.asked, drill.given)
    for control in methods.controls(method):
        assert f"write.field.{control.name}" in TEXTS
        assert all(control.value_label(value) != value for value in control.values)
