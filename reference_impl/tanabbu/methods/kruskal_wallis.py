"""The Kruskal-Wallis test for a season."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from tanabbu import options, plots
from tanabbu.arrays import Array, column, group_totals, total
from tanabbu.chi_square import chance_of, critical_value
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake, Options
from tanabbu.parts import line
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step, terms


def kruskal_wallis(
    y: SeriesLike, *, detrend: bool = False, significance: float = 0.05, period: int | None = None
) -> Result:
    """Test a series for a season by the Kruskal-Wallis rank test.

    KW = 12 / (n(n + 1)) · Σ Rⱼ²/mⱼ − 3(n + 1), on mid-ranks with no tie correction, against χ²(p − 1).

    y: the values, oldest first: a list, an array or a pandas Series.
    detrend: take the least-squares line out first; a trend hides the season.
    significance: the accepted risk of finding a season that is not there.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `ranks`, `rank_sums`, `statistic`, `critical` and `p_value`. Its conclusion is
    "seasonal" or "not-seasonal".
    """
    series = observe(y, period, seasonal=True)
    series.require_length(series.period + 1)
    return run_method(
        METHOD,
        series,
        [] if detrend else [Remark("kruskal-wallis.trend_hides")],
        detrend=bool(detrend),
        significance=options.fraction("significance", significance, ends=False),
    )


def _ranks(figures: Array, scale: float) -> Array:
    # Residuals that are equal on paper differ in their last bits, and must still tie.
    return np.asarray(pd.DataFrame(np.round(figures / (scale or 1), 12)).rank(), dtype=np.float64)


def _work(pen: Pen, series: Observations, *, detrend: bool, significance: float) -> None:
    n, period, ranked = series.n, series.period, series.y
    if detrend:
        line.write_least_squares(pen, series.y, 1)
        step = Step("residuals", "e_t", r"y_t - \hat{y}_t", "<y> - <trend>", "time")
        ranked = pen.write(step, series.y - line.write_trend(pen))
    step = Step("ranks", "r_t", working=r"\mathrm{rank}(<residuals>)" if detrend else "", over="time")
    ranks = pen.write(step, _ranks(ranked, np.abs(series.y).max()))
    step = Step(
        "rank_sums",
        "R_j",
        r"\sum r_t",
        lambda season: terms("<ranks[#]>", series.rows_of_season(season)),
        "season",
    )
    sums, counts = pen.write(step, group_totals(ranks, series.seasons)), column(np.bincount(series.seasons))
    step = Step(
        "terms",
        "Q_j",
        r"\frac{R_j^2}{m_j}",
        lambda season: rf"\frac{{<rank_sums>^2}}{{{counts[season, 0]:.0f}}}",
        "season",
    )
    weighted = total(pen.write(step, sums**2 / counts))
    step = Step(
        "statistic",
        r"\mathrm{KW}",
        r"\frac{12}{n(n + 1)} \sum Q_j - 3(n + 1)",
        rf"\frac{{12}}{{{n} \times {n + 1}}} ({terms('<terms[#]>', range(period))}) - 3 \times {n + 1}",
    )
    statistic = pen.write(step, 12 * weighted / (n * (n + 1)) - 3 * (n + 1))
    pen.state(
        Step("critical", rf"\chi^2_{{{significance:g}}}({period - 1})"),
        critical_value(period - 1, significance),
    )
    step = Step("p_value", "P", working=r"P(\chi^2 > <statistic>)", unit="ratio")
    pen.state(step, chance_of(statistic, period - 1))


def _conclude(figures: Mapping[str, Array], options: Options) -> str:
    return "seasonal" if figures["statistic"][0] > figures["critical"][0] else "not-seasonal"


def _interpret(result: BaseResult) -> Remark:
    return Remark(
        f"kruskal-wallis.{result.conclusion}", {"kw": result.statistic, "critical": result.critical}
    )


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    n = result.series.n
    yield Mistake("ranks-reversed", rewrites={"ranks": lambda ranks, pen: n + 1 - ranks})
    if result.options["detrend"]:
        yield Mistake("trend-left-in", {"detrend": False})


METHOD = Method(
    "kruskal-wallis",
    lesson="3e-testing-season-buys-ballot",
    work=_work,
    interpret=_interpret,
    chart=plots.bars("rank_sums"),
    mistakes=_mistakes,
    conclude=_conclude,
    conclusions=("seasonal", "not-seasonal"),
    drill=Drill("additive", 12, ({"period": 4},), ("rank_sums", "statistic")),
)
