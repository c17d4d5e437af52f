"""`who-is-who.csv` after Excel has opened and saved it."""

import csv
import io
import re

import pytest

FIRST, SECOND = "202631045678", "202631045679"
NAMESAKES = {
    f"طالب أول_{number}_assignsubmission_file/a.ipynb": text for number, text in ((11, "x"), (12, "y"))
}
SETTLED = {f"{FIRST}/ps1/a.ipynb": "x", f"{SECOND}/ps1/a.ipynb": "y"}


def in_excel(course, typed=None, separator=";", opened_with=None):
    """Types answers in the last column, or beside lines that Excel did not split, and saves as CSV."""

    def saved(cell):
        if not re.fullmatch("[0-9]+", cell):
            return cell
        number = str(int(cell)) if len(str(int(cell))) < 12 else f"{int(cell):.5E}"
        return re.sub(r"0+E", "E", number).replace(".", "," if separator == ";" else ".")

    path = course.root / "moodle/ps1/who-is-who.csv"
    text = path.read_bytes().decode("utf-8-sig", "replace")
    rows = list(csv.reader(io.StringIO(text), delimiter=opened_with or text[3]))
    for row, answer in zip(rows, ["", *(typed or ())], strict=False):
        if len(row) == 1:
            row.append(answer)
        else:
            row[-1] = answer or row[-1]
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(map(saved, row) for row in rows)
    path.write_bytes(stream.getvalue().encode("cp1252", "replace"))
    return rows


@pytest.fixture
def asked(course):
    (course.root / "roster.csv").write_text(f"id,name\n{FIRST},طالب أول\n{SECOND},طالب أول\n", "utf-8")
    course.take(NAMESAKES)
    return course


@pytest.mark.parametrize(("separator", "opened_with"), [(",", ","), (";", ","), (";", ";")])
def test_answers_outlive_every_saving(asked, separator, opened_with):
    in_excel(asked, [f"#{FIRST}", f"#{SECOND}"], separator, opened_with)
    assert (asked.take(), asked.submitted()) == ([], SETTLED)
    rows = in_excel(asked, separator=separator)
    assert rows[1] == ["moodle:11", "طالب أول", f"#{FIRST} / #{SECOND}", "", f"#{FIRST}"]
    assert (asked.take(), asked.submitted()) == ([], SETTLED)


def test_answers_typed_in_an_editor_are_guarded_before_excel_sees_them(asked):
    path = asked.root / "moodle/ps1/who-is-who.csv"
    path.write_text(f"Who,Student,My note\nmoodle:11,{FIRST},asked him\nmoodle:12,{SECOND}.0\n", "utf-8")
    asked.take()
    assert in_excel(asked)[1][2] == "asked him"
    assert (asked.take(), asked.submitted()) == ([], SETTLED)


def test_a_shortened_answer_is_never_guessed_and_holds_back_only_its_person(asked):
    in_excel(asked, [FIRST, f"#{SECOND}"])
    asked.take()
    assert asked.remarks() == {"moodle-طالب-أول-11": ["shortened!"]}
    assert f"{SECOND}/ps1/a.ipynb" in asked.submitted()


def test_a_shortened_answer_that_fits_one_student_is_theirs(course):
    (course.root / "roster.csv").write_text(f"id,name\n190000012345,Student A\n{FIRST},Student B\n", "utf-8")
    course.take({"طالب أول_11_assignsubmission_file/a.ipynb": "x"})
    in_excel(course, ["190000012345"])
    assert "1,9E+11" in (course.root / "moodle/ps1/who-is-who.csv").read_text("cp1252")
    assert (course.take(), list(course.submitted())) == ([], ["190000012345/ps1/a.ipynb"])


def test_leading_zeros_and_a_file_named_in_arabic(course):
    (course.root / "roster.csv").write_text("id,name\n0012,Student A\n", "utf-8")
    course.take({"واجبي.ipynb": "x"})
    in_excel(course, ["0012"])
    assert (course.take(), list(course.submitted())) == ([], ["0012/ps1/ps1.ipynb"])


def test_two_answers_for_one_person_are_flagged(asked):
    path = asked.root / "moodle/ps1/who-is-who.csv"
    path.write_text(f"who,student\nmoodle:11,{FIRST}\nmoodle:11,{SECOND}\n", "utf-8")
    asked.take()
    assert asked.remarks()["moodle-طالب-أول-11"] == ["two_answers!"]


def test_a_name_is_no_formula(course):
    (course.root / "roster.csv").write_text("id,name\n1001,Student A\n", "utf-8")
    course.take({"=SUM(A1);@B x_11_assignsubmission_file/a.ipynb": "x"})
    assert in_excel(course)[1][1] == "'=SUM(A1);'@B x"


def test_an_answer_typed_beside_a_line_when_excel_pads_no_other_line(asked):
    path = asked.root / "moodle/ps1/who-is-who.csv"
    lines = ["who,name,student", f'"moodle:11,""A B"",";#{FIRST}', f"moodle:12,C,;#{SECOND}"]
    path.write_text("\r\n".join(lines), "cp1252")
    assert (asked.take(), asked.submitted()) == ([], SETTLED)
