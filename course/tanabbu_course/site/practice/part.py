"""Adds the pages to work in, with their scripts."""

from pathlib import Path

from tanabbu_course.site.draft import Site
from tanabbu_course.site.practice.exams import add_exams
from tanabbu_course.site.practice.exercises import add_exercises
from tanabbu_course.site.practice.progress import add_progress
from tanabbu_grader.student import practice_boxes

_STATIC = Path(__file__).with_name("static")


def add_practice(site: Site) -> None:
    scripts = [*practice_boxes.MARKING_SCRIPTS, practice_boxes.STATIC / "practice.js"]
    for path in [*scripts, *sorted(_STATIC.iterdir())]:
        site.add_asset(path.name, path.read_bytes())
    site.add_asset("practice.css", practice_boxes.styles())
    mistakes = add_exercises(site)
    exams = add_exams(site)
    add_progress(site, mistakes, exams)
    for pages in site.pages.values():
        for page in pages.values():
            if 'class="tanabbu-quiz' in page.body:
                page.assets += ["memory.js", "sharing.js"]
