"""The chi-square table. For whole degrees of freedom it is a finite sum, and importing SciPy for it would
add half again to the time that `tanabbu solve` takes."""

from functools import lru_cache
from math import erfc, lgamma

import numpy as np

from tanabbu.arrays import Array

_HALVINGS = 60


def chance_of(statistic: Array | float, degrees: int) -> Array:
    """The probability of a value above the statistic."""
    half = np.maximum(np.asarray(statistic, dtype=np.float64) / 2, 1e-300)
    orders = np.arange(degrees // 2) + degrees % 2 / 2
    factorials = np.array([lgamma(order + 1) for order in orders])
    terms = np.exp(np.log(half)[..., None] * orders - half[..., None] - factorials)
    start = np.vectorize(erfc, otypes=[float])(np.sqrt(half)) if degrees % 2 else 0
    return np.asarray(np.minimum(start + terms.sum(axis=-1), 1))


@lru_cache(maxsize=256)
def critical_value(degrees: int, significance: float) -> float:
    low, high = 0.0, float(degrees)
    while chance_of(high, degrees) > significance:
        high *= 2
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if chance_of(middle, degrees) > significance else (low, middle)
    return high
