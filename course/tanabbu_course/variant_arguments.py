"""What `paper` and `moodle-quiz` share: the class, the language, and what variants are drawn from."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from tanabbu.language import current_language
from tanabbu_course import paths
from tanabbu_course.class_arguments import open_class

if TYPE_CHECKING:
    from tanabbu_grader.papers.exams import Shelf

MOST_VARIANTS = 999
_PUBLIC_SEED = "1"


def add_variant_arguments(parser: argparse.ArgumentParser, variants: str) -> None:
    parser.add_argument("--variants", type=int, metavar="N", help=variants)
    parser.add_argument(
        "--seed", default=_PUBLIC_SEED, help="a number or a phrase; the same one gives the same variants"
    )
    parser.add_argument(
        "--class",
        dest="folder",
        type=Path,
        metavar="DIR",
        help="use this class's definitions and language, and add its secret to the seed",
    )


def shelf_from(args: argparse.Namespace) -> "Shelf":
    from tanabbu_grader.common.texts import refusal
    from tanabbu_grader.papers.exams import Shelf

    if args.variants is not None and not 1 <= args.variants <= MOST_VARIANTS:
        raise refusal("papers.variants", most=MOST_VARIANTS)
    return Shelf(paths.MATERIAL, args.folder and open_class(args.folder, plain=False))


def language_of(args: argparse.Namespace, shelf: "Shelf") -> str:
    return str(args.lang or (shelf.folder.languages[0] if shelf.folder else current_language()))


def warn_if_public(args: argparse.Namespace) -> None:
    from tanabbu_grader.common.texts import TEXTS

    if args.folder is None and args.seed == _PUBLIC_SEED:
        print(TEXTS.text("papers.public_seed"), file=sys.stderr)
