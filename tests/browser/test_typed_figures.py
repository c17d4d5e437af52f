"""One table of typed figures tests both readers: the marker's, and the pages'."""

import json
import random
from pathlib import Path

import pytest

from tanabbu_grader.marking.answers import Field, read_answer
from tanabbu_grader.marking.typed_figures import is_blank
from tanabbu_grader.pages.boxes import STATIC

TABLE = json.loads(Path(__file__).with_name("typed_figures.json").read_text("utf-8"))
PIECES = [*"0123456789" * 2, *",,..--+*/()=x^% ;e", "٫", "٥", "000", "250", " طن", "DA", "...", "−", "²"]


def by_marker(typed, unit):
    values = read_answer([typed], Field("number", unit=unit), "answer").entries.get(0, ())
    return is_blank(typed), [
        {"value": value, "decimals": getattr(value, "decimals", None)} for value in values
    ]


@pytest.fixture(scope="module")
def by_page(browser):
    page = browser.new_page()
    page.add_script_tag(path=STATIC / "figures.js")
    return lambda typed, unit: page.evaluate(
        "([typed, unit]) => [Figures.isBlank(typed), Figures.read(typed, unit)]", [typed, unit]
    )


def check_table(read):
    for row in TABLE:
        blank, figures = read(row["typed"], row.get("unit", "amount"))
        assert blank == row.get("blank", False), row
        assert [figure["value"] for figure in figures] == pytest.approx(row["values"]), row
        if "decimals" in row:
            assert figures[0]["decimals"] == row["decimals"], row


def test_the_marker_reads_the_table():
    check_table(by_marker)


def test_the_page_reads_the_table(by_page):
    check_table(by_page)


def test_they_agree_on_keys_pressed_at_random(by_page):
    chance = random.Random(1)
    for _ in range(600):
        typed = "".join(chance.choices(PIECES, k=chance.randint(1, 7)))
        (blank, ours), (page_blank, theirs) = by_marker(typed, "ratio"), by_page(typed, "ratio")
        assert blank == page_blank, typed
        assert [each["value"] for each in theirs] == pytest.approx([each["value"] for each in ours]), typed
        assert [each["decimals"] for each in theirs] == [each["decimals"] for each in ours], typed
