"""A page's headings, each with an anchor that the menu and the search lead to."""

import re
from collections import Counter
from dataclasses import dataclass

# A heading with a class belongs to a worked solution or a widget, not to the page's outline.
_HEADING = re.compile(
    r'<section id="(?P<cell>[^"]+)"|<h(?P<level>[23])(?: id="(?P<id>[^"]+)")?>(?P<words>.*?)</h[23]>'
)


@dataclass(frozen=True)
class Section:
    """A heading's anchor, level and HTML, and the HTML from it to the next heading."""

    anchor: str
    level: int
    heading: str
    body: str


def anchored(body: str) -> str:
    """Give each heading an id made from its cell's, which is the same in both languages."""
    cell, seen = "section", Counter[str]()

    def named(found: re.Match[str]) -> str:
        nonlocal cell
        if found["cell"] or found["id"]:
            cell = found["cell"] or cell
            return found[0]
        seen[cell] += 1
        return f'<h{found["level"]} id="{cell}-h{seen[cell]}">{found["words"]}</h{found["level"]}>'

    return _HEADING.sub(named, body)


def sections(body: str) -> list[Section]:
    """Cut an anchored page at its headings. The first piece is the opening, at level 1 with no anchor."""
    headings = [found for found in _HEADING.finditer(body) if found["id"]]
    ends = [*(found.start() for found in headings), len(body)]
    return [Section("", 1, "", body[: ends[0]])] + [
        Section(found["id"], int(found["level"]), found["words"], body[found.end() : end])
        for found, end in zip(headings, ends[1:], strict=True)
    ]
