"""Finding each answer, wherever the student left it."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from tanabbu.language import Remark
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.notebooks.repair import code
from tanabbu_grader.notebooks.repair.drafts import Cell, squeezed
from tanabbu_grader.notebooks.repair.matching import Piece
from tanabbu_grader.notebooks.repair.template import Slot, Template, declared_assignment

_GIVES_UP = re.compile(r"^raise NotImplementedError.*$", re.MULTILINE)


def _disagree(slot: Slot, texts: list[str]) -> bool:
    if not slot.asks:
        return len(texts) > 1
    given = [code.values(text) for text in texts]
    return any(len({values[name] for values in given if name in values}) > 1 for name in slot.asks)


def _as_answer(slot: Slot, cell: Cell) -> str:
    return code.unfenced(cell.text) if slot.cell.kind == "code" != cell.kind else cell.text


def _resembles(slot: Slot, cell: Cell) -> bool:
    """Scratch arithmetic is not the chart that a stub importing pyplot asks for."""
    given = code.values(slot.cell.text).keys() if slot.cell.kind == "code" else None
    is_related = not given or "plot" in cell.text or bool(given & code.needed(cell.text))
    return cell.kind == slot.cell.kind and is_related


def _added_lines(slot: Slot, cell: Cell) -> str:
    released = {squeezed(line) for line in slot.full_text.split("\n") + slot.cell.text.split("\n")}
    return "\n".join(line for line in cell.text.split("\n") if squeezed(line) not in released)


class AnswerSearch:
    """Fills `found` by slot. Afterwards a slot has at most one piece, and pieces with none are extras."""

    def __init__(self, template: Template, pieces: list[Piece]) -> None:
        self.template = template
        self.pieces = pieces
        self.found: dict[int, Cell] = {}
        self.remarks: list[Remark] = []
        # What an ordinary assignment's cells ask for is a guess, so one that is filled in is left as it is.
        self._asks_are_known = declared_assignment(template.metadata) is not None
        # What was typed into the wrong cell of the release: searched for answers, never kept as an extra.
        self._misplaced: list[Piece] = []

    def run(self) -> None:
        claims: dict[int, list[Piece]] = defaultdict(list)
        for piece in self.pieces:
            if piece.slot is not None:
                claims[piece.slot].append(piece)
        for place, copies in sorted(claims.items()):
            if self.template.slots[place].role == "answer":
                self._settle_answer(place, copies)
            else:
                self._settle_given(place, copies)
        self._collect_misplaced()
        if self._loose():
            self._split_mixed_cells()
            for place in self.template.answers:
                self._adopt_by_name(place)
            self._adopt_by_position()
            self._report_rivals()

    def is_answered(self, place: int) -> bool:
        return place in self.found and self.template.slots[place].is_filled(self.found[place].text)

    def _loose(self) -> list[Piece]:
        loose = [piece for piece in self.pieces if piece.slot is None and piece.cell.text.strip()]
        return sorted(loose + self._misplaced, key=lambda piece: piece.rank)

    def _take(self, piece: Piece) -> None:
        (self._misplaced if piece in self._misplaced else self.pieces).remove(piece)

    def _settle_given(self, place: int, copies: list[Piece]) -> None:
        """Of a cell that the release gives, the truest copy stands; changed copies are the student's own."""
        slot, released = self.template.slots[place], self.template.texts[place]
        kept = next((piece for piece in copies if squeezed(piece.cell.text) == released), copies[0])
        for piece in copies:
            if piece is not kept and squeezed(piece.cell.text) == released:
                self._take(piece)
            elif piece is not kept:
                piece.slot = None
        is_as_given = kept.cell.intact or squeezed(kept.cell.text) in (released, squeezed(slot.full_text))
        if slot.role == "locked" and not is_as_given:
            self.remarks.append(note("repair.cell.locked_restored", cell=slot.name))
            if (added := _added_lines(slot, kept.cell)).strip():
                self._misplaced.append(Piece(Cell(kept.cell.kind, added), kept.rank))

    def _serves_elsewhere(self, place: int, piece: Piece, alone: bool) -> bool:
        """A pasted copy that was rewritten as scratch work or as another question's answer."""
        asks = self.template.slots[place].asks
        given = code.values(code.unfenced(piece.cell.text)).keys()
        is_anothers = self._asks_are_known and bool(given & self.template.asked_by)
        return bool(asks) and not given & asks and (not alone or is_anothers)

    def _settle_answer(self, place: int, copies: list[Piece]) -> None:
        slot = self.template.slots[place]
        filled = [piece for piece in copies if slot.is_filled(piece.cell.text)]
        strays = [piece for piece in filled if self._serves_elsewhere(place, piece, len(filled) == 1)]
        filled = [piece for piece in filled if piece not in strays]
        kept = next(reversed(filled or [piece for piece in copies if piece not in strays]), None)
        for piece in copies:
            if piece in strays:
                piece.slot = None
            elif piece is not kept:
                self._take(piece)
        if kept is None:
            return
        # Every distinct copy is kept, in order, so that the last one wins as it would in a run.
        latest = {squeezed(piece.cell.text): _as_answer(slot, piece.cell) for piece in reversed(filled)}
        texts = list(reversed(latest.values())) or [kept.cell.text]
        self.found[place] = replace(kept.cell, text="\n\n".join(texts))
        if len(copies) > 1 and _disagree(slot, texts) and not slot.graded:
            self.remarks.append(alarm("repair.cell.copies_differ", cell=slot.name))
        elif len(copies) > 1:
            self.remarks.append(note("repair.cell.copied", cell=slot.name))
        if kept.cell.kind != slot.cell.kind:
            self.remarks.append(note("repair.cell.retyped_kind", cell=slot.name))

    def _unanswered(self, place: int) -> frozenset[str]:
        text = self.found[place].text if place in self.found else ""
        return self.template.slots[place].asks - code.values(text).keys()

    def _collect_misplaced(self) -> None:
        """An answer typed in another question's cell would be wiped out by its own empty stub."""
        places = (at for at in self.template.answers if self._asks_are_known or not self.is_answered(at))
        waiting = {name for place in places for name in self._unanswered(place)}
        for piece in self.pieces if waiting else ():
            if piece.slot is None or self.template.slots[piece.slot].role == "locked":
                continue
            slot = self.template.slots[piece.slot]
            text = self.found.get(piece.slot, piece.cell).text
            if (
                slot.cell.kind == "code"
                and slot.is_filled(text)
                and code.values(text).keys() & waiting - slot.asks
            ):
                foreign = [
                    statement.text
                    for statement in code.statements(text)
                    if {*statement.sets, *statement.changes} & waiting - slot.asks
                ]
                self._misplaced.append(Piece(Cell("code", "\n".join(foreign)), piece.rank))

    def _split_mixed_cells(self) -> None:
        """A cell that answers several questions is cut after each one's last statement."""
        waiting = {name: place for place in self.template.answers for name in self._unanswered(place)}
        for piece in self._loose():
            chunks: list[list[str]] = [[]]
            pending: list[str] = []
            current = None
            for statement in code.statements(code.unfenced(piece.cell.text)):
                pending.append(statement.text)
                places = [waiting[name] for name in {*statement.sets, *statement.changes} & waiting.keys()]
                if places:
                    if current not in (None, min(places)):
                        chunks.append([])
                    chunks[-1] += pending
                    current, pending = min(places), []
            chunks[-1] += pending
            if len(chunks) > 1:
                home = self._misplaced if piece in self._misplaced else self.pieces
                at = home.index(piece)
                home[at : at + 1] = [Piece(Cell("code", "\n".join(chunk)), piece.rank) for chunk in chunks]

    def _helpers(self, place: int, chosen: list[Piece]) -> list[Piece]:
        """The extra cells that the chosen ones rely on, and that would otherwise run too late."""
        due = min((p.rank for p in self.pieces if p.slot is not None and p.slot >= place), default=None)
        wanted: set[str] = set()
        helpers = []
        for piece in reversed(self._loose()):
            late = due is not None and piece.rank >= due and piece.cell.kind == "code"
            names = code.written(piece.cell.text)
            if piece not in chosen and late and names & wanted and not names & self.template.asked_by.keys():
                helpers.append(piece)
            if piece in chosen or piece in helpers:
                wanted |= code.needed(piece.cell.text)
        return helpers

    def _adopt(self, place: int, pieces: list[Piece], key: str) -> None:
        slot = self.template.slots[place]
        before = self.found[place].text if self.is_answered(place) else slot.cell.text
        # A stub may bring an import or a given value that the answer relies on.
        is_kept = self.is_answered(place) or (slot.cell.kind == "code" and code.values(before))
        own = [_GIVES_UP.sub("", before)] if is_kept else []
        text = "\n\n".join(own + [_as_answer(slot, piece.cell) for piece in pieces])
        pictures = {name: data for piece in pieces for name, data in piece.cell.attachments.items()}
        self.found[place] = Cell(slot.cell.kind, text, attachments=pictures)
        for piece in pieces:
            self._take(piece)
        self.remarks.append(note(key, cell=slot.name))

    def _adopt_by_name(self, place: int) -> None:
        slot, missing = self.template.slots[place], self._unanswered(place)
        loose = self._loose() if missing else []
        chosen = [piece for piece in loose if code.values(_as_answer(slot, piece.cell)).keys() & missing]
        if not chosen:
            return
        texts = [_as_answer(slot, piece.cell) for piece in chosen]
        if _disagree(slot, [*texts, self.found[place].text] if place in self.found else texts):
            self.remarks.append(alarm("repair.cell.copies_differ", cell=slot.name))
        chosen += [
            piece
            for piece in loose[loose.index(chosen[0]) :]
            if piece not in chosen and piece.cell.kind == "code" and code.written(piece.cell.text) & missing
        ]
        moved = chosen + self._helpers(place, chosen)
        self._adopt(place, [piece for piece in loose if piece in moved], "repair.cell.found_by_name")

    def _adopt_by_position(self) -> None:
        """Between two cells of the release, what the student added is the answer that is empty there."""
        posts = [
            (piece.rank, piece.slot)
            for piece in self.pieces
            if piece.slot is not None and piece.slot not in self.template.answers
        ]
        posts = [
            (-1, -1),
            *posts,
            (max(p.rank for p in self._loose() + self.pieces) + 1, len(self.template.slots)),
        ]
        for (start, before), (end, after) in pairwise(posts):
            empty = [
                place
                for place in self.template.answers
                if before < place < after and not self.is_answered(place) and self._is_placeless(place)
            ]
            between = [
                piece
                for piece in (self._loose() if empty else ())
                # Lines added to a test are tampering more often than an answer: only a name vouches for them.
                if start <= piece.rank < end and (piece.cell.kind != "code" or piece not in self._misplaced)
            ]
            for kind in ("markdown", "code"):
                places = [place for place in empty if self.template.slots[place].cell.kind == kind]
                fitting = [piece for piece in between if piece.cell.kind == kind]
                if len(empty) == 1 and not fitting:
                    fitting = [piece for piece in between if self._fits_as(kind, piece)]
                if len(places) == 1 and fitting:
                    self._adopt(places[0], fitting, "repair.cell.found_by_place")
                elif len(places) == len(fitting):
                    for place, piece in zip(places, fitting, strict=True):
                        self._adopt(place, [piece], "repair.cell.found_by_place")

    def _is_placeless(self, place: int) -> bool:
        """Whether only its position can show an answer: no name does, or its own cell is gone."""
        slot = self.template.slots[place]
        return slot.graded or not slot.asks or place not in self.found

    @staticmethod
    def _fits_as(kind: str, piece: Piece) -> bool:
        """Prose typed in a code cell, or code typed in a text cell."""
        text = code.unfenced(piece.cell.text)
        if kind == "code":
            return code.is_python(text) and bool(re.search(r"[=(]", text))
        return not code.is_python(text) or not code.statements(text)

    def _report_rivals(self) -> None:
        """What is left over and might be an answer, or a second thought about one."""
        ranks = {piece.slot: piece.rank for piece in self.pieces}
        loose = self._loose()
        for place in self.template.answers:
            slot = self.template.slots[place]
            if not self.is_answered(place):
                if slot.graded and any(_resembles(slot, p.cell) for p in loose if p not in self._misplaced):
                    self.remarks.append(alarm("repair.cell.maybe_elsewhere", cell=slot.name))
                continue
            later = [
                piece.cell.text
                for piece in loose
                if slot.asks
                and piece.cell.kind == "code"
                and piece.rank > ranks.get(place, piece.rank)
                and not code.needed(piece.cell.text) & code.written(piece.cell.text) & slot.asks
            ]
            if later and _disagree(slot, [self.found[place].text, *later]):
                self.remarks.append(alarm("repair.cell.set_again", cell=slot.name))
