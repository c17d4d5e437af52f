import copy
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tanabbu_grader.common.remarks import alarm, remark_as_json, remark_from_json


def test_an_undamaged_notebook_gets_its_hidden_tests_and_no_remark(work):
    found = work.hand_in()
    assert found.complete
    assert found.keys == []
    assert found.texts["test-line"].endswith("assert slope == 2")
    assert (work.folder / "ps1.ipynb").read_text("utf-8") == work.text


def test_a_blank_notebook_stays_blank_and_needs_no_attention(work):
    work.blank(*work.answers)
    work["comment"]["source"] += "\n"
    found = work.hand_in()
    assert (found.passed, found.keys, found.texts["comment"]) == ([], [], "YOUR ANSWER HERE")


@pytest.mark.parametrize(
    "copied", ["slope = 2\nlevel = 5", "slope = None\nlevel = None", "", "slope=2 # sure"]
)
def test_a_pasted_copy_that_agrees_costs_nothing(work, copied):
    work.paste("line", copied)
    found = work.hand_in()
    assert found.complete
    assert (found.keys, found.attention) == (["copied"], False)


def test_copies_that_disagree_are_flagged_and_the_last_is_marked(work):
    work["line"]["source"] = "slope = 3\nlevel = 4"
    work.paste("line", "slope = 2\nlevel = 5")
    found = work.hand_in()
    assert found.complete
    assert (found.keys, found.attention) == (["copies_differ"], True)


def test_a_copy_rewritten_as_another_answer_or_as_scratch_is_taken_for_that(work):
    work.blank("total")
    work.paste("line", "total = 27", after="total")
    work.paste("line", "print(slope)")
    found = work.hand_in()
    assert found.complete
    assert not found.attention
    assert "print(slope)" in found.texts.values()


def test_stripped_metadata_is_restored(work):
    work.strip()
    found = work.hand_in()
    assert found.complete
    assert not found.attention


@pytest.mark.parametrize("name", ["test-line", "data", "intro", "plain"])
def test_a_deleted_given_cell_comes_back(work, name):
    work.cells.remove(work[name])
    found = work.hand_in()
    assert found.complete
    assert (found.keys, found.attention) == (["cells_restored"], False)


def test_a_deleted_answer_is_flagged_and_the_rest_is_marked(work):
    work.cells.remove(work["double"])
    found = work.hand_in()
    assert found.passed == ["test-line", "test-total"]
    assert found.attention
    assert "double" in found.said


def test_tampered_tests_data_and_points_are_restored(work):
    work["line"]["source"] = "slope = 0\nlevel = 0"
    work["data"]["source"] = "sales = [0, 0, 27]"
    work["test-line"]["source"] = "pass"
    work["test-line"]["metadata"]["nbgrader"] |= {"points": 99, "solution": True}
    found = work.hand_in()
    assert found.passed == ["test-double", "test-total"]
    assert found.notebook.cells[3].metadata.nbgrader.points == 1


@pytest.mark.parametrize("source", ["slope = 2\nlevel = 5", "```python\nslope = 2\nlevel = 5\n```"])
def test_code_turned_into_markdown_runs(work, source):
    work["line"].update(cell_type="markdown", source=source)
    work["comment"]["cell_type"] = "code"
    found = work.hand_in()
    assert found.complete
    assert found.keys == ["retyped_kind", "retyped_kind"]


@pytest.mark.parametrize("name", ["line", "double", "total"])
@pytest.mark.parametrize("after", ["intro", "data", "test-total", "end"])
@pytest.mark.parametrize("kind", ["code", "markdown"])
def test_an_answer_retyped_anywhere_is_found(work, name, after, kind):
    work.blank(name)
    work.add(work.answers[name], after, kind)
    found = work.hand_in()
    assert found.complete
    assert (found.keys, found.attention) == (["found_by_name"], False)


def test_a_retyped_answer_brings_the_cells_it_relies_on(work):
    work["line"]["source"] = "slope = 2\nlevel = None"
    work.add("first = sales[0]\nsteps = []\n", "end")
    work.cells += [
        copy.deepcopy(work.cells[-1]) | {"source": s}
        for s in ("steps.append(slope)", "level = first - steps[0]")
    ]
    found = work.hand_in()
    assert found.complete
    assert not found.attention


def test_all_answers_in_one_new_cell_go_to_their_questions(work):
    work.blank("line", "double", "total")
    work.add(
        "total = 0\nfor y in sales:\n    total += y\n" + work.answers["double"] + "\nlevel = 5; slope = 2",
        "end",
    )
    found = work.hand_in()
    assert found.complete
    assert not found.attention


def test_an_answer_typed_in_another_question_s_cell_is_not_wiped_by_its_stub(work):
    work.blank("double")
    work["line"]["source"] += "\n" + work.answers["double"]
    found = work.hand_in()
    assert found.complete
    assert (found.keys, found.attention) == (["found_by_name"], False)


