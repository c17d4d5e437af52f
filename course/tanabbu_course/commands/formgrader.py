"""Open nbgrader's formgrader on a class, to read submissions and give manual marks."""

import argparse

from tanabbu_course.class_arguments import add_class, open_class
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    add_class(parser)
    parser.add_argument("--no-browser", action="store_true", help="print the address instead of opening it")


def run(args: argparse.Namespace) -> None:
    classroom = open_class(args.folder)
    # Jupyter would only log a fault in this file, and then show an empty gradebook.
    classroom.nbgrader_config()
    print(TEXTS.text("classes.formgrader", folder=classroom.root), flush=True)

    from tanabbu_course.lab.formgrader import serve

    serve(classroom.root, open_browser=not args.no_browser)
