"""The form of a series from its deviations from each year's mean."""

import numpy as np

from tanabbu import options, plots
from tanabbu.method import Drill, Method
from tanabbu.parts import years
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike
from tanabbu.steps import Pen, Step


def annual_mean(
    y: SeriesLike, *, threshold: float = years.ABOUT_CONSTANT, period: int | None = None
) -> Result:
    """Tell an additive series from a multiplicative one by its deviations from each year's mean.

    With d = y − ȳ, it is additive if the range of d is about constant over the years.

    y: the values, oldest first: a list, an array or a pandas Series.
    threshold: the most that (largest − smallest) / mean of the yearly ranges may be in an additive series.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `means`, `deviations`, `ranges` and `variation`. Its conclusion is "additive" or
    "multiplicative".
    """
    series, notes = years.observe_years(y, period)
    return run_method(METHOD, series, notes, threshold=options.positive("threshold", threshold))


def _work(pen: Pen, series: Observations, *, threshold: float) -> None:
    deviations = years.write_deviations(pen, series)

    def working(year: int) -> str:
        rows = sorted(series.rows_of_year(year), key=lambda row: deviations[row, 0])
        return f"<deviations[{rows[-1]}]> - <deviations[{rows[0]}]>"

    starts = np.flatnonzero(np.diff(series.years, prepend=-1))
    ranges = np.maximum.reduceat(deviations, starts) - np.minimum.reduceat(deviations, starts)
    pen.write(Step("ranges", "R_i", r"\max d_t - \min d_t", working, "year"), ranges)
    years.write_variation(pen, series, "ranges", "R")


METHOD = Method(
    "annual-mean",
    lesson="3a-components-and-form",
    work=_work,
    interpret=years.describe_variation,
    chart=plots.bars("deviations"),
    conclude=years.form_by_variation,
    conclusions=years.FORMS,
    drill=Drill("either-form", 12, ({"period": 4},), ("means", "deviations")),
)
