"""The built course as a whole: fresh, alike in both languages, linked, and complete."""

import json
import re
from urllib.parse import unquote, urlsplit

import pytest

from tanabbu_course.examples import example_ids
from tanabbu_course.lab.own_copy import refresh
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.notebooks.right_to_left import CODE, FENCE, MATHS

SOURCES = {path.stem: path.read_text("utf-8") for path in sorted((MATERIAL / "lessons").glob("*.md"))}
ARABIC = re.compile("[\u0621-\u064a]")


def cells(lang, name):
    return json.loads((MATERIAL / lang / f"{name}.ipynb").read_text("utf-8"))["cells"]


def prose(cell):
    text = "".join(cell["source"]) if cell["cell_type"] == "markdown" else ""
    return re.sub(f"{FENCE}|{CODE}", "", text, flags=re.MULTILINE)


def links(cell):
    shown = "".join("".join(out.get("data", {}).get("text/html", "")) for out in cell.get("outputs", ()))
    text = re.sub(MATHS, "", prose(cell))
    return re.findall(r"\]\(([^)\s]+)\)", text) + re.findall(r'href="([^"]+)"', text + shown)


def test_notebooks_are_not_stale(command):
    outcome = command("build", "--check")
    assert outcome.status == 0, f"Run `tanabbu build`.\n{outcome.out}{outcome.err}"


@pytest.mark.parametrize("lang", ["ar", "en"])
def test_every_notebook_has_its_source(lang):
    assert {path.stem for path in (MATERIAL / lang).glob("*.ipynb")} == set(SOURCES)


@pytest.mark.parametrize("name", SOURCES)
def test_both_languages_have_the_same_structure(name):
    def outline(cell):
        return {
            "cell": (cell["id"], cell["cell_type"]),
            "headings": re.findall(r"^#+ ", prose(cell), re.MULTILINE),
            "folds": prose(cell).count("<details>"),
            "tables": len(re.findall(r"^\|[-:| ]*-[-:| ]*$", prose(cell), re.MULTILINE)),
            "pictures": len(cell.get("attachments", ())),
            "outputs": [list(output.get("data", ())) for output in cell.get("outputs", ())],
            "links": {link.rpartition("/")[2] for link in links(cell) if link.endswith(".ipynb")},
        }

    assert list(map(outline, cells("ar", name))) == list(map(outline, cells("en", name)))


@pytest.mark.parametrize("name", SOURCES)
def test_formulas_are_closed_and_hold_no_arabic(name):
    for cell in cells("ar", name) + cells("en", name):
        assert not [found for found in re.findall(MATHS, prose(cell)) if ARABIC.search(found)], cell["id"]
        assert not re.search(r"(?<!\\)\$", re.sub(MATHS, "", prose(cell))), cell["id"]


def test_no_link_is_broken_in_a_students_copy(tmp_path):
    refresh(tmp_path)
    followed, broken = 0, []
    for lang in ("ar", "en"):
        for name in SOURCES:
            for cell in cells(lang, name):
                for link in map(urlsplit, links(cell)):
                    followed += 1
                    missing = not link.scheme and not (tmp_path / lang / unquote(link.path)).exists()
                    if missing or (link.scheme == "attachment" and link.path not in cell["attachments"]):
                        broken.append((lang, name, link.path))
    assert broken == [] and followed > 2 * len(SOURCES)


def test_the_contents_page_lists_every_lesson():
    listed = {link for cell in cells("ar", "contents") for link in links(cell)}
    assert [name for name in SOURCES if name != "contents" and f"{name}.ipynb" not in listed] == []


def test_every_worked_example_appears():
    used = {
        name for text in SOURCES.values() for name in re.findall(r"""\bexample\(["']([\w-]+)["']\)""", text)
    }
    assert sorted(set(example_ids()) - used) == []
