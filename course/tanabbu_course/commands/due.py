"""Set an assignment's due date."""

import argparse

from tanabbu_course.decision_arguments import add_decision, decide


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument(
        "date", metavar="DATE", nargs="?", default="", help="as 2027-01-31 or '2027-01-31 18:00'"
    )


def run(args: argparse.Namespace) -> None:
    decide(args, "set_due", args.date)
