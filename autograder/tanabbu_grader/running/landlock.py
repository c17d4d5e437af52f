"""Confining a process to the files that it is given, with Linux's Landlock."""

import ctypes
import os
import struct
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

# These three system calls have the same numbers on every architecture.
_CREATE, _ADD_RULE, _RESTRICT = 444, 445, 446
_PATH_BENEATH = 1
_O_PATH = 0o10000000

_WRITE_FILE, _READ_FILE, LIST = 1 << 1, 1 << 2, 1 << 3
_REMOVE_AND_MAKE = 1 << 4 | 1 << 5 | 1 << 7 | 1 << 8  # plain files and folders only: no links or devices
_MOVE, _TRUNCATE = 1 << 13, 1 << 14
READ = _READ_FILE | LIST
WRITE = READ | _WRITE_FILE | _REMOVE_AND_MAKE | _MOVE | _TRUNCATE
_OF_FILES = _READ_FILE | _WRITE_FILE | _TRUNCATE

Rule = tuple[str, int]


def _call(number: int, *arguments: int | bytes | None) -> int:
    words = [ctypes.c_long(word) if isinstance(word, int) else word for word in (number, *arguments)]
    result: int = ctypes.CDLL(None, use_errno=True).syscall(*words)
    if result < 0:
        raise OSError(ctypes.get_errno(), f"Landlock: {os.strerror(ctypes.get_errno())}")
    return result


def version() -> int:
    """Raises OSError where the kernel has no Landlock."""
    return _call(_CREATE, None, 0, 1)


def _around(path: Path, hidden: set[Path], importable: list[Path]) -> Iterator[Rule]:
    if path in hidden:
        return
    if not any(secret.is_relative_to(path) for secret in hidden):
        yield str(path), READ
        return
    # Landlock can only allow, so a folder that holds a secret is allowed entry by entry.
    if any(path.is_relative_to(folder) for folder in importable):
        yield str(path), LIST
    with suppress(OSError):
        for entry in sorted(path.iterdir()):
            if not entry.is_symlink():
                yield from _around(entry, hidden, importable)


def reading_rules(readable: Iterable[Path], hidden: Iterable[Path]) -> list[Rule]:
    """Allow the readable paths, less what is hidden beneath them."""
    secrets = {path.resolve() for path in hidden}
    importable = [Path(entry).resolve() for entry in sys.path]
    roots = sorted({path.resolve() for path in readable if os.access(path, os.F_OK)})
    return list(dict.fromkeys(rule for root in roots for rule in _around(root, secrets, importable)))


def restrict(rules: Iterable[Rule]) -> None:
    """From now on, this process can open nothing that the rules do not allow."""
    known = (1 << {1: 13, 2: 14}.get(version(), 15)) - 1
    ruleset = _call(_CREATE, struct.pack("Q", known), 8, 0)
    for path, rights in rules:
        try:
            descriptor = os.open(path, _O_PATH)
        except OSError:
            continue
        allowed = rights & known if Path(path).is_dir() else rights & known & _OF_FILES
        _call(_ADD_RULE, ruleset, _PATH_BENEATH, struct.pack("=Qi", allowed, descriptor), 0)
        os.close(descriptor)
    _call(_RESTRICT, ruleset, 0)
    os.close(ruleset)
