"""Whether to take logs, whether a series is stationary, and which differences make it so."""

from dataclasses import dataclass, replace

import numpy as np

from tanabbu.arima import correlation
from tanabbu.arima.differences import Differencing, roughness
from tanabbu.arima.estimation import quietly
from tanabbu.arrays import Array, column
from tanabbu.errors import refusal

# The lecture names the signs and gives no thresholds: these are the course's.
GROWING_SPREAD = 0.5
HALVES_APART = 0.5
VARIANCES_APART = 3.0
DIES_OUT_WITHIN = 6
STRONG_SEASON = 0.5
FEWEST_LEFT = 12
_LEVELS_APART = 1.25
_SAME_VARIANCE = 1.05
_MOST_ADF_LAGS = 14


def spread_elasticity(y: Array, period: int) -> float | None:
    """How fast the spread grows with the level: 0 not at all, 1 in proportion.

    None if the series has no logs, or if its level moves too little to tell growth from chance.
    """
    length = period * -(-4 // period) if period else max(4, len(y) // 10)
    blocks = y[len(y) % length :, 0].reshape(-1, length)
    if (y <= 0).any() or len(blocks) < 3:
        return None
    means, spreads = blocks.mean(axis=1), blocks.std(axis=1)
    if means.max() < _LEVELS_APART * means.min() or not spreads.all():
        return None
    level, spread = np.log(means) - np.log(means).mean(), np.log(spreads) - np.log(spreads).mean()
    slope = float(level @ spread / (level @ level))
    error = np.sqrt(((spread - slope * level) ** 2).sum() / (len(blocks) - 2) / (level @ level))
    return None if GROWING_SPREAD < slope < correlation.Z * error else slope


def _adf_p_value(values: Array) -> float:
    from statsmodels.tsa.stattools import adfuller

    lags = min(int(12 * (len(values) / 100) ** 0.25), len(values) // 4 - 1, _MOST_ADF_LAGS)
    with quietly():
        return float(adfuller((values - values.mean()) / values.std(), lags)[1])


@dataclass(frozen=True)
class Examination:
    """The signs of stationarity in one differenced series."""

    differencing: Differencing
    variance: float
    roughness: float
    half_means: tuple[float, float]
    half_variances: tuple[float, float]
    # The first lag whose autocorrelation is inside ±1.96/√N.
    dies_out_at: int | None
    seasonal_acf: float | None
    adf_p_value: float

    @property
    def halves_agree(self) -> bool:
        level = abs(self.half_means[0] - self.half_means[1]) <= HALVES_APART * self.variance**0.5
        return level and max(self.half_variances) <= VARIANCES_APART * min(self.half_variances)

    @property
    def dies_out(self) -> bool:
        return self.dies_out_at is not None and self.dies_out_at <= DIES_OUT_WITHIN

    @property
    def no_unit_root(self) -> bool:
        return self.adf_p_value < correlation.SIGNIFICANCE

    @property
    def has_season(self) -> bool:
        return self.seasonal_acf is not None and self.seasonal_acf > STRONG_SEASON

    @property
    def stationary(self) -> bool:
        return self.halves_agree + self.dies_out + self.no_unit_root >= 2 and not self.has_season


def examine(y: Array, differencing: Differencing) -> Examination:
    values, period = differencing.apply(y), differencing.period
    count = len(values)
    first, second = values[: count // 2], values[-(count // 2) :]
    seasonal = 0 < 2 * period <= count
    lags = correlation.default_lags(count)
    acf = correlation.autocorrelations(values, max(lags, period * seasonal))[:, 0]
    inside = np.flatnonzero(np.abs(acf[:lags]) <= correlation.Z / np.sqrt(count))
    # A trend alone keeps the seasonal lag high; a season makes it stand above the middle of the year.
    peak = seasonal and acf[period - 1] > acf[period // 2 - 1]
    return Examination(
        differencing,
        float(values.var()),
        float(roughness(column(values))[0, 0]),
        (float(first.mean()), float(second.mean())),
        (float(first.var()), float(second.var())),
        int(inside[0]) + 1 if len(inside) else None,
        float(acf[period - 1]) if peak else None,
        _adf_p_value(values),
    )


@dataclass(frozen=True)
class Stage:
    """A series that was examined, the differences of it that were tried, and the one taken if any."""

    seen: Examination
    tried: tuple[Examination, ...] = ()
    taken: Examination | None = None


def _further(y: Array, now: Differencing) -> list[Differencing]:
    options = [replace(now, ordinary=now.ordinary + 1)] if now.ordinary + now.seasonal < 2 else []
    if now.period and not now.seasonal and now.ordinary < 2 and len(y) - now.lost >= 2 * now.period:
        options.append(replace(now, seasonal=1))
    return [option for option in options if len(y) - option.lost >= FEWEST_LEFT]


def difference_until_stationary(y: Array, start: Differencing) -> tuple[Stage, ...]:
    """Take the difference that lowers the variance most, until the series is stationary or none does."""
    stages: list[Stage] = []
    seen = examine(y, start)
    while not seen.stationary:
        options = _further(y, seen.differencing)
        if any(option.is_flat(y) for option in options):
            raise refusal("transform.flat")
        tried = tuple(examine(y, option) for option in options)
        lower = [option for option in tried if option.variance < seen.variance]
        if not lower:
            return (*stages, Stage(seen, tried))
        least = min(option.variance for option in lower)
        close = (option for option in lower if option.variance <= _SAME_VARIANCE * least)
        taken = min(close, key=lambda option: option.roughness)
        stages.append(Stage(seen, tried, taken))
        seen = taken
    return (*stages, Stage(seen))
