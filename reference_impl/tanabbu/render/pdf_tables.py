"""Shares a table out into pieces that each fit on an A4 page, so that no page break falls inside one."""

from collections.abc import Iterator

from tanabbu.blocks import Table

_MOST_ROWS = 36
# A narrow table longer than this is set in pieces side by side.
_SHORT = 15
_MOST_COLUMNS = 15
# Pieces stand side by side while they have no more columns than this between them.
_COLUMNS_ABREAST = 10


def _even_spans(count: int, most: int) -> list[slice]:
    size = -(-count // -(-count // most)) if count else 1
    return [slice(start, start + size) for start in range(0, max(count, 1), size)]


def _bands(table: Table) -> Iterator[Table]:
    """Cut a wide table into bands of columns. Each repeats the first column, which names the rows."""
    for span in _even_spans(len(table.head) - 1, _MOST_COLUMNS - 1):
        head, *lines = ((line[0], *line[1:][span]) for line in (table.head, *table.rows, *table.foot))
        yield Table(head, tuple(lines[: len(table.rows)]), tuple(lines[len(table.rows) :]))


def pieces(table: Table, *, abreast: bool) -> Iterator[list[Table]]:
    """Groups of pieces that stand side by side. Every piece has the head, and the last has the foot."""
    for band in _bands(table):
        across = max(_COLUMNS_ABREAST // len(band.head), 1) if abreast else 1
        spans = _even_spans(len(band.rows), min(max(-(-len(band.rows) // across), _SHORT), _MOST_ROWS))
        cut = [Table(band.head, band.rows[span], band.foot if span == spans[-1] else ()) for span in spans]
        yield from (cut[start : start + across] for start in range(0, len(cut), across))
