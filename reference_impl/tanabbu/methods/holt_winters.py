"""Holt-Winters smoothing of a level, a slope and a season."""

import operator
from collections.abc import Iterator, Sequence
from typing import Any, Literal

import numpy as np

from tanabbu import options, plots
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import constants, one_step, seasons
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step


def holt_winters(
    y: SeriesLike,
    *,
    model: seasons.ModelName = "additive",
    alpha: float | None = None,
    beta: float | None = None,
    gamma: float | None = None,
    normalise: bool = False,
    season_from: Literal["last", "previous"] = "last",
    horizon: int | None = None,
    period: int | None = None,
) -> Result:
    """Forecast a seasonal series by Holt-Winters smoothing of a level, a slope and a season.

    Holt's two equations run on y with the season taken out, and Sₜ = γ(yₜ − aₜ) + (1 − γ)Sₜ₋ₚ, with yₜ / aₜ
    in a multiplicative model. It starts at t = p from the first cycle's mean and indices, and a slope of 0.

    y: the values, oldest first: a list, an array or a pandas Series.
    model: whether the season adds to the trend or multiplies it.
    alpha: the level's constant; fitted by least squares if left out.
    beta: the slope's constant; fitted if left out.
    gamma: the season's constant; fitted if left out.
    normalise: correct the indices to sum to 0 or to p at the end of each cycle.
    season_from: forecast with the last cycle's indices, or with those of the cycle before.
    horizon: periods to forecast; one cycle by default.
    period: seasons in a cycle; needed unless the series has its own.

    Returns a Result with `alpha`, `beta`, `gamma`, `level`, `slope`, `season`, `fitted` and `forecast`.
    """
    series = observe(y, period, seasonal=True)
    n, p = series.n, series.period
    series.require_length(
        2 * p if options.choice("season_from", season_from, "last", "previous") == "previous" else p + 1
    )
    additive = seasons.checked_model(model, series) == "additive"
    values = series.y[:, 0].tolist()

    def forecasts(alpha: Any, beta: Any, gamma: Any) -> list[Any]:
        level, slope, season, fitted = ([0.0] * n for _ in range(4))
        raw = [0.0] * n if normalise else season
        _smooth(Pen(), values, p, additive, (alpha, beta, gamma), (level, slope, raw, season, fitted))
        return fitted[p:]

    given = {"alpha": alpha, "beta": beta, "gamma": gamma}
    chosen, notes = constants.settle(
        series, forecasts, p, given, at_least=2 * p + 1 if gamma is None else p + 2
    )
    result = run_method(
        METHOD,
        series,
        notes,
        model=model,
        **chosen,
        normalise=bool(normalise),
        season_from=season_from,
        horizon=options.horizon(p if horizon is None else horizon),
    )
    return seasons.require_positive_step(result, "level")


