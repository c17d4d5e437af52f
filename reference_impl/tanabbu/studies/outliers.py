"""Isolated values that break the series' own pattern: a typing slip, a strike, one huge order."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tanabbu.arrays import Array, Rows

# In standard deviations of the change from one period to the next.
_FAR = 4.0
# In a very smooth series even a trifle is far; it must also be this share of the usual value.
_NOTICEABLE = 0.1
_SHORTEST = 8
_UPPER_QUARTILE_OF_NORMAL = 1.15


@dataclass(frozen=True)
class Outlier:
    row: int
    value: float
    usual: float
    replaced: bool


def _season_medians(changes: Array, period: int, suspects: Rows) -> Array:
    """Each change's usual size in its season. Those into and out of a suspect count only if no other does."""
    table = np.concatenate([changes, np.full(-len(changes) % period, np.inf)])
    sound = table.copy()
    sound[np.clip(np.r_[suspects - 1, suspects], 0, len(changes) - 1)] = np.inf
    table, sound = table.reshape(-1, period), sound.reshape(-1, period)
    table = np.sort(np.where(np.isfinite(sound).any(axis=0), sound, table), axis=0)
    counts, seasons = np.isfinite(table).sum(axis=0), np.arange(period)
    return np.resize((table[(counts - 1) // 2, seasons] + table[counts // 2, seasons]) / 2, len(changes))


def _gaps(surprises: Array) -> Array:
    """How far each value of the path that these changes trace lies from the median of its neighbours."""
    path = np.concatenate([[0.0], np.cumsum(surprises)])
    mirrored = np.concatenate([path[2:0:-1], path, path[-2:-4:-1]])
    return np.asarray(path - np.sort(sliding_window_view(mirrored, 5))[:, 2])


def _spikes(values: Array, period: int) -> Array:
    """Each value's excess over its neighbours, trend and season apart; 0 unless it is far."""
    changes = np.diff(values)
    surprises = changes - _season_medians(changes, period, np.empty(0, np.intp))
    # Each median uses up one change, whose surprise is 0.
    sizes = np.sort(np.abs(surprises))[period:]
    far = np.abs(_gaps(surprises)) > _FAR * sizes[3 * len(sizes) // 4] / _UPPER_QUARTILE_OF_NORMAL
    if not far.any():
        return np.zeros_like(values)
    return np.where(far, _gaps(changes - _season_medians(changes, period, np.flatnonzero(far))), 0.0)


def _usual_values(y: Array, period: int) -> Array:
    gaps = _spikes(y, period)
    if gaps.any() and y.min() > 0:
        # Swings that grow with the level look odd only in amounts; steady ones only in ratios.
        return np.where(gaps, y / np.exp(_spikes(np.log(y), period)), y)
    return np.maximum(y - gaps, 0 if y.min() >= 0 else -np.inf)


def find_outliers(y: Array, period: int) -> tuple[Outlier, ...]:
    """Find the values to replace: those too odd to be a new level, a season or a habit of the series."""
    n = len(y)
    if n < _SHORTEST:
        return ()
    # With two values a season, the sound one would look as odd as the other.
    seasons_known = n >= 3 * period
    usual = _usual_values(y, (period or 1) if seasons_known else 1)
    gaps = np.abs(y - usual)
    found = {}
    for row in np.flatnonzero(gaps > _NOTICEABLE * np.abs(usual) + 1e-9 * np.abs(y).max()).tolist():
        twins = [] if seasons_known else [twin for twin in (row - period, row + period) if 0 <= twin < n]
        if all(abs(y[row] - y[twin]) > gaps[row] / 2 for twin in twins):
            found[row] = (seasons_known or bool(twins)) and row < n - 1
    rare = len(found) <= max(2, n // 20)
    return tuple(
        Outlier(row, float(y[row]), float(f"{usual[row]:.6g}"), rare and alone)
        for row, alone in found.items()
    )


def without_outliers(y: Array, outliers: tuple[Outlier, ...]) -> Array:
    cleaned = y.copy()
    for outlier in outliers:
        if outlier.replaced:
            cleaned[outlier.row] = outlier.usual
    return cleaned
