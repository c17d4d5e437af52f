"""Take a question out of everyone's mark, which then comes from the other questions."""

import argparse

from tanabbu_course.decision_arguments import add_decision, decide


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument("part", metavar="PART", help="the question, such as 1a")


def run(args: argparse.Namespace) -> None:
    decide(args, "void", args.part)
