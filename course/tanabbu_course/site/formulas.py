"""Formulas as MathML, which a browser sets by itself, in pieces that wrap on a phone."""

import re
from html import escape
from xml.etree import ElementTree

from tanabbu.render.html import mathml, members

# About the characters of LaTeX that fill a phone's line.
_LONG = 36
_TOKEN = re.compile(r"\\(?:left|right|begin|end)\b|\\quad\b|\\qquad\b|,\\ |\\.|[{}()]|(?<=[^=,] )[-+] ")
_OPENS, _CLOSES = ("{", "(", r"\left", r"\begin"), ("}", ")", r"\right", r"\end")
# A sign after an operator or an opening bracket belongs to the number that follows it.
_SIGN = re.compile(r"(<mo[^>]*>(?:&#x000(?:3D|3C|3E|28|2C|5B|D7);|&#x02248;)</mo><mo)(?=>&#x02212;<)")
_FUNCTION = re.compile(r"(<mi>(?:ln|log|exp)</mi>)(?=<m[ins])")
_NAMED_BY_CONTENT = re.compile(r"<(th|summary)\b.*?</\1>", re.DOTALL)
_IN_A_LINE = {"mfrac": "({})/({})", "msup": "{}^{}", "msub": "{} {}", "msubsup": "{} {}^{}"}


def inline(latex: str) -> str:
    pieces = (piece.replace(' displaystyle="true"', "", 1) for piece in _pieces(latex))
    return f'<span class="maths">{"<wbr>".join(pieces)}</span>'


def display(latex: str) -> str:
    return f'<span class="working">{"".join(f"<span>{piece}</span>" for piece in _pieces(latex))}</span>'


def polished(html: str) -> str:
    """Space a page's formulas as TeX would, and label those that name a column or a quiz's option."""
    html = _FUNCTION.sub(r'\1<mspace width="0.17em"/>', _SIGN.sub(r'\1 form="prefix"', html))
    # The converter's bar is so short that a mean is hard to tell from a plain letter.
    html = html.replace(">&#x000AF;</mo>", ">&#x0203E;</mo>")
    return _NAMED_BY_CONTENT.sub(lambda found: re.sub(r"<math.*?</math>", _labelled, found[0]), html)


def _labelled(formula: re.Match[str]) -> str:
    label = escape(_in_a_line(ElementTree.fromstring(formula[0])))
    return f'<math aria-label="{label}"{formula[0].removeprefix("<math")}'


def _in_a_line(element: ElementTree.Element) -> str:
    parts = [_in_a_line(child) for child in element]
    if element.tag in _IN_A_LINE:
        return _IN_A_LINE[element.tag].format(*parts)
    return f"√({''.join(parts)})" if element.tag == "msqrt" else (element.text or "") + "".join(parts)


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
