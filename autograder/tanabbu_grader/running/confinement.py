"""Shutting a forked process in before it is given any student's code. Linux only."""

import ctypes
import os
import signal
import struct
import sys
import zoneinfo
from collections.abc import Callable, Iterable
from pathlib import Path

import psutil

from tanabbu_grader.running import landlock, seccomp
from tanabbu_grader.running.limits import Limits

_SYSTEM = """
    /usr/lib /usr/lib64 /usr/local/lib /usr/share /lib /lib64
    /etc/ld.so.cache /etc/localtime /etc/fonts /etc/mime.types /etc/os-release
    /dev/urandom /dev/zero /proc/cpuinfo /proc/meminfo /sys/devices/system/cpu
"""
_DIE_WITH_PARENT, _NO_NEW_PRIVILEGES = 1, 38
_CAPABILITIES_VERSION = 0x20080522
_OPEN_FILES = 256


def reading_rules(shown: Iterable[Path], hidden: Iterable[Path]) -> list[landlock.Rule]:
    """Python, its packages and the system's libraries and fonts, and nothing of the user's own."""
    import matplotlib
    from matplotlib.font_manager import fontManager

    fonts = {Path(font.fname) for font in fontManager.ttflist}
    folders = [*_SYSTEM.split(), *sys.path, *zoneinfo.TZPATH, matplotlib.get_data_path()]
    # Not the whole of a prefix: people make a virtual environment in a folder that holds other things.
    folders += [f"{sys.prefix}/lib", f"{sys.base_prefix}/lib"]
    readable = [Path(folder) for folder in folders]
    readable += [font for font in fonts if not any(font.is_relative_to(folder) for folder in readable)]
    return landlock.reading_rules([*readable, *shown], hidden)


def _set_option(option: int, value: int) -> None:
    if ctypes.CDLL(None, use_errno=True).prctl(option, *map(ctypes.c_ulong, (value, 0, 0, 0))):
        raise OSError(ctypes.get_errno(), "prctl")


def _set_limits(limits: Limits) -> None:
    import resource

    for kind, wanted in (
        (resource.RLIMIT_AS, psutil.Process().memory_info().vms + limits.memory),
        (resource.RLIMIT_FSIZE, limits.disk),
        (resource.RLIMIT_NOFILE, _OPEN_FILES),
        (resource.RLIMIT_CORE, 0),
    ):
        present = resource.getrlimit(kind)[1]
        value = wanted if present == resource.RLIM_INFINITY else min(wanted, present)
        resource.setrlimit(kind, (value, value))


def _drop_capabilities() -> None:
    header = ctypes.create_string_buffer(struct.pack("Ii", _CAPABILITIES_VERSION, 0))
    if ctypes.CDLL(None, use_errno=True).capset(header, bytes(24)):
        raise OSError(ctypes.get_errno(), "capset")


def die_with_parent() -> None:
    _set_option(_DIE_WITH_PARENT, signal.SIGKILL)


def confine(rules: list[landlock.Rule], scratch: Path, limits: Limits) -> list[str]:
    """Apply every guard that the system has, for good. Returns those that it lacks: "files", "calls"."""
    die_with_parent()
    _set_option(_NO_NEW_PRIVILEGES, 1)
    _set_limits(limits)
    seccomp_usable = _works(seccomp.library)
    writable = [(str(scratch), landlock.WRITE), (os.devnull, landlock.WRITE)]
    files = _works(lambda: landlock.restrict([*rules, *writable]))
    calls = _works(_drop_capabilities) and seccomp_usable and _works(seccomp.restrict)
    return [guard for guard, holds in (("files", files), ("calls", calls)) if not holds]


def _works(guard: Callable[[], object]) -> bool:
    try:
        guard()
    except OSError:
        return False
    return True
