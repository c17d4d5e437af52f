import re

import pytest
from bs4 import BeautifulSoup
from hypothesis import given
from hypothesis import strategies as st
from nbconvert.filters.markdown_mistune import markdown2html_mistune

from tanabbu_grader.notebooks.right_to_left import localised


def rendered(text):
    return BeautifulSoup(markdown2html_mistune(localised(text, "ar")), "html.parser")


def isolated(text):
    return [span.get_text() for span in rendered(text).select("span[dir=ltr]")]


def test_english_is_left_alone():
    assert localised("The slope is -2.18, $b$.", "en") == "The slope is -2.18, $b$."


@pytest.mark.parametrize(
    "piece",
    [
        "-2.18",
        "−2,18",
        "+5",
        "±1.96",
        "2021Q1",
        "2021-03",
        "12%",
        "3 + 4 = 7",
        "1 250 000",
        "$a - b$",
        "α = 0.3",
    ],
)
def test_what_would_be_reversed_is_isolated(piece):
    assert isolated(f"القيمة {piece} هنا.") == [piece]


def test_plain_numbers_words_links_and_entities_are_not_touched():
    page = rendered("في 2021 بلغ 3.5 حسب Holt و[الدرس](3c-trend.ipynb) &#42; <b>هنا</b>")
    assert page.select("span[dir=ltr]") == []
    assert page.a["href"] == "3c-trend.ipynb"
    assert "* هنا" in page.get_text()


def test_code_is_isolated_whole():
    assert isolated("اكتب `x = -1 + $y` ثم ``a`b``") == ["x = -1 + $y", "a`b"]


def test_structure_survives():
    page = rendered(
        "## عنوان -1\nفقرة **مهمة**\nتتمتها\n- أ\n\n- ب\n  - ج\n\n"
        "| س | ص |\n|--:|:-:|\n| -1 | $x$ |\n\n> تنبيه"
    )
    assert page.select_one("div[dir=rtl] > h2 span[dir=ltr]").text == "-1"
    assert page.select_one("p > span[style*='text-align:right'] strong").text == "مهمة"
    assert len(page.select("li")) == 3 and len(page.select("li li")) == 1 and not page.select("li p")
    assert [cell.text for cell in page.select("td > span[dir=ltr]")] == ["-1", "$x$"]
    assert page.select_one("blockquote span[style]").text == "تنبيه"


def test_display_maths_and_fenced_code_are_left_to_right_and_unchanged():
    page = rendered("قبل\n$$\na\n- b\n$$\nبعد\n```python\n# تعليق\n\nx = -1\n```")
    maths, code = page.select("div[dir=ltr]")
    assert "a\n- b" in maths.text and "# تعليق\n\nx = -1" in code.text
    assert not page.select("h1, li")


def test_details_keep_their_summary_and_read_markdown():
    page = rendered("<details>\n<summary>الحل -1</summary>\n\n**جواب** -2\n\n</details>")
    assert page.select_one("details > summary span[dir=ltr]").text == "-1"
    assert page.select_one("details strong").text == "جواب"


@given(
    st.lists(st.sampled_from(["نص", "-2.5", "$x_t$", "`f()`", "2021Q1", "Holt", "،", "\n", "\n\n", "\n- "]))
)
def test_only_markup_is_added(words):
    text = " ".join(words)
    assert re.sub(r"<[^>]+>|\s", "", localised(text, "ar")) == re.sub(r"\s", "", text)
