"""The form of a series from each year's standard deviation."""

from tanabbu import options, plots
from tanabbu.method import Drill, Method
from tanabbu.parts import years
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike
from tanabbu.steps import Pen


def annual_std(
    y: SeriesLike, *, ddof: int = 0, threshold: float = years.ABOUT_CONSTANT, period: int | None = None
) -> Result:
    """Tell an additive series from a multiplicative one by each year's standard deviation.

    With σ = √(Σ(y − ȳ)² / (p − ddof)), it is additive if σ is about constant over the years.

    y: the values, oldest first: a list, an array or a pandas Series.
    ddof: 0 divides by the number of seasons, 1 by one less.
    threshold: the most that (largest − smallest) / mean of the σ may be in an additive series.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `means`, `stds` and `variation`. Its conclusion is "additive" or "multiplicative".
    """
    series, notes = years.observe_years(y, period)
    return run_method(
        METHOD,
        series,
        notes,
        ddof=options.whole("ddof", ddof, 0, 1),
        threshold=options.positive("threshold", threshold),
    )


def _work(pen: Pen, series: Observations, *, ddof: int, threshold: float) -> None:
    years.write_stds(pen, series, ddof)
    years.write_variation(pen, series, "stds", r"\sigma")


METHOD = Method(
    "annual-std",
    lesson="3a-components-and-form",
    work=_work,
    interpret=years.describe_variation,
    chart=plots.bars("stds"),
    mistakes=years.std_mistakes,
    conclude=years.form_by_variation,
    conclusions=years.FORMS,
    drill=Drill("either-form", 12, ({"period": 4}, {"period": 4, "ddof": 1}), ("means", "stds")),
)
