from xml.etree import ElementTree

import pytest

import tanabbu
from tanabbu.document import Document, Formula, Math, Number, Paragraph, Table
from tanabbu.render.charts import picture
from tanabbu.render.html import fragment, members, page
from tanabbu.render.plain import plain_formula

HOSTILE = '<script>alert("x")</script> $a^$ & {b}'


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2.675, "2.68"),
        (-2.5, "-2.5"),
        (44.0, "44"),
        (-1e-14, "0"),
        (0.00123, "0.0012"),
        (1e20, "1" + "0" * 20),
    ],
)
def test_numbers_round_as_on_a_calculator(value, text):
    assert str(Number(value)) == text


def test_a_working_puts_the_figures_in():
    fit = tanabbu.least_squares(tanabbu.dated([200, 247, 147, 207, 173, 193, 207], 2014), back=4)
    assert plain_formula(fit.working("slope")).endswith("= (7 × 4061 - 21 × 1374)/(7 × 91 - 21²) = -2.1786")
    assert plain_formula(fit.working("backcast", -1)) == "ŷ_2010 = 202.8214 + (-2.1786) × (-4) = 211.54"
    assert fit.needs("backcast") == ("slope", "intercept", "past_t")
    (table,) = fit.table("t", "ty").blocks
    assert [str(cell) for cell in table.foot[0]] == ["Total", "1374", "21", "4061"]


def test_a_line_of_working_wraps_only_at_its_outer_equals_signs():
    assert members(r"a = \sum_{j = 1} (x = y) = 2") == ["a", r" = \sum_{j = 1} (x = y)", " = 2"]


def test_text_stays_text_in_html():
    blocks = (
        Paragraph(HOSTILE),
        Table((HOSTILE,), ((HOSTILE,),)),
        Formula(r"\text{<img src=x>} \href{x}{y}"),
    )
    root = ElementTree.fromstring(fragment(Document(HOSTILE, "en", blocks)).partition("</style>")[2])
    assert "".join(root.itertext()).count(HOSTILE) == 4
    assert not [node for node in root.iter() if node.tag in ("script", "img") or "href" in node.attrib]


def test_a_series_name_stays_text_in_a_chart():
    chart = tanabbu.least_squares(tanabbu.dated([1, 3, 2], 2020, name=HOSTILE)).document().blocks[-1]
    assert picture(chart).startswith(b"\x89PNG")


def test_signs_and_dates_keep_their_direction_in_arabic():
    html = page(Document("عنوان", "ar", (Paragraph(("من 2021-03 إلى -4", Number(-2.18), Math("x"))),)))
    assert '<html lang="ar" dir="rtl">' in html
    for kept in ("2021-03", "-4", "−2.18"):
        assert f'<bdi dir="ltr">{kept}</bdi>' in html
