"""Papers are read back as a student would read them, solved here, and compared with their keys."""

import re
import shlex
from pathlib import Path

import numpy as np
import pypdfium2
import pytest

from tanabbu_course.cli import main
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.papers.exams import Shelf
from tanabbu_grader.questions.quiz_bank import load_bank

GUIDE = (Path(__file__).parents[3] / "docs/papers.md").read_text("utf-8")
HEADER = 'Dept #1: $5 <b>x</b> ]]> *y* "z" \\ end'
FIGURE = r"-?\d+(?:\.\d+)?"


def text(path):
    pages = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path.read_bytes()))
    return "\n".join(pages).replace("\r", "").replace("−", "-")


def rows(page, label):
    lines = re.findall(rf"^{label}((?: {FIGURE})+)$", page, re.MULTILINE)
    return [[float(figure) for figure in line.split()] for line in lines]


def flat(words):
    return re.sub(r"\s", "", words)


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    out = tmp_path_factory.mktemp("papers")
    words = ["paper", "exam-2022", "--lang", "en", "--header", HEADER, "--out", str(out)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("tanabbu.language._chosen", None)
        assert main(words) == main([*words, "--variants", "2", "--seed", "olive"]) == 0
    return {path.stem.removeprefix("exam-2022-en-"): text(path) for path in out.iterdir()}


@pytest.mark.parametrize("number", ["", "-001", "-002"])
def test_the_key_solves_the_figures_on_the_paper(printed, number):
    first, second = rows(printed[f"paper{number}"], "Sales")
    key = printed[f"key{number}"]
    slope, intercept = np.polyfit(range(7), first, 1)
    halves = np.mean(second[:5]), np.mean(second[5:])
    rise = (halves[1] - halves[0]) / 5
    columns = [intercept + slope * np.arange(7), halves, halves[0] + rise * np.arange(-2, 8)]
    printed_columns = zip(*(rows(key, label) for label in ("Value", "Accept from", "up to")), strict=True)
    for exact, (values, lows, highs) in zip(columns, printed_columns, strict=True):
        assert values == pytest.approx(exact, abs=0.0051)
        assert (np.round(exact, 2) >= lows).all()
        assert (np.round(exact, 2) <= highs).all()
        assert np.subtract(highs, lows).max() < 0.5
    # A power is read as a line of its own.
    key = key.replace("\n2\n", "² ")
    singles = re.findall(rf"^\D.*: .+? ({FIGURE}) {FIGURE} {FIGURE} ({FIGURE})$", key, re.MULTILINE)
    sums = [sum(first), 21, 91, np.dot(first, range(7))]
    exact = [*sums, intercept, slope, intercept - 4 * slope, intercept + 11 * slope, halves[0], rise]
    assert [float(value) for value, _ in singles] == pytest.approx(exact, abs=0.0051)
    assert [float(points) for _, points in singles] == [0.5, 0.5, 0.5, 0.5, 1.5, 1.5, 1, 1, 0.75, 1.5]


def test_a_past_exam_prints_as_set_and_its_variants_do_not(printed):
    data = [rows(printed[f"paper{number}"], "Sales")[0] for number in ("", "-001", "-002")]
    assert data[0] == [200, 247, 147, 207, 173, 193, 207]
    assert data[0] != data[1] != data[2]
    assert "Variant 2" in printed["paper-002"]
    assert "Variant" not in printed["paper"]
    # The intro credits the data to their author, which is untrue of a variant.
    assert "Argoub" in printed["paper"]
    assert "Argoub" not in printed["paper-001"]


def test_the_paper_holds_no_answer_and_no_seed(printed):
    assert "olive" in printed["key-001"]
    assert "olive" not in printed["paper-001"]
    for value in rows(printed["key-001"], "Value")[0]:
        assert value.is_integer() or str(value) not in printed["paper-001"]


def test_the_header_comes_out_as_typed(printed):
    assert all(HEADER in page for page in printed.values())


def test_an_arabic_paper_has_the_same_figures_from_right_to_left(command, printed, tmp_path):
    command("paper", "exam-2022", "--lang", "ar", "--variants", 1, "--seed", "olive", "--out", tmp_path)
    page = pypdfium2.PdfDocument(tmp_path / "exam-2022-ar-paper-001.pdf")[0].get_textpage()
    signs = [(page.get_charbox(at), page.get_text_range(at, 1)) for at in range(page.count_chars())]
    lines = {}
    for box, sign in sorted(signs):
        if sign.isdigit():
            lines[round(box[1] / 6)] = lines.get(round(box[1] / 6), "") + sign
    for data in rows(printed["paper-001"], "Sales"):
        assert "".join(f"{figure:g}" for figure in reversed(data)) in lines.values()


def test_quiz_options_are_shuffled_and_the_key_follows(command, tmp_path):
    assert command("paper", "quiz-1", "--variants", 3, "--out", tmp_path).status == 0
    sheet, keys = load_bank(MATERIAL / "quiz").sheet(1), set()
    for number in (1, 2, 3):
        paper, key = (text(tmp_path / f"quiz-1-en-{kind}-00{number}.pdf") for kind in ("paper", "key"))
        letters = re.search(r"^Answer (.*)$", key, re.MULTILINE)[1].split()
        keys.add(tuple(letters))
        for question, letter in zip(sheet, letters, strict=True):
            assert flat(letter + question.options[question.answer].text["en"]) in flat(paper)
    assert len(keys) == 3


def test_a_rerun_adds_variants_and_never_replaces_one(command, tmp_path):
    def run(*words):
        return command("paper", "quiz-2", "--out", tmp_path, *words)

    def files():
        return {path.name: path.read_bytes() for path in tmp_path.iterdir()}

    assert "--seed" in run("--variants", 1).err
    one = files()
    assert run("--variants", 2).status == 0
    two = files()
    assert one.items() < two.items()
    refused = run("--variants", 3, "--seed", "other")
    assert (refused.status, files()) == (2, two)
    assert "quiz-2-en-paper-001.pdf" in refused.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1252"])
def test_a_class_gives_its_definition_header_and_secret(command, tmp_path, encoding):
    folder = ClassFolder.create(tmp_path / "class", "en", secret=encoding)
    (folder.root / "header.txt").write_bytes("Université\tL3\r\n\r\nDurée : 1 h\r\n".encode(encoding))
    folder.definition("quiz-1").parent.mkdir()
    folder.definition("quiz-1").write_text(
        "format: 1\ntitle: Ours\nexercises:\n- {from: exam-2022, exercise: 2, parts: a, points: 20}", "utf-8"
    )
    shelf = Shelf(MATERIAL, folder)
    assert shelf.secret not in ("", encoding)
    assert shelf.load("quiz-1").title["en"] == "Ours"
    done = command("paper", "quiz-2", "--variants", 1, "--class", folder.root, "--out", tmp_path)
    assert (done.status, done.err) == (0, "")
    assert text(tmp_path / "quiz-2-en-paper-001.pdf").startswith("Université L3\nDurée : 1 h\n")


def test_the_guides_exam_is_composed_as_it_says(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("final.yaml").write_text(re.search(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)[1], "utf-8")
    exam = Shelf(MATERIAL).load("final.yaml")
    assert [[part.points for part in exercise.parts] for exercise in exam.exercises] == [
        [2, 2.25, 3.75],
        [3.5, 3.5, 2],
        [1.5, 1.5],
    ]
    words = shlex.split(re.search(r"tanabbu (paper final.yaml.*)", GUIDE)[1])
    assert command(*words).status == 0
    paper = text(Path("papers/final-en-paper-002.pdf"))
    assert "Calculators are allowed." in paper
    assert flat(load_bank(MATERIAL / "quiz")["short-window"].text["en"]) in flat(paper)


def test_homework_prints_its_functions_and_bar_charts(command, tmp_path):
    assert command("paper", "hw2-qualitative", "--out", tmp_path).status == 0
    paper, key = (text(tmp_path / f"hw2-qualitative-en-{kind}.pdf") for kind in ("paper", "key"))
    assert "def expected_outcome(y, weights):" in paper
    assert "y[0] * weights[0]" in key
    assert "y[0] * weights[0]" not in paper


def test_the_formula_sheet_is_a_handout(command, tmp_path):
    assert command("paper", "formula-sheet", "--header", HEADER, "--out", tmp_path).status == 0
    sheet = text(tmp_path / "formula-sheet-en.pdf")
    assert all(words in sheet for words in (HEADER, "Holt-Winters", "Box-Jenkins", "∑"))


@pytest.mark.parametrize(
    ("exercise", "cause"),
    [
        ("{from: exam-1999, exercise: 1}", "exam-1999"),
        ("{from: exam-2022, exercise: 3}", "at most 2"),
        ("{from: exam-2022, exercise: 2, parts: [a, z]}", "a, b, c"),
        ("{from: exam-2022, exercise: 2, parts: [a, a]}", "each once"),
        ("{from: exam-2022, exercise: 1, parts: [e], points: 20}", "trend"),
        ("{from: exam-2022, exercise: 2, points: 0.5}", "quarters"),
        ("{from: exam-2022, exercise: 2}", "8.25"),
        ("{from: exam-2022, exercise: 2, marks: 20}", "marks"),
        ("{questions: [no-such], points: 20}", "no-such"),
        (r"{questions: [short-window], points: 20, text: '$\misspelt{x}$'}", "misspelt"),
    ],
)
def test_a_bad_composition_is_refused_with_its_cause(command, tmp_path, exercise, cause):
    (tmp_path / "x.yaml").write_text(f"format: 1\ntitle: X\nexercises:\n- {exercise}", "utf-8")
    done = command("paper", tmp_path / "x.yaml", "--out", tmp_path / "out")
    assert (done.status, len(done.err.splitlines())) == (2, 1)
    assert cause in done.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["exam-1999"], "exam-2022"),
        (["quiz-1", "--variants", 0], "--variants"),
        (["formula-sheet", "--variants", 2], "no variants"),
        (["quiz-1", "--header-file", "absent.txt"], "absent.txt"),
        (["quiz-1", "--header", "line\n" * 13], "13"),
    ],
)
def test_bad_arguments_are_refused(command, tmp_path, words, cause):
    done = command("paper", *words, "--out", tmp_path)
    assert done.status == 2
    assert cause in done.err


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b" \n", "empty"), (rb"{\rtf1 A}", "plain text"), (b"PK\x03\x04\x14word/", "plain text")],
)
def test_a_header_file_with_no_text_is_refused(command, tmp_path, content, cause):
    (tmp_path / "h.txt").write_bytes(content)
    done = command("paper", "quiz-1", "--header-file", tmp_path / "h.txt", "--out", tmp_path)
    assert done.status == 2
    assert cause in done.err.removeprefix(f"tanabbu: {tmp_path}")
