"""A term at the desk, in Arabic: from an empty folder to the workbook, with no other command."""

import csv
import io
import zipfile

import openpyxl
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tanabbu.language import set_language
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.questions.model import Function, Written
from tanabbu_grader.scoring.identity import Owner
from tanabbu_grader.scoring.right_answers import right_answers

NAME = "hw1-concepts"
# By Moodle's number. Two share a name, and the last hands in a text that is cut off.
STUDENTS = {
    11: ("202600000001", "طالب أول"),
    12: ("202600000002", "طالب ثان"),
    13: ("202600000003", "طالب ثان"),
    14: ("202600000004", "طالب رابع"),
}


def downloaded(page, link, folder):
    with page.expect_download() as download:
        link.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def homework_of(phone, scheme, number):
    phone.locator("[name=student_number]").fill(number)
    for _, part in scheme.assignment.parts():
        assert not isinstance(part, Function)
        for name, value in right_answers(scheme, part, Owner.under(scheme.form, number), "ar").items():
            fields, kind = phone.locator(f"[name={name}]"), scheme.fields(part.id)[name].kind
            if kind == "choice":
                fields.nth(value - 1).check()
            elif isinstance(part, Written):
                fields.fill(f"جواب {number}")
            elif kind != "text":
                for box, figure in zip(fields.all(), value if kind == "list" else [value], strict=True):
                    box.fill(str(figure))
    phone.locator("#copy").click()
    return phone.locator("#handed-text").input_value()


def moodle_files(texts, folder):
    with zipfile.ZipFile(folder / "submissions.zip", "w") as archive:
        for participant, text in texts.items():
            archive.writestr(
                f"{STUDENTS[participant][1]}_{participant}_assignsubmission_file/answers.txt", text
            )
    rows = [
        ("Identifier", "Full name", "Grade", "Maximum grade", "Last modified (grade)", "Feedback comments")
    ]
    rows += [(f"Participant {number}", name, "", "20.00", "-", "") for number, (_, name) in STUDENTS.items()]
    with (folder / "Grades.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(rows)
    return [folder / "submissions.zip", folder / "Grades.csv"]


def test_from_an_empty_folder_to_the_terms_workbook(desk, new_page, tmp_path):
    (root := tmp_path / "فوج").mkdir()
    set_language("ar")
    opened = desk(root)
    page = new_page(opened.home, viewport={"width": 1200, "height": 750})

    def settle(landmark):
        """A page that is being brought up to date is about to reload."""
        expect(page.locator(f"main:not(:has(#updating)) {landmark}").first).to_be_visible()

    def go_on():
        page.locator("#go-on").click()
        settle("#release")

    def is_accessible(name):
        settle("h1")
        report = Axe().run(page, options={"iframes": False})
        assert report.violations_count == 0, report.generate_report()
        page.screenshot(path=tmp_path / f"{name}.png", full_page=True)

    page.goto(opened.address)
    page.get_by_label("أبقِ الأسئلة").uncheck()
    page.get_by_role("button", name="أنشئ الفوج").click()
    page.locator("#go-on").click(timeout=300_000)
    lines = "".join(f"{number},{name},1\n" for number, name in STUDENTS.values())
    (roster := tmp_path / "قائمة.csv").write_text(f"رقم التسجيل,الاسم واللقب,الفوج\n{lines}", "utf-8")
    page.locator(".drop input[type=file]").set_input_files(roster)
    expect(page.locator("#listed")).to_contain_text("4")
    is_accessible("home")

    page.locator(f"a[href$={NAME}]").click()
    settle("#release")
    given = downloaded(page, page.get_by_role("link", name=f"{NAME}.html"), tmp_path)
    phone, scheme = new_page(given.as_uri()), load_scheme(ClassFolder.open(root), NAME)
    phone.goto(given.as_uri())
    texts = {participant: homework_of(phone, scheme, number) for participant, (number, _) in STUDENTS.items()}
    page.locator(".drop input[type=file]").set_input_files(
        moodle_files(texts | {14: texts[14][:200]}, tmp_path)
    )
    go_on()
    is_accessible("assignment")

    page.locator("#queue").click()
    expect(page.locator(".case")).to_have_count(3)
    expect(page.locator(".case", has_text="طالب رابع")).to_contain_text("مبتور")
    is_accessible("queue")
    for number, _ in (STUDENTS[12], STUDENTS[13]):
        settle(".case")
        page.locator(".case", has_text=f"المكتوب في العمل {number}").get_by_role(
            "button", name=number
        ).click()
    expect(page.locator(".case")).to_have_count(1)
    settle(".case")
    page.get_by_role("button", name="أعد التصحيح الآن").click()
    go_on()
    # The fourth student sends the whole text.
    (again := tmp_path / f"{STUDENTS[14][0]}-{NAME}.txt").write_text(texts[14], "utf-8")
    page.locator(".drop input[type=file]").set_input_files(again)
    go_on()
    expect(page.get_by_text("لا شيء ينتظر قرارك")).to_be_visible()

    written = [part for _, part in scheme.assignment.parts() if isinstance(part, Written)]
    for _ in written:
        page.locator("#questions a.main").first.click()
        # Full marks; the rubric's first line; half a point with a comment; zero with the same comment.
        strokes = [["f"], ["1", "Enter"], ["m", *"0,5", "Escape", "c", *"Why?", "Enter"], ["q", "0"]]
        for (number, _), keys in zip(STUDENTS.values(), strokes, strict=True):
            expect(page.locator("#answer")).to_contain_text(f"جواب {number}")
            if keys[0] == "q":
                expect(page.locator("#comments")).to_contain_text("Why?")
            for key in keys:
                page.keyboard.press(key)
        expect(page.locator("#finished")).to_be_visible()
        is_accessible("marking")
        page.locator("#finished a").click()
        settle("#release")

    by_hand = sum(part.points for part in written)
    given_by_hand = [by_hand, sum(part.rubric[0][0] for part in written), 0.5 * len(written), 0]
    charts = (
        sum(part.points for _, part in scheme.assignment.parts() if part.id not in scheme.form.parts)
        - by_hand
    )
    marks = [20 - charts - by_hand + points for points in given_by_hand]
    page.locator("#export").click()
    sheet = downloaded(page, page.get_by_role("link", name="worksheet.csv"), tmp_path)
    assert [float(row["Grade"]) for row in csv.DictReader(io.StringIO(sheet.read_text("utf-8-sig")))] == marks
    with zipfile.ZipFile(downloaded(page, page.get_by_role("link", name="feedback.zip"), tmp_path)) as pages:
        assert "Why?" in pages.read(next(name for name in pages.namelist() if "_14_" in name)).decode()
    is_accessible("exports")

    go_on()
    page.locator("a[href$=rules]").click()
    is_accessible("rules")
    page.get_by_role("link", name="علامات السداسي").first.click()
    expect(page.locator("table.marks")).to_be_visible()
    is_accessible("term")
    workbook = openpyxl.load_workbook(downloaded(page, page.locator("#term-workbook"), tmp_path))
    rows = {str(row[0]): row for sheet in workbook for row in sheet.iter_rows(values_only=True) if row}
    assert [rows[number][1:3] for number, _ in STUDENTS.values()] == [
        (name, mark) for (_, name), mark in zip(STUDENTS.values(), marks, strict=True)
    ]
    assert (page.errors, page.outside) == ([], [])
