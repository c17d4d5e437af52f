"""What lets a browser install the served site: a manifest, icons and a service worker."""

import hashlib
import io
import json
from collections.abc import Mapping
from pathlib import Path

from PIL import Image, ImageDraw

from tanabbu.language import LANGUAGES
from tanabbu_course.site.draft import Site
from tanabbu_course.texts import TEXTS

WORKER = "service-worker.js"
COLOUR = "#0b4f75"
_ICON_SIZES = (192, 512)


def add_manifest(site: Site) -> None:
    for size in _ICON_SIZES:
        site.add_asset(f"icon-{size}.png", _icon(size))
    manifest = {
        "name": " · ".join(TEXTS.text("site.name", lang) for lang in LANGUAGES),
        "short_name": TEXTS.text("site.name", LANGUAGES[0]),
        "start_url": "index.html",
        "display": "standalone",
        "theme_color": COLOUR,
        "background_color": COLOUR,
        "icons": [
            {"src": f"assets/icon-{size}.png", "sizes": f"{size}x{size}", "purpose": "any maskable"}
            for size in _ICON_SIZES
        ],
    }
    site.files["manifest.json"] = json.dumps(manifest, ensure_ascii=False, indent=1).encode()


def service_worker(files: Mapping[str, bytes]) -> bytes:
    """The worker, with a digest of each file. Any change thus changes the worker, which browsers watch."""
    digests = {place: hashlib.sha256(content).hexdigest()[:12] for place, content in sorted(files.items())}
    script = Path(__file__).with_name(WORKER).read_text("utf-8")
    return script.replace("const DIGESTS = {};", f"const DIGESTS = {json.dumps(digests, indent=1)};").encode()


def _icon(size: int) -> bytes:
    """A rising series and its forecast, inside the circle that a phone may crop an icon to."""
    large = Image.new("RGB", (1000, 1000), COLOUR)
    pen = ImageDraw.Draw(large)
    points = [(250, 680), (390, 500), (510, 600), (630, 440), (750, 320)]
    pen.line(points[:4], "white", 44)
    pen.line(points[3:], "#e69f00", 44)
    for point in points:
        pen.regular_polygon((*point, 42), 24, fill="#e69f00" if point == points[-1] else "white")
    png = io.BytesIO()
    large.resize((size, size), Image.Resampling.LANCZOS).quantize(32).save(png, "png")
    return png.getvalue()
