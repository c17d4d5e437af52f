"""The released notebook, studied once: which cells are the student's, and how to know each again."""

import builtins
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from tanabbu_grader.notebooks.cells import METADATA_KEY, STUDENT_CELL
from tanabbu_grader.notebooks.repair import code
from tanabbu_grader.notebooks.repair.drafts import Cell, cell_of, mapping, squeezed


@dataclass(frozen=True)
class Slot:
    """A cell of the release. `full_text` has its hidden tests; `asks` are the names an answer must set."""

    cell: Cell
    role: Literal["answer", "locked", "plain"]
    graded: bool
    metadata: dict[str, Any]
    full_text: str
    asks: frozenset[str] = frozenset()

    @property
    def name(self) -> str:
        return self.cell.grade_id or ""

    @property
    def is_test(self) -> bool:
        return self.graded and self.role == "locked"

    def is_filled(self, text: str) -> bool:
        return squeezed(text) not in ("", squeezed(self.cell.text))


def _slot(stored: dict[str, Any], locked: Mapping[str, str]) -> Slot:
    cell, metadata = cell_of(stored), mapping(stored.get("metadata"))
    flags = mapping(metadata.get("nbgrader"))
    graded = bool(flags.get("grade"))
    if flags.get("solution"):
        return Slot(cell, "answer", graded, metadata, cell.text)
    if graded or flags.get("locked") or flags.get("task"):
        return Slot(cell, "locked", graded, metadata, locked.get(cell.grade_id or "", cell.text))
    return Slot(cell, "plain", graded, metadata, cell.text)


def _with_asks(slots: list[Slot]) -> list[Slot]:
    """An answer asks for the names its stub leaves empty, and those its tests use that nothing sets."""
    asks: dict[int, set[str]] = {}
    known, answer = set(dir(builtins)), None
    for place, slot in enumerate(slots):
        if slot.cell.kind != "code":
            continue
        if slot.role == "answer":
            answer = place
            asks[place] = code.written(slot.full_text) - code.values(slot.full_text).keys()
        elif slot.is_test and answer is not None and not asks[answer]:
            asks[answer] = code.needed(slot.full_text) - known
            known |= asks[answer]
        known |= code.written(slot.full_text)
    times = Counter(name for names in asks.values() for name in names)
    return [
        replace(slot, asks=frozenset(name for name in asks.get(place, ()) if times[name] == 1))
        for place, slot in enumerate(slots)
    ]


def _unique(keys: Iterable[str | None]) -> dict[str, int]:
    listed = list(keys)
    times = Counter(listed)
    return {key: place for place, key in enumerate(listed) if key and times[key] == 1}


def label(text: str) -> str | None:
    """The comment on a cell's first line, which outlives the cell's metadata."""
    found = re.match(r"\s*#[ \t]*(\S.*)", text)
    return squeezed(found[1]) if found else None


def declared_assignment(metadata: Mapping[str, Any]) -> str | None:
    name = mapping(metadata.get(METADATA_KEY)).get("assignment")
    return name if isinstance(name, str) else None


class Template:
    """`locked` gives locked cells' sources with their hidden tests, by grade id.

    `siblings` are the assignment's other notebooks; like `name`, they have no suffix.
    """

    def __init__(
        self,
        name: str,
        released: Mapping[str, Any],
        locked: Mapping[str, str] | None = None,
        siblings: Iterable[str] = (),
    ) -> None:
        self.name = name
        self.siblings = frozenset(siblings) - {name}
        self.metadata = mapping(released.get("metadata"))
        self.slots = _with_asks([_slot(stored, locked or {}) for stored in released["cells"]])
        self.texts = [squeezed(slot.cell.text) for slot in self.slots]
        self.answers = [place for place, slot in enumerate(self.slots) if slot.role == "answer"]
        # The cell of the student's number and language is theirs to fill, but answers no question.
        self.questions = [place for place in self.answers if self.slots[place].name != STUDENT_CELL]
        self.asked_by = {name: place for place, slot in enumerate(self.slots) for name in slot.asks}
        self.by_grade_id = _unique(slot.cell.grade_id for slot in self.slots)
        self.by_id = _unique(slot.cell.id for slot in self.slots)
        self.by_text = _unique(self.texts)
        self.by_label = _unique(
            label(slot.cell.text) if slot.name and slot.name in (label(slot.cell.text) or "") else None
            for slot in self.slots
        )
