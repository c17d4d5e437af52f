"""Build the notebooks of the lessons and assignments from their sources (for authors, in a checkout)."""

import argparse
from pathlib import Path

from tanabbu_course import paths
from tanabbu_course.texts import TEXTS, refusal

ASSIGNMENTS = "assignments"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help=f"a lesson, or '{ASSIGNMENTS}' (default: everything)"
    )
    parser.add_argument("--check", action="store_true", help="write nothing; status 1 if a notebook is stale")


def run(args: argparse.Namespace) -> int:
    if paths.INSTALLED:
        raise refusal("build.needs_checkout")
    lessons = [name for name in args.names if name != ASSIGNMENTS]
    stale: list[Path] = []
    if lessons or not args.names:
        from tanabbu_course.building.notebooks import build

        stale += build(paths.MATERIAL, lessons, write=not args.check)
    if ASSIGNMENTS in args.names or not args.names:
        from tanabbu_course.building.assignments import publish

        stale += publish(paths.MATERIAL, write=not args.check)
    for path in stale:
        print(TEXTS.text("build.stale" if args.check else "build.written", path=path))
    if not stale:
        print(TEXTS.text("build.up_to_date"))
    return 1 if stale and args.check else 0
