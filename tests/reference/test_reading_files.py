"""Whole files, encodings, workbooks, limits, and the layers that rosters and typed answers reuse."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import tanabbu
from tanabbu import InputError, read_series
from tanabbu.reading.decoding import decode
from tanabbu.reading.numbers import parse_number
from tanabbu.reading.tables import MAX_BYTES, load_sheets

FILES = Path(__file__).parent / "files"
QUARTERS = [1240.5, 980, 1105.25, 1520, 1310, 1015.5, 1180, 1612.75, 1398, 1090.5, 1251, 1704]
MONTHS = [800 + 17.5 * i + 90 * (i * 5 % 12) for i in range(24)]


@pytest.mark.parametrize("name", sorted(path.name for path in FILES.glob("[qm]*-*.*")))
def test_every_sample_gives_the_clean_series(name, command):
    start, period, values = ("2019Q1", 4, QUARTERS) if name[0] == "q" else ("2020-01", 12, MONTHS)
    bare = ["--period", 4] if "bare" in name else []
    done = command("solve", "seasonal-averages", FILES / name, "--json", *bare)
    answer = json.loads(done.out)
    assert (answer["y"], answer["period"]) == (values, period)
    assert bare or f"from {start} to" in done.err


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"]
)
def test_arabic_in_any_encoding(encoding, ending):
    text = ending.join(["الشهر;المبيعات", "جانفي 2021;5,5", "فيفري 2021;6", "مارس 2021;8"])
    series = read_series(text.encode(encoding))
    assert (series.name, str(series.index[0]), series.tolist()) == ("المبيعات", "2021-01", [5.5, 6, 8])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("ÉTÉ;FÉVRIER;Année à Sétif", "cp1252"), ("Année;ف1;ف2", "cp1256"), ("Élève;Œuvre;12 €", "cp1252")],
)
def test_the_two_code_pages_are_told_apart(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[("12,5", 12.5), ("١٢٫٥", 12.5), ("۱۲", 12), ("12،5", 12.5), ("107%", 107), (".5", 0.5)],
        *[("1\u202f250,50 دج", 1250.5), ("1.234.567", 1234567), ("1,234.5", 1234.5), ("1'234", 1234)],
        *[
            ("١٬٢٥٠", 1250),
            ("0,125", 0.125),
            ("−2.18", -2.18),
            ("2.18-", -2.18),
            ("($3)", -3),
            ("1,2E+3", 1200),
        ],
        *[(text, None) for text in ("1,250", "", "-", "nan", "inf", "1e999", "1,2,3", "12 34", "1_000", "²")],
    ],
)
def test_one_number(text, value):
    assert parse_number(text) == value


@given(st.integers(-(10**11), 10**11), st.sampled_from([",.", ".,", " ,", " .", "٬٫"]))
def test_grouped_numbers_come_back(cents, marks):
    assert parse_number(f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))) == cents / 100


CELLS = [
    "",
    "2021",
    "2022",
    "1",
    "2",
    "3",
    "12,5",
    "1.250",
    "Q1",
    "T2",
    "mars",
    "Total",
    "year",
    "n/a",
    "x",
    "0",
]
CELLS += ["01/02/2021", "2021-03", "2021Q4", "2021-03-04", "2021.1", "Year 2", "day", "13/13/13"]


@given(st.lists(st.lists(st.sampled_from(CELLS), max_size=5), max_size=7), st.sampled_from(";\t, "))
def test_any_table_gives_finite_values_or_a_refusal(table, separator):
    try:
        series = read_series("\n".join(map(separator.join, table)) + "\n")
    except InputError as error:
        assert "{" not in str(error)
    else:
        assert len(series) and series.notna().all() and series.index.is_monotonic_increasing


def test_cells_of_a_text_file_stay_as_written():
    (sheet,) = load_sheets('id;name\r\n007;"Student; 01"\r\n'.encode("utf-8-sig"))
    assert sheet.rows == [["id", "name"], ["007", "Student; 01"]]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "old" else "visible"
        for row in rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def test_the_sheet_is_chosen_only_when_it_is_the_only_one_with_numbers():
    milk, tea = [[2021, 5], [2022, 6], [2023, 8]], [[2021, 50], [2022, 60], [2023, 80]]
    series = read_series(workbook(about=[["Notes"]], old=tea, milk=milk))
    assert series.tolist() == [5, 6, 8] and "sheet “milk”" in series.attrs["understood"]
    both = workbook(milk=milk, tea=tea)
    with pytest.raises(InputError, match=r"milk, tea.*--sheet"):
        read_series(both)
    assert read_series(both, sheet="Tea").tolist() == read_series(both, sheet=2).tolist() == [50, 60, 80]
    with pytest.raises(InputError, match="no sheet “3”"):
        read_series(both, sheet=3)


def test_a_stray_cell_far_away_is_refused_before_it_fills_memory():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1000000"] = 1, 2
    book.save(stream)
    with pytest.raises(InputError, match="column XFD and row 1000000"):
        read_series(stream.getvalue())


def not_a_workbook():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    return stream.getvalue()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"", "No series"),
        (lambda: b"1\n" * (MAX_BYTES // 2 + 1), "limit of 20 MB"),
        (lambda: b"1\n" * 1_000_001, "limit of 1000000 cells"),
        (lambda: (FILES / "months-dates.xlsx").read_bytes()[:900], "damaged"),
        (lambda: (FILES / "months-dates.xls").read_bytes()[:900], "damaged"),
        (lambda: "السنة,المبيعات\n2021,5\n".encode() + b"\xff2022,6", "Row 3 has a damaged"),
        (not_a_workbook, "not a workbook"),
        (lambda: b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(256)), "not a table"),
    ],
)
def test_bad_files_are_refused_in_one_line(make, message, tmp_path, command):
    (path := tmp_path / "series.csv").write_bytes(make())
    done = command("solve", "ses", path)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert message in done.err


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        ("nowhere.csv", {}, "no file “nowhere.csv”"),
        (FILES, {}, "is a folder"),
        ([1, 2, 3], {}, "not a list"),
        (FILES / "quarters.csv", {"period": 0}, "--period"),
        (FILES / "quarters.csv", {"column": "price"}, r"orders \(2\)"),
        (FILES / "quarters.csv", {"sheet": 1}, "text file"),
        (FILES / "quarters.csv", {"decimal": "comma"}, "row 2, column 2"),
        (FILES / "quarters.csv", {"missing": "guess"}, "interpolate, zero, skip"),
        (FILES / "quarters.csv", {"encoding": "klingon"}, "no text encoding"),
        (FILES / "quarters-grid-arabic.csv", {"encoding": "utf-8"}, "not in utf-8"),
    ],
)
def test_bad_sources_and_options(source, options, message):
    with pytest.raises(InputError, match=message):
        read_series(source, **options)


def test_it_says_what_it_understood_in_the_current_language():
    said = read_series(FILES / "months-newest-first.csv").attrs["understood"]
    for part in ("24 values, monthly", "newest first", "day before month", "decimal comma", "“Production”"):
        assert part in said
    tanabbu.set_language("ar")
    assert "شهرية" in read_series(FILES / "months-newest-first.csv").attrs["understood"]


def test_a_long_column_is_read_whole():
    values = [round(500 + (i * 37 % 101) / 10, 1) for i in range(20_000)]
    assert read_series("".join(f"{t},{v}\n" for t, v in enumerate(values, 1))).tolist() == values


def test_standard_input_and_no_slow_import_for_a_text_file():
    script = (
        "import sys; from tanabbu_course.cli import main; main(['solve', 'least-squares', '-', '--json']);"
        "assert not {'matplotlib', 'scipy', 'statsmodels', 'openpyxl', 'python_calamine'} & set(sys.modules)"
    )
    data = (FILES / "quarters-grid-arabic.csv").read_bytes()
    done = subprocess.run([sys.executable, "-c", script], input=data, capture_output=True, check=True)
    assert json.loads(done.stdout)["y"] == QUARTERS
