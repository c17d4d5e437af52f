"""Figures in the course's one style, for notebooks and for files."""

import io
from typing import TYPE_CHECKING, Literal

from tanabbu.blocks import Chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Okabe and Ito's colours, which stay apart for colour-blind readers.
BLUE, ORANGE, GREEN, PURPLE, GREY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#666666"
_SIZE = (7.2, 3.6)


def _styled(ax: "Axes") -> "Axes":
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(axis="y", alpha=0.25)
    ax.set_axisbelow(True)
    return ax


def new_axes() -> "Axes":
    """Axes that a notebook shows when the cell ends."""
    import matplotlib.pyplot as plt

    return _styled(plt.figure(figsize=_SIZE).add_subplot())


def figure(chart: Chart) -> "Figure":
    """The chart drawn with no window and no global state."""
    from matplotlib.figure import Figure

    drawn = Figure(figsize=_SIZE, layout="constrained")
    chart.draw(_styled(drawn.add_subplot()))
    return drawn


def picture(chart: Chart, kind: Literal["png", "svg"] = "png") -> bytes:
    stream = io.BytesIO()
    undated = {"Date": None, "Creator": None} if kind == "svg" else {"Software": None}
    figure(chart).savefig(stream, format=kind, dpi=130, metadata=undated)
    return stream.getvalue()


def literal(text: str) -> str:
    """Users' text for a label: matplotlib would read what stands between two $ as a formula."""
    return text.replace("$", r"\$")
