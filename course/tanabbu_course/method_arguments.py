"""`METHOD FILE [options]` for the commands that run a method. The options come from its signature."""

import argparse
import inspect
import re
from collections.abc import Callable, Sequence
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Any, Literal, Union, get_args, get_origin, get_type_hints

from tanabbu.language import LANGUAGES
from tanabbu.reading.numbers import parse_number
from tanabbu_course.parser import Parser
from tanabbu_course.series_arguments import add_series_arguments, series_from

if TYPE_CHECKING:
    from tanabbu.result import Result

# These two come from the file's own arguments.
_READ_WITH_THE_FILE = ("y", "period")


def number(text: str) -> float:
    """A decimal, or a fraction such as 3/6."""
    # A comma here is a decimal comma: 0,125 is no thousands.
    top, slash, below = text.replace(",", ".").partition("/")
    value, divisor = parse_number(top, "."), parse_number(below, ".") if slash else 1
    if value is None or not divisor:
        raise ValueError(text)
    return value / divisor


def _listed(item: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    def comma_separated_list(text: str) -> list[Any]:
        return [item(word.strip()) for word in text.split(";" if ";" in text else ",")]

    return comma_separated_list


def _reading_of(hint: Any) -> dict[str, Any]:
    if hint == bool | None:
        return {"action": argparse.BooleanOptionalAction}
    if get_origin(hint) in (Union, UnionType):
        hint = next(member for member in get_args(hint) if member is not NoneType)
    if hint is bool:
        return {"action": "store_true"}
    if get_origin(hint) is Literal:
        return {"choices": get_args(hint)}
    if get_origin(hint) is not None:
        return {"type": _listed(int if get_args(hint)[0] is int else number), "metavar": "A,B,…"}
    return {"type": {float: number}.get(hint, hint), "metavar": "N" if hint is int else "X"}


def _add_options(parser: argparse.ArgumentParser, function: Callable[..., Any]) -> list[str]:
    about = inspect.getdoc(function) or ""
    helps = dict(re.findall(r"^(\w+): (.+)$", about, re.MULTILINE))
    # The purpose and the equation. What follows the parameters is about the Python result.
    parser.description = re.split(r"^\w+: ", about, flags=re.MULTILINE)[0]
    hints, names = get_type_hints(function), []
    for name, parameter in inspect.signature(function).parameters.items():
        if name in _READ_WITH_THE_FILE:
            continue
        required = parameter.default is parameter.empty
        default = (
            "" if required or parameter.default is None or hints[name] is bool else f" [{parameter.default}]"
        )
        parser.add_argument(
            f"--{name.replace('_', '-')}",
            default=argparse.SUPPRESS,
            required=required,
            help=(helps.get(name, "") + default).replace("%", "%%"),
            **_reading_of(hints[name]),
        )
        names.append(name)
    return names


def add_method_arguments(
    parser: argparse.ArgumentParser, add_own: Callable[[argparse.ArgumentParser], None]
) -> None:
    """Add `METHOD FILE [options]` to a command. `add_own` adds its own options, after the method's name."""
    from tanabbu.methods import method_names

    class MethodParser(Parser):
        """Imports its method only if it is the one chosen."""

        def parse_known_args(self, args: Sequence[str] | None = None, namespace: Any = None) -> Any:  # type: ignore[override]
            from tanabbu.lookup import method_function

            # So that a list may start with a negative number.
            self._negative_number_matcher = re.compile(r"-\.?\d")
            self.set_defaults(option_names=_add_options(self, method_function(self.prog.split()[-1])))
            add_own(self)
            self.add_argument(
                "--lang", choices=LANGUAGES, default=argparse.SUPPRESS, help="language of the working"
            )
            add_series_arguments(self)
            return super().parse_known_args(args, namespace)

    methods = parser.add_subparsers(
        dest="method",
        required=True,
        metavar="METHOD FILE [options]",
        parser_class=MethodParser,
        help=f"one of {', '.join(method_names())}. METHOD --help lists its options",
    )
    for name in method_names():
        methods.add_parser(name)


def result_from(args: argparse.Namespace) -> "Result":
    from tanabbu.lookup import solve

    given = {name: getattr(args, name) for name in args.option_names if hasattr(args, name)}
    return solve(args.method, series_from(args), **given)
