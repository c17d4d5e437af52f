"""Shares in a survey, with their margins of error."""

from collections.abc import Iterator
from statistics import NormalDist
from typing import TYPE_CHECKING

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import total
from tanabbu.errors import refusal
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step, terms

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Below this count the normal approximation of a share is poor.
_FEW = 5


def survey(y: SeriesLike, *, confidence: float = 0.95) -> Result:
    """Estimate each answer's share in a survey, with its margin of error.

    For a share P in percent among n respondents, the margin is z·√(P(100 − P) / n).

    y: how many people gave each answer.
    confidence: how sure the interval is to hold the true share.

    Returns a Result with `shares`, `margins`, `lower` and `upper`.
    """
    series = observe(y, at_least=2)
    if (series.y < 0).any() or (series.y % 1).any() or not series.y.any():
        raise refusal("survey.not_counts")
    notes = [Remark("survey.few", {"few": _FEW})] if (series.y < _FEW).any() else []
    return run_method(
        METHOD, series, notes, confidence=options.fraction("confidence", confidence, ends=False)
    )


def _work(pen: Pen, series: Observations, *, confidence: float) -> None:
    size = pen.write(Step("size", "n", r"\sum y_t", terms("<y[#]>", range(series.n))), total(series.y))
    z = pen.write(Step("z", "z", unit="ratio"), NormalDist().inv_cdf((1 + confidence) / 2))
    step = Step(
        "shares", "P_t", r"100 \times \frac{y_t}{n}", r"100 \times \frac{<y>}{<size>}", "time", "percent"
    )
    shares = pen.write(step, 100 * series.y / size)
    step = Step(
        "margins",
        "m_t",
        r"z \sqrt{\frac{P_t (100 - P_t)}{n}}",
        r"<z> \sqrt{\frac{<shares> \times (100 - <shares>)}{<size>}}",
        "time",
        "percent",
    )
    margins = pen.write(step, z * pen.aside(np.sqrt(shares * (100 - shares) / size)))
    pen.write(Step("lower", "L_t", "P_t - m_t", "<shares> - <margins>", "time", "percent"), shares - margins)
    pen.write(Step("upper", "U_t", "P_t + m_t", "<shares> + <margins>", "time", "percent"), shares + margins)


def _interpret(result: BaseResult) -> Remark:
    first = {name: float(result.figures[name][0]) for name in ("shares", "lower", "upper")}
    return Remark("survey.meaning", {**first, "confidence": 100 * result.options["confidence"]})


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    plots.draw_bars(result, ax, lang, "shares", result.figures["margins"].tolist())
    plots.finish(result, ax, lang)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield Mistake("dropped-z", rewrites={"margins": lambda margins, pen: margins / pen["z"]})


METHOD = Method(
    "survey",
    lesson="2-qualitative-methods",
    work=_work,
    interpret=_interpret,
    chart=_chart,
    mistakes=_mistakes,
    drill=Drill("counts", 3, ({},), ("shares", "margins")),
)
