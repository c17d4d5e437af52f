"""Print an exam, a quiz sheet or the formula sheet as A4 PDFs, with a separate worked key.

A file that exists is never replaced by a different one.
"""

import argparse
import sys
from pathlib import Path

from tanabbu_course.variant_arguments import add_variant_arguments, language_of, shelf_from, warn_if_public

_FORMULA_SHEET = "formula-sheet"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "assignment",
        metavar="ASSIGNMENT",
        help=f"an assignment's name, an exam's YAML file, or {_FORMULA_SHEET}",
    )
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder to write in")
    add_variant_arguments(parser, "numbered variants with fresh data (default: the one paper, as it was set)")
    header = parser.add_mutually_exclusive_group()
    header.add_argument(
        "--header",
        action="append",
        metavar="TEXT",
        help="a line of the institution's header; repeat it for more",
    )
    header.add_argument(
        "--header-file",
        type=Path,
        metavar="FILE",
        help="the header as a text file (default: the class's header.txt)",
    )
    parser.add_argument("--title", default="", metavar="TEXT", help="in place of the assignment's title")


def run(args: argparse.Namespace) -> None:
    from tanabbu.render.pdf import pdf_bytes
    from tanabbu_course.formula_sheet import formula_sheet
    from tanabbu_grader.common.texts import TEXTS, refusal
    from tanabbu_grader.papers.header import header_lines
    from tanabbu_grader.papers.printing import Printer
    from tanabbu_grader.papers.saving import save_new
    from tanabbu_grader.variants.dealing import keeps_its_data

    shelf = shelf_from(args)
    lang, header = language_of(args, shelf), header_lines(args.header, args.header_file, shelf.folder)
    if args.assignment == _FORMULA_SHEET:
        if args.variants:
            raise refusal("papers.no_variants")
        sheet = formula_sheet(lang)
        pages = pdf_bytes(args.title or sheet.title, lang, sheet.blocks, letterhead=header, columns=2)
        files = {args.out / f"{_FORMULA_SHEET}-{lang}.pdf": lambda: pages}
        save_new(files)
    else:
        exam = shelf.load(args.assignment)
        printer = Printer(
            exam, lang, args.seed, shelf.secret, header, args.title, shelf.credits_its_data(exam)
        )
        save_new(files := printer.files(args.out, args.variants))
        for exercise in filter(keeps_its_data, exam.exercises if args.variants else ()):
            print(TEXTS.text("papers.kept", number=exercise.id), file=sys.stderr)
        if args.variants or exam.drawn:
            warn_if_public(args)
    print(TEXTS.text("papers.written", out=args.out, count=len(files)))
