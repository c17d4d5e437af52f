import openpyxl
import pytest

from tanabbu.errors import InputError
from tanabbu_grader.intake.roster import read_roster


@pytest.fixture
def roster(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path)

    return read


def numbers(roster, name):
    return [student.id for student in roster.named(name)]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,name\n0123,Élève Un\n456,Student Two\n", "utf-8-sig"),
        ("Student number,First name,Last name\r\n0123.0,Eleve,UN\r\n456.0,Student,Two", "utf-16"),
        (
            "Liste L3\n\nN°;N° d'inscription;NOM;Prénom\n1;0123;UN;Élève\n2;456;Two;Student\n;;Total : 2;\n",
            "cp1252",
        ),
        ("Nom et prénom\tMatricule\tGroupe\nUn, Élève\t'0123\t1\nTwo Student\t456\t2\n", "utf-8"),
        ("الرقم;رقم التسجيل;اللقب;الإسم\n1;٠١٢٣;Un;Eleve\n2;٤٥٦;Two;Student\n", "utf-8"),
        ("Matricule,Nom / اللقب,Prénom / الاسم\n0123,Un/واحد,Eleve/طالب\n456,Two,Student\n", "cp1256"),
        ("Groupe 1\nid,name\n0123,Eleve Un\n\nGroupe 2\nname,id\nStudent Two,456\n", "utf-8"),
    ],
)
def test_rosters_as_people_save_them(roster, text, encoding):
    read = roster(text, encoding)
    assert (numbers(read, "Élève Un"), numbers(read, "student TWO")) == (["0123"], ["456"])
    assert read.with_number("123").id == "0123"


def test_a_list_without_headings(roster):
    assert numbers(roster("20260001;Un;Eleve\n20260002;Two;Student\n"), "Student Two") == ["20260002"]


def test_a_workbook_with_a_sheet_for_each_group(tmp_path):
    book = openpyxl.Workbook()
    for number, name in ((202631045678, "طالب أول"), (202631045679.0, "طالب ثان")):
        sheet = book.create_sheet()
        for row in (["قائمة الطلبة"], [], ["الاسم واللقب", "رقم التسجيل"], [name, number]):
            sheet.append(row)
    book.save(tmp_path / "Roster.xlsx")
    assert [student.id for student in read_roster(tmp_path).students] == ["202631045678", "202631045679"]


@pytest.mark.parametrize(
    ("listed", "in_moodle"),
    [
        ("طالبة أولى", "اولي طالبه"),
        ("عبد الطالب بن فلان", "بنفلان عبدالطالب"),
        ("طَـالِب إثنان", "طالب\u200f اثنان"),
        ("El-Etudiant D'Essai", "DESSAI Elétudiant"),
        ("Student One طالب أول", "طالب اول"),
    ],
)
def test_spellings_of_one_name(roster, listed, in_moodle):
    assert numbers(roster(f"id,name\n1,{listed}\n2,Student Other\n"), in_moodle) == ["1"]


@pytest.mark.parametrize("junk", ["", "NaN", "n/a", "#REF!", "Infinity", "about 1001", "غير مسجل"])
def test_junk_is_no_student_number(roster, junk):
    assert numbers(roster(f"id,name\n{junk},Student A\n1002,Student B\n"), "Student A") == [""]


def test_half_a_name_in_one_alphabet_is_not_a_match(roster):
    assert numbers(roster("id,name\n1,Alpha طالب\n"), "Beta طالب") == []


def test_a_near_name_is_not_a_match(roster):
    read = roster("id,name\n1,Student Alpha\n2,Student 01\n3,Student 02\n")
    assert numbers(read, "Student Alphas") == numbers(read, "Alpha") == []
    assert numbers(read, "Student 02") == ["3"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id;name\n2,02631E+11;Student A\n", "row 2.*shortened"),
        ("id,name\n01,Student A\n1,Student B\n", "row 3.*two students"),
        ("N°,Nom,Prénom\n1,A,Student\n2,B,Student\n", "column of student numbers"),
        ("", "column of student numbers"),
        ("%PDF-1.4", "roster.csv"),
    ],
)
def test_a_roster_that_cannot_be_trusted_is_refused(roster, text, cause):
    with pytest.raises(InputError, match=cause):
        roster(text)


def test_two_rosters_are_refused(roster, tmp_path):
    (tmp_path / "roster.xlsx").touch()
    with pytest.raises(InputError, match="more than one"):
        roster("id,name\n1,Student A\n")


@pytest.mark.parametrize(
    "heading",
    [
        "Matricule BAC",
        "Mat. Bac",
        "N° BAC",
        "Matricule de l'étudiant(e)",
        "Numéro d'inscription au baccalauréat",
        "N° Insc.",
        "رقم البكالوريا",
        "رقم تسجيل الطالب",
        "Matricule BAC / رقم التسجيل في البكالوريا",
    ],
)
def test_headings_of_the_number(roster, heading):
    text = f"N°;Année BAC;Date d'inscription;{heading};Nom;Prénom\n1;2023;01/09/2023;31045678;A;Student\n"
    assert numbers(roster(text), "Student A") == ["31045678"]


def test_the_university_s_number_comes_before_that_of_the_baccalaureate(roster):
    text = "Matricule BAC;Matricule;Nom\n31045678;232331045678;Student A\n"
    assert numbers(roster(text), "Student A") == ["232331045678"]
