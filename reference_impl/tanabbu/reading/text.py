"""Text with its invisible and look-alike characters evened out."""

import re
import unicodedata

_INVISIBLE = (
    "\u00ad\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2060\u2066\u2067\u2068\u2069\ufeff"
)
_PLAIN = str.maketrans(
    {
        **dict.fromkeys(_INVISIBLE),
        **dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " "),
        **dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"),
        **dict(zip("．，－＋％", ".,-+%", strict=True)),
        **{chr(zero + digit): str(digit) for zero in (0x660, 0x6F0, 0xFF10) for digit in range(10)},
    }
)
_SAME_LETTER = str.maketrans({"ة": "ه", "ى": "ي", "ی": "ي", "ک": "ك", "ٱ": "ا", "ـ": None, "’": "'"})
_SPACES = re.compile(r"\s+")


def clean(text: str) -> str:
    """Western digits, plain spaces and hyphens, no direction marks, no space at either end."""
    return (text if text.isascii() else text.translate(_PLAIN)).strip()


def fold(text: str) -> str:
    """For comparing words: `clean`, and without case, accents, hamzas, vowel marks or runs of spaces."""
    text = clean(text)
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(c for c in letters if not unicodedata.combining(c)).translate(_SAME_LETTER)
    return _SPACES.sub(" ", text.casefold())
