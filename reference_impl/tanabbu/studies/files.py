"""Where a study's page, workbook and notebook are written."""

from itertools import count
from pathlib import Path

from tanabbu import render
from tanabbu.errors import refusal
from tanabbu.studies.notebook import write_notebook
from tanabbu.studies.report import tables
from tanabbu.studies.whole import Study

_PAGE, _NOTEBOOK = ".html", ".ipynb"
_SUFFIXES = (_PAGE, ".xlsx", _NOTEBOOK)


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


def save(study: Study, path: Path, lang: str) -> list[Path]:
    check_destination(path)
    if _is_folder(path):
        paths = _free([path / f"study{suffix}" for suffix in _SUFFIXES])
    else:
        paths = [path] if path.suffix.lower() == _PAGE else _free([path])
    for written in paths:
        if written.suffix.lower() == _NOTEBOOK:
            write_notebook(study, written, lang)
        else:
            render.save(
                study.document(lang) if written.suffix.lower() == _PAGE else tables(study, lang), written
            )
    return paths
