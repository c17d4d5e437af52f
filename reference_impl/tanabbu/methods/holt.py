"""Holt's smoothing of a level and a slope."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal

from tanabbu import options, plots
from tanabbu.errors import refusal
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import constants, one_step
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step

# The row on which each convention starts the recursion; -1 is the period before the series.
_FIRST_ROW = {"flat": 0, "first-difference": 1, "given": 0, "given-before": -1}
_GIVEN = ("given", "given-before")


def holt(
    y: SeriesLike,
    *,
    alpha: float | None = None,
    beta: float | None = None,
    start: Literal["flat", "first-difference", "given", "given-before"] = "flat",
    start_level: float | None = None,
    start_slope: float | None = None,
    horizon: int = 1,
    period: int | None = None,
) -> Result:
    """Forecast a trending series by Holt's smoothing of a level and a slope.

    aₜ = α·yₜ + (1 − α)(aₜ₋₁ + bₜ₋₁), bₜ = β(aₜ − aₜ₋₁) + (1 − β)bₜ₋₁, and ŷ = a + b·h.

    y: the values, oldest first: a list, an array or a pandas Series.
    alpha: the level's constant; fitted by least squares if left out.
    beta: the slope's constant; fitted if left out.
    start: y₁ and 0 at t = 1; y₁ and y₂ − y₁ at t = 2; or a given level and slope, at t = 1 or at t = 0.
    start_level: the level of a given start.
    start_slope: the slope of a given start.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `alpha`, `beta`, `level`, `slope`, `fitted`, `mse` and `forecast`.
    """
    first = _FIRST_ROW[options.choice("start", start, *_FIRST_ROW)]
    given = _checked_start(start, start_level=start_level, start_slope=start_slope)
    series = observe(y, period, at_least=2)
    values = series.y[:, 0].tolist()
    opening = _opening(values, start, **given)

    def forecasts(alpha: Any, beta: Any) -> list[Any]:
        level, slope, fitted = ([0.0] * series.n for _ in range(3))
        _smooth(Pen(), values, first, opening, alpha, beta, level, slope, fitted)
        return fitted[first + 1 :]

    chosen, notes = constants.settle(
        series, forecasts, first + 1, {"alpha": alpha, "beta": beta}, at_least=first + 3
    )
    return run_method(METHOD, series, notes, **chosen, start=start, **given, horizon=options.horizon(horizon))


def _checked_start(start: str, **given: float | None) -> dict[str, float]:
    """The level and slope of a given start. Any other start has its own, and takes neither."""
    if start not in _GIVEN:
        if any(value is not None for value in given.values()):
            raise refusal("holt.start_not_given", start=start)
        return {}
    if any(value is None for value in given.values()):
        raise refusal("holt.start_incomplete", start=start)
    return {name: options.number(name, value) for name, value in given.items()}


def _opening(
    y: Sequence[float], start: str, start_level: float = 0.0, start_slope: float = 0.0
) -> tuple[float, float]:
    """The level and slope from which the recursion starts."""
    return (start_level, start_slope) if start in _GIVEN else (y[0], y[_FIRST_ROW[start]] - y[0])


def _smooth(
    pen: Pen, y: Sequence[float], first: int, opening: tuple[float, float], alpha: Any, beta: Any, *table: Any
) -> None:
    level, slope, fitted = table
    if first >= 0:
        level[first], slope[first] = opening
    for t in range(first + 1, len(y)):
        last_level, last_slope = (level[t - 1], slope[t - 1]) if t else opening
        fitted[t] = expected = last_level + last_slope
        level[t] = pen.aside(alpha * y[t]) + (1 - alpha) * pen.either(expected, fitted[t])
        slope[t] = pen.aside(beta * (level[t] - last_level)) + (1 - beta) * last_slope


def _from_before(step: Step) -> Step:
    """The step, with its first row worked from the start at t = 0, which has no row in the table."""
    top = step.template(0).replace("<level[i-1]>", "<start_level>").replace("<slope[i-1]>", "<start_slope>")
    return replace(step, working=lambda row: step.template(row) if row else top)


def _work(
    pen: Pen, series: Observations, *, alpha: float, beta: float, start: str, horizon: int, **given: float
) -> None:
    y, first = series.y[:, 0].tolist(), _FIRST_ROW[start]
    opening = _opening(y, start, **given)
    constants.state_constants(pen, alpha=alpha, beta=beta)
    first_level, first_slope = "<y[0]>", "<y[1]> - <y[0]>" if first else ""
    if start in _GIVEN:
        pen.state(Step("start_level", f"a_{first + 1}"), opening[0])
        pen.state(Step("start_slope", f"b_{first + 1}"), opening[1])
        first_level, first_slope = "<start_level>", "<start_slope>"
    level_step = Step(
        "level",
        "a_t",
        r"\alpha y_t + (1 - \alpha)(a_{t-1} + b_{t-1})",
        lambda row: (
            constants.blend("alpha", "<y>", "(<level[i-1]> + <slope[i-1]>)") if row > first else first_level
        ),
        "time",
        free_start=True,
    )
    steps = [level_step, constants.slope_step(first, first_slope), one_step.FITTED_ON_LINE]
    columns = [pen.column(_from_before(step) if first < 0 else step, series.n) for step in steps]
    _smooth(pen, y, first, opening, alpha, beta, *columns)
    one_step.write_errors(pen, series)
    one_step.write_line_forecast(pen, horizon)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from constants.constant_mistakes(result)
    yield from one_step.line_forecast_mistakes(result)
    asked = result.options["start"]
    for start in _FIRST_ROW:
        if start != asked and (start not in _GIVEN or asked in _GIVEN):
            yield Mistake("start-misplaced" if start in _GIVEN else "wrong-start", {"start": start})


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
