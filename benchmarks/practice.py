"""The site's practice: its agreement with the marker, how fast a box is marked, its size and its build time.

    python benchmarks/practice.py [--exercises 3] [--browser chromium] [--busy]

Agreement: columns of figures are typed into the page's boxes, and given as the same text to the marker.
Speed: from pressing Enter in a wrong box to the next frame drawn, with the processor slowed four times.
The status is 1 if a target is missed.
"""

import argparse
import io
import math
import random
import shutil
import statistics
import sys
import tempfile
import time
import zipfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from tanabbu.methods import method_names
from tanabbu.result import Result
from tanabbu.working import shown
from tanabbu_course.paths import MATERIAL
from tanabbu_course.site import pages
from tanabbu_course.site.practice.exercises import PER_METHOD
from tanabbu_course.site.practice.part import add_practice
from tanabbu_grader import marking
from tanabbu_grader.marking.mistakes import wrong_figures, wrong_ways
from tanabbu_grader.pages.boxes import Asked
from tanabbu_grader.student.practice import drawn_exercise
from tanabbu_grader.student.stages import stages

SLOWED, MOST_MS, MOST_BYTES = 4, 100, 2_000_000
JUDGE = """columns => columns.map(([name, texts]) => {
  const stage = document.querySelector(`#exercise input[name="${name}"]`).form;
  const column = Key.columns(stage).find(each => each.name === name);
  column.boxes.forEach((box, at) => { box.value = texts[at]; });
  const verdicts = Key.verdicts(column);
  return [verdicts.map(verdict => verdict === "right"), Key.mistake(column, verdicts)];
})"""
# At its last stage, the page is at its longest.
TO_LAST_STAGE = """() => [...document.forms].slice(0, -1).forEach(stage => {
  for (const does of ["hint", "show"]) stage.querySelector(`[data-does=${does}]`).click();
})"""
TIME_NEXT_KEY = """() => { window.timed = new Promise(done => addEventListener("keydown", event =>
  requestAnimationFrame(() => setTimeout(() => done(performance.now() - event.timeStamp))),
  {once: true, capture: true})); }"""


def typed_columns(result: Result, asked: Asked, chance: random.Random) -> Iterator[tuple[str, list[str]]]:
    """Kinds of work on one column, each as the text of its boxes. None is made from the marker's ranges."""
    right = [float(result.figures[asked.step][row]) for row in asked.rows]
    yield "right", [str(shown(result, asked.step, row)) for row in asked.rows]
    yield "right", [f"{figure:.2f}".replace(".", ",") for figure in right]
    yield "right", [f"{figure:.6f}" for figure in right]
    yield "rounded", [f"{math.trunc(figure * 100) / 100:.2f}" for figure in right]
    for decimals, written in ((1, 1), (1, 2), (0, 0), (0, 1), (0, 2), (-1, 0)):
        yield "rounded", [f"{round(figure, decimals):.{written}f}" for figure in right]
    if result.steps[asked.step].unit == "ratio":
        yield "rounded", [f"{figure * 100:.1f}" for figure in right]
        yield "rounded", [f"{figure * 100:.0f}%" for figure in right]
    for _ in range(3):
        yield (
            "near",
            [f"{figure + chance.choice((-1, 1)) * chance.randint(1, 9) / 100:.2f}" for figure in right],
        )
        yield (
            "wrong",
            [f"{figure * chance.uniform(0.5, 1.5) + chance.uniform(-1, 1):.2f}" for figure in right],
        )
    yield "mistaken", [f"{-figure:.2f}" for figure in right]
    for way in wrong_ways(result):
        reached = wrong_figures(result, way).get(asked.step, ())
        if len(reached) == len(result.figures[asked.step]):
            figures = [float(reached[row][0]) for row in asked.rows]
            if all(map(math.isfinite, figures)) and not all(map(math.isclose, figures, right)):
                yield "mistaken", [f"{figure:.2f}" for figure in figures]


