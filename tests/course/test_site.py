import json
import re
from html import unescape
from urllib.parse import unquote, urlsplit

import nbformat
import pytest

from tanabbu_course.cli import main
from tanabbu_course.paths import MATERIAL
from tanabbu_course.site.cells import body


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    out = tmp_path_factory.mktemp("site")
    assert main(["site", "--out", str(out)]) == 0
    return out


def test_every_link_and_everything_loaded_is_inside_the_site(site):
    pages = {path: path.read_text("utf-8") for path in site.rglob("*.html")}
    assert len(pages) == 1 + 2 * len(list(MATERIAL.glob("lessons/*.md")))
    broken = []
    for path, html in pages.items():
        for tag, address in re.findall(r'<(\w+)\b[^<>]*? (?:href|src)="(?!data:)([^"]*)"', html):
            link = urlsplit(unescape(address))
            if tag == "a" and link.scheme in ("http", "https"):
                continue
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            inside = (
                not link.scheme and not link.netloc and target.is_file() and site.resolve() in target.parents
            )
            if not inside or (link.fragment and f'id="{address.partition("#")[2]}"' not in pages[target]):
                broken.append((path.name, address))
    assert broken == []


def test_links_to_lessons_become_pages_and_those_to_assignments_plain_words():
    cell = nbformat.v4.new_markdown_cell("[a](b.ipynb) [the exam](../practice/practice-e.ipynb)")
    assert '<p><a href="b.html">a</a> the exam</p>' in body(nbformat.v4.new_notebook(cells=[cell]))


def test_next_leads_from_the_contents_through_every_lesson(site):
    visited = ["contents"]
    while found := re.search(
        r'rel="next" href="(.+?)\.html"', (site / "ar" / f"{visited[-1]}.html").read_text("utf-8")
    ):
        assert found[1] not in visited
        visited.append(found[1])
    assert sorted(visited) == sorted(path.stem for path in MATERIAL.glob("lessons/*.md"))
    numbered = [name for name in visited if name[0].isdigit()]
    assert numbered == sorted(numbered)


def test_writing_again_removes_only_its_own_old_pages(site, command):
    record = json.loads((site / "tanabbu-site.json").read_text("utf-8"))
    record["pages"].append("ar/gone.html")
    (site / "tanabbu-site.json").write_text(json.dumps(record), "utf-8")
    for name in ("gone", "mine"):
        (site / "ar" / f"{name}.html").touch()
    assert command("site", "--out", site).status == 0
    assert not (site / "ar" / "gone.html").exists()
    (site / "ar" / "mine.html").unlink()


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [("index.html", "my page", "other files"), ("tanabbu-site.json", '{"format": 2}', "newer Tanabbu")],
)
def test_a_folder_that_is_not_ours_is_refused(tmp_path, command, name, text, cause):
    (tmp_path / name).write_text(text, "utf-8")
    outcome = command("site", "--out", tmp_path)
    assert outcome.status == 2 and cause in outcome.err
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [text]
