"""Choosing smoothing constants by least squares.

The descent is Gauss-Newton's, written here: SciPy's optimisers take longer to import than `tanabbu solve`
takes to run, and need three times as many passes over the series.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from tanabbu.arrays import Array

# Points per constant, by how many are free. They crowd toward 0, where the error changes fastest.
_GRID_POINTS = {1: 41, 2: 17, 3: 8}
_MOST_STARTS = 3
# A valley this much worse than the best on the grid is not worth going down.
_WORTH_TRYING = 1.05
_MOST_MOVES = 50
_SETTLED = 1e-6
_NUDGE = 1e-7


def _valleys(errors: Array) -> list[int]:
    """Flat positions of the grid points that are no worse than their neighbours, best first."""
    padded = np.pad(errors, 1, constant_values=np.inf)
    for axis in range(errors.ndim):
        padded = np.minimum(padded, np.minimum(np.roll(padded, 1, axis), np.roll(padded, -1, axis)))
    around = padded[(slice(1, -1),) * errors.ndim]
    places = np.flatnonzero((errors <= around) & (errors <= errors.min() * _WORTH_TRYING))
    # Where one constant makes another idle, a valley is a ridge of equal points: one of them will do.
    _, distinct = np.unique(np.round(errors.flat[places] / errors.min(), 9), return_index=True)
    return [int(place) for place in places[distinct][:_MOST_STARTS]]


def _bent(curvature: Array, moved: Array, turned: Array) -> Array:
    """The curvature mended to agree with how the gradient turned over the last move (the BFGS update)."""
    expected = curvature @ moved
    if not min(moved @ turned, moved @ expected) > 0:
        return curvature
    return (
        curvature
        + np.outer(turned, turned) / (moved @ turned)
        - np.outer(expected, expected) / (moved @ expected)
    )


def _move(curvature: Array, gradient: Array, point: Array, highest: float) -> Array:
    """The step to the bottom of the bowl with this curvature and gradient, within the constants' bounds."""
    # A little damping leaves an idle constant where it is.
    curvature = curvature + 1e-9 * (np.trace(curvature) or 1) * np.eye(len(point))
    free = ~(((point <= 0) & (gradient >= 0)) | ((point >= highest) & (gradient <= 0)))
    move = np.zeros(len(point))
    while free.any():
        wanted = np.zeros(len(point))
        wanted[free] = np.linalg.solve(curvature[free][:, free], -(gradient + curvature @ move)[free])
        room = np.where(wanted < 0, 0, highest) - point - move
        shares = np.where(wanted == 0, np.inf, room / wanted)
        move += min(shares.min(), 1) * wanted
        if not shares.min() < 1:
            break
        free[shares.argmin()] = False
    return move


def _descend(errors_at: Callable[[Array], Array], point: Array, highest: float) -> tuple[float, list[float]]:
    def tried(candidate: Array) -> tuple[float, Array, Array]:
        inside = np.clip(candidate, 0, highest).round(12)
        errors = errors_at(inside)
        return float(np.fmin(errors @ errors, np.inf)), inside, errors

    total, point, errors = tried(point)
    before: tuple[Array, Array] | None = None
    for _ in range(_MOST_MOVES):
        nudges = np.where(point + _NUDGE > highest, -_NUDGE, _NUDGE)
        slopes = (np.array([errors_at(near) for near in point + np.diag(nudges)]) - errors) / nudges[:, None]
        if not np.isfinite(slopes).all():
            break
        curvature, gradient = slopes @ slopes.T, slopes @ errors
        if before:
            curvature = _bent(curvature, point - before[0], gradient - before[1])
        before = (point, gradient)
        move = _move(curvature, gradient, point, highest)
        fall = -2 * float(move @ gradient)
        if not fall > _SETTLED * total:
            break
        best = tried(point + move)
        # The errors are not linear, so go to the bottom of the parabola through what is known of this line.
        share = fall / (2 * max(best[0] - total + fall, fall / 8))
        if abs(share - 1) > 0.3:
            best = min(best, tried(point + max(share, 0.05) * move), key=lambda found: found[0])
        while best[0] >= total and share > 1e-4:
            share = min(share, 0.05) / 4
            best = tried(point + share * move)
        if best[0] >= total:
            break
        total, point, errors = best
    return total, point.tolist()


def fit_constants(
    actual: Array, forecasts: Callable[..., Sequence[Any]], given: Mapping[str, float | None], highest: float
) -> dict[str, float]:
    """Fill in the constants that are None with those from 0 to `highest` that give the least squared error.

    `forecasts` takes the constants by name, as floats or as arrays of candidates, and gives the forecast of
    each actual value. A coarse grid finds the valleys, which can be several, and the best are gone down.
    """
    fixed = {name: value for name, value in given.items() if value is not None}
    free = [name for name in given if name not in fixed]
    if not free:
        return fixed

    def errors_at(point: Array) -> Array:
        try:
            predicted = forecasts(**fixed, **dict(zip(free, point.tolist(), strict=True)))
            return actual - np.array(predicted, dtype=np.float64)
        except (ZeroDivisionError, OverflowError):
            return np.full(len(actual), np.inf)

    axis = 0.01 + (highest - 0.02) * np.linspace(0, 1, _GRID_POINTS[len(free)]) ** 1.5
    grid = np.array(np.meshgrid(*[axis] * len(free), indexing="ij"))
    points = grid.reshape(len(free), -1)
    with np.errstate(all="ignore"):
        totals = np.zeros(points.shape[1])
        candidates = forecasts(**fixed, **dict(zip(free, points, strict=True)))
        for value, forecast in zip(actual.tolist(), candidates, strict=True):
            error = forecast - value
            totals += error * error
        totals = np.fmin(totals, np.inf)
        best = points[:, totals.argmin()].tolist()
        if 0 < totals.min() < np.inf:
            starts = _valleys(totals.reshape(grid.shape[1:]))
            _, best = min(_descend(errors_at, points[:, start], highest) for start in starts)
    # Six decimals can be typed back in.
    chosen = {name: round(value, 6) for name, value in zip(free, best, strict=True)}
    return {name: (fixed | chosen)[name] for name in given}
