"""Puts the site together: gathers its parts, sets each page in the template, and writes the folder."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path

import jinja2

from tanabbu.language import LANGUAGES
from tanabbu.render.html import direction
from tanabbu_course.paths import CONTENTS
from tanabbu_course.site import folder, offline, outline, search
from tanabbu_course.site.draft import Site
from tanabbu_course.site.lessons import add_lessons
from tanabbu_course.site.practice.part import add_practice
from tanabbu_course.texts import TEXTS
from tanabbu_grader.pages.boxes import STATIC

_HERE = Path(__file__).parent


def _add_static(site: Site) -> None:
    fonts = [*STATIC.glob("*.woff2"), *STATIC.glob("*-licence.txt")]
    for path in sorted([*(_HERE / "static").iterdir(), *fonts]):
        site.add_asset(path.name, path.read_bytes())


# Each adds pages, menu entries or assets, and may change those of the parts before it.
PARTS: list[Callable[[Site], None]] = [_add_static, offline.add_manifest, add_lessons, add_practice]


def write_site(material: Path, out: Path) -> Path:
    """Write the course as offline web pages, and give the page to open."""
    earlier = folder.earlier_files(out)
    site = Site(material)
    for add in PARTS:
        add(site)
    for pages in site.pages.values():
        for page in pages.values():
            page.body = outline.anchored(page.body)
    search.add_search(site)
    site.files |= {place: html.encode() for place, html in _rendered(site)}
    site.files[offline.WORKER] = offline.service_worker(site.files)
    folder.write_files(out, site.files, earlier)
    return out / "index.html"


def _rendered(site: Site) -> Iterator[tuple[str, str]]:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
    )
    templates.globals.update(direction=direction, contents=CONTENTS, languages=LANGUAGES, text=TEXTS.text)
    yield "index.html", templates.get_template("index.html").render()
    for lang, pages in site.pages.items():
        order = [pages[name] for group in site.menus[lang] for name in group.names]
        before = {page.name: other for other, page in pairwise(order)}
        after = {page.name: other for page, other in pairwise(order)}
        for name, page in pages.items():
            html = templates.get_template("page.html").render(
                lang=lang,
                page=page,
                pages=pages,
                menu=site.menus[lang],
                sections=outline.sections(page.body)[1:],
                before=before.get(name),
                after=after.get(name),
            )
            yield f"{lang}/{name}.html", html
