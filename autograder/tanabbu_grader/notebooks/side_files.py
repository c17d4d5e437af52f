"""The files beside a notebook that its code uses: modules, data and other notebooks."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath

from tanabbu_grader.common.archives import MEGABYTE, HandedFile, folder_entries
from tanabbu_grader.common.remarks import Unusable, note
from tanabbu_grader.notebooks.released import ReleasedNotebook
from tanabbu_grader.notebooks.repair.recovery import Recovered
from tanabbu_grader.scoring.submission import Finding

_ROOM_FOR_NOTEBOOKS = 16 * MEGABYTE


def _is_used(path: PurePosixPath, code: str) -> bool:
    module = re.escape(path.parts[0].removesuffix(".py"))
    imported = re.search(rf"^[ \t]*(?:import|from|%run)\b.*\b{module}\b", code, re.MULTILINE)
    return path.suffix == ".py" and bool(imported or path.name in code)


def side_files(released: Sequence[ReleasedNotebook], folder: Path) -> list[HandedFile]:
    """Those handed in that were released too, or are modules that the assignment uses. None is a notebook."""
    slots = (slot for each in released for slot in each.template.slots)
    code = "\n".join(slot.full_text for slot in slots if slot.cell.kind == "code")
    return [
        entry
        for entry in folder_entries(folder)
        if str(entry.path) in released[0].side_files or _is_used(entry.path, code)
    ]


def overwritten(released: ReleasedNotebook, handed: Sequence[HandedFile]) -> Iterator[Finding]:
    """Modules in which the student worked, and in whose place nbgrader's rule puts the instructor's own."""
    parts = tuple(released.graded)
    for entry in handed:
        name = str(entry.path)
        if name.endswith(".py") and name in released.restored and name in released.side_files:
            with suppress(Unusable):
                # Word by word, since an editor may have changed the line ends.
                if released.side_files[name].read_bytes().split() != entry.read().split():
                    yield Finding(note("grading.overwritten", file=name), parts, may_cost=parts)


def notebooks_beside(
    released: Sequence[ReleasedNotebook], recovered: Mapping[str, Recovered], folder: Path
) -> dict[str, bytes]:
    """Notebooks for `%run`: the assignment's as the student left them, with no hidden test, and their own."""
    contents, room = {}, _ROOM_FOR_NOTEBOOKS
    for each in released:
        notebook = recovered[each.name].notebook
        shown = each.without_hidden(notebook) if notebook else each.stored
        contents[f"{each.name}.ipynb"] = json.dumps(shown).encode()
    for entry in folder_entries(folder):
        if entry.path.suffix == ".ipynb" and str(entry.path) not in contents and entry.size <= room:
            with suppress(Unusable):
                contents[str(entry.path)], room = entry.read(), room - entry.size
    return contents
