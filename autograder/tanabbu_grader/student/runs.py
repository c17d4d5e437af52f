"""Watches the student run cells, so that the self-check never takes an old value for the answer."""

import json
import os
import re
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from tanabbu_grader.notebooks.cells import opens_answer
from tanabbu_grader.questions.form import PartForm


class _Run(NamedTuple):
    source: str
    time: float
    checked: bool = False


def _saved_answers() -> tuple[float, dict[str | None, str]]:
    """When the open notebook was last saved, and its answer cells then. Jupyter tells a kernel its file."""
    path = Path(os.environ.get("JPY_SESSION_NAME", ""))
    with suppress(OSError, ValueError, KeyError, TypeError):
        path = path if path.is_absolute() else Path(path.name)
        sources = ["".join(cell["source"]) for cell in json.loads(path.read_bytes())["cells"]]
        return path.stat().st_mtime, {opens_answer(source): source for source in sources}
    return 0, {}


class AnswerRuns:
    """The last run of each answer cell. A grader runs each cell once and in order, and needs none of this."""

    def __init__(self, parts: Mapping[str, PartForm], namespace: dict[str, Any]) -> None:
        self._parts, self._namespace = parts, namespace
        self._runs: dict[str, _Run] = {}
        shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
        if shell and not os.environ.get("NBGRADER_EXECUTION"):
            for earlier in list(shell.events.callbacks["pre_run_cell"]):
                if isinstance(watcher := getattr(earlier, "__self__", None), AnswerRuns):
                    self._runs = watcher._runs
                    shell.events.unregister("pre_run_cell", earlier)
            shell.events.register("pre_run_cell", self._before_cell)

    def _before_cell(self, info: Any) -> None:
        """Forget what the cell set last time: its line may be gone, or it may now stop at an error."""
        part = opens_answer(info.raw_cell) or opens_answer(f"# {getattr(info, 'cell_id', '')}")
        if part is None or part not in self._parts:
            return
        for name in self._parts[part].fields if part in self._runs else ():
            if re.search(rf"(?m)^\s*(def +{name}\b|{name}\s*=)", self._runs[part].source):
                self._namespace.pop(name, None)
        self._runs[part] = _Run(info.raw_cell, time.time())

    def edited(self) -> list[str]:
        """The parts whose cell has been saved, since it last ran, with something else in it."""
        when, saved = _saved_answers() if self._runs else (0, {})
        return [
            part
            for part, run in self._runs.items()
            if when > run.time and saved.get(part, run.source).split() != run.source.split()
        ]

    def may_be_old(self, part: str) -> bool:
        """Note a check. A kernel cannot see an unsaved edit, but nobody checks twice without one."""
        if (run := self._runs.get(part)) is None:
            return False
        self._runs[part] = run._replace(checked=True)
        return run.checked or part in self.edited()
