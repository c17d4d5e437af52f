"""Seasonal indices from each season's mean, for a series with no trend."""

from collections.abc import Iterator

import numpy as np

from tanabbu import plots
from tanabbu.arrays import mean
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import seasons
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step


def seasonal_averages(y: SeriesLike, *, period: int | None = None) -> Result:
    """Find the seasonal indices of a series with no trend from each season's mean.

    With ȳ the mean of the season means ȳⱼ, the deviation is ȳⱼ − ȳ and the percent 100·ȳⱼ / ȳ.

    y: the values, oldest first: a list, an array or a pandas Series.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `season_means`, `grand_mean`, `deviations`, `percents` and `adjusted`.
    """
    series = observe(y, period, seasonal=True)
    series.require_length(series.period)
    return run_method(METHOD, series, seasons.few_cycles(series))


def _work(pen: Pen, series: Observations) -> None:
    means = seasons.write_season_means(pen, series, series.y)
    working = seasons.mean_of("season_means", range(series.period))
    grand = pen.write(Step("grand_mean", r"\bar{y}", r"\frac{1}{p} \sum \bar{y}_j", working), mean(means))
    step = Step("deviations", "D_j", r"\bar{y}_j - \bar{y}", "<season_means> - <grand_mean>", "season")
    pen.write(step, means - grand)
    step = Step(
        "percents",
        "P_j",
        r"100 \times \frac{\bar{y}_j}{\bar{y}}",
        r"100 \times \frac{<season_means>}{<grand_mean>}",
        "season",
        "percent",
    )
    percents = pen.write(step, np.where((means > 0).all(axis=0), 100 * means / grand, np.nan))
    step = Step(
        "adjusted",
        "y^{*}_t",
        r"100 \times \frac{y_t}{P_j}",
        lambda row: rf"100 \times \frac{{<y>}}{{<percents[{series.seasons[row]}]>}}",
        "time",
    )
    pen.write(step, 100 * series.y / percents[series.seasons])


def _interpret(result: BaseResult) -> Remark:
    if np.isnan(result.figures["percents"]).any():
        return seasons.describe_seasons(result, result.figures["deviations"], "meaning.season_units")
    return seasons.describe_seasons(result, result.figures["percents"] - 100, "meaning.season_percent")


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    series = result.series
    yield Mistake(
        "wrong-model", rewrites={"adjusted": lambda right, pen: series.y - pen["deviations"][series.seasons]}
    )


METHOD = Method(
    "seasonal-averages",
    lesson="3d-seasonality",
    work=_work,
    interpret=_interpret,
    chart=plots.series_with("adjusted"),
    mistakes=_mistakes,
    drill=Drill("additive", 12, ({"period": 4},), ("season_means", "deviations", "percents")),
)