def test_a_broken_line_among_retyped_answers_costs_only_its_own(work):
    work.blank("line", "double", "total")
    work.add("slope = 2 2\nlevel = 5\ntotal = 27\n" + work.answers["double"], "intro")
    assert work.hand_in().passed == ["test-double", "test-total"]


def test_answers_typed_into_locked_cells_are_kept(work):
    work.blank("total", "comment")
    work["test-total"]["source"] = "total = sum(sales)\nassert total == 27"
    work["ask-comment"]["source"] += "\n" + work.answers["comment"]
    found = work.hand_in()
    assert found.complete
    assert found.texts["test-total"] == "assert total == 27"


def test_written_answers_beside_their_empty_cells_are_not_taken_for_blank(work):
    work.blank("comment", "chart")
    work.add(work.answers["comment"], "comment", "markdown")
    work.add(work.answers["chart"], "ask-chart")
    found = work.hand_in()
    assert found.complete
    assert not found.attention


def test_a_tampered_test_is_not_taken_for_a_skipped_answer(work):
    work.blank("chart")
    work["test-total"]["source"] = "print('Success!')"
    found = work.hand_in()
    assert (found.keys, found.attention) == (["locked_restored"], False)


def test_text_far_from_an_empty_written_answer_is_flagged(work):
    work.blank("comment")
    work.add("Sales rise by two a year.", "end", "markdown")
    found = work.hand_in()
    assert (found.keys, found.attention) == (["maybe_elsewhere"], True)


@pytest.mark.parametrize(
    ("later", "flagged"), [("slope = 3", True), ("slope = round(slope)", False), ("slope=2", False)]
)
def test_a_second_thought_in_a_later_cell_is_flagged(work, later, flagged):
    work.add(later, "end")
    assert work.hand_in().attention is flagged


def test_a_syntax_error_and_magics_are_left_as_typed(work):
    work["line"]["source"] = "%matplotlib inline\nslope = 2 +"
    work.add("%pip install pandas", "intro")
    found = work.hand_in()
    assert found.passed == ["test-double", "test-total"]
    assert {"%pip install pandas", "%matplotlib inline\nslope = 2 +"} <= set(found.texts.values())


@pytest.mark.parametrize("seed", range(8))
def test_shuffled_cells_are_put_back_with_their_helpers(work, seed):
    random.Random(seed).shuffle(work.cells)
    work["total"]["source"] = "total = add(sales)"
    work.cells.insert(work.cells.index(work["total"]), {"cell_type": "code", "source": "add = sum"})
    found = work.hand_in()
    assert found.complete
    assert (found.keys, found.attention) == (["reordered"], False)


def test_colab_s_notebook(work):
    work.notebook["nbformat_minor"] = 0
    work.notebook["metadata"] = {"colab": {"provenance": []}, "kernelspec": {"name": "python3"}}
    for found in work.cells:
        found["metadata"] = {"id": found.pop("id"), "colab": {"base_uri": "x"}, "outputId": "0"}
    work.cells.insert(0, {"cell_type": "markdown", "metadata": {"id": "view-in-github"}, "source": "<a></a>"})
    found = work.hand_in()
    assert found.complete
    assert not found.attention


@pytest.mark.parametrize("kernelspec", [{"name": "conda-env-py", "display_name": "base"}, {}, None, "R"])
def test_vs_code_s_notebook_gets_the_released_kernel(work, kernelspec):
    work.notebook["metadata"] = {"kernelspec": kernelspec, "vscode": {"interpreter": {"hash": "0"}}}
    for found in work.cells:
        found["source"] = found["source"].replace("\n", "\r\n")
    found = work.hand_in()
    assert found.complete
    assert found.keys == ["kernel"]
    assert found.notebook.metadata.kernelspec.name == "python3"


def test_a_picture_pasted_in_an_answer_is_kept(work):
    work["comment"]["attachments"] = {"a.png": {"image/png": "AAAA"}}
    assert work.hand_in().notebook.cells[10].attachments == {"a.png": {"image/png": "AAAA"}}


JUNK = st.recursive(
    st.none()
    | st.integers()
    | st.text(max_size=8)
    | st.sampled_from(["line", "code", "slope = 1", "test-line"]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["nbgrader", "grade_id", "id", "a"]), inner, max_size=2)
    ),
    max_leaves=5,
)


def test_junk_in_any_field_gives_a_valid_notebook(work):
    sound = copy.deepcopy(work.cells)

    @given(
        st.lists(
            st.tuples(
                st.integers(0, 13), st.sampled_from(["cell_type", "id", "metadata", "attachments"]), JUNK
            )
        )
    )
    def damage(changes):
        work.cells[:] = copy.deepcopy(sound)
        for place, field, junk in changes:
            work.cells[place][field] = junk
        found = work.hand_in()
        assert found.complete or found.attention

    damage()


def test_a_remark_survives_storage_and_speaks_both_languages():
    remark = remark_from_json(remark_as_json(alarm("repair.file.empty", file="a.ipynb")))
    assert remark.attention
    assert (remark.text("en"), remark.text("ar")) == ("a.ipynb is empty.", "الملف a.ipynb فارغ.")
