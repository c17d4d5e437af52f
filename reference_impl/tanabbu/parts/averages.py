"""Moving averages, centred and trailing."""

from collections.abc import Iterator, Sequence

import numpy as np

from tanabbu.arrays import Array, shifted, window_sums
from tanabbu.method import BaseResult, Mistake
from tanabbu.parts.weights import divisor, over_one_denominator, shares, weighed
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step, terms


def window_mean(source: str, last: int, window: int) -> str:
    """The working of the plain mean of the rows that end at `last`."""
    return rf"\frac{{{terms(f'<{source}[#]>', range(last - window + 1, last + 1))}}}{{{window}}}"


def weighted_formula(value: str, weights: Sequence[float]) -> str:
    products = rf"\sum_j w_j \, {value}"
    return products if divisor(weights) == 1 else rf"\frac{{{products}}}{{\sum_j w_j}}"


def weighted_mean(first: int, weights: Sequence[float], *, centred: bool = False) -> str:
    """The working of the observations from row `first` on, each times its weight."""
    tops, below = over_one_denominator(weights)
    factors = _centred(tops).tolist() if centred else tops
    products = " + ".join(rf"{factor:.6g} \times <y[{first + at}]>" for at, factor in enumerate(factors))
    return products if below == 1 else rf"\frac{{{products}}}{{{below}}}"


def _centred(weights: Sequence[float] | Array) -> Array:
    """The weights centred on a period. An even window falls between two, so two neighbours are averaged."""
    return np.asarray(weights, dtype=float) if len(weights) % 2 else np.convolve(weights, [0.5, 0.5])


def write_centred_average(
    pen: Pen, series: Observations, window: int, weights: Sequence[float] | None
) -> Array:
    reach = window // 2
    if weights:
        step = Step(
            "trend",
            "M_t",
            weighted_formula("y_{t+j}", weights),
            lambda row: weighted_mean(row - reach, weights, centred=True),
            "time",
        )
        means = weighed(pen, weights, lambda factors: window_sums(series.y, _centred(factors)))
        return pen.write(step, shifted(means, -reach))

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
    trailing = window_sums(result.series.y, shares(weights) if weights else [1 / window] * window)
    for rows in dict.fromkeys([window // 2, window // 2 - 1, 0] if window % 2 == 0 else [0]):

        def uncentred(right: Array, pen: Pen, rows: int = rows) -> Array:
            return shifted(trailing, -rows)

        yield Mistake("not-centred", rewrites={"trend": uncentred})


def weight_mistakes(result: BaseResult, *steps: str) -> Iterator[Mistake]:
    """The weights in the other order; and whole weights whose sum is not what `steps` were divided by."""
    if not (weights := result.options["weights"]):
        return
    yield Mistake("weights-reversed", {"weights": weights[::-1]})
    for wrong in (1, len(weights)) if divisor(weights) > 1 else ():

        def misdivided(right: Array, pen: Pen, wrong: int = wrong) -> Array:
            return right * divisor(weights) / wrong

        yield Mistake("weights-not-divided", rewrites=dict.fromkeys(steps, misdivided))
