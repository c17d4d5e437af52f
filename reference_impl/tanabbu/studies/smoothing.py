"""The smoothers behind the recommended forecast, each run on a series that has no season left.

Unlike the hand methods, they choose their starting values by least squares too, as a short series needs.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from tanabbu.arrays import Array

# Columns of alpha, beta and phi. A coarse grid forecasts as well as an optimiser and cannot fail.
_DAMPED = np.array(list(product(np.arange(1, 11) / 10, (0.05, 0.1, 0.2), (0.8, 0.9, 0.95, 0.98)))).T
_SIMPLE = np.array(list(product(np.arange(1, 21) / 20, (0.0,), (1.0,)))).T
DRIFT_SHARE = 0.8


@dataclass(frozen=True)
class Line:
    """The least-squares line, with t = 1 at the first value."""

    intercept: float
    slope: float
    r_squared: float
    fitted: Array

    def forecast(self, horizon: int) -> Array:
        return np.asarray(self.fitted[-1] + self.slope * np.arange(1, horizon + 1))


def line(values: Array) -> Line:
    t = np.arange(len(values)) - (len(values) - 1) / 2
    mean = float(values.mean())
    deviations = values - mean
    slope = float(t @ deviations / (t @ t))
    variation = float(deviations @ deviations) if np.ptp(values) else 0.0
    r_squared = min(slope**2 * float(t @ t) / variation, 1.0) if variation else 0.0
    return Line(mean + slope * float(t[0] - 1), slope, r_squared, mean + slope * t)


@dataclass(frozen=True)
class Damped:
    """Holt's smoothing with a slope that is multiplied by phi each period."""

    alpha: float
    beta: float
    phi: float
    level: float
    slope: float
    fitted: Array

    def forecast(self, horizon: int) -> Array:
        return np.asarray(self.level + self.slope * np.cumsum(self.phi ** np.arange(1, horizon + 1)))


@dataclass(frozen=True)
class Drifting:
    """Simple smoothing with a fixed step, the drift. On logarithms the drift is a rate of growth."""

    alpha: float
    level: float
    drift: float
    line: Line
    logs: bool
    fitted: Array

    def forecast(self, horizon: int) -> Array:
        moved = self.drift * np.arange(1, horizon + 1)
        if not self.logs:
            return self.level + moved
        # Growth is not compounded, so it cannot explode; decline is, so it cannot pass zero.
        return np.asarray(self.level * (1 + moved if self.drift >= 0 else np.exp(moved)))


def _best(values: Array, grid: Array, drift: float | None) -> tuple[int, float, float, Array]:
    """The grid's column with the least squared error: its place, last level and slope, and errors.

    The errors are linear in the starting level and slope. So the recursion runs on the data, and beside it on
    zeros from a unit level and from a unit slope, and a regression then gives the best start.
    """
    count = grid.shape[1]
    alpha, beta, phi = np.tile(grid, 3)
    gain = alpha * beta
    level = np.repeat([values[0], 1.0, 0.0], count)
    slope = np.repeat([drift or 0.0, 0.0, 1.0], count)
    errors = np.zeros((len(values), 3 * count))
    errors[:, :count] = values[:, None]
    for error in errors:
        slope *= phi
        level += slope
        error -= level
        level += alpha * error
        slope += gain * error
    runs = errors.reshape(-1, 3, count).transpose(2, 1, 0)[:, : 3 if drift is None else 2]
    products = runs @ runs.transpose(0, 2, 1)
    shifts = np.linalg.solve(products[:, 1:, 1:], -products[:, 1:, :1])[..., 0]
    mix = np.column_stack([np.ones(count), shifts])
    squares = (products[:, 0] * mix).sum(axis=1)
    # Ties go to the first column, whatever the machine's last digits.
    best = int(np.argmax(squares <= squares.min() + 1e-12 * products[:, 0, 0].min()))
    last = np.array([level, slope])[:, best::count][:, : mix.shape[1]] @ mix[best]
    return best, float(last[0]), float(last[1]), mix[best] @ runs[best]


def damped(values: Array) -> Damped:
    best, level, slope, errors = _best(values, _DAMPED, None)
    alpha, beta, phi = _DAMPED[:, best].tolist()
    return Damped(alpha, beta, phi, level, slope, values - errors)


def drifting(values: Array, *, logs: bool) -> Drifting:
    """Fit simple smoothing with a drift.

    The drift is a share of the least-squares slope: the larger, the better the line fits.
    """
    scaled = np.log(values) if logs else values
    trend = line(scaled)
    drift = DRIFT_SHARE * trend.r_squared * trend.slope
    best, level, _, errors = _best(scaled, _SIMPLE, drift)
    fitted = scaled - errors
    if logs:
        level, fitted = float(np.exp(level)), np.exp(fitted)
    return Drifting(float(_SIMPLE[0, best]), level, drift, trend, logs, fitted)
