"""The methods' speed: Holt-Winters fitting beside statsmodels, growth with length, and `solve`'s start.

Times are processor times on one thread, the best of a few runs, so a busy machine changes them little.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from statsmodels.tsa.holtwinters import ExponentialSmoothing
from threadpoolctl import threadpool_limits

import tanabbu
from tanabbu.lookup import find_method
from tanabbu.methods import method_names
from tanabbu_course import example, public_series

Run = Callable[[], object]
# Each target, and whether it is met.
Targets = Iterator[tuple[str, bool]]

PERIOD = 12
FASTER = 5
NEAR_THE_GRID = 0.001
# Ten times the points; the rest is room for caches and noise.
LINEAR = 15
START = 1.5
SOLVED = {
    "least-squares": "least-squares",
    "ratio-to-trend": "ratio-to-trend",
    "holt-winters": "holt-winters --alpha 0.4 --beta 0.1 --gamma 0.3",
    "holt-winters, fitted": "holt-winters",
    "kruskal-wallis": "kruskal-wallis",
    "correlogram": "correlogram",
}
ESTIMATED_BY_STATSMODELS = ("sarima", "box-jenkins")


def best_time(run: Run, repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        run()
        times.append(time.process_time() - start)
    return min(times)


def monthly(length: int, seed: int) -> np.ndarray:
    rng, t = np.random.default_rng(seed), np.arange(length)
    level = 500 + 100 * t / length + rng.normal(0, 30 / np.sqrt(length), length).cumsum()
    return level * (1 + 0.2 * np.sin(2 * np.pi * t / PERIOD)) + rng.normal(0, 8, length)


def grid_error(y: np.ndarray, model: str, steps: int) -> float:
    """The least squared error on a grid of all three constants. It shares no code with the package."""
    alpha, beta, gamma = (each.ravel() for each in np.meshgrid(*[np.linspace(0, 1, steps)] * 3))
    remove, restore = (np.subtract, np.add) if model == "additive" else (np.divide, np.multiply)
    level, slope, error = y[:PERIOD].mean(), 0, 0
    seasons = list(remove(y[:PERIOD], level))
    with np.errstate(all="ignore"):
        for t in range(PERIOD, len(y)):
            season, expected = seasons[t % PERIOD], level + slope
            error = error + (y[t] - restore(expected, season)) ** 2
            newer = alpha * remove(y[t], season) + (1 - alpha) * expected
            slope, level = beta * (newer - level) + (1 - beta) * slope, newer
            seasons[t % PERIOD] = gamma * remove(y[t], level) + (1 - gamma) * season
    return np.nanmin(error)


def fitting(args: argparse.Namespace) -> Targets:
    def theirs(y: np.ndarray, model: str, **start: str) -> None:
        with warnings.catch_warnings(action="ignore"):
            ExponentialSmoothing(y, trend="add", seasonal=model, seasonal_periods=PERIOD, **start).fit()

    series = {
        "airline": public_series("airline-passengers").to_numpy(),
        "co2": public_series("co2").to_numpy(),
    }
    series |= {f"drawn {length}": monthly(length, length) for length in (48, 72, 120, 240)}
    print("Fitting Holt-Winters. statsmodels by default also fits the starting values; 'fixed' does not.")
    print(f"{'series':26}{'ours ms':>9}{'default ms':>12}{'fixed ms':>10}{'error over the grid':>21}")
    times, excesses = [], []
    for name, y in series.items():
        for model in ("additive", "multiplicative"):
            runs = (
                lambda y=y, model=model: tanabbu.holt_winters(y, period=PERIOD, model=model),
                lambda y=y, model=model: theirs(y, model),
                lambda y=y, model=model: theirs(y, model, initialization_method="heuristic"),
            )
            excesses.append(runs[0]().sse / grid_error(y, model, args.grid) - 1)
            times.append([1000 * best_time(run, args.repeats) for run in runs])
            ours, default, fixed = times[-1]
            print(f"{name + ' ' + model:26}{ours:9.1f}{default:12.1f}{fixed:10.1f}{excesses[-1]:21.3%}")
    ours, default, fixed = np.sum(times, axis=0)
    print(f"faster than the default: {default / ours:.1f} times; than 'fixed': {fixed / ours:.1f} times")
    yield f"Holt-Winters at least {FASTER} times faster", default / ours >= FASTER
    yield f"squared error within {NEAR_THE_GRID:.1%} of the grid's best", max(excesses) <= NEAR_THE_GRID


def method_run(name: str, length: int) -> Run:
    drill, y = find_method(name).drill, monthly(length, 1).round()
    options = dict(drill.options[0])
    options.pop("lags", None)
    if drill.companion:
        options[drill.companion] = (1.02 * y).tolist()
    if name == "scenarios":
        options["weights"] = [1 / length] * length
    return lambda: tanabbu.solve(name, y, **options).values


def reading_run(length: int) -> Run:
    text = "t;sales\n" + "".join(f"{t};{value:.2f}\n" for t, value in enumerate(monthly(length, 1), 1))
    return lambda: tanabbu.read_series(text)


def growth(args: argparse.Namespace) -> Targets:
    print(f"\n{'method':26}{'1e4 ms':>9}{'1e5 ms':>10}{'ratio':>8}")
    ratios = []
    for name in [*(name for name in method_names() if name not in ESTIMATED_BY_STATSMODELS), "reading"]:
        runs = (reading_run(n) if name == "reading" else method_run(name, n) for n in (10**4, 10**5))
        small, large = (1000 * best_time(run, args.repeats) for run in runs)
        ratios.append(large / small)
        print(f"{name:26}{small:9.1f}{large:10.1f}{ratios[-1]:8.1f}")
    yield f"ten times the points in at most {LINEAR} times the time", max(ratios) <= LINEAR


def process_time(words: list[str]) -> float:
    """Windows does not report a child's processor time, so there it is the time on the clock."""
    before, start = os.times(), time.perf_counter()
    subprocess.run([sys.executable, *words], check=True, capture_output=True)
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return used or time.perf_counter() - start


def start_up(args: argparse.Namespace) -> Targets:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sales.csv")
        example("exam-2023-2").series.rename("sales").to_csv(path, index_label="quarter")
        commands = {"import pandas": ["-c", "import pandas"]}
        for name, words in SOLVED.items():
            commands[name] = ["-m", "tanabbu_course", "solve", *words.split(), str(path)]
        rounds = [[process_time(words) for words in commands.values()] for _ in range(args.repeats)]
    times = np.min(rounds, axis=0)
    print(f"\n{'command':26}{'ms':>9}{'ratio':>10}")
    for name, taken in zip(commands, times, strict=True):
        print(f"{name:26}{1000 * taken:9.0f}{taken / times[0]:10.2f}")
    yield f"solve within {START} times the import of pandas", times.max() <= START * times[0]


def main() -> int:
    parts = {"fitting": fitting, "growth": growth, "start": start_up}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="*", choices=parts, default=list(parts))
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--grid", type=int, default=51, help="values of each constant")
    args = parser.parse_args()
    with threadpool_limits(1):
        targets = [target for part in args.parts for target in parts[part](args)]
    print()
    for target, met in targets:
        print(f"{'met   ' if met else 'MISSED'} {target}")
    return 0 if all(met for _, met in targets) else 1


if __name__ == "__main__":
    sys.exit(main())
