"""Bytes to text: UTF-8, UTF-16 and the Windows code pages for Arabic and French."""

import codecs
import re

from tanabbu.errors import refusal

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ARABIC_RUN = re.compile("([A-Za-z]?)([\u0621-\u06d2]+)(?=([A-Za-z]?))")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096


def detect_encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    sample = data.rstrip(b"\0")[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A code page seldom makes valid UTF-8 by chance, so a few bad bytes among good letters are damage.
        text = data.decode("utf-8", "replace")
        bad = text.count("\ufffd")
        if len(text) - len(text.encode("ascii", "ignore")) - bad < 2 * bad:
            return _code_page(data)
    return "utf-8"


def _code_page(data: bytes) -> str:
    """Choose between the Arabic and the Western code page.

    Read as Arabic, a French capital such as É turns into an Arabic letter inside a Latin word.
    """
    votes = sum(
        -len(run) if before or after else len(run)
        for before, run, after in _ARABIC_RUN.findall(data.decode("windows-1256"))
    )
    return "windows-1256" if votes > 0 else "windows-1252"


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text of a file, without its byte-order mark. Line ends are left as they are."""
    name = encoding or detect_encoding(data)
    try:
        text = data.decode(name)
    except LookupError:
        raise refusal("reading.unknown_encoding", encoding=name) from None
    except UnicodeDecodeError as error:
        if name == "utf-8" and not encoding:
            raise refusal("reading.bad_byte", row=data.count(b"\n", 0, error.start) + 1) from None
        raise refusal(
            "reading.wrong_encoding" if encoding else "reading.not_a_table", encoding=name
        ) from None
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if _CONTROL.search(text):
        raise refusal("reading.wrong_encoding" if encoding else "reading.not_a_table", encoding=name)
    return text
