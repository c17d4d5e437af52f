"""Which names a piece of a student's code sets and uses. The code is parsed, never run."""

import ast
import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from tanabbu_grader.common.syntax import parsed
from tanabbu_grader.notebooks.repair.drafts import squeezed

_LONGEST = 100_000
_MAGIC = re.compile(r"^([ \t]*)[%!][A-Za-z%].*$", re.MULTILINE)
_LOOKS_SET = re.compile(r"^(?:def\s+(\w+)|(\w+)\s*=(?!=))(.*)$", re.MULTILINE)
_FENCE = re.compile(r"\A\s*```\w*\n(.*?)\n?```\s*\Z", re.DOTALL)


@dataclass(frozen=True)
class Statement:
    """`sets` maps a name to a fingerprint of what it is given; `changes` are altered in place."""

    text: str
    sets: dict[str, str]
    changes: frozenset[str] = frozenset()
    uses: frozenset[str] = frozenset()
    placeholder: bool = False


def unfenced(text: str) -> str:
    fenced = _FENCE.match(text)
    return fenced[1] if fenced else text


def _tree(text: str) -> ast.Module | None:
    return None if len(text) > _LONGEST else parsed(_MAGIC.sub(r"\1pass", text))


def is_python(text: str) -> bool:
    return _tree(text) is not None


def _is_placeholder(node: ast.AST | None) -> bool:
    match node:
        case ast.Constant(value=value):
            return value in (None, Ellipsis, "")
        case ast.List(elts=items) | ast.Tuple(elts=items) | ast.Dict(values=items):
            return all(map(_is_placeholder, items))
        case ast.Assign(value=value) | ast.AnnAssign(value=value) | ast.Return(value=value):
            return _is_placeholder(value)
        case ast.Expr(value=value):
            return _is_placeholder(value)
        case ast.FunctionDef(body=body) | ast.ClassDef(body=body):
            return _is_placeholder(body[-1])
        case ast.Raise(exc=error):
            return error is not None and "NotImplementedError" in ast.dump(error)
    return node is None or isinstance(node, ast.Pass)


def _statement(node: ast.stmt, text: str) -> Statement:
    inside = list(ast.walk(node))
    names = [found for found in inside if isinstance(found, ast.Name)]
    uses = {name.id for name in names if isinstance(name.ctx, ast.Load)}
    changes: set[str] = set()
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        sets = {node.name}
        uses -= {name.id for name in names if isinstance(name.ctx, ast.Store)}
        uses -= {found.arg for found in inside if isinstance(found, ast.arg)} | sets
    elif isinstance(node, ast.Import | ast.ImportFrom):
        sets = {(alias.asname or alias.name).partition(".")[0] for alias in node.names}
    else:
        sets = {name.id for name in names if isinstance(name.ctx, ast.Store)}
        for found in inside:
            match found:
                case (
                    ast.AugAssign(target=ast.Name(id=name))
                    | ast.Subscript(value=ast.Name(id=name), ctx=ast.Store())
                    | ast.Attribute(value=ast.Name(id=name), attr="append" | "extend" | "update" | "insert")
                ):
                    changes.add(name)
    try:
        fingerprint, placeholder = ast.dump(node), _is_placeholder(node)
    except (RecursionError, ValueError):
        fingerprint, placeholder = squeezed(text), False
    given = dict.fromkeys(sets - changes, fingerprint)
    return Statement(text, given, frozenset(changes), frozenset(uses | changes), placeholder)


def _broken_statements(text: str) -> tuple[Statement, ...]:
    """Code that does not parse, such as `b = ١٢٫٥`, is cut before each line that looks like an assignment."""
    starts = [found.start() for found in _LOOKS_SET.finditer(text[:_LONGEST]) if found.start()]
    chunks = (text[start:end].removesuffix("\n") for start, end in pairwise([0, *starts, len(text)]))
    return tuple(statement for chunk in chunks for statement in _chunk_statements(chunk))


def _chunk_statements(text: str) -> tuple[Statement, ...]:
    if is_python(text):
        return statements(text)
    found = _LOOKS_SET.match(text)
    sets = {found[1] or found[2]: squeezed(text)} if found else {}
    return (Statement(text, sets, placeholder=bool(found and not found[3].strip())),)


@lru_cache(maxsize=512)
def statements(text: str) -> tuple[Statement, ...]:
    """The top-level statements, each with the comments above it."""
    tree = _tree(text)
    if tree is None:
        return _broken_statements(text)
    lines, start, found = text.split("\n"), 0, []
    for node in tree.body:
        end = node.end_lineno or node.lineno
        found.append(_statement(node, "\n".join(lines[start:end])))
        start = end
    return tuple(found)


def values(text: str) -> dict[str, str]:
    """The names that the code ends up giving a real value, each with that value's fingerprint."""
    return {
        name: value
        for statement in statements(text)
        if not statement.placeholder
        for name, value in statement.sets.items()
    }


def written(text: str) -> set[str]:
    return {name for statement in statements(text) for name in (*statement.sets, *statement.changes)}


def needed(text: str) -> set[str]:
    """The names that the code uses before it has set them."""
    wanted: set[str] = set()
    known: set[str] = set()
    for statement in statements(text):
        wanted |= statement.uses - known
        known |= statement.sets.keys()
    return wanted
