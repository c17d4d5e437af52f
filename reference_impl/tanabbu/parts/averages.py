"""Moving averages, centred and trailing."""

from collections.abc import Iterator, Sequence

import numpy as np

from tanabbu.arrays import Array, shifted, window_sums
from tanabbu.method import BaseResult, Mistake
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step, terms


def window_mean(source: str, last: int, window: int) -> str:
    """The working of the plain mean of the rows that end at `last`."""
    return rf"\frac{{{terms(f'<{source}[#]>', range(last - window + 1, last + 1))}}}{{{window}}}"


def weighted_sum(first: int, weights: Sequence[float]) -> str:
    """The working of the observations from row `first` on, each times its weight."""
    return " + ".join(rf"{weight:.6g} \times <y[{first + place}]>" for place, weight in enumerate(weights))


def _centred(weights: Sequence[float]) -> Array:
    """The weights centred on a period. An even window falls between two, so two neighbours are averaged."""
    return np.asarray(weights, dtype=float) if len(weights) % 2 else np.convolve(weights, [0.5, 0.5])


def write_centred_average(
    pen: Pen, series: Observations, window: int, weights: Sequence[float] | None
) -> Array:
    reach = window // 2
    if weights:
        spread = _centred(weights)
        step = Step(
            "trend",
            "M_t",
            r"\sum_j w_j \, y_{t+j}",
            lambda row: weighted_sum(row - reach, list(spread)),
            "time",
        )
        return pen.write(step, shifted(window_sums(series.y, spread), -reach))

    def moving_total(row: int) -> str:
        if window % 2:
            return terms("<y[#]>", range(row - reach, row + reach + 1))
        inner = terms("<y[#]>", range(row - reach + 1, row + reach))
        return rf"\frac{{<y[{row - reach}]>}}{{2}} + {inner} + \frac{{<y[{row + reach}]>}}{{2}}"

    oldest, newest = f"y_{{t-{reach}}}", f"y_{{t+{reach}}}"
    if window % 2 == 0:
        oldest, newest = (rf"\frac{{{end}}}{{2}}" for end in (oldest, newest))
    formula = " + ".join([oldest, "y_t" if reach == 1 else r"\cdots", newest])
    totals = shifted(window_sums(series.y, _centred([1.0] * window)), -reach)
    totals = pen.write(Step("moving_totals", "Z_t", formula, moving_total, "time"), totals)
    step = Step(
        "trend", "M_t", rf"\frac{{Z_t}}{{{window}}}", rf"\frac{{<moving_totals>}}{{{window}}}", "time"
    )
    return pen.write(step, totals / window)


def centring_mistakes(result: BaseResult, window: int, weights: Sequence[float] | None) -> Iterator[Mistake]:
    """The plain average of the window, written on either middle row or on the last."""
    trailing = window_sums(result.series.y, weights or [1 / window] * window)
    for rows in dict.fromkeys([window // 2, window // 2 - 1, 0] if window % 2 == 0 else [0]):

        def uncentred(right: Array, pen: Pen, rows: int = rows) -> Array:
            return shifted(trailing, -rows)

        yield Mistake("not-centred", rewrites={"trend": uncentred})


def reversed_weights(result: BaseResult) -> Iterator[Mistake]:
    if weights := result.options["weights"]:
        yield Mistake("weights-reversed", {"weights": weights[::-1]})
