"""Which cell of the release each of a student's cells is, and whether the notebook is this assignment."""

import re
from dataclasses import dataclass
from difflib import SequenceMatcher

from rapidfuzz.fuzz import ratio

from tanabbu.language import Remark
from tanabbu_grader.common.names import safe_id
from tanabbu_grader.common.remarks import Unusable, alarm
from tanabbu_grader.notebooks.repair import code
from tanabbu_grader.notebooks.repair.drafts import Cell, Draft, squeezed
from tanabbu_grader.notebooks.repair.template import Template, declared_assignment, label

# Percentages of likeness: above the first a cell is an edited copy, below the second another text.
_EDITED, _OTHER = 80, 60


@dataclass(eq=False)
class Piece:
    """A student's cell, its rank in their notebook, and the slot it is taken for, if any."""

    cell: Cell
    rank: int
    slot: int | None = None


def _claimed(template: Template, cell: Cell) -> int | None:
    by_identity = template.by_grade_id.get(cell.grade_id or "", template.by_id.get(cell.id or ""))
    if by_identity is not None:
        return by_identity
    return template.by_label.get(label(cell.text) or "", template.by_text.get(squeezed(cell.text)))


def _match_repeated_texts(template: Template, pieces: list[Piece]) -> None:
    """Texts that the release has several times, such as an empty stub, are told apart by their order."""
    texts = [squeezed(p.cell.text) if p.slot is None else template.texts[p.slot] for p in pieces]
    for first, place, size in SequenceMatcher(None, texts, template.texts, False).get_matching_blocks():
        for step, piece in enumerate(pieces[first : first + size]):
            if piece.slot is None and texts[first + step]:
                piece.slot = place + step


def _match_edited_texts(template: Template, pieces: list[Piece]) -> None:
    free = set(range(len(template.slots))) - {piece.slot for piece in pieces} - set(template.answers)
    for piece in pieces:
        if piece.slot is not None or not free or code.values(piece.cell.text).keys() & template.asked_by:
            continue
        text = squeezed(piece.cell.text)
        likeness, place = max((_likeness(text, template.texts[place]), -place) for place in free)
        if likeness >= _EDITED:
            piece.slot = -place
            free.remove(-place)


def _likeness(text: str, released: str) -> float:
    """A text with more written after it is still that text."""
    if text == released or (len(released) > 20 and text.startswith(released)):
        return 100
    return ratio(text, released, score_cutoff=_OTHER)


def match(template: Template, cells: list[Cell]) -> list[Piece]:
    pieces = [Piece(cell, rank, _claimed(template, cell)) for rank, cell in enumerate(cells)]
    if len({piece.slot for piece in pieces} - {None}) < len(template.slots):
        _match_repeated_texts(template, pieces)
        _match_edited_texts(template, pieces)
    return pieces


def _named_in_code(template: Template, pieces: list[Piece]) -> str | None:
    """Our setup cell names its assignment, so that a notebook with no metadata still says what it is."""
    for slot in template.slots:
        call = re.search(rf"""\S+ ?(?=["']{re.escape(template.name)}["'])""", slot.cell.text)
        if call and slot.cell.kind == "code" and slot.role == "locked":
            pattern = re.compile(rf"""{re.escape(call[0])}["']([^"'\n]+)""")
            return next((found[1] for p in pieces if (found := pattern.search(p.cell.text))), None)
    return None


def check_assignment(template: Template, draft: Draft, pieces: list[Piece], file: str) -> list[Remark]:
    """Raises `Unusable` for another assignment's notebook, and gives an alarm when that is in doubt."""
    if ours := declared_assignment(template.metadata):
        named = _named_in_code(template, pieces) or declared_assignment(draft.metadata)
        if named == ours:
            return []
        if named:
            raise Unusable("repair.file.other_assignment_named", file=file, other=safe_id(named))
    fixed = [(p.cell, p.slot) for p in pieces if p.slot is not None and p.slot not in template.answers]
    same = {slot for cell, slot in fixed if _likeness(squeezed(cell.text), template.texts[slot])}
    changed = {slot for cell, slot in fixed if cell.kind == "markdown"} - same
    ids = {piece.cell.grade_id for piece in pieces if piece.cell.grade_id}
    known = ids & template.by_grade_id.keys()
    familiar = 2 * len(same) >= len(template.slots) - len(template.answers)
    if len(ids - known) > len(known) and (known or not familiar):
        raise Unusable("repair.file.other_assignment", file=file)
    if not familiar and not known:
        given = {name for piece in pieces for name in code.written(piece.cell.text)}
        if not given & template.asked_by.keys():
            raise Unusable("repair.file.other_assignment", file=file)
    if len(changed) > 1 or len(ids - known) > len(known) or not (familiar or (known and not changed)):
        return [alarm("repair.file.doubtful", file=file)]
    return []
