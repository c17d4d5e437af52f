import csv
import io

import pytest

from tanabbu.errors import InputError
from tanabbu_grader.common.remarks import alarm
from tanabbu_grader.exports.uploads import uploads
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.keeping import keep_worksheets
from tanabbu_grader.intake.participants import Participants
from tanabbu_grader.intake.register import Person, Register
from tanabbu_grader.intake.roster import read_roster
from tanabbu_grader.scoring.scores import Score

SHEETS = {
    "en": (
        'Identifier,"Full name",Status,Grade,"Maximum grade","Last modified (grade)","Feedback comments"\n'
        '"Participant 11","Student A","Submitted for grading",{},100.00,-,{}\n'
        '"Participant 12","Student B","No submission",,100.00,-," See me,\n""soon"""\n'
    ),
    "fr": (
        'Identifiant,"Nom complet",Statut,Note,"Note maximale","Feedback par commentaires"\n'
        'Participant11,"Student A","Remis pour évaluation",{},"100,00",{}\n'
    ),
    "ar": 'المُعرَّف,"ًالاسم كاملا",الدرجة,"أعلى تقدير","تعليقات الإفادة"\nالمشارك11,"Student A",{},100.00,{}\n',
    "ar, older": 'المعرف,"الاسم الكامل",العلامة,"أقصى علامة","تعليقات الإفادة"\n'
    'المشاركين11,"Student A",{},100.00,{}\n',
}


def result(score=12.5, manual=0.0, remarks=(), penalty=0.0):
    questions = {"ps1/a": Score(score, 16), "ps1/b": Score(manual, 4)}
    return StudentResult("1001", score, penalty, "en", remarks, questions)


@pytest.fixture
def fill(tmp_path):
    register = Register(tmp_path, "ps1")
    register.people["moodle:11"] = Person("Student A", 11, student="1001")

    def run(sheet, graded, encoding="utf-8-sig"):
        (tmp_path / "sheet.csv").write_bytes(sheet.encode(encoding))
        keep_worksheets(register, [tmp_path / "sheet.csv"])
        files, remarks = uploads(Participants(register, read_roster(tmp_path)), [graded])
        data = files["worksheet.csv"]
        assert "the first too" in remarks.pop().text("en")
        assert "{" not in "".join(remark.text(lang) for remark in remarks for lang in ("ar", "en"))
        assert data.startswith(b"\xef\xbb\xbf")
        return data.decode("utf-8-sig"), [remark.key.rpartition(".")[2] for remark in remarks]

    return run


@pytest.mark.parametrize("sheet", SHEETS.values(), ids=SHEETS)
def test_only_the_grade_changes_and_it_is_scaled(fill, sheet):
    assert fill(sheet.format("", ""), result()) == (sheet.format("62.5", ""), [])


def test_a_sheet_saved_again_by_excel_comes_back_as_moodle_reads_it(fill):
    stream = io.StringIO()
    csv.writer(stream, delimiter=";").writerows(csv.reader(io.StringIO(SHEETS["fr"].format("", ""))))
    assert fill(stream.getvalue(), result(), "cp1252")[0] == SHEETS["fr"].format("62.5", "")


@pytest.mark.parametrize("score", [None, 0.0, 12.5])
def test_what_needs_attention_gets_no_grade(fill, score):
    doubted = result(score, remarks=(alarm("repair.notebook.maybe_cut"),))
    assert fill(SHEETS["en"].format("", ""), doubted) == (SHEETS["en"].format("", ""), ["attention"])


def test_an_earned_zero_is_written(fill):
    assert fill(SHEETS["en"].format("", ""), result(0.0))[0] == SHEETS["en"].format("0", "")


def test_a_provisional_grade_says_so_until_it_is_final(fill):
    comment = '"Good. [Tanabbu: Provisional grade. Points still to be marked by hand: 20.]"'
    filled = fill(SHEETS["en"].format("", "Good."), result(manual=None))
    assert filled == (SHEETS["en"].format("62.5", comment), ["provisional"])
    downloaded_again = SHEETS["en"].format("62.50", comment)
    assert fill(downloaded_again, result(15.5, manual=3)) == (SHEETS["en"].format("77.5", "Good."), [])


def test_with_no_column_to_say_so_a_provisional_grade_is_withheld(fill):
    sheet = 'Identifiant,Nom,Note,"Note maximale"\nParticipant11,"Student A",,20\n'
    assert fill(sheet, result(manual=None)) == (sheet, ["withheld"])


def test_a_grade_given_in_moodle_is_kept(fill):
    sheet = SHEETS["fr"].format('"80,00"', "")
    assert fill(sheet, result()) == (sheet, ["kept"])


def test_extra_credit_stops_at_the_maximum(fill):
    assert fill(SHEETS["en"].format("", ""), result(21)) == (SHEETS["en"].format("100", ""), ["capped"])


def test_a_scale_is_not_filled(fill):
    sheet = 'Identifiant,Nom,Note,Barème\nParticipant11,"Student A",,Acquis\n'
    assert fill(sheet, result()) == (sheet, ["no_maximum"])


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "x;=A1", "x\n=A1", 'x;"=A1']
)
def test_nobody_s_text_goes_out_as_a_formula(fill, text):
    stream = io.StringIO()
    rows = [*csv.reader(io.StringIO(SHEETS["en"].format("", "")))]
    csv.writer(stream).writerows([*rows, ["Participant 13", text, text, "", "100.00", "-", text]])
    filled = fill(stream.getvalue(), result())[0]
    for separator in ",;":
        cells = [cell for row in csv.reader(io.StringIO(filled), delimiter=separator) for cell in row]
        assert [cell for cell in cells if cell != "-" and cell.lstrip()[:1] in tuple("=+-@")] == []
    # The four columns that Moodle reads say what they said.
    who, _, _, grade, _, modified, comment = list(csv.reader(io.StringIO(filled)))[-1]
    assert (who, grade, modified, comment.replace("\u200b", "").strip()) == (
        "Participant 13",
        "",
        "-",
        text.strip(),
    )
    assert fill(filled, result())[0] == filled


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("id,name\n1,Student A\n", "not a Moodle"),
        ("Identifier,Grade\nParticipant 11,\nParticipant 11,\n", "row 3"),
        ("Identifier,Grade,Maximum grade\nParticipant 11,,20,00\n", "more cells"),
    ],
)
def test_a_sheet_that_cannot_be_trusted_is_refused(fill, sheet, cause):
    with pytest.raises(InputError, match=cause):
        fill(sheet, result())


def test_a_late_penalty_is_stated_on_the_sheet_s_scale(fill):
    expected = SHEETS["en"].format("50", '"[Tanabbu: Late penalty: 12.5.]"')
    assert fill(SHEETS["en"].format("", ""), result(10, penalty=2.5)) == (expected, [])
