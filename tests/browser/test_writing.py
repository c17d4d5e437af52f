"""An instructor writes an assignment in Arabic, and a student's right answers earn its points."""

import json

from playwright.sync_api import expect

from tanabbu.language import set_language
from tanabbu_grader.classroom.folder import ClassFolder

EXERCISE, FIRST, SECOND = "exercises.0.", "exercises.0.questions.0.", "exercises.0.questions.1."


def test_from_the_empty_form_to_a_graded_right_answer(desk, new_page, tmp_path, command):
    set_language("ar")
    folder = ClassFolder.create(tmp_path / "class", "ar")
    opened = desk(folder.root)
    page = new_page(opened.home)

    def field(name):
        return page.locator(f'[name="{name}"]')

    def press(words):
        with page.expect_navigation():
            page.get_by_role("button", name=words, exact=True).click()

    page.goto(opened.address.replace("/?", "/write?"))
    page.get_by_role("link", name="واجب جديد").click()
    field("title.ar").fill("مبيعات المخبزة #1")
    with page.expect_navigation():
        field(EXERCISE + "method").select_option(label="الاتجاه العام بالمربعات الصغرى")
    page.get_by_label("ألصق بيانات واحدة للجميع").check()
    # On the line 10.5 + 2t, with t = 0 in 2020.
    field(EXERCISE + "pasted").fill("السنة\tالمبيعات\n2020\t10,5\n2021\t12,5\n2022\t14,5\n2023\t16,5")
    press("خطوات الطريقة")
    field(FIRST + "text.ar").fill("أوجد الميل، وتنبأ بسنة 2025.")
    for step, points in (("slope", "0,5"), ("forecast", "٢٫٥")):
        field(f"{FIRST}steps.{step}.asked").check()
        field(f"{FIRST}steps.{step}.points").fill(points)
    field(FIRST + "steps.forecast.rows").fill("٢")
    press("عدد أحدّد جوابه")
    for name, typed in {
        "text.ar": "كم الفرق؟",
        "number": "-6,75",
        "tolerance": "0,1",
        "points": "نقطة",
    }.items():
        field(SECOND + name).fill(typed)

    press("عاينه كما يراه الطالب")
    expect(page.locator(".question").last.get_by_role("alert")).to_contain_text("والمكتوب «نقطة»")
    expect(page.get_by_role("alert")).to_be_in_viewport()
    field(SECOND + "points").fill("1")
    press("عاينه كما يراه الطالب")
    preview = page.frame_locator("iframe")
    expect(preview.locator("h1")).to_have_text("مبيعات المخبزة #1")
    expect(preview.locator(".exercise")).to_contain_text("استعمل الطريقة المطولة")
    expect(preview.locator("#no-scripts")).to_be_hidden()
    assert not folder.definition("hw7").exists()
    press("احفظ وانشر")
    expect(page.get_by_role("status")).to_contain_text("حُفظ ونُشر")
    expect(field(FIRST + "steps.forecast.points")).to_have_value("٢٫٥")
    assert "· منشور" in opened.get("/write").text

    student = new_page(folder.page("hw7").as_uri())
    student.goto(folder.page("hw7").as_uri())
    answers = {"student_number": "2021001", "slope_1a": "2", "forecast_1a": "20,5", "value_1b": "-6,7"}
    for name, typed in answers.items():
        student.locator(f"[name={name}]").fill(typed)
    expect(student.locator("[data-notice=finished]")).to_be_visible()
    with student.expect_download() as download:
        student.locator("#hand-in").click()
    download.value.save_as(tmp_path / "in" / download.value.suggested_filename)
    (mark,) = json.loads(command("grade", "hw7", tmp_path / "in", "--class", folder.root, "--json").out)
    assert (mark["student"], mark["status"], mark["score"], mark["max_score"]) == ("2021001", "graded", 4, 4)
    assert page.errors == page.outside == student.errors == []
