"""One number as people write it: either decimal mark, grouped thousands, any digits, a currency."""

import re
from math import isfinite

from tanabbu.reading.text import clean

_UNIT = r"(?:%|٪|\$|€|£|DZD|DA|EUR|USD|دينار|د\.?\s?ج\.?)"
_AROUND = re.compile(rf"^([-+]?)\s*{_UNIT}\s*|\s*{_UNIT}$", re.IGNORECASE)
# Most cells are this plain. Three decimals are left to the full patterns: they may be thousands.
_PLAIN = re.compile(r"-?\d{1,15}(?:([.,])(?!\d{3}$)\d+)?", re.ASCII)


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    return re.compile(
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<gap>[{other} '’٬])\d{{3}}(?:(?P=gap)\d{{3}})*)"
        rf"(?:[{mark}٫](?P<fraction>\d*))?(?P<power>[eE][-+]?\d+)?",
        re.ASCII,
    )


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def _unsigned(text: str) -> tuple[int, str]:
    if text[:1] == "(" and text[-1:] == ")":
        return -1, _AROUND.sub(r"\1", text[1:-1].strip())
    text = _AROUND.sub(r"\1", text)
    if text[:1] in ("-", "+"):
        return (-1 if text[0] == "-" else 1), text[1:].lstrip()
    # A minus typed in a right-to-left line often ends up after the digits.
    return (-1, text[:-1].rstrip()) if text[-1:] == "-" else (1, text)


def readings(text: str) -> dict[str, float]:
    """The value of `text` under each decimal mark, "." and ",", that it can be read with.

    "12,5" has one reading, "12" two equal ones, "1,250" two that differ, and "abc" none.
    A percent sign is dropped: "107%" is 107.
    """
    text = clean(text)
    if plain := _PLAIN.fullmatch(text):
        return dict.fromkeys(plain[1] or _PATTERNS, float(text.replace(",", ".")))
    sign, digits = _unsigned(text.replace("،", ","))
    found = {}
    for mark, pattern in _PATTERNS.items():
        match = pattern.fullmatch(digits)
        if match and (match["whole"] or match["fraction"]):
            whole = match["whole"].replace(match["gap"], "") if match["gap"] else match["whole"]
            value = sign * float(f"{whole}.{match['fraction'] or 0}{match['power'] or ''}")
            if isfinite(value):
                found[mark] = value
    return found


def parse_number(text: str, decimal: str | None = None) -> float | None:
    """The number that `text` spells; None if it spells none, or two ("1,250" with no `decimal`)."""
    found = readings(text)
    if decimal:
        return found.get(decimal)
    values = set(found.values())
    return values.pop() if len(values) == 1 else None
