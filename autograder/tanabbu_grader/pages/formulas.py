"""The finish that formulas get in a web page."""

import re
from html import escape
from xml.etree import ElementTree

# A sign after an operator or an opening bracket belongs to the number that follows it.
_SIGN = re.compile(r"(<mo[^>]*>(?:&#x000(?:3D|3C|3E|28|2C|5B|D7);|&#x02248;)</mo><mo)(?=>&#x02212;<)")
_FUNCTION = re.compile(r"(<mi>(?:ln|log|exp)</mi>)(?=<m[ins])")
_NAMED_BY_CONTENT = re.compile(r"<(th|summary|label)\b.*?</\1>", re.DOTALL)
_IN_A_LINE = {"mfrac": "({})/({})", "msup": "{}^{}", "msub": "{} {}", "msubsup": "{} {}^{}"}


def polished(html: str) -> str:
    """Space a page's formulas as TeX would, and label those that name a column, a box or an option."""
    html = _FUNCTION.sub(r'\1<mspace width="0.17em"/>', _SIGN.sub(r'\1 form="prefix"', html))
    # The converter's bar is so short that a mean is hard to tell from a plain letter.
    html = html.replace(">&#x000AF;</mo>", ">&#x0203E;</mo>")
    return _NAMED_BY_CONTENT.sub(lambda found: re.sub(r"<math.*?</math>", _labelled, found[0]), html)


def _labelled(formula: re.Match[str]) -> str:
    try:
        label = escape(_in_a_line(ElementTree.fromstring(formula[0])))
    except ElementTree.ParseError:  # An instructor's formula may hold anything.
        return formula[0]
    return f'<math aria-label="{label}"{formula[0].removeprefix("<math")}'


def _in_a_line(element: ElementTree.Element) -> str:
    parts = [_in_a_line(child) for child in element]
    if element.tag in _IN_A_LINE:
        return _IN_A_LINE[element.tag].format(*parts)
    return f"√({''.join(parts)})" if element.tag == "msqrt" else (element.text or "") + "".join(parts)
