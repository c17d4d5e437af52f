"""In a notebook an exercise stays until another is asked for, and part of a column is marked."""

from types import SimpleNamespace

import numpy as np
import pytest

import tanabbu
from tanabbu_course import practice
from tanabbu_grader.student.kept_seeds import keep_seed


@pytest.fixture
def notebook(monkeypatch, tmp_path):
    shell = SimpleNamespace(input_transformers_cleanup=[])
    monkeypatch.setattr("IPython.get_ipython", lambda: shell)
    monkeypatch.chdir(tmp_path)
    return tmp_path / ".tanabbu-practice.json"


def test_running_the_cell_again_gives_the_same_exercise(notebook):
    assert [practice("ses").seed for _ in range(3)] == [1, 1, 1] and not notebook.exists()
    keep_seed("ses", 7)
    assert (practice("ses").seed, practice("holt").seed, practice("ses", seed=3).seed) == (7, 1, 3)
    assert practice("ses").data.tolist() == practice("ses", seed=7).data.tolist()


def test_a_record_that_cannot_be_written_lasts_for_the_kernel(notebook):
    notebook.mkdir()
    keep_seed("ses", 2)
    assert practice("ses").seed == 2


def test_a_damaged_record_starts_again_and_a_newer_one_is_refused(notebook):
    notebook.write_text('{"format": 1, "se', "utf-8")
    assert practice("ses").seed == 1
    notebook.write_text('{"format": 2}', "utf-8")
    with pytest.raises(tanabbu.InputError, match="newer"):
        practice("ses")


@pytest.mark.parametrize("spell", [list, lambda figures: "; ".join(map(str, figures))])
def test_the_first_rows_of_a_column_are_marked(spell):
    exercise = practice("moving-average", seed=1, window=3)
    means = np.convolve(exercise.data, np.ones(3) / 3, "valid").round(2).tolist()
    said = " ".join(repr(exercise.check(trend=spell(means[:2]))).split())
    assert "2 of your 2 figures" in said and f"2 of its {len(means)} figures" in said
    assert "1 of your 1 figures" in repr(exercise.check(trend=means[0]))
    assert "1 of your 2 figures" in repr(exercise.check(trend=spell([means[0], means[1] + 5])))
    assert "of your" not in repr(exercise.check(trend=spell(means * 3)))
