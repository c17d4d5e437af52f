"""Where the course material lies: in `course/` of a checkout, or inside the installed package."""

from pathlib import Path

_PACKAGED = Path(__file__).parent / "material"
MATERIAL = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[1]
RELEASE = (MATERIAL if _PACKAGED.is_dir() else MATERIAL.parent) / "release"
CONTENTS = "contents"
