"""People's names as things to compare, and any text as a name that is safe on every disk."""

import re
import unicodedata

from tanabbu.reading.text import clean, fold

_VARIANTS = str.maketrans({"ء": None, "ڨ": "ق", "ڤ": "ق", "گ": "ق", "'": None, "ʼ": None})
# A short number is part of a name, as in "Student 01"; a long one is a student number written beside it.
_WORD = re.compile(r"[^\W\d_]+|(?<!\d)\d{1,3}(?!\d)")
_ARABIC = re.compile("[\u0600-\u06ff]")
_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])\s*(\.|$)", re.IGNORECASE)
# Windows allows 260 characters in a whole path, and Linux 255 bytes in one name.
_LONGEST = 60


def words(name: str) -> list[str]:
    return _WORD.findall(fold(name).translate(_VARIANTS))


def spellings(name: str) -> set[str]:
    """Keys that two writings of one name share, whichever part comes first and wherever the spaces fall.

    A name that is given in both alphabets has the keys of each.
    """
    parts = words(name)
    arabic = [word for word in parts if _ARABIC.match(word)]
    others = [word for word in parts if word.isalpha() and word not in arabic]
    # One word alone would match everyone with that first name.
    forms = [parts, *(form for form in (arabic, others) if arabic and others and len(form) > 1)]
    return {"".join(form[turn:] + form[:turn]) for form in forms for turn in range(len(form))}


def safe_id(text: str) -> str:
    """A student id with nothing that a path, a URL, Windows or nbgrader's glob patterns would read."""
    kept = re.sub(r"[^\w.@-]+", "-", unicodedata.normalize("NFC", clean(text)))[:_LONGEST].strip(".-")
    return f"student-{kept}".rstrip("-") if not kept or _DEVICE.match(kept) else kept


def safe_file_name(name: str) -> str:
    stem, dot, suffix = _FORBIDDEN.sub("_", name).rstrip(". ").rpartition(".")
    kept = stem[:_LONGEST] + dot + suffix[: 12 if dot else _LONGEST]
    return f"_{kept}" if not kept or _DEVICE.match(kept) else kept
