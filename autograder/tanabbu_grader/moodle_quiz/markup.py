"""Words and tables as HTML for Moodle, whose MathJax filter sets the formulas."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from tanabbu.document import Block, Chart, Formula, Heading, Inline, Math, Note, Paragraph, Rich, Table, parts
from tanabbu.render import html

_CELL = 'style="border:1px solid #999;padding:0.25em 0.6em;text-align:center"'


def _inline(piece: Inline) -> str:
    if isinstance(piece, Math):
        # Moodle takes {#1} and {1:NM: for its own, also inside a formula.
        latex = re.sub(r"\{(?=#|\d*:)", "{ ", escape(piece.latex, quote=False))
        return rf'<span dir="ltr">\({latex}\)</span>'
    # Moodle's editors know span, and drop bdi.
    markup = html.inline(piece).replace("<bdi ", "<span ").replace("</bdi>", "</span>")
    return markup.replace("&#x27;", "'").replace("{", "{\u2060").replace("\n", "<br>")


def words(content: Rich) -> str:
    return "".join(map(_inline, parts(content)))


def table(head: Sequence[str], rows: Iterable[Sequence[str]], title: str = "") -> str:
    """Of cells that are HTML already."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return f"<tr>{''.join(f'<{tag} {_CELL}>{cell}</{tag}>' for cell in cells)}</tr>"

    lines = line("th", head) + "".join(line("td", row) for row in rows)
    caption = f"<p><strong>{title}</strong></p>" if title else ""
    style = 'style="border-collapse:collapse;margin-bottom:1em"'
    return f'{caption}<div style="overflow-x:auto"><table {style}><tbody>{lines}</tbody></table></div>'


def block(item: Block) -> str:
    match item:
        case Heading(content, _):
            return f"<p><strong>{words(content)}</strong></p>"
        case Paragraph(content) | Note(content):
            return f"<p>{words(content)}</p>"
        case Formula(latex):
            return f'<p dir="ltr" style="text-align:center">{words(Math(latex))}</p>'
        case Table(head, rows, foot, title):
            return table([*map(words, head)], ([*map(words, row)] for row in (*rows, *foot)), words(title))
        case Chart():
            return ""


def directed(markup: str, lang: str, tag: str = "div") -> str:
    """The course's language need not be that of the student's Moodle."""
    side = ' style="text-align:right"' if lang == "ar" else ' style="text-align:left"'
    return f'<{tag} dir="{html.direction(lang)}"{side if tag == "div" else ""}>{markup}</{tag}>'
