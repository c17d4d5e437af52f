"""Box and Jenkins's loop: read candidates off the correlogram, estimate, check, revise, choose."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

import numpy as np

from tanabbu.arima import correlation, stationarity
from tanabbu.arima.correlation import SIGNIFICANCE, Z
from tanabbu.arima.differences import Differencing
from tanabbu.arima.estimation import Fit, Model, Orders, fit
from tanabbu.arrays import Array
from tanabbu.errors import InputError, refusal

HIGHEST_ORDER = 3
# Seasonal terms of a longer cycle take minutes to estimate.
LONGEST_SEASON = 24
_REVISIONS = 2


@dataclass(frozen=True)
class Candidate:
    fit: Fit
    # 0 for a model read off the correlogram; then the revision that proposed it.
    revision: int

    @property
    def white(self) -> bool:
        return self.fit.p_value >= SIGNIFICANCE

    @property
    def significant(self) -> bool:
        """Whether the highest term of each polynomial counts; if not, a smaller model would do."""
        last = [group.stop - 1 for group in self.fit.model.groups if group.stop > group.start]
        return bool((np.abs(self.fit.estimates[last]) >= Z * self.fit.standard_errors[last]).all())


@dataclass(frozen=True, eq=False)
class Search:
    elasticity: float | None
    stages: tuple[stationarity.Stage, ...]
    acf: Array
    pacf: Array
    # The last lag outside its band, as (PACF, ACF, seasonal PACF, seasonal ACF): the highest orders to try.
    suggested: Orders
    # The mean of the stationary series over its standard error, where a drift is in question.
    drift_ratio: float | None
    candidates: tuple[Candidate, ...]

    @property
    def chosen(self) -> Candidate:
        return _best(self.candidates)


def _best(candidates: Sequence[Candidate]) -> Candidate:
    return min(candidates, key=lambda each: (not each.white, not each.significant, each.fit.aic))


def _last_outside(values: Array, band: Array, lags: Iterable[int]) -> int:
    outside = (
        at for at, lag in enumerate(lags, 1) if lag <= len(values) and abs(values[lag - 1]) > band[lag - 1]
    )
    return max(outside, default=0)


def _highest(period: int) -> int:
    return min(HIGHEST_ORDER, period - 1) if period else HIGHEST_ORDER


def _suggested(acf: Array, pacf: Array, count: int, period: int) -> Orders:
    bands = (np.full(len(acf), Z / np.sqrt(count)), correlation.bartlett_band(acf, count)[:, 0])
    seasonal = [period] if 0 < period <= LONGEST_SEASON else []
    return Orders(
        *(
            _last_outside(values[:, 0], band, lags)
            for lags in (range(1, _highest(period) + 1), seasonal)
            for values, band in zip((pacf, acf), bands, strict=True)
        )
    )


def _first_orders(suggested: Orders) -> list[Orders]:
    p, q, seasonal_p, seasonal_q = suggested
    plain = [(0, 0), (min(p, 1), 0), (p, 0), (0, min(q, 1)), (0, q), (min(p, 1), min(q, 1))]
    seasonal = [(1, 0), (0, 1)] if seasonal_p or seasonal_q else [(0, 0)]
    return [Orders(*first, *second) for first, second in product(dict.fromkeys(plain), seasonal)]


def _neighbours(orders: Orders, step: int, period: int) -> Iterator[Orders]:
    seasonal = int(0 < period <= LONGEST_SEASON)
    for at, most in enumerate((_highest(period), _highest(period), seasonal, seasonal)):
        if 0 <= orders[at] + step <= most:
            yield orders._replace(**{Orders._fields[at]: orders[at] + step})


def _estimated(y: Array, base: Model, wanted: Iterable[Orders], revision: int) -> Iterator[Candidate]:
    for model in (replace(base, orders=orders) for orders in wanted):
        if model.fewest_values <= len(y) - base.differencing.lost:
            with suppress(InputError):
                yield Candidate(fit(y, model), revision)


def _candidates(y: Array, base: Model, suggested: Orders) -> tuple[Candidate, ...]:
    """Estimate the models to choose among.

    While the best model fails a check, try it with a term more (residuals) or a term less (t-ratios).
    """
    found = list(_estimated(y, base, _first_orders(suggested), 0)) or list(_estimated(y, base, [Orders()], 0))
    if not found:
        raise refusal("sarima.failed")
    for revision in range(1, _REVISIONS + 1):
        best = _best(found)
        if best.white and best.significant:
            break
        near = _neighbours(best.fit.model.orders, -1 if best.white else 1, base.differencing.period)
        tried = {candidate.fit.model.orders for candidate in found}
        found += _estimated(y, base, [orders for orders in near if orders not in tried], revision)
    return tuple(found)


@lru_cache(maxsize=4)
def _search(data: bytes, period: int, log: bool | None) -> Search:
    y = np.frombuffer(data).reshape(-1, 1)
    elasticity = stationarity.spread_elasticity(y, period)
    if log is None:
        log = elasticity is not None and elasticity > stationarity.GROWING_SPREAD
    stages = stationarity.difference_until_stationary(y, Differencing(0, 0, period, log))
    differencing = stages[-1].seen.differencing
    values = differencing.apply(y)
    count = len(values)
    lags = max(correlation.default_lags(count), period if 2 * period <= count else 0)
    acf = correlation.autocorrelations(values, lags)
    pacf = correlation.partial_autocorrelations(acf)
    suggested = _suggested(acf, pacf, count, period)
    # After two differences a constant would bend the forecast into a parabola.
    times = len(differencing.lags)
    drift = float(values.mean() / values.std(ddof=1) * np.sqrt(count)) if times == 1 else None
    base = Model(differencing, Orders(), times == 0 or abs(drift or 0) >= Z)
    return Search(
        elasticity, stages, acf[:, 0], pacf[:, 0], suggested, drift, _candidates(y, base, suggested)
    )


def search(y: Array, period: int, log: bool | None) -> Search:
    return _search(y.tobytes(), period, log)