def _smooth(
    pen: Pen, y: Sequence[float], p: int, additive: bool, rates: Sequence[Any], columns: Sequence[Any]
) -> None:
    """Fill the columns by the Holt-Winters recursion.

    `raw` is `season` itself unless the indices are corrected at the end of each cycle.
    """
    alpha, beta, gamma = rates
    level, slope, raw, season, fitted = columns
    remove, restore = (operator.sub, operator.add) if additive else (operator.truediv, operator.mul)
    old_level, old_slope, old_index = (1 - rate for rate in rates)
    level[p - 1] = sum(y[:p]) / p
    slope[p - 1] = 0.0
    a, b = level[p - 1], slope[p - 1]
    for t in range(p):
        season[t] = remove(y[t], a)
    for t in range(p, len(y)):
        index, before, expected = season[t - p], a, a + b
        fitted[t] = restore(expected, index)
        level[t] = alpha * remove(y[t], index) + old_level * expected
        a = level[t]
        slope[t] = beta * (a - before) + old_slope * b
        b = slope[t]
        raw[t] = gamma * pen.aside(remove(y[t], a)) + old_index * index
        if raw is not season and (t + 1) % p == 0:
            cycle = range(t + 1 - p, t + 1)
            centre = sum(raw[row] for row in cycle) / p
            for row in cycle:
                season[row] = remove(raw[row], centre)
    if raw is not season:
        for t in range(len(y) // p * p, len(y)):
            season[t] = raw[t]


def _steps(series: Observations, model: seasons.SeasonModel, normalise: bool) -> list[Step]:
    p, old = series.period, f"<season[i-{series.period}]>"

    def enclosed(part: str) -> str:
        return f"({part})" if model.additive else part

    def level(row: int) -> str:
        if row < p:
            return seasons.mean_of("y", range(p))
        return constants.blend("alpha", enclosed(model.without("<y>", old)), "(<level[i-1]> + <slope[i-1]>)")

    def updated(row: int) -> str:
        if row < p:
            return model.without("<y>", f"<level[{p - 1}]>")
        return constants.blend("gamma", enclosed(model.without("<y>", "<level>")), old)

    def corrected(row: int) -> str:
        cycle = range(row // p * p, row // p * p + p)
        if row < p or cycle.stop > series.n:
            return updated(row) if row < p else "<raw_season>"
        return model.without("<raw_season>", seasons.mean_of("raw_season", cycle))

    update = rf"\gamma {enclosed(model.without('y_t', 'a_t'))} + (1 - \gamma) S_{{t-p}}"
    indices = [Step("season", "S_t", update, updated, "time", model.unit)]
    if normalise:
        indices = [
            Step("raw_season", "C_t", update, updated, "time", model.unit, free_start=True),
            Step("season", "S_t", model.without("C_t", r"\bar{C}"), corrected, "time", model.unit),
        ]
    smoothed = rf"\alpha {enclosed(model.without('y_t', 'S_{t-p}'))} + (1 - \alpha)(a_{{t-1}} + b_{{t-1}})"
    return [
        Step("level", "a_t", smoothed, level, "time", free_start=True),
        constants.slope_step(p - 1),
        *indices,
        Step(
            "fitted",
            r"\hat{y}_t",
            model.together("(a_{t-1} + b_{t-1})", "S_{t-p}"),
            model.together("(<level[i-1]> + <slope[i-1]>)", old),
            "time",
            free_start=True,
        ),
    ]


def _work(
    pen: Pen,
    series: Observations,
    *,
    model: str,
    normalise: bool,
    season_from: str,
    horizon: int,
    **rates: float,
) -> None:
    form, n, p = seasons.SeasonModel.named(model), series.n, series.period
    constants.state_constants(pen, **rates)
    level, slope, *indices, fitted = (pen.column(step, n) for step in _steps(series, form, normalise))
    # NumPy's floats, so that a level of zero ends in a refusal and not in a ZeroDivisionError.
    y = list(series.y[:, 0])
    _smooth(pen, y, p, form.additive, list(rates.values()), (level, slope, indices[0], indices[-1], fitted))
    one_step.write_errors(pen, series)
    if horizon:
        rows = n - (p if season_from == "last" else 2 * p) + np.arange(horizon) % p
        step = Step(
            "forecast",
            r"\hat{y}_{n+h}",
            form.together(r"(a_n + h \, b_n)", "S_{n+h-p}" if season_from == "last" else "S_{n+h-2p}"),
            lambda row: form.together(f"({one_step.line_ahead_working(row)})", f"<season[{rows[row]}]>"),
            "future",
        )
        pen.write(step, form.restore(one_step.line_ahead(pen, horizon), pen["season"][rows]))


def _interpret(result: BaseResult) -> Remark:
    return Remark("holt-winters.meaning", one_step.describe_last_line(result).parameters)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    series, horizon = result.series, result.options["horizon"]
    if result.options["season_from"] == "last" and series.n >= 2 * series.period:
        yield Mistake("stale-season", {"season_from": "previous"})
    yield from constants.constant_mistakes(result)
    yield seasons.other_model(result)
    if result.options["normalise"]:
        yield Mistake("uncorrected-indices", {"normalise": False})
    form, rows = (
        seasons.SeasonModel.named(result.options["model"]),
        np.arange(horizon) % series.period - series.period,
    )
    yield Mistake(
        "season-left-out", rewrites={"forecast": lambda ahead, pen: one_step.line_ahead(pen, horizon)}
    )
    yield Mistake(
        "dropped-horizon",
        rewrites={
            "forecast": lambda ahead, pen: form.restore(one_step.line_ahead(pen, 1), pen["season"][rows])
        },
    )


METHOD = Method(
    "holt-winters",
    lesson="4c-holt-winters",
    work=_work,
    interpret=_interpret,
    chart=plots.series_with("fitted", "level"),
    mistakes=_mistakes,
    drill=Drill(
        "additive",
        8,
        (
            {"period": 4, "alpha": 0.4, "beta": 0.2, "gamma": 0.3},
            {"period": 4, "alpha": 0.3, "beta": 0.1, "gamma": 0.6},
            {"period": 4, "model": "multiplicative", "alpha": 0.3, "beta": 0.2, "gamma": 0.6},
        ),
        ("level", "slope", "season", "forecast"),
    ),
)
