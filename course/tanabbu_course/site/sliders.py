"""Charts with sliders. The page holds the frames that the build drew, and only chooses among them."""

import json
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from nbformat import NotebookNode

from tanabbu_course.building.frames import frames_path, stored_charts
from tanabbu_course.site import cells
from tanabbu_course.texts import TEXTS, refusal


def slider_cells(material: Path, name: str, notebook: NotebookNode) -> dict[str, str]:
    """The HTML of a lesson's cells that have sliders, by their ids."""
    lang, path = notebook.metadata.tanabbu.lang, frames_path(material, name, notebook.metadata.tanabbu.lang)
    charts = stored_charts(path.read_text("utf-8", "replace") if path.is_file() else "")
    exploring = [cell for cell in notebook.cells if "sliders" in cell.metadata.get("tags", ())]
    if any(cell.id not in charts for cell in exploring):
        raise refusal("site.not_built", name=name)
    return {cell.id: cells.code(cell, lang) + _figure(charts[cell.id], lang) for cell in exploring}


def _figure(chart: dict[str, Any], lang: str) -> str:
    at = 0
    for slider in chart["sliders"]:
        at = at * len(slider["positions"]) + slider["start"]
    frames = [each | {"title": each["title"] or TEXTS.text("site.chart", lang)} for each in chart["frames"]]
    svg = quote("".join(chart["pieces"][piece] for piece in frames[at]["pieces"]), safe=" '=:/;,()")
    positions = [[_word(each, lang) for each in slider["positions"]] for slider in chart["sliders"]]
    data = json.dumps(
        {"positions": positions, "pieces": chart["pieces"], "frames": frames},
        ensure_ascii=False,
        separators=(",", ":"),
    ).replace("</", r"<\/")
    controls = "".join(map(_control, chart["sliders"], positions))
    return (
        f'<div class="sliders"><img alt="{escape(frames[at]["title"])}" src="data:image/svg+xml,{svg}">'
        f'<p role="status"></p>{controls}<script type="application/json">{data}</script></div>'
    )


def _word(position: str, lang: str) -> str:
    key = f"site.position.{position}"
    return TEXTS.text(key, lang) if position.isalpha() and key in TEXTS else position.replace("-", "−")


def _control(slider: dict[str, Any], positions: list[str]) -> str:
    value = escape(positions[slider["start"]])
    return (
        f'<label><span>{escape(slider["label"])}</span><input type="range" dir="ltr" autocomplete="off" '
        f'max="{len(positions) - 1}" value="{slider["start"]}" aria-valuetext="{value}">'
        f'<b dir="ltr" aria-hidden="true">{value}</b></label>'
    )
