"""What honest but untidy ways of working earn, on every method's usual exercise.

A script is "docked" if the marker took any of its errors for made-up figures, and so gave less than full
marks for what follows from them.
"""

import argparse
import math
import random
from collections.abc import Callable
from dataclasses import replace
from statistics import mean
from typing import Any

import numpy as np

from tanabbu.arrays import Array
from tanabbu.lookup import find_method
from tanabbu.methods import method_names
from tanabbu.result import Result
from tanabbu.steps import Pen, Step
from tanabbu_grader.marking import mark
from tanabbu_grader.variants.drawing import draw

# From a step, a row and the figure reached there, what is written and gone on from.
Habit = Callable[[Step, int, float], float]
Script = dict[str, Array]


def two_decimals(step: Step, row: int, figure: float) -> float:
    return round(figure, 2)


class Writer(Pen):
    def __init__(self, habit: Habit) -> None:
        super().__init__()
        self.habit = habit

    def carry(self, step: Step, figures: Array) -> Array:
        return np.array([self.carry_entry(step, row, figure) for row, figure in enumerate(figures)])

    def carry_entry(self, step: Step, row: int, figure: Any) -> Any:
        def written(value: float) -> float:
            return self.habit(step, row, float(value)) if math.isfinite(value) else value

        return np.vectorize(written, otypes=[float])(figure)


def worked(result: Result, habit: Habit = two_decimals, y: Array | None = None) -> Script:
    pen, series = Writer(habit), result.series if y is None else replace(result.series, y=y)
    with np.errstate(all="ignore"):
        result.method.work(pen, series, **result.options)
    return {name: pen[name][:, 0] for name in pen.steps}


def whole_numbers(write: Callable[[float], int]) -> Callable[[Result, random.Random], Script]:
    def habit(step: Step, row: int, figure: float) -> float:
        is_large = abs(figure) >= 100 or step.name in ("slope", "season", "indices", "errors")
        return write(round(figure, 6)) if step.unit == "amount" and is_large else round(figure, 2)

    return lambda result, rng: worked(result, habit)


def one_decimal(result: Result, rng: random.Random) -> Script:
    return worked(result, lambda step, row, figure: round(figure, 2 if step.unit == "ratio" else 1))


def percentages(result: Result, rng: random.Random) -> Script:
    figures = worked(result, lambda step, row, figure: round(figure, 4 if step.unit == "ratio" else 2))
    return {name: rows * (100 if result.steps[name].unit == "ratio" else 1) for name, rows in figures.items()}


def value_miscopied(result: Result, rng: random.Random) -> Script:
    y, row = result.series.y.copy(), rng.randrange(result.series.n)
    digits = list(f"{y[row, 0]:.0f}")
    place = rng.randrange(len(digits))
    digits[place] = rng.choice([digit for digit in "123456789" if digit != digits[place]])
    y[row] = float("".join(digits))
    return worked(result, y=y)


def values_swapped(result: Result, rng: random.Random) -> Script:
    y, row = result.series.y.copy(), rng.randrange(result.series.n - 1)
    y[[row, row + 1]] = y[[row + 1, row]]
    return worked(result, y=y)


def slip_anywhere(result: Result, rng: random.Random) -> Script:
    """A figure is 10 too large, loses its sign or has its point misplaced, in any step."""
    name = rng.choice(
        [name for name, step in result.steps.items() if step.working and step.unit == "amount"] or [""]
    )
    place = (name, rng.randrange(len(result.figures.get(name, [0]))))
    factor, added = rng.choice([(1, 10), (-1, 0), (10, 0), (0.1, 0)])

    def habit(step: Step, row: int, figure: float) -> float:
        return round(round(figure, 2) * factor + added if (step.name, row) == place else figure, 2)

    return worked(result, habit)


# Each with the rough size of its data.
STYLES = {
    "rounds to whole numbers, large data": (whole_numbers(round), 20000),
    "cuts to whole numbers, large data": (whole_numbers(math.trunc), 20000),
    "one decimal throughout": (one_decimal, None),
    "ratios as percentages": (percentages, None),
    "a digit of the data miscopied": (value_miscopied, None),
    "two values of the data swapped": (values_swapped, None),
    "a slip in any step, asked or not": (slip_anywhere, None),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--exercises", type=int, default=10, help="per method")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    # Nobody finds an optimiser's estimates by hand.
    methods = [name for name in method_names() if name not in ("sarima", "box-jenkins")]
    for label, (style, level) in STYLES.items():
        rng, credits, docked = random.Random(args.seed), [], []
        for method in methods * args.exercises:
            result = draw(method, rng.random(), level=level, asked=())
            figures = style(result, rng)
            asked = find_method(method).drill.asked
            marks = mark(
                result, {name: [None if np.isnan(x) else x for x in figures[name]] for name in asked}
            )
            credits.append(mean(each.credit for each in marks.values()))
            docked.append(any(each.ground != "sound" for each in marks.values()))
        full = mean(credit == 1 for credit in credits)
        print(
            f"{label:38} credit {mean(credits):6.1%}  full marks {full:6.1%}",
            f" docked {sum(docked)} of {len(credits)}",
        )


if __name__ == "__main__":
    main()
