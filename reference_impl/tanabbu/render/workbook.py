"""A document as an xlsx workbook: figures stay numbers at full precision, and text is never a formula."""

import io
import re
from collections.abc import Iterator, Sequence
from math import isfinite
from pathlib import Path
from textwrap import wrap

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from tanabbu.blocks import (
    BaseDocument,
    Block,
    Chart,
    Formula,
    Heading,
    Math,
    Note,
    Number,
    Rich,
    Table,
    parts,
)
from tanabbu.errors import refusal
from tanabbu.render.charts import picture
from tanabbu.render.plain import plain_formula, plain_inline

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_A_SHEET_NAME = re.compile(r"[\\/*?:\[\]\s]+")
_LONGEST_SHEET_NAME = 31
_LONGEST_TEXT = 32_767
_MOST_ROWS = 1_048_576
_NARROWEST, _WIDEST = 12, 50
# Prose is wrapped in a band of merged cells about this many letters wide.
_PROSE_WIDTH = 100
_LINE_HEIGHT = 15
_PICTURE_WIDTH, _ROW_PIXELS = 720, 20
_LEFT_TO_RIGHT, _RIGHT_TO_LEFT = 1, 2

_BOLD = Font(name="Calibri", size=11, bold=True)
_NOTE = Font(name="Calibri", size=11, italic=True, color="555555")
_HEAD_FILL = PatternFill("solid", fgColor="DDEBF7")
_RULE_ABOVE = Border(top=Side("thin"))


def _sheet_name(title: str, taken: Sequence[str]) -> str:
    lines = wrap(_NOT_IN_A_SHEET_NAME.sub(" ", _NOT_IN_XML.sub("", title)), _LONGEST_SHEET_NAME)
    name = "".join(lines[:1]).strip("' ") or "1"
    unique, copy = name, 1
    while unique.casefold() in (other.casefold() for other in (*taken, "History")):
        copy += 1
        unique = f"{name[: _LONGEST_SHEET_NAME - 4]} {copy}"
    return unique


def _number_format(number: Number) -> str:
    decimals = len(str(number).partition(".")[2])
    return "0." + "0" * decimals if decimals else "0"


