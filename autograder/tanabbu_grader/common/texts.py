"""This package's catalogue of text for people."""

from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.language import Catalogue, Remark

TEXTS = Catalogue(Path(__file__).parents[1] / "locales")


def refusal(key: str, /, **parameters: object) -> InputError:
    return InputError(Remark(key, parameters, catalogue=TEXTS))


def isolated(text: str) -> str:
    """Keep `text` left to right inside an Arabic sentence."""
    return f"\u2066{text}\u2069"
