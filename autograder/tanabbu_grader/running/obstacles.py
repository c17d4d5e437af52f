"""Noticing what stood in a cell's way here and would not at home, even if the cell caught the error.

This runs in the student's process and guards nothing: it only finds the cause to tell the instructor.
"""

import errno
import socket
import sys
from collections.abc import Iterator
from typing import Any

# By the name of the error that each gives.
ERRORS = {
    "StdinNotImplementedError": "input",
    "ModuleNotFoundError": "module",
    "FileNotFoundError": "file",
    "PermissionError": "forbidden",
    "ConnectionError": "forbidden",
    "gaierror": "forbidden",
    "URLError": "forbidden",
}
# Python's audit events for what confinement refuses, or lets pass with no effect.
_EVENTS = {
    **dict.fromkeys(("os.system", "os.fork", "os.forkpty", "os.posix_spawn", "subprocess.Popen"), "program"),
    **dict.fromkeys(("socket.__new__", "socket.getaddrinfo", "socket.gethostbyname"), "network"),
    **dict.fromkeys(("os.chmod", "os.utime", "os.symlink", "os.link"), "file_details"),
}
BLOCKED = tuple(dict.fromkeys(_EVENTS.values()))
_KINDS = ("command", *BLOCKED, *dict.fromkeys(ERRORS.values()))
# These set a new file's permissions or dates in passing.
_KEEP_DETAILS = ("shutil", "tarfile", "dbm.dumb")
_REFUSALS = (errno.ENOSYS, errno.EMFILE, errno.EFBIG)
_LONGEST_CHAIN = 20


def report(shell: Any, kind: str) -> None:
    """As a payload, which goes back with the cell's reply however its output is captured."""
    shell.payload_manager.write_payload({"source": f"obstacle {kind}"})


def reported(payloads: object) -> tuple[str, ...]:
    """The kinds of obstacle among a reply's payloads, which may be anything at all."""
    listed = payloads if isinstance(payloads, list) else []
    sources = [payload.get("source") for payload in listed if isinstance(payload, dict)]
    return tuple(kind for kind in _KINDS if f"obstacle {kind}" in sources)


def _causes(error: BaseException | None) -> Iterator[str]:
    for _ in range(_LONGEST_CHAIN):
        if error is None:
            return
        yield from (ERRORS[kind.__name__] for kind in type(error).__mro__ if kind.__name__ in ERRORS)
        if isinstance(error, OSError) and error.errno in _REFUSALS:
            yield "forbidden"
        # IPython's `%run` tells of a missing file with a plain OSError.
        if type(error) is OSError and str(error).endswith("not found."):
            yield "file"
        error = error.__cause__ or error.__context__


def watch_errors(shell: Any) -> None:
    """Report the cause of an error that a library has wrapped in one of its own."""

    def after_cell(result: Any) -> None:
        for kind in _causes(result and result.error_in_exec):
            report(shell, kind)

    shell.events.register("post_run_cell", after_cell)


def watch_confinement(shell: Any) -> None:
    """Report attempts that fail quietly, as `os.system` does, or inside a `try`."""

    def audit(event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _EVENTS:
            return
        # These lose nothing: asyncio's own pair of sockets, and making a file by touching it.
        is_harmless = (
            (event == "socket.__new__" and arguments[1] == socket.AF_UNIX)
            or (event == "os.utime" and arguments[1:3] == (None, None))
            or sys._getframe(1).f_globals.get("__name__") in _KEEP_DETAILS
        )
        if not is_harmless:
            report(shell, _EVENTS[event])

    sys.addaudithook(audit)
