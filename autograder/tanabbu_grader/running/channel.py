"""Messages between the grader and the processes that it starts: one line of JSON each, never a pickle."""

import json
import socket
from typing import Any

from tanabbu_grader.running.limits import MEGABYTE

_LONGEST = 8 * MEGABYTE


class Channel:
    def __init__(self, connection: socket.socket) -> None:
        self.connection = connection
        self._received = bytearray()

    def send(self, message: dict[str, Any], timeout: float | None = None) -> None:
        self.connection.settimeout(timeout)
        self.connection.sendall(json.dumps(message).encode() + b"\n")

    def receive(self, timeout: float | None = None) -> dict[str, Any] | None:
        """The next message, or None if it is not whole yet. EOFError if the other end is gone or babbles."""
        self.connection.settimeout(timeout)
        while b"\n" not in self._received:
            try:
                chunk = self.connection.recv(MEGABYTE)
            except TimeoutError:
                return None
            except OSError as error:
                raise EOFError from error
            self._received += chunk
            if not chunk or len(self._received) > _LONGEST:
                raise EOFError
            # One read at a time, or a trickle of bytes would keep the caller from watching the clock.
            if timeout is not None and b"\n" not in chunk:
                return None
        line, _, self._received = self._received.partition(b"\n")
        try:
            message = json.loads(line)
        except (ValueError, RecursionError) as error:
            raise EOFError from error
        if not isinstance(message, dict):
            raise EOFError
        return message
