"""Charts as small PNGs that are drawn again only when what they show has changed.

Pixels differ between machines, so each PNG carries a description of its figure, and that is what is compared.
"""

import base64
import hashlib
import io
import json
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import Collection
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text
from PIL import Image, PngImagePlugin

_PNG = re.compile(r"iVBORw0KGgo[A-Za-z0-9+/]+=*")
_CHUNK = "tanabbu"
_DPI = 100
_COLOURS = 64
# In widths of the axes: far under a pixel, and over what optimisers differ by between machines.
_TOLERANCE = 1e-4

# A digest of a figure's words and colours, and a number for where each of its marks lies.
Description = tuple[str, list[float]]


class Pictures:
    def __init__(self, earlier_notebook: str) -> None:
        self._known: list[tuple[str, list[float], str]] = []
        for encoded in _PNG.findall(earlier_notebook):
            try:
                looks, places = json.loads(Image.open(io.BytesIO(base64.b64decode(encoded))).info[_CHUNK])
            except (KeyError, OSError, ValueError):
                continue
            self._known.append((looks, places, encoded))

    def encoded(self, figure: Figure) -> str:
        """The figure as a PNG in base 64."""
        looks, places = description(figure)
        for known_looks, known_places, encoded in self._known:
            if alike((known_looks, known_places), (looks, places)):
                return encoded
        drawn, small, notes = io.BytesIO(), io.BytesIO(), PngImagePlugin.PngInfo()
        figure.savefig(drawn, format="png", dpi=_DPI, bbox_inches="tight", facecolor="white")
        notes.add_text(_CHUNK, json.dumps([looks, places]))
        picture = Image.open(drawn).convert("RGB")
        # This method keeps rare colours, such as those of one thin line.
        picture = picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        picture.save(small, format="png", pnginfo=notes, optimize=True)
        self._known.append((looks, places, base64.b64encode(small.getvalue()).decode("ascii")))
        return self._known[-1][2]


def caption(figure: Figure) -> str:
    titles = [axes.get_title(side) for axes in figure.axes for side in ("left", "center", "right")]
    return " · ".join(filter(None, [figure.get_suptitle(), *titles]))


def alike(one: Description, other: Description) -> bool:
    """Whether two figures would look the same."""
    return one[0] == other[0] and np.allclose(one[1], other[1], rtol=0, atol=_TOLERANCE)


def description(figure: Figure) -> Description:
    looks: list[object] = [figure.get_size_inches().tolist(), [text.get_text() for text in figure.texts]]
    places: list[float] = []
    for axes in figure.axes:
        looks += [label.get_text() for label in (*axes.get_xticklabels(), *axes.get_yticklabels())]
        looks += [axes.get_xlabel(), axes.get_ylabel()]
        for style, points in _marks(axes):
            seen = np.nan_to_num((axes.transScale + axes.transLimits).transform(np.reshape(points, (-1, 2))))
            weights = np.cos(np.arange(seen.size))
            looks.append(style)
            places.append(round(float(seen.clip(-9, 9).ravel() @ weights) / max(seen.size, 1) ** 0.5, 6))
    return hashlib.sha256(json.dumps(looks, default=str).encode()).hexdigest()[:16], places


def _marks(axes: Axes) -> Iterator[tuple[list[object], Any]]:
    """How each thing on the axes looks, and where it lies."""
    for mark in axes.get_children():
        if isinstance(mark, Line2D):
            style = [mark.get_color(), mark.get_linestyle(), mark.get_marker(), mark.get_linewidth()]
            yield list(style), mark.get_xydata()
        elif isinstance(mark, Collection):
            outlines = [np.asarray(path.vertices) for path in mark.get_paths()]
            yield [np.asarray(mark.get_facecolor()).tolist()], np.vstack([mark.get_offsets(), *outlines])
        elif isinstance(mark, Patch) and mark in axes.patches:
            yield [mark.get_facecolor()], mark.get_patch_transform().transform(mark.get_path().vertices)
        elif isinstance(mark, Text):
            yield [mark.get_text()], mark.get_unitless_position() if mark in axes.texts else []
        elif isinstance(mark, Legend):
            yield [text.get_text() for text in mark.get_texts()], []
