"""The trend line by least squares."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import Array
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import line
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step

_DOUBLED = "centre-doubled"
_ORIGINS = ("zero", "centre", "one")


def least_squares(
    y: SeriesLike,
    *,
    origin: Literal["zero", "centre", "one", "centre-doubled"] = "zero",
    horizon: int = 1,
    back: int = 0,
    period: int | None = None,
) -> Result:
    """Fit a straight trend line by least squares, and forecast along it.

    ŷ = a + b·t, with b = (nΣty − ΣtΣy) / (nΣt² − (Σt)²) and a = (Σy − bΣt) / n.

    y: the values, oldest first: a list, an array or a pandas Series.
    origin: t from 0 (the long method), the middle (the short one), 1, or the middle in half-periods.
    horizon: periods to forecast.
    back: periods to estimate before the series, nearest first.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `slope`, `intercept`, `trend`, `detrended`, `forecast` and, with `back`, `backcast`.
    """
    series = observe(y, period, at_least=2)
    return run_method(
        METHOD,
        series,
        [Remark("least-squares.doubled_odd")] if origin == _DOUBLED and series.n % 2 else [],
        origin=options.choice("origin", origin, *_ORIGINS, _DOUBLED),
        horizon=options.horizon(horizon),
        back=options.horizon(back, "back"),
    )


def _spacing(origin: str) -> int:
    return 2 if origin == _DOUBLED else 1


def _work(pen: Pen, series: Observations, *, origin: str, horizon: int, back: int) -> None:
    y, first = series.y, {"zero": 0, "one": 1}.get(origin, -(series.n - 1) / 2)
    line.write_least_squares(pen, y, first, spacing=_spacing(origin))
    trend = line.write_trend(pen)
    step = Step(
        "detrended",
        "D_t",
        r"100 \times \frac{y_t}{\hat{y}_t}",
        r"100 \times \frac{<y>}{<trend>}",
        "time",
        "percent",
    )
    pen.write(step, 100 * y / np.where(np.abs(trend) <= 1e-12 * np.abs(y).max(), np.nan, trend))
    line.write_extensions(pen, horizon, back, _spacing(origin))


def _interpret(result: BaseResult) -> Remark:
    usual = line.describe_line(result)
    if result.options["origin"] != _DOUBLED or usual.key == "meaning.flat":
        return usual
    return Remark(f"least-squares.doubled_{usual.key}", {**usual.parameters, "twice": 2 * abs(result.slope)})


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    asked = result.options["origin"]
    # Unless it is asked, only an even series tempts anyone to double t.
    if asked != _DOUBLED and result.series.n % 2 == 0:
        yield Mistake("time-doubled" if asked == "centre" else "wrong-origin", {"origin": _DOUBLED})
    if asked == _DOUBLED:

        def by_ones(t: Array, pen: Pen) -> Array:
            return np.asarray((t + np.sign(t) * (result.series.n - 1)) / 2)

        yield Mistake("time-not-doubled", {"origin": "centre"})
        yield Mistake("half-period-steps", rewrites={"future_t": by_ones, "past_t": by_ones})
    for origin in _ORIGINS:
        if origin != asked:
            yield Mistake("wrong-origin", {"origin": origin})
    yield from line.line_mistakes(result, _spacing(asked))
    yield Mistake("wrong-model", rewrites={"detrended": lambda right, pen: result.series.y - pen["trend"]})


METHOD = Method(
    "least-squares",
    lesson="3c-trend",
    work=_work,
    interpret=_interpret,
    chart=plots.series_with("trend"),
    mistakes=_mistakes,
    drill=Drill(
        "either-way",
        7,
        (
            {"origin": "zero", "horizon": 3},
            {"origin": "centre", "horizon": 3},
            {"origin": "one", "horizon": 2},
        ),
        ("slope", "intercept", "trend", "forecast"),
    ),
)
