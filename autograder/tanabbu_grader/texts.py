"""This package's catalogue of text for people."""

from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.language import Catalogue

TEXTS = Catalogue(Path(__file__).parent / "locales")


def refusal(key: str, /, **parameters: object) -> InputError:
    return InputError(TEXTS.text(key, **parameters))
