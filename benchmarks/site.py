"""The site's zipped size, and how long each page takes to be usable on a slow phone.

    python benchmarks/site.py [--browser PATH] [--runs 3] [--slowdown 4] [--lang ar]

Each page is opened from the folder in a fresh tab of Chromium, 360 px wide, with the processor slowed. It is
usable when its scripts have run, its fonts have loaded, and it has been laid out and painted with them. The
status is 1 if a page's median is over 2 s, or the zip over 8 MB.
"""

import argparse
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from tanabbu_course.paths import MATERIAL
from tanabbu_course.site.pages import write_site

MOST_SECONDS, MOST_MEGABYTES = 2, 8
PAINTED = "await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));"
USABLE = f"""async () => {{
    document.body.offsetHeight;
    await document.fonts.ready;
    {PAINTED * 2}
    return performance.now() / 1000;
}}"""


def seconds_until_usable(browser: Browser, path: Path, slowdown: float) -> tuple[float, float]:
    """By the clock, and in processor time of the page's thread, which other programs disturb less."""
    page = browser.new_page(viewport={"width": 360, "height": 740}, device_scale_factor=2, is_mobile=True)
    # The slowdown belongs to a process, so the tab must already be in the one that opens files.
    page.goto(path.parents[1].joinpath("tanabbu-site.json").as_uri())
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")
    session.send("Emulation.setCPUThrottlingRate", {"rate": slowdown})

    def busy() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return next(each["value"] for each in metrics if each["name"] == "ThreadTime")

    before = busy()
    page.goto(path.as_uri())
    seconds = page.evaluate(USABLE), busy() - before
    page.close()
    return seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--browser", default=shutil.which("chromium"), help="default: chromium")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--slowdown", type=float, default=4)
    parser.add_argument("--lang", default="ar")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = write_site(MATERIAL, Path(scratch, "site")).parent
        megabytes = Path(shutil.make_archive(str(site), "zip", site)).stat().st_size / 1e6
        browser = playwright.chromium.launch(executable_path=args.browser, args=["--disable-gpu"])
        times = {}
        for path in sorted((site / args.lang).glob("*.html")):
            runs = [seconds_until_usable(browser, path, args.slowdown) for _ in range(args.runs)]
            times[path.stem], busy = map(statistics.median, zip(*runs, strict=True))
            print(f"{path.stem:32} {times[path.stem]:5.2f} s, {busy:.2f} s of processor")
        browser.close()
    slowest = max(times, key=times.__getitem__)
    print(f"Median {statistics.median(times.values()):.2f} s; slowest {times[slowest]:.2f} s ({slowest}).")
    print(f"Zipped: {megabytes:.2f} MB.")
    return int(times[slowest] > MOST_SECONDS or megabytes > MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
