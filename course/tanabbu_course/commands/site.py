"""Write the course as web pages that open from a folder, with no server and no internet."""

import argparse
from pathlib import Path

from tanabbu_course import paths
from tanabbu_course.texts import TEXTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="a new or empty folder")


def run(args: argparse.Namespace) -> None:
    from tanabbu_course.site.pages import write_site

    print(TEXTS.text("site.written", page=write_site(paths.MATERIAL, args.out.expanduser())))
