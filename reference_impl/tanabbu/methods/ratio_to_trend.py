"""Seasonal indices from the series' ratios to its least-squares line."""

from collections.abc import Iterator

from tanabbu import options, plots
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import line, seasons
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen


def ratio_to_trend(
    y: SeriesLike,
    *,
    model: seasons.ModelName = "additive",
    horizon: int | None = None,
    period: int | None = None,
) -> Result:
    """Find seasonal indices by comparing a series with its least-squares line ŷ.

    Average y − ŷ or y / ŷ by season, with t from 1, and correct the indices to sum to 0 or to p.

    y: the values, oldest first: a list, an array or a pandas Series.
    model: whether the season adds to the trend or multiplies it.
    horizon: periods to forecast; one cycle by default.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `trend`, `ratios`, `raw_indices`, `indices`, `adjusted` and `forecast`.
    """
    series = observe(y, period, seasonal=True)
    series.require_length(series.period + 1)
    result = run_method(
        METHOD,
        series,
        seasons.few_cycles(series),
        model=seasons.checked_model(model, series),
        horizon=options.horizon(series.period if horizon is None else horizon),
    )
    return seasons.require_positive_step(result, "trend")


def _work(pen: Pen, series: Observations, *, model: str, horizon: int) -> None:
    form = seasons.SeasonModel.named(model)
    line.write_least_squares(pen, series.y, 1)
    line.write_trend(pen)
    seasons.write_indices(pen, series, form, r"\hat{y}_t")
    seasons.write_adjusted(pen, series, form)
    if horizon:
        seasons.write_seasonal_forecast(pen, series, form, horizon)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from seasons.index_mistakes(result)
    yield line.origin_mistake(0)
    yield line.origin_mistake(-(result.series.n - 1) / 2)
    yield from line.line_mistakes(result)


METHOD = Method(
    "ratio-to-trend",
    lesson="3d-seasonality",
    work=_work,
    interpret=seasons.describe_indices,
    chart=plots.series_with("trend", "adjusted"),
    mistakes=_mistakes,
    drill=Drill(
        "multiplicative",
        12,
        ({"period": 4, "model": "multiplicative"}, {"period": 4, "model": "additive"}),
        ("slope", "intercept", "indices", "forecast"),
    ),
)
