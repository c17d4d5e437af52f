"""The text that a page hands in, as a file or through Moodle's online-text box. static/hand-in.js writes it.

    TANABBU.1.<length>.<checksum>.<base64 of JSON>.END.TANABBU

It has only characters that editors and Moodle's filters leave alone, and may be wrapped anywhere. The length
and the CRC-32 tell a cut from a change. They are no signature: a student can always hand in other answers.
"""

import html
import re
from base64 import b64decode
from dataclasses import dataclass
from zlib import crc32

from pydantic import BaseModel, ValidationError

from tanabbu.reading.text import clean
from tanabbu_grader.common.remarks import Unusable

FORMAT = 1
MOST_CHARACTERS = 100_000
# The page itself says so in its head, where no answer of a student's can stand.
GENERATOR = "tanabbu homework page"
_HEAD = re.compile(r"TANABBU\.(\d{1,3})\.(\d{1,9})\.([0-9a-f]{8})\.")
_TAIL = ".END.TANABBU"


class HandIn(BaseModel, strict=True):
    """`fields` holds what each name has in the page's form, in order."""

    assignment: str
    saved: str
    fields: dict[str, list[str]]

    def first(self, name: str) -> str:
        return next(iter(self.fields.get(name, ())), "")


@dataclass(frozen=True)
class HandedText:
    """One hand-in as it arrived in `file`. A damaged one may have lost its head, and so its `checksum`."""

    file: str
    text: str

    @property
    def checksum(self) -> str | None:
        head = _HEAD.match(self.text)
        return head[3] if head else None

    def opened(self) -> HandIn:
        """Raises `Unusable` with the cause."""
        head = _HEAD.match(self.text)
        if not head or _TAIL not in self.text:
            raise Unusable(
                "page.fault.cut" if head or _TAIL in self.text else "page.fault.altered", file=self.file
            )
        version, length, body = int(head[1]), int(head[2]), self.text[head.end() : self.text.index(_TAIL)]
        if version > FORMAT:
            raise Unusable("page.fault.newer", file=self.file)
        if length > MOST_CHARACTERS:
            raise Unusable("page.fault.too_long", file=self.file, limit=MOST_CHARACTERS)
        if len(body) != length or f"{crc32(body.encode()):08x}" != head[3]:
            raise Unusable("page.fault.cut" if len(body) < length else "page.fault.altered", file=self.file)
        try:
            return HandIn.model_validate_json(b64decode(body, validate=True))
        except (ValidationError, ValueError):
            raise Unusable("page.fault.altered", file=self.file) from None


def is_page(text: str) -> bool:
    return f'<meta name="generator" content="{GENERATOR}">' in text[:3000]


def handed_texts(file: str, text: str) -> list[HandedText]:
    """Every hand-in, whole or not, in a file of text or HTML."""
    plain = "".join(clean(html.unescape(re.sub(r"<[^<>]*>", "", text))).split())
    before, *pieces = re.split(r"(?=TANABBU\.\d)", plain.replace(_TAIL, f"{_TAIL} "))
    return [HandedText(file, piece) for piece in ([before] if _TAIL in before else []) + pieces]
