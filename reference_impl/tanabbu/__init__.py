"""The forecasting methods of the course, each giving its whole working.

>>> fit = tanabbu.least_squares(tanabbu.dated([15, 21, 18, 23], 2012))
>>> fit.slope, fit.forecast(2), fit.plot()
"""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any

from tanabbu.methods import method_names

if TYPE_CHECKING:
    from tanabbu.errors import InputError as InputError
    from tanabbu.language import set_language as set_language
    from tanabbu.lookup import solve as solve
    from tanabbu.result import Result as Result
    from tanabbu.timeline import dated as dated

# Loaded on first use, so that a command pays only for what it needs. Methods are found by their modules.
_HOMES = {
    "InputError": "errors",
    "Result": "result",
    "dated": "timeline",
    "read_series": "reading.series",
    "set_language": "language",
    "solve": "lookup",
    "study": "studies",
}


__all__ = [*_HOMES, *(name.replace("-", "_") for name in method_names())]  # noqa: PLE0604


def __dir__() -> list[str]:
    return sorted(__all__)


def __getattr__(name: str) -> Callable[..., Any]:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    member: Callable[..., Any] = getattr(
        import_module(f"{__name__}.{_HOMES.get(name, f'methods.{name}')}"), name
    )
    globals()[name] = member
    return member
