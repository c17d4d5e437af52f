"""Simple exponential smoothing."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from tanabbu import options, plots
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import constants, one_step
from tanabbu.parts.seasons import mean_of
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step


def ses(
    y: SeriesLike,
    *,
    alpha: float | None = None,
    start_mean: int = 1,
    horizon: int = 1,
    period: int | None = None,
) -> Result:
    """Forecast a series with no trend or season by simple exponential smoothing.

    Sₜ = α·yₜ + (1 − α)·Sₜ₋₁, which is the forecast for every later period.

    y: the values, oldest first: a list, an array or a pandas Series.
    alpha: the weight of the newest value; fitted by least squares if left out.
    start_mean: start from the mean of this many first values; 1 starts at the first value.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `alpha`, `level`, `fitted`, `errors`, `mse` and `forecast`.
    """
    series = observe(y, period, at_least=2)
    start_mean = options.whole("start_mean", start_mean, 1, series.n)
    values = series.y[:, 0].tolist()

    def forecasts(alpha: Any) -> list[Any]:
        level, fitted = [0.0] * series.n, [0.0] * series.n
        _smooth(Pen(), values, sum(values[:start_mean]) / start_mean, alpha, level, fitted)
        return fitted[1:]

    chosen, notes = constants.settle(series, forecasts, 1, {"alpha": alpha}, at_least=3)
    return run_method(
        METHOD, series, notes, **chosen, start_mean=start_mean, horizon=options.horizon(horizon)
    )


def _smooth(pen: Pen, y: Sequence[float], start: Any, alpha: Any, level: Any, fitted: Any) -> None:
    level[0] = start + alpha * (y[0] - start)
    for t in range(1, len(y)):
        fitted[t] = level[t - 1]
        level[t] = pen.aside(alpha * y[t]) + (1 - alpha) * pen.either(level[t - 1], fitted[t])


def _work(pen: Pen, series: Observations, *, alpha: float, start_mean: int, horizon: int) -> None:
    y = series.y[:, 0].tolist()
    constants.state_constants(pen, alpha=alpha)
    start, first_working = y[0], "<y>"
    if start_mean > 1:
        step = Step("start", "S_0", working=mean_of("y", range(start_mean)))
        start, first_working = (
            pen.write(step, sum(y[:start_mean]) / start_mean)[0],
            constants.blend("alpha", "<y>", "<start>"),
        )
    step = Step(
        "level",
        "S_t",
        r"\alpha y_t + (1 - \alpha) S_{t-1}",
        lambda row: constants.blend("alpha", "<y>", "<level[i-1]>") if row else first_working,
        "time",
    )
    level = pen.column(step, series.n)
    fitted = pen.column(
        Step("fitted", r"\hat{y}_t", "S_{t-1}", "<level[i-1]>", "time", free_start=True), series.n
    )
    _smooth(pen, y, start, alpha, level, fitted)
    one_step.write_errors(pen, series)
    if horizon:
        pen.write(
            Step("forecast", r"\hat{y}_{n+h}", "S_n", "<level[-1]>", "future"),
            np.repeat(pen["level"][-1:], horizon, 0),
        )


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    alpha, last = result.options["alpha"], result.series.y[-1]
    yield from constants.constant_mistakes(result)
    yield Mistake(
        "smoothed-twice", rewrites={"forecast": lambda ahead, pen: alpha * last + (1 - alpha) * ahead}
    )
    yield Mistake("one-period-off", rewrites={"forecast": lambda ahead, pen: 0 * ahead + pen["fitted"][-1]})


METHOD = Method(
    "ses",
    lesson="4a-simple-smoothing",
    work=_work,
    interpret=lambda result: Remark("meaning.flat_forecast", {"value": float(result.figures["level"][-1])}),
    chart=plots.series_with("fitted"),
    mistakes=_mistakes,
    drill=Drill(
        "level", 6, ({"alpha": 0.2}, {"alpha": 0.3}, {"alpha": 0.4}, {"alpha": 0.7}), ("level", "forecast")
    ),
)
