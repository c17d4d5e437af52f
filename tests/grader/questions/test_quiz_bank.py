from pathlib import Path

import pytest

from tanabbu import set_language
from tanabbu.document import Math
from tanabbu.errors import InputError
from tanabbu_grader.questions.quiz_bank import load_bank
from tanabbu_grader.questions.statements import rich

QUESTION = """\
- id: slope
  sheet: 1
  place: 2
  axis: 3
  lesson: 3c-trend
  text: {ar: ما الميل $b$؟, en: 'What is the slope $b$?'}
  options:
  - text: {ar: لا, en: no}
    why: {ar: خطأ, en: Wrong}
  - right: true
    text: {ar: 1.50, en: 1.50}
    why: {ar: صواب, en: Right}
"""
FILE = f"format: 1\nquestions:\n{QUESTION}"


def bank_of(folder, text, encoding="utf-8"):
    (folder / "mine.yaml").write_bytes(text.encode(encoding))
    return load_bank(folder)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_question_is_read_as_typed(tmp_path, encoding):
    question = bank_of(tmp_path, FILE.replace("\n", "\r\n"), encoding)["slope"]
    assert (question.axis, question.lesson, question.sheet, question.place) == (3, "3c-trend", 1, 2)
    assert question.text["ar"] == "ما الميل $b$؟"
    assert [option.text["en"] for option in question.options] == ["no", "1.50"]
    assert question.options[question.answer].why == {"ar": "صواب", "en": "Right"}


def test_questions_are_found_by_sheet_axis_and_lesson(tmp_path):
    earlier = QUESTION.replace("id: slope", "id: earlier").replace("place: 2", "place: 1")
    loose = QUESTION.replace("id: slope", "id: loose").replace("  sheet: 1\n  place: 2\n", "")
    bank = bank_of(tmp_path, FILE + earlier + loose.replace("3\n  lesson: 3c", "4\n  lesson: 4b"))
    assert len(bank) == 3
    assert [question.id for question in bank.sheet(1)] == ["earlier", "slope"]
    assert bank.axis(4) == bank.lesson("4b-trend") == (bank["loose"],)
    with pytest.raises(InputError, match="no question with the id 'lost'"):
        bank["lost"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1\n", "format: 2\nnovelty: x\n", "newer format.*Upgrade"),
        ("format: 1\n", "", "`format` is missing"),
        (FILE, "", "expected fields"),
        ("axis: 3", "axis: 3: 4", "line 6: mapping values"),
        ("axis: 3", "axis: three", "slope: `axis` must be a whole number"),
        ("axis: 3", "axsi: 3", "`axsi` is not a field"),
        ("  place: 2\n", "", "`place` is missing"),
        ("3c-trend", "../trend", "`lesson` must be made of"),
        ("right: true", "right: false", "exactly one.*0 have"),
        ("  - text:", "  - right: true\n    text:", "exactly one.*2 have"),
        ("right: true", "right: maybe", "true or false"),
        ("en: no", "en: 1.50", "two options have the same text"),
        (", en: Wrong", "", "options 1, why: `en` is missing"),
        ("en: Wrong", "en: [Wrong]", "must be a text"),
        ("$b$?", "$b?", "is not closed"),
        ("$b$?", "$$b$$?", "is not closed"),
        ("$b$؟", "$ب$؟", "holds Arabic"),
        ("  - text: {ar: لا, en: no}\n    why: {ar: خطأ, en: Wrong}\n", "", "at least two"),
        (QUESTION, QUESTION * 2, "id is already used"),
        (
            QUESTION,
            QUESTION + QUESTION.replace("id: slope", "id: other"),
            "already taken by mine.yaml, slope",
        ),
        (
            "    why: {ar: صواب, en: Right}\n",
            "    why: {ar: صواب, en: Right}\n    text: {ar: ج, en: c}\n",
            "line 15.*`text` is given twice",
        ),
    ],
    ids=lambda value: value[:20],
)
def test_a_fault_is_named_with_its_place(tmp_path, old, new, cause):
    assert old in FILE
    with pytest.raises(InputError, match=f"^mine.yaml.*{cause}"):
        bank_of(tmp_path, FILE.replace(old, new))


def test_a_legacy_code_page_and_an_empty_folder_are_refused_in_the_users_language(tmp_path):
    with pytest.raises(InputError, match=r"no \.yaml file"):
        load_bank(tmp_path)
    set_language("ar")
    with pytest.raises(InputError, match="بترميز UTF-8"):
        bank_of(tmp_path, FILE, "cp1256")


def test_formulas_are_parted_from_words():
    assert rich("$a$ < *b* $c^2$") == (Math("a"), " < *b* ", Math("c^2"))


def test_the_manuals_example_loads(tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "quiz-bank.md").read_text("utf-8")
    question = bank_of(tmp_path, manual.split("```yaml\n")[1].split("```")[0])["mean-of-two"]
    assert question.options[question.answer].text["en"] == "$15$"
