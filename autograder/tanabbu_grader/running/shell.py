"""IPython without a kernel around it: runs cells as Jupyter does and keeps what they show."""

import io
import sys
from base64 import b64encode
from typing import Any

from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from tanabbu_grader.running.adapting import adapt
from tanabbu_grader.running.outputs import Outputs


def _encoded(data: dict[str, Any]) -> dict[str, Any]:
    return {
        form: b64encode(value).decode() if isinstance(value, bytes) else value for form, value in data.items()
    }


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, shell: "Shell", name: str) -> None:
        self._shell, self.name = shell, name

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        self._shell.outputs.add("stream", {"name": self.name, "text": text})
        return len(text)

    def close(self) -> None:
        """Later cells still print."""


class _Result(DisplayHook):
    shell: Any

    def write_output_prompt(self) -> None:
        """A notebook has no "Out[1]:" in its outputs."""

    def write_format_data(self, format_dict: dict[str, Any], md_dict: object = None) -> None:
        self.shell.outputs.add("execute_result", {"data": _encoded(format_dict)})


class _Publisher(DisplayPublisher):
    shell: Any

    def publish(self, data: dict[str, Any], *_: Any, **__: Any) -> None:
        self.shell.outputs.add("display_data", {"data": _encoded(data)})

    def clear_output(self, wait: bool = False) -> None:
        self.shell.outputs.clear()


class Shell(InteractiveShell):
    outputs = Outputs()

    def enable_gui(self, gui: object = None) -> None:
        """There is no window to open."""

    def _showtraceback(self, etype: Any, evalue: BaseException, stb: object) -> None:
        self.outputs.add("error", {"ename": getattr(etype, "__name__", ""), "evalue": str(evalue)})

    def show_usage_error(self, exc: Any) -> None:
        self._showtraceback(type(exc), exc, None)

    def run(self, code: str) -> Outputs:
        self.outputs = Outputs()
        result = self.run_cell(code, store_history=True)  # type: ignore[no-untyped-call]
        error = result.error_before_exec or result.error_in_exec
        # Code that silences tracebacks has still failed.
        if error and not any(output["output_type"] == "error" for output in self.outputs.kept):
            self._showtraceback(type(error), error, None)
        return self.outputs


def start_shell() -> Shell:
    config = Config({"HistoryManager": {"enabled": False}})
    shell = Shell.instance(config=config, displayhook_class=_Result, display_pub_class=_Publisher)
    sys.stdout, sys.stderr = _Stream(shell, "stdout"), _Stream(shell, "stderr")
    adapt(shell)
    return shell
