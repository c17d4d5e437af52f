"""A page of exercises for each method, a list of them all, and links to them in the lessons."""

import json
import re
from collections.abc import Sequence
from functools import cache

from tanabbu.language import LANGUAGES
from tanabbu.lookup import find_method
from tanabbu.methods import method_names
from tanabbu.working import method_title
from tanabbu_course.site.draft import Page, Site
from tanabbu_course.site.practice.templating import MARKING, STYLES, render, text
from tanabbu_grader.pages.formulas import polished
from tanabbu_grader.pages.wording import Wording
from tanabbu_grader.student.practice import drawn_exercise
from tanabbu_grader.student.practice_boxes import exercise_html

PER_METHOD = 30
_FIGURE = re.compile(r"(?<=<mn>)[^< ]*")
_PRACTICE_CELL = re.compile(
    r'(<section id="[^"]+">)(?:(?!</section>).)*?class="tanabbu-practice.*?</section>', re.S
)


def methods_by_lesson(site: Site) -> dict[str, list[str]]:
    """The site's lessons that teach a method, in the course's order."""
    found: dict[str, list[str]] = {name: [] for name in site.pages[LANGUAGES[0]]}
    for method in method_names():
        found.get(find_method(method).lesson, []).append(method)
    return {lesson: methods for lesson, methods in found.items() if methods}


@cache
def _exercise(method: str, number: int) -> str:
    """In both languages, since most of it is figures and formulas. It is `practice(method, seed=number)`."""
    return polished(exercise_html(drawn_exercise(method, number, {}), Wording(LANGUAGES), "stage"))


def _packed(exercises: Sequence[str]) -> str:
    """Exercises differ in little but figures: each is some of the shared lines, and its formulas' figures."""
    bare = [_FIGURE.sub("", html).split("\n") for html in exercises]
    places = {line: place for place, line in enumerate(sorted({line for lines in bare for line in lines}))}
    each = [
        {"lines": [places[line] for line in lines], "figures": " ".join(_FIGURE.findall(html))}
        for html, lines in zip(exercises, bare, strict=True)
    ]
    packed = json.dumps({"lines": list(places), "each": each}, ensure_ascii=False, separators=(",", ":"))
    return f"Exercises.offer({packed});\n"


def add_exercises(site: Site) -> dict[str, set[str]]:
    """Add the pages, and give the mistakes that each method's exercises can name."""
    lessons, mistakes = methods_by_lesson(site), {}
    for method in (method for methods in lessons.values() for method in methods):
        exercises = [_exercise(method, number) for number in range(1, PER_METHOD + 1)]
        site.add_asset(f"exercises/{method}.js", _packed(exercises))
        mistakes[method] = set(re.findall(r'data-mistake="([^"]+)"', "".join(exercises)))
    for lang, pages in site.pages.items():
        titles = {method: method_title(method, lang) for method in mistakes}
        for lesson, methods in lessons.items():
            links = render("links.html", lang, methods=methods, titles=titles)
            pages[lesson].body = _with_links(pages[lesson].body, links)
            for method in methods:
                title = text("exercises.title", lang, method=titles[method])
                body = render(
                    "exercises.html", lang, title=title, method=method, lesson=pages[lesson], count=PER_METHOD
                )
                assets = [*MARKING, "practice.js", "exercises.js", f"exercises/{method}.js"]
                site.add_page(Page(lang, f"practice-{method}", title, body, assets, searched=False))
        body = render("methods.html", lang, lessons=lessons, pages=pages, titles=titles, count=PER_METHOD)
        site.add_page(
            Page(lang, "practice", text("methods.title", lang), body, [*STYLES]), text("menu", lang)
        )
    return mistakes


def _with_links(lesson: str, links: str) -> str:
    """The links take the place of the notebook's practice cell; a lesson that has none ends with them."""
    linked, found = _PRACTICE_CELL.subn(lambda cell: f"{cell[1]}{links}</section>", lesson)
    return linked if found else lesson + links
