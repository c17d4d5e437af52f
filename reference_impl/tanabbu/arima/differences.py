"""Logs and differences of a series, and putting a forecast back together from them."""

from dataclasses import dataclass

import numpy as np

from tanabbu.arrays import Array, divide, mean, shifted, total
from tanabbu.errors import refusal
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step

# Differences of a straight line are equal on paper, and differ only in their last bits.
_NOISE = 1e-12


@dataclass(frozen=True)
class Differencing:
    """What is done to a series before it is modelled: a log, d `ordinary` and D `seasonal` differences."""

    ordinary: int = 0
    seasonal: int = 0
    period: int = 0
    log: bool = False

    @property
    def lags(self) -> list[int]:
        return [1] * self.ordinary + [self.period] * self.seasonal

    @property
    def lost(self) -> int:
        return sum(self.lags)

    @property
    def polynomial(self) -> Array:
        """The coefficients of (1 − B)^d (1 − B^s)^D."""
        coefficients = np.ones(1)
        for lag in self.lags:
            coefficients = np.convolve(coefficients, np.r_[1, np.zeros(lag - 1), -1])
        return coefficients

    @property
    def symbol(self) -> str:
        signs = ((r"\Delta", self.ordinary), (rf"\Delta_{{{self.period}}}", self.seasonal))
        operators = [sign + (f"^{times}" if times > 1 else "") for sign, times in signs if times]
        return " ".join([*operators, r"\ln y_t" if self.log else "y_t"])

    def scaled(self, y: Array) -> Array:
        return np.log(y) if self.log else y

    def differenced(self, scaled: Array) -> Array:
        for lag in self.lags:
            scaled = scaled - shifted(scaled, lag)
        return scaled

    def apply(self, y: Array) -> Array:
        """The values that remain, as a plain vector."""
        return self.differenced(self.scaled(y))[self.lost :, 0]

    def working(self, source: str) -> str:
        pieces = [f"<{source}>"]
        for lag, weight in enumerate(self.polynomial.tolist()):
            if lag and weight:
                times = rf"{abs(weight):g} \times " if abs(weight) != 1 else ""
                pieces.append(f"{'+' if weight > 0 else '-'} {times}<{source}[i-{lag}]>")
        return " ".join(pieces)

    def is_flat(self, y: Array) -> bool:
        return bool(self.apply(y).std() <= _NOISE * np.abs(self.scaled(y)).max())


def check(series: Observations, differencing: Differencing, remaining: int) -> None:
    """Refuse a series that these differences leave too short, or with nothing to measure."""
    if differencing.seasonal and not series.period:
        raise refusal("input.needs_period")
    if differencing.log:
        series.require_positive("log")
    series.require_length(differencing.lost + remaining)
    series.require_variation()
    if differencing.is_flat(series.y):
        raise refusal("transform.flat")


def write_logs(pen: Pen, y: Array) -> Array:
    # Logs are ratios to the marker: to one decimal they would say nothing.
    return pen.write(Step("logs", "z_t", r"\ln y_t", r"\ln (<y>)", "time", "ratio"), np.log(y))


def write_differenced(pen: Pen, y: Array, differencing: Differencing) -> tuple[Array, str]:
    """The series after its log and differences, and the name of the step that holds it."""
    figures, name = (write_logs(pen, y), "logs") if differencing.log else (y, "y")
    if not differencing.lost:
        return figures, name
    unit = pen.steps[name].unit if differencing.log else "amount"
    step = Step("differenced", "w_t", differencing.symbol, differencing.working(name), "time", unit)
    return pen.write(step, differencing.differenced(figures)), "differenced"


def variance(figures: Array) -> Array:
    return mean((figures - mean(figures)) ** 2)


def roughness(figures: Array) -> Array:
    """Σ(yₜ − yₜ₋₁)² / Σ(yₜ − ȳ)²: near 0 for a trend, near 2 for pure chance, near 3 for its differences."""
    return divide(total((figures - shifted(figures, 1)) ** 2), total((figures - mean(figures)) ** 2))
