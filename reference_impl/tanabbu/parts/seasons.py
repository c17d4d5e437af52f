"""Seasonal indices: from ratios to corrected indices, the adjusted series and the forecasts."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from tanabbu import options
from tanabbu.arrays import Array, divide, group_means, mean
from tanabbu.errors import refusal
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Mistake
from tanabbu.parts.line import write_beyond
from tanabbu.result import Result
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step, Unit, terms

ModelName: TypeAlias = Literal["additive", "multiplicative"]
# Indices whose mean is this near its target are often left as they are: their sum is "about right".
_NEAR_ENOUGH = 0.0101


@dataclass(frozen=True)
class SeasonModel:
    """How a season is taken out of a figure and put back."""

    additive: bool

    @classmethod
    def named(cls, name: str) -> "SeasonModel":
        return cls(name == "additive")

    @property
    def unit(self) -> Unit:
        return "amount" if self.additive else "ratio"

    def remove(self, figure: Array, part: Array) -> Array:
        return figure - part if self.additive else divide(figure, part)

    def restore(self, figure: Array, part: Array) -> Array:
        return figure + part if self.additive else figure * part

    def without(self, figure: str, part: str) -> str:
        return f"{figure} - {part}" if self.additive else rf"\frac{{{figure}}}{{{part}}}"

    def together(self, figure: str, part: str) -> str:
        return f"{figure} + {part}" if self.additive else rf"{figure} \times {part}"


def checked_model(model: ModelName, series: Observations) -> ModelName:
    if options.choice("model", model, "additive", "multiplicative") == "multiplicative":
        series.require_positive("multiplicative")
    return model


def require_positive_step(result: Result, name: str) -> Result:
    """A multiplicative model divides by its trend, which positive data do not keep above zero."""
    if result.options["model"] == "multiplicative" and (low := result.figures[name] <= 0).any():
        raise refusal("input.positive.trend", label=result.series.index[int(low.argmax())])
    return result


def few_cycles(series: Observations) -> list[Remark]:
    return [Remark("notes.few_cycles")] if series.n < 2 * series.period else []


def mean_of(name: str, rows: list[int] | range) -> str:
    return rf"\frac{{{terms(f'<{name}[#]>', rows)}}}{{{len(rows)}}}"


def write_season_means(
    pen: Pen, series: Observations, y: Array, source: str = "y", unit: Unit = "amount"
) -> Array:
    step = Step(
        "season_means",
        r"\bar{y}_j",
        r"\frac{1}{m} \sum_i y_{ij}",
        lambda season: mean_of(source, series.rows_of_season(season)),
        "season",
        unit,
    )
    return pen.write(step, group_means(y, series.seasons))


def write_indices(pen: Pen, series: Observations, model: SeasonModel, trend_symbol: str) -> Array:
    """From the step `trend` to indices that sum to 0 or to the period."""
    ratio_step = Step(
        "ratios",
        "r_t",
        model.without("y_t", trend_symbol),
        model.without("<y>", "<trend>"),
        "time",
        model.unit,
    )
    ratios = pen.write(ratio_step, model.remove(series.y, pen["trend"]))
    known = np.isfinite(ratios[:, 0])
    raw_step = Step(
        "raw_indices",
        "C_j",
        r"\frac{1}{m} \sum_i r_{ij}",
        lambda season: mean_of("ratios", [row for row in series.rows_of_season(season) if known[row]]),
        "season",
        model.unit,
    )
    raw = pen.write(raw_step, group_means(ratios, series.seasons))
    centre = mean(raw)
    average = mean_of("raw_indices", range(series.period))
    pen.state(Step("raw_mean", r"\bar{C}", r"\frac{1}{p} \sum C_j", average, unit=model.unit), centre)
    corrected = model.remove(raw, pen.aside(centre) if model.additive else centre)
    near = np.abs(centre - (0 if model.additive else 1)) < _NEAR_ENOUGH
    step = Step(
        "indices",
        "S_j",
        model.without("C_j", r"\bar{C}"),
        model.without("<raw_indices>", "<raw_mean>"),
        "season",
        model.unit,
    )
    return pen.write(step, pen.either(corrected, np.where(near, raw, corrected)))


def write_adjusted(pen: Pen, series: Observations, model: SeasonModel) -> Array:
    step = Step(
        "adjusted",
        "y^{*}_t",
        model.without("y_t", "S_j"),
        lambda row: model.without("<y>", f"<indices[{series.seasons[row]}]>"),
        "time",
    )
    return pen.write(step, model.remove(series.y, pen["indices"][series.seasons]))


def write_seasonal_forecast(
    pen: Pen,
    series: Observations,
    model: SeasonModel,
    horizon: int,
    name: str = "forecast",
    unit: Unit = "amount",
) -> Array:
    """The line carried forward, with each season's index put back."""
    trend = write_beyond(pen, "future_trend", horizon, "future", "T", unit)
    seasons = series.season_of(series.future(horizon))
    step = Step(
        name,
        r"\hat{y}_{n+h}" if name == "forecast" else r"\hat{z}_{n+h}",
        model.together("T_{n+h}", "S_j"),
        lambda row: model.together("<future_trend>", f"<indices[{seasons[row]}]>"),
        "future",
        unit,
    )
    return pen.write(step, model.restore(trend, pen["indices"][seasons]))


def describe_indices(result: BaseResult) -> Remark:
    indices = result.figures["indices"]
    additive = result.options.get("model", "additive") == "additive"
    effects = indices if additive else 100 * (indices - 1)
    if result.options.get("log"):
        additive, effects = False, 100 * np.expm1(indices)
    return describe_seasons(result, effects, "meaning.season_units" if additive else "meaning.season_percent")


def describe_seasons(result: BaseResult, effects: Array, key: str) -> Remark:
    if np.ptp(effects) <= 1e-9 * max(np.abs(result.series.y).max(), 1):
        return Remark("meaning.no_season")
    high, low = int(effects.argmax()), int(effects.argmin())
    return Remark(
        key, {"high": high + 1, "above": float(effects[high]), "low": low + 1, "below": -float(effects[low])}
    )


def other_model(result: BaseResult) -> Mistake:
    other = "multiplicative" if result.options["model"] == "additive" else "additive"
    return Mistake("wrong-model", {"model": other})


def index_mistakes(result: BaseResult) -> Iterator[Mistake]:
    series, wrong = result.series, SeasonModel(result.options["model"] != "additive")
    ahead = series.season_of(series.future(result.options["horizon"]))
    yield other_model(result)
    yield Mistake(
        "wrong-model",
        rewrites={
            "adjusted": lambda right, pen: wrong.remove(series.y, pen["indices"][series.seasons]),
            "forecast": lambda right, pen: wrong.restore(pen["future_trend"], pen["indices"][ahead]),
        },
    )
    yield Mistake("uncorrected-indices", rewrites={"indices": lambda right, pen: pen["raw_indices"]})
    yield season_left_out()


def season_left_out() -> Mistake:
    return Mistake("season-left-out", rewrites={"forecast": lambda right, pen: pen["future_trend"]})
