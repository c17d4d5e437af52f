"""Lines of reasons that students write among their answers, which Python would stop at."""

import ast
import re
from collections.abc import Collection, Iterator, Sequence

from tanabbu_grader.common.syntax import parsed
from tanabbu_grader.notebooks.sound_statements import MOST_LINES, statement_starts

_MEANT_AS_CODE = re.compile(
    r"[%!]\w|(def|class|for|while|if|with|try)\b.*:\s*$|(import|from) [\w.]+|[\w.]+\("
)


def _is_only_words(statement: ast.stmt, text: str) -> bool:
    """Valid Python by chance: an Arabic word is a name to Python, and "it is high" a comparison."""
    if not isinstance(statement, ast.Expr | ast.Assign | ast.AnnAssign):
        return False
    used = [
        node for node in ast.walk(statement) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)
    ]
    if used and not any(name.id.isascii() for name in used):
        return True
    calls = any(isinstance(node, ast.Call) for node in ast.walk(statement))
    return isinstance(statement, ast.Expr) and not calls and bool(used and re.search(r"\w +\w", text))


def _not_python(lines: Sequence[str]) -> Iterator[int]:
    """The lines outside every sound statement."""
    starts = statement_starts(lines)
    place = 0
    while place < len(lines):
        ends = [place + 1] if place not in starts else [*(at for at in starts if at > place), len(lines)]
        texts = ((end, "\n".join(lines[place:end])) for end in (*ends, place + 1))
        end, tree = next(((end, tree) for end, text in texts if (tree := parsed(text))), (place + 1, None))
        if tree is None or (tree.body and _is_only_words(tree.body[0], lines[place])):
            if _MEANT_AS_CODE.match(lines[place]):
                # A broken block is the student's to mend, with Python's own message.
                end = next((at for at in starts if at > place), len(lines))
            else:
                yield from range(place, end)
        place = end


def reason_lines(lines: Sequence[str], answers: Collection[str]) -> list[int]:
    """The places of the lines that can be left out: they are no Python, and no answer can depend on them."""

    def matters(place: int) -> bool:
        opening = re.match(r"\s*(\w+)\s*(?:[-+*/]?=|\[|\.\w)", lines[place])
        others = "\n".join(line for at, line in enumerate(lines) if at not in found)
        name = opening and opening[1]
        return bool(name and (name in answers or re.search(rf"(?<![\w'\"]){name}(?![\w'\"])", others)))

    found = list(_not_python(lines)) if len(lines) <= MOST_LINES else []
    return [place for place in found if not matters(place)]
