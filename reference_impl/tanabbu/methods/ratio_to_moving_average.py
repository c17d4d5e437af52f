"""Seasonal indices from the series' ratios to its centred moving average."""

from collections.abc import Iterator

from tanabbu import options, plots
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import averages, line, seasons
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen


def ratio_to_moving_average(
    y: SeriesLike,
    *,
    model: seasons.ModelName = "additive",
    horizon: int | None = None,
    period: int | None = None,
) -> Result:
    """Find seasonal indices by comparing a series with its centred moving average M of one cycle.

    Average y − M or y / M by season, and correct the indices to sum to 0 or to p. A moving average stops
    short of the end, so forecasts follow the adjusted series' least-squares line.

    y: the values, oldest first: a list, an array or a pandas Series.
    model: whether the season adds to the trend or multiplies it.
    horizon: periods to forecast; one cycle by default.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `trend`, `ratios`, `raw_indices`, `indices`, `adjusted` and `forecast`.
    """
    series = observe(y, period, seasonal=True)
    series.require_length(series.period + series.period // 2 * 2)
    return run_method(
        METHOD,
        series,
        model=seasons.checked_model(model, series),
        horizon=options.horizon(series.period if horizon is None else horizon),
    )


def _work(pen: Pen, series: Observations, *, model: str, horizon: int) -> None:
    form = seasons.SeasonModel.named(model)
    averages.write_centred_average(pen, series, series.period, None)
    seasons.write_indices(pen, series, form, "M_t")
    adjusted = seasons.write_adjusted(pen, series, form)
    if horizon:
        line.write_least_squares(pen, adjusted, 1, "adjusted")
        seasons.write_seasonal_forecast(pen, series, form, horizon)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from seasons.index_mistakes(result)
    yield from averages.centring_mistakes(result, result.series.period, None)
    if result.options["horizon"]:
        yield line.origin_mistake(0)
        yield from line.line_mistakes(result)


METHOD = Method(
    "ratio-to-moving-average",
    lesson="3d-seasonality",
    work=_work,
    interpret=seasons.describe_indices,
    chart=plots.series_with("trend", "adjusted"),
    mistakes=_mistakes,
    drill=Drill(
        "multiplicative",
        12,
        (
            {"period": 4, "model": "additive", "horizon": 0},
            {"period": 4, "model": "multiplicative", "horizon": 0},
        ),
        ("trend", "raw_indices", "indices"),
    ),
)
