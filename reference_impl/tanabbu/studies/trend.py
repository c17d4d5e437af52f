"""Whether the seasonally adjusted series has a trend: Student's test of its least-squares slope."""

from dataclasses import dataclass
from math import copysign, inf, sqrt

from scipy.special import stdtrit

from tanabbu.studies.smoothing import Line

SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class TrendTest:
    # Infinite where the values lie exactly on a sloping line.
    t_ratio: float
    critical: float

    @property
    def conclusion(self) -> str:
        if abs(self.t_ratio) <= self.critical:
            return "none"
        return "rising" if self.t_ratio > 0 else "falling"


def find_trend(line: Line) -> TrendTest:
    degrees, unexplained = len(line.fitted) - 2, 1 - line.r_squared
    size = sqrt(line.r_squared * degrees / unexplained) if unexplained > 1e-12 else inf
    return TrendTest(copysign(size, line.slope), float(stdtrit(degrees, 1 - SIGNIFICANCE / 2)))
