"""Figures as people type them: with a unit, as arithmetic, after their working, or several in a list.

Nothing here runs what was typed.
"""

import ast
import operator
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from math import isfinite
from typing import Any, Self

from tanabbu.reading.numbers import readings
from tanabbu.reading.text import clean, fold
from tanabbu_grader.common.syntax import parsed_expression

_BLANKS = ("", "-", "/", "none", "null")
_SIGNS = str.maketrans({"×": "*", "÷": "/", "^": "**", "…": "...", "،": ",", "؛": ";", "≈": "=", "٪": "%"})
_LEFT_OVER_DOTS = re.compile(r"(?<!\.)\.{3}(?=\s*[-+]?\d)|(?<=\d)\s*\.{3}(?!\.)")
_PLACEHOLDER = re.compile(r"\[\.{3}(?:, *\.{3})+\]")
_DOTS_AFTER_A_COLUMN = re.compile(r"(.*\d)\s*(?:, *\.{3})+\]?", re.DOTALL)
_WORDS = r"[^\W\d_]+(?:[ ./]+[^\W\d_]+)*\.?"
_WITH_UNIT = re.compile(
    rf"(?:{_WORDS} +(?![-+] ))?(?P<figure>[-+(\d].*?[\d)%]|\d) *(?:{_WORDS}|\({_WORDS}\))?"
)
# Words that are part of the figure: dropping them as a unit would change it.
_OF_THE_FIGURE = re.compile(
    r"سالب|ناقص|نصف|ربع|جذر|\b(?:minus|moins|negati\w*|half|demi\w*|sqrt|ln|log|not)\b"
)
_RAISED_OR_FRACTION = re.compile(r"[\d)] *[²³¹¼-¾\u2070-\u207f\u2150-\u215e]")
_PERCENT = re.compile(r"%|per ?cent|pour ?cent|(?:بال|في ال)ما?يه")
_TIMES = re.compile(r"(?<=[\d)]) *(?:[xX](?= *[-+\d(])|(?=\())|(?<=\)) *(?=\d)")
_OPERATIONS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_LONGEST_FIGURE = 300
# From the separator that cannot be part of a number to the one that most often is.
_SEPARATORS = (r"\s*[;|]\s*|[, ]*\r?\n\s*|[, ]*\t *", r"\s*,\s+|\s+,", r"\s+", r",")


class Typed(float):
    """A figure that remembers how many `decimals` were typed: 10.00 claims more than 10 does."""

    decimals: int

    def __new__(cls, value: float, decimals: int) -> Self:
        figure = super().__new__(cls, value)
        figure.decimals = decimals
        return figure

    def __getnewargs__(self) -> tuple[float, int]:  # type: ignore[override]
        return float(self), self.decimals


def tidy(text: str) -> str:
    """The text in plain signs and digits, without the dots of a placeholder that was typed beside."""
    return _LEFT_OVER_DOTS.sub("", clean(text).translate(_SIGNS)).strip()


def is_blank(value: Any) -> bool:
    if isinstance(value, str):
        return clean(value).strip(".… ").lower() in _BLANKS
    return value is None or value is ...


def is_percentage(text: str) -> bool:
    return bool(_PERCENT.search(fold(tidy(text).rpartition("=")[2])))


def _calculated(node: ast.expr | None) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.UnaryOp(op=sign, operand=operand):
            return float(_OPERATIONS[type(sign)](_calculated(operand)))
        case ast.BinOp(left=left, op=sign, right=right):
            return float(_OPERATIONS[type(sign)](_calculated(left), _calculated(right)))
    raise KeyError(node)


def _arithmetic(text: str) -> tuple[float, ...]:
    formula = _TIMES.sub("*", re.sub(r"(?<=\d)[,٫](?=\d)", ".", text))
    if re.fullmatch(r"[-+*/\d.() ]+", formula):
        with suppress(KeyError, ArithmeticError, TypeError):
            # Python takes no whole number that starts with 0.
            value = _calculated(parsed_expression(re.sub(r"(?<![\d.])0+(?=\d)", "", formula)))
            return (value,) if isfinite(value) else ()
    return ()


def _plain_values(text: str) -> tuple[float, ...]:
    inner = text[1:-1].strip() if re.fullmatch(r"\([^()]*\)|\[.*\]", text) else text
    # To an accountant "(2,5)" is a loss, and to others only brackets: it has both values.
    values = []
    for mark, value in (*readings(inner).items(), *readings(text).items()):
        fraction = re.search(rf"[{mark}٫](\d*)", inner)
        values.append(value if "e" in inner.lower() else Typed(value, len(fraction[1]) if fraction else 0))
    return tuple(dict.fromkeys(values)) or _arithmetic(inner)


def figure_values(text: str) -> tuple[float, ...]:
    """What one typed figure may be: usually one value, two for "1,250", and none if it is no figure.

    Of "1478/3876 = 0,38" the figure is what stands last.
    """
    *working, figure = (member.strip() for member in tidy(text).split("="))
    if len(text) > _LONGEST_FIGURE or any(re.search(r";|,\s", member) for member in working):
        return ()
    values = _plain_values(figure)
    if values or _OF_THE_FIGURE.search(fold(figure)) or _RAISED_OR_FRACTION.search(figure):
        return values
    bare = _WITH_UNIT.fullmatch(figure)
    return _plain_values(bare["figure"]) if bare else ()


def _is_entry(text: str) -> bool:
    return is_blank(text) or bool(figure_values(text))


def _cuts(text: str) -> Iterator[list[str]]:
    """The ways to cut a list, likeliest first."""
    for separator in _SEPARATORS:
        if len(entries := [entry.strip() for entry in re.split(separator, text)]) > 1:
            yield entries
    if re.fullmatch(r"-?\d+,\d+(?:,-?\d+,\d+)+", text):
        yield re.findall(r"-?\d+,\d+", text)
    yield [text]


def _without_spare_blanks(entries: list[str], count: int) -> list[str]:
    """A list typed in front of the placeholder's dots, or after them, keeps some of them."""
    while len(entries) > count and (is_blank(entries[-1]) or is_blank(entries[0])):
        entries = entries[:-1] if is_blank(entries[-1]) else entries[1:]
    return entries


def list_entries(text: str, count: int, whole: int) -> list[str]:
    """Cut a typed list into its entries: the `count` asked, or the `whole` column's.

    Commas may be decimal, so the number of entries settles how it is cut. A list that fits no
    number is cut in the likeliest way.
    """
    # A column may have been pasted before the placeholder, after it, or over its first dots.
    inner = tidy(_PLACEHOLDER.sub("", text).strip() or text).removeprefix("=").strip()
    if "\n" in inner and (column := _DOTS_AFTER_A_COLUMN.fullmatch(inner)):
        inner = column[1]
    if inner.startswith("[") or re.fullmatch(r"\([^()]*\)", inner):
        inner = inner[1:].rstrip(",; ").removesuffix("]" if inner[0] == "[" else ")")
    inner = inner.strip().removesuffix("]").rstrip(";, \n")
    cuts = list(_cuts(inner))
    readable = [entries for entries in cuts if all(map(_is_entry, entries))]
    # Where a space follows some commas, the others are decimal: "-8,24, 35,98" is never four figures.
    if readable and re.search(r",\s|[;|\n\t]", inner):
        readable = readable[:1]
    for wanted in (count, whole):
        for entries in readable:
            if len(entries) == wanted:
                return entries
    return _without_spare_blanks((readable or cuts)[0], count)
