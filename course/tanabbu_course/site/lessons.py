"""A page for each lesson's notebook, and the menu that the contents page gives them."""

import re
from collections.abc import Mapping
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from tanabbu.language import LANGUAGES
from tanabbu_course.paths import CONTENTS
from tanabbu_course.site import cells
from tanabbu_course.site.draft import MenuGroup, Page, Site
from tanabbu_course.site.sliders import slider_cells
from tanabbu_course.texts import refusal

_MENU_ENTRY = re.compile(r"^#{2,3} +(?P<heading>.+)$|\]\((?P<name>[\w-]+)\.ipynb\)", re.MULTILINE)


def add_lessons(site: Site) -> None:
    for lang in LANGUAGES:
        notebooks = _notebooks(site.material, lang)
        site.menus[lang] += _menu(notebooks)
        for name, notebook in notebooks.items():
            # HTML that stands in for a cell, by the cell's id.
            replaced = slider_cells(site.material, name, notebook)
            assets = ["sliders.js"] if replaced else []
            site.add_page(Page(lang, name, notebook.metadata.title, cells.body(notebook, replaced), assets))


def _notebooks(material: Path, lang: str) -> dict[str, NotebookNode]:
    notebooks = {}
    for source in sorted((material / "lessons").glob("*.md")):
        path = material / lang / f"{source.stem}.ipynb"
        if not path.is_file():
            raise refusal("site.not_built", name=source.stem)
        notebooks[source.stem] = nbformat.v4.reads(path.read_text("utf-8"))
    return notebooks


def _menu(notebooks: Mapping[str, NotebookNode]) -> list[MenuGroup]:
    """Headings with their pages. A page goes where the contents page first lists it, or else at the end."""
    menu: list[tuple[str, list[str]]] = [("", [CONTENTS] if CONTENTS in notebooks else [])]
    left = dict.fromkeys(name for name in notebooks if name != CONTENTS)
    listed = notebooks[CONTENTS].cells if CONTENTS in notebooks else ()
    lines = [line for cell in listed for line in cell.source.splitlines()]
    # A link in a paragraph is a passing mention, not the page's place in the course.
    listing = "\n".join(line for line in lines if re.match(r" *([#|*-]|\d+\.)", line))
    for entry in _MENU_ENTRY.finditer(listing):
        if entry["heading"]:
            menu.append((re.sub(r"<[^>]*>", "", entry["heading"]), []))
        elif entry["name"] in left:
            menu[-1][1].append(entry["name"])
            del left[entry["name"]]
    return [MenuGroup(heading, names) for heading, names in [*menu, ("", list(left))] if names]
