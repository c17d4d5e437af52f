"""Time per variant of `tanabbu paper`, keys included, for few variants and for many.

    python benchmarks/papers.py [--few 20] [--many 200] [--assignment exam-2022] [--lang ar]

Each count is a fresh process, start-up included. The status is 1 if time per variant grows by over 10%.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

ALLOWED_GROWTH = 1.1


def measure(assignment: str, lang: str, variants: int) -> float:
    with tempfile.TemporaryDirectory() as out:
        words = ["paper", assignment, "--variants", str(variants), "--lang", lang, "--seed", "benchmark"]
        start, cpu, memory = time.perf_counter(), 0.0, 0
        child = psutil.Popen(
            [sys.executable, "-m", "tanabbu_course", *words, "--out", out], stdout=subprocess.DEVNULL
        )
        while child.poll() is None:
            try:
                cpu, memory = sum(child.cpu_times()[:2]), max(memory, child.memory_info().rss)
            except psutil.NoSuchProcess:
                continue
            time.sleep(0.05)
        wall, files = time.perf_counter() - start, list(Path(out).glob("*.pdf"))
        if child.returncode or len(files) != 2 * variants:
            sys.exit(f"tanabbu paper ended with status {child.returncode} and {len(files)} files")
        size = sum(file.stat().st_size for file in files)
    print(
        f"{variants:4} variants: {wall:6.1f} s; per variant {wall / variants:.2f} s, "
        f"{cpu / variants:.2f} s of CPU, "
        f"{size / variants / 1e3:.0f} kB; peak memory {memory / 1e6:.0f} MB"
    )
    return wall / variants


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--few", type=int, default=20)
    parser.add_argument("--many", type=int, default=200)
    parser.add_argument("--assignment", default="exam-2022")
    parser.add_argument("--lang", default="ar")
    args = parser.parse_args()
    few, many = (measure(args.assignment, args.lang, count) for count in (args.few, args.many))
    print(f"Time per variant at {args.many} is {many / few:.2f} times that at {args.few}.")
    return int(many / few > ALLOWED_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
