"""What made-up figures earn on the shipped homeworks, through the scoring that marks real submissions.

A shortcut invents some steps, works the later ones properly from them, and decides each choice by its own
figures. It hands in nothing else. Its score is a share of the points of the questions that it answers.
"""

import argparse
import hashlib
import random
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from statistics import mean
from types import SimpleNamespace
from typing import Any

import numpy as np

from tanabbu.arrays import Array
from tanabbu.result import Result
from tanabbu.steps import Pen, Step
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.forms import stored_form
from tanabbu_grader.questions.definition import parse, read_fields
from tanabbu_grader.questions.model import Choice, Exercise, Figures
from tanabbu_grader.questions.workings import right_options
from tanabbu_grader.scoring.identity import Owner
from tanabbu_grader.scoring.scheme import Scheme
from tanabbu_grader.scoring.score import score
from tanabbu_grader.scoring.submission import Answer, Submission
from tanabbu_grader.variants.variant import Variant

# Each is an assignment and how the ids of the parts counted begin.
SCOPES = {
    "hw3": ("hw3-trend", ""),
    "hw4": ("hw4-seasonality", ""),
    "hw5": ("hw5-smoothing", ""),
    "least squares": ("hw3-trend", "1"),
    "Holt": ("hw5-smoothing", ("2a", "2b")),
}
# What a student who does not calculate takes each step for.
ROLES = {
    "level": "level smoothed average means half_means season_means moving_trend",
    "second level": "double_smoothed double_average",
    "slope": "slope",
    "intercept": "intercept",
    "season": "season indices",
    "sum": "sum_ty rank_sums stds",
}
# From the data, the number of rows and a source of chance, the figures of a step.
Invention = Callable[[Array, int, random.Random], Any]


def stretched(y: Array, rows: int) -> Array:
    """The value of the data that lies nearest to each row."""
    return y[((np.arange(rows) + 0.5) * len(y) / rows).astype(int)]


def every(*figures: float) -> Invention:
    return lambda y, rows, rng: np.resize(figures, rows)


def between(low: float, high: float) -> Invention:
    return lambda y, rows, rng: [rng.uniform(low, high) for _ in range(rows)]


def copied(y: Array, rows: int, rng: random.Random) -> Array:
    return stretched(y, rows)


def first_value(y: Array, rows: int, rng: random.Random) -> Array:
    return y[:1]


def straight(y: Array, rows: int, rng: random.Random) -> Array:
    return y[0] + 7 * np.arange(rows)


def end_to_end(y: Array, rows: int, rng: random.Random) -> Array:
    return np.linspace(y[0], y[-1], rows)


def mean_rise(y: Array, rows: int, rng: random.Random) -> Array:
    return np.full(rows, (y[-1] - y[0]) / (len(y) - 1))


def to_tens(y: Array, rows: int, rng: random.Random) -> Array:
    return np.round(stretched(y, rows), -1)


def jittered(y: Array, rows: int, rng: random.Random) -> Array:
    return stretched(y, rows) * [rng.uniform(0.9, 1.1) for _ in range(rows)]


def anywhere(y: Array, rows: int, rng: random.Random) -> list[float]:
    return [rng.uniform(y.min(), y.max()) for _ in range(rows)]


