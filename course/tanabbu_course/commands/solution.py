"""Write the released notebook, filled in as a full-mark submission of one student."""

import argparse
from pathlib import Path

from tanabbu_course.texts import TEXTS, refusal


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT")
    parser.add_argument(
        "--class", dest="folder", type=Path, default=Path(), metavar="DIR", help="the class folder"
    )
    parser.add_argument("--student", metavar="ID", help="the student's number, which homework data come from")
    parser.add_argument("--out", type=Path, required=True, metavar="F.ipynb", help="the notebook to write")


def run(args: argparse.Namespace) -> int:
    from tanabbu_grader.assignments.solution import is_untouched_solution, solution_text
    from tanabbu_grader.class_folder import ClassFolder

    text = solution_text(ClassFolder.open(args.folder), args.assignment, args.student)
    if args.out.exists() and not is_untouched_solution(args.out):
        raise refusal("classes.out_exists", file=args.out)
    args.out.parent.mkdir(parents=True, exist_ok=True)
    args.out.write_text(text, "utf-8")
    print(TEXTS.text("classes.solution", file=args.out))
    return 0
