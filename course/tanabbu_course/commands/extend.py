"""Give one student a later deadline."""

import argparse

from tanabbu_course.decision_arguments import add_decision, decide


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument("student", metavar="ID")
    parser.add_argument("--until", metavar="DATE", default="", help="as 2027-01-31 or '2027-01-31 18:00'")


def run(args: argparse.Namespace) -> None:
    decide(args, "extend", args.student, args.until)
