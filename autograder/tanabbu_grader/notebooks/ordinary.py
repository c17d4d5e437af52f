"""The mark of an ordinary nbgrader test: nbgrader's own, except where that is full or nothing by accident."""

import ast
import re
from collections.abc import Iterable
from contextlib import suppress

from tanabbu.language import Remark
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.common.syntax import parsed
from tanabbu_grader.running.adapting import WARNING_SIGN
from tanabbu_grader.running.process import Reply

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


def _nodes(sources: Iterable[str]) -> list[ast.AST]:
    return [node for source in sources if (tree := parsed(source)) for node in ast.walk(tree)]


def _name(node: ast.AST) -> str:
    return str(getattr(node, "attr", None) or getattr(node, "id", None) or getattr(node, "name", ""))


def replaced_helpers(test: str, locked: Iterable[str], students: Iterable[str]) -> list[str]:
    """Functions that the test calls and the instructor provides, but that the student's cells redefine."""
    called = {_name(node.func) for node in _nodes([test]) if isinstance(node, ast.Call)}
    provided = {_name(node) for node in _nodes(locked) if isinstance(node, ast.alias | ast.FunctionDef)}
    redefined = {
        _name(node)
        for node in _nodes(students)
        if isinstance(node, ast.FunctionDef) or isinstance(getattr(node, "ctx", None), ast.Store)
    }
    return sorted(name for name in called & redefined if name in provided or name.startswith("assert_"))
