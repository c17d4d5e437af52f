"""Plain Arabic Markdown as markup that reads right to left in JupyterLab, trusted or not, and in nbconvert.

JupyterLab strips style sheets and aligns paragraphs left, so direction is set with what its sanitizer keeps:
`dir`, `lang` and inline styles.
"""

import re
from collections.abc import Iterator

MATHS = r"(?<!\\)\$\$(?s:.+?)\$\$|(?<!\\)\$(?:\\.|[^$\\\n])+\$"
CODE = r"(?P<ticks>`+)(?!`).+?(?<!`)(?P=ticks)(?!`)"
FENCE = r"^ *(?P<fence>`{3,}|~{3,})[^\n`]*\n(?s:.*?)^ *(?P=fence) *$"

_LETTER = "A-Za-z0-9À-ÖØ-öø-ÿΑ-ω²³₀-₉"
_TERM = rf"[-−+±]?[{_LETTER}]+(?:(?:[.,:/^–-]| (?=\d{{3}}\b)(?<=\d ))[{_LETTER}]+)*%?"
_INLINE = re.compile(
    rf"(?P<isolated>{CODE}|{MATHS})"
    r"|\\.|&#?\w+;|</?[A-Za-z][^<>]*>|!\[[^\]]*\]\([^)]*\)|\]\([^)]*\)|https?://\S+"
    rf"|(?P<run>(?<![{_LETTER}]){_TERM}(?: ?[=+×÷/≈≤≥±−] ?{_TERM}| - {_TERM})*)"
)
_SAFE_RUN = re.compile(r"[\d.,]+|\D*")
_OWN_LINES = re.compile(rf"(?P<code>{FENCE})|^\$\$(?:(?!\$\$)(?s:.))+\$\$ *$", re.MULTILINE)
_MARKER = re.compile(r" *(?:#{1,6}|[-*+]|\d+[.)]) +")
_RULE = re.compile(r"[ |:]*-{2,}[-|: ]*|\*{3,}")
_TAG_LINE = re.compile(r" *</?(?:details|summary|div|table|thead|tbody|tr|td|th|hr|p|ul|ol|li)\b")
_LIST_ITEM = re.compile(r" *(?:[-*+]|\d+[.)]) ")


def localised(text: str, lang: str) -> str:
    """Markdown ready for a notebook's cell in that language."""
    return right_to_left(text) if lang == "ar" else text


def right_to_left(text: str) -> str:
    return _within('dir="rtl" lang="ar"', "\n\n".join(_blocks(text.strip("\n"))))


def isolate(text: str) -> str:
    """One line, with its maths, code, signed numbers and dates kept left to right."""

    def kept(match: re.Match[str]) -> str:
        run = match["run"]
        if match["isolated"] or (run and not _SAFE_RUN.fullmatch(run)):
            return f'<span dir="ltr">{match[0]}</span>'
        return match[0]

    return _INLINE.sub(kept, text)


def _within(attributes: str, markdown: str) -> str:
    # Without the blank lines, Markdown inside the element is not read.
    return f"<div {attributes}>\n\n{markdown}\n\n</div>"


def _blocks(text: str) -> Iterator[str]:
    start = 0
    for match in _OWN_LINES.finditer(text):
        yield from _prose(text[start : match.start()])
        yield _within('dir="ltr"', match[0])
        start = match.end()
    yield from _prose(text[start:])


def _prose(text: str) -> Iterator[str]:
    """Runs of lines of one kind. A list stays one run across blank lines: a loose list would align left."""
    one_line_maths = re.sub(f"{CODE}|{MATHS}", lambda match: re.sub(r"\n(?:> ?)?", " ", match[0]), text)
    kind, lines, after_blank = "", list[str](), False
    for line in one_line_maths.split("\n"):
        if not line.strip():
            after_blank = True
            continue
        found = _kind(line)
        if kind == "list" and found == "paragraph" and (line.startswith(" ") or not after_blank):
            lines[-1] += ("<br>" if after_blank else " ") + line.strip()
        elif found == kind and found != "heading" and (found == "list" or not after_blank):
            lines.append(line)
        else:
            if lines:
                yield _written(kind, lines)
            kind, lines = found, [line]
        after_blank = False
    if lines:
        yield _written(kind, lines)


def _kind(line: str) -> str:
    if line.startswith(">"):
        return "quote"
    if line.lstrip().startswith("|") or _RULE.fullmatch(line) or _TAG_LINE.match(line):
        return "rows"
    if _LIST_ITEM.match(line):
        return "list"
    return "heading" if _MARKER.match(line) else "paragraph"


def _written(kind: str, lines: list[str]) -> str:
    if kind == "quote":
        inner = "\n\n".join(_blocks("\n".join(line[1:].removeprefix(" ") for line in lines)))
        return "\n".join(f"> {line}".rstrip() for line in inner.split("\n"))
    if kind == "paragraph":
        text = isolate("\n".join(line.lstrip() for line in lines))
        return f'<span style="display:block;text-align:right">{text}</span>'
    return "\n".join(map(_after_marker, lines))


def _after_marker(line: str) -> str:
    marker = _MARKER.match(line)
    cut = marker.end() if marker else 0
    return line[:cut] + isolate(line[cut:])
