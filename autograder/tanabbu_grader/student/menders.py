"""Has IPython pass each cell through a mender before it runs it."""

import sys
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class _Mender:
    purpose: str
    mend: Callable[[str], str]

    def __call__(self, lines: list[str]) -> list[str]:
        return self.mend("".join(lines)).splitlines(keepends=True)


def mend_cells(purpose: str, mend: Callable[[str], str]) -> None:
    """Mend every later cell, in place of any earlier mender of that purpose. Outside IPython, do nothing."""
    if shell := ("IPython" in sys.modules and sys.modules["IPython"].get_ipython()):
        steps = shell.input_transformers_cleanup
        others = [step for step in steps if not (isinstance(step, _Mender) and step.purpose == purpose)]
        steps[:] = [*others, _Mender(purpose, mend)]
