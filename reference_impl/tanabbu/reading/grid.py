"""A table of years by seasons, either way round."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from tanabbu.errors import refusal
from tanabbu.reading import words
from tanabbu.reading.entries import Entry, FoundSeries, Kind, Line, count, first_filled, is_blank, is_sum
from tanabbu.reading.labels import Label, tokens

_HEADING_WITHIN = 40
_MOST_SEASONS = 53

Reader = Callable[[Entry], Label | None]


def _season(entry: Entry) -> Label | None:
    if isinstance(entry.label, Label):
        return entry.label if entry.label.year is None else None
    return Label(None, entry.whole) if entry.whole and 0 < entry.whole <= _MOST_SEASONS else None


def _year(entry: Entry) -> Label | None:
    return entry.year


def _counted_year(entry: Entry) -> Label | None:
    return Label(entry.whole) if entry.whole else None


def _is_count(entries: Line) -> bool:
    counted = list(range(1, len(entries) + 1))
    return [entry.whole for entry in entries] in (counted, counted[::-1])


def _are(reader: Reader, entries: Line, share: float = 1) -> bool:
    labels = [label for label in map(reader, entries) if label]
    if reader is _season and count(entries, Kind.NUMBER) == len(entries):
        numbers = sorted(entry.whole or 0 for entry in entries)
        if numbers[:1] != [1] or sum(b - a == 1 for a, b in pairwise(numbers)) < 0.6 * (len(numbers) - 1):
            return False
    return bool(labels) and len(set(labels)) >= share * len(entries)


def _readers(top: Line, side: Line, corner: str) -> tuple[Reader, Reader] | None:
    """How to read the heading and the side, if one holds years and the other seasons."""
    named_side = count(side, Kind.LABEL) > 1
    if len(top) > 1 and _are(_season, top) and _are(_year, side, 0.6):
        return _season, _year
    if (len(top) > 1 or named_side) and len(side) > 1 and _are(_year, top) and _are(_season, side, 0.6):
        return _year, _season
    if len(top) < 2 or len(side) < 2:
        return None
    if _is_count(top) and _is_count(side):
        said = set(tokens(corner))
        years, seasons = bool(said & words.YEAR), bool(said & words.SEASONS.keys())
        if years == seasons:
            raise refusal("reading.which_way")
        return (_season, _counted_year) if years else (_counted_year, _season)
    if _is_count(side) and _are(_season, top) and count(top, Kind.LABEL):
        return _season, _counted_year
    return (_counted_year, _season) if _is_count(top) and named_side and _are(_season, side) else None


def _labels(reader: Reader, entries: Line) -> list[Label]:
    labels = []
    for entry in entries:
        if (label := reader(entry)) is None:
            raise entry.refusal("not_a_period" if entry.text else "no_period")
        labels.append(label)
    if reader is not _season:
        return labels
    seasons = [label.season or 0 for label in labels]
    if seasons != sorted(seasons) and sum(b < a for a, b in pairwise(seasons)) == 1 < len(seasons) - 1:
        raise refusal("reading.seasons_out_of_order")
    return [replace(label, period=label.period or max(seasons)) for label in labels]


def _body(below: Sequence[Line], run: Sequence[int]) -> tuple[list[Line], bool]:
    """The rows of figures under a heading, and whether totals were left out of them."""
    rows = [line for line in below if any(line[at].kind is Kind.NUMBER for at in run)]
    kept = [line for line in rows if not (any(e.is_total for e in line) and not _begins_with_period(line))]
    kept = [line for line in kept if not first_filled(line).is_note]
    if len(kept) > 2 and not any(entry.text for at, entry in enumerate(kept[-1]) if at not in run):
        summed = all(is_sum(kept[-1][at], [line[at] for line in kept[:-1]]) for at in run)
        kept = kept[:-1] if summed else kept
    return kept, len(kept) < len(rows)


def _begins_with_period(line: Line) -> bool:
    first = first_filled(line)
    return bool(first.year or first.label)


def _has_totals_beside(heading: Line, body: Sequence[Line], run: Sequence[int], side: int) -> bool:
    """Whether columns of totals stand beside the grid.

    Any other column of figures is refused: one with a misspelt heading would be lost unnoticed.
    """
    found = False
    for at, head in enumerate(heading):
        column = [line[at] for line in body]
        if at == side or at in run or not count(column, Kind.NUMBER) or (at < side and _is_count(column)):
            continue
        if not head.is_total and not all(is_sum(line[at], [line[i] for i in run]) for line in body):
            raise head.refusal("not_a_period" if head.text else "no_period")
        found = True
    return found


def _under(heading: Line, below: Sequence[Line]) -> FoundSeries | None:
    run = [at for at, entry in enumerate(heading) if entry.kind in (Kind.NUMBER, Kind.LABEL)]
    if run[0] == 0 and not heading[-1].text and any(line[run[-1] + 1].text for line in below):
        # Pasted text loses an empty corner, which leaves the heading one cell to the left.
        heading, run = [heading[-1], *heading[:-1]], [at + 1 for at in run]
    top = [heading[at] for at in run]
    if not (_are(_year, top) or _are(_season, top)):
        return None
    body, totals = _body(below, run)
    others = [at for at in range(len(heading)) if at not in run]
    # A column of row numbers may stand before the real side, and one of totals after it.
    for at in sorted(others, key=lambda at: (at > run[0], abs(at - run[0]))):
        side = [line[at] for line in body]
        if readers := _readers(top, side, heading[at].text):
            break
    else:
        return None
    totals |= _has_totals_beside(heading, body, run, at)
    across, down = _labels(readers[0], top), _labels(readers[1], side)
    found = FoundSeries([], notes=["grid", *["totals"] * totals])
    for line, left in zip(body, down, strict=True):
        for column, above in zip(run, across, strict=True):
            year, season = (left, above) if readers[0] is _season else (above, left)
            found.values.append(line[column])
            found.stamps.append(replace(season, year=year.year))
    found.stamped = found.values
    return found


def find_grid(table: Sequence[Line]) -> FoundSeries | None:
    lines = [line for line in table if not is_blank(line)]
    most_above = 0
    for at, line in enumerate(lines[:_HEADING_WITHIN]):
        figures = count(line, Kind.NUMBER, Kind.LABEL)
        if figures > most_above and (found := _under(line, lines[at + 1 :])):
            return found
        most_above = max(most_above, count(line, Kind.NUMBER))
    return None
