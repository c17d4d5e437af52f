"""Count only each student's best K assignments in the term's mark."""

import argparse

from tanabbu_course.class_arguments import add_class, open_class


def configure(parser: argparse.ArgumentParser) -> None:
    either = parser.add_mutually_exclusive_group(required=True)
    either.add_argument("count", metavar="K", nargs="?")
    either.add_argument("--undo", action="store_true", help="count them all again")
    add_class(parser)


def run(args: argparse.Namespace) -> None:
    from tanabbu_grader.common.texts import TEXTS
    from tanabbu_grader.deciding import weigh

    weigh(open_class(args.folder), {}, best=args.count or "")
    print(TEXTS.text("term.weighed"))
