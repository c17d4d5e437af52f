"""One figure from several weighted scenarios."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import column, total
from tanabbu.errors import refusal
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts.weights import divisor, shares, weighed
from tanabbu.render.charts import ORANGE
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step, terms
from tanabbu.working import step_label

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def scenarios(y: SeriesLike, *, weights: Sequence[float | str] | None = None) -> Result:
    """Weigh several scenarios into one expected outcome, with the spread around it.

    E = Σ pᵢyᵢ and σ = √(Σ pᵢ(yᵢ − E)²).

    y: each scenario's outcome.
    weights: each outcome's probability: decimals or fractions that sum to 1, or odds such as 1,2,1.

    Returns a Result with `expected` and `std`.
    """
    series, checked = observe(y, at_least=2), options.weights(weights)
    if len(checked) != series.n:
        raise refusal("scenarios.count", outcomes=series.n, weights=len(checked))
    notes = [Remark("scenarios.divided", {"total": divisor(checked)})] if divisor(checked) > 1 else []
    return run_method(METHOD, series, notes, weights=tuple(shares(checked).tolist()))


def _work(pen: Pen, series: Observations, *, weights: Sequence[float]) -> None:
    y, chances, rows = series.y, weighed(pen, weights, column), range(series.n)
    pen.state(Step("weights", "p_t", over="time", unit="ratio"), column(weights))
    products = pen.write(
        Step("products", "p_t y_t", working=r"<weights> \times <y>", over="time"), chances * y
    )
    expected = pen.write(
        Step("expected", "E", r"\sum p_t y_t", terms("<products[#]>", rows)), total(products)
    )
    step = Step("squares", "Q_t", "p_t (y_t - E)^2", r"<weights> \times (<y> - <expected>)^2", "time")
    squares = pen.write(step, chances * (y - expected) ** 2)
    step = Step("std", r"\sigma", r"\sqrt{\sum Q_t}", rf"\sqrt{{{terms('<squares[#]>', rows)}}}")
    pen.write(step, np.sqrt(total(squares)))


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    plots.draw_bars(result, ax, lang, "y")
    ax.axhline(result.expected, color=ORANGE, label=step_label(result, "expected", lang))
    plots.finish(result, ax, lang)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    n = result.series.n
    yield Mistake("weights-reversed", {"weights": result.options["weights"][::-1]})
    yield Mistake("weights-ignored", {"weights": (1 / n,) * n})
    yield Mistake("gave-variance", rewrites={"std": lambda std, pen: std**2})


METHOD = Method(
    "scenarios",
    lesson="2-qualitative-methods",
    work=_work,
    interpret=lambda result: Remark("scenarios.meaning", {"expected": result.expected, "std": result.std}),
    chart=_chart,
    mistakes=_mistakes,
    drill=Drill(
        "trend", 3, ({"weights": (0.2, 0.5, 0.3)}, {"weights": (0.25, 0.6, 0.15)}), ("expected", "std")
    ),
)
