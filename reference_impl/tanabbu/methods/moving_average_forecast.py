"""Forecasting by the mean of the last few values."""

from collections.abc import Iterator, Sequence

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import Array, shifted, window_sums
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import averages, one_step
from tanabbu.parts.weights import weighed
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step


def moving_average_forecast(
    y: SeriesLike,
    *,
    window: int | None = None,
    weights: Sequence[float | str] | None = None,
    horizon: int = 1,
    period: int | None = None,
) -> Result:
    """Forecast by the mean of the last few values.

    ŷₜ₊₁ = (yₜ + … + yₜ₋ₖ₊₁) / k; periods further ahead get the same forecast.

    y: the values, oldest first: a list, an array or a pandas Series.
    window: how many of the last values are averaged.
    weights: in place of a window, newest first: decimals or fractions that sum to 1, or such as 3,2,1.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `fitted`, `errors`, `mse` and `forecast`.
    """
    window, checked = options.window_or_weights(window, weights, 1)
    series = observe(y, period, at_least=window)
    return run_method(METHOD, series, window=window, weights=checked, horizon=options.horizon(horizon))


def _means(pen: Pen, series: Observations, window: int, weights: Sequence[float] | None) -> Array:
    if weights:
        return weighed(pen, weights[::-1], lambda factors: window_sums(series.y, factors))
    return window_sums(series.y, [1] * window) / window


def _work(
    pen: Pen, series: Observations, *, window: int, weights: Sequence[float] | None, horizon: int
) -> None:
    def working(row: int) -> str:
        if weights:
            return averages.weighted_mean(row - window, weights[::-1])
        return averages.window_mean("y", row - 1, window)

    def formula(last: str) -> str:
        return (
            averages.weighted_formula(f"y_{{{last}-j}}", weights)
            if weights
            else rf"\frac{{1}}{{k}} \sum_{{j=1}}^{{k}} y_{{{last}-j}}"
        )

    means = _means(pen, series, window, weights)
    pen.write(Step("fitted", r"\hat{y}_t", formula("t"), working, "time"), shifted(means, 1))
    one_step.write_errors(pen, series)
    if horizon:
        step = Step("forecast", r"\hat{y}_{n+h}", formula("n+1"), lambda row: working(series.n), "future")
        pen.write(step, np.repeat(means[-1:], horizon, 0))


def _interpret(result: BaseResult) -> Remark:
    means = _means(Pen(), result.series, result.options["window"], result.options["weights"])
    return Remark("meaning.flat_forecast", {"value": float(means[-1, 0])})


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from averages.weight_mistakes(result, "fitted", "forecast")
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
