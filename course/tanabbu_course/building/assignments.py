"""Keeps the checkout's source/ and release/ in step with the definitions in course/assignments/."""

from pathlib import Path

from tanabbu_grader.classroom.releasing import published_files


def publish(material: Path, write: bool = True) -> list[Path]:
    """Write the assignments' published files, and give those that were stale."""
    stale = []
    for name, text in published_files(material / "assignments").items():
        path = material.parent / name
        if not path.is_file() or path.read_text("utf-8", "replace") != text:
            stale.append(path)
            if write:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, "utf-8", newline="\n")
    return stale
