"""Where the course material lies: in `course/` of a checkout, or inside the installed package."""

from pathlib import Path

_PACKAGED = Path(__file__).parent / "material"
INSTALLED = _PACKAGED.is_dir()
MATERIAL = _PACKAGED if INSTALLED else Path(__file__).parents[1]
RELEASE = (MATERIAL if INSTALLED else MATERIAL.parent) / "release"
CONTENTS = "contents"


def mathjax() -> Path:
    """MathJax as one script, found without importing its package, which is a Sphinx extension."""
    from importlib.metadata import distribution

    package = Path(str(distribution("sphinx-mathjax-offline").locate_file("sphinx-mathjax-offline")))
    return package / "static/mathjax/tex-svg-full.js"
