"""Runs inside the student's process: describes each matplotlib figure as JSON data, and judges nothing.

A description has the fields of `scoring.submission.Drawing`.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import wraps
from typing import Any

_MOST_FIGURES = 20
_MOST_SERIES = 20
_MOST_POINTS = 1000
_MOST_CHARACTERS = 200
_FAINTEST = 0.1
# On an axis of plain numbers only a year names a period: 0, 1, 2 … may count from anywhere.
_FIRST_YEAR = 1000


def _words(*texts: Any) -> str:
    shown = " ".join(text.get_text() for text in texts if text is not None and text.get_visible())
    return shown.strip()[:_MOST_CHARACTERS].encode("utf-8", "replace").decode()


def _colour(artist: Any) -> tuple[float, ...]:
    """Red, green, blue and opacity; of an artist that is not filled, those of its edge."""
    from matplotlib.colors import to_rgba_array

    for getter in ("get_color", "get_facecolor", "get_edgecolor"):
        with suppress(AttributeError, IndexError):
            if (colour := to_rgba_array(getattr(artist, getter)(), artist.get_alpha())[0])[3]:
                return tuple(colour)
    return (0, 0, 0, 0)


def _marks(ax: Any) -> Iterator[tuple[str, Any, Any, Any]]:
    """Each thing drawn: its kind, its points, an artist of it, and what bears its label."""
    from matplotlib.collections import LineCollection, PathCollection
    from matplotlib.container import BarContainer

    bars = [each for each in ax.containers if isinstance(each, BarContainer) and len(each)]
    for each in bars:
        if each.orientation == "horizontal":
            points = [(bar.get_center()[1], bar.get_width(), bar.get_x()) for bar in each]
        else:
            points = [(bar.get_center()[0], bar.get_height(), bar.get_y()) for bar in each]
        is_stacked = any(base for *_, base in points)
        yield "other" if is_stacked else "bars", [point[:2] for point in points], each[0], each
    for line in ax.lines:
        if line.get_transform() != ax.transData:
            # A rule across the whole chart, such as zero.
            if line.get_transform() not in (ax.get_xaxis_transform(), ax.get_yaxis_transform()):
                yield "other", [], line, line
        elif line.get_linestyle() != "None" and line.get_linewidth():
            yield "line", line.get_xydata(), line, line
        else:
            is_marked = line.get_marker() not in ("None", "none", "", " ") and line.get_markersize()
            yield "points" if is_marked else "other", line.get_xydata(), line, line
    for each in ax.collections:
        stems = each.get_segments() if isinstance(each, LineCollection) else []
        if isinstance(each, PathCollection):
            yield "points", each.get_offsets(), each, each
        elif stems and all(len(stem) == 2 and tuple(stem[0]) == (stem[1][0], 0) for stem in stems):
            yield "bars", [stem[1] for stem in stems], each, each
        else:
            yield "other", [], each, each
    in_bars = {bar for each in bars for bar in each}
    for other in (*ax.patches, *ax.images, *ax.tables):
        if other not in in_bars:
            yield "other", [], other, other


def _is_in_view(ax: Any, points: list[tuple[float, float]]) -> bool:
    """Whether all points lie within the axes' limits, which they cannot if an axis runs backwards."""
    for (low, high), values in zip((ax.get_xlim(), ax.get_ylim()), zip(*points, strict=True), strict=True):
        margin = (high - low) / 100
        if min(values) < low - margin or max(values) > high + margin:
            return False
    return True


