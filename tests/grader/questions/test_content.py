"""The assignments that ship with the course."""

import re

import matplotlib.pyplot as plt
import pytest

from tanabbu_course import example, public_series
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.releasing import definition_names
from tanabbu_grader.questions.definition import parse, read_fields
from tanabbu_grader.questions.model import Choice, Figures, Function, Plot
from tanabbu_grader.questions.quiz_bank import load_bank
from tanabbu_grader.variants.variant import sample

HOMEWORK = [
    "hw1-concepts",
    "hw2-qualitative",
    "hw3-trend",
    "hw4-seasonality",
    "hw5-smoothing",
    "hw6-box-jenkins",
]
EXAM_POINTS = {
    "exam-2020": [6, 11, 3],
    "exam-2021": [7, 13],
    "exam-2022": [11.75, 8.25],
    "exam-2023": [6, 14],
    "exam-2024": [6, 14],
}
NAMES = [*EXAM_POINTS, *HOMEWORK, *(f"quiz-{sheet}" for sheet in range(1, 7))]
SYLLABUS = """
accuracy annual-mean annual-std box-jenkins brown buys-ballot correlogram delphi
double-moving-average holt holt-winters kruskal-wallis least-squares moving-average
moving-average-forecast ratio-to-moving-average ratio-to-trend sarima scenarios seasonal-averages
semi-average ses std-regression survey transform
"""


def fields_of(name):
    return read_fields(MATERIAL / "assignments" / f"{name}.yaml", MATERIAL / "quiz")


def defined(name):
    return parse(name, fields_of(name))


def test_these_are_all_the_assignments():
    assert definition_names(MATERIAL / "assignments") == NAMES


@pytest.mark.parametrize("name", NAMES)
def test_the_released_notebook_is_out_of_20_and_earns_nothing_untouched(work, name):
    blank = work(name, solved=False)
    assert sum(cell.metadata.nbgrader.get("points", 0) for cell in blank.notebook.cells) == 20
    for student in ("2021001", "moodle-student-01"):
        assert {earned.points for earned in blank.mark(student).values()} == {0}
        assert not blank.attention


@pytest.mark.parametrize("name", NAMES)
def test_the_solution_earns_every_automatic_point(work, name):
    for student in ("2021001", "2021002", "191936012345", "s4", "طالب-05"):
        solved = work(name, student)
        assert solved.lost() == {}
        assert not solved.attention


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("name", [*HOMEWORK, "exam-2020", "exam-2021", "exam-2022", "exam-2023"])
def test_the_model_charts_draw(work, name):
    plt.close("all")
    work(name).run(charts=True)
    assert plt.gca().lines or plt.gca().patches
    assert plt.gca().get_title()
    plt.close("all")


@pytest.mark.parametrize("name", EXAM_POINTS)
def test_an_exam_has_its_real_data_and_points(name):
    exam = defined(name)
    assert [exercise.points for exercise in exam.exercises] == EXAM_POINTS[name]
    for exercise in exam.exercises[:2]:
        case = example(f"{name}-{exercise.id}".replace("2020-2", "2020-2-long"))
        result = sample(exercise).result()
        assert result.y.to_dict() == case.series.to_dict()
        for step, exact in case.exact.items():
            assert result.values[step] == pytest.approx(exact)


@pytest.mark.parametrize(
    ("name", "slips"), [("exam-2022", set()), ("exam-2023", set()), ("exam-2024", {"1b", "2d", "2e"})]
)
def test_a_printed_solution_loses_points_only_for_its_errata(work, name, slips):
    script = work(name)
    for exercise, part in script.scheme.assignment.parts():
        printed = example(f"{name}-{exercise.id}").printed
        for ask in part.asks if isinstance(part, Figures) else ():
            if figures := printed.get(ask.step):
                listed = (
                    [f for f in figures if f is not None] if isinstance(figures, list | tuple) else [figures]
                )
                script.type(**{f"{ask.step}_{part.id}": listed if len(listed) > 1 else listed[0]})
    assert set(script.lost()) == slips


def test_the_homework_exercises_every_method_and_each_has_every_kind_of_question():
    methods = set()
    for homework in map(defined, HOMEWORK):
        parts = [part for _, part in homework.parts()]
        assert homework.drawn
        assert {Figures, Choice, Plot} <= set(map(type, parts))
        methods |= {part.working.method for part in parts if isinstance(part, Figures | Function)}
        methods |= {part.decision.working.method for part in parts if getattr(part, "decision", None)}
    assert methods >= set(SYLLABUS.split())


def test_the_nile_is_the_public_series():
    assert (
        sample(defined("hw6-box-jenkins").exercises[1]).result().y.tolist() == public_series("nile").tolist()
    )


@pytest.mark.parametrize("sheet", range(1, 7))
def test_a_quiz_is_its_sheet_of_the_bank(work, sheet):
    questions = load_bank(MATERIAL / "quiz").sheet(sheet)
    script = work(f"quiz-{sheet}", solved=False)
    script.type(
        **{f"choice_1{letter}": one.answer + 1 for letter, one in zip("abcdef", questions, strict=True)}
    )
    assert script.lost() == {}


def texts(fields):
    if isinstance(fields, dict) and ("ar" in fields or "en" in fields):
        yield fields
    if isinstance(fields, dict | list):
        for member in fields.values() if isinstance(fields, dict) else fields:
            yield from texts(member)


@pytest.mark.parametrize("name", [*EXAM_POINTS, *HOMEWORK])
def test_both_languages_say_the_same_and_no_year_is_fixed_in_a_statement(name):
    for text in texts(fields_of(name)["exercises"]):
        if "en" not in text:
            assert re.fullmatch(r"\$[^$]+\$", text["ar"])
            continue
        assert re.search("[ء-ي]", text["ar"])
        assert not re.search("[ء-ي]", text["en"])
        assert sorted(re.findall("<<.*?>>", text["ar"])) == sorted(re.findall("<<.*?>>", text["en"]))
        assert not re.search(r"\b20\d\d\b", text["ar"] + text["en"])
