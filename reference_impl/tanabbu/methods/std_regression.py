"""The form of a series from the slope of the yearly standard deviation on the yearly mean."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import Array, mean, total
from tanabbu.document import Number
from tanabbu.errors import refusal
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Options
from tanabbu.parts import years
from tanabbu.parts.seasons import mean_of
from tanabbu.render.charts import BLUE, ORANGE
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike
from tanabbu.steps import Pen, Step, terms
from tanabbu.working import step_label

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ADDITIVE_BELOW, _MULTIPLICATIVE_ABOVE = 0.05, 0.1


def std_regression(y: SeriesLike, *, ddof: int = 0, period: int | None = None) -> Result:
    """Tell a series' form from how its yearly standard deviation grows with its yearly mean.

    Fit σ = a + b·ȳ over the years: additive if b < 0.05, multiplicative if b > 0.1, else mixed.

    y: the values, oldest first: a list, an array or a pandas Series.
    ddof: 0 divides by the number of seasons, 1 by one less.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `means`, `stds` and `slope`. Its conclusion is "additive", "multiplicative" or
    "mixed".
    """
    series, notes = years.observe_years(y, period)
    means = np.bincount(series.years, series.y[:, 0]) / np.bincount(series.years)
    if np.ptp(means[years.usable_years(series)]) <= 1e-7 * np.abs(series.y).max():
        raise refusal("std-regression.equal_means")
    return run_method(METHOD, series, notes, ddof=options.whole("ddof", ddof, 0, 1))


def _work(pen: Pen, series: Observations, *, ddof: int) -> None:
    stds, means, used = years.write_stds(pen, series, ddof), pen["means"], years.usable_years(series)
    count = len(used)
    sums = []
    for name, symbol, working, figures in (
        ("products", r"\bar{y}_i \sigma_i", r"<means> \times <stds>", means * stds),
        ("squared_means", r"\bar{y}_i^2", "<means>^2", means**2),
    ):
        written = pen.write(Step(name, symbol, working=working, over="year"), figures)
        step = Step(f"sum_{name}", rf"\sum {symbol}", working=terms(f"<{name}[#]>", used), total_of=name)
        sums.append(pen.write(step, total(written[used])))
    level, spread = mean(means[used]), mean(stds[used])
    pen.state(Step("grand_mean", r"\bar{y}", r"\frac{\sum \bar{y}_i}{m}", mean_of("means", used)), level)
    pen.state(Step("mean_std", r"\bar{\sigma}", r"\frac{\sum \sigma_i}{m}", mean_of("stds", used)), spread)
    step = Step(
        "slope",
        "b",
        r"\frac{\sum \bar{y}_i \sigma_i - m \bar{y} \bar{\sigma}}{\sum \bar{y}_i^2 - m \bar{y}^2}",
        rf"\frac{{<sum_products> - {count} \times <grand_mean> \times <mean_std>}}"
        rf"{{<sum_squared_means> - {count} \times <grand_mean>^2}}",
        unit="ratio",
    )
    level, spread = pen.aside(level), pen.aside(spread)
    pen.write(step, (sums[0] - count * level * spread) / (sums[1] - count * level**2))


def _conclude(figures: Mapping[str, Array], options: Options) -> str:
    slope = figures["slope"][0]
    return (
        "additive"
        if slope < _ADDITIVE_BELOW
        else "multiplicative"
        if slope > _MULTIPLICATIVE_ABOVE
        else "mixed"
    )


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    means = result.figures["means"]
    ends = np.array([means.min(), means.max()])
    ax.plot(means, result.figures["stds"], "o", color=BLUE)
    ax.plot(ends, result.mean_std + result.slope * (ends - result.grand_mean), color=ORANGE)
    ax.set(xlabel=step_label(result, "means", lang), ylabel=step_label(result, "stds", lang))
    ax.set_ylim(0, 1.15 * np.nanmax(result.figures["stds"]) or 1)
    plots.finish(result, ax, lang)


METHOD = Method(
    "std-regression",
    lesson="3a-components-and-form",
    work=_work,
    interpret=lambda result: Remark(f"std-regression.{result.conclusion}", {"b": Number(result.slope, 4)}),
    chart=_chart,
    mistakes=years.std_mistakes,
    conclude=_conclude,
    conclusions=(*years.FORMS, "mixed"),
    drill=Drill("either-form", 16, ({"period": 4}, {"period": 4, "ddof": 1}), ("means", "stds", "slope")),
)
