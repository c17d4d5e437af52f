"""Autocorrelations, their bands, and the Ljung-Box statistic, in the array convention of the steps."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tanabbu.arrays import Array, column, divide, shifted, total
from tanabbu.chi_square import chance_of, critical_value
from tanabbu.steps import Pen, Step

Z = 1.96
SIGNIFICANCE = 0.05
TRUSTED_LENGTH = 50
CONCLUSIONS = ("white-noise", "autocorrelated")
# N/4 lags of a very long series would take time that grows with N squared, and nobody reads them.
MOST_DEFAULT_LAGS = 200


def default_lags(count: int) -> int:
    return max(1, min(count // 4, MOST_DEFAULT_LAGS))


def lagged_products(deviations: Array, lags: int) -> Array:
    return np.array([np.einsum("ij,ij->j", deviations[k:], deviations[:-k]) for k in range(1, lags + 1)])


def autocorrelations(values: Array, lags: int) -> Array:
    deviations = column(values - values.mean())
    return divide(lagged_products(deviations, lags), total(deviations**2))


def bartlett_band(acf: Array, count: int) -> Array:
    """At lag k, the band if all autocorrelations from k on were zero."""
    earlier = np.nan_to_num(shifted(np.cumsum(acf**2, axis=0), 1))
    return np.asarray(Z * np.sqrt((1 + 2 * earlier) / count))


def durbin_levinson(pen: Pen, acf: Array, partial: Any) -> None:
    """Fill `partial`, a list or a pen's column, with the partial autocorrelations."""
    weights = acf[:0]
    for k in range(len(acf)):
        top = acf[k] - (weights * acf[:k][::-1]).sum(axis=0)
        partial[k] = divide(top, 1 - (weights * acf[:k]).sum(axis=0))
        newest = np.broadcast_arrays(partial[k], acf[k])[0]
        weights = np.vstack(np.broadcast_arrays(*pen.aside(weights - newest * weights[::-1]), newest))


def partial_autocorrelations(acf: Array) -> Array:
    partial = [acf[0]] * len(acf)
    durbin_levinson(Pen(), acf, partial)
    return np.array(partial)


def ljung_box(acf: Array, count: int) -> Array:
    return count * (count + 2) * total(acf**2 / column(count - np.arange(1, len(acf) + 1)))


def state_chi_square(pen: Pen, degrees: int, statistic: Array) -> None:
    pen.state(
        Step("critical", rf"\chi^2_{{{SIGNIFICANCE}}}({degrees})"), critical_value(degrees, SIGNIFICANCE)
    )
    step = Step("p_value", "P", working=r"P(\chi^2 > <ljung_box>)", unit="ratio")
    pen.state(step, chance_of(statistic, degrees))


def conclude(figures: Mapping[str, Array], options: Mapping[str, Any]) -> str:
    return CONCLUSIONS[bool(figures["ljung_box"][0] > figures["critical"][0])]
