"""An instructor's whole path, on a real exam: a zip with damaged notebooks in, the uploads out."""

import copy
import csv
import json
import shutil
import zipfile

import openpyxl
import pytest
from nbgrader.api import Gradebook

from tanabbu_course.cli import main
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import released_scheme
from tanabbu_grader.notebooks.repair.recovery import recover
from tanabbu_grader.notebooks.repair.template import Template
from tanabbu_grader.notebooks.solution import solved_notebook

EXAM = "exam-2022"
# From the exam's definition: its chart, whose title leaves it to the instructor here.
CHART, AUTOMATIC = 1.25, 18.75
NAMES = {number: f"طالب 0{number}" for number in range(1, 8)} | {4: "Student <script>", 6: "=1+1 Student"}


def submissions(solved, released):
    (chart,) = (cell for cell in solved["cells"] if cell["id"] == "answer-1e")
    chart["source"] = chart["source"].replace("plt.show()", "plt.title('My chart')")

    def variant(change):
        notebook = copy.deepcopy(solved)
        change(notebook["cells"], {cell["id"]: cell for cell in notebook["cells"]})
        return json.dumps(notebook, ensure_ascii=False, indent=1)

    def mangled(cells, by_id):
        cells.append({"cell_type": "code", "source": by_id["answer-1b"]["source"]})
        by_id["answer-1b"]["source"] = released["answer-1b"]
        by_id["answer-1a"]["cell_type"] = "markdown"
        cells.remove(by_id["test-1c"])
        cells.reverse()
        for cell in cells:
            cell |= {"metadata": {}, "id": None}

    def hesitant(cells, by_id):
        cells.insert(0, by_id["answer-1b"] | {"source": "slope_1b = 0"})

    def blank(cells, by_id):
        for cell in cells:
            cell["source"] = released[cell["id"]]

    def from_one(cells, by_id):
        # With t = 1 … 7 in place of 0 … 6, the sum of t is 28.
        by_id["answer-1a"]["source"] = "".join(by_id["answer-1a"]["source"]) + "\nsum_t_1a = 28"

    return {
        1: ("exam-2022.ipynb", json.dumps(solved)),
        2: ("الامتحان (1).ipynb", variant(mangled)),
        3: ("a.ipynb", variant(hesitant)),
        4: ("a\x07.pdf", "%PDF-1.4"),
        5: ("exam-2022.ipynb", variant(blank)),
        6: ("exam-2022.ipynb", variant(from_one)),
    }


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("moodle")
    root, downloads = folder / "class", tmp_path_factory.mktemp("downloads")
    create_class(root, MATERIAL / "assignments", "en", names=[EXAM])
    classroom = ClassFolder.open(root)
    released = {
        cell["id"]: cell["source"] for cell in json.loads(classroom.release(EXAM).read_bytes())["cells"]
    }
    with zipfile.ZipFile(downloads / "exam.zip", "w") as archive:
        for number, (file, text) in submissions(
            solved_notebook(released_scheme(classroom, EXAM), classroom.release(EXAM), "1"), released
        ).items():
            name = NAMES[number]
            archive.writestr(f"{name}_5{number}_assignsubmission_file_/{file}", text)
    roster = "".join(f"00{number};{name}\r\n" for number, name in NAMES.items())
    (root / "roster.csv").write_bytes(f"رقم التسجيل;الاسم واللقب\r\n{roster}".encode("cp1256"))
    rows = "".join(f'Participant5{number},,"40,00",\n' for number in NAMES)
    sheet = f"Identifiant,Note,Note maximale,Feedback par commentaires\n{rows}"
    (downloads / "Notes.csv").write_text(sheet, "utf-8-sig")
    assert main(["grade", EXAM, str(downloads / "exam.zip"), "--class", str(root), "--jobs", "1"]) == 0
    assert (root / "moodle" / EXAM / "worksheet.csv").read_bytes() == (downloads / "Notes.csv").read_bytes()
    return root


@pytest.fixture
def root(graded, tmp_path):
    return shutil.copytree(graded, tmp_path / "class")


def uploaded(root):
    with (root / "exports" / EXAM / "worksheet.csv").open(encoding="utf-8-sig", newline="") as file:
        return [(row[1], row[3]) for row in list(csv.reader(file))[1:]]


