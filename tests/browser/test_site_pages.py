"""The site opened from its folder, at the width of a phone."""

import pytest
from playwright.sync_api import expect

from tanabbu_course.paths import MATERIAL
from tanabbu_course.site.pages import write_site

WIDTH = 360


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return write_site(MATERIAL, tmp_path_factory.mktemp("site") / "موقع المقرر").parent.as_uri()


@pytest.fixture
def page(new_page, site):
    page = new_page(site, viewport={"width": WIDTH, "height": 740})
    yield page
    page.close()
    assert page.outside == [] and page.errors == []


def test_an_arabic_lesson_reads_right_to_left_and_fits(page, site, reading_faults):
    page.goto(f"{site}/ar/3c-trend.html")
    page.evaluate("MathJax.startup.promise.then(() => {})")
    page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
    found = reading_faults(page.locator("main"))
    assert found["faults"] == [] and min(found["seen"].values()) >= 5
    assert "$" not in page.locator("main").inner_text()
    assert page.evaluate("document.documentElement.scrollWidth") <= WIDTH
    widths = page.evaluate("[...document.images].map(picture => picture.naturalWidth)")
    assert len(widths) >= 3 and min(widths) > WIDTH


def test_the_check_of_direction_sees_unmarked_arabic(page, reading_faults):
    page.set_content('<main dir="rtl"><p style="text-align:left">الميل -2.18</p></main>')
    faults = reading_faults(page.locator("main"))["faults"]
    assert [fault.partition(":")[0] for fault in faults] == ["not at the right", "sign after its number"]


def test_a_reader_finds_a_lesson_takes_its_quiz_and_changes_language(page, site, take_quiz):
    page.goto(f"{site}/index.html")
    page.get_by_role("link", name="اقرأ بالعربية").click()
    expect(page.locator("nav")).to_be_hidden()
    page.locator("#menu summary").click()
    page.locator("nav a[href='3c-trend.html']").click()
    page.wait_for_url("**/3c-trend.html")
    take_quiz(page.locator(".tanabbu-quiz"))
    page.get_by_role("link", name="English").click()
    expect(page.locator("h1")).to_contain_text("trend")
