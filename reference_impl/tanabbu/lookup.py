"""Finds and runs a method by the name that the command uses."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from tanabbu.errors import refusal
from tanabbu.method import Method
from tanabbu.methods import method_names
from tanabbu.result import Result
from tanabbu.series import SeriesLike


def _member(name: str, member: str | None) -> Any:
    if name not in method_names():
        raise refusal("input.unknown_method", name=name, known=", ".join(method_names()))
    module = name.replace("-", "_")
    return getattr(import_module(f"tanabbu.methods.{module}"), member or module)


def find_method(name: str) -> Method:
    method: Method = _member(name, "METHOD")
    return method


def method_function(name: str) -> Callable[..., Result]:
    function: Callable[..., Result] = _member(name, None)
    return function


def solve(method: str, y: SeriesLike, /, **options: Any) -> Result:
    """Run a method by the name that the command uses: `solve("least-squares", y, horizon=2)`.

    method: the method's name, with hyphens.
    y: the values, oldest first: a list, an array or a pandas Series.
    options: those of the method's own function, such as `horizon` or `period`.

    Returns the Result that the method's function gives.
    """
    function = method_function(method)
    spelled = {name.replace("-", "_"): value for name, value in options.items()}
    known = list(function.__kwdefaults__ or {})
    for name in spelled.keys() - function.__annotations__.keys():
        raise refusal("input.unknown_option", name=name, method=method, known=", ".join(known))
    return function(y, **spelled)
