"""A notebook as the repair sees it: text and identity, with no outputs and no trust in its shape."""

import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from nbformat import from_dict
from nbgrader.utils import compute_checksum

from tanabbu.language import Remark


@dataclass(frozen=True)
class Cell:
    kind: str
    text: str
    grade_id: str | None = None
    id: str | None = None
    attachments: dict[str, Any] = field(default_factory=dict)
    # It fits its own checksum, so it is as some release had it, though perhaps not the present one.
    intact: bool = False


@dataclass(frozen=True)
class Draft:
    """One file of a submission. It is not `whole` when cells may have been lost from it."""

    cells: list[Cell]
    metadata: dict[str, Any] = field(default_factory=dict)
    remarks: tuple[Remark, ...] = ()
    whole: bool = True


def mapping(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _word(value: object) -> str | None:
    return value if isinstance(value, str) and value else None


def _text(source: object) -> str:
    lines = source if isinstance(source, list) else [source]
    text = "".join(line for line in lines if isinstance(line, str))
    # JSON can spell half of a surrogate pair, which no file can then be written with.
    return text.encode("utf-8", "replace").decode().replace("\r\n", "\n").replace("\0", "")


def _attachments(stored: object) -> dict[str, Any]:
    return {
        _text(name): {_text(kind): _text(data) for kind, data in mapping(bundle).items()}
        for name, bundle in mapping(stored).items()
    }


def _fits_checksum(stored: dict[str, Any]) -> bool:
    with suppress(AttributeError, KeyError, TypeError, ValueError, RecursionError):
        kept = {"cell_type": stored["cell_type"], "metadata": {"nbgrader": stored["metadata"]["nbgrader"]}}
        cell = from_dict(kept | {"source": _text(stored["source"])})
        return bool(cell.metadata.nbgrader.checksum == compute_checksum(cell))
    return False


def cell_of(stored: dict[str, Any]) -> Cell:
    """Also reads format 3, where code is `input`, and Colab, which keeps the id in the metadata."""
    metadata = mapping(stored.get("metadata"))
    kind = stored.get("cell_type", "code")
    return Cell(
        kind if kind in ("code", "raw") else "markdown",
        _text(stored.get("source", stored.get("input"))),
        _word(mapping(metadata.get("nbgrader")).get("grade_id")),
        _word(stored.get("id")) or _word(metadata.get("id")),
        _attachments(stored.get("attachments")),
        _fits_checksum(stored),
    )


def squeezed(text: str) -> str:
    """The text without what editors change unasked: spacing, and how accents are stored."""
    return "".join(unicodedata.normalize("NFC", text).split())
