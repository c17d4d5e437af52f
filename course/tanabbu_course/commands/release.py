"""Rebuild an assignment from its definition in a class folder, and release it.

Edits made to the notebook in source/ are kept, and are never overwritten.
"""

import argparse

from tanabbu_course import paths
from tanabbu_course.class_arguments import add_class, open_class
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="the name of a file in definitions/")
    add_class(parser)
    parser.add_argument(
        "--new-data",
        action="store_true",
        help="draw students' data afresh, so that a class of the first release gets a web page; "
        "only before the homework is given out",
    )


def run(args: argparse.Namespace) -> int:
    from tanabbu_grader.classroom.releasing import release

    folder = open_class(args.folder, plain=False)
    edited = release(folder, args.assignment, paths.MATERIAL / "quiz", new_data=args.new_data)
    print(
        TEXTS.text(
            "classes.released_edited" if edited else "classes.released", file=folder.release(args.assignment)
        )
    )
    page = folder.page(args.assignment)
    key = "no_page" if not page.is_file() else "page_unedited" if edited else "page"
    print(TEXTS.text(f"classes.{key}", file=page, name=args.assignment))
    return 0