PATTERN = every(10, -5, -10, 5)
SHORTCUTS: dict[str, dict[str, Invention]] = {
    "data copied, line, 7 7 7 7.01, pattern": {
        "level": copied,
        "holt level": straight,
        "second level": copied,
        "slope": every(7, 7, 7, 7, 7.01),
        "intercept": every(100),
        "season": PATTERN,
    },
    "slope 1, intercept 100": {"slope": every(1), "intercept": every(100)},
    "zeros": dict.fromkeys(ROLES, every(0)),
    "1, 2, 3 everywhere": dict.fromkeys(ROLES, lambda y, rows, rng: 1 + np.arange(rows)),
    "last value everywhere": dict.fromkeys(ROLES, lambda y, rows, rng: np.full(rows, y[-1])),
    "data copied, rest worked": {"level": copied, "intercept": first_value, "slope": every(5, 6)},
    "straight line, rest worked": {"level": straight},
    "line through the ends": {"level": end_to_end, "slope": mean_rise, "intercept": first_value},
    "data to tens, rest worked": {"level": to_tens},
    "data with noise, rest worked": {"level": jittered},
    "any figures in range, rest worked": {"level": anywhere, "slope": between(-9, 9), "intercept": anywhere},
    "round slope, rest worked": {"slope": every(2, 3, 5, 4)},
    "seasonal pattern, rest worked": {"season": PATTERN},
    "round sums, rest worked": {"sum": every(1000, 20, 15, 30)},
}
# These were made up after the marker's rule was settled, and it was not tuned on them.
HELD_OUT: dict[str, dict[str, Invention]] = {
    "data one period late": {"level": lambda y, rows, rng: stretched(np.r_[y[0], y[:-1]], rows)},
    "data less 5%": {"level": lambda y, rows, rng: 0.95 * stretched(y, rows), "intercept": every(50.5)},
    "growing by 4%": {"level": lambda y, rows, rng: y[0] * 1.04 ** np.arange(rows)},
    "a classmate's figures": {
        "level": every(131.2, 139.64, 151.07, 158.93, 171.48, 176.3),
        "slope": every(8.43, 3.27, 5.11, 6.02, 7.86),
        "intercept": every(127.57),
        "season": every(12.31, -7.44, -13.9, 9.03),
    },
    "last rise as slope, mean as intercept": {
        "slope": lambda y, rows, rng: np.full(rows, y[-1] - y[-2]),
        "intercept": lambda y, rows, rng: [y.mean()],
    },
    "the constants as slope and season": {"slope": every(0.3, 0.6), "season": every(0.4, 0.2, 0.3)},
    "random sums": {"sum": between(5, 3000)},
}


def role_of(result: Result, step: Step) -> list[str]:
    """The keys under which a shortcut may invent a step, the most particular first."""
    name = "moving_trend" if step.name == "trend" and "moving" in result.method.name else step.name
    # Brown's level and slope, like those of a double average, are worked from two earlier columns.
    if name in ("level", "slope") and {"double_smoothed", "double_average"} & result.steps.keys():
        return []
    roles = [role for role, names in ROLES.items() if name in names.split()]
    return [f"{result.method.name} {name}", *roles]


class Inventor(Pen):
    """Writes the invented figures where there are any, and elsewhere calculates to two decimals."""

    def __init__(self, invented: Mapping[str, Array]) -> None:
        super().__init__()
        self.invented = invented

    def carry(self, step: Step, figures: Array) -> Array:
        return np.array([self.carry_entry(step, row, figure) for row, figure in enumerate(figures)])

    def carry_entry(self, step: Step, row: int, figure: Any) -> Any:
        made_up = self.invented[step.name][row] if step.name in self.invented else np.nan
        return np.round(figure if np.isnan(made_up) else 0 * figure + made_up, 2)

    def either(self, usual: Any, other: Any) -> Any:
        return other


def invented_work(
    result: Result,
    asked: Mapping[str, tuple[int, ...]],
    shortcut: Mapping[str, Invention],
    rng: random.Random,
) -> tuple[dict[str, Array], set[str]]:
    """Every step as the shortcut has it, and the steps that are invented or come of what is."""
    invented = {}
    for name, rows in asked.items():
        step = result.steps[name]
        if role := next((role for role in role_of(result, step) if role in shortcut), None):
            figures = np.array(shortcut[role](result.series.y[:, 0], len(result.figures[name]), rng), float)
            if step.unit == "ratio" and step.over:
                figures = 1 + figures / 50
            invented[name] = np.where(np.isin(np.arange(len(figures)), rows), figures, np.nan)
    pens = Inventor(invented), Inventor({})
    with np.errstate(all="ignore"):
        for pen in pens:
            result.method.work(pen, result.series, **result.options)
    made, honest = ({name: pen[name][:, 0] for name in pen.steps} for pen in pens)
    return made, {name for name in made if not np.allclose(made[name], honest[name], equal_nan=True)}


