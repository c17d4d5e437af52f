"""A lesson's text file, read as blocks."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES
from tanabbu_course.texts import TEXTS
from tanabbu_grader.notebooks.right_to_left import FENCE

_FOLDS = ("", "solution", "hint")
_OPTIONS = {
    "ar": _FOLDS,
    "en": _FOLDS,
    "both": _FOLDS,
    "code": ("", "live", "raises", "notebook", "shown"),
    "build": ("",),
    "setup": ("",),
}
_TWO_WAYS = re.compile(r"\[\[(?P<notebook>(?:(?!\[\[).)*?)\|\|(?P<site>.*?)\]\](?!\])", re.DOTALL)


@dataclass(frozen=True)
class Block:
    kind: str
    option: str
    text: str
    path: Path
    line: int

    def fault(self, key: str, offset: int = 0, /, **parameters: object) -> InputError:
        """An error at the line that holds this offset of the text."""
        return fault_at(self.path, self.line + self.text.count("\n", 0, offset), key, **parameters)


class Fault(InputError):
    """A mistake in a lesson's source.

    It is put into words when it is printed: in the author's language, not that of the notebook being built.
    """

    def __init__(self, key: str, /, **parameters: object) -> None:
        self.key, self.parameters = key, parameters

    def __str__(self) -> str:
        return TEXTS.text(f"build.{self.key}", **self.parameters)


def fault_at(path: Path, line: int, key: str, /, **parameters: object) -> Fault:
    return Fault("at", path=path, line=line, fault=Fault(key, **parameters))


def worded_for(place: Literal["notebook", "site"], text: str) -> str:
    """Keep one side of each `[[in the notebook||on the site]]`."""
    return _TWO_WAYS.sub(lambda found: found[place], text).strip("\n")


def headings(markdown: str) -> list[tuple[int, str]]:
    prose = re.sub(FENCE, "", markdown, flags=re.MULTILINE)
    return [(len(marks), words) for marks, words in re.findall(r"^(#{1,6}) +(.+?) *$", prose, re.MULTILINE)]


def read_blocks(path: Path) -> list[Block]:
    try:
        text = path.read_text("utf-8-sig")
    except UnicodeDecodeError as error:
        raise fault_at(path, error.object.count(b"\n", 0, error.start) + 1, "not_utf8") from None
    before, *pieces = re.split(r"^:::(.*)$", text, flags=re.MULTILINE)
    if before.strip() or not pieces:
        raise fault_at(path, 1, "no_title")
    blocks, line = [], before.count("\n") + 1
    for marker, body in zip(pieces[::2], pieces[1::2], strict=True):
        kind, _, option = " ".join(marker.split()).partition(" ")
        if option not in _OPTIONS.get(kind, ()):
            raise fault_at(path, line, "unknown_block", marker=marker.strip())
        content = re.sub(r"\A\s*\n", "", body)
        if bool(content.strip()) == (kind == "setup"):
            raise fault_at(path, line, "setup_has_text" if kind == "setup" else "empty_block")
        blocks.append(
            Block(kind, option, content.rstrip(), path, line + body.count("\n") - content.count("\n"))
        )
        line += body.count("\n")
    _check_pairs(blocks)
    return blocks


def _check_pairs(blocks: list[Block]) -> None:
    waiting = None
    for block in blocks:
        if waiting and (block.kind, block.option) == ("en", waiting.option):
            if [level for level, _ in headings(block.text)] != [level for level, _ in headings(waiting.text)]:
                raise block.fault("headings_differ")
            waiting = None
        elif waiting or block.kind == "en":
            raise (waiting or block).fault("unpaired")
        elif block.kind == "ar":
            waiting = block
    if waiting:
        raise waiting.fault("unpaired")
    first = next((block for block in blocks if block.kind != "build"), blocks[0])
    if first.kind != "ar" or not first.text.startswith("# "):
        raise first.fault("no_title")


def title(path: Path, lang: str) -> str:
    """A lesson's title, read alone so that a fault elsewhere in it does not stop those that link to it."""
    text = path.read_text("utf-8-sig", "replace") if path.is_file() else ""
    found = re.search(rf"^::: *{lang}\s*\n# +(.+)", text, re.MULTILINE)
    return found[1].strip() if found else path.stem


def in_language(blocks: list[Block], lang: str) -> list[Block]:
    return [block for block in blocks if block.kind == lang or block.kind not in LANGUAGES]
