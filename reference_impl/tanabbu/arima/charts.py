"""The correlogram's two panels, and a forecast with its interval."""

from typing import TYPE_CHECKING

import numpy as np

from tanabbu import plots
from tanabbu.arima.correlation import Z, bartlett_band
from tanabbu.arrays import Array, column
from tanabbu.language import TEXTS
from tanabbu.method import BaseResult
from tanabbu.render.charts import BLUE, GREEN, GREY, ORANGE

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def split_axes(ax: "Axes", rows: int, columns: int) -> "list[Axes]":
    """Share the place of `ax` between it and new axes in the same style."""
    place = ax.get_subplotspec()
    if place is None or ax.figure is None:
        return [ax] * (rows * columns)
    grid = place.subgridspec(rows, columns)
    ax.set_subplotspec(grid[0])
    others = [ax.figure.add_subplot(grid[at], sharex=ax) for at in range(1, rows * columns)]
    for other in others:
        other.spines[["top", "right"]].set_visible(False)
        other.grid(axis="y", alpha=0.25)
        other.set_axisbelow(True)
    return [ax, *others]


def draw_correlogram(ax: "Axes", acf: Array, pacf: Array, count: int, lang: str) -> None:
    from matplotlib.ticker import MaxNLocator

    lags = np.arange(1, len(acf) + 1)
    bands = (bartlett_band(column(acf), count)[:, 0], np.full(len(lags), Z / np.sqrt(count)))
    for panel, name, values, band in zip(
        split_axes(ax, 1, 2), ("acf", "pacf"), (acf, pacf), bands, strict=True
    ):
        edges = np.arange(len(lags) + 1) + 0.5
        panel.stairs(band, edges, baseline=-band, fill=True, color=GREY, alpha=0.18)
        panel.bar(lags, values, width=0.5, color=np.where(np.abs(values) > band, ORANGE, BLUE))
        panel.axhline(0, color="black", linewidth=0.8)
        panel.set(ylim=(-1.05, 1.05), xlabel=TEXTS.text("correlogram.rows.lag", lang))
        panel.tick_params(labelleft=panel is ax)
        panel.set_title(TEXTS.text(f"correlogram.steps.{name}", lang), fontsize=11)
        panel.xaxis.set_major_locator(MaxNLocator(8, steps=[1, 2, 4, 6, 10], integer=True, min_n_ticks=1))


def draw_forecast(result: BaseResult, ax: "Axes", lang: str) -> None:
    if "forecast" in result.steps:
        lower, upper = result.figures["lower"], result.figures["upper"]
        label = TEXTS.text("sarima.interval", lang, confidence=100 * result.options["confidence"])
        rows = result.series.future(len(lower))
        if len(rows) == 1:
            ax.vlines(rows, lower, upper, color=GREEN, alpha=0.3, linewidth=5, label=label)
        else:
            ax.fill_between(rows, lower, upper, color=GREEN, alpha=0.2, linewidth=0, label=label)
    plots.series_with("fitted")(result, ax, lang)
