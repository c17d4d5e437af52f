"""Give each student's mark for the term, and write its workbook and a list to print.

It counts the assignments that anyone handed in or that have a due date. See also `weigh` and `best`.
"""

import argparse
import json
import sys

from tanabbu_course.class_arguments import add_class, open_class


def configure(parser: argparse.ArgumentParser) -> None:
    add_class(parser)
    parser.add_argument("--json", action="store_true", help="print the marks as JSON")


def run(args: argparse.Namespace) -> None:
    from tanabbu.language import current_language
    from tanabbu.render.plain import plain_text
    from tanabbu_grader.common.texts import TEXTS
    from tanabbu_grader.exports.term_sheets import term_document
    from tanabbu_grader.exports.writing import export_term
    from tanabbu_grader.gradebook.term import term_marks

    classroom = open_class(args.folder)
    term = term_marks(classroom)
    lines = [TEXTS.text("term.nothing")]
    if term.assignments:
        exported = export_term(classroom, term, args.lang)
        lines = [remark.text() for remark in (*term.remarks, *exported.remarks)]
        lines += [TEXTS.text("grading.done.file", file=file) for file in exported.files]
    if args.json:
        print(json.dumps([mark.as_json() for mark in term.marks], ensure_ascii=False, indent=1))
    elif term.assignments:
        print(plain_text(term_document(term, current_language())))
    print("\n".join(lines), file=sys.stderr if args.json else sys.stdout)
