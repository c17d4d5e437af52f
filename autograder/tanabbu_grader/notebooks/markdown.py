"""A definition's plain text, and documents' words and tables, as the Markdown of a notebook's cell."""

import re
from collections.abc import Callable, Iterable

from tanabbu.document import Math, Rich, Table, parts
from tanabbu_grader.notebooks.right_to_left import CODE, MATHS, localised

_KEPT_OR_MARKUP = re.compile(rf"(?P<kept>{CODE}|{MATHS}|\\\$)|[<>&]|[\\*_\[\]#|~]")
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}


def words(text: str) -> str:
    """Formulas and code stay; nothing else is read as markup."""
    return _KEPT_OR_MARKUP.sub(lambda found: found["kept"] or _ENTITIES.get(found[0], f"\\{found[0]}"), text)


def one_line(text: str) -> str:
    return " ".join(words(text).split())


def rich(content: Rich) -> str:
    return "".join(
        f"${piece.latex}$" if isinstance(piece, Math) else words(str(piece)) for piece in parts(content)
    )


def table(source: Table) -> str:
    def line(cells: Iterable[Rich]) -> str:
        return f"| {' | '.join(map(rich, cells))} |"

    lines = [line(source.head), "|" + " :-: |" * len(source.head), *map(line, source.rows)]
    return "\n".join([f"**{one_line(source.title)}**\n", *lines] if source.title else lines)


def in_each(languages: Iterable[str], paragraphs: Callable[[str], Iterable[str]]) -> str:
    """The paragraphs of each language in turn, with Arabic set right to left."""
    return "\n\n".join(localised("\n\n".join(filter(None, paragraphs(lang))), lang) for lang in languages)
