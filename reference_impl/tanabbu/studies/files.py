"""Where a study's page, workbook and notebook are written."""

from itertools import count
from pathlib import Path

from tanabbu import render
from tanabbu.errors import refusal
from tanabbu.studies.base import BaseStudy
from tanabbu.studies.notebook import write_notebook
from tanabbu.studies.report import tables, whole_report

_EDITABLE = (".xlsx", ".ipynb")
_IN_A_FOLDER = (".html", *_EDITABLE)
_SUFFIXES = (".pdf", *_IN_A_FOLDER)


def _is_folder(path: Path) -> bool:
    return path.is_dir() or not (path.suffix or path.exists())


def check_destination(path: Path) -> None:
    if not _is_folder(path) and path.suffix.lower() not in _SUFFIXES:
        raise refusal("study.bad_out", path=path)


def _free(paths: list[Path]) -> list[Path]:
    """The same names, or with the first number that is free for all of them."""
    numbers, chosen = count(2), paths
    while any(path.exists() for path in chosen):
        number = next(numbers)
        chosen = [path.with_stem(f"{path.stem}-{number}") for path in paths]
    return chosen


def save(study: BaseStudy, path: Path, lang: str) -> list[Path]:
    check_destination(path)
    if _is_folder(path):
        paths = _free([path / f"study{suffix}" for suffix in _IN_A_FOLDER])
    else:
        paths = _free([path]) if path.suffix.lower() in _EDITABLE else [path]
    for written in paths:
        match written.suffix.lower():
            case ".ipynb":
                write_notebook(study, written, lang)
            case ".xlsx":
                render.save(tables(study, lang), written)
            case _:
                render.save(whole_report(study, lang, appendices=True), written)
    return paths
