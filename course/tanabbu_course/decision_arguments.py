"""What the commands that record a decision about an assignment have in common."""

import argparse

from tanabbu_course.class_arguments import add_class, open_class


def add_decision(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT")
    add_class(parser)
    parser.add_argument("--undo", action="store_true", help="take the decision back")


def decide(args: argparse.Namespace, decision: str, *typed: str) -> None:
    """Run the function of `tanabbu_grader.deciding` that has this name, and print what it says."""
    from tanabbu_grader import deciding
    from tanabbu_grader.classroom.assignment_files import AssignmentFiles

    files = AssignmentFiles(open_class(args.folder), args.assignment)
    for remark in getattr(deciding, decision)(files, *typed, undo=args.undo):
        print(remark.text())
