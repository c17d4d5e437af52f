"""Sets the pages of this folder in their templates."""

import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from tanabbu.render.html import inline
from tanabbu_course.texts import TEXTS
from tanabbu_grader.pages.wording import Wording
from tanabbu_grader.student.practice_boxes import MARKING_SCRIPTS

STYLES = ["practice.css", "working-pages.css"]
MARKING = [*STYLES, *(path.name for path in MARKING_SCRIPTS), "sharing.js", "page.js"]


@cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
    )


def text(key: str, lang: str, **parameters: object) -> str:
    return TEXTS.text(f"site_practice.{key}", lang, **parameters)


def render(name: str, lang: str, **values: object) -> str:
    """A template can `say` an entry of the catalogue, or hand its script some `sentences` to fill in."""

    def say(key: str, **parameters: object) -> Markup:
        return Markup(inline(TEXTS.rich(f"site_practice.{key}", lang, **parameters)))

    def sentences(table: str, keys: Iterable[str]) -> str:
        return json.dumps({key: text(f"{table}.{key}", lang) for key in keys}, ensure_ascii=False)

    template = _templates().get_template(name)
    return template.render(lang=lang, say=say, sentences=sentences, words=Wording([lang]), **values)


def after_title(body: str, html: str) -> str:
    return body.replace("</h1>", f"</h1>\n{html}", 1)
