"""Removing a folder that students' code has had its way with."""

import os
from contextlib import suppress
from pathlib import Path
from uuid import uuid4


def remove_scratch(folder: Path) -> None:
    """Remove a folder, at any depth and even where entry is forbidden, which `shutil.rmtree` cannot."""
    waiting = [folder]
    while waiting:
        current = waiting.pop()
        with suppress(OSError):
            for entry in list(os.scandir(current)):
                path = Path(entry.path)
                if entry.is_dir(follow_symlinks=False):
                    path.chmod(0o700)
                    # Brought up to the top, so that no path grows too long to name.
                    waiting.append(path.rename(folder / uuid4().hex))
                else:
                    path.unlink()
            if current != folder:
                current.rmdir()
    with suppress(OSError):
        folder.rmdir()
