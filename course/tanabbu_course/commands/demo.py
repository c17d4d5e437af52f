"""Make a small invented class, grade it, and print the marks and where the feedback is."""

import argparse
import tempfile
from pathlib import Path

from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        type=Path,
        nargs="?",
        metavar="DIR",
        help="a new folder for the class (default: a temporary one)",
    )


def run(args: argparse.Namespace) -> int:
    from tanabbu.render.plain import plain_text
    from tanabbu_course.demonstration import EXAM, ROWS, STUDENTS, TABLE, demonstrate
    from tanabbu_grader.exports.marks_table import marks_table

    root = args.folder or Path(tempfile.mkdtemp(prefix="tanabbu-demo-"))
    results = demonstrate(root)
    lines = [
        TEXTS.text("classes.demo.intro", folder=root),
        *(f"  {TEXTS.text(f'classes.demo.{kind}', student=student)}" for student, kind in STUDENTS.items()),
        TEXTS.text(
            "classes.demo.table", students=TEXTS.text("classes.demo.and").join(ROWS), file=root / TABLE
        ),
        "",
        plain_text(marks_table(results, EXAM)),
        "",
        TEXTS.text("classes.demo.chart"),
        TEXTS.text("classes.demo.feedback"),
        *(f"  {page}" for page in sorted(root.glob(f"feedback/*/{EXAM}/*.html"))),
    ]
    print("\n".join(lines))
    return 0
