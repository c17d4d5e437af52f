"""The site's folder: a page for each notebook, a menu taken from the contents page, and what they load."""

import json
import re
import shutil
from collections.abc import Mapping
from functools import partial
from importlib.resources import files
from pathlib import Path

import jinja2
import nbformat
from nbformat import NotebookNode

from tanabbu.language import LANGUAGES
from tanabbu.render.html import direction
from tanabbu_course.paths import CONTENTS, mathjax
from tanabbu_course.site import cells
from tanabbu_course.texts import TEXTS, refusal

FORMAT = 1
_RECORD = "tanabbu-site.json"
_HERE = Path(__file__).parent
_SECTION = re.compile(r'<section id="([^"]+)">(?:<div [^>]*>|\s)*<h2>(.*?)</h2>')
_MENU_ENTRY = re.compile(r"^#{2,3} +(?P<heading>.+)$|\]\((?P<name>[\w-]+)\.ipynb\)", re.MULTILINE)


def write_site(material: Path, out: Path) -> Path:
    """Write the course as offline web pages, and give the page to open."""
    earlier = _earlier_pages(out)
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE), autoescape=True, undefined=jinja2.StrictUndefined
    )
    templates.globals.update(direction=direction, contents=CONTENTS, languages=LANGUAGES, text=TEXTS.text)
    pages = {"index.html": templates.get_template("index.html").render()}
    for lang in LANGUAGES:
        notebooks = _lessons(material, lang)
        menu = _menu(notebooks)
        order = [name for _, names in menu for name in names]
        titles = {name: notebook.metadata.title for name, notebook in notebooks.items()}
        render = partial(templates.get_template("lesson.html").render, lang=lang, menu=menu, titles=titles)
        for before, name, after in zip([None, *order], order, [*order[1:], None], strict=False):
            body = cells.body(notebooks[name])
            sections = _SECTION.findall(body)
            pages[f"{lang}/{name}.html"] = render(
                name=name, body=body, sections=sections, before=before, after=after
            )
    out.mkdir(parents=True, exist_ok=True)
    (out / _RECORD).write_text(json.dumps({"format": FORMAT, "pages": list(pages)}), "utf-8")
    for place, html in pages.items():
        (out / place).parent.mkdir(exist_ok=True)
        (out / place).write_text(html, "utf-8")
    for page in out.glob("*/*.html"):
        if page.relative_to(out).as_posix() in earlier - set(pages):
            page.unlink()
    _copy_assets(out / "assets")
    return out / "index.html"


def _earlier_pages(out: Path) -> set[str]:
    if not out.exists() or not any(out.iterdir()):
        return set()
    try:
        record = json.loads((out / _RECORD).read_bytes())
        if record["format"] <= FORMAT:
            return set(record["pages"])
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        raise refusal("site.not_empty", folder=out) from None
    raise refusal("site.newer", folder=out)


def _lessons(material: Path, lang: str) -> dict[str, NotebookNode]:
    notebooks = {}
    for source in sorted((material / "lessons").glob("*.md")):
        path = material / lang / f"{source.stem}.ipynb"
        if not path.is_file():
            raise refusal("site.not_built", name=source.stem)
        notebooks[source.stem] = nbformat.v4.reads(path.read_text("utf-8"))
    return notebooks


def _menu(notebooks: Mapping[str, NotebookNode]) -> list[tuple[str, list[str]]]:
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
    return [(heading, names) for heading, names in [*menu, ("", list(left))] if names]


def _copy_assets(assets: Path) -> None:
    assets.mkdir(exist_ok=True)
    font = Path(str(files("fontpkg_noto_sans_arabic")))
    shutil.copyfile(mathjax(), assets / "mathjax.js")
    shutil.copyfile(next(font.glob("files/*.ttf")), assets / "arabic.ttf")
    shutil.copyfile(font / "LICENSE", assets / "arabic-licence.txt")
    for name in ("site.js", "site.css"):
        shutil.copyfile(_HERE / name, assets / name)
