"""The solved exams: whole, and true line by line for a student with a calculator."""

import json
import math
import re

import pytest
import yaml

from tanabbu_course.building.exams import SolvedExam
from tanabbu_course.examples import example, example_ids
from tanabbu_course.paths import MATERIAL

EXAMS = [f"exam-{year}" for year in range(2020, 2025)]
FRACTION = re.compile(r"\\frac\{([^{}]+)\}\{([^{}]+)\}")
KEYS = {r"\times": "*", r"\div": "/", "^": "**", r"\sqrt": "sqrt", "{": "(", "}": ")"}


def text_of(exam, lang="en"):
    cells = json.loads((MATERIAL / lang / f"{exam}-solution.ipynb").read_text("utf-8"))["cells"]
    return "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")


def calculated(latex):
    """What a calculator gives for these keys, or None if they hold a symbol."""
    keys = FRACTION.sub(r"((\1)/(\2))", latex)
    for written, typed in KEYS.items():
        keys = keys.replace(written, typed)
    return eval(keys, {"sqrt": math.sqrt}) if re.fullmatch(r"(sqrt|[\d.+*/() -])+", keys) else None


@pytest.mark.parametrize("exam", EXAMS)
def test_a_calculator_agrees_with_every_line(exam):
    text = text_of(exam)
    lines = [line for formula in re.findall(r"\$+([^$]+)\$+", text) for line in formula.split(r"\qquad")]
    lines += [" = ".join(row) for row in re.findall(r"\$([^$]+)\$ \| ([\d.]+) \|$", text, re.MULTILINE)]
    checked = 0
    for line in lines:
        figures = [figure for figure in map(calculated, re.split(r"=|\\approx", line)) if figure is not None]
        for figure in figures[:-1]:
            checked += 1
            assert figure == pytest.approx(figures[-1], rel=1e-4, abs=0.011), line
    assert checked > 25


@pytest.mark.parametrize("lang", ["ar", "en"])
@pytest.mark.parametrize("exam", EXAMS)
def test_every_question_is_solved_and_the_points_make_twenty(exam, lang):
    definition = yaml.safe_load((MATERIAL / "assignments" / f"{exam}.yaml").read_text("utf-8"))
    points = re.findall(r"^### .*\d[a-z]\b.*\(\D*([\d.]+)\D*\)$", text_of(exam, lang), re.MULTILINE)
    assert len(points) == sum(len(exercise["parts"]) for exercise in definition["exercises"])
    assert sum(map(float, points)) == 20


@pytest.mark.parametrize("name", [name for name in example_ids() if name.startswith("exam-")])
def test_the_figures_are_those_computed_apart(name):
    shown = [float(figure) for figure in re.findall(r"\d+(?:\.\d+)?", text_of(name[: len("exam-2020")]))]
    exact = example(name).exact
    wanted = [exact[step] for step in ("slope", "intercept") if step in exact]
    wanted += [figure for step in ("stds", "trend", "indices") for figure in exact.get(step, ())]
    assert wanted
    assert [each for each in wanted if min(abs(abs(each) - figure) for figure in shown) > 0.0051] == []


def test_data_that_differ_from_the_assignment_stop_the_build():
    with pytest.raises(ValueError, match="exam-2022 differ"):
        SolvedExam("exam-2022", "en", str, example("exam-2022-1"), example("exam-2021-1"))
