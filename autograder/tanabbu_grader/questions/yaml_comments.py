"""Tells a `#` among an author's words from a comment. To YAML, "shop #1" is only "shop"."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import yaml

from tanabbu.language import LANGUAGES

# The fields that hold words for people.
WORDED = frozenset((*LANGUAGES, "title", "intro", "text", "hint", "answer", "why", "name"))
# Stands for a # while YAML reads. It is a noncharacter, so no text holds it.
STAND_IN = "\ufdd0"
_COMMENT = re.compile(r"(\s+)(#.*)")


class Cut(NamedTuple):
    """A comment that follows unquoted words: where it starts, the space before it, and itself."""

    start: int
    gap: str
    comment: str

    @property
    def is_a_number(self) -> bool:
        return self.comment[1:2].isdecimal() and (self.gap == " " or "\n" in self.gap)

    @property
    def is_doubtful(self) -> bool:
        """A comment is beyond doubt on its own line, or with two spaces before its # and one after."""
        return "\n" not in self.gap and (self.gap == " " or bool(self.comment[1:2].strip()))


def cuts(text: str) -> Iterator[Cut]:
    """The comments that may be the rest of some words, up to any fault, which is for the loader to word."""
    if not re.search(r"\s#", text):
        return
    key = value = None
    with suppress(yaml.YAMLError):
        for token in yaml.scan(text, yaml.SafeLoader):
            if isinstance(token, yaml.ValueToken) and key and key.value in WORDED:
                # Words that start with a #. After `text:` and the like, a comment may head the languages.
                found, value = _COMMENT.match(text, token.end_mark.index), key
                if found and key.value in LANGUAGES and "\n" not in found[1]:
                    yield Cut(found.start(2), found[1], found[2])
                continue
            key = token if isinstance(token, yaml.ScalarToken) else None
            if value and key and key.plain and (found := _COMMENT.match(text, key.end_mark.index)):
                indent = len(found[1].rpartition("\n")[2])
                if "\n" not in found[1] or indent > value.start_mark.column:
                    yield Cut(found.start(2), found[1], found[2])
            value = None


def with_numbers_kept(text: str) -> str:
    """The text with `STAND_IN` for each # that numbers something among words."""
    while cut := next((cut for cut in cuts(text) if cut.is_a_number), None):
        text = text[: cut.start] + STAND_IN + text[cut.start + 1 :]
    return text
