"""What the instructor points at, as each person's files: Moodle's zip, packed or not, or `ID.ipynb` files."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from tanabbu.errors import InputError
from tanabbu_grader.common.archives import (
    MEGABYTE,
    ZIP_FAULTS,
    HandedFile,
    file_entry,
    folder_entries,
    zip_entries,
)
from tanabbu_grader.common.remarks import Unusable
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.pages.finding import is_handed_text, text_of
from tanabbu_grader.pages.hand_in import handed_texts
from tanabbu_grader.tables.rows import ROW_FILE, Row

CLASS_LIMIT = 4096 * MEGABYTE
FEEDBACK_ZIP_COMMENT = b"tanabbu feedback"
# The shortest name, so that a student's own file name cannot pass for someone else's prefix.
_MOODLE = re.compile(
    r"(?P<prefix>(?P<name>.*?)_(?P<number>[0-9]{1,18})_assignsubmission_[a-z]+)(?:_(?P<rest>.*))?", re.DOTALL
)
_COPY = re.compile(r"( ?\(\d+\)|-Copy\d+| - (Copy|Copie|نسخة))+$")
_WORK = (".ipynb", ".zip", ".rar", ".7z", ".py", ".html", ".htm", ".pdf", ".doc", ".docx", ".json")


@dataclass
class Delivery:
    """One person's files. Moodle gives their `participant` number, and the `prefix` of their entries."""

    name: str
    participant: int | None = None
    prefix: str = ""
    files: list[HandedFile] = field(default_factory=list)
    in_table: bool = False

    @property
    def key(self) -> str:
        return f"file:{self.name.casefold()}" if self.participant is None else f"moodle:{self.participant}"


def row_delivery(row: Row) -> Delivery:
    file = HandedFile(PurePosixPath(ROW_FILE), len(row.as_file()), row.as_file)
    return Delivery(row.student, files=[file], in_table=True)


def _from_moodle(entry: HandedFile) -> Delivery | None:
    for depth, part in enumerate(entry.path.parts):
        if found := _MOODLE.fullmatch(part):
            below = entry.path.parts[depth + 1 :]
            prefix = f"{part}/" if below and not found["rest"] else f"{found['prefix']}_"
            inside = PurePosixPath(found["rest"] or "", *below)
            files = [replace(entry, path=inside if inside.name else PurePosixPath("file"))]
            return Delivery(found["name"], int(found["number"]), prefix, files)
    return None


def _from_name(entry: HandedFile, assignment: str, notebooks: list[str]) -> Delivery | None:
    """`ID.ipynb` takes the assignment's file name, so that plain nbgrader finds it too."""
    first, *below = entry.path.parts
    if first.startswith("."):
        return None
    if below:
        inside = below[1:] if below[0] == assignment and below[1:] else below
        return Delivery(first, files=[replace(entry, path=PurePosixPath(*inside))])
    stem, is_notebook = re.subn(r"(\.ipynb)+(\.\w+)?$", "", first, flags=re.IGNORECASE)
    if not (is_notebook or entry.path.suffix.lower() in _WORK or handed_texts(first, text_of(entry))):
        return None
    stem = stem if is_notebook else entry.path.stem
    # A homework's page names its file NUMBER-ASSIGNMENT.txt.
    name = _COPY.sub("", stem).strip().removesuffix(f"-{assignment}") or stem
    if first == f"{name}.ipynb" and len(notebooks) == 1:
        entry = replace(entry, path=PurePosixPath(f"{notebooks[0]}.ipynb"))
    return Delivery(name, files=[entry])


def _unwrapped(entries: list[HandedFile], assignment: str, notebooks: list[str]) -> list[HandedFile]:
    """Without the folder that "compress this folder" adds, and without other assignments' folders."""
    while len({entry.path.parts[0] for entry in entries}) == 1 and all(e.path.parts[1:] for e in entries):
        seconds = {PurePosixPath(entry.path.parts[1]).stem for entry in entries}
        if any(name.startswith((assignment, *notebooks)) for name in seconds):
            break
        entries = [replace(entry, path=PurePosixPath(*entry.path.parts[1:])) for entry in entries]
    nested = [entry for entry in entries if entry.path.parts[1:-1][:1] == (assignment,)]
    is_course = all(len(entry.path.parts) > 2 for entry in entries if entry.path.suffix == ".ipynb")
    return nested if nested and is_course else entries


def _zip_entries(source: Path | io.BytesIO, label: str, stack: ExitStack) -> list[HandedFile]:
    try:
        archive = stack.enter_context(zipfile.ZipFile(source))
    except ZIP_FAULTS as error:
        raise refusal("intake.path.not_a_zip", path=label) from error
    if archive.comment == FEEDBACK_ZIP_COMMENT:
        raise refusal("intake.path.feedback", path=label)
    try:
        return zip_entries(archive, label, CLASS_LIMIT)
    except Unusable as fault:
        raise InputError(fault.remark.text()) from None


def _saved(path: Path) -> float:
    return path.lstat().st_mtime


def _not_among(entries: list[HandedFile], newer: list[HandedFile]) -> list[HandedFile]:
    """Where a group's zip was downloaded twice, each person's files come from the newer one."""
    known = {(found.key, found.name) for found in map(_from_moodle, newer) if found}
    return [
        one for one in entries if not (found := _from_moodle(one)) or (found.key, found.name) not in known
    ]


def _entries(path: Path, stack: ExitStack) -> list[HandedFile]:
    if not path.exists():
        raise refusal("intake.path.missing", path=path)
    if (path.suffix.lower() == ".ipynb" and path.is_file()) or is_handed_text(path):
        return [file_entry(path, path.parent)]
    entries = folder_entries(path) if path.is_dir() else _zip_entries(path, str(path), stack)
    if any(map(_from_moodle, entries)):
        return entries
    # Moodle's zip may itself have been put in a folder or zipped again.
    opened: list[HandedFile] = []
    if path.is_dir():
        entries.sort(key=lambda entry: -_saved(path / entry.path) if entry.path.suffix == ".zip" else 0)
    for entry in entries:
        inner = []
        if entry.path.suffix.lower() == ".zip":
            with suppress(InputError, Unusable), ExitStack() as trial:
                source = path / entry.path if path.is_dir() else io.BytesIO(entry.read())
                found = _zip_entries(source, entry.path.name, trial)
                if any(map(_from_moodle, found)):
                    inner = found
                    stack.push(trial.pop_all())
        opened += _not_among(inner, opened if path.is_dir() else []) if inner else [entry]
    if sum(entry.size for entry in opened) > CLASS_LIMIT:
        raise refusal("intake.path.too_large", path=path, limit=CLASS_LIMIT // MEGABYTE)
    return opened


@contextmanager
def deliveries(
    path: Path, assignment: str, notebooks: list[str]
) -> Iterator[tuple[list[Delivery], list[HandedFile]]]:
    """Each person's files, readable inside the block, and the files that are nobody's."""
    with ExitStack() as stack:
        entries = _entries(path, stack)
        is_moodle = any(map(_from_moodle, entries))
        if not is_moodle:
            entries = _unwrapped(entries, assignment, notebooks)
        people: dict[tuple[str, str], Delivery] = {}
        strays = []
        for entry in entries:
            found = _from_moodle(entry) if is_moodle else _from_name(entry, assignment, notebooks)
            if found is None:
                strays.append(entry)
            elif (known := people.setdefault((found.key, found.name.casefold()), found)) is not found:
                known.files += found.files
        if not people:
            raise refusal("intake.path.no_submissions", path=path)
        yield list(people.values()), strays
