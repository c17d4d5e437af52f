"""Weights in the three ways that people write them: 0.5, 0.3, 0.2; or 3, 2, 1; or 3/6, 2/6, 1/6."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import lcm

import numpy as np

from tanabbu.arrays import Array
from tanabbu.document import Number
from tanabbu.steps import Pen

_LARGEST_DENOMINATOR = 1000
_DECIMALS = 6


def divisor(weights: Sequence[float]) -> int:
    """What a weighted sum is divided by: the sum of whole weights, and 1 for the others."""
    return round(sum(weights))


def shares(weights: Sequence[float]) -> Array:
    """The weights, summing to 1."""
    return np.array([weight / divisor(weights) for weight in weights], dtype=np.float64)


def over_one_denominator(weights: Sequence[float]) -> tuple[list[float], int]:
    """The shares as numerators and their denominator, which is 1 where decimals write them in full."""
    if any(abs(weight - round(weight, _DECIMALS)) > 1e-12 for weight in weights):
        exact = [Fraction(weight).limit_denominator(_LARGEST_DENOMINATOR) for weight in weights]
        if np.allclose(np.array(exact, dtype=float), weights, rtol=0, atol=1e-14):
            below = lcm(*(each.denominator for each in exact))
            return [float(each * below) for each in exact], below
    return list(weights), divisor(weights)


def written(weights: Sequence[float]) -> list[str]:
    """Each weight as an exercise states it."""
    tops, below = over_one_denominator(weights)
    return [f"{Number(top, _DECIMALS)}" + ("" if below == divisor(weights) else f"/{below}") for top in tops]


def weighed(pen: Pen, weights: Sequence[float], weigh: Callable[[Array], Array]) -> Array:
    """What `weigh` makes of the shares. Some people first turn 1/6 into 0.17 or 0.167."""
    exact = shares(weights)
    if over_one_denominator(weights)[1] == 1:
        return weigh(exact)
    # The small addition sends a half up, as on a calculator.
    rounded = (weigh(np.round(exact + 1e-12, decimals)) for decimals in (2, 3))
    return pen.either(weigh(exact), pen.either(*rounded))
