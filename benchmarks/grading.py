"""Grading speed, beside stock nbgrader and beside the floor, on a homework that draws a chart.

    python benchmarks/grading.py                    100 submissions, all three ways
    python benchmarks/grading.py --scale 1000       time per submission and peak memory, at 100 and at 1,000

Ours is the whole `tanabbu grade` command. Stock is `nbgrader autograde` and `generate_feedback`. The floor is
the students' bare cells in forks of a process that is already warm: no marking, confinement or files.
"""

import argparse
import contextlib
import gc
import io
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import nbformat
import psutil
from nbgrader.api import Gradebook

from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.releasing import create_class
from tanabbu_grader.classroom.schemes import released_scheme
from tanabbu_grader.notebooks.solution import solved_notebook

HOMEWORK = "hw3-trend"
FIGURE = re.compile(r"(?<![\w.])-?\d+\.\d+")


@dataclass
class Cost:
    wall: float
    cpu: float
    megabytes: float = 0.0


def answered(source: str, slips: float, chance: random.Random) -> str:
    """As a student would leave it: two decimals, now and then a slip, a blank or the wrong option."""

    def figure(found: re.Match[str]) -> str:
        value = float(found[0])
        if chance.random() < slips:
            value = chance.choice([-value, value * 10, value + chance.randint(2, 9)])
        return f"{value:.2f}"

    if "def " in source:
        return source.replace(") / half\n", ")\n") if chance.random() < 2 * slips else source
    if chance.random() < slips:
        return re.sub(r"= .*", "= ...", source)
    if chance.random() < slips:
        source = re.sub(r"= 2$", "= 1", source)
    return FIGURE.sub(figure, source)


def make_class(root: Path, size: int) -> ClassFolder:
    classroom = create_class(root, MATERIAL / "assignments", "both", [HOMEWORK])
    scheme = released_scheme(classroom, HOMEWORK)
    for place in range(size):
        student, chance = str(202600001 + place), random.Random(place)
        notebook = solved_notebook(scheme, classroom.release(HOMEWORK), student)
        slips = chance.choice([0, 0.05, 0.1, 0.3])
        for cell in notebook.cells:
            if cell.id == "student" and place % 4 == 0:
                cell.source = cell.source.replace('"ar"', '"en"')
            elif cell.id.startswith("answer") and cell.cell_type == "code" and "plt." not in cell.source:
                cell.source = answered(cell.source, slips, chance)
        path = classroom.submission(HOMEWORK, student)
        path.parent.mkdir(parents=True)
        nbformat.write(notebook, path)
    return classroom


def tree_megabytes(pid: int) -> float:
    """Proportional set size, which counts a page that forks share only once."""
    total = 0
    with contextlib.suppress(psutil.Error):
        process = psutil.Process(pid)
        for member in (process, *process.children(recursive=True)):
            with contextlib.suppress(psutil.Error):
                total += member.memory_full_info().pss
    return total / 2**20


def measured(folder: Path, *commands: list[str], memory: bool = False) -> Cost:
    before, started, peak = os.times(), time.perf_counter(), 0.0
    for words in commands:
        with tempfile.TemporaryFile() as log:
            process = subprocess.Popen([sys.executable, *words], cwd=folder, stdout=log, stderr=log)
            while memory and process.poll() is None:
                peak = max(peak, tree_megabytes(process.pid))
                time.sleep(0.5)
            if process.wait():
                log.seek(0)
                sys.exit(f"{words} failed:\n{log.read().decode()[-2000:]}")
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Cost(time.perf_counter() - started, cpu, peak)


def ours(folder: Path, jobs: int, memory: bool = False) -> Cost:
    words = ["-m", "tanabbu_course", "grade", HOMEWORK, "--class", ".", "--jobs", str(jobs)]
    return measured(folder, words, memory=memory)


def stock(folder: Path) -> Cost:
    return measured(
        folder, *(["-m", "nbgrader", step, HOMEWORK] for step in ("autograde", "generate_feedback"))
    )


def run_bare(path: Path) -> None:
    import matplotlib.pyplot as plt

    plt.show = lambda: (plt.savefig(io.BytesIO(), bbox_inches="tight"), plt.close("all"))
    namespace: dict[str, object] = {}
    for cell in json.loads(path.read_bytes())["cells"]:
        if cell["cell_type"] == "code" and not cell["id"].startswith(("test", "finish")):
            with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
                exec("".join(cell["source"]), namespace)


def floor(folder: Path, jobs: int) -> Cost:
    import matplotlib

    matplotlib.use("Agg")
    paths = sorted(folder.glob("submitted/*/*/*.ipynb"))
    run_bare(paths[0])
    gc.freeze()
    before, started = os.times(), time.perf_counter()
    for place, path in enumerate(paths):
        if place >= jobs:
            os.wait()
        if not os.fork():
            run_bare(path)
            os._exit(0)
    for _ in paths[:jobs]:
        os.wait()
    return Cost(time.perf_counter() - started, sum(os.times()[:4]) - sum(before[:4]))


def marks(folder: Path) -> dict[tuple[str, str], float | None]:
    with Gradebook(f"sqlite:///{folder / 'gradebook.db'}", "tanabbu") as gradebook:
        return {
            (submission.student_id, grade.name): grade.auto_score
            for submission in gradebook.assignment_submissions(HOMEWORK)
            for grade in submission.notebooks[0].grades
            # Stock leaves the chart to the instructor.
            if grade.name.startswith("test-")
        }


def compare(scratch: Path, size: int, jobs: int) -> None:
    folder, twin = make_class(scratch / "ours", size).root, scratch / "stock"
    shutil.copytree(folder, twin)
    costs = {"tanabbu grade": ours(folder, jobs), "rerun": ours(folder, jobs), "floor": floor(folder, jobs)}
    costs["stock nbgrader"] = peer = stock(twin)
    print(f"{size} submissions of {HOMEWORK}, {jobs} jobs")
    print(f"{'':16}{'wall s':>9}{'CPU s':>9}{'speed-up':>10}")
    for name, cost in costs.items():
        print(f"{name:16}{cost.wall:9.1f}{cost.cpu:9.1f}{peer.wall / cost.wall:10.1f}")
    found, expected = marks(folder), marks(twin)
    if different := [key for key in found | expected if found.get(key, "") != expected.get(key, "")]:
        sys.exit(f"{len(different)} marks differ from stock's, such as {different[:5]}")
    totals = {student: 0.0 for student, _ in found}
    for (student, _), score in found.items():
        totals[student] += score or 0
    low, high = min(totals.values()), max(totals.values())
    print(
        f"All {len(found)} marks of {len(totals)} students are stock's; totals run from {low:g} to {high:g}."
    )


def scale(scratch: Path, sizes: list[int], jobs: int) -> None:
    print(f"{'submissions':>12}{'wall s':>9}{'ms each':>9}{'peak MB':>9}")
    for place, size in enumerate(sizes):
        cost = ours(make_class(scratch / str(place), size).root, jobs, memory=True)
        print(f"{size:12}{cost.wall:9.1f}{1000 * cost.wall / size:9.0f}{cost.megabytes:9.0f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--size", type=int, default=100, help="submissions (default 100)")
    parser.add_argument("--scale", type=int, metavar="N", help="ours alone, at --size and at N submissions")
    parser.add_argument("--jobs", type=int, default=2)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if args.scale:
            scale(Path(scratch), [args.size, args.scale], args.jobs)
        else:
            compare(Path(scratch), args.size, args.jobs)


if __name__ == "__main__":
    main()
