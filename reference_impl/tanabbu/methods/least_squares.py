"""The trend line by least squares."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from tanabbu import options, plots
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import line
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step

_ORIGINS = ("zero", "centre", "one")


def least_squares(
    y: SeriesLike,
    *,
    origin: Literal["zero", "centre", "one"] = "zero",
    horizon: int = 1,
    back: int = 0,
    period: int | None = None,
) -> Result:
    """Fit a straight trend line by least squares, and forecast along it.

    ŷ = a + b·t, with b = (nΣty − ΣtΣy) / (nΣt² − (Σt)²) and a = (Σy − bΣt) / n.

    y: the values, oldest first: a list, an array or a pandas Series.
    origin: where t starts: at 0 (the long method), from the middle (the short method), or at 1.
    horizon: periods to forecast.
    back: periods to estimate before the series, nearest first.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `slope`, `intercept`, `trend`, `detrended`, `forecast` and, with `back`, `backcast`.
    """
    return run_method(
        METHOD,
        observe(y, period, at_least=2),
        origin=options.choice("origin", origin, *_ORIGINS),
        horizon=options.horizon(horizon),
        back=options.horizon(back, "back"),
    )


def _work(pen: Pen, series: Observations, *, origin: str, horizon: int, back: int) -> None:
    y = series.y
    line.write_least_squares(pen, y, {"zero": 0, "centre": -(series.n - 1) / 2, "one": 1}[origin])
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
    line.write_extensions(pen, horizon, back)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    for origin in _ORIGINS:
        if origin != result.options["origin"]:
            yield Mistake("wrong-origin", {"origin": origin})
    yield from line.line_mistakes(result)
    yield Mistake("wrong-model", rewrites={"detrended": lambda right, pen: result.series.y - pen["trend"]})


METHOD = Method(
    "least-squares",
    lesson="3c-trend",
    work=_work,
    interpret=line.describe_line,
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
