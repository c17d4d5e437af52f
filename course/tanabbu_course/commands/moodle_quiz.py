"""Write the quiz bank and numeric variants as Moodle XML.

A file that exists is never replaced by a different one.
"""

import argparse
import sys
from pathlib import Path

from tanabbu_course.variant_arguments import add_variant_arguments, language_of, shelf_from, warn_if_public

_VARIANTS = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "assignments",
        nargs="*",
        metavar="ASSIGNMENT",
        help="only the numeric variants of these names or files (default: the bank and every homework)",
    )
    parser.add_argument("--out", type=Path, required=True, metavar="F.xml", help="the file to import")
    add_variant_arguments(parser, f"variants of each exercise (default: {_VARIANTS})")


def run(args: argparse.Namespace) -> None:
    from tanabbu_grader.common.texts import TEXTS, refusal
    from tanabbu_grader.moodle_quiz.quiz import Quiz
    from tanabbu_grader.papers.saving import save_new
    from tanabbu_grader.questions.quiz_bank import class_bank

    if args.out.suffix.lower() != ".xml":
        raise refusal("moodle_quiz.not_xml", path=args.out)
    shelf = shelf_from(args)
    quiz = Quiz(language_of(args, shelf))
    if not args.assignments:
        quiz.add_bank(class_bank(shelf.bank, shelf.own_bank))
    for name in dict.fromkeys(args.assignments or (name for name in shelf.names() if name.startswith("hw"))):
        before = quiz.count("cloze")
        quiz.add_variants(shelf.load(name), args.variants or _VARIANTS, f"{shelf.secret}/{args.seed}")
        if args.assignments and quiz.count("cloze") == before:
            raise refusal("moodle_quiz.no_figures", name=name)
    save_new({args.out: quiz.xml})
    for note in quiz.notes:
        print(note, file=sys.stderr)
    warn_if_public(args)
    counts = {"choices": quiz.count("multichoice"), "variants": quiz.count("cloze")}
    print(TEXTS.text("moodle_quiz.written", out=args.out, **counts))
