"""Set what handing an assignment in after its due date costs."""

import argparse

from tanabbu_course.decision_arguments import add_decision, decide


def configure(parser: argparse.ArgumentParser) -> None:
    add_decision(parser)
    parser.add_argument("--per-day", metavar="MARKS", default="", help="marks out of 20 for each day begun")
    parser.add_argument(
        "--most", metavar="MARKS", default="", help="the most that is taken off (default: 20)"
    )


def run(args: argparse.Namespace) -> None:
    decide(args, "set_late_rule", args.per_day, args.most)
