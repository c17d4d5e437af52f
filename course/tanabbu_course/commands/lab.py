"""Open your own copy of the course in JupyterLab.

New lessons and assignments are added to it at each start; nothing that you have changed is overwritten.
It opens in Arabic until you give --lang en, which is remembered.
"""

import argparse
from pathlib import Path

from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", type=Path, metavar="DIR", help="your copy (default: Tanabbu-course in your home)"
    )
    parser.add_argument("--no-browser", action="store_true", help="print the address instead of opening it")


def run(args: argparse.Namespace) -> None:
    from tanabbu_course.lab.own_copy import refresh

    copy = refresh((args.folder or Path("~/Tanabbu-course")).expanduser(), args.lang)
    for path in copy.beside:
        print(TEXTS.text("lab.beside", copy.lang, path=path))
    print(TEXTS.text("lab.starting", copy.lang, folder=copy.folder.resolve()), flush=True)

    from tanabbu_course.lab.server import serve

    serve(copy, open_browser=not args.no_browser)
