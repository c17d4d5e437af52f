"""A student's group and section, from a roster's columns or from the titles above its lists."""

import re
from collections.abc import Iterator, Sequence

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
        rf"(?<!\w)(?:{words})(?![^\W\d])[\s:.]*(?:n°|رقم|td\b)?[\s:]*([a-z]{{0,2}}\d{{1,3}}[a-z]?|[^\W\d])(?![\w'’])",
        re.IGNORECASE,
    )
    for kind, words in _WORDS.items()
}
_UNNAMED = re.compile(r"(sheet|feuil|feuille|ورقة)? ?\d*", re.IGNORECASE)


def named_in(line: Sequence[Cell]) -> dict[str, str]:
    """The group and section that a title names, as in "Section A, groupe 02"."""
    text = clean(" ".join(map(cell_text, line)))
    return {kind: found[1] for kind, pattern in _TITLES.items() if (found := pattern.search(text))}


def of_sheet(name: str, is_one_of_several: bool) -> dict[str, str]:
    """What a sheet's name says. Where lists are on several named sheets, each is a group."""
    is_group = is_one_of_several and not _UNNAMED.fullmatch(name)
    return named_in([name]) or ({"group": clean(name)} if is_group else {})


def _column(rows: Sequence[Sequence[Cell]], place: int) -> Iterator[str]:
    """A column's texts. One that is mostly empty has merged cells, or names each group once."""
    texts = [text_at(row, place) for row in rows]
    filled, last = list(filter(None, texts)), ""
    is_merged = 2 * len(filled) <= len(texts) and len(set(filled)) == len(filled)
    for text in texts:
        last = text or last
        yield last if is_merged else text


def in_columns(heading: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> list[dict[str, str]]:
    """Each row's `group` and `section`, as far as the list's columns give them."""
    places = {
        kind: place
        for place, cell in reversed(list(enumerate(heading)))
        for kind, pattern in _HEADINGS.items()
        if pattern.match(fold(cell_text(cell)))
    }
    if places.keys() == {"section"} and "مجموع" in cell_text(heading[places["section"]]):
        places = {"group": places["section"]}
    texts = {kind: list(_column(rows, place)) for kind, place in places.items()}
    return [{kind: texts[kind][at] for kind in texts if texts[kind][at]} for at in range(len(rows))]
