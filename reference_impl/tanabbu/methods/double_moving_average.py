"""Forecasting a trend with a moving average of a moving average."""

from collections.abc import Iterator

from tanabbu import options, plots
from tanabbu.arrays import window_sums
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import averages, one_step
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step


def double_moving_average(
    y: SeriesLike, *, window: int = 3, horizon: int = 1, period: int | None = None
) -> Result:
    """Forecast a trending series with a moving average of a moving average.

    With trailing averages M and M′ of k periods, a = 2M − M′, b = 2(M − M′) / (k − 1), and ŷ = a + b·h.

    y: the values, oldest first: a list, an array or a pandas Series.
    window: how many periods each mean covers.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `average`, `double_average`, `level`, `slope`, `fitted` and `forecast`.
    """
    window = options.whole("window", window, 2)
    return run_method(
        METHOD, observe(y, period, at_least=2 * window - 1), window=window, horizon=options.horizon(horizon)
    )


def _work(pen: Pen, series: Observations, *, window: int, horizon: int) -> None:
    ones = [1] * window
    step = Step(
        "average",
        "M_t",
        r"\frac{y_{t-k+1} + \cdots + y_t}{k}",
        lambda row: averages.window_mean("y", row, window),
        "time",
    )
    once = pen.write(step, window_sums(series.y, ones) / window)
    step = Step(
        "double_average",
        "M'_t",
        r"\frac{M_{t-k+1} + \cdots + M_t}{k}",
        lambda row: averages.window_mean("average", row, window),
        "time",
    )
    twice = pen.write(step, window_sums(once, ones) / window)
    pen.write(
        Step("level", "a_t", "2 M_t - M'_t", r"2 \times <average> - <double_average>", "time"),
        2 * once - twice,
    )
    working = rf"\frac{{2}}{{{window - 1}}} (<average> - <double_average>)"
    step = Step("slope", "b_t", r"\frac{2}{k - 1} (M_t - M'_t)", working, "time")
    pen.write(step, pen.aside(2 / (window - 1)) * (once - twice))
    one_step.write_fitted_on_line(pen)
    one_step.write_line_forecast(pen, horizon)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from one_step.line_forecast_mistakes(result)
    yield Mistake(
        "dropped-factor", rewrites={"slope": lambda slope, pen: pen["average"] - pen["double_average"]}
    )
    yield Mistake("lost-sign", rewrites={"forecast": lambda ahead, pen: 2 * pen["level"][-1] - ahead})


METHOD = Method(
    "double-moving-average",
    lesson="3b-moving-averages",
    work=_work,
    interpret=one_step.describe_last_line,
    chart=plots.series_with("average", "double_average"),
    mistakes=_mistakes,
    drill=Drill(
        "trend",
        8,
        ({"window": 3, "horizon": 3},),
        ("average", "double_average", "level", "slope", "forecast"),
    ),
)
