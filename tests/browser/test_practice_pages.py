"""Practice, exams and progress on the site, opened from its folder on a phone."""

import json
import runpy
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tanabbu_course import practice

WIDTH = 360
ARABIC = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")
NO_STORAGE = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('denied'); }})"


@pytest.fixture
def page(new_page, site):
    page = new_page(site, viewport={"width": WIDTH, "height": 740})
    page.on("dialog", lambda dialog: dialog.accept())
    yield page
    page.close()
    assert page.outside == [] and page.errors == []


def assert_usable(page):
    """It fits the phone, and axe finds no box without a label, nor anything else."""
    page.evaluate(
        "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))"
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= WIDTH
    found = Axe().run(page, context="main", options={"iframes": False, "resultTypes": ["violations"]})
    assert {each["id"]: each["nodes"][0]["html"] for each in found.response["violations"]} == {}


def fill(page, name, figures):
    boxes = page.locator(f"input[name={name}]")
    expect(boxes).to_have_count(len(figures))
    for box, figure in zip(boxes.all(), figures, strict=True):
        box.fill(f"{figure:.2f}")


def press(page, words):
    page.get_by_role("button", name=words, exact=True).click()


def smoothed(y, alpha):
    levels = [y[0]]
    for value in y[1:]:
        levels.append(alpha * value + (1 - alpha) * levels[-1])
    return levels


def advice(page, site):
    page.goto(f"{site}/ar/progress.html")
    return page.locator("#next a")


def test_a_student_slips_is_told_why_goes_on_and_is_sent_back_to_it(page, site, reading_faults):
    page.goto(f"{site}/ar/4a-simple-smoothing.html")
    assert "practice(" not in page.content()
    page.locator("main a[href='practice-ses.html']").click()
    y = [float(text) for text in page.locator("#exercise .grid td:last-child").all_inner_texts()]
    assert y == practice("ses", seed=1).data.tolist()
    expect(page.locator("#exercise")).to_contain_text("0.3")
    right, said = smoothed(y, 0.3), page.locator(".said").first
    expect(page.locator("input[name=forecast]")).to_be_hidden()

    press(page, "تحقّق")
    expect(said).to_contain_text("اكتب قيمة أولًا", use_inner_text=True)
    fill(page, "level", smoothed(y, 0.7))
    press(page, "تحقّق")
    expect(said).to_contain_text("بدّلت بين ثابت التمهيد ومتمّمه", use_inner_text=True)
    expect(page.locator("[data-verdict=wrong]")).to_have_count(len(y) - 1)
    assert "?" in said.inner_text() and f"{right[-1]:.1f}"[:-1] not in page.locator("main").inner_text()
    assert reading_faults(page.locator("main"))["faults"] == []
    assert_usable(page)

    page.reload()
    expect(page.locator("[data-verdict=wrong]")).to_have_count(len(y) - 1)
    press(page, "أرني الحل")
    expect(page.locator("details[open] .formula")).to_have_count(len(y))
    # The next step starts from the right figure, not from the slip.
    expect(page.locator(".stage").first.locator("output b").last).to_contain_text(f"{right[-1]:.2f}")
    fill(page, "forecast", right[-1:])
    press(page, "تحقّق")
    expect(page.locator("[data-outcome=shown]")).to_be_visible()
    assert_usable(page)

    first = advice(page, site).first
    expect(first).to_contain_text("بدّلت بين ثابت التمهيد")
    assert_usable(page)
    first.click()
    press(page, "تمرين آخر")
    right = smoothed(practice("ses", seed=2).data.tolist(), 0.4)
    page.get_by_role("link", name="English").click()
    for name, figures in (("level", right), ("forecast", right[-1:])):
        fill(page, name, figures)
        press(page, "Check")
    expect(page.locator("[data-outcome=alone]")).to_have_text("Finished, with no help and no slip.")
    expect(advice(page, site).first).to_contain_text("لم تبدأ بعد")


def test_an_exercise_is_done_by_keyboard_in_arabic_digits_a_box_at_a_time(page, site):
    y = practice("least-squares", seed=1).data.to_numpy()
    t = np.arange(-3, 4)
    slope, intercept = np.polyfit(t, y, 1)
    line = intercept + slope * np.arange(-3, 7)
    stages = [t[:3], [*t[:3] ** 2, *(t * y)[:3]], [y.sum(), 28, t @ y], [slope], [intercept], line[:7]]
    page.goto(f"{site}/ar/practice-least-squares.html")
    page.locator("#number").focus()
    for number, figures in enumerate([*stages, [4, 5, 6], line[7:]]):
        while not page.evaluate("document.activeElement.matches('input')"):
            page.keyboard.press("Tab")
        for done, figure in enumerate(figures, 1):
            page.keyboard.insert_text(f"{figure:.2f}".translate(ARABIC))
            page.keyboard.press("Enter")
            expect(page.locator(".stage").nth(number).locator("[data-verdict=right]")).to_have_count(done)
    expect(page.locator("[data-outcome=alone]")).to_be_visible()
    expect(page.locator(".end")).to_be_focused()


def test_the_pages_verdicts_are_the_markers(page, site):
    benchmark = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "practice.py"))
    counts = benchmark["agreement"](page, site, ["annual-std", "ses", "survey", "seasonal-averages"], [2])
    names = counts.pop("names")
    assert names["alike"] >= 0.95 * names.total() > 20
    passed = {kind: count.pop("right") / count.total() for kind, count in counts.items()}
    assert passed["right"] == 1 and 0.3 < passed["rounded"] < 0.9 and passed["wrong"] < 0.1
    assert {kind: set(count) for kind, count in counts.items()} == {kind: {"alike"} for kind in passed}


