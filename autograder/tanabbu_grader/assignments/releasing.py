"""From definitions to source/ and release/, through nbgrader's own generate_assignment."""

import json
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import nbformat
from nbgrader.api import MissingEntry

from tanabbu_grader.assignments.checking import checked
from tanabbu_grader.assignments.definition import read_fields
from tanabbu_grader.assignments.edits import cell_names, content_digest, key_digests
from tanabbu_grader.assignments.forms import stored_form
from tanabbu_grader.assignments.generating import generate, generate_new, open_gradebook
from tanabbu_grader.assignments.notebooks import source_notebook
from tanabbu_grader.assignments.scheme import FORMAT, PUBLIC_SECRET, read_source, read_stored
from tanabbu_grader.class_folder import BOTH, CONFIG_TEXT, NBGRADER_CONFIG, ClassFolder
from tanabbu_grader.texts import refusal

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")


@dataclass(frozen=True)
class Built:
    """The texts of an assignment's source notebook and scheme."""

    source: str
    scheme: str


def definition_names(definitions: Path) -> list[str]:
    return sorted(path.stem for path in definitions.glob("*.yaml") if not path.name.startswith("."))


def _build(folder: ClassFolder, name: str, bank: Path) -> Built:
    if not _NAME.fullmatch(name):
        raise refusal("assignment.bad_name", name=name)
    if not folder.definition(name).is_file():
        known = ", ".join(definition_names(folder.definition(name).parent))
        raise refusal("assignment.no_definition", file=folder.definition(name), known=known)
    fields = read_fields(folder.definition(name), bank)
    assignment = checked(name, fields)
    form = stored_form(assignment, folder)
    notebook = source_notebook(assignment, form)
    scheme = {
        "format": FORMAT,
        "source": content_digest(notebook),
        "keys": key_digests(notebook),
        "definition": fields,
        "form": form,
    }
    text = nbformat.writes(nbformat.from_dict(notebook))
    return Built(f"{text}\n", json.dumps(scheme, ensure_ascii=False, indent=1))


def _write(folder: ClassFolder, name: str, built: Built) -> None:
    for path, text in ((folder.source(name), built.source), (folder.scheme(name), built.scheme)):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8", newline="\n")


def _require_same_cells(folder: ClassFolder, name: str, source: str) -> None:
    with open_gradebook(folder) as gradebook:
        try:
            notebook = gradebook.find_notebook(name, name)
        except MissingEntry:
            return
        wanted = cell_names(json.loads(source))
        if notebook.submissions and wanted != {cell.name for cell in notebook.source_cells}:
            raise refusal("assignment.graded_already", name=name)


@contextmanager
def _restored_on_failure(paths: Iterable[Path]) -> Iterator[None]:
    before = {path: path.read_bytes() if path.is_file() else None for path in paths}
    try:
        yield
    except BaseException:
        for path, content in before.items():
            path.unlink(missing_ok=True)
            if content is not None:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
        raise


def release(folder: ClassFolder, name: str, bank: Path) -> bool:
    """Rebuild and release one assignment. True if source/ held the instructor's edits, which are kept."""
    built = _build(folder, name, bank)
    source, stored = folder.source(name), read_stored(folder, name) or {}
    edited = source.is_file() and content_digest(read_source(folder, name, stored)) != stored.get("source")
    if edited and json.loads(built.scheme)["source"] != stored.get("source"):
        raise refusal("assignment.edited_twice", source=source, definition=folder.definition(name))
    if edited:
        built = Built(source.read_text("utf-8"), built.scheme)
    _require_same_cells(folder, name, built.source)
    with _restored_on_failure([source, folder.scheme(name), folder.release(name)]):
        _write(folder, name, built)
        generate(folder, name)
    return edited


def _fill(folder: ClassFolder, definitions: Path, names: Iterable[str] | None, *, gradebook: bool) -> None:
    for name in definition_names(definitions) if names is None else names:
        folder.definition(name).parent.mkdir(exist_ok=True)
        shutil.copyfile(definitions / f"{name}.yaml", folder.definition(name))
        _write(folder, name, _build(folder, name, definitions.parent / "quiz"))
    generate_new(folder, gradebook=gradebook)


def create_class(
    root: Path, definitions: Path, language: str, names: Iterable[str] | None = None
) -> ClassFolder:
    """A new class with these assignments (by default all). The quiz bank lies beside `definitions`."""
    folder = ClassFolder.create(root, language)
    try:
        _fill(folder, definitions, names, gradebook=True)
    except BaseException:
        # The folder was empty, and half a class would only be refused at the next try.
        for entry in folder.root.iterdir():
            shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
        raise
    return folder


def published_files(definitions: Path) -> dict[str, str]:
    """The checkout's source/, release/ and nbgrader_config.py: both languages, for a class with no secret."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = ClassFolder.create(Path(scratch), BOTH, PUBLIC_SECRET)
        _fill(folder, definitions, None, gradebook=False)
        notebooks = sorted(folder.root.glob("*/*/*.ipynb"))
        files = {path.relative_to(folder.root).as_posix(): path.read_text("utf-8") for path in notebooks}
    return files | {NBGRADER_CONFIG: CONFIG_TEXT}
