"""Holt's smoothing of a level and a slope."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal

from tanabbu import options, plots
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import constants, one_step
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step

# The row on which each convention starts the recursion.
_FIRST_ROW = {"flat": 0, "first-difference": 1}


def holt(
    y: SeriesLike,
    *,
    alpha: float | None = None,
    beta: float | None = None,
    start: Literal["flat", "first-difference"] = "flat",
    horizon: int = 1,
    period: int | None = None,
) -> Result:
    """Forecast a trending series by Holt's smoothing of a level and a slope.

    aₜ = α·yₜ + (1 − α)(aₜ₋₁ + bₜ₋₁), bₜ = β(aₜ − aₜ₋₁) + (1 − β)bₜ₋₁, and ŷ = a + b·h.

    y: the values, oldest first: a list, an array or a pandas Series.
    alpha: the level's constant; fitted by least squares if left out.
    beta: the slope's constant; fitted if left out.
    start: level y₁ with slope 0 at t = 1, or level y₁ with slope y₂ − y₁ at t = 2.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `alpha`, `beta`, `level`, `slope`, `fitted`, `mse` and `forecast`.
    """
    first = _FIRST_ROW[options.choice("start", start, *_FIRST_ROW)]
    series = observe(y, period, at_least=2)
    values = series.y[:, 0].tolist()

    def forecasts(alpha: Any, beta: Any) -> list[Any]:
        level, slope, fitted = ([0.0] * series.n for _ in range(3))
        _smooth(Pen(), values, first, alpha, beta, level, slope, fitted)
        return fitted[first + 1 :]

    chosen, notes = constants.settle(
        series, forecasts, first + 1, {"alpha": alpha, "beta": beta}, at_least=first + 3
    )
    return run_method(METHOD, series, notes, **chosen, start=start, horizon=options.horizon(horizon))


def _smooth(
    pen: Pen, y: Sequence[float], first: int, alpha: Any, beta: Any, level: Any, slope: Any, fitted: Any
) -> None:
    level[first] = y[0]
    slope[first] = y[first] - y[0]
    for t in range(first + 1, len(y)):
        fitted[t] = expected = level[t - 1] + slope[t - 1]
        level[t] = pen.aside(alpha * y[t]) + (1 - alpha) * pen.either(expected, fitted[t])
        slope[t] = pen.aside(beta * (level[t] - level[t - 1])) + (1 - beta) * slope[t - 1]


def _work(pen: Pen, series: Observations, *, alpha: float, beta: float, start: str, horizon: int) -> None:
    first = _FIRST_ROW[start]
    constants.state_constants(pen, alpha=alpha, beta=beta)
    level_step = Step(
        "level",
        "a_t",
        r"\alpha y_t + (1 - \alpha)(a_{t-1} + b_{t-1})",
        lambda row: (
            constants.blend("alpha", "<y>", "(<level[i-1]> + <slope[i-1]>)") if row > first else "<y[0]>"
        ),
        "time",
        free_start=True,
    )
    slope_step = constants.slope_step(first, "<y[1]> - <y[0]>" if first else "")
    columns = [pen.column(step, series.n) for step in (level_step, slope_step, one_step.FITTED_ON_LINE)]
    _smooth(pen, series.y[:, 0].tolist(), first, alpha, beta, *columns)
    one_step.write_errors(pen, series)
    one_step.write_line_forecast(pen, horizon)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from constants.constant_mistakes(result)
    yield from one_step.line_forecast_mistakes(result)
    yield Mistake(
        "wrong-start", {"start": "flat" if _FIRST_ROW[result.options["start"]] else "first-difference"}
    )


METHOD = Method(
    "holt",
    lesson="4b-brown-and-holt",
    work=_work,
    interpret=one_step.describe_last_line,
    chart=plots.series_with("fitted"),
    mistakes=_mistakes,
    drill=Drill(
        "trend",
        6,
        (
            {"alpha": 0.3, "beta": 0.2, "horizon": 3},
            {"alpha": 0.6, "beta": 0.3, "horizon": 3},
            {"alpha": 0.7, "beta": 0.2, "start": "first-difference", "horizon": 2},
        ),
        ("level", "slope", "forecast"),
    ),
)
