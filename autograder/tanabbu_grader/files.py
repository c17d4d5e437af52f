"""Writing a file safely."""

from pathlib import Path


def write_whole(path: Path, data: bytes) -> None:
    """If the process is killed, the file is the old one or the new one, never a part."""
    if path.is_file() and path.read_bytes() == data:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    partial.write_bytes(data)
    partial.replace(path)
