"""The mark of an ordinary nbgrader test: nbgrader's own, except where that is full or nothing by accident."""

import ast
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from tanabbu.language import Remark
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.common.syntax import parsed
from tanabbu_grader.running.adapting import WARNING_SIGN
from tanabbu_grader.running.process import Reply

_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_MAGIC = re.compile(r"^([ \t]*)[%!].*", re.MULTILINE)
_NUMPY_SCALAR = re.compile(r"np\.(?:float|u?int)\d+\((.*)\)")


def _shown_score(shown: str, points: float, cell: str) -> tuple[float | None, Remark | None]:
    numpy = _NUMPY_SCALAR.fullmatch(shown)
    with suppress(ValueError):
        value = float(numpy[1] if numpy else shown)
        if not 0 <= value <= points:
            return None, alarm("grading.test.no_score", cell=cell, value=shown[:40])
        return value, note("grading.test.numpy", cell=cell, value=value) if numpy else None
    if shown in ("False", "np.False_"):
        return None, alarm("grading.test.no_score", cell=cell, value=shown)
    return points, note("grading.test.not_number", cell=cell)


def ordinary_score(reply: Reply, points: float, cell: str) -> tuple[float | None, Remark | None]:
    if reply.stopped == "skipped":
        return None, None
    if reply.stopped or reply.error:
        return 0.0, None
    for output in reply.outputs:
        if output.get("name") == "stderr":
            # Perhaps a failing unittest, perhaps a progress bar: only the instructor can tell.
            return 0.0, alarm("grading.test.stderr", cell=cell)
        if output["output_type"] == "execute_result":
            return _shown_score(output["data"]["text/plain"], points, cell)
    warned = any(WARNING_SIGN in output.get("text", "") for output in reply.outputs)
    return points, note("grading.test.warning", cell=cell) if warned else None


def _tree(source: str) -> ast.AST:
    return parsed(source) or parsed(_MAGIC.sub(r"\1pass", source)) or ast.Pass()


def _path(node: ast.AST) -> tuple[str, ...]:
    """`np.testing.assert_allclose` as its three names; nothing if it does not start from a variable."""
    names: list[str] = []
    while isinstance(node, ast.Attribute):
        names, node = [node.attr, *names], node.value
    return (node.id, *names) if isinstance(node, ast.Name) else ()


def _outside_scopes(tree: ast.AST) -> Iterator[ast.AST]:
    """The nodes that act on the notebook's own variables, not on a function's or a comprehension's."""
    waiting = [tree]
    while waiting:
        yield (node := waiting.pop())
        if not isinstance(node, (*_SCOPES, ast.Lambda, ast.comprehension)):
            waiting += ast.iter_child_nodes(node)


def _provided(tree: ast.AST) -> set[str]:
    nodes = list(_outside_scopes(tree))
    imported = {node.asname or node.name.partition(".")[0] for node in nodes if isinstance(node, ast.alias)}
    return imported | {node.name for node in nodes if isinstance(node, _SCOPES)}


def _rebound(tree: ast.AST) -> Iterator[tuple[str, ...]]:
    for node in _outside_scopes(tree):
        if isinstance(node, _SCOPES):
            yield (node.name,)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield (node.id,)
    for node in ast.walk(tree):
        if isinstance(node, ast.Global):
            yield from ((name,) for name in node.names)
        elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and (path := _path(node)):
            yield path


def replaced_helpers(test: str, earlier: Iterable[tuple[str, bool]]) -> list[str]:
    """Functions that the test calls and the instructor provides, but that the student's cells redefine.

    `earlier` holds the code of each cell before the test, and whether it is the instructor's.
    """
    provided: set[str] = set()
    replaced: set[tuple[str, ...]] = set()
    for source, is_instructors in (*earlier, (test, True)):
        if is_instructors:
            provided |= (names := _provided(_tree(source)))
            replaced -= {(name,) for name in names}
        else:
            paths = _rebound(_tree(source))
            replaced |= {path for path in paths if path[0] in provided or path[-1].startswith("assert_")}
    calls = [_path(node.func) for node in ast.walk(_tree(test)) if isinstance(node, ast.Call)]
    # A patched function can be reached by another name of its module, or by importing it afterwards.
    return sorted(
        {
            path[-1]
            for path in replaced
            for call in calls
            if call[: len(path)] == path or (len(path) > 1 and call[-1:] == path[-1:])
        }
    )
