"""Trend and season at once, from the Buys-Ballot table of year and season means."""

from collections.abc import Iterator

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import Array, column, group_means, mean, total
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import line, seasons, years
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step, Unit, terms

_ADDITIVE = seasons.SeasonModel(additive=True)


def buys_ballot(
    y: SeriesLike, *, log: bool = False, horizon: int | None = None, period: int | None = None
) -> Result:
    """Estimate trend and season together from the Buys-Ballot table of year and season means.

    It fits y = a + b·t + Sⱼ with t from 1 and ΣSⱼ = 0, as least squares with seasonal dummies would.

    y: the values, oldest first: a list, an array or a pandas Series.
    log: fit the logarithms, for a multiplicative series.
    horizon: periods to forecast; one cycle by default.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `means`, `season_means`, `slope`, `intercept`, `indices`, `fitted` and `forecast`.
    """
    series = observe(y, period, seasonal=True)
    series.require_length(series.period + 1)
    if log:
        series.require_positive("log")
    notes = [
        Remark("buys-ballot.on_logs" if log else "buys-ballot.additive_only"),
        *seasons.few_cycles(series),
    ]
    if not _whole_years(series):
        notes.append(Remark("buys-ballot.incomplete"))
    return run_method(
        METHOD,
        series,
        notes,
        log=bool(log),
        horizon=options.horizon(series.period if horizon is None else horizon),
    )


def _whole_years(series: Observations) -> bool:
    return series.n == series.year_count * series.period


def _from_the_table(pen: Pen, series: Observations, unit: Unit) -> None:
    p, m, n = series.period, series.year_count, series.n
    step = Step(
        "weighted_means",
        r"i \cdot \bar{y}_i",
        working=lambda year: rf"{year + 1} \times <means>",
        over="year",
        unit=unit,
    )
    weighted = pen.write(step, column(np.arange(1, m + 1)) * pen["means"])
    working = terms("<weighted_means[#]>", range(m))
    step = Step("sum_weighted_means", r"\sum i \bar{y}_i", working=working, unit=unit, total_of=step.name)
    weighted_sum = pen.write(step, total(weighted))
    step = Step(
        "grand_mean", r"\bar{y}", r"\frac{1}{m} \sum \bar{y}_i", seasons.mean_of("means", range(m)), unit=unit
    )
    grand = pen.write(step, pen.either(mean(pen["means"]), mean(pen["season_means"])))
    step = Step(
        "slope",
        "b",
        r"\frac{12}{p m (m^2 - 1)} \left( \sum i \bar{y}_i - \frac{m (m + 1)}{2} \bar{y} \right)",
        rf"\frac{{12}}{{{p} \times {m} \times {m * m - 1}}} "
        rf"(<sum_weighted_means> - {m * (m + 1) // 2} \times <grand_mean>)",
        unit=unit,
    )
    slope = pen.write(step, 12 * (weighted_sum - m * (m + 1) / 2 * grand) / (p * m * (m * m - 1)))
    working = rf"<grand_mean> - <slope> \times {(n + 1) / 2:g}"
    pen.write(
        Step("intercept", "a", r"\bar{y} - b \frac{n + 1}{2}", working, unit=unit),
        grand - slope * (n + 1) / 2,
    )
    step = Step(
        "indices",
        "S_j",
        r"\bar{y}_j - \bar{y} - b \left( j - \frac{p + 1}{2} \right)",
        lambda season: rf"<season_means> - <grand_mean> - <slope> \times ({season + 1} - {(p + 1) / 2:g})",
        "season",
        unit,
    )
    pen.write(step, pen["season_means"] - grand - slope * (column(np.arange(1, p + 1)) - (p + 1) / 2))


def _within_seasons(pen: Pen, series: Observations, y: Array, source: str, unit: Unit) -> None:
    """The same least squares where the table has holes: the slope comes from within each season."""
    t, of, means = column(np.arange(1, series.n + 1)), series.seasons, pen["season_means"]
    middles = group_means(t, of)
    pen.state(Step("season_times", r"\bar{t}_j", over="season"), middles)
    apart = t - middles[of]
    step = Step(
        "products",
        "Q_t",
        r"(t - \bar{t}_j)(y_t - \bar{y}_j)",
        lambda row: f"({row + 1} - <season_times[{of[row]}]>)(<{source}> - <season_means[{of[row]}]>)",
        "time",
        unit,
    )
    products = pen.write(step, apart * (y - means[of]))
    squares = float(total(apart**2)[0, 0])
    working = rf"\frac{{{terms('<products[#]>', range(series.n))}}}{{{squares:g}}}"
    step = Step("slope", "b", r"\frac{\sum Q_t}{\sum (t - \bar{t}_j)^2}", working, unit=unit)
    slope = pen.write(step, total(products) / squares)
    step = Step(
        "season_levels",
        "A_j",
        r"\bar{y}_j - b \bar{t}_j",
        r"<season_means> - <slope> \times <season_times>",
        "season",
        unit,
    )
    levels = pen.write(step, means - slope * middles)
    step = Step(
        "intercept", "a", r"\frac{1}{p} \sum A_j", seasons.mean_of(step.name, range(series.period)), unit=unit
    )
    intercept = pen.write(step, mean(levels))
    pen.write(
        Step("indices", "S_j", "A_j - a", "<season_levels> - <intercept>", "season", unit), levels - intercept
    )


def _work(pen: Pen, series: Observations, *, log: bool, horizon: int) -> None:
    y, source = series.y, "logs" if log else "y"
    unit: Unit = "ratio" if log else "amount"
    if log:
        y = pen.write(Step("logs", "z_t", r"\ln y_t", r"\ln <y>", "time", unit), np.log(y))
    seasons.write_season_means(pen, series, y, source, unit)
    years.write_means(pen, series, y, source, unit)
    if _whole_years(series):
        _from_the_table(pen, series, unit)
    else:
        _within_seasons(pen, series, y, source, unit)
    line.write_time(pen, series.n, 1)
    trend = line.write_trend(pen, unit)
    shape = r"e^{%s}" if log else "%s"
    step = Step(
        "fitted",
        "F_t",
        shape % r"\hat{y}_t + S_j",
        lambda row: shape % f"<trend> + <indices[{series.seasons[row]}]>",
        "time",
    )
    fitted = trend + pen["indices"][series.seasons]
    pen.write(step, np.exp(fitted) if log else fitted)
    if horizon:
        ahead = seasons.write_seasonal_forecast(
            pen, series, _ADDITIVE, horizon, "log_forecast" if log else "forecast", unit
        )
        if log:
            pen.write(
                Step("forecast", r"\hat{y}_{n+h}", r"e^{\hat{z}_{n+h}}", "e^{<log_forecast>}", "future"),
                np.exp(ahead),
            )


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    def plain_deviations(right: Array, pen: Pen) -> Array:
        return pen["season_means"] - mean(pen["season_means"])

    yield Mistake("trend-left-in", rewrites={"indices": plain_deviations})
    yield Mistake("slope-per-year", rewrites={"slope": lambda slope, pen: slope * result.series.period})
    if not result.options["log"]:
        yield seasons.season_left_out()
    yield from line.line_mistakes(result)


METHOD = Method(
    "buys-ballot",
    lesson="3e-testing-season-buys-ballot",
    work=_work,
    interpret=seasons.describe_indices,
    chart=plots.series_with("fitted"),
    mistakes=_mistakes,
    drill=Drill(
        "additive",
        12,
        ({"period": 4},),
        ("means", "season_means", "slope", "intercept", "indices", "forecast"),
    ),
)
