"""Runs a lesson's code in this process and keeps what a kernel would show."""

import ast
import contextlib
import io
import random
import sys
import tempfile
import warnings
from collections.abc import Iterator
from typing import Any, cast
from unittest.mock import patch

import matplotlib.pyplot as plt
from IPython.core.interactiveshell import InteractiveShell
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from nbformat import NotebookNode
from nbformat.v4 import new_output
from traitlets.config import Config

from tanabbu.language import current_language, set_language
from tanabbu_course.building.pictures import Pictures, caption

_SAVED_TYPES = ("text/html", "text/markdown", "text/latex", "image/png", "image/svg+xml", "text/plain")


class Screen(io.TextIOBase):
    """Printed text and displayed values, in order, as a cell's outputs."""

    def __init__(self, shell: InteractiveShell, pictures: Pictures) -> None:
        self._formatter = cast(Any, shell.display_formatter)
        self._formatter.mimebundle_formatter.for_type(Figure, self._picture)
        self.pictures = pictures
        self.outputs: list[NotebookNode] = []

    def write(self, text: str) -> int:
        if not self.outputs or self.outputs[-1].output_type != "stream":
            self.outputs.append(new_output("stream", name="stdout", text=""))
        self.outputs[-1].text += text
        return len(text)

    def publish(self, data: dict[str, Any], metadata: dict[str, Any] | None = None, **_: object) -> None:
        for kind in _SAVED_TYPES:
            if kind in data:
                about = {kind: metadata[kind]} if metadata and kind in metadata else {}
                self.outputs.append(new_output("display_data", {kind: data[kind]}, metadata=about))
                return

    def show(self, value: object) -> None:
        first = value[0] if isinstance(value, list | tuple) and value else value
        # What a drawing call returns is of no use to a reader, and holds an address in memory.
        if value is not None and (isinstance(value, Figure) or not isinstance(first, Artist)):
            self.publish(*self._formatter.format(value))

    def show_figures(self, *_: object, **__: object) -> None:
        for number in plt.get_fignums():
            self.show(plt.figure(number))
        plt.close("all")

    def _picture(self, figure: Figure) -> tuple[dict[str, str], dict[str, Any]]:
        return {"image/png": self.pictures.encoded(figure)}, {"image/png": {"alt": caption(figure)}}


class _Complaints(io.TextIOBase):
    def write(self, text: str) -> int:
        if text.strip():
            raise RuntimeError(text.strip())
        return len(text)


def _raise_again(failure: tuple[Any, BaseException, Any]) -> None:
    """Stop the build at a failure to display a value, which IPython would print and pass over."""
    raise failure[1]


@contextlib.contextmanager
def notebook_screen(lang: str, pictures: Pictures) -> Iterator[Screen]:
    """The surroundings of a fresh kernel, in an empty folder, with warnings as errors."""
    with contextlib.ExitStack() as stack:
        stack.callback(random.setstate, random.getstate())
        stack.callback(set_language, current_language())
        stack.callback(sys.modules.__setitem__, "__main__", sys.modules["__main__"])
        stack.callback(InteractiveShell.clear_instance)
        stack.callback(plt.close, "all")
        plt.switch_backend("agg")
        plt.close("all")
        shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
        screen = Screen(shell, pictures)
        stack.enter_context(contextlib.chdir(stack.enter_context(tempfile.TemporaryDirectory())))
        stack.enter_context(patch.object(shell.display_pub, "publish", screen.publish))
        stack.enter_context(patch.object(shell, "showtraceback", _raise_again))
        stack.enter_context(patch.object(plt, "show", screen.show_figures))
        stack.enter_context(plt.rc_context())
        stack.enter_context(contextlib.redirect_stdout(screen))
        stack.enter_context(contextlib.redirect_stderr(_Complaints()))
        stack.enter_context(warnings.catch_warnings(action="error"))
        # Those that Python hides from a student too.
        for hidden in (DeprecationWarning, PendingDeprecationWarning, ImportWarning, ResourceWarning):
            warnings.simplefilter("ignore", hidden)
        random.seed(0)
        set_language(lang)
        yield screen


def execute(code: str, filename: str, line: int, names: dict[str, Any]) -> object:
    """Run code that starts at that line of a file, and give the value that a notebook would show."""
    module = ast.parse("\n" * (line - 1) + code, filename)
    last = module.body[-1] if module.body else None
    if not isinstance(last, ast.Expr) or code.rstrip().endswith(";"):
        exec(compile(module, filename, "exec"), names)
        return None
    module.body.pop()
    exec(compile(module, filename, "exec"), names)
    return eval(compile(ast.Expression(last.value), filename, "eval"), names)
