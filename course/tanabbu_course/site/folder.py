"""The site's folder, with a record of the files that are ours, so that nobody else's are touched."""

import json
from collections.abc import Mapping
from pathlib import Path

from tanabbu_course.texts import refusal

FORMAT = 1
_RECORD = "tanabbu-site.json"


def earlier_files(out: Path) -> set[str]:
    """What was last written in this folder. One that holds something other than a site is refused."""
    if not out.exists() or not any(out.iterdir()):
        return set()
    try:
        record = json.loads((out / _RECORD).read_bytes())
        if record["format"] <= FORMAT:
            # The first release listed only its pages.
            return {*record["pages"], *record.get("files", ["assets/mathjax.js", "assets/arabic.ttf"])}
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        raise refusal("site.not_empty", folder=out) from None
    raise refusal("site.newer", folder=out)


def write_files(out: Path, files: Mapping[str, bytes], earlier: set[str]) -> None:
    """Write the files, and remove the earlier ones that the site no longer has."""
    pages = [place for place in files if place.endswith(".html")]
    record = {"format": FORMAT, "pages": pages, "files": [place for place in files if place not in pages]}
    out.mkdir(parents=True, exist_ok=True)
    (out / _RECORD).write_text(json.dumps(record), "utf-8")
    for place, content in files.items():
        (out / place).parent.mkdir(parents=True, exist_ok=True)
        (out / place).write_bytes(content)
    gone = earlier - set(files)
    for path in list(out.rglob("*")):
        if path.relative_to(out).as_posix() in gone:
            path.unlink()
