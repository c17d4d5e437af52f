"""The recommended forecast: take the season out, average two smoothers, put the season back."""

from dataclasses import dataclass

import numpy as np

from tanabbu.arrays import Array
from tanabbu.studies import intervals, smoothing
from tanabbu.studies.outliers import Outlier, find_outliers, without_outliers
from tanabbu.studies.season import Season, find_season, measure_again

# A series counts as a straight line if one fits this well and its errors do not run in streaks,
_STRAIGHT_R_SQUARED, _STRAIGHT_DURBIN_WATSON, _STRAIGHT_LENGTH = 0.95, 1.5, 12
# or if one fits all but exactly.
_EXACT_R_SQUARED = 0.999
# Under this share of the median, a value's logarithm would outweigh all the others.
_NEAR_ZERO = 0.02


@dataclass(frozen=True)
class Recommendation:
    outliers: tuple[Outlier, ...]
    cleaned: Array
    season: Season
    adjusted: Array
    line: smoothing.Line
    # None where the series is a straight line, which is then simply extended.
    smoothers: tuple[smoothing.Damped, smoothing.Drifting] | None
    # Forecasts of the adjusted series: one for each smoother, or the line's.
    parts: tuple[Array, ...]
    forecast: Array
    bounds: intervals.Bounds


def _is_straight(values: Array, line: smoothing.Line) -> bool:
    if line.r_squared >= _EXACT_R_SQUARED or not np.ptp(values):
        return True
    errors = values - line.fitted
    streakless = np.sum(np.diff(errors) ** 2) >= _STRAIGHT_DURBIN_WATSON * (errors @ errors)
    return len(values) >= _STRAIGHT_LENGTH and line.r_squared >= _STRAIGHT_R_SQUARED and bool(streakless)


def recommend(y: Array, period: int, horizon: int, tested: Season | None = None) -> Recommendation:
    """Make the recommended forecast and its intervals.

    Every figure comes from `y` alone. `tested` gives the verdicts on form and season, if already known.
    """
    outliers = find_outliers(y, period)
    cleaned = without_outliers(y, outliers)
    season = find_season(cleaned, period) if tested is None else measure_again(tested, cleaned)
    adjusted = season.remove(cleaned)
    line = smoothing.line(adjusted)
    smoothers = None
    if _is_straight(adjusted, line):
        parts: tuple[Array, ...] = (line.forecast(horizon),)
        bounds = intervals.line_bounds(adjusted, line.fitted, parts[0], season.estimated)
    else:
        positive = bool(cleaned.min() > 0 and adjusted.min() > max(_NEAR_ZERO * np.median(adjusted), 0))
        smoothers = damped, drifting = smoothing.damped(adjusted), smoothing.drifting(adjusted, logs=positive)
        lowest = 0 if adjusted.min() >= 0 else -np.inf
        parts = tuple(np.maximum(smoother.forecast(horizon), lowest) for smoother in smoothers)
        bounds = intervals.smoothing_bounds(
            adjusted,
            (damped.fitted + drifting.fitted) / 2,
            np.mean(parts, axis=0),
            season.estimated,
            alpha=drifting.alpha,
            roots=positive,
        )

    def restored(values: Array) -> Array:
        return np.maximum(season.restore(values, len(y)), 0 if y.min() >= 0 else -np.inf)

    return Recommendation(
        outliers,
        cleaned,
        season,
        adjusted,
        line,
        smoothers,
        parts,
        restored(np.mean(parts, axis=0)),
        {level: (restored(low), restored(high)) for level, (low, high) in bounds.items()},
    )
