"""Rebuild an assignment from its definition in a class folder, and release it.

Edits made to the notebook in source/ are kept, and are never overwritten.
"""

import argparse
from pathlib import Path

from tanabbu_course import paths
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="the name of a file in definitions/")
    parser.add_argument(
        "--class", dest="folder", type=Path, default=Path(), metavar="DIR", help="the class folder"
    )


def run(args: argparse.Namespace) -> int:
    from tanabbu_grader.assignments.releasing import release
    from tanabbu_grader.class_folder import ClassFolder

    folder = ClassFolder.open(args.folder)
    edited = release(folder, args.assignment, paths.MATERIAL / "quiz")
    print(
        TEXTS.text(
            "classes.released_edited" if edited else "classes.released", file=folder.release(args.assignment)
        )
    )
    return 0
