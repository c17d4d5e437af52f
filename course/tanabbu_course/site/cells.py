"""A notebook's cells as HTML."""

import re
from collections.abc import Mapping
from html import escape

from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from nbformat import NotebookNode

from tanabbu.render.html import members

_NOTEBOOK_LINK = re.compile(r'(<a [^>]*href="(?![a-z]+:)[^"#]*)\.ipynb(?=["#])')
# Assignments are to be worked in JupyterLab; the site does not carry them.
_ASSIGNMENT_LINK = re.compile(r'<a href="\.\./practice/[^"]*">(.*?)</a>')
_SHARED = re.compile(r"<style>.*?</style>|<script>.*?</script>", re.DOTALL)


class _Renderer(IPythonRenderer):
    def block_math(self, body: str) -> str:
        """Set a formula in pieces that wrap at each `=`, or a phone would cut off its last digits."""
        if re.search(r"\\\\|\\tag", body):
            return super().block_math(body)
        pieces = (piece for formula in _side_by_side(" ".join(body.split())) for piece in members(formula))
        # An empty group keeps the space before a leading =.
        spans = (
            rf"<span>$\displaystyle {'{}' * piece.startswith(' =')}{escape(piece)} $</span>"
            for piece in pieces
        )
        return f'<span class="working">{"".join(spans)}</span>'


def _side_by_side(latex: str) -> list[str]:
    """The formulas that `\\quad` or `\\qquad` sets on one line."""
    formulas = re.split(r"(?<=\\quad)|(?<=\\qquad)", latex)
    pairs = (("{", "}"), (r"\left", r"\right"), (r"\begin", r"\end"))
    whole = all(each.count(opens) == each.count(closes) for each in formulas for opens, closes in pairs)
    return formulas if whole else [latex]


def body(notebook: NotebookNode, replaced: Mapping[str, str] | None = None) -> str:
    """A notebook as HTML. `replaced` holds, by id, the HTML of cells that the site shows in its own way."""
    replaced = replaced or {}
    shown = {cell.id: replaced[cell.id] if cell.id in replaced else _cell(cell) for cell in notebook.cells}
    html = "\n".join(f'<section id="{name}">{cell}</section>' for name, cell in shown.items() if cell)
    html = _ASSIGNMENT_LINK.sub(r"\1", html)
    seen: set[str] = set()

    def once(found: re.Match[str]) -> str:
        repeated = found[0] in seen
        seen.add(found[0])
        return "" if repeated else found[0]

    return _NOTEBOOK_LINK.sub(r"\1.html", _SHARED.sub(once, html))


def _cell(cell: NotebookNode) -> str:
    if "notebook-only" in cell.metadata.get("tags", ()):
        return ""
    if cell.cell_type == "markdown":
        return _markdown(cell.metadata.get("site", cell.source), cell.get("attachments", {}))
    code = _markdown(f"~~~~~~python\n{cell.source}\n~~~~~~", {})
    outputs = "".join(f'<div class="output">{_output(output)}</div>' for output in cell.outputs)
    return f'<div class="code" dir="ltr">{code}</div>{outputs}'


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