def _series(ax: Any) -> Iterator[dict[str, Any]]:
    legends = [each for each in (ax.get_legend(), *ax.figure.legends) if each and each.get_visible()]
    entries = [pair for each in legends for pair in zip(each.legend_handles, each.get_texts(), strict=False)]
    for kind, drawn, artist, labelled in _marks(ax):
        points = [(float(x), float(y)) for x, y in drawn if math.isfinite(x) and math.isfinite(y)]
        if kind == "other" or len(points) > _MOST_POINTS:
            yield {"kind": "other"}
        elif points:
            colour = _colour(artist)
            # plt.legend(["a", "b"]) labels no artist, so there the colour ties a name to its series.
            names = [text for _, text in entries if text.get_text() == labelled.get_label()]
            names += [text for handle, text in entries if handle and _colour(handle) == colour]
            upright = getattr(labelled, "orientation", None) != "horizontal"
            is_clear = (
                artist.get_visible() and colour[3] >= _FAINTEST and colour[:3] != ax.get_facecolor()[:3]
            )
            is_clear = is_clear and _is_in_view(ax, points if upright else [(y, x) for x, y in points])
            style = [getattr(artist, f"get_{name}", str)() for name in ("linestyle", "marker")]
            yield {
                "kind": kind,
                "points": points,
                "name": _words(*names[:1]),
                "look": repr((kind, colour, style))[:_MOST_CHARACTERS],
                "hidden": not is_clear,
            }


def _ticks(axis: Any) -> list[tuple[float, str]]:
    from matplotlib.ticker import ScalarFormatter

    (low, high), formatter = sorted(axis.get_view_interval()), axis.get_major_formatter()
    places = [place for place in axis.get_majorticklocs()[:_MOST_POINTS] if low <= place <= high]
    if isinstance(formatter, ScalarFormatter):
        return [(float(place), f"{place:g}") for place in places if place >= _FIRST_YEAR]
    return [
        (float(place), str(text)) for place, text in zip(places, formatter.format_ticks(places), strict=True)
    ]


def describe(figure: Any) -> dict[str, Any]:
    panels = [(ax, series) for ax in figure.axes if (series := list(_series(ax)))]
    if not panels:
        return {"series": []} if figure.axes else {}
    ax, series = panels[0][0], [each for _, listed in panels for each in listed]
    titles = [figure.get_suptitle(), *(ax.get_title(side) for side in ("left", "center", "right"))]
    whole = (figure._suptitle, figure._supxlabel, figure._supylabel)
    loose = [text for text in (*ax.texts, *figure.texts) if text not in whole]
    return {
        "series": series if len(series) <= _MOST_SERIES else [{"kind": "other"}],
        "title": " ".join(titles).strip()[:_MOST_CHARACTERS].encode("utf-8", "replace").decode(),
        "across": _words(ax.xaxis.label, figure._supxlabel) if ax.axison and ax.xaxis.get_visible() else "",
        "up": _words(ax.yaxis.label, figure._supylabel) if ax.axison and ax.yaxis.get_visible() else "",
        "ticks": _ticks(ax.xaxis),
        "panels": len(panels),
        "annotated": bool(_words(*loose)),
    }


class Watcher:
    """Keeps each figure as it was last shown or saved, since closing or clearing it loses nothing."""

    def __init__(self) -> None:
        self._part: str | None = None
        # By figure: the part whose cell made it, and its description once it has been drawn.
        self._made: dict[Any, str] = {}
        self._drawn: dict[Any, dict[str, Any]] = {}

    def expect(self, part: str) -> None:
        """Figures made from now on are this part's; with "", of no part."""
        if self._part is None:
            self._start()
        self._part = part

    def _start(self) -> None:
        from matplotlib.figure import Figure

        make = Figure.__init__

        @wraps(make)
        def make_and_watch(figure: Any, *arguments: Any, **options: Any) -> None:
            make(figure, *arguments, **options)
            self._made[figure] = self._part or ""
            figure.canvas.mpl_connect("draw_event", lambda _: self._keep(figure))

        Figure.__init__ = make_and_watch  # type: ignore[method-assign,assignment]

    def _keep(self, figure: Any) -> None:
        try:
            described = describe(figure)
        except Exception:  # Whatever the student drew, their cell must not fail for our sake.
            described = {"series": [{"kind": "other"}]}
        if described.get("series") or figure not in self._drawn:
            self._drawn[figure] = described

    def descriptions(self) -> list[tuple[str, dict[str, Any]]]:
        """The figures that have axes, each with its part. Those of a part go first."""
        for figure in self._made.keys() - self._drawn.keys():
            self._keep(figure)
        found = [(part, self._drawn[figure]) for figure, part in self._made.items() if self._drawn[figure]]
        return sorted(found, key=lambda pair: not pair[0])[:_MOST_FIGURES]
