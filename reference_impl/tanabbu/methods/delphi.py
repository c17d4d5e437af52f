"""Summing up one round of a Delphi panel."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

import numpy as np

from tanabbu import options, plots
from tanabbu.arrays import Array, mean
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake, Options
from tanabbu.render.charts import ORANGE
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step
from tanabbu.working import step_label

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def delphi(y: SeriesLike, *, threshold: float = 0.2) -> Result:
    """Sum up one round of a Delphi panel by the median and quartiles of the experts' estimates.

    A quartile is the median of one half of the estimates, and the spread is (Q₃ − Q₁) / median.

    y: the experts' estimates, one each.
    threshold: the panel agrees when the spread is at most this.

    Returns a Result with `median`, `q1`, `q3`, `iqr` and `spread`. Its conclusion is "consensus" or
    "no-consensus".
    """
    series = observe(y, at_least=4)
    series.require_positive("estimates")
    return run_method(METHOD, series, threshold=options.positive("threshold", threshold))


def _write_middle(pen: Pen, name: str, symbol: str, rows: range) -> Array:
    low, high = rows[(len(rows) - 1) // 2], rows[len(rows) // 2]
    places, figures = (f"x_{{{low + 1}}}", f"x_{{{high + 1}}}"), (f"<ordered[{low}]>", f"<ordered[{high}]>")
    formula, working = (
        pair[0] if low == high else rf"\frac{{{pair[0]} + {pair[1]}}}{{2}}" for pair in (places, figures)
    )
    return pen.write(Step(name, symbol, formula, working), (pen["ordered"][low] + pen["ordered"][high]) / 2)


def _work(pen: Pen, series: Observations, *, threshold: float) -> None:
    n, half = series.n, series.n // 2
    pen.write(Step("ordered", "x_i", over="item"), np.sort(series.y, axis=0))
    median = _write_middle(pen, "median", "M", range(n))
    low, high = (
        _write_middle(pen, "q1", "Q_1", range(half)),
        _write_middle(pen, "q3", "Q_3", range(n - half, n)),
    )
    iqr = pen.write(Step("iqr", "I", "Q_3 - Q_1", "<q3> - <q1>"), high - low)
    pen.write(Step("spread", "V", r"\frac{I}{M}", r"\frac{<iqr>}{<median>}", unit="ratio"), iqr / median)


def _conclude(figures: Mapping[str, Array], options: Options) -> str:
    return "consensus" if figures["spread"][0] <= options["threshold"] + 1e-12 else "no-consensus"


def _interpret(result: BaseResult) -> Remark:
    figures = {name: result[name] for name in ("median", "q1", "q3", "spread")}
    return Remark(f"delphi.{result.conclusion}", {**figures, "threshold": result.options["threshold"]})


def _chart(result: BaseResult, ax: "Axes", lang: str) -> None:
    plots.draw_bars(result, ax, lang, "ordered")
    ax.axhspan(result.q1, result.q3, color=ORANGE, alpha=0.2, label=step_label(result, "iqr", lang))
    ax.axhline(result.median, color=ORANGE, label=step_label(result, "median", lang))
    plots.finish(result, ax, lang)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    y = result.series.y
    yield Mistake("mean-for-median", rewrites={"median": lambda right, pen: mean(y)})
    yield Mistake("not-sorted", rewrites={"ordered": lambda right, pen: y})


METHOD = Method(
    "delphi",
    lesson="2-qualitative-methods",
    work=_work,
    interpret=_interpret,
    chart=_chart,
    mistakes=_mistakes,
    conclude=_conclude,
    conclusions=("consensus", "no-consensus"),
    drill=Drill("estimates", 8, ({},), ("median", "q1", "q3", "iqr")),
)
