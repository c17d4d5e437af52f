"""The mistakes that the first release knew, in its order. Later methods have none here."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from tanabbu.arrays import Array, column, divide, mean, shifted, total, window_sums
from tanabbu.method import Rewrite
from tanabbu.methods import box_jenkins, sarima
from tanabbu.result import Result
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step


class _Way(NamedTuple):
    """A wrong way to do a method: other options, steps written otherwise, or the data misread."""

    options: Mapping[str, Any]
    rewrites: Mapping[str, Rewrite]
    series: Observations | None = None


_Ways = Iterator[_Way]


def _with(**options: Any) -> _Way:
    return _Way(options, {})


def _writing(**rewrites: Rewrite) -> _Way:
    return _Way({}, rewrites)


def _always(figures: Array) -> Rewrite:
    return lambda right, pen: figures


def _plus(shift: float) -> Rewrite:
    return lambda right, pen: right + shift


def _counted_from(first: float) -> Rewrite:
    return lambda t, pen: t - t[0] + first


def _restored(additive: bool, figure: Array, part: Array) -> Array:
    return figure + part if additive else figure * part


def _line(result: Result) -> _Ways:
    yield _writing(
        slope=lambda right, pen: column(result.intercept), intercept=lambda right, pen: column(result.slope)
    )
    for shift in (1, -1):
        yield _writing(future_t=_plus(shift), past_t=_plus(shift))
    if (year := result.series.first_label_as_year) is not None:

        def as_year(t: Array, pen: Pen) -> Array:
            return t - float(result.figures["t"][0]) + year

        yield _writing(t=as_year)
        yield _writing(future_t=as_year, past_t=as_year)


def _line_forecast() -> _Ways:
    yield _writing(forecast=lambda ahead, pen: np.repeat(ahead[:1], len(ahead), 0))
    yield _writing(forecast=lambda ahead, pen: ahead - pen["slope"][-1])
    yield _writing(forecast=lambda ahead, pen: ahead + pen["slope"][-1])


def _constants(result: Result) -> _Ways:
    constants = {name: result.options[name] for name in ("alpha", "beta", "gamma") if name in result.options}
    yield _with(alpha=1 - constants["alpha"])
    if len(constants) > 1:
        yield _with(**{name: 1 - value for name, value in constants.items()})
    for one, other in combinations(constants, 2):
        yield _with(**{one: constants[other], other: constants[one]})


def _uncentred(result: Result, window: int, weights: Sequence[float] | None) -> _Ways:
    trailing = window_sums(result.series.y, weights or [1 / window] * window)
    for rows in dict.fromkeys([window // 2, window // 2 - 1, 0] if window % 2 == 0 else [0]):
        yield _writing(trend=_always(shifted(trailing, -rows)))


def _reversed_weights(result: Result) -> _Ways:
    if weights := result.options["weights"]:
        yield _with(weights=weights[::-1])


def _other_model(result: Result) -> _Way:
    return _with(model="multiplicative" if result.options["model"] == "additive" else "additive")


_SEASON_LEFT_OUT = _writing(forecast=lambda right, pen: pen["future_trend"])
_LAST_FITTED = _writing(forecast=lambda ahead, pen: 0 * ahead + pen["fitted"][-1])


def _indices(result: Result) -> _Ways:
    series, adds = result.series, result.options["model"] != "additive"
    ahead = series.season_of(series.future(result.options["horizon"]))

    def adjusted(right: Array, pen: Pen) -> Array:
        indices = pen["indices"][series.seasons]
        return series.y - indices if adds else divide(series.y, indices)

    yield _other_model(result)
    yield _writing(
        adjusted=adjusted,
        forecast=lambda right, pen: _restored(adds, pen["future_trend"], pen["indices"][ahead]),
    )
    yield _writing(indices=lambda right, pen: pen["raw_indices"])
    yield _SEASON_LEFT_OUT


def _accuracy(result: Result) -> _Ways:
    y, predicted, n = result.series.y, column(result.options["predicted"]), result.series.n
    yield _writing(relative_errors=_always(100 * divide(np.abs(y - predicted), np.abs(predicted))))
    signed = 100 * divide(y - predicted, np.abs(y))
    yield _writing(relative_errors=_always(signed), mae=lambda right, pen: mean(pen["errors"]))
    yield _writing(mse=lambda right, pen: right * n / (n - 1))
    yield _writing(theil_u=lambda right, pen: right**2)
    yield _writing(rmse=lambda right, pen: right**2)


def _deviations(result: Result) -> _Ways:
    yield _with(ddof=1 - result.options["ddof"])
    yield _writing(stds=lambda stds, pen: stds**2)


def _arima(result: Result) -> _Ways:
    fit = (sarima if result.method.name == "sarima" else box_jenkins).fit_of(result)
    terms = sum(fit.model.orders)
    if fit.model.has_ma:
        yield _with(ma_sign="plus" if result.options["ma_sign"] == "minus" else "minus")
    if fit.model.differencing.log:
        yield _writing(forecast=lambda right, pen: np.log(right))
    if terms:
        yield _writing(degrees=_plus(terms))
    yield _writing(aic_lecture=lambda right, pen: np.log10(pen["sigma2"]) + 2 * terms / fit.count)


def _brown(result: Result) -> _Ways:
    if result.options["alpha"] > 0:
        yield from _constants(result)
    yield from _line_forecast()
    yield _writing(slope=lambda slope, pen: pen["smoothed"] - pen["double_smoothed"])


def _buys_ballot(result: Result) -> _Ways:
    yield _writing(indices=lambda right, pen: pen["season_means"] - mean(pen["season_means"]))
    yield _writing(slope=lambda slope, pen: slope * result.series.period)
    if not result.options["log"]:
        yield _SEASON_LEFT_OUT
    yield from _line(result)


def _correlogram(result: Result) -> _Ways:
    count = int(np.isfinite(result.figures["deviations"]).sum())
    pairs = column(count - np.arange(1, result.options["lags"] + 1))
    yield _writing(acf=lambda right, pen: right * count / pairs)
    yield _writing(deviations=lambda right, pen: right + pen["mean"])
    yield _writing(ljung_box=lambda right, pen: pen["box_pierce"])
    yield _writing(box_pierce=lambda right, pen: count * (count + 2) * total(pen["acf"] ** 2 / pairs))


def _delphi(result: Result) -> _Ways:
    yield _writing(median=_always(mean(result.series.y)))
    yield _writing(ordered=_always(result.series.y))


def _double_moving_average(result: Result) -> _Ways:
    yield from _line_forecast()
    yield _writing(slope=lambda slope, pen: pen["average"] - pen["double_average"])
    yield _writing(forecast=lambda ahead, pen: 2 * pen["level"][-1] - ahead)


def _holt(result: Result) -> _Ways:
    yield from _constants(result)
    yield from _line_forecast()
    yield _with(start="first-difference" if result.options["start"] == "flat" else "flat")


def _holt_winters(result: Result) -> _Ways:
    series, horizon, adds = result.series, result.options["horizon"], result.options["model"] == "additive"
    rows = np.arange(horizon) % series.period - series.period

    def ahead(pen: Pen, count: int) -> Array:
        return np.asarray(pen["level"][-1] + column(np.arange(1, count + 1)) * pen["slope"][-1])

    if result.options["season_from"] == "last" and series.n >= 2 * series.period:
        yield _with(season_from="previous")
    yield from _constants(result)
    yield _other_model(result)
    if result.options["normalise"]:
        yield _with(normalise=False)
    yield _writing(forecast=lambda right, pen: ahead(pen, horizon))
    yield _writing(forecast=lambda right, pen: _restored(adds, ahead(pen, 1), pen["season"][rows]))


def _kruskal_wallis(result: Result) -> _Ways:
    yield _writing(ranks=lambda ranks, pen: result.series.n + 1 - ranks)
    if result.options["detrend"]:
        yield _with(detrend=False)


def _least_squares(result: Result) -> _Ways:
    yield from (
        _with(origin=other) for other in ("zero", "centre", "one") if other != result.options["origin"]
    )
    yield from _line(result)
    yield _writing(detrended=lambda right, pen: result.series.y - pen["trend"])


def _moving_average(result: Result) -> _Ways:
    yield from _reversed_weights(result)
    yield from _uncentred(result, result.options["window"], result.options["weights"])


def _moving_average_forecast(result: Result) -> _Ways:
    yield from _reversed_weights(result)
    yield _LAST_FITTED


def _ratio_to_moving_average(result: Result) -> _Ways:
    yield from _indices(result)
    yield from _uncentred(result, result.series.period, None)
    if result.options["horizon"]:
        yield _writing(t=_counted_from(0))
        yield from _line(result)


def _ratio_to_trend(result: Result) -> _Ways:
    yield from _indices(result)
    yield _writing(t=_counted_from(0))
    yield _writing(t=_counted_from(-(result.series.n - 1) / 2))
    yield from _line(result)


def _scenarios(result: Result) -> _Ways:
    yield from _reversed_weights(result)
    yield _with(weights=(1 / result.series.n,) * result.series.n)
    yield _writing(std=lambda std, pen: std**2)


def _seasonal_averages(result: Result) -> _Ways:
    yield _writing(adjusted=lambda right, pen: result.series.y - pen["deviations"][result.series.seasons])


def _semi_average(result: Result) -> _Ways:
    def value_at_zero(first: int) -> Rewrite:
        return lambda intercept, pen: intercept + (result.figures["t"][0] - first) * pen["slope"]

    n = result.series.n
    yield _with(origin="second" if result.options["origin"] == "first" else "first")
    for first in (0, 1):
        yield _writing(t=_counted_from(first))
        yield _writing(t=_counted_from(first), intercept=value_at_zero(first))
    yield _writing(slope=lambda slope, pen: slope * (n - n // 2) / n)
    yield from _line(result)


def _ses(result: Result) -> _Ways:
    alpha, last = result.options["alpha"], result.series.y[-1]
    yield from _constants(result)
    yield _writing(forecast=lambda ahead, pen: alpha * last + (1 - alpha) * ahead)
    yield _LAST_FITTED


def _survey(result: Result) -> _Ways:
    yield _writing(margins=lambda margins, pen: margins / pen["z"])


def _transform(result: Result) -> _Ways:
    y = result.series.y
    base = np.log(y) if result.options["log"] else y
    yield _writing(first_difference=lambda right, pen: -right)
    yield _writing(second_difference=_always(base - shifted(base, 2)))
    yield _writing(relative_difference=_always(100 * divide(y - shifted(y, 1), y)))
    if "logs" in result.steps:
        yield _writing(logs=lambda right, pen: right / np.log(10))


_BY_METHOD: dict[str, Callable[[Result], _Ways]] = {
    "accuracy": _accuracy,
    "annual-std": _deviations,
    "box-jenkins": _arima,
    "brown": _brown,
    "buys-ballot": _buys_ballot,
    "correlogram": _correlogram,
    "delphi": _delphi,
    "double-moving-average": _double_moving_average,
    "holt": _holt,
    "holt-winters": _holt_winters,
    "kruskal-wallis": _kruskal_wallis,
    "least-squares": _least_squares,
    "moving-average": _moving_average,
    "moving-average-forecast": _moving_average_forecast,
    "ratio-to-moving-average": _ratio_to_moving_average,
    "ratio-to-trend": _ratio_to_trend,
    "sarima": _arima,
    "scenarios": _scenarios,
    "seasonal-averages": _seasonal_averages,
    "semi-average": _semi_average,
    "ses": _ses,
    "std-regression": _deviations,
    "survey": _survey,
    "transform": _transform,
}


class _MistakenPen(Pen):
    def __init__(self, rewrites: Mapping[str, Rewrite]) -> None:
        super().__init__()
        self._rewrites = rewrites

    def carry(self, step: Step, figures: Array) -> Array:
        return self._rewrites[step.name](figures, self) if step.name in self._rewrites else figures


def mistaken_figures(result: Result, only: int | None = None) -> Iterator[tuple[int, dict[str, Array]]]:
    """Each known mistake's place in the list, with every step's figures when it is made."""
    series = result.series
    ways = list(_BY_METHOD[result.method.name](result)) if result.method.name in _BY_METHOD else []
    if series.seasonal and series.n == series.year_count * series.period:
        for rows in dict.fromkeys((series.year_count, series.period)):
            ways.append(_Way({}, {}, replace(series, y=series.y.reshape(rows, -1).T.reshape(-1, 1))))
    for place, way in enumerate(ways):
        if only in (None, place):
            pen = _MistakenPen(way.rewrites)
            with np.errstate(all="ignore"):
                result.method.work(pen, way.series or series, **{**result.options, **way.options})
            yield place, {name: pen[name][:, 0] for name in pen.steps}
