"""The student's folder. It remembers what it was given, so that it can tell the student's work from ours."""

import contextlib
import hashlib
import itertools
import json
from dataclasses import dataclass, field
from pathlib import Path

from tanabbu.language import LANGUAGES
from tanabbu_course import paths
from tanabbu_course.texts import refusal
from tanabbu_grader.common.files import write_whole

FORMAT = 1
STATE = ".tanabbu"


@dataclass
class OwnCopy:
    folder: Path
    lang: str
    added: list[Path] = field(default_factory=list)
    # Newer editions of files that the student has changed, each put beside the student's.
    beside: list[Path] = field(default_factory=list)
    # Lessons that are, byte for byte, the course's own.
    pristine: list[Path] = field(default_factory=list)


def shipped_files() -> dict[str, Path]:
    """What a student gets, by its place in the copy."""
    lessons = (path for lang in LANGUAGES for path in sorted((paths.MATERIAL / lang).glob("*.ipynb")))
    files = {f"{path.parent.name}/{path.name}": path for path in lessons}
    # Not under the homework's own name, lest one be handed in for the other.
    return files | {
        f"practice/practice-{path.name}": path for path in sorted(paths.RELEASE.glob("*/*.ipynb"))
    }


def refresh(folder: Path, lang: str | None = None) -> OwnCopy:
    """Add what is missing and renew untouched lessons. What the student has changed is never written."""
    if folder.resolve() in (paths.MATERIAL.resolve(), paths.RELEASE.parent.resolve()):
        raise refusal("lab.is_the_course", folder=folder)
    record = folder / STATE / "copy.json"
    given, remembered = _read(record)
    copy = OwnCopy(folder, lang or remembered)
    for name, source in shipped_files().items():
        content, target = source.read_bytes(), folder / name
        ours, theirs = _digest(content), _digest(target.read_bytes()) if target.exists() else None
        is_lesson = target.parent.name in LANGUAGES
        # Work on an assignment may be open and unsaved, or begun on paper: its statement must not change.
        if theirs is None or (is_lesson and ours != theirs == given.get(name)):
            write_whole(target, content)
            copy.added.append(target)
        elif ours not in (theirs, given.get(name)):
            target = _free_place(target, content)
            write_whole(target, content)
            copy.beside.append(target)
        if is_lesson and target.read_bytes() == content:
            copy.pristine.append(target)
        given[name] = ours
    write_whole(record, json.dumps({"format": FORMAT, "lang": copy.lang, "given": given}, indent=1).encode())
    return copy


def _read(record: Path) -> tuple[dict[str, str], str]:
    """Read the record of the files that were given, and the copy's language.

    A lost or damaged record costs nothing: every file that differs is then taken for the student's.
    """
    try:
        stored = json.loads(record.read_bytes())
        newer = stored["format"] > FORMAT
        found = ({}, "") if newer else (dict(stored["given"]), stored["lang"])
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return {}, LANGUAGES[0]
    if newer:
        raise refusal("lab.newer", folder=record.parents[1])
    return found[0], found[1] if found[1] in LANGUAGES else LANGUAGES[0]


def _digest(content: bytes) -> str:
    """A fingerprint of a file's content.

    Of a notebook, only what is typed counts: JupyterLab rewrites the file when it is merely opened.
    """
    with contextlib.suppress(ValueError, KeyError, TypeError):
        typed = [(cell["cell_type"], "".join(cell["source"])) for cell in json.loads(content)["cells"]]
        content = json.dumps(typed).encode()
    return hashlib.sha256(content).hexdigest()


def _free_place(target: Path, content: bytes) -> Path:
    places = (target.with_stem(f"{target.stem}-edition-{number}") for number in itertools.count(2))
    return next(place for place in places if not place.exists() or place.read_bytes() == content)
