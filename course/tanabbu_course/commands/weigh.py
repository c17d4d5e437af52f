"""Set an assignment's weight in the term's mark. It is 1 unless set; 0 leaves the assignment out."""

import argparse

from tanabbu_course.class_arguments import open_class
from tanabbu_course.decision_arguments import add_decision


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument("weight", metavar="WEIGHT", nargs="?", default="")
    parser.add_argument("--always", action="store_true", help="count it even when it is not among the best")


def run(args: argparse.Namespace) -> None:
    from tanabbu_grader.common.texts import TEXTS
    from tanabbu_grader.deciding import weigh

    weigh(
        open_class(args.folder), {args.assignment: ("", False) if args.undo else (args.weight, args.always)}
    )
    print(TEXTS.text("term.weighed"))
