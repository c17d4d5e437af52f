"""Choosing the notebook among the files that a student handed in."""

import io
import zipfile
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from nbformat import NotebookNode, from_dict

from tanabbu.language import Remark
from tanabbu_grader.common.archives import (
    MEGABYTE,
    MOST_FILES,
    SUBMISSION_LIMIT,
    TIMESTAMP,
    ZIP_FAULTS,
    HandedFile,
    folder_entries,
    zip_entries,
)
from tanabbu_grader.common.remarks import Unusable, alarm, note
from tanabbu_grader.notebooks.repair.drafts import Draft
from tanabbu_grader.notebooks.repair.formats import is_export, read_draft
from tanabbu_grader.notebooks.repair.rebuild import Rebuilt, rebuild
from tanabbu_grader.notebooks.repair.template import Template

_DEEPEST_ZIP = 3
_MOST_CAUSES = 5
# Office files are zips too, and never hold a notebook.
_OFFICE = (".docx", ".xlsx", ".pptx", ".odt", ".ods", ".odp")


@dataclass(frozen=True)
class Recovered:
    """What could be made of a student's files. `notebook` is None if nothing can be marked.

    `remarks` then hold the cause. `path` is the chosen file within the submission.
    """

    notebook: NotebookNode | None
    remarks: tuple[Remark, ...]
    path: PurePosixPath | None = None

    @property
    def attention(self) -> bool:
        return any(remark.attention for remark in self.remarks)


@dataclass(frozen=True)
class _Candidate:
    path: PurePosixPath
    draft: Draft
    rebuilt: Rebuilt

    @property
    def is_checkpoint(self) -> bool:
        return ".ipynb_checkpoints" in self.path.parts

    def covers(self, other: "_Candidate") -> bool:
        return other.rebuilt.answers.items() <= self.rebuilt.answers.items()


class _Search:
    def __init__(self, template: Template) -> None:
        self.template = template
        self.causes: list[Remark] = []
        # Files that could not be opened, and so may hold the real work.
        self.sealed: list[Remark] = []
        self._bytes_left, self._files_left = SUBMISSION_LIMIT, MOST_FILES

    def candidates(self, entries: list[HandedFile], depth: int = 0) -> Iterator[_Candidate]:
        for entry in sorted(entries, key=lambda entry: entry.path.suffix.lower() != ".ipynb"):
            if entry.path.name == TIMESTAMP or entry.path.stem in self.template.siblings:
                continue
            try:
                yield from self._open(entry, depth)
            except Unusable as fault:
                self.causes.append(fault.remark)
                if entry.path.suffix.lower() in (".ipynb", ".zip", ".rar", ".7z") and not (
                    fault.remark.key.startswith("repair.file.other_assignment")
                    or ".ipynb_checkpoints" in entry.path.parts
                ):
                    self.sealed.append(fault.remark)

    def _open(self, entry: HandedFile, depth: int) -> Iterator[_Candidate]:
        name = entry.path.name
        if entry.path.suffix.lower() in _OFFICE:
            raise Unusable("repair.file.not_notebook", file=name)
        too_much = Unusable(
            "repair.archive.too_large", file=name, limit=SUBMISSION_LIMIT // MEGABYTE, count=MOST_FILES
        )
        if self._files_left <= 0 or self._bytes_left <= 0:
            raise too_much
        data = entry.read()
        self._files_left -= 1
        self._bytes_left -= len(data)
        if not data.startswith(b"PK"):
            draft = read_draft(entry.path, data, self.template)
            yield _Candidate(entry.path, draft, rebuild(self.template, draft, name))
            return
        if depth == _DEEPEST_ZIP:
            raise Unusable("repair.archive.too_deep", file=name, limit=_DEEPEST_ZIP)
        with suppress(*ZIP_FAULTS), zipfile.ZipFile(io.BytesIO(data)) as archive:
            inner = zip_entries(archive, name, SUBMISSION_LIMIT)
            yield from self.candidates([replace(e, path=entry.path / e.path) for e in inner], depth + 1)
            return
        raise Unusable("repair.file.unreadable", file=name)


def _choose(template: Template, candidates: list[_Candidate]) -> tuple[_Candidate, list[Remark]]:
    expected = f"{template.name}.ipynb"

    def merit(candidate: _Candidate) -> tuple[object, ...]:
        is_saved = not (candidate.is_checkpoint or is_export(candidate.path))
        count = len(candidate.rebuilt.answers)
        return count, candidate.draft.whole, is_saved, candidate.path.name == expected, str(candidate.path)

    # Checkpoints and exports are stale or partial copies: they count only when the notebook fails.
    saved = [found for found in candidates if not (found.is_checkpoint or is_export(found.path))]
    if any(found.rebuilt.answers and found.draft.whole for found in saved):
        candidates = saved
    best = max(candidates, key=merit)
    file = str(best.path)
    if rivals := [str(other.path) for other in candidates if not best.covers(other)]:
        return best, [alarm("repair.choice.conflict", file=file, others=", ".join(rivals[:_MOST_CAUSES]))]
    if best.is_checkpoint:
        return best, [alarm("repair.choice.checkpoint", file=file)]
    if len(candidates) > 1:
        return best, [note("repair.choice.fullest", file=file, count=len(candidates))]
    return best, [] if file == expected else [note("repair.choice.renamed", file=file, expected=expected)]


def recover(template: Template, folder: Path, besides: Collection[PurePosixPath] = ()) -> Recovered:
    """The student's work in the shape of the release, or why there is none. Nothing is written."""
    search = _Search(template)
    candidates = list(
        search.candidates([each for each in folder_entries(folder) if each.path not in besides])
    )
    if not candidates:
        nothing = alarm("repair.choice.nothing", expected=f"{template.name}.ipynb")
        return Recovered(None, tuple(search.causes[:_MOST_CAUSES]) or (nothing,))
    best, remarks = _choose(template, candidates)
    # Beside a blank notebook, any other file may be the work itself.
    is_blank = best.rebuilt.answers.keys().isdisjoint(template.questions)
    remarks += (search.causes if is_blank else search.sealed)[:_MOST_CAUSES]
    remarks += best.rebuilt.remarks
    is_hollow = is_blank and (not best.draft.whole or is_export(best.path))
    notebook = None if is_hollow else from_dict(best.rebuilt.notebook)
    if is_hollow:
        remarks.append(alarm("repair.choice.no_answer", file=str(best.path)))
    return Recovered(notebook, tuple(remarks), best.path)
