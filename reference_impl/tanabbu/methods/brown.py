"""Brown's double exponential smoothing."""

from collections.abc import Iterator, Sequence
from typing import Any

from tanabbu import options, plots
from tanabbu.errors import refusal
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import constants, one_step
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step

# The slope divides by 1 − α.
_HIGHEST_FITTED = 0.999


def brown(
    y: SeriesLike, *, alpha: float | None = None, horizon: int = 1, period: int | None = None
) -> Result:
    """Forecast a trending series by Brown's double exponential smoothing.

    Smoothing twice from y₁ gives S and S′. Then a = 2S − S′, b = α/(1 − α)·(S − S′), and ŷ = a + b·h.

    y: the values, oldest first: a list, an array or a pandas Series.
    alpha: the weight of the newest value, under 1; fitted by least squares if left out.
    horizon: periods to forecast.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `smoothed`, `double_smoothed`, `level`, `slope`, `fitted` and `forecast`.
    """
    series = observe(y, period, at_least=2)
    if alpha == 1:
        raise refusal("brown.alpha_one")
    values = series.y[:, 0].tolist()

    def forecasts(alpha: Any) -> list[Any]:
        once, twice = [0.0] * series.n, [0.0] * series.n
        _smooth(Pen(), values, alpha, once, twice)
        ahead = [first + (first - second) / (1 - alpha) for first, second in zip(once, twice, strict=True)]
        return ahead[:-1]

    chosen, notes = constants.settle(
        series, forecasts, 1, {"alpha": alpha}, at_least=3, highest=_HIGHEST_FITTED
    )
    return run_method(METHOD, series, notes, **chosen, horizon=options.horizon(horizon))


def _smooth(pen: Pen, y: Sequence[float], alpha: Any, once: Any, twice: Any) -> None:
    once[0] = y[0]
    twice[0] = once[0]
    for t in range(1, len(y)):
        once[t] = pen.aside(alpha * y[t]) + (1 - alpha) * once[t - 1]
        twice[t] = pen.aside(alpha * once[t]) + (1 - alpha) * twice[t - 1]


def _smoother(name: str, symbol: str, source: str, source_symbol: str) -> Step:
    return Step(
        name,
        f"{symbol}_t",
        rf"\alpha {source_symbol}_t + (1 - \alpha) {symbol}_{{t-1}}",
        lambda row: constants.blend("alpha", f"<{source}>", f"<{name}[i-1]>") if row else f"<{source}>",
        "time",
    )


def _work(pen: Pen, series: Observations, *, alpha: float, horizon: int) -> None:
    constants.state_constants(pen, alpha=alpha)
    _smooth(
        pen,
        series.y[:, 0].tolist(),
        alpha,
        pen.column(_smoother("smoothed", "S", "y", "y"), series.n),
        pen.column(_smoother("double_smoothed", "S'", "smoothed", "S"), series.n),
    )
    once, twice = pen["smoothed"], pen["double_smoothed"]
    pen.write(
        Step("level", "a_t", "2 S_t - S'_t", r"2 \times <smoothed> - <double_smoothed>", "time"),
        2 * once - twice,
    )
    working = r"\frac{<alpha>}{1 - <alpha>} (<smoothed> - <double_smoothed>)"
    step = Step("slope", "b_t", r"\frac{\alpha}{1 - \alpha} (S_t - S'_t)", working, "time")
    pen.write(step, pen.aside(alpha / (1 - alpha)) * (once - twice))
    one_step.write_fitted_on_line(pen)
    one_step.write_errors(pen, series)
    one_step.write_line_forecast(pen, horizon)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    if result.options["alpha"] > 0:
        yield from constants.constant_mistakes(result)
    yield from one_step.line_forecast_mistakes(result)
    yield Mistake(
        "dropped-factor", rewrites={"slope": lambda slope, pen: pen["smoothed"] - pen["double_smoothed"]}
    )


METHOD = Method(
    "brown",
    lesson="4b-brown-and-holt",
    work=_work,
    interpret=one_step.describe_last_line,
    chart=plots.series_with("fitted"),
    mistakes=_mistakes,
    drill=Drill(
        "trend",
        5,
        ({"alpha": 0.2, "horizon": 3}, {"alpha": 0.6, "horizon": 3}, {"alpha": 0.8, "horizon": 2}),
        ("smoothed", "double_smoothed", "level", "slope", "forecast"),
    ),
)
