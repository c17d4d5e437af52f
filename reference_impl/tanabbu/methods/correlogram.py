"""Autocorrelations and partial autocorrelations, with the test for white noise."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from tanabbu import options
from tanabbu.arima import correlation, differences
from tanabbu.arima.charts import draw_correlogram
from tanabbu.arima.correlation import TRUSTED_LENGTH, Z
from tanabbu.arima.differences import Differencing
from tanabbu.arrays import Array, column, divide, mean, total
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step, Unit, terms

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LAGS = 2000
_LAGS_NAMED = 10


def correlogram(
    y: SeriesLike,
    *,
    lags: int | None = None,
    log: bool = False,
    difference: int = 0,
    seasonal_difference: int = 0,
    period: int | None = None,
) -> Result:
    """Measure how a series is correlated with its own past, and test it for white noise.

    rₖ = Σ(yₜ − ȳ)(yₜ₊ₖ − ȳ) / Σ(yₜ − ȳ)², with Bartlett's band; the partial ones are by Durbin-Levinson.

    y: the values, oldest first: a list, an array or a pandas Series.
    lags: how many; by default a quarter of the values, and at most 200.
    log: take logs first.
    difference: how many times to difference first.
    seasonal_difference: how many times to take the seasonal difference first.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `acf`, `acf_band`, `pacf`, `pacf_band`, `box_pierce` and `ljung_box`. Its conclusion
    is "white-noise" or "autocorrelated".
    """
    series = observe(y, period)
    difference = options.whole("difference", difference, 0, 2)
    seasonal_difference = options.whole("seasonal_difference", seasonal_difference, 0, 2)
    differencing = Differencing(difference, seasonal_difference, series.period, bool(log))
    differences.check(series, differencing, 3)
    count = series.n - differencing.lost
    if lags is None:
        lags = correlation.default_lags(count)
    return run_method(
        METHOD,
        series,
        [Remark("correlogram.short", {"needed": TRUSTED_LENGTH})] if count < TRUSTED_LENGTH else [],
        lags=options.whole("lags", lags, 1, min(count - 1, _MOST_LAGS)),
        log=bool(log),
        difference=difference,
        seasonal_difference=seasonal_difference,
    )


def _write_acf(pen: Pen, figures: Array, source: str, rows: range, lags: int) -> Array:
    w = {"y": "y", "logs": "z", "differenced": "w"}[source]
    unit: Unit = "estimate" if "logs" in pen.steps else "amount"
    working = rf"\frac{{{terms(f'<{source}[#]>', rows)}}}{{{len(rows)}}}"
    centre = pen.write(Step("mean", rf"\bar{{{w}}}", working=working, unit=unit), mean(figures))
    step = Step("deviations", "d_t", rf"{w}_t - \bar{{{w}}}", f"<{source}> - <mean>", "time", unit)
    deviations = pen.write(step, figures - centre)
    squares = pen.write(
        Step("squares", "d_t^2", working="<deviations>^2", over="time", unit=unit), deviations**2
    )
    step = Step(
        "sum_squares", r"\sum d_t^2", working=terms("<squares[#]>", rows), unit=unit, total_of="squares"
    )
    spread = pen.write(step, total(squares))

    def products(row: int) -> str:
        pairs = terms(r"<deviations[#]> \times @#@", rows[: -row - 1]).split("@")
        pairs[1::2] = [f"<deviations[{int(at) + row + 1}]>" for at in pairs[1::2]]
        return "".join(pairs)

    step = Step("products", "c_k", r"\sum d_t \, d_{t+k}", products, "lag", unit)
    sums = pen.write(step, correlation.lagged_products(deviations[rows.start :], lags))
    step = Step("acf", "r_k", r"\frac{c_k}{\sum d_t^2}", r"\frac{<products>}{<sum_squares>}", "lag", "ratio")
    return pen.write(step, divide(sums, spread))


def _write_bands_and_pacf(pen: Pen, acf: Array, count: int) -> None:
    def band(row: int) -> str:
        earlier = f" + 2 ({terms('<acf[#]>^2', range(row))})" if row else ""
        return rf"{Z} \sqrt{{\frac{{1{earlier}}}{{{count}}}}}"

    formula = rf"{Z} \sqrt{{\frac{{1 + 2 (r_1^2 + \cdots + r_{{k-1}}^2)}}{{N}}}}"
    pen.write(Step("acf_band", "b_k", formula, band, "lag", "ratio"), correlation.bartlett_band(acf, count))
    first_two = ("<acf>", r"\frac{<acf> - <acf[0]>^2}{1 - <acf[0]>^2}")
    formula = r"\frac{r_k - \sum \phi_{k-1,j} \, r_{k-j}}{1 - \sum \phi_{k-1,j} \, r_j}"
    step = Step("pacf", r"\phi_k", formula, lambda row: first_two[row] if row < 2 else "", "lag", "ratio")
    correlation.durbin_levinson(pen, acf, pen.column(step, len(acf)))
    step = Step(
        "pacf_band", "b", rf"\frac{{{Z}}}{{\sqrt{{N}}}}", rf"\frac{{{Z}}}{{\sqrt{{{count}}}}}", unit="ratio"
    )
    pen.write(step, Z / np.sqrt(count))


def _write_tests(pen: Pen, acf: Array, count: int) -> None:
    lags = len(acf)
    working = rf"{count} \times ({terms('<acf[#]>^2', range(lags))})"
    pen.write(Step("box_pierce", "Q", r"N \sum r_k^2", working), count * total(acf**2))
    pieces = terms(r"\frac{<acf[#]>^2}{@#@}", range(lags)).split("@")
    pieces[1::2] = [str(count - 1 - int(row)) for row in pieces[1::2]]
    working = rf"{count} \times {count + 2} \times ({''.join(pieces)})"
    step = Step("ljung_box", "Q'", r"N (N + 2) \sum \frac{r_k^2}{N - k}", working)
    correlation.state_chi_square(pen, lags, pen.write(step, correlation.ljung_box(acf, count)))


def _work(
    pen: Pen, series: Observations, *, lags: int, log: bool, difference: int, seasonal_difference: int
) -> None:
    differencing = Differencing(difference, seasonal_difference, series.period, log)
    figures, source = differences.write_differenced(pen, series.y, differencing)
    rows = range(differencing.lost, series.n)
    acf = _write_acf(pen, figures, source, rows, lags)
    _write_bands_and_pacf(pen, acf, len(rows))
    _write_tests(pen, acf, len(rows))


def _count(result: BaseResult) -> int:
    return int(np.isfinite(result.figures["deviations"]).sum())


def _outside(result: BaseResult, name: str) -> Remark | str:
    lags = np.flatnonzero(np.abs(result.figures[name]) > result.figures[f"{name}_band"]) + 1
    named = [*map(str, lags[:_LAGS_NAMED]), *["…"] * (len(lags) > _LAGS_NAMED)]
    return (
        Remark("correlogram.at_lags", {"lags": ", ".join(named)})
        if named
        else Remark("correlogram.at_no_lag")
    )


def _interpret(result: BaseResult) -> Remark:
    figures = {"q": result.ljung_box, "critical": result.critical}
    return Remark(
        f"correlogram.{result.conclusion}", figures | {n: _outside(result, n) for n in ("acf", "pacf")}
    )


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    draw_correlogram(ax, result.figures["acf"], result.figures["pacf"], _count(result), lang)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    count = _count(result)
    pairs = column(count - np.arange(1, result.options["lags"] + 1))
    yield Mistake("pairs-divisor", rewrites={"acf": lambda right, pen: right * count / pairs})
    yield Mistake("mean-left-in", rewrites={"deviations": lambda right, pen: right + pen["mean"]})
    yield Mistake("other-q-statistic", rewrites={"ljung_box": lambda right, pen: pen["box_pierce"]})
    ljung_box = correlation.ljung_box
    yield Mistake(
        "other-q-statistic", rewrites={"box_pierce": lambda right, pen: ljung_box(pen["acf"], count)}
    )


METHOD = Method(
    "correlogram",
    lesson="5a-stationarity-correlogram",
    work=_work,
    interpret=_interpret,
    chart=_chart,
    mistakes=_mistakes,
    conclude=correlation.conclude,
    conclusions=correlation.CONCLUSIONS,
    drill=Drill("trend", 8, ({"lags": 2},), ("acf", "pacf", "ljung_box")),
)