def test_the_uploads_the_workbook_and_the_report(graded):
    grades, comments = zip(*uploaded(graded), strict=True)
    assert grades == ("37.5", "37.5", "", "", "0", "36.5", "")
    assert [bool(comment) for comment in comments] == [True, True, False, False, False, True, False]

    with zipfile.ZipFile(graded / "exports" / EXAM / "feedback.zip") as archive:
        page = archive.read("طالب 02_52_assignsubmission_file_/exam-2022-feedback.html")
        assert len(archive.namelist()) == 6
    assert page == (graded / "feedback" / "002" / EXAM / f"{EXAM}.html").read_bytes()

    sheet = openpyxl.load_workbook(graded / "exports" / EXAM / "marks.xlsx").active
    head, *rows = sheet.values
    assert [row[:4] for row in rows[1:5]] == [
        ("002", "طالب 02", AUTOMATIC, "Provisional"),
        ("003", "طالب 03", None, "Needs attention"),
        ("004", "Student <script>", None, "Needs attention"),
        ("005", "طالب 05", 0, "Final"),
    ]
    assert (head[6], rows[5][6], rows[0][10], rows[6][3]) == (
        "1a (out of 2)",
        1.5,
        "pending",
        "No submission found",
    )
    assert (sheet["B7"].value[:4], sheet["B7"].data_type) == ("=1+1", "s")

    report = (graded / "exports" / EXAM / "report.html").read_text("utf-8")
    # The mean of 18.75, 18.75, 0 and 18.25: the two that need attention are not counted.
    for expected in (
        "13.94",
        "75%",
        "counted t from another origin",
        "&lt;script&gt;",
        "answers that differ",
    ):
        assert expected in report
    assert not any(unwanted in report for unwanted in ("<script", "http", "{name}", "{points}"))


def test_export_after_manual_marks_keeps_what_the_instructor_typed(root, command):
    with Gradebook(f"sqlite:///{root / 'gradebook.db'}", "tanabbu") as gradebook:
        grade = gradebook.find_grade("answer-1e", EXAM, EXAM, "001")
        grade.manual_score, grade.needs_manual_grade = CHART, False
        gradebook.db.commit()
    (root / "exports" / EXAM / "worksheet.csv").write_text("typed by hand", "utf-8")
    done = command("export", EXAM, "--class", root, "--accept", "003", "--lang", "ar")
    assert done.status == 0
    assert (uploaded(root)[0], uploaded(root)[2][0]) == (("40", ""), "37.5")
    assert [path.read_text("utf-8") for path in (root / "exports" / EXAM).glob("*edited*")] == [
        "typed by hand"
    ]
    assert '<html lang="ar" dir="rtl">' in (root / "exports" / EXAM / "report.html").read_text("utf-8")


def test_a_newer_worksheet_is_filled_and_another_assignment_s_refused(root, command, tmp_path):
    sheet = tmp_path / "sheet.csv"
    sheet.write_text("Identifier,Grade,Maximum grade,Feedback comments\nParticipant 91,,10,\n", "utf-8")
    assert "lists none" in command("export", EXAM, "--class", root, "--worksheet", sheet).err
    sheet.write_text(sheet.read_text("utf-8").replace("91", "51"), "utf-8")
    assert "002" in command("export", EXAM, "--class", root, "--worksheet", sheet).out
    assert uploaded(root)[0][0] == "9.38"
    assert (root / "moodle" / EXAM / "earlier" / "worksheet-1.csv").is_file()


def test_the_option_is_repeated_for_several_sheets(root, command, tmp_path):
    words = []
    for number in (1, 6):
        sheet = tmp_path / f"Notes-فوج {number}.csv"
        sheet.write_text(
            f"Identifier,Grade,Maximum grade,Feedback comments\nParticipant 5{number},,20,\n", "utf-8"
        )
        words += ["--worksheet", sheet]
    assert command("grade", EXAM, "--class", root, *words).status == 0
    for number, grade in ((1, "18.75"), (6, "18.25")):
        filled = root / "exports" / EXAM / f"worksheet-Notes-فوج-{number}.csv"
        assert f'"Participant 5{number}",{grade},20,' in filled.read_text("utf-8")


def test_mistaken_commands_are_refused(root, command):
    feedback = root / "exports" / EXAM / "feedback.zip"
    for words, cause in [
        (("export", "exam-1999"), "exam-2022"),
        (("export", EXAM, "--accept", "../001"), "no submission"),
        (("grade", EXAM, feedback), "feedback zip"),
    ]:
        done = command(*words, "--class", root)
        assert (done.status, cause in done.err) == (2, True)


def test_another_of_our_assignments_is_named_even_without_its_metadata(graded, tmp_path):
    released = ClassFolder.open(graded).release(EXAM).read_text("utf-8")
    other = json.loads(released.replace(EXAM, "exam-2023")) | {"metadata": {}}
    (tmp_path / f"{EXAM}.ipynb").write_text(json.dumps(other), "utf-8")
    found = recover(Template(EXAM, json.loads(released)), tmp_path)
    assert found.notebook is None
    assert "another assignment, exam-2023" in found.remarks[0].text()
