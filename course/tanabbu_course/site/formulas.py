"""Formulas as MathML, which a browser sets by itself, in pieces that wrap on a phone."""

import re

from tanabbu.render.html import mathml, members

# About the characters of LaTeX that fill a phone's line.
_LONG = 36
_TOKEN = re.compile(r"\\(?:left|right|begin|end)\b|\\quad\b|\\qquad\b|,\\ |\\.|[{}()]|(?<=[^=,] )[-+] ")
_OPENS, _CLOSES = ("{", "(", r"\left", r"\begin"), ("}", ")", r"\right", r"\end")


def inline(latex: str) -> str:
    pieces = (piece.replace(' displaystyle="true"', "", 1) for piece in _pieces(latex))
    return f'<span class="maths">{"<wbr>".join(pieces)}</span>'


def display(latex: str) -> str:
    return f'<span class="working">{"".join(f"<span>{piece}</span>" for piece in _pieces(latex))}</span>'


def _pieces(latex: str) -> list[str]:
    """MathML cut before each outermost `=`, and within a long member also between its terms."""
    line = " ".join(latex.split())
    pieces = [piece for member in members(line) for piece in _terms(member) if piece.strip()]
    # An empty group keeps a sign at a cut spaced as one between two terms.
    return [
        mathml(f"{{}}{piece}" if at and piece.lstrip()[0] in "=+-" else piece)
        for at, piece in enumerate(pieces)
    ]


def _terms(member: str) -> list[str]:
    cuts, depth = [0], 0
    for found in _TOKEN.finditer(member):
        token = found[0]
        depth += (token in _OPENS) - (token in _CLOSES)
        if depth == 0 and token in (r"\quad", r"\qquad", ",\\ "):
            cuts.append(found.end())
        elif depth == 0 and token in ("+ ", "- ") and len(member) > _LONG:
            cuts.append(found.start())
    return [member[start:end] for start, end in zip(cuts, [*cuts[1:], None], strict=True)]
