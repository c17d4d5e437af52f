"""The Box-Jenkins method: from the raw series to a checked SARIMA forecast, with each decision shown."""

from collections.abc import Iterator
from typing import Literal

from tanabbu.arima import correlation, differences, working
from tanabbu.arima.charts import draw_forecast
from tanabbu.arima.decisions import Decisions
from tanabbu.arima.differences import Differencing
from tanabbu.arima.estimation import Fit
from tanabbu.arima.search import Search, search
from tanabbu.arrays import column
from tanabbu.document import Block
from tanabbu.method import BaseResult, Drill, Method
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step

_FEWEST_VALUES = 16


def box_jenkins(
    y: SeriesLike,
    *,
    log: bool | None = None,
    ma_sign: Literal["minus", "plus"] = "minus",
    horizon: int = 1,
    confidence: float = 0.95,
    period: int | None = None,
) -> Result:
    """Choose a seasonal ARIMA model by the Box-Jenkins method, and forecast with it.

    Make the series stationary, read candidates off its correlogram, check them, and keep the least AIC.

    y: the values, oldest first: a list, an array or a pandas Series.
    log: model the logs; by default only if the spread grows with the level.
    ma_sign: write θ(B) as 1 − θB, like the lecture, or as 1 + θB, like R and statsmodels.
    horizon: periods to forecast.
    confidence: how sure the intervals are to hold the true value.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `order`, `estimates`, `aic`, `ljung_box`, `forecast`, `lower` and `upper`. Its
    conclusion is "white-noise" or "autocorrelated", of the residuals.
    """
    series = observe(y, period)
    log = None if log is None else bool(log)
    differences.check(series, Differencing(log=bool(log)), _FEWEST_VALUES)
    settings = working.checked_settings(ma_sign, horizon, confidence)
    cautions = working.cautions(search(series.y, series.period, log).chosen.fit)
    return run_method(METHOD, series, cautions, log=log, **settings)


def _search_of(result: BaseResult) -> Search:
    return search(result.series.y, result.series.period, result.options["log"])


def fit_of(result: BaseResult) -> Fit:
    return _search_of(result).chosen.fit


def _work(
    pen: Pen, series: Observations, *, log: bool | None, ma_sign: str, horizon: int, confidence: float
) -> None:
    fit = search(series.y, series.period, log).chosen.fit
    (p, q, seasonal_p, seasonal_q), differencing = fit.model.orders, fit.model.differencing
    pen.state(
        Step("order", "(p, d, q)", over="item", rows=("p", "d", "q")), column([p, differencing.ordinary, q])
    )
    if series.period:
        step = Step("seasonal_order", "(P, D, Q)", over="item", rows=("P", "D", "Q"))
        pen.state(step, column([seasonal_p, differencing.seasonal, seasonal_q]))
    working.write_fit(pen, series, fit, ma_sign=ma_sign, lags=None, horizon=horizon, confidence=confidence)


def _blocks(result: BaseResult, lang: str) -> Iterator[Block]:
    yield from Decisions(_search_of(result), result.options["log"], lang).blocks()
    yield from working.sign_convention(fit_of(result), result.options["ma_sign"], lang)


METHOD = Method(
    "box-jenkins",
    lesson="5b-box-jenkins",
    kin="sarima",
    work=_work,
    blocks=_blocks,
    interpret=lambda result: working.residuals_verdict(result, fit_of(result)),
    chart=draw_forecast,
    mistakes=lambda result: working.fit_mistakes(fit_of(result), result.options["ma_sign"]),
    conclude=correlation.conclude,
    conclusions=correlation.CONCLUSIONS,
    drill=Drill(
        "level",
        24,
        ({},),
        ("aic_lecture", "aic"),
        given=("order", "count", "parameters", "sigma2", "log_likelihood"),
    ),
)
