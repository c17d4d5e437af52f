"""A student's group and section, from a roster's columns, from the titles above its lists, or a sheet's name."""

import re
from collections.abc import Iterable, Iterator, Sequence

from tanabbu.reading.tables import Cell, cell_text
from tanabbu.reading.text import clean, fold
from tanabbu_grader.tables.columns import text_at

# In Algeria a مجموعة is a section of several أفواج; a list with no فوج uses the word for its groups.
_WORDS = {"group": "groupe|group|grp|gr|الفوج|فوج", "section": "section|sect|sec|المجموعة|مجموعة|الدفعة"}
_HEADINGS = {
    kind: re.compile(rf"(?:(?:n°|no|num\w*|code|رقم) (?:d[eu] )?)?(?:{fold(words)})(?!\w)")
    for kind, words in _WORDS.items()
}
_TITLES = {
    kind: re.compile(
        rf"(?<!\w)(?:{words})(?![^\W\d])[\s:.]*(?:n°|رقم|td\b)?[\s:]*([a-z]{{0,2}}\d{{1,3}}[a-z]?|[^\W\d])(?!\w)",
        re.IGNORECASE,
    )
    for kind, words in _WORDS.items()
}


def named_in(lines: Iterable[Sequence[Cell]]) -> dict[str, str]:
    """The group and section that these titles name, as in "Section A, groupe 02". The last one stands."""
    texts = [clean(" ".join(map(cell_text, line))) for line in lines]
    return {kind: found[1] for text in texts for kind in _TITLES if (found := _TITLES[kind].search(text))}


def _column(rows: Sequence[Sequence[Cell]], place: int) -> Iterator[str]:
    """A column's texts. One that is mostly empty has merged cells, or names each group once."""
    texts = [text_at(row, place) for row in rows]
    filled, last = list(filter(None, texts)), ""
    is_merged = 2 * len(filled) <= len(texts) and len(set(filled)) == len(filled)
    for text in texts:
        last = text or last
        yield last if is_merged else text


def memberships(
    heading: Sequence[Cell], rows: Sequence[Sequence[Cell]], titled: dict[str, str]
) -> list[dict[str, str]]:
    """Each row's `group` and `section`: its own columns', or else those that were `titled` above the list."""
    places = {
        kind: place
        for place, cell in reversed(list(enumerate(heading)))
        for kind, pattern in _HEADINGS.items()
        if pattern.match(fold(clean(cell_text(cell))))
    }
    if (
        places.keys() == {"section"}
        and "group" not in titled
        and "مجموع" in cell_text(heading[places["section"]])
    ):
        places = {"group": places["section"]}
    found = [dict(titled) for _ in rows]
    for kind, place in places.items():
        for membership, text in zip(found, _column(rows, place), strict=True):
            membership[kind] = text or membership.get(kind, "")
    return found
