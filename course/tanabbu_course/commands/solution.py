"""Write the released notebook, filled in as a full-mark submission of one student."""

import argparse
from pathlib import Path

from tanabbu_course.class_arguments import add_class, open_class
from tanabbu_course.texts import TEXTS, refusal


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT")
    add_class(parser)
    parser.add_argument("--student", metavar="ID", help="the student's number, which homework data come from")
    parser.add_argument("--out", type=Path, required=True, metavar="F.ipynb", help="the notebook to write")


def run(args: argparse.Namespace) -> int:
    from tanabbu_grader.assignments.solution import is_untouched_solution, solution_text

    text = solution_text(open_class(args.folder, plain=False), args.assignment, args.student)
    if args.out.exists() and not is_untouched_solution(args.out):
        raise refusal("classes.out_exists", file=args.out)
    args.out.parent.mkdir(parents=True, exist_ok=True)
    args.out.write_text(text, "utf-8")
    print(TEXTS.text("classes.solution", file=args.out))
    return 0
