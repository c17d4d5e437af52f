"""Writes what was made, and never replaces a file by a different one: it may be the key of an exam sat."""

from collections.abc import Callable, Mapping
from pathlib import Path

from tqdm import tqdm

from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.texts import refusal


def save_new(files: Mapping[Path, Callable[[], bytes]]) -> None:
    """Files that exist are compared first, so that a refusal leaves the folder as it was."""
    for path in tqdm(sorted(files, key=lambda path: not path.exists()), delay=3, disable=None, leave=False):
        content = files[path]()
        if path.exists() and path.read_bytes() != content:
            raise refusal("papers.exists", path=path)
        write_whole(path, content)
