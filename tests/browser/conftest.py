"""A real Chromium. Without one these tests are left out, with a warning; under CI=true they fail instead."""

import json
import os
import re
import shutil
import subprocess
import time
import warnings
from pathlib import Path

import pytest
import websocket
from playwright.sync_api import expect, sync_playwright

from tanabbu_course.paths import MATERIAL
from tanabbu_course.site.pages import write_site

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
def site_folder(tmp_path_factory):
    return write_site(MATERIAL, tmp_path_factory.mktemp("site") / "موقع المقرر").parent


@pytest.fixture(scope="session")
def site(site_folder):
    return site_folder.as_uri()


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


class Firefox:
    """A little of WebDriver BiDi, since Playwright drives only its own build of Firefox."""

    def __init__(self, address, downloads):
        self.socket, self.downloads = (
            websocket.create_connection(f"{address}/session", 90, suppress_origin=True),
            downloads,
        )
        self.send("session.new", capabilities={})
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.send("browsingContext.setViewport", context=self.context, viewport={"width": 360, "height": 740})

    def send(self, method, **parameters):
        self.socket.send(json.dumps({"id": 1, "method": method, "params": parameters}))
        while (reply := json.loads(self.socket.recv()))["type"] == "event":
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def open(self, address):
        self.send("browsingContext.navigate", context=self.context, url=address, wait="complete")

    def value(self, expression):
        script = {"expression": f"JSON.stringify({expression} ?? null)", "awaitPromise": False}
        return json.loads(
            self.send("script.evaluate", target={"context": self.context}, **script)["result"]["value"]
        )

    def type(self, selector, text):
        self.value(f"document.querySelector({selector!r}).focus()")
        keys = [{"type": move, "value": key} for key in text for move in ("keyDown", "keyUp")]
        self.send(
            "input.performActions",
            context=self.context,
            actions=[{"type": "key", "id": "keys", "actions": keys}],
        )

    def wait_for(self, condition):
        deadline = time.monotonic() + PATIENCE / 1000
        while not self.value(condition):
            assert time.monotonic() < deadline, condition
            time.sleep(0.1)

    def download(self, name):
        path, deadline = self.downloads / name, time.monotonic() + PATIENCE / 1000
        while not (path.is_file() and path.stat().st_size) and time.monotonic() < deadline:
            time.sleep(0.1)
        return path


@pytest.fixture
def firefox(tmp_path):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Firefox was found")
    profile, downloads = tmp_path / "profile", tmp_path / "downloads"
    for folder in (profile, downloads):
        folder.mkdir()
    settings = {
        "browser.download.folderList": 2,
        "browser.download.dir": str(downloads),
        "network.dns.disabled": True,
        # As users have it. Under automation, Firefox would let all files share their storage.
        "security.fileuri.strict_origin_policy": True,
    }
    lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in settings.items())
    (profile / "user.js").write_text("".join(lines), "utf-8")
    words = [program, "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"]
    with subprocess.Popen(words, stderr=subprocess.PIPE, encoding="utf-8", errors="replace") as process:
        try:
            address = next(found[0] for line in process.stderr if (found := re.search(r"ws://\S+", line)))
            yield Firefox(address, downloads)
        finally:
            process.terminate()
