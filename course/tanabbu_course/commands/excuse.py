"""Leave an assignment out of one student's term mark."""

import argparse

from tanabbu_course.decision_arguments import add_decision, decide


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument("student", metavar="ID")


def run(args: argparse.Namespace) -> None:
    decide(args, "excuse", args.student)
