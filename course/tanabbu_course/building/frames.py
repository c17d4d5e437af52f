"""A lesson's charts with sliders, drawn at every position so that the site can move them without Python.

The frames of one chart are SVGs that differ little. Each is stored as a list of numbers into shared pieces.
"""

import contextlib
import io
import itertools
import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.figure import Figure

from tanabbu.errors import InputError
from tanabbu_course.building.pictures import alike, caption, description
from tanabbu_course.building.source import Fault
from tanabbu_course.exploration import WATCHER, Exploration, Slider

FORMAT = 1
MOST_FRAMES = 150
_UNUSED = re.compile(r'<metadata>.*?</metadata>|<!--.*?-->|(?<=<g) id="[^"]*"', re.DOTALL)
_COORDINATES = re.compile(r' (?:d|x|y)="[^"]*"|translate\([^)]*\)')


def frames_path(material: Path, name: str, lang: str) -> Path:
    return material / "sliders" / f"{name}.{lang}.json"


def stored_charts(text: str) -> dict[str, Any]:
    """The charts in a file of frames, by their cell's id; none if it is not a file of this format."""
    try:
        stored = json.loads(text)
        return dict(stored["charts"]) if stored["format"] == FORMAT else {}
    except (ValueError, KeyError, TypeError):
        return {}


class Frames:
    """Collects the charts of one lesson in one language. `earlier` is their file as it was last built."""

    def __init__(self, earlier: str) -> None:
        self._earlier = stored_charts(earlier)
        self._charts: dict[str, Any] = {}

    def __contains__(self, cell_id: str) -> bool:
        return cell_id in self._charts

    def text(self) -> str:
        """The file to store, which is empty for a lesson with no sliders."""
        stored = {"format": FORMAT, "charts": self._charts}
        return json.dumps(stored, ensure_ascii=False, separators=(",", ":")) + "\n" if self._charts else ""

    @contextlib.contextmanager
    def watching(self, cell_id: str, code: str) -> Iterator[None]:
        """Draw the frames of the `explore` that this cell calls."""

        def draw(exploration: Exploration) -> None:
            if cell_id in self._charts:
                raise Fault("two_explorations")
            self._charts[cell_id] = _chart(exploration, code, self._earlier.get(cell_id))

        token = WATCHER.set(draw)
        try:
            yield
        finally:
            WATCHER.reset(token)


def _chart(exploration: Exploration, code: str, earlier: dict[str, Any] | None) -> dict[str, Any]:
    sliders = _thinned(exploration.sliders)
    grid = list(itertools.product(*(slider.positions for slider in sliders.values())))

    def picture(values: tuple[Any, ...]) -> Figure | str:
        try:
            drawn = exploration.picture(dict(zip(sliders, values, strict=True)))
        except InputError as refused:
            return str(refused)
        if not isinstance(drawn, Figure):
            raise Fault("not_a_chart")
        return drawn

    # Drawing every frame is slow, so three of them tell whether the stored ones still hold.
    tried = [picture(values) for values in (grid[0], tuple(s.start for s in sliders.values()), grid[-1])]
    samples = [(each, []) if isinstance(each, str) else description(each) for each in tried]
    about = {"code": code, "sliders": [_in_words(slider) for slider in sliders.values()]}
    if earlier and about.items() <= earlier.items() and all(map(alike, earlier["samples"], samples)):
        return earlier
    pieces: dict[str, int] = {}
    frames = [
        {"title": each, "pieces": []}
        if isinstance(each, str)
        else {"title": caption(each), "pieces": [pieces.setdefault(p, len(pieces)) for p in _pieces(each)]}
        for each in map(picture, grid)
    ]
    return about | {"samples": samples, "pieces": list(pieces), "frames": frames}


def _in_words(slider: Slider) -> dict[str, Any]:
    positions = [str(position) for position in slider.positions]
    return asdict(slider) | {"positions": positions, "start": slider.positions.index(slider.start)}


def _thinned(sliders: Mapping[str, Slider]) -> dict[str, Slider]:
    """Halve the positions of the longest slider, keeping its start and ends, until the frames are few."""
    kept = dict(sliders)
    while math.prod(len(slider.positions) for slider in kept.values()) > MOST_FRAMES:
        name, longest = max(kept.items(), key=lambda named: len(named[1].positions))
        needed = (longest.start, longest.positions[-1])
        fewer = [each for at, each in enumerate(longest.positions) if at % 2 == 0 or each in needed]
        if fewer == longest.positions:
            raise Fault("too_many_sliders")
        kept[name] = replace(longest, positions=fewer)
    return kept


def _pieces(figure: Figure) -> list[str]:
    """The figure as a small SVG, cut before each group."""
    drawn = io.StringIO()
    # Letters as outlines need no font, and a fixed salt gives a shape the same id in every frame.
    with plt.rc_context({"svg.fonttype": "path", "svg.hashsalt": "tanabbu"}):
        figure.savefig(drawn, format="svg", bbox_inches="tight", facecolor="white")
    svg = _UNUSED.sub("", "<svg" + drawn.getvalue().partition("<svg")[2])
    svg = _COORDINATES.sub(lambda found: re.sub(r"(\.\d)\d+", r"\1", found[0]), " ".join(svg.split()))
    return re.split(r"(?=<g[ >]|<defs>)|(?<=</defs>)", svg.replace("> <", "><").replace('"', "'"))
