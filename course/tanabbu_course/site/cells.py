"""A notebook's cells as HTML."""

import re
from collections.abc import Mapping
from html import escape

from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from nbformat import NotebookNode

from tanabbu_course.site import formulas
from tanabbu_course.texts import TEXTS
from tanabbu_grader.pages.formulas import polished

_NOTEBOOK_LINK = re.compile(r'(<a [^>]*href="(?![a-z]+:)[^"#]*)\.ipynb(?=["#])')
# Assignments are to be worked in JupyterLab; the site does not carry them.
_ASSIGNMENT_LINK = re.compile(r'<a href="\.\./practice/[^"]*">(.*?)</a>')
_SHARED = re.compile(r"<style>.*?</style>|<script>.*?</script>", re.DOTALL)
_HEADING = re.compile(r"<h(\d)>(.*?)</h\1>")
_EMPTY_HEADER = re.compile(r"<th\b[^>]*>\s*</th>")
_UNDESCRIBED = re.compile(r'(<img [^>]*?)alt=""')


class _Renderer(IPythonRenderer):
    def inline_math(self, body: str) -> str:
        return formulas.inline(body)

    def block_math(self, body: str) -> str:
        return formulas.display(body)

    def latex_environment(self, name: str, body: str) -> str:
        return formulas.display(rf"\begin{{{name}}}{body}\end{{{name}}}")


def body(notebook: NotebookNode, replaced: Mapping[str, str] | None = None) -> str:
    """A notebook as HTML. `replaced` holds, by id, the HTML of cells that the site shows in its own way."""
    lang, replaced = notebook.metadata.tanabbu.lang, replaced or {}
    shown = {c.id: replaced[c.id] if c.id in replaced else _cell(c, lang) for c in notebook.cells}
    html = "\n".join(f'<section id="{name}">{cell}</section>' for name, cell in shown.items() if cell)
    html = _EMPTY_HEADER.sub("<td></td>", _ASSIGNMENT_LINK.sub(r"\1", polished(html)))
    html = _UNDESCRIBED.sub(rf'\1alt="{TEXTS.text("site.chart", lang)}"', html)
    seen: set[str] = set()

    def once(found: re.Match[str]) -> str:
        repeated = found[0] in seen
        seen.add(found[0])
        return "" if repeated else found[0]

    return _NOTEBOOK_LINK.sub(r"\1.html", _SHARED.sub(once, html))


def code(cell: NotebookNode, lang: str) -> str:
    """A cell's code, folded away unless the code is what the lesson is about."""
    listing = _markdown(f"~~~~~~python\n{cell.source}\n~~~~~~", {})
    opened = " open" if {"shown", "raises-exception"} & set(cell.metadata.get("tags", ())) else ""
    summary = f"<summary>{TEXTS.text('site.code', lang)}</summary>"
    return f'<details class="code"{opened}>{summary}<div dir="ltr">{listing}</div></details>'


def _cell(cell: NotebookNode, lang: str) -> str:
    if "notebook-only" in cell.metadata.get("tags", ()):
        return ""
    if cell.cell_type == "markdown":
        return _markdown(cell.metadata.get("site", cell.source), cell.get("attachments", {}))
    outputs = "".join(f'<div class="output">{_output(output)}</div>' for output in cell.outputs)
    # The headings of a worked solution are not sections of the lesson.
    return code(cell, lang) + _HEADING.sub(r'<p class="title">\2</p>', outputs)


def _markdown(text: str, attachments: dict[str, dict[str, str]]) -> str:
    renderer = _Renderer(escape=False, attachments=attachments, exclude_anchor_links=True)
    html = MarkdownWithMath(renderer=renderer).render(text)
    return html.replace("<table>", '<div class="wide"><table>').replace("</table>", "</table></div>")


def _output(output: NotebookNode) -> str:
    if output.output_type == "error":
        return f'<pre class="error" dir="auto">{escape("".join(output.traceback))}</pre>'
    if output.output_type == "stream":
        return _printed(output.text)
    kind, content = next(iter(output.data.items()))
    match kind:
        case "image/png":
            alt = escape(output.metadata.get(kind, {}).get("alt", ""))
            return f'<img alt="{alt}" src="data:image/png;base64,{content}">'
        case "text/markdown":
            return _markdown(content, {})
        case "text/plain":
            return _printed(content)
        case _:
            return str(content)


def _printed(text: str) -> str:
    return f'<pre class="printed" dir="ltr">{escape(text)}</pre>'
