"""Keeps the built notebooks in step with their sources."""

import multiprocessing
import os
import re
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import nbformat

from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES, current_language, set_language
from tanabbu_course.building.frames import Frames, frames_path
from tanabbu_course.building.lesson import build_notebook
from tanabbu_course.texts import refusal

_DECIMAL = re.compile(r"(-?\d+\.\d+)")
_EMBEDDED_PICTURE = re.compile(r"data:image/[\w+]+;base64,[A-Za-z0-9+/=]+")
# Under this many lessons, starting workers costs more than they save.
_WORTH_WORKERS = 4


def build(material: Path, names: Sequence[str] = (), write: bool = True) -> list[Path]:
    """Build the lessons' notebooks and their sliders' frames, and give the files that were stale.

    A faulty lesson is reported after the others are built.
    """
    known = {path.stem: path for path in sorted((material / "lessons").resolve().glob("*.md"))}
    wanted = [Path(name).stem for name in names] or list(known)
    for name in wanted:
        if name not in known:
            raise refusal("build.unknown_lesson", name=name, known=", ".join(known))
    paths, job = [known[name] for name in wanted], partial(_outcome, write=write)
    if len(paths) < _WORTH_WORKERS:
        outcomes = list(map(job, paths))
    else:
        context = multiprocessing.get_context("spawn")
        workers = min(os.cpu_count() or 1, _WORTH_WORKERS)
        with ProcessPoolExecutor(workers, context, set_language, (current_language(),)) as pool:
            outcomes = list(pool.map(job, paths))
    if faults := [outcome for outcome in outcomes if isinstance(outcome, str)]:
        raise InputError(" | ".join(faults))
    return [path for outcome in outcomes if isinstance(outcome, list) for path in outcome]


def _outcome(source: Path, write: bool) -> list[Path] | str:
    stale = {}
    for lang in LANGUAGES:
        target = source.parents[1] / lang / f"{source.stem}.ipynb"
        frames_file = frames_path(source.parents[1], source.stem, lang)
        earlier, earlier_frames = _text_of(target), _text_of(frames_file)
        frames = Frames(earlier_frames)
        try:
            text = nbformat.writes(build_notebook(source, lang, earlier, frames)) + "\n"
        except InputError as fault:
            return str(fault)
        if earlier != text and (write or not same_content(earlier, text)):
            stale[target] = text
        if frames.text() != earlier_frames:
            stale[frames_file] = frames.text()
    for target, text in stale.items() if write else ():
        target.parent.mkdir(exist_ok=True)
        if text:
            target.write_text(text, "utf-8", newline="\n")
        else:
            target.unlink()
    return list(stale)


def _text_of(path: Path) -> str:
    return path.read_text("utf-8", "replace") if path.is_file() else ""


def same_content(earlier: str, now: str) -> bool:
    """Equal but for a figure's last digit, which an optimiser may give otherwise on another machine."""
    old, new = (_DECIMAL.split(_EMBEDDED_PICTURE.sub("", text)) for text in (earlier, now))
    return old[::2] == new[::2] and all(map(_same_figure, old[1::2], new[1::2]))


def _same_figure(old: str, new: str) -> bool:
    places = max(len(figure.partition(".")[2]) for figure in (old, new))
    allowed = 1.5 * 10.0**-places if places >= 2 else 0
    return abs(float(old) - float(new)) <= max(allowed, 1e-9 * abs(float(old)))
