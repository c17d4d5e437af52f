"""The one reader of answers, which the notebook, the table, practice and `check` all go through."""

import pytest

import tanabbu
from tanabbu_grader.marking import mark
from tanabbu_grader.marking.answers import Field, read_answer
from tanabbu_grader.notebooks.answer_lines import readable


def test_a_list_with_nothing_but_commas_is_read_alike_everywhere():
    typed, field, namespace = "9,92,12,67,15,42", Field("list", (0, 1, 2), 3), {}
    exec(readable(f"trend = [{typed}]", {"trend": field}), namespace)
    assert namespace["trend"] == [9.92, 12.67, 15.42]
    assert read_answer(typed, field, "trend").entries == {0: (9.92,), 1: (12.67,), 2: (15.42,)}
    assert mark(tanabbu.least_squares([10, 12.5, 15.5]), {"trend": typed})["trend"].credit == 1


@pytest.mark.parametrize("typed", ["9**9**9", "1/0", "__import__('os').getpid()", "(" * 200 + "1", "1e999"])
def test_typed_text_is_never_run_and_never_hangs(typed):
    reading = read_answer(typed, Field("number"), "slope")
    assert reading.fault and not reading.figures_in(Field("number"))