def test_an_exam_survives_a_reload_and_is_marked_out_of_20_beside_its_solution(page, site):
    quarters = np.array([10, 18, 14, 16, 13, 11, 12, 15, 10, 19, 15, 16, 16, 18, 15, 17]).reshape(4, 4)
    slope, intercept = np.polyfit(np.arange(9), [600, 740, 440, 620, 520, 580, 620, 800, 1200], 1)
    page.clock.set_fixed_time(datetime(2030, 1, 1, 9))
    page.goto(f"{site}/ar/exam-2020-solution.html")
    page.locator("main a[href='exam-2020.html']").click()
    expect(page.locator("#paper")).to_be_hidden()
    press(page, "ابدأ الامتحان")
    fill(page, "means_1a", [*quarters.mean(1)[:3], 99])  # 1.5 of 2
    fill(page, "stds_1b", quarters.std(1, ddof=1))  # 0 of 3
    page.get_by_label("جدائي، لأن").check()  # 1
    fill(page, "slope_2a", [slope])  # 1
    fill(page, "intercept_2a", [intercept])  # 1
    page.locator("textarea").first.fill("<b>تنبؤ لفترة مضت</b>")
    page.clock.set_fixed_time(datetime(2030, 1, 1, 9, 25, 30))
    page.reload()
    expect(page.get_by_role("timer")).to_have_text("64:30")
    expect(page.locator("textarea").first).to_have_value("<b>تنبؤ لفترة مضت</b>")
    expect(page.locator("[data-verdict=right], .solution:visible")).to_have_count(0)

    press(page, "سلّم الورقة")
    expect(page.locator("#mark")).to_have_text("علامتك: 4.5 من 20")
    expect(page.locator("[data-mistake]:visible")).to_contain_text("استعملت المقام الآخر")
    expect(page.locator("input[name=slope_2a]")).not_to_be_editable()
    expect(page.locator(".part", has_text="1b.").locator(".solution[open]")).to_contain_text("2.96")
    expect(page.locator("[data-kind=chart] .solution img")).to_be_visible()
    page.get_by_label("يخصّ فترة مضت").check()
    page.reload()
    expect(page.locator("#mark")).to_have_text("علامتك: 5 من 20")
    # The solutions are the lessons' own, and slow to examine.
    page.evaluate("document.querySelectorAll('.solution').forEach((fold, at) => fold.open = at === 0)")
    assert_usable(page)
    expect(advice(page, site).first).to_have_attribute("href", "practice-annual-std.html")
    expect(page.locator("#exams a").first).to_contain_text("5 من 20")


def test_an_exam_is_handed_in_when_its_time_is_up_and_can_be_sat_again(page, site):
    page.clock.set_fixed_time(datetime(2030, 1, 1, 9))
    page.goto(f"{site}/en/exam-2024.html")
    press(page, "Start the clock")
    fill(page, "means_1a", [43.5, 38.25, 45, 49.5])
    assert_usable(page)
    page.clock.set_fixed_time(datetime(2030, 1, 1, 10, 30))
    expect(page.locator("#took")).to_contain_text("The time ran out")
    expect(page.locator("#mark")).to_have_text("Your mark: 2 out of 20")
    press(page, "Sit it again")
    press(page, "Start the clock")
    expect(page.get_by_role("timer")).to_have_text("90:00")
    expect(page.locator("input[name=means_1a]").first).to_be_empty()


