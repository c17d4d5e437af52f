"""The pieces that a document is made of, apart from how they are drawn.

A `str` is always plain text, never markup, so that users' words are safe in every renderer.
"""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from math import floor, isfinite, log10
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from matplotlib.axes import Axes

NO_VALUE = "–"
_WIDE = Context(prec=400)


@dataclass(frozen=True)
class Math:
    """A formula in LaTeX, with no Arabic in it."""

    latex: str


@dataclass(frozen=True)
class Number:
    """A figure that keeps its full value for workbooks and is rounded where it is read."""

    value: float
    decimals: int = 2

    def __str__(self) -> str:
        if not isfinite(self.value):
            return NO_VALUE
        decimals = self.decimals
        if 1e-10 < abs(self.value) < 10 ** (1 - decimals):
            decimals = max(decimals, 1 - floor(log10(abs(self.value))))
        # Halves go up as on a calculator; 15 digits first, so that 2.675 counts as a half.
        exact = Decimal(f"{self.value:.15g}")
        text = f"{exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP, _WIDE):f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
        return "0" if text == "-0" else text


Inline: TypeAlias = str | Math | Number
Rich: TypeAlias = Inline | tuple[Inline, ...]


def parts(content: Rich) -> tuple[Inline, ...]:
    return content if isinstance(content, tuple) else (content,)


@dataclass(frozen=True)
class Heading:
    content: Rich
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    content: Rich


@dataclass(frozen=True)
class Note:
    """A warning or remark that is set apart from the text."""

    content: Rich


@dataclass(frozen=True)
class Formula:
    """A line of working, set on its own."""

    latex: str


@dataclass(frozen=True)
class Table:
    head: tuple[Rich, ...]
    rows: tuple[tuple[Rich, ...], ...]
    foot: tuple[tuple[Rich, ...], ...] = ()
    title: str = ""


@dataclass(frozen=True)
class Chart:
    """A chart, as the function that draws it: matplotlib is slow to import, so a renderer calls it."""

    draw: Callable[["Axes"], None]
    title: str


Block: TypeAlias = Heading | Paragraph | Note | Formula | Table | Chart


@dataclass(frozen=True)
class BaseDocument:
    """A title and blocks in one language: all that a renderer needs of a `Document`."""

    title: str
    lang: str
    blocks: tuple[Block, ...]
