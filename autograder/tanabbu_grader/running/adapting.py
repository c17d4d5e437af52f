"""What differs from a student's own Jupyter, in a fork and in a kernel alike. Runs in their process."""

import builtins
import getpass
import json
import random
import sys
import warnings
from typing import Any

from tanabbu_grader.running.harvest import harvest

WARNING_SIGN = "⚠ "
# How an expression reaches this module, by no name that a student may have used for something else.
INSIDE = "__import__('IPython').get_ipython().for_grader"
# Installing has no place here, and charts are always drawn inline.
_IDLE_MAGICS = ("pip", "conda", "mamba", "uv", "matplotlib", "config")


def _do_nothing(line: str) -> None:
    return None


def _skip_command(command: str, *_: object, **__: object) -> list[str]:
    return []


def _no_keyboard(*_: object, **__: object) -> str:
    from IPython.core.error import StdinNotImplementedError

    raise StdinNotImplementedError("input()")


def _leave() -> None:
    raise SystemExit


def _show_warning(message: object, category: type[Warning], *_: object, **__: object) -> None:
    # Not on standard error, which fails a test, and without the line, which may be a hidden test's.
    print(f"{WARNING_SIGN}{category.__name__}: {message}")


def adapt(shell: Any) -> None:
    for name in _IDLE_MAGICS:
        shell.magics_manager.magics["line"][name] = _do_nothing
    shell.system = _do_nothing
    shell.getoutput = _skip_command
    shell.ask_exit = _leave
    warnings.showwarning = _show_warning
    shell.display_formatter.active_types = ["text/plain", "image/png", "image/jpeg"]
    shell.InteractiveTB.set_mode("Minimal")
    # A kernel puts its own `input` in place before each cell, so ours goes in after it.
    shell.events.register("pre_execute", _unplug_keyboard)
    shell.events.register("post_execute", lambda: _drop_our_transformers(shell))
    shell.for_grader = sys.modules[__name__]
    _go_private()


def _drop_our_transformers(shell: Any) -> None:
    """Cells arrive with their answer lines mended, so the notebook's own mender could only do harm."""
    steps = shell.input_transformers_cleanup
    steps[:] = [step for step in steps if not type(step).__module__.startswith("tanabbu_grader.")]


def _go_private() -> None:
    """A student who imports these modules and patches them gets other copies, and so spoils no answer."""
    for name in [name for name in sys.modules if name.startswith(str(__package__))]:
        del sys.modules[name]
        package, _, attribute = name.rpartition(".")
        if package in sys.modules:
            vars(sys.modules[package]).pop(attribute, None)


def _unplug_keyboard() -> None:
    builtins.input = getpass.getpass = _no_keyboard


def seed() -> None:
    """The same notebook gets the same mark every time, even if it draws random numbers."""
    import numpy

    random.seed(0)
    numpy.random.seed(0)


def answers(probe: str) -> str:
    """What `probe` asks for of the caller's variables. Both are JSON."""
    return json.dumps(harvest(json.loads(probe), sys._getframe(1).f_globals))


def failed_line() -> str:
    """The line of the last cell on which its error arose, or 0."""
    frame = getattr(sys, "last_traceback", None)
    while frame and frame.tb_frame.f_code.co_name != "<module>":
        frame = frame.tb_next
    return str(frame.tb_lineno if frame else 0)
