"""A document as text for a terminal."""

import re
import unicodedata
from collections.abc import Iterator

from tanabbu.blocks import BaseDocument, Block, Formula, Heading, Math, Note, Paragraph, Rich, Table, parts

# The few commands that our formulas use; a general LaTeX reader would double the time `solve` takes.
_SIGNS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "sigma": "σ", "phi": "φ", "Phi": "Φ", "theta": "θ",
    "Theta": "Θ", "rho": "ρ", "mu": "μ", "chi": "χ", "varepsilon": "ε", "Delta": "Δ", "nabla": "∇",
    "sum": "Σ", "times": "×", "cdot": "·", "cdots": "…", "dots": "…", "ldots": "…", "pm": "±",
    "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "approx": "≈", "lt": "<", "gt": ">", "to": "→",
    "quad": "  ", "qquad": "  ", ",": " ", ";": " ", "left": "", "right": "", "!": "",
}  # fmt: skip
_ACCENTS = {"hat": "\u0302", "bar": "\u0304", "tilde": "\u0303"}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)


def _wrapped(text: str) -> str:
    return text if re.fullmatch(r"[\w.\u0300-\u036f²′]+|\([^()]*\)", text) else f"({text})"


def _next(tokens: Iterator[str], token: str | None = None) -> str:
    token = next(tokens, "") if token is None else token
    if token == "{":
        return _until_closed(tokens)
    if token in ("^", "_"):
        script = _next(tokens)
        return "²" if (token, script) == ("^", "2") else token + _wrapped(script)
    if not token.startswith("\\"):
        return token
    command = token[1:]
    if command in ("frac", "tfrac", "dfrac"):
        return f"{_wrapped(_next(tokens))}/{_wrapped(_next(tokens))}"
    if command == "sqrt":
        return f"√{_wrapped(_next(tokens))}"
    if command in _ACCENTS:
        return _next(tokens) + _ACCENTS[command]
    if command in ("text", "mathrm", "operatorname"):
        return _next(tokens)
    return _SIGNS.get(command, command)


def _until_closed(tokens: Iterator[str]) -> str:
    pieces = []
    for token in tokens:
        if token == "}":
            break
        pieces.append(_next(tokens, token))
    return "".join(pieces)


def plain_formula(latex: str) -> str:
    return unicodedata.normalize("NFC", _until_closed(iter(_TOKEN.findall(latex))).strip())


def plain_inline(content: Rich) -> str:
    return "".join(
        plain_formula(piece.latex) if isinstance(piece, Math) else str(piece) for piece in parts(content)
    )


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(not unicodedata.combining(letter) for letter in text)


def _table(table: Table) -> str:
    head, *rest = [[plain_inline(cell) for cell in row] for row in (table.head, *table.rows, *table.foot)]
    widths = [max(map(_width, cells)) for cells in zip(head, *rest, strict=True)]
    rule = ["-" * width for width in widths]
    body, foot = rest[: len(table.rows)], rest[len(table.rows) :]
    lines = [
        "  ".join(
            " " * (width - _width(cell)) + cell for cell, width in zip(row, widths, strict=True)
        ).rstrip()
        for row in (head, rule, *body, *([rule] if foot else []), *foot)
    ]
    return "\n".join([table.title, *lines] if table.title else lines)


def _block(block: Block) -> str:
    match block:
        case Heading(content) | Paragraph(content):
            return f"\n{plain_inline(content)}"
        case Note(content):
            return f"\n* {plain_inline(content)}"
        case Formula(latex):
            return f"    {plain_formula(latex)}"
        case Table():
            return f"\n{_table(block)}"
    return ""


def plain_text(document: BaseDocument) -> str:
    title = [document.title, "=" * _width(document.title)] if document.title else []
    return "\n".join(filter(None, [*title, *map(_block, document.blocks)])).strip("\n")
