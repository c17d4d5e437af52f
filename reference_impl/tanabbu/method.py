"""What a method module declares, and how the package finds it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np

from tanabbu.arrays import Array
from tanabbu.document import Block
from tanabbu.errors import refusal
from tanabbu.language import TEXTS, Remark
from tanabbu.methods import method_names
from tanabbu.result import Result
from tanabbu.series import Observations, SeriesLike
from tanabbu.steps import Pen

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Options: TypeAlias = Mapping[str, Any]
Rewrite: TypeAlias = Callable[[Array, Pen], Array]
# "trend" rises; "either-way" and "either-form" leave the direction or the model for the student to find.
Shape: TypeAlias = Literal[
    "level", "trend", "either-way", "additive", "multiplicative", "either-form", "estimates", "counts"
]


@dataclass(frozen=True)
class Mistake:
    """A wrong way to do a method that can be computed: other options, or steps written otherwise.

    A rewrite gets the right figures of its step, and the pen, which holds the earlier steps.
    """

    id: str
    options: Options = field(default_factory=dict)
    rewrites: Mapping[str, Rewrite] = field(default_factory=dict)


@dataclass(frozen=True)
class Drill:
    """A typical exercise: the kind and amount of data, the options to pick among, the steps to ask for."""

    shape: Shape
    length: int
    options: tuple[Options, ...]
    asked: tuple[str, ...]
    # An option that takes a second series, drawn near the first.
    companion: str = ""
    # Steps that only a computer finds, which the statement gives.
    given: tuple[str, ...] = ()


@dataclass(frozen=True)
class Method:
    name: str
    lesson: str
    # Called as work(pen, series, **options). It checks nothing: the method's function has.
    work: Callable[..., None]
    interpret: Callable[[Result], Remark]
    chart: Callable[[Result, "Axes", str], None]
    drill: Drill
    mistakes: Callable[[Result], Iterable[Mistake]] = lambda result: ()
    # The verdict of a test, such as "additive", from its figures and the options.
    conclude: Callable[[Mapping[str, Array], Options], str] | None = None
    conclusions: tuple[str, ...] = ()
    # What the working says before its steps, where figures alone do not tell it.
    blocks: Callable[[Result, str], Iterable[Block]] = lambda result, lang: ()
    # The method whose catalogue serves for the entries that this one's lacks.
    kin: str = ""

    def own_key(self, entry: str) -> str | None:
        """The key of an entry such as "steps.slope" in this method's catalogue or its kin's."""
        keys = (f"{name}.{entry}" for name in (self.name, self.kin) if name)
        return next((key for key in keys if key in TEXTS), None)

    def solve(self, series: Observations, notes: Iterable[Remark] = (), /, **options: Any) -> Result:
        pen = Pen()
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            self.work(pen, series, **options)
        figures = {name: pen[name][:, 0].copy() for name in pen.steps}
        for name, values in figures.items():
            if np.isinf(values).any():
                raise refusal("input.overflow", step=name)
            values.flags.writeable = False
        return Result(
            self,
            series,
            MappingProxyType(options),
            MappingProxyType(pen.steps),
            MappingProxyType(figures),
            tuple(notes),
        )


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
    """Run a method by the name that the command uses: `solve("least-squares", y, horizon=2)`."""
    function = method_function(method)
    spelled = {name.replace("-", "_"): value for name, value in options.items()}
    known = list(function.__kwdefaults__ or {})
    for name in spelled.keys() - function.__annotations__.keys():
        raise refusal("input.unknown_option", name=name, method=method, known=", ".join(known))
    return function(y, **spelled)
