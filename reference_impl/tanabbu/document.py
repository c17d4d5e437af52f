"""A worked solution or a report that shows itself, and the blocks to write one with."""

from dataclasses import dataclass

from tanabbu.blocks import (
    NO_VALUE,
    BaseDocument,
    Block,
    Chart,
    Formula,
    Heading,
    Inline,
    Math,
    Note,
    Number,
    Paragraph,
    Rich,
    Table,
    parts,
)
from tanabbu.render.html import fragment
from tanabbu.render.plain import plain_text

__all__ = [
    "NO_VALUE", "Block", "Chart", "Document", "Formula", "Heading", "Inline", "Math", "Note", "Number",
    "Paragraph", "Rich", "Table", "parts",
]  # fmt: skip


@dataclass(frozen=True, repr=False)
class Document(BaseDocument):
    """A document that appears as HTML in a notebook, and as text when it is printed."""

    def _repr_html_(self) -> str:
        return fragment(self)

    def __repr__(self) -> str:
        return plain_text(self)
