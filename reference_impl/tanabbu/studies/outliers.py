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


def _season_medians(changes: Array, period: int) -> Array:
    table = np.concatenate([changes, np.full(-len(changes) % period, np.inf)]).reshape(-1, period)
    counts, seasons = np.isfinite(table).sum(axis=0), np.arange(period)
    table.sort(axis=0)
    medians = (table[(counts - 1) // 2, seasons] + table[counts // 2, seasons]) / 2
    return np.resize(medians, len(changes))


def _spikes(values: Array, period: int) -> Array:
    """How far each value lies from the median of its neighbours, trend and season apart; 0 unless far."""
    changes = np.diff(values)
    surprises = changes - _season_medians(changes, period)
    path = np.concatenate([[0.0], np.cumsum(surprises)])
    mirrored = np.concatenate([path[2:0:-1], path, path[-2:-4:-1]])
    gaps = path - np.sort(sliding_window_view(mirrored, 5))[:, 2]
    # Each median uses up one change, whose surprise is 0.
    sizes = np.sort(np.abs(surprises))[period:]
    deviation = sizes[3 * len(sizes) // 4] / _UPPER_QUARTILE_OF_NORMAL
    return np.where(np.abs(gaps) > _FAR * deviation, gaps, 0.0)


def _suspects(y: Array, period: int) -> tuple[Rows, Array]:
    gaps = _spikes(y, period)
    usual = y - gaps
    if gaps.any() and y.min() > 0:
        # Swings that grow with the level look odd only in amounts; steady ones only in ratios.
        usual = np.where(gaps, y / np.exp(_spikes(np.log(y), period)), y)
    return np.flatnonzero(np.abs(y - usual) > _NOTICEABLE * np.abs(usual) + 1e-9 * np.abs(y).max()), usual


def find_outliers(y: Array, period: int) -> tuple[Outlier, ...]:
    """An outlier is replaced only where it cannot be a new level, a season or a habit of the series."""
    n = len(y)
    if n < _SHORTEST:
        return ()
    rows, usual = _suspects(y, period if period and n >= 2 * period else 1)
    seasons_known = n >= 3 * period
    if not seasons_known:
        # With two values a season, the sound one looks as odd as the other.
        plain_rows, usual = _suspects(y, 1)
        rows = np.intersect1d(rows, plain_rows)
    rare = len(rows) <= max(2, n // 20)
    usual = np.maximum(usual, 0) if y.min() >= 0 else usual
    return tuple(
        Outlier(row, float(y[row]), float(usual[row]), seasons_known and rare and row < n - 1)
        for row in rows.tolist()
    )


def without_outliers(y: Array, outliers: tuple[Outlier, ...]) -> Array:
    cleaned = y.copy()
    for outlier in outliers:
        if outlier.replaced:
            cleaned[outlier.row] = outlier.usual
    return cleaned
