"""Runs inside the student's process: takes answers out of it as plain JSON data, and judges nothing."""

import contextlib
import copy
import io
import math
import numbers
import sys
from collections.abc import Callable, Mapping
from decimal import Decimal
from types import FrameType
from typing import Any, TypeAlias

# {"names": [variable, …]}, and for a function also {"function": name, "calls": [[argument, …], …]}.
Probe: TypeAlias = dict[str, Any]
# {"values": {variable: data}}, without the undefined ones, and for a function also {"calls": [outcome, …]}.
# An outcome holds "value", "error" or "endless", and "reference" if the call went through the reference.
Harvest: TypeAlias = dict[str, Any]

_MOST_ENTRIES = 500
_MOST_CHARACTERS = 4000
_MOST_DEPTH = 2
_MOST_LINES = 200_000
_FLAGS = ("reference", "endless")


class _Endless(BaseException):
    """Not an Exception, so that the student's own `except` does not swallow it."""


def plain(value: object, depth: int = 0) -> Any:
    """A value as JSON data: None for a blank, and {"type": its name} for all but numbers, text and lists."""
    if value is None or value is Ellipsis:
        return None
    if isinstance(value, str):
        return value[:_MOST_CHARACTERS].encode("utf-8", "replace").decode()
    if isinstance(value, float) and (decimals := getattr(value, "decimals", 0)):
        # JSON would drop its last zeros. Only the Arabic decimal mark cannot be taken for thousands.
        return plain(f"{value:.{decimals}f}".replace(".", "٫"))
    if isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool):
        with contextlib.suppress(OverflowError):
            number = float(value)
            return number if math.isfinite(number) else str(number)
    elif depth < _MOST_DEPTH:
        if hasattr(value, "__array__") and hasattr(value, "shape"):
            import numpy as np

            array = np.asarray(value)
            if array.size <= _MOST_ENTRIES and array.dtype.kind in "iufOU":
                return plain(array.item() if array.ndim == 0 else array.ravel().tolist(), depth)
        elif isinstance(value, list | tuple | range) and len(value) <= _MOST_ENTRIES:
            return [plain(entry, depth + 1) for entry in value]
    return {"type": type(value).__name__}


def _safely_plain(value: object) -> Any:
    try:
        return plain(value)
    except Exception:  # The student's own class may fail in any way.
        return {"type": type(value).__name__}


def _call(function: Callable[..., object], arguments: list[Any], namespace: object) -> dict[str, Any]:
    outcome: dict[str, Any] = {}
    lines = 0

    # Lines are counted, not seconds, so that every machine gives the same mark.
    def count(frame: FrameType, event: str, argument: object) -> Any:
        nonlocal lines
        lines += 1
        if lines > _MOST_LINES:
            raise _Endless
        return count

    def watch(frame: FrameType, event: str, argument: object) -> Any:
        if str(frame.f_globals.get("__name__")).partition(".")[0] == "tanabbu":
            outcome["reference"] = True
        return count if frame.f_globals is namespace else None

    arguments, silence, earlier = copy.deepcopy(arguments), io.StringIO(), sys.gettrace()
    with contextlib.redirect_stdout(silence), contextlib.redirect_stderr(silence):
        sys.settrace(watch)
        try:
            returned = function(*arguments)
        except _Endless:
            return outcome | {"endless": True}
        except (Exception, SystemExit) as error:
            return outcome | {"error": plain(f"{type(error).__name__}: {error}"[:200])}
        finally:
            sys.settrace(earlier)
    return outcome | {"value": _safely_plain(returned)}


def harvest(probe: Probe, namespace: Mapping[str, Any]) -> Harvest:
    """What `probe` asks for, from the notebook's variables as they are now."""
    found: Harvest = {
        "values": {name: _safely_plain(namespace[name]) for name in probe["names"] if name in namespace}
    }
    function = namespace.get(probe.get("function", ""))
    if callable(function):
        found["calls"] = [_call(function, arguments, namespace) for arguments in probe["calls"]]
    return found


def well_formed(found: object) -> Harvest | None:
    """The harvest if it has the right shape, else None: it comes from a process that the student controls."""
    if not isinstance(found, dict) or not isinstance(found.get("values"), dict):
        return None
    sound: Harvest = {"values": {name: _again(value) for name, value in found["values"].items()}}
    calls = found.get("calls")
    if isinstance(calls, list) and all(isinstance(outcome, dict) for outcome in calls):
        sound["calls"] = [
            {key: value is True if key in _FLAGS else _again(value) for key, value in outcome.items()}
            for outcome in calls
        ]
    return sound


def _again(value: object) -> Any:
    if isinstance(value, dict):
        return {"type": plain(str(value.get("type")))}
    return plain(value)
