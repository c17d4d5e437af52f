"""What every page of the desk shares: who may ask for it, the class, the templates and refusals."""

import hmac
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup
from tornado import web

from tanabbu.document import Number
from tanabbu.errors import InputError
from tanabbu.language import current_language
from tanabbu.render.html import direction, inline
from tanabbu_course.texts import TEXTS
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.intake.taking_in import notebook_names
from tanabbu_grader.questions.statements import inlines

_POLICY = (
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
)


@cache
def templates() -> jinja2.Environment:
    """`say(key)` is the catalogue's text as HTML, and `text(key)` the same for an attribute."""
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
    )
    found.globals.update(
        say=lambda key, /, **parameters: Markup(inline(TEXTS.rich(key, **parameters))),
        text=TEXTS.text,
        direction=direction,
    )
    found.filters.update(
        number=Number,
        inline=lambda content: Markup(inline(content)),
        formulas=lambda words: Markup(inline(inlines(words))),
        segment=lambda name: quote(name, safe=""),
    )
    return found


class Page(web.RequestHandler):
    """A page for the holder of the token. An `InputError` that it raises is shown as a refusal."""

    def set_default_headers(self) -> None:
        self.set_header("Content-Security-Policy", _POLICY)
        self.set_header("X-Content-Type-Options", "nosniff")
        self.set_header("Referrer-Policy", "same-origin")
        self.set_header("Cache-Control", "no-store")

    def prepare(self) -> None:
        port, headers = self.settings["port"], self.request.headers
        # Another host name is a page that had its own name point here.
        is_ours = (
            self.request.host in (f"127.0.0.1:{port}", f"localhost:{port}")
            and headers.get("Origin", f"http://{self.request.host}") == f"http://{self.request.host}"
            and headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
        )
        cookie, token = f"tanabbu-desk-{port}", self.settings["token"]
        given = self.get_query_argument("token", None) or self.get_cookie(cookie) or ""
        if not (is_ours and hmac.compare_digest(given.encode(), token.encode())):
            raise web.HTTPError(403)
        self.set_cookie(cookie, token, httponly=True, samesite="Strict")

    @property
    def root(self) -> Path:
        return Path(self.settings["root"])

    @property
    def classroom(self) -> ClassFolder:
        return ClassFolder.open(self.root)

    def files(self, assignment: str) -> AssignmentFiles:
        """Those of a released assignment; any other name is refused."""
        notebook_names(self.classroom, assignment)
        return AssignmentFiles(self.classroom, assignment)

    def submitted(self, files: AssignmentFiles, student: str) -> Path:
        """The folder of a student who handed in; any other id is not found."""
        if (
            Path(student).name != student
            or student == ".."
            or not files.folder("submitted", student).is_dir()
        ):
            raise web.HTTPError(404)
        return files.folder("submitted", student)

    def show(self, template: str, /, **values: Any) -> None:
        shared = {"lang": current_language(), "here": self.request.path}
        self.finish(templates().get_template(template).render(shared | values).encode("utf-8", "replace"))

    def download(self, name: str, data: bytes) -> None:
        self.set_header("Content-Type", "application/octet-stream")
        self.set_header("Content-Disposition", f"attachment; filename*=UTF-8''{quote(name, safe='')}")
        self.finish(data)

    def log_exception(self, *fault: Any, **named: Any) -> None:
        if not isinstance(fault[1], InputError | OSError | web.HTTPError):
            super().log_exception(*fault, **named)

    def write_error(self, status_code: int, **details: Any) -> None:
        error = details.get("exc_info", (None, None))[1]
        key = {403: "forbidden", 404: "not_found"}.get(status_code, "failed")
        cause = TEXTS.text(f"desk.refusal.{key}")
        if isinstance(error, InputError | OSError):
            self.set_status(400)
            cause = str(error)
        if status_code == 403 or "text/html" not in self.request.headers.get("Accept", ""):
            self.set_header("Content-Type", "text/plain; charset=utf-8")
            self.finish(cause.encode("utf-8", "replace"))
        else:
            self.show("refusal.html", cause=cause)


class Static(Page):
    def get(self, name: str) -> None:
        kinds = {"css": "text/css", "js": "text/javascript", "woff2": "font/woff2"}
        folders = self.settings["static_folders"]
        if (path := next((folder / name for folder in folders if (folder / name).is_file()), None)) is None:
            raise web.HTTPError(404)
        self.set_header("Content-Type", kinds[name.rpartition(".")[2]])
        self.set_header("Cache-Control", "private, no-cache")
        self.finish(path.read_bytes())


class NotFound(Page):
    def prepare(self) -> None:
        super().prepare()
        raise web.HTTPError(404)
