"""A practice exercise in IPython, with figures typed as they are written on paper."""

import re
from types import SimpleNamespace

import numpy as np
import pytest
from IPython.core.inputtransformer2 import TransformerManager

from tanabbu_course import practice
from tanabbu_grader.notebooks.answer_lines import readable_checks

ARABIC = str.maketrans("0123456789.,", "٠١٢٣٤٥٦٧٨٩٫،")


@pytest.fixture
def shell(monkeypatch):
    """IPython's own reading of cells, without a shell that would outlive the test."""
    reader = TransformerManager()
    ipython = SimpleNamespace(input_transformers_cleanup=reader.cleanup_transforms)
    monkeypatch.setattr("IPython.get_ipython", lambda: ipython)
    return reader


@pytest.mark.parametrize(
    "spell",
    [str, lambda text: text.replace(".", ","), lambda text: text.translate(ARABIC)],
    ids=["points", "commas", "arabic"],
)
def test_figures_are_understood_however_they_are_spelt(shell, spell):
    exercise = practice("least-squares", seed=4, origin="zero")
    slope, intercept = np.polyfit(np.arange(7), exercise.data, 1)
    trend = ", ".join(f"{intercept + slope * t:.2f}" for t in range(7))
    given = spell(f"slope={slope:.2f}, intercept={intercept:.2f}, forecast=None, trend=[{trend}]")
    said = eval(shell.transform_cell(f"exercise.check({given})\n#exercise.solution()"))
    assert "9 of your 9 figures" in repr(said)


@pytest.mark.parametrize(
    "source",
    [
        "exercise.check(slope=round(b, ndigits=2), trend=[1/3,2/3])",
        "exercise.check(indices=[[1,2],[3,4]], slope=table[1,2])",
        "exercise.check(slope=1); print(1,5)",
        'tanabbu_sheet.check("1a")',
        "print(1,5)",
    ],
)
def test_python_is_left_as_it_is(source):
    assert readable_checks(source) == source


def test_the_statement_says_how_to_get_the_same_exercise_again():
    exercise = practice("least-squares", origin="centre")
    (call,) = re.findall(r"practice\(.*\)", " ".join(repr(exercise).split()))
    assert repr(eval(call)) == repr(exercise)
