"""Writing files so that nothing is lost."""

from pathlib import Path


def write_whole(path: Path, data: bytes) -> None:
    """Write a file in one step: if the process is killed, it is the old one or the new one, never a part."""
    if path.is_file() and path.read_bytes() == data:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    partial.write_bytes(data)
    partial.replace(path)


def free_path(path: Path) -> Path:
    """The first of NAME-1, NAME-2 and so on that nothing has."""
    number = 1
    while (numbered := path.with_name(f"{path.stem}-{number}{path.suffix}")).exists():
        number += 1
    return numbered
