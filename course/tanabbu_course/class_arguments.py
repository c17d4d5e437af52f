"""The class that an instructor's command works on."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from tanabbu.language import LANGUAGES, current_language, prefer_language

if TYPE_CHECKING:
    from tanabbu_grader.classroom.folder import ClassFolder


def add_class(parser: argparse.ArgumentParser) -> None:
    about = "the class folder (default: the current folder)"
    parser.add_argument("--class", dest="folder", type=Path, default=Path(), metavar="DIR", help=about)


def open_class(folder: Path, plain: bool = True) -> "ClassFolder":
    """Open a class folder, and give messages in its language from here on.

    With `plain`, any nbgrader course will do.
    """
    from tanabbu_grader.classroom.folder import NBGRADER_CONFIG, SETTINGS, ClassFolder

    if plain and (folder / NBGRADER_CONFIG).is_file() and not (folder / SETTINGS).exists():
        # It has no questions of ours, and so needs no secret.
        return ClassFolder(folder.resolve(), secret="", language=current_language())
    classroom = ClassFolder.open(folder)
    if classroom.language in LANGUAGES:
        prefer_language(classroom.language)
    return classroom