def agreement(page: Page, site: str, methods: Sequence[str], numbers: Sequence[int]) -> dict[str, Counter]:
    """By kind of work, counts of boxes that are judged alike or not, and of mistakes named alike or not.

    Each box goes to the marker with the rest of its column. It is right there if it is within rounding of
    the truth; what the marker credits only for following from another box is counted apart.
    """
    counts: dict[str, Counter] = defaultdict(Counter)
    for method in methods:
        page.goto(f"{site}/ar/practice-{method}.html")
        for number in numbers:
            page.select_option("#number", str(number))
            result, chance = drawn_exercise(method, number, {}), random.Random(f"{method} {number}")
            cases = [
                (asked, kind, texts)
                for stage in stages(result)
                for asked in stage
                for kind, texts in typed_columns(result, asked, chance)
            ]
            judged = page.evaluate(JUDGE, [[asked.name, texts] for asked, _, texts in cases])
            for (asked, kind, texts), (verdicts, mistake) in zip(cases, judged, strict=True):
                typed = dict(zip(asked.rows, texts, strict=True))
                column = [typed.get(row) for row in range(len(result.figures[asked.step]))]
                mark = marking.mark(result, {asked.step: column})[asked.step]
                for entry, passed in zip(mark.entries, verdicts, strict=True):
                    if passed == (entry.verdict == "correct"):
                        counts[kind]["alike"] += 1
                    else:
                        counts[kind]["page kinder" if passed else "page stricter"] += 1
                    counts[kind]["right"] += passed
                if kind == "mistaken" and mark.mistake:
                    counts["names"][
                        "alike" if mistake == mark.mistake else "other" if mistake else "none"
                    ] += 1
    return counts


def marking_times(page: Page, site: str, *, busy_machine: bool = False) -> dict[str, float]:
    """Milliseconds by method. On a busy machine, four times the processor time of the page's thread."""
    times, tools = {}, page.context.new_cdp_session(page)
    tools.send("Performance.enable", {"timeDomain": "threadTicks"})
    tools.send("Emulation.setCPUThrottlingRate", {"rate": 1 if busy_machine else SLOWED})

    def worked() -> float:
        metrics = tools.send("Performance.getMetrics")["metrics"]
        return next(each["value"] for each in metrics if each["name"] == "TaskDuration")

    for method in method_names():
        page.goto(f"{site}/ar/practice-{method}.html")
        page.evaluate(TO_LAST_STAGE)
        box = page.locator("form.stage").last.locator("input").first
        box.fill("987654")
        page.wait_for_timeout(500)
        page.evaluate(TIME_NEXT_KEY)
        before = worked()
        page.keyboard.press("Enter")
        waited = page.evaluate("timed")
        times[method] = SLOWED * 1000 * (worked() - before) if busy_machine else waited
        assert page.locator("[data-verdict=wrong]").count() == 1
    return times


def built(out: Path) -> tuple[float, int]:
    """The processor seconds that writing the site takes, and its size zipped."""
    start = time.process_time()
    pages.write_site(MATERIAL, out)
    seconds, zipped = time.process_time() - start, io.BytesIO()
    with zipfile.ZipFile(zipped, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in filter(Path.is_file, out.rglob("*")):
            archive.write(path, path.relative_to(out))
    return seconds, zipped.tell()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--exercises", type=int, default=3, help="of each method, for the agreement")
    parser.add_argument("--browser", default="chromium")
    parser.add_argument(
        "--busy", action="store_true", help="count processor time, as other work delays the clock"
    )
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        site = Path(folder, "whole")
        seconds, size = built(site)
        pages.PARTS.remove(add_practice)
        seconds_without, size_without = built(Path(folder, "without"))
        print(f"Build: {seconds - seconds_without:.0f} s more, of {seconds:.0f} s of processor time")
        print(f"Zipped: {(size - size_without) / 1e6:.2f} MB more, of {size / 1e6:.2f} MB")
        numbers = range(1, PER_METHOD + 1)
        fewest = min(len({tuple(drawn_exercise(name, n, {}).y) for n in numbers}) for name in method_names())
        print(f"Exercises: at least {fewest} different ones for each of {len(method_names())} methods")
        browser = playwright.chromium.launch(executable_path=shutil.which(arguments.browser))
        phone = {"width": 360, "height": 740}
        times = marking_times(browser.new_page(viewport=phone), site.as_uri(), busy_machine=arguments.busy)
        slowest = max(times, key=times.get)
        median = statistics.median(times.values())
        print(f"A box is marked in {median:.0f} ms (median), at most {times[slowest]:.0f} ms ({slowest})")
        counts = agreement(browser.new_page(), site.as_uri(), method_names(), numbers[-arguments.exercises :])
    for kind, count in counts.items():
        del count["right"]
        print(f"{kind}: {count['alike'] / count.total():.2%} of {count.total()} alike; {dict(count)}")
    return int(times[slowest] > MOST_MS or size - size_without > MOST_BYTES or fewest < 30)


if __name__ == "__main__":
    sys.exit(main())
