"""Parsing what a student typed, which may be anything, without running it."""

import ast
import warnings


def _tree(code: str, mode: str) -> ast.AST | None:
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(code, mode=mode)
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            return None


def parsed(code: str) -> ast.Module | None:
    tree = _tree(code, "exec")
    return tree if isinstance(tree, ast.Module) else None


def parsed_expression(code: str) -> ast.expr | None:
    tree = _tree(code, "eval")
    return tree.body if isinstance(tree, ast.Expression) else None
