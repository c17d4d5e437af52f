"""Which exercise a notebook's student is on, kept in a file beside the notebook so that a rerun shows it."""

import json
from contextlib import suppress
from pathlib import Path

from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.texts import refusal

FORMAT = 1
_FILE = ".tanabbu-practice.json"
# What could not be written lasts as long as the kernel.
_unwritten: dict[Path, dict[str, int]] = {}


def _seeds(path: Path) -> dict[str, int]:
    if path in _unwritten:
        return _unwritten[path]
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] <= FORMAT:
            return {name: int(seed) for name, seed in dict(stored["seeds"]).items()}
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    raise refusal("practice.newer", path=path)


def kept_seed(name: str) -> int:
    """At first 1: the exercise that a lesson shows before it is run, and that the student may have begun."""
    return _seeds(Path.cwd() / _FILE).get(name, 1)


def keep_seed(name: str, seed: int) -> None:
    path = Path.cwd() / _FILE
    seeds = _unwritten[path] = {**_seeds(path), name: seed}
    with suppress(OSError):
        write_whole(path, json.dumps({"format": FORMAT, "seeds": seeds}, indent=1).encode())
        del _unwritten[path]
