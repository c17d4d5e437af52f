"""Write the Moodle worksheet, the feedback zip, the workbook of marks and the class report.

`grade` does this too. Run it again after giving manual marks; no notebook is run.
"""

import argparse
from pathlib import Path

from tanabbu_course.class_arguments import add_class, open_class


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("assignment", metavar="ASSIGNMENT")
    add_class(parser)
    add(
        "--worksheet",
        metavar="FILE",
        type=Path,
        action="append",
        help="a grading worksheet downloaded from Moodle, to fill in; repeat it for several groups",
    )
    add("--accept", metavar="ID", nargs="+", default=[], help="let these students' flagged marks stand")


def run(args: argparse.Namespace) -> None:
    from tanabbu_grader.classroom.assignment_files import AssignmentFiles
    from tanabbu_grader.common.texts import TEXTS
    from tanabbu_grader.exports.feedback import refresh_feedback
    from tanabbu_grader.exports.writing import export
    from tanabbu_grader.intake.taking_in import accept, add_worksheets, notebook_names

    classroom = open_class(args.folder)
    notebook_names(classroom, args.assignment)
    files = AssignmentFiles(classroom, args.assignment)
    with files.alone():
        remarks = add_worksheets(classroom, args.assignment, args.worksheet) if args.worksheet else []
        accept(classroom, args.assignment, args.accept)
        exported = export(files, refresh_feedback(files), args.lang)
    for remark in (*remarks, *exported.remarks):
        print(remark.text())
    for file in exported.files:
        print(TEXTS.text("grading.done.file", file=file))
