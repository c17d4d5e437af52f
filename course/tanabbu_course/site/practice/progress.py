"""The page that says what was done and what to revise next. static/progress.js fills it in."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence

from tanabbu.working import method_title
from tanabbu_course.paths import CONTENTS
from tanabbu_course.site.draft import Page, Site
from tanabbu_course.site.practice.exercises import methods_by_lesson
from tanabbu_course.site.practice.templating import STYLES, after_title, render, text
from tanabbu_grader.marking.report import mistake_text

_QUESTION = re.compile(r'class="question" data-id="([^"]+)"')


def _lesson(page: Page, methods: Iterable[str], mistakes: Mapping[str, set[str]]) -> dict[str, object]:
    cells = re.findall(r'<section id="([^"]+)"', page.body.partition('class="tanabbu-quiz')[0])
    return {
        "title": page.title,
        "quiz": f"{page.name}.html#{cells[-1]}",
        "questions": _QUESTION.findall(page.body),
        "methods": [
            {
                "name": method,
                "title": method_title(method, page.lang),
                "mistakes": {
                    name: mistake_text(name, page.lang, method) for name in sorted(mistakes[method])
                },
            }
            for method in methods
        ],
    }


def add_progress(site: Site, mistakes: Mapping[str, set[str]], exams: Sequence[str]) -> None:
    methods = methods_by_lesson(site)
    for lang, pages in site.pages.items():
        course = {
            "lessons": [
                _lesson(page, methods.get(name, ()), mistakes)
                for name, page in pages.items()
                if name in methods or f'data-name="quiz/lesson-{name}"' in page.body
            ],
            "exams": [{"name": name, "title": pages[name].title} for name in exams],
        }
        body = render("progress.html", lang, course=json.dumps(course, ensure_ascii=False))
        assets = [*STYLES, "memory.js", "sharing.js", "page.js", "progress.js", "progress-file.js"]
        page = Page(lang, "progress", text("progress.title", lang), body, assets, searched=False)
        site.add_page(page, text("menu", lang))
        if CONTENTS in pages:
            pages[CONTENTS].body = after_title(pages[CONTENTS].body, render("invitation.html", lang))
