import openpyxl
import pytest

from tanabbu.document import Document, Math, Number, Paragraph, Table
from tanabbu.reading.tables import load_sheets
from tanabbu.render import save
from tanabbu_course import example


@pytest.fixture
def written(tmp_path):
    def write(document):
        save(document, tmp_path / "book.xlsx")
        return openpyxl.load_workbook(tmp_path / "book.xlsx")

    return write


@pytest.mark.parametrize("lang", ["ar", "en"])
def test_a_solution_keeps_full_numbers_readable_formulas_and_its_chart(written, lang):
    case = example("ols-long")
    (sheet,) = written(case.solve().document(lang))
    cells = [cell for row in sheet.iter_rows() for cell in row if cell.value is not None]
    (trend,) = (cell for cell in cells if cell.value == pytest.approx(case.exact["trend"][0], abs=1e-9))
    assert trend.number_format == "0.00"
    assert bool(sheet.sheet_view.rightToLeft) == (lang == "ar")
    assert len(sheet._images) == 1
    text = " ".join(cell.value for cell in cells if isinstance(cell.value, str))
    assert "Σ" in text and "\\" not in text


def test_text_is_never_a_formula_or_a_number(written, tmp_path):
    typed = ["=1+1", "+SUM(A1)", "@x", "#N/A", "007", "bell\x07", ("=", Math("y_t"))]
    table = Table(("=head",), tuple((text,) for text in typed))
    (sheet,) = written(Document("=title", "en", (Paragraph("=2*3"), table)))
    assert {cell.data_type for row in sheet.iter_rows() for cell in row if cell.value} == {"s"}
    (read_apart,) = load_sheets(tmp_path / "book.xlsx")
    assert [row[0] for row in read_apart.rows][-7:] == [
        "=1+1",
        "+SUM(A1)",
        "@x",
        "#N/A",
        "007",
        "bell",
        "=y_t",
    ]


def test_bare_tables_get_a_sheet_each_under_a_name_that_excel_takes(written):
    titles = ["Marks: 2024/25 [final]?", "marks  2024 25  final", "", "x" * 40]
    rows = ((Number(1.5), Number(float("nan"))),)
    book = written(Document("", "en", tuple(Table(("a", "b"), rows, title=title) for title in titles)))
    assert book.sheetnames == ["Marks 2024 25 final", "marks 2024 25 final 2", "1", "x" * 31]
    for sheet in book:
        assert (list(sheet.values), sheet.freeze_panes) == ([("a", "b"), (1.5, None)], "A2")
