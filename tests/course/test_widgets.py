import matplotlib.pyplot as plt
import pytest
from bs4 import BeautifulSoup

import tanabbu
from tanabbu_course import explore, paths, quiz
from tanabbu_course.widgets import sliders
from tanabbu_grader.questions.quiz_bank import load_bank


class Screen:
    def __init__(self):
        self.sliders, self.pictures = [], []

    def display(self, shown, raw=False):
        if not raw:
            self.pictures.append(shown)

    update = display


@pytest.fixture
def screen(monkeypatch):
    screen, real = Screen(), sliders.ipywidgets.VBox
    monkeypatch.setattr(sliders, "DisplayHandle", lambda: screen)
    monkeypatch.setattr(sliders.ipywidgets, "VBox", lambda made: screen.sliders.extend(made) or real(made))
    return screen


@pytest.mark.parametrize(
    ("span", "positions", "start"),
    [
        ((0.1, 0.5, 0.1), [0.1, 0.2, 0.3, 0.4, 0.5], 0.3),
        ((2, 5), [2, 3, 4, 5], 3),
        ((0, 1, 0.5, 0.2), [0, 0.2, 0.5, 1], 0.2),
        (["a", "b", "c"], ["a", "b", "c"], "b"),
    ],
)
def test_a_slider_has_exact_positions(screen, span, positions, start):
    explore(lambda k: k, k=span)
    assert [value for _, value in screen.sliders[0].options] == positions
    assert screen.pictures == [start]


def test_moving_a_slider_redraws_and_bad_settings_are_explained(screen):
    before = plt.get_fignums()
    explore(tanabbu.least_squares, [1, 3, 5, 7], origin="zero", horizon=(-1, 3, 1, 1))
    screen.sliders[0].value = 3
    tops = [figure.axes[0].dataLim.y1 for figure in screen.pictures]
    assert tops == pytest.approx([9, 13]) and plt.get_fignums() == before
    screen.sliders[0].value = -1
    assert "horizon" in repr(screen.pictures[-1])


@pytest.mark.parametrize("span", [3, (1,), (2, 1), (0, 1, 0), (0, 1, 0.1, 2), (0, 1, 1e-9), ("a", "b"), []])
def test_a_bad_range_is_refused(span):
    with pytest.raises(tanabbu.InputError, match="list of choices"):
        explore(print, k=span)


def test_a_quiz_shows_the_banks_key_reasons_and_lessons():
    questions = load_bank(paths.MATERIAL / "quiz").sheet(1)
    page = BeautifulSoup(quiz(sheet=1, lang="ar")._repr_html_(), "html.parser")
    assert page.select_one(".tanabbu-quiz")["dir"] == "rtl"
    for question, shown in zip(questions, page.select(".question"), strict=True):
        for option, folded in zip(question.options, shown.select("details"), strict=True):
            assert (folded["class"] == ["right"]) == option.right
            assert option.why["ar"].split("$")[0] in folded.text
            assert folded.a["href"] == f"{question.lesson}.ipynb"


@pytest.mark.parametrize(
    ("asked", "cause"),
    [({}, "one way"), ({"axis": 1, "sheet": 1}, "one way"), ({"sheet": 9}, "1, 2"), ({"lesson": "x"}, "3c-")],
)
def test_a_quiz_that_does_not_exist_is_refused(asked, cause):
    with pytest.raises(tanabbu.InputError, match=cause):
        quiz(**asked)