@pytest.mark.parametrize("year", range(2020, 2025))
def test_the_answers_that_an_exams_review_shows_earn_20(page, site, year):
    page.goto(f"{site}/en/exam-{year}.html")
    press(page, "Start the clock")
    page.evaluate("""() => {
      for (const { boxes, key } of [...document.querySelectorAll(".part")].flatMap(Key.columns))
        boxes.forEach((box, at) => {
          box.value = key.right[at];
          box.dispatchEvent(new Event("input", { bubbles: true }));
        });
      for (const each of document.querySelectorAll("[type=radio][data-earns], #hand-in")) each.click();
      for (const each of document.querySelectorAll("[type=checkbox]")) each.click();
    }""")
    expect(page.locator("#mark")).to_have_text("Your mark: 20 out of 20")
    assert min(map(len, page.locator(".solution").all_text_contents())) > 60


def test_a_quiz_is_remembered_and_progress_goes_to_a_file_and_back(page, site, tmp_path):
    def load(text):
        (tmp_path / "chosen.json").write_text(text, "utf-8")
        page.evaluate("document.getElementById('news').textContent = ''")
        page.set_input_files("#chosen", tmp_path / "chosen.json")
        return page.locator("#news")

    page.goto(f"{site}/ar/4a-simple-smoothing.html")
    page.locator(".question").nth(0).locator(".wrong summary").first.click()
    page.locator(".question").nth(1).locator(".right summary").click()
    page.reload()
    expect(page.locator(".tanabbu-quiz [role=status]")).to_contain_text("أجبت عن 2 من")
    expect(page.locator(".chosen[open]")).to_have_count(2)
    first = advice(page, site).first
    expect(first).to_contain_text("الأسئلة التي أخطأت فيها: 1")
    with page.expect_download() as download:
        press(page, "احفظ في ملف")
    saved = Path(download.value.path()).read_text("utf-8")
    press(page, "امسح الكل")
    page.reload()
    for damaged in (saved[:-9], "null", '{"kind": "tanabbu-progress", "format": 1, "entries": {"a": 1}}'):
        expect(load(damaged)).to_contain_text("ليس ملف تقدّم")
    expect(load(json.dumps({**json.loads(saved), "format": 2}))).to_contain_text("إصدار أحدث")
    expect(first).to_contain_text("لم تبدأ بعد")
    expect(load(saved)).to_contain_text("استُرجع")
    first.click()
    expect(page.locator(".tanabbu-quiz .chosen")).to_have_count(2)


def test_with_no_storage_the_pages_say_so_and_still_mark(page, site):
    page.add_init_script(NO_STORAGE)
    for name in ("4a-simple-smoothing", "progress", "exam-2021", "practice-ses"):
        page.goto(f"{site}/ar/{name}.html")
        expect(page.get_by_text("لا يسمح للصفحة بالحفظ")).to_be_visible()
    fill(page, "level", smoothed(practice("ses", seed=1).data.tolist(), 0.3))
    press(page, "تحقّق")
    expect(page.locator("input[name=forecast]")).to_be_visible()


def test_a_newer_versions_entry_is_kept_and_an_odd_one_does_no_harm(page, site):
    newer = json.dumps({"format": 2, "saved": 1, "value": {"typed": "new"}})
    odd = json.dumps({"format": 1, "saved": 1, "value": {"number": 99}})
    page.goto(f"{site}/ar/practice-ses.html")
    expect(page.locator("[data-unkept]")).to_be_hidden()
    stored = {"tanabbu/practice/ses/1": newer, "tanabbu/current/ses": odd, "tanabbu/quiz/x": "{"}
    page.evaluate("stored => { Object.assign(localStorage, stored); }", stored)
    page.reload()
    page.locator("input[name=level]").first.fill("5")
    expect(page.locator("[data-unkept]")).to_be_visible()
    assert page.evaluate("localStorage['tanabbu/practice/ses/1']") == newer


def test_in_firefox_the_progress_page_knows_what_was_done_in_other_files(firefox, site):
    firefox.open(f"{site}/ar/practice-ses.html")
    firefox.value("(localStorage.apart = 'no')")
    enter = "\ue007"
    firefox.type(".box input", f"1{enter}")
    assert firefox.value("document.querySelector('.box').dataset.verdict") == "wrong"
    firefox.open(f"{site}/ar/3c-trend.html")
    firefox.value("document.querySelector('.wrong summary').click()")
    firefox.open(f"{site}/en/progress.html")
    assert firefox.value("localStorage.apart") is None
    firefox.wait_for("/got wrong: 1.*needed a hint/.test(document.getElementById('next').textContent)")
