"""The release with a student's answers and extra cells put in."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

from tanabbu.language import Remark
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.notebooks.repair.answer_search import AnswerSearch
from tanabbu_grader.notebooks.repair.drafts import Cell, Draft, mapping, squeezed
from tanabbu_grader.notebooks.repair.matching import Piece, check_assignment, match
from tanabbu_grader.notebooks.repair.template import Template


@dataclass(frozen=True)
class Rebuilt:
    """`answers` holds the filled ones, without spacing, for comparing one file with another."""

    notebook: dict[str, Any]
    answers: dict[int, str]
    remarks: list[Remark]


def _stored(cell: Cell, cell_id: str, metadata: dict[str, Any]) -> dict[str, Any]:
    stored = {"cell_type": cell.kind, "id": cell_id, "metadata": metadata, "source": cell.text}
    if cell.kind == "code":
        return stored | {"execution_count": None, "outputs": []}
    return stored | ({"attachments": cell.attachments} if cell.attachments else {})


def _extras(template: Template, pieces: list[Piece]) -> dict[int, list[Cell]]:
    """The student's own cells, by the slot they go before: next to the cells they stood beside."""
    present = {piece.slot for piece in pieces}
    end = len(template.slots)
    stops = [
        p for p, slot in enumerate(template.slots) if p in present or slot.is_test or slot.role == "answer"
    ]
    extras: dict[int, list[Cell]] = defaultdict(list)
    waiting: list[Cell] = []
    previous = -1
    for piece in [*pieces, Piece(Cell("raw", ""), 0, end)]:
        if piece.slot is None:
            waiting += [piece.cell] if piece.cell.text.strip() else []
            continue
        if waiting:
            following = next((place for place in stops if place > previous), end)
            extras[piece.slot if piece.slot in template.answers else following] += waiting
        waiting, previous = [], piece.slot
    return extras


def _losses(template: Template, search: AnswerSearch, whole: bool) -> list[Remark]:
    present = {piece.slot for piece in search.pieces}
    gone = [place for place in range(len(template.slots)) if place not in present]
    remarks = []
    if restored := sum(place not in template.answers for place in gone):
        remarks.append(note("repair.notebook.cells_restored", count=restored))
    needed = [p for p in template.answers if p in template.questions or template.slots[p].asks]
    if lost := [template.slots[p].name for p in needed if p in gone and p not in search.found]:
        remarks.append(alarm("repair.notebook.answers_missing", cells=", ".join(lost)))
    elif not whole and (
        not all(map(search.is_answered, needed))
        or any(p + 1 in gone for p in needed)
        or any(piece.slot in needed for piece in search.pieces[-1:])
    ):
        remarks.append(alarm("repair.notebook.maybe_cut"))
    return remarks


def _signs_of_travel(template: Template, draft: Draft, pieces: list[Piece]) -> list[Remark]:
    remarks = []
    placed = [(piece.cell, piece.slot) for piece in pieces if piece.slot is not None]
    if stripped := sum(cell.grade_id is None and bool(template.slots[p].name) for cell, p in placed):
        remarks.append(note("repair.notebook.metadata_restored", count=stripped))
    if [place for _, place in placed] != sorted(place for _, place in placed):
        remarks.append(note("repair.notebook.reordered"))
    ours, theirs = (mapping(stored.get("kernelspec")) for stored in (template.metadata, draft.metadata))
    if draft.metadata and ours and theirs.get("name") != ours.get("name"):
        remarks.append(note("repair.notebook.kernel"))
    return remarks


def rebuild(template: Template, draft: Draft, file: str) -> Rebuilt:
    """Raises `Unusable` when the draft is not this assignment."""
    pieces = match(template, draft.cells)
    remarks = [*draft.remarks, *check_assignment(template, draft, pieces, file)]
    search = AnswerSearch(template, pieces)
    search.run()
    remarks += _signs_of_travel(template, draft, pieces) + search.remarks
    remarks += _losses(template, search, draft.whole)

    own = {piece.slot: piece.cell for piece in pieces}
    extras = _extras(template, pieces)
    cells: list[dict[str, Any]] = []
    for place in range(len(template.slots) + 1):
        for extra in extras.get(place, ()):
            cells.append(_stored(extra, f"student-cell-{len(cells)}", {}))
        if place == len(template.slots):
            break
        slot = template.slots[place]
        cell = replace(slot.cell, text=slot.full_text)
        theirs = search.found.get(place) if slot.role == "answer" else own.get(place)
        # An untouched answer stays byte for byte the stub: nbgrader knows it by its checksum.
        if slot.role != "locked" and theirs and squeezed(theirs.text) != template.texts[place]:
            kind = cell.kind if slot.role == "answer" else theirs.kind
            cell = Cell(kind, theirs.text, attachments=theirs.attachments)
        cell_id = slot.cell.id if slot.cell.id in template.by_id else None
        cells.append(_stored(cell, cell_id or f"released-cell-{place}", slot.metadata))
    notebook = {"cells": cells, "metadata": template.metadata, "nbformat": 4, "nbformat_minor": 5}
    answers = {
        place: squeezed(cell.text) for place, cell in search.found.items() if search.is_answered(place)
    }
    return Rebuilt(notebook, answers, remarks)
