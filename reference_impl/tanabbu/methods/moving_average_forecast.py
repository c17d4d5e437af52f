"""Forecasting by the mean of the last few values."""

from collections.abc import Iterator, Sequence

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import Array, shifted, window_sums
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import averages, one_step
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step


def moving_average_forecast(
    y: SeriesLike,
    *,
    window: int | None = None,
    weights: Sequence[float] | None = None,
    horizon: int = 1,
    period: int | None = None,
) -> Result:
    """Forecast by the mean of the last few values.

    ŷₜ₊₁ = (yₜ + … + yₜ₋ₖ₊₁) / k; periods further ahead get the same forecast.

    y: the values, oldest first: a list, an array or a pandas Series.
    window: how many of the last values are averaged.
    weights: in place of a window, weights that sum to 1, from the newest value to the oldest.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `fitted`, `errors`, `mse` and `forecast`.
    """
    window, weights = options.window_or_weights(window, weights, 1)
    series = observe(y, period, at_least=window)
    return run_method(METHOD, series, window=window, weights=weights, horizon=options.horizon(horizon))


def _means(series: Observations, window: int, weights: Sequence[float] | None) -> Array:
    return window_sums(series.y, weights[::-1]) if weights else window_sums(series.y, [1] * window) / window


def _work(
    pen: Pen, series: Observations, *, window: int, weights: Sequence[float] | None, horizon: int
) -> None:
    def working(row: int) -> str:
        if weights:
            return averages.weighted_sum(row - window, weights[::-1])
        return averages.window_mean("y", row - 1, window)

    def formula(last: str) -> str:
        return (
            rf"\sum_j w_j \, y_{{{last}-j}}"
            if weights
            else rf"\frac{{1}}{{k}} \sum_{{j=1}}^{{k}} y_{{{last}-j}}"
        )

    means = _means(series, window, weights)
    pen.write(Step("fitted", r"\hat{y}_t", formula("t"), working, "time"), shifted(means, 1))
    one_step.write_errors(pen, series)
    if horizon:
        step = Step("forecast", r"\hat{y}_{n+h}", formula("n+1"), lambda row: working(series.n), "future")
        pen.write(step, np.repeat(means[-1:], horizon, 0))


def _interpret(result: BaseResult) -> Remark:
    means = _means(result.series, result.options["window"], result.options["weights"])
    return Remark("meaning.flat_forecast", {"value": float(means[-1, 0])})


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from averages.reversed_weights(result)
    yield Mistake("one-period-off", rewrites={"forecast": lambda ahead, pen: 0 * ahead + pen["fitted"][-1]})


METHOD = Method(
    "moving-average-forecast",
    lesson="3b-moving-averages",
    work=_work,
    interpret=_interpret,
    chart=plots.series_with("fitted"),
    mistakes=_mistakes,
    drill=Drill(
        "level", 8, ({"window": 3}, {"window": 4}, {"weights": (0.5, 0.3, 0.2)}), ("fitted", "forecast")
    ),
)
