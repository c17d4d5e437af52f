"""Choosing smoothing constants by least squares."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import numpy as np

from tanabbu.arrays import Array

# Points per constant, by how many are free. They crowd toward 0, where the error changes fastest.
_GRID_POINTS = {1: 41, 2: 17, 3: 9}
_MOST_STARTS = 3
# A valley this much worse than the best on the grid is not worth going down.
_WORTH_TRYING = 1.15
_UNUSABLE = 1e12
_STEP = 1.5e-8


def _valleys(errors: Array) -> list[int]:
    """Flat positions of the grid points that are no worse than their neighbours, best first."""
    padded = np.pad(errors, 1, constant_values=np.inf)
    inner = (slice(1, -1),) * errors.ndim
    lowest = errors <= errors.min() * _WORTH_TRYING
    for axis in range(errors.ndim):
        for shift in (-1, 1):
            lowest &= errors <= np.roll(padded, shift, axis)[inner]
    places = np.flatnonzero(lowest)
    # Where one constant makes another idle, a valley is a ridge of equal points: one of them will do.
    _, distinct = np.unique(np.round(errors.flat[places] / errors.min(), 9), return_index=True)
    return [int(place) for place in places[distinct][:_MOST_STARTS]]


def fit_constants(
    squared_error: Callable[..., Any], given: Mapping[str, float | None], highest: float = 1.0
) -> dict[str, float]:
    """Fill in the constants that are None with those from 0 to `highest` that give the least error.

    `squared_error` takes the constants by name, as floats or as arrays of candidates. A coarse grid finds
    the valleys, which can be several, and an optimiser goes down the best ones.
    """
    fixed = {name: value for name, value in given.items() if value is not None}
    free = [name for name in given if name not in fixed]
    if not free:
        return fixed
    from scipy.optimize import minimize

    axis = 0.01 + (highest - 0.02) * np.linspace(0, 1, _GRID_POINTS[len(free)]) ** 1.5
    grid = np.meshgrid(*[axis] * len(free), indexing="ij")
    with np.errstate(all="ignore"):
        errors = squared_error(
            **fixed, **{name: points.ravel() for name, points in zip(free, grid, strict=True)}
        )
    errors = np.nan_to_num(np.broadcast_to(errors, grid[0].size), nan=np.inf, posinf=np.inf).reshape(
        grid[0].shape
    )
    scale = float(errors.min())
    best = [float(points.flat[errors.argmin()]) for points in grid]

    @cache
    def relative_error(*point: float) -> float:
        try:
            error = float(squared_error(**fixed, **dict(zip(free, point, strict=True)))) / scale
        except (ZeroDivisionError, OverflowError):
            return _UNUSABLE
        return error if error < _UNUSABLE else _UNUSABLE

    def slopes(point: Array) -> Array:
        # SciPy's own finite differences cost more than the recursions that they call.
        steps = np.where(point + _STEP > highest, -_STEP, _STEP)
        nearby = [relative_error(*near) for near in (point + np.diag(steps)).tolist()]
        return np.asarray((np.array(nearby) - relative_error(*point.tolist())) / steps)

    if 0 < scale < np.inf:
        descents = [
            minimize(
                lambda point: relative_error(*point.tolist()),
                [points.flat[place] for points in grid],
                method="SLSQP",
                jac=slopes,
                bounds=[(0, highest)] * len(free),
                options={"ftol": 1e-8},
            )
            for place in _valleys(errors)
        ]
        descent = min(descents, key=lambda found: found.fun)
        best = descent.x.tolist() if descent.fun <= 1 else best
    # Six decimals are the same on every platform, and can be typed back in.
    chosen = {name: round(value, 6) for name, value in zip(free, best, strict=True)}
    return {name: (fixed | chosen)[name] for name in given}
