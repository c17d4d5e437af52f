import pytest

from tanabbu_grader.scoring import copying
from tanabbu_grader.scoring.copying import OwnFigure, copies

FIRST, SECOND = [101.25, 112.5, 123.75, 135.4, 146.8], [201.35, 214.6, 227.85, 241.1, 254.3]
OTHER = [317.15, 326.2, 335.45, 344.7, 353.9]


def script(right, typed, exercise="1", off="wrong"):
    return [
        OwnFigure(exercise, f"test-{exercise}a", f"{exercise}/{row}", true, given, verdict)
        for row, (true, given) in enumerate(zip(right, typed, strict=True))
        for verdict in ["" if given is None else "correct" if given == true else off]
    ]


def named(**scripts):
    return {student: copy.classmate for student, copy in copies(scripts).items()}


def test_a_copy_is_flagged_and_named_to_the_instructor_alone(new_class):
    homework = new_class("hw3-trend")
    homework.hand_in("1001")
    homework.hand_in("1002", {"student": '{}\nstudent_number = "1002"'}, number="1001")
    homework.hand_in("1003", {"answer-1a": "{}\nslope_1a += 3\nsum_ty_1a += 111"})
    results = homework.grade()
    assert [result.status for result in results.values()] == ["graded", "needs-attention", "graded"]
    (remark,) = results["1002"].remarks
    assert "are those of 1001 (exercises: 1, 2, 3)" in remark.text()
    assert "1001" not in homework.page("1002").partition("<body")[2].partition("<section")[0]
    for part in ("1a", "1b", "2a", "3a", "3b", "3c"):
        homework.mark_by_hand("1002", f"test-{part}", 0)
    assert {result.status for result in homework.refresh().values()} == {"graded"}


def test_a_past_exam_has_no_figures_of_ones_own(new_class):
    exam = new_class()
    for student in ("1001", "1002"):
        exam.hand_in(student, {"answer-1c": f"trend_1c = {[*FIRST, 158.2, 169.6]}"})
    assert [result.remarks for result in exam.grade().values()] == [(), ()]


def test_the_source_may_have_left_the_figures_blank_or_got_them_wrong():
    assert named(a=script(FIRST, [None] * 5), b=script(SECOND, FIRST)) == {"b": "a"}
    slipped = [*FIRST[:1], *OTHER[1:]]
    assert named(a=script(FIRST, slipped), b=script(SECOND, slipped)) == {"b": "a"}
    assert named(a=script(FIRST, OTHER), b=script(SECOND, OTHER)) == {"a": "b", "b": "a"}


def test_two_who_share_out_the_exercises_are_both_flagged():
    a, b = (script(own, FIRST) + script(own, SECOND, "2") for own in (FIRST, SECOND))
    assert named(a=a, b=b) == {"a": "b", "b": "a"}


@pytest.mark.parametrize(
    "typed",
    [[None] * 5, [0] * 5, [1, 2, 3, 4, 5], [100, 200, 300, 400, 500], [111, 222, 333, 444, 555], [123.4] * 5],
)
def test_blanks_zeros_and_fillers_are_no_copies(typed):
    assert named(a=script(FIRST, typed), b=script(SECOND, typed)) == {}


def test_a_shared_mistake_or_a_chance_agreement_is_no_copy():
    assert named(a=script(FIRST, OTHER), b=script(FIRST, OTHER)) == {}
    assert named(a=script(FIRST, FIRST), b=script(SECOND, [*FIRST[:2], *OTHER[2:]])) == {}
    assert named(a=script(FIRST, FIRST), b=script(SECOND, FIRST, off="follow-through")) == {}
    a, b = script(FIRST * 3, FIRST * 3), script(SECOND * 3, FIRST + OTHER * 2)
    assert named(a=a, b=b) == {}


def test_a_ring_of_any_size_names_its_source_in_linear_work(monkeypatch):
    compared, taken = [], copying._taken
    monkeypatch.setattr(copying, "_taken", lambda *pair: compared.append(1) or taken(*pair))
    ring = {f"s{place}": script([figure + place for figure in SECOND], FIRST) for place in range(300)}
    assert named(**ring, source=script(FIRST, FIRST)) == dict.fromkeys(ring, "source")
    assert len(compared) <= 25 * len(ring)
