"""nbgrader's formgrader on one class, reading right to left and needing no network."""

from pathlib import Path

from jinja2 import DictLoader
from jupyterlab.labapp import LabApp

from tanabbu_course.lab.server import enter
from tanabbu_course.paths import mathjax

# Logged at every click: a Moodle class has no nbgrader exchange, and a student's chart no description.
_NOISE = ("Unwritable directory", "Alternative text is missing")


def serve(root: Path, open_browser: bool) -> None:
    arguments = enter(root, "/formgrader/gradebook", open_browser)
    server = LabApp.initialize_server([*arguments, f"--ServerApp.extra_static_paths={mathjax().parent}"])  # type: ignore[no-untyped-call]
    head = Path(__file__).with_suffix(".html.j2").read_text("utf-8")
    server.web_app.settings["nbgrader_exporter"].extra_loaders = [DictLoader({"mathjax.html.j2": head})]
    server.log.addFilter(lambda record: not record.getMessage().startswith(_NOISE))
    server.start()