def answers_to(
    scheme: Scheme,
    exercise: Exercise,
    variant: Variant,
    shortcut: Mapping[str, Invention],
    rng: random.Random,
) -> Iterator[tuple[str, Answer]]:
    asked: dict[Result, dict[str, tuple[int, ...]]] = defaultdict(dict)
    for result, step, rows in variant.asked_rows():
        asked[result][step] = rows
    work = {result: invented_work(result, steps, shortcut, rng) for result, steps in asked.items()}
    for part in exercise.parts:
        fields = scheme.fields(part.id)
        if isinstance(part, Figures):
            figures, touched = work[variant.result(part.working)]
            values = {
                name: figures[ask.step][list(field.rows)].tolist() if ask.step in touched else None
                for ask, (name, field) in zip(part.asks, fields.items(), strict=True)
            }
            if any(values.values()):
                yield part.id, Answer(values)
        elif isinstance(part, Choice) and part.decision:
            result = variant.result(part.decision.working)
            figures, touched = work.get(result, ({}, set()))
            on_invented = part.decision.ask.step in touched if part.decision.ask else touched
            if on_invented and (chosen := right_options(part, result, figures)):
                yield part.id, Answer(dict.fromkeys(fields, min(chosen) + 1))


def shipped_scheme(name: str) -> Scheme:
    """A homework as a class releases it, with a fixed secret so that every run has the same data."""
    fields = read_fields(MATERIAL / "assignments" / f"{name}.yaml", MATERIAL / "quiz")
    folder: Any = SimpleNamespace(
        derive=lambda label: hashlib.sha256(label.encode()).hexdigest(), languages=["en"]
    )
    return Scheme({"definition": fields, "form": stored_form(parse(name, fields), folder, {})}, folder.derive)


def earned(scheme: Scheme, student: str, shortcut: Mapping[str, Invention]) -> dict[str, tuple[float, float]]:
    """For each part that the shortcut answers, the points that it earns and those that the part is worth."""
    rng, owner, answers = random.Random(student), Owner.under(scheme.form, student), {}
    for exercise in scheme.assignment.exercises:
        answers |= dict(answers_to(scheme, exercise, scheme.variant(exercise, owner), shortcut, rng))
    points = {part: scheme.parts[part][1].points for part in answers}
    scored = score(Submission(student, "en", answers, student), scheme, points)
    return {part: (scored.parts[part].points, worth) for part, worth in points.items()}


def shares(shortcuts: Mapping[str, Mapping[str, Invention]], students: range) -> dict[str, dict[str, float]]:
    """By shortcut and scope, the share of the points earned; a scope that it does not touch is left out."""
    schemes = {name: shipped_scheme(name) for name in {name for name, _ in SCOPES.values()}}
    found: dict[str, dict[str, float]] = {}
    for label, shortcut in shortcuts.items():
        scripts = {
            name: [earned(each, str(number), shortcut) for number in students]
            for name, each in schemes.items()
        }
        found[label] = {}
        for scope, (name, ids) in SCOPES.items():
            if parts := [
                each for parts in scripts[name] for part, each in parts.items() if part.startswith(ids)
            ]:
                found[label][scope] = sum(points for points, _ in parts) / sum(worth for _, worth in parts)
    return found


def report(found: Mapping[str, Mapping[str, float]]) -> None:
    print(f"{'':42}" + "".join(f"{scope:>15}" for scope in SCOPES))
    for label, row in found.items():
        print(
            f"{label:42}"
            + "".join(f"{row[scope]:15.0%}" if scope in row else f"{'-':>15}" for scope in SCOPES)
        )
    means = (mean([row[scope] for row in found.values() if scope in row] or [0]) for scope in SCOPES)
    print(f"{'mean':42}" + "".join(f"{each:15.0%}" for each in means))
    cells = [share for row in found.values() for share in row.values()]
    print(f"all: mean {mean(cells):.1%}, most {max(cells):.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=20)
    parser.add_argument("--first", type=int, default=1, help="the first student's number")
    args = parser.parse_args()
    for shortcuts in (SHORTCUTS, HELD_OUT):
        report(shares(shortcuts, range(args.first, args.first + args.students)))


if __name__ == "__main__":
    main()
