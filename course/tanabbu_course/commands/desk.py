"""Open the instructor's pages in the browser: make a class, grade, mark, and get the term's marks."""

import argparse
from contextlib import suppress
from pathlib import Path

from tanabbu.language import LANGUAGES, prefer_language
from tanabbu_course.class_arguments import open_class
from tanabbu_course.texts import TEXTS

_USUAL_FOLDER = "Tanabbu-class"


def configure(parser: argparse.ArgumentParser) -> None:
    about = (
        f"the class folder, or an empty one (default: this folder if it is either, else ~/{_USUAL_FOLDER})"
    )
    parser.add_argument("--class", dest="folder", type=Path, metavar="DIR", help=about)
    parser.add_argument("--no-browser", action="store_true", help="print the address instead of opening it")


def run(args: argparse.Namespace) -> None:
    import asyncio
    import webbrowser

    from tanabbu_course.desk.server import serve
    from tanabbu_grader.classroom.folder import SETTINGS

    will_do = Path(SETTINGS).is_file() or not any(Path().iterdir())
    root = args.folder or (Path() if will_do else Path.home() / _USUAL_FOLDER)
    if root.exists() and any(root.iterdir()):
        open_class(root, plain=False)
    prefer_language(LANGUAGES[0])

    def ready(address: str) -> None:
        print(TEXTS.text("desk.opened", folder=root.resolve()), address, sep="\n", flush=True)
        if not args.no_browser:
            webbrowser.open(address)

    with suppress(KeyboardInterrupt):
        asyncio.run(serve(root, ready))
