"""A real Chromium. Without one these tests are left out, with a warning; under CI=true they fail instead."""

import os
import shutil
import warnings
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome")
ADVICE = "no Chromium, Chrome or Edge was found. Install one, or give its path in TANABBU_BROWSER."
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PATIENCE = 90_000


def find_browser():
    if chosen := os.environ.get("TANABBU_BROWSER"):
        return chosen
    places = [
        *(
            Path(os.environ[root], program)
            for root in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
            for program in ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")
            if root in os.environ
        ),
        *(f"/Applications/{app}.app/Contents/MacOS/{app}" for app in ("Google Chrome", "Microsoft Edge")),
    ]
    return next(filter(None, map(shutil.which, [*NAMES, *map(str, places)])), None)


def pytest_collection_modifyitems(config, items):
    needing = [item for item in items if "browser" in getattr(item, "fixturenames", ())]
    if needing and not find_browser() and os.environ.get("CI", "").lower() not in ("true", "1"):
        items[:] = [item for item in items if item not in needing]
        config.hook.pytest_deselected(items=needing)
        warnings.warn(
            pytest.PytestWarning(f"{len(needing)} BROWSER TESTS WERE NOT RUN: {ADVICE}"), stacklevel=1
        )


# Not for the whole session: Playwright holds an event loop, under which no other test could run its own.
@pytest.fixture(scope="module")
def browser():
    program = find_browser() or pytest.fail(ADVICE, pytrace=False)
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=FLAGS)
        yield chromium
        chromium.close()


@pytest.fixture(scope="module")
def new_page(browser):
    """Opens a page that may load only from `home`. Other requests are stopped, and kept in `.outside`."""

    def opened(home, **settings):
        page = browser.new_page(**settings)
        page.set_default_timeout(PATIENCE)
        page.outside, page.errors = [], []
        page.route(
            lambda url: not url.startswith((home, "data:", "blob:")),
            lambda route: (page.outside.append(route.request.url), route.abort()),
        )
        page.on("pageerror", lambda error: page.errors.append(error.message))
        return page

    return opened


@pytest.fixture(scope="session")
def reading_faults():
    """What a reader of Arabic would see wrong inside an element, judged by where its characters lie."""
    script = Path(__file__).with_name("reading_faults.js").read_text("utf-8")
    return lambda element: element.evaluate(script)


@pytest.fixture(scope="session")
def take_quiz():
    def take(quiz):
        """All right but the first question, where the right answer comes second and must not count."""
        questions = quiz.locator(".question")
        total = questions.count()
        questions.first.locator(".wrong summary").first.click()
        expect(questions.first.locator(".wrong .why").first).to_be_visible()
        expect(questions.first.locator(".right .why")).to_be_visible()
        for question in questions.all():
            question.locator(".right summary").click()
        mark = f"{round(20 * (total - 1) / total, 2):g}"
        expect(quiz.get_by_role("status")).to_have_text(
            f"الإجابات الصحيحة: {total - 1} من {total}. علامتك {mark} من 20."
        )
        quiz.get_by_role("button").click()
        expect(quiz.locator("details[open], .chosen")).to_have_count(0)

    return take
