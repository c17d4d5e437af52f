"""The trend line through the means of the two halves of a series."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import mean
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake, Rewrite
from tanabbu.parts import line
from tanabbu.parts.seasons import mean_of
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step
from tanabbu.working import step_label

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def semi_average(
    y: SeriesLike,
    *,
    origin: Literal["first", "second"] = "first",
    horizon: int = 1,
    back: int = 0,
    period: int | None = None,
) -> Result:
    """Fit a straight trend line through the means of a series' two halves, and forecast along it.

    ŷ = a + b·t, with b = (ȳ₂ − ȳ₁) / d, d being the distance between the halves' middles.

    y: the values, oldest first: a list, an array or a pandas Series.
    origin: the half at whose middle t is 0; a is that half's mean.
    horizon: periods to forecast.
    back: periods to estimate before the series, nearest first.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `half_means`, `slope`, `intercept`, `trend`, `forecast` and, with `back`,
    `backcast`.
    """
    series = observe(y, period, at_least=2)
    odd = Remark("semi-average.odd", {"label": series.index[series.n // 2]})
    return run_method(
        METHOD,
        series,
        [odd] if series.n % 2 else [],
        origin=options.choice("origin", origin, "first", "second"),
        horizon=options.horizon(horizon),
        back=options.horizon(back, "back"),
    )


def _middles(n: int) -> tuple[float, float]:
    first = (n // 2 - 1) / 2
    return first, n - 1 - first


def _work(pen: Pen, series: Observations, *, origin: str, horizon: int, back: int) -> None:
    n, half, chosen = series.n, series.n // 2, int(origin == "second")
    halves = (range(half), range(n - half, n))
    step = Step(
        "half_means",
        r"\bar{y}_i",
        r"\frac{\sum y}{m}",
        lambda row: mean_of("y", halves[row]),
        "item",
        rows=(r"\bar{y}_1", r"\bar{y}_2"),
    )
    means = pen.write(step, np.vstack([mean(series.y[:half]), mean(series.y[n - half :])]))
    working = rf"\frac{{<half_means[1]> - <half_means[0]>}}{{{n - half}}}"
    pen.write(
        Step("slope", "b", r"\frac{\bar{y}_2 - \bar{y}_1}{d}", working), (means[1] - means[0]) / (n - half)
    )
    pen.write(Step("intercept", "a", step.rows[chosen], f"<half_means[{chosen}]>"), means[chosen])
    line.write_time(pen, n, -_middles(n)[chosen])
    line.write_trend(pen)
    line.write_extensions(pen, horizon, back)


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    label = step_label(result, "half_means", lang)
    ax.plot(_middles(result.series.n), result.figures["half_means"], "kD", label=label, zorder=3)
    plots.series_with("trend")(result, ax, lang)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    n = result.series.n
    yield Mistake("wrong-origin", {"origin": "second" if result.options["origin"] == "first" else "first"})
    for first in (0, 1):
        yield line.origin_mistake(first)
        yield Mistake(
            "wrong-origin",
            rewrites={
                **line.origin_mistake(first).rewrites,
                "intercept": _value_at_zero(result, first),
            },
        )
    yield Mistake("slope-over-n", rewrites={"slope": lambda slope, pen: slope * (n - n // 2) / n})
    yield from line.line_mistakes(result)


def _value_at_zero(result: BaseResult, first: int) -> Rewrite:
    """The right line, but its intercept read where t counted from `first` is 0."""
    return lambda intercept, pen: intercept + (result.figures["t"][0] - first) * pen["slope"]


METHOD = Method(
    "semi-average",
    lesson="3c-trend",
    work=_work,
    interpret=line.describe_line,
    chart=_chart,
    mistakes=_mistakes,
    drill=Drill(
        "either-way", 10, ({"horizon": 2},), ("half_means", "slope", "intercept", "trend", "forecast")
    ),
)
