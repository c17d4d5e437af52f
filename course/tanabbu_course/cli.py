"""The `tanabbu` command: finds the subcommand, runs it, and turns bad input into one line and status 2."""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES, set_language
from tanabbu_course import commands
from tanabbu_course.parser import REFUSED, Parser

INTERRUPTED = 130


def _parser(wanted: str | None) -> argparse.ArgumentParser:
    parser = Parser(prog="tanabbu", description="A course in forecasting, with an autograder.")
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    modules = {found.name.replace("_", "-"): found.name for found in pkgutil.iter_modules(commands.__path__)}
    for name in [wanted] if wanted in modules else sorted(modules):
        module = import_module(f"{commands.__name__}.{modules[name]}")
        about = module.__doc__ or ""
        command = subparsers.add_parser(
            name, help=about.partition("\n")[0], description=about, conflict_handler="resolve"
        )
        command.add_argument("--lang", choices=LANGUAGES, help="language of what is printed")
        module.configure(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a redirected stream its legacy code page, which has no Arabic.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # An optional part of jsonschema that no notebook needs, and that takes two seconds to import.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    args = _parser(words[0] if words else None).parse_args(words)
    if args.lang in LANGUAGES:
        set_language(args.lang)
    try:
        status: int | None = args.run(args)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (InputError, OSError) as error:
        print(f"tanabbu: {' '.join(str(error).splitlines())}", file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED
    return status or 0
