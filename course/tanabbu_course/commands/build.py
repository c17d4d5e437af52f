"""Build the lessons' notebooks from course/lessons/ (for authors)."""

import argparse

from tanabbu_course import paths
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="NAME", help="lessons to build (default: all)")
    parser.add_argument("--check", action="store_true", help="write nothing; status 1 if a notebook is stale")


def run(args: argparse.Namespace) -> int:
    from tanabbu_course.building.notebooks import build

    stale = build(paths.MATERIAL, args.names, write=not args.check)
    for path in stale:
        print(TEXTS.text("build.stale" if args.check else "build.written", path=path))
    if not stale:
        print(TEXTS.text("build.up_to_date"))
    return 1 if stale and args.check else 0
