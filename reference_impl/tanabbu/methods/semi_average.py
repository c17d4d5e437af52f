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

_MIDDLES = ("drop", "first", "second")


def semi_average(
    y: SeriesLike,
    *,
    origin: Literal["first", "second", "one"] = "first",
    middle: Literal["drop", "first", "second"] = "drop",
    horizon: int = 1,
    back: int = 0,
    period: int | None = None,
) -> Result:
    """Fit a straight trend line through the means of a series' two halves, and forecast along it.

    ŷ = a + b·t, with b = (ȳ₂ − ȳ₁) / d, d being the distance between the halves' middles.

    y: the values, oldest first: a list, an array or a pandas Series.
    origin: the half at whose middle t is 0, so that a is its mean; or t from 1 (Mayer's method).
    middle: the half that gets the middle value of an odd series; by default neither.
    horizon: periods to forecast.
    back: periods to estimate before the series, nearest first.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `half_means`, `slope`, `intercept`, `trend`, `forecast` and, with `back`,
    `backcast`.
    """
    series = observe(y, period, at_least=2)
    options.choice("middle", middle, *_MIDDLES)
    # An even series has no middle value, so its statement does not speak of one.
    if series.n % 2:
        placed = {"middle": middle}
        notes = [Remark(f"semi-average.odd.{middle}", {"label": series.index[series.n // 2]})]
    else:
        placed, notes = {}, [] if middle == "drop" else [Remark("semi-average.even")]
    return run_method(
        METHOD,
        series,
        notes,
        origin=options.choice("origin", origin, "first", "second", "one"),
        **placed,
        horizon=options.horizon(horizon),
        back=options.horizon(back, "back"),
    )


def _halves(n: int, middle: str) -> tuple[range, range]:
    return range((n + (middle == "first")) // 2), range(n - (n + (middle == "second")) // 2, n)


def _centres(n: int, middle: str) -> list[float]:
    """The row in the middle of each half."""
    return [(half[0] + half[-1]) / 2 for half in _halves(n, middle)]


def _work(
    pen: Pen, series: Observations, *, origin: str, horizon: int, back: int, middle: str = "drop"
) -> None:
    halves, centres = _halves(series.n, middle), _centres(series.n, middle)
    step = Step(
        "half_means",
        r"\bar{y}_i",
        r"\frac{\sum y}{m}",
        lambda row: mean_of("y", halves[row]),
        "item",
        rows=(r"\bar{y}_1", r"\bar{y}_2"),
    )
    means = pen.write(step, np.vstack([mean(series.y[half.start : half.stop]) for half in halves]))
    distance, (early, late) = centres[1] - centres[0], (centre + 1 for centre in centres)
    symbol, figures = "d", f"{distance:.12g}"
    if origin == "one":
        symbol, figures = r"\bar{t}_2 - \bar{t}_1", f"{late:.12g} - {early:.12g}"
    formula = rf"\frac{{\bar{{y}}_2 - \bar{{y}}_1}}{{{symbol}}}"
    working = rf"\frac{{<half_means[1]> - <half_means[0]>}}{{{figures}}}"
    slope = pen.write(Step("slope", "b", formula, working), (means[1] - means[0]) / distance)
    if origin == "one":
        working = rf"<half_means[0]> - <slope> \times {early:.12g}"
        # The line goes through both points, and people solve for a from either.
        intercept = pen.either(means[0] - slope * early, means[1] - slope * late)
        pen.write(Step("intercept", "a", r"\bar{y}_1 - b \, \bar{t}_1", working), intercept)
        line.write_time(pen, series.n, 1)
    else:
        chosen = int(origin == "second")
        pen.write(Step("intercept", "a", step.rows[chosen], f"<half_means[{chosen}]>"), means[chosen])
        line.write_time(pen, series.n, -centres[chosen])
    line.write_trend(pen)
    line.write_extensions(pen, horizon, back)


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    centres = _centres(result.series.n, result.options.get("middle", "drop"))
    label = step_label(result, "half_means", lang)
    ax.plot(centres, result.figures["half_means"], "kD", label=label, zorder=3)
    plots.series_with("trend")(result, ax, lang)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    n, origin, middle = result.series.n, result.options["origin"], result.options.get("middle", "drop")
    if origin == "one":
        yield Mistake("mean-for-intercept", rewrites={"intercept": lambda right, pen: pen["half_means"][:1]})
    for other in ("first", "second"):
        if other != origin:
            yield Mistake("wrong-origin", {"origin": other})
    for first in (0,) if origin == "one" else (0, 1):
        yield line.origin_mistake(first)
        yield Mistake(
            "wrong-origin",
            rewrites={
                **line.origin_mistake(first).rewrites,
                "intercept": _value_at_zero(result, first),
            },
        )
    early, late = _centres(n, middle)
    yield Mistake("slope-over-n", rewrites={"slope": lambda slope, pen: slope * (late - early) / n})
    yield from line.line_mistakes(result)
    for other in _MIDDLES if n % 2 else ():
        if other != middle:
            yield Mistake("middle-misplaced", {"middle": other})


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
