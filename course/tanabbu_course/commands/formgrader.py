"""Open nbgrader's formgrader on a class, to read submissions and give manual marks."""

import argparse
from pathlib import Path

from tanabbu_course.commands.grade import open_class
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--class", dest="folder", type=Path, default=Path(), metavar="DIR", help="the class folder"
    )
    parser.add_argument("--no-browser", action="store_true", help="print the address instead of opening it")


def run(args: argparse.Namespace) -> None:
    classroom = open_class(args.folder)
    # Jupyter would only log a fault in this file, and then show an empty gradebook.
    classroom.nbgrader_config()
    print(TEXTS.text("classes.formgrader", folder=classroom.root), flush=True)

    from tanabbu_course.formgrader import serve

    serve(classroom.root, open_browser=not args.no_browser)
