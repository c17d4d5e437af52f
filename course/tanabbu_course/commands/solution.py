"""Write one student's right answers, as the released notebook filled in or as a table of answers."""

import argparse
from pathlib import Path

from tanabbu_course.class_arguments import add_class, open_class
from tanabbu_course.texts import TEXTS, refusal


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT")
    add_class(parser)
    parser.add_argument("--student", metavar="ID", help="the student's number, which homework data come from")
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help="the .ipynb or .csv file to write"
    )


def run(args: argparse.Namespace) -> int:
    from tanabbu_grader.classroom.schemes import released_scheme
    from tanabbu_grader.common.files import write_whole
    from tanabbu_grader.notebooks.solution import is_untouched_solution, solution_file
    from tanabbu_grader.tables.answer_table import is_solution_table, solution_table
    from tanabbu_grader.tables.sheets import is_table

    folder = open_class(args.folder, plain=False)
    scheme, out = released_scheme(folder, args.assignment), args.out
    if out.suffix.lower() == ".csv":
        content = solution_table(scheme, args.student)
    elif is_table(out):
        raise refusal("classes.out_suffix", file=out)
    else:
        content = solution_file(scheme, folder.release(args.assignment), args.student)
    if (
        out.exists()
        and out.read_bytes()
        and not (is_untouched_solution(out) or is_solution_table(out, scheme))
    ):
        raise refusal("classes.out_exists", file=out)
    write_whole(out, content)
    print(TEXTS.text("classes.solution", file=out))
    return 0
