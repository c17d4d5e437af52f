"""A seasonal ARIMA model of given orders: estimated, checked and used to forecast."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Literal

from tanabbu import options
from tanabbu.arima import correlation, differences, working
from tanabbu.arima.charts import draw_forecast
from tanabbu.arima.differences import Differencing
from tanabbu.arima.estimation import Fit, Model, Orders, fit
from tanabbu.document import Block, Formula, Math, Paragraph
from tanabbu.errors import refusal
from tanabbu.language import TEXTS
from tanabbu.method import BaseResult, Drill, Method
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen

# The filter's time grows with the cube of the longest lag.
_LONGEST_LAG = 110


def sarima(
    y: SeriesLike,
    *,
    order: Sequence[int] = (0, 1, 1),
    seasonal_order: Sequence[int] = (0, 0, 0),
    log: bool = False,
    constant: bool | None = None,
    ma_sign: Literal["minus", "plus"] = "minus",
    lags: int | None = None,
    horizon: int = 1,
    confidence: float = 0.95,
    period: int | None = None,
) -> Result:
    """Estimate a seasonal ARIMA model of given orders, check it, and forecast with it.

    φ(B)Φ(Bˢ)(wₜ − μ) = θ(B)Θ(Bˢ)εₜ for the differenced series w, by exact maximum likelihood.

    y: the values, oldest first: a list, an array or a pandas Series.
    order: p,d,q: the number of autoregressive terms, differences and moving-average terms.
    seasonal_order: P,D,Q: the same at the seasonal lag.
    log: model the logs; forecasts come back by plain exponentiation.
    constant: estimate μ; by default only if nothing is differenced.
    ma_sign: write θ(B) as 1 − θB, like the lecture, or as 1 + θB, like R and statsmodels.
    lags: lags of the Ljung-Box test; by default a quarter of the residuals.
    horizon: periods to forecast.
    confidence: how sure the intervals are to hold the true value.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `estimates`, `residuals`, `aic`, `ljung_box`, `forecast`, `lower` and `upper`. Its
    conclusion is "white-noise" or "autocorrelated", of the residuals.
    """
    series = observe(y, period)
    order, seasonal_order = _three("order", order, 12), _three("seasonal_order", seasonal_order, 3)
    if any(seasonal_order) and not series.period:
        raise refusal("input.needs_period")
    if constant is None:
        constant = not (order[1] or seasonal_order[1])
    chosen = {"order": order, "seasonal_order": seasonal_order, "log": bool(log), "constant": bool(constant)}
    model = _model(series, chosen)
    for plain, seasonal in zip(order[::2], seasonal_order[::2], strict=True):
        if seasonal and (plain >= series.period or seasonal * series.period > _LONGEST_LAG):
            raise refusal("sarima.lags_clash", period=series.period, longest=_LONGEST_LAG)
    differences.check(series, model.differencing, model.fewest_values)
    if lags is not None:
        lags = options.whole("lags", lags, sum(model.orders) + 1, series.n - model.differencing.lost - 1)
    settings = working.checked_settings(ma_sign, horizon, confidence)
    return run_method(METHOD, series, working.cautions(fit(series.y, model)), **chosen, **settings, lags=lags)


def _three(name: str, given: Any, highest: int) -> tuple[int, ...]:
    listed = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else []
    if len(listed) != 3:
        raise refusal("sarima.three", name=name, value=repr(given)[:40])
    return tuple(
        options.whole(name, value, 0, most) for value, most in zip(listed, (highest, 2, highest), strict=True)
    )


def _model(series: Observations, chosen: Mapping[str, Any]) -> Model:
    (p, d, q), (seasonal_p, seasonal_d, seasonal_q) = chosen["order"], chosen["seasonal_order"]
    differencing = Differencing(d, seasonal_d, series.period, chosen["log"])
    return Model(differencing, Orders(p, q, seasonal_p, seasonal_q), chosen["constant"])


def fit_of(result: BaseResult) -> Fit:
    return fit(result.series.y, _model(result.series, result.options))


def _work(
    pen: Pen,
    series: Observations,
    *,
    ma_sign: str,
    lags: int | None,
    horizon: int,
    confidence: float,
    **chosen: Any,
) -> None:
    fitted = fit(series.y, _model(series, chosen))
    working.write_fit(pen, series, fitted, ma_sign=ma_sign, lags=lags, horizon=horizon, confidence=confidence)


def _blocks(result: BaseResult, lang: str) -> Iterator[Block]:
    fitted = fit_of(result)
    yield Paragraph(TEXTS.rich("sarima.model", lang, model=Math(fitted.model.name)))
    yield Formula(working.equation(fitted))
    yield from working.sign_convention(fitted, result.options["ma_sign"], lang)


METHOD = Method(
    "sarima",
    lesson="5b-box-jenkins",
    work=_work,
    blocks=_blocks,
    interpret=lambda result: working.residuals_verdict(result, fit_of(result)),
    chart=draw_forecast,
    mistakes=lambda result: working.fit_mistakes(fit_of(result), result.options["ma_sign"]),
    conclude=correlation.conclude,
    conclusions=correlation.CONCLUSIONS,
    drill=Drill(
        "trend",
        24,
        ({"order": (1, 1, 0)}, {"order": (1, 1, 0), "constant": True}),
        ("t_ratios", "aic_lecture"),
        given=("estimates", "standard_errors", "count", "sigma2"),
    ),
)
