"""Make a class folder with every assignment released."""

import argparse
from pathlib import Path

from tanabbu_course import paths
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    parser.add_argument(
        "--lang",
        choices=("ar", "en", "both"),
        default="both",
        help="language of the notebooks and pages (default: both)",
    )
    parser.add_argument(
        "--no-programming",
        action="store_true",
        help="leave out the questions that need Python; still out of 20",
    )


def run(args: argparse.Namespace) -> int:
    from tanabbu_grader.classroom.releasing import create_class, definition_names

    definitions = paths.MATERIAL / "assignments"
    folder = create_class(args.folder, definitions, args.lang, programming=not args.no_programming)
    names = ", ".join(definition_names(definitions))
    print(
        TEXTS.text(
            "classes.made",
            folder=args.folder,
            names=names,
            release=folder.root / "release",
            pages=folder.root / "pages",
        )
    )
    return 0
