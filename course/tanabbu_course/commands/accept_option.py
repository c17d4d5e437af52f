"""Give a choice's points also to those who chose another option."""

import argparse

from tanabbu_course.decision_arguments import add_decision, decide


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument("part", metavar="PART", help="the question, such as 1a")
    parser.add_argument("option", metavar="OPTION", help="the option's number, from 1")


def run(args: argparse.Namespace) -> None:
    decide(args, "accept_option", args.part, args.option)
