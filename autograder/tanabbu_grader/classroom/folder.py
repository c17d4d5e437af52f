"""An instructor's class: an ordinary nbgrader course with one more file, `tanabbu.toml`."""

import hmac
import json
import re
import secrets
import tomllib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from tanabbu.language import LANGUAGES
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.notebooks.cells import BOTH

if TYPE_CHECKING:
    from traitlets.config import Config

FORMAT = 1
CLASS_LANGUAGES = (*LANGUAGES, BOTH)
SETTINGS = "tanabbu.toml"
NBGRADER_CONFIG = "nbgrader_config.py"
# The checkout's own source/ and release/ belong to no class.
PUBLIC_SECRET = "public"

_SETTINGS_TEXT = """\
format = {format}
language = "{language}"

# Students' data and the hidden series come from this. Keep it private and never change it.
secret = "{secret}"

# Ids of students to mark on the data their notebook showed, although its number or class is not theirs.
accept_as_typed = []

# With false, the next release of each assignment leaves out the questions that need Python.
programming = {programming}
"""
CONFIG_TEXT = """\
from pathlib import Path

from tanabbu_grader.nbgrader_settings import configure

c = get_config()  # noqa: F821
c.CourseDirectory.root = str(Path(__file__).resolve().parent)
c.CourseDirectory.course_id = "tanabbu"
configure(c)
"""


def _require_plain_path(root: Path) -> None:
    # nbgrader uses the path as a glob pattern and inside a URL, with no escaping.
    if found := re.search(r"\[|(?<!\\)\?|%[0-9A-Fa-f]{2}", str(root.resolve())):
        raise refusal("class.odd_path", folder=root.resolve(), found=found[0])


@dataclass(frozen=True)
class ClassFolder:
    root: Path
    secret: str
    language: str
    accept_as_typed: frozenset[str] = frozenset()
    programming: bool = True

    @classmethod
    def open(cls, root: Path) -> "ClassFolder":
        path = root / SETTINGS
        if not path.is_file():
            raise refusal("class.missing", folder=root)
        _require_plain_path(root)
        try:
            settings = tomllib.loads(path.read_text("utf-8-sig"))
        except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
            raise refusal("class.unreadable", file=path, cause=error) from error
        version, secret = settings.get("format"), settings.get("secret")
        accepted, programming = settings.get("accept_as_typed", []), settings.get("programming", True)
        if isinstance(version, int) and version > FORMAT:
            raise refusal("class.newer", file=path)
        sound = {
            "format": version == FORMAT,
            "secret": isinstance(secret, str) and secret != "",
            "language": settings.get("language") in CLASS_LANGUAGES,
            "accept_as_typed": isinstance(accepted, list),
            "programming": isinstance(programming, bool),
        }
        for setting, is_sound in sound.items():
            if not is_sound:
                raise refusal("class.setting", file=path, setting=setting)
        return cls(
            root.resolve(), str(secret), settings["language"], frozenset(map(str, accepted)), programming
        )

    @classmethod
    def create(
        cls, root: Path, language: str, secret: str | None = None, *, programming: bool = True
    ) -> "ClassFolder":
        """An empty class. A folder that holds anything is refused."""
        if root.exists() and (not root.is_dir() or any(root.iterdir())):
            raise refusal("class.exists", folder=root)
        _require_plain_path(root)
        root.mkdir(parents=True, exist_ok=True)
        text = _SETTINGS_TEXT.format(
            format=FORMAT,
            language=language,
            secret=secret or secrets.token_hex(16),
            programming=str(programming).lower(),
        )
        (root / SETTINGS).write_text(text, "utf-8")
        (root / NBGRADER_CONFIG).write_text(CONFIG_TEXT, "utf-8")
        (root / "submitted").mkdir()
        return cls.open(root)

    @property
    def languages(self) -> tuple[str, ...]:
        """Those of the notebooks; the first is that of feedback unless the student chose another."""
        return LANGUAGES if self.language == BOTH else (self.language,)

    def definition(self, assignment: str) -> Path:
        return self.root / "definitions" / f"{assignment}.yaml"

    @property
    def quiz(self) -> Path:
        """The folder of the class's own quiz questions."""
        return self.root / "quiz"

    def scheme(self, assignment: str) -> Path:
        """The definition as it was last released, which is what submissions are marked by."""
        return self.root / "schemes" / f"{assignment}.json"

    def source(self, assignment: str) -> Path:
        return self.root / "source" / assignment / f"{assignment}.ipynb"

    def release(self, assignment: str) -> Path:
        return self.root / "release" / assignment / f"{assignment}.ipynb"

    def page(self, assignment: str) -> Path:
        return self.root / "pages" / f"{assignment}.html"

    def submission(self, assignment: str, student: str) -> Path:
        return self.root / "submitted" / student / assignment / f"{assignment}.ipynb"

    def accept_typed(self, student: str) -> None:
        """Add a student to `accept_as_typed` in the settings, and leave the rest of that file as it is."""
        path, accepted = self.root / SETTINGS, sorted({*self.accept_as_typed, student})
        before, line = (
            path.read_text("utf-8-sig"),
            f"accept_as_typed = {json.dumps(accepted, ensure_ascii=False)}",
        )
        after, found = re.subn(r"(?m)^accept_as_typed\s*=\s*\[[^\]#]*\]", lambda _: line, before)
        after = after if found else f"{line}\n{before}"
        with suppress(tomllib.TOMLDecodeError):
            if tomllib.loads(after) == tomllib.loads(before) | {"accept_as_typed": accepted}:
                return write_whole(path, after.encode())
        raise refusal("class.setting", file=path, setting="accept_as_typed")

    def derive(self, purpose: str) -> str:
        """A string that depends on the secret and does not reveal it."""
        return hmac.new(self.secret.encode(), purpose.encode(), "sha256").hexdigest()

    def nbgrader_config(self) -> "Config":
        """The instructor's `nbgrader_config.py`, as nbgrader would load it in this folder."""
        from traitlets.config.loader import PyFileConfigLoader

        try:
            config = PyFileConfigLoader(NBGRADER_CONFIG, str(self.root)).load_config()
        except Exception as error:  # The file is the instructor's own Python.
            raise refusal("class.unreadable", file=self.root / NBGRADER_CONFIG, cause=error) from error
        config.CourseDirectory.root = str(self.root)
        return config