class _Page:
    """One worksheet, filled from the top."""

    def __init__(self, book: Workbook, title: str, lang: str, blocks: Sequence[Block]) -> None:
        self.sheet = book.create_sheet(_sheet_name(title, book.sheetnames))
        self.arabic = self.sheet.sheet_view.rightToLeft = lang == "ar"
        self.row = 1
        self.band = self._set_widths([block for block in blocks if isinstance(block, Table)])
        for block in blocks:
            self._add(block)
        if len(blocks) == 1 and isinstance(blocks[0], Table):
            self.sheet.freeze_panes = "A2"

    def _set_widths(self, tables: Sequence[Table]) -> int:
        """Fit the columns to the tables, and give the number of them that prose runs across."""
        widths: dict[int, int] = {}
        for table in tables:
            for line in (table.head, *table.rows[:200], *table.rows[-1:], *table.foot):
                for at, content in enumerate(line, 1):
                    widths[at] = min(max(widths.get(at, _NARROWEST), len(plain_inline(content)) + 2), _WIDEST)
        band = 0
        while sum(widths[at] for at in range(1, band + 1)) < _PROSE_WIDTH:
            band += 1
            widths.setdefault(band, _NARROWEST)
        for at, width in widths.items():
            self.sheet.column_dimensions[get_column_letter(at)].width = width
        return band

    def _text(self, content: Rich) -> str:
        if not self.arabic or len(parts(content)) == 1:
            return plain_inline(content)
        # Left-to-right marks keep a formula or a minus sign the right way round in Arabic.
        return "".join(
            piece if isinstance(piece, str) else f"\u200e{plain_inline(piece)}\u200e"
            for piece in parts(content)
        )

    def _cell(self, column: int, content: Rich) -> Cell:
        cell = self.sheet.cell(self.row, column)
        assert isinstance(cell, Cell)
        pieces = parts(content)
        if len(pieces) == 1 and isinstance(pieces[0], Number):
            if isfinite(pieces[0].value):
                cell.value, cell.number_format = pieces[0].value, _number_format(pieces[0])
        elif text := _NOT_IN_XML.sub("", self._text(content))[:_LONGEST_TEXT]:
            cell.value, cell.data_type = text, "s"
            # Without this, Excel would make a formula of the text as soon as the cell is edited.
            cell.quotePrefix = text[0] in "=+-@"
            if all(isinstance(piece, Math) for piece in pieces):
                cell.alignment = Alignment(horizontal="center", readingOrder=_LEFT_TO_RIGHT)
        return cell

    def _prose(self, content: Rich, font: Font | None = None, *, formula: bool = False) -> None:
        cell = self._cell(1, content)
        order = _RIGHT_TO_LEFT if self.arabic and not formula else _LEFT_TO_RIGHT
        side = "right" if self.arabic else "left"
        cell.alignment = Alignment(side, "top", wrap_text=True, readingOrder=order, indent=2 * formula)
        if font:
            cell.font = font
        self.sheet.merge_cells(start_row=self.row, end_row=self.row, start_column=1, end_column=self.band)
        # Excel does not fit a row's height to merged cells.
        lines = len(plain_inline(content)) // _PROSE_WIDTH + 1
        self.sheet.row_dimensions[self.row].height = _LINE_HEIGHT * lines + 4
        self.row += 1

    def _line(self, line: Sequence[Rich]) -> list[Cell]:
        cells = [self._cell(column, content) for column, content in enumerate(line, 1)]
        self.row += 1
        return cells

    def _table(self, table: Table) -> None:
        if self.row + len(table.rows) + len(table.foot) + 2 > _MOST_ROWS:
            raise refusal("workbook.too_long", limit=_MOST_ROWS)
        self.row += self.row > 1
        if table.title and self.row > 1:
            self._prose(table.title, _BOLD)
        for cell in self._line(table.head):
            cell.font, cell.fill = _BOLD, _HEAD_FILL
            cell.alignment = Alignment("center", wrap_text=True, readingOrder=cell.alignment.readingOrder)
        for line in table.rows:
            self._line(line)
        for line in table.foot:
            for cell in self._line(line):
                cell.font, cell.border = _BOLD, _RULE_ABOVE
        self.row += 1

    def _chart(self, chart: Chart) -> None:
        image = Image(io.BytesIO(picture(chart)))
        image.width, image.height = _PICTURE_WIDTH, image.height * _PICTURE_WIDTH // image.width
        self.sheet.add_image(image, f"A{self.row + 1}")
        self.row += image.height // _ROW_PIXELS + 3

    def _add(self, block: Block) -> None:
        match block:
            case Table():
                self._table(block)
            case Chart():
                self._chart(block)
            case Formula(latex):
                self._prose(plain_formula(latex), formula=True)
            case Heading(content, level):
                self._prose(content, Font(name="Calibri", size=max(11, 15 - level), bold=True))
            case _:
                self._prose(block.content, _NOTE if isinstance(block, Note) else None)


def _pages(document: BaseDocument) -> Iterator[tuple[str, Sequence[Block]]]:
    """Share a document out among worksheets.

    An untitled document of tables is data, one table a sheet; any other is a report on one sheet.
    """
    tables = [block for block in document.blocks if isinstance(block, Table)]
    if tables and not document.title and len(tables) == len(document.blocks):
        yield from ((table.title, [table]) for table in tables)
    else:
        yield document.title, [*[Heading(document.title, 1)] * bool(document.title), *document.blocks]


def write_workbook(document: BaseDocument, path: Path) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, blocks in _pages(document):
        _Page(book, title, document.lang, blocks)
    # Built in memory, so that a failure leaves an earlier file as it was.
    stream = io.BytesIO()
    book.save(stream)
    path.write_bytes(stream.getvalue())
