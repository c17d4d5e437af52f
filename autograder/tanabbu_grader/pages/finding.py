"""Choosing the hand-in among the files of a submission."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tanabbu.errors import InputError
from tanabbu.language import Remark
from tanabbu.reading.decoding import decode
from tanabbu_grader.common.archives import (
    MEGABYTE,
    MOST_FILES,
    SUBMISSION_LIMIT,
    ZIP_FAULTS,
    HandedFile,
    file_entry,
    folder_entries,
    zip_entries,
)
from tanabbu_grader.common.remarks import Unusable, alarm, note, some_of
from tanabbu_grader.pages.hand_in import HandedText, HandIn, handed_texts, is_page
from tanabbu_grader.pages.reading import as_row
from tanabbu_grader.questions.form import NUMBER
from tanabbu_grader.scoring.identity import normal_number
from tanabbu_grader.scoring.scheme import Scheme

_LARGEST_FILE = 2 * MEGABYTE
_MOST_CAUSES = 5


@dataclass(frozen=True)
class Found:
    """The hand-in to mark, if any, and what to say of the others. `notebooks` names those beside it."""

    hand_in: HandIn | None
    remarks: tuple[Remark, ...]
    notebooks: tuple[str, ...]


def _with_unzipped(entries: list[HandedFile]) -> Iterator[HandedFile]:
    for entry in entries:
        if entry.path.suffix.lower() != ".zip":
            yield entry
            continue
        # The search for a notebook reports a zip that cannot be opened.
        with suppress(Unusable, *ZIP_FAULTS), zipfile.ZipFile(io.BytesIO(entry.read())) as archive:
            yield from zip_entries(archive, entry.path.name, SUBMISSION_LIMIT)[:MOST_FILES]


def text_of(entry: HandedFile) -> str:
    """A small file's text; empty for any other file."""
    with suppress(Unusable, InputError):
        return decode(entry.read()) if entry.size <= _LARGEST_FILE else ""
    return ""


def _latest(sound: list[tuple[HandedText, HandIn]]) -> tuple[HandIn, list[Remark]]:
    def given(hand_in: HandIn) -> set[tuple[str, int, str]]:
        fields = hand_in.fields.items()
        return {(name, at, each) for name, values in fields for at, each in enumerate(values) if each.strip()}

    text, latest = max(sound, key=lambda pair: pair[1].saved)
    if rivals := [other.file for other, hand_in in sound if not given(hand_in) <= given(latest)]:
        return latest, [alarm("page.several", file=text.file, others=some_of(rivals))]
    return latest, []


def is_handed_text(path: Path) -> bool:
    return path.is_file() and bool(handed_texts(path.name, text_of(file_entry(path, path.parent))))


def typed_number_in(folder: Path) -> str | None:
    """The student number in a submission's first whole hand-in."""
    for entry in folder_entries(folder):
        for handed in handed_texts(entry.path.name, text_of(entry)):
            with suppress(Unusable):
                return normal_number(handed.opened().first(NUMBER))
    return None


def find_hand_in(folder: Path, scheme: Scheme) -> Found:
    """Look in every file, by its content: Moodle names an online text in the site's language."""
    texts, pages, notebooks = list[HandedText](), [], []
    for entry in _with_unzipped(folder_entries(folder)):
        if ".ipynb" in entry.path.name.lower():
            notebooks.append(entry.path.name)
        elif is_page(text := text_of(entry)):
            pages.append(alarm("page.fault.itself", file=entry.path.name))
        else:
            texts += handed_texts(entry.path.name, text)
    sound, faults = [], []
    for handed in texts:
        try:
            if (hand_in := handed.opened()).assignment != scheme.assignment.name:
                raise Unusable("page.fault.other", file=handed.file, other=hand_in.assignment[:80])
            sound.append((handed, hand_in))
        except Unusable as fault:
            faults.append((handed.checksum, fault.remark))
    # A damaged copy of a text that also came whole hides nothing; any other may be the later work.
    whole = {handed.checksum for handed, _ in sound}
    remarks = [
        note(remark.key, **remark.parameters) if checksum in whole else remark for checksum, remark in faults
    ][:_MOST_CAUSES]
    if not sound:
        return Found(None, (*remarks, *([] if notebooks else pages[:1])), tuple(notebooks))
    latest, rivals = _latest(sound)
    if notebooks and as_row(scheme, latest).blank:
        return Found(None, tuple(remarks), tuple(notebooks))
    remarks += [alarm("page.with_notebook", files=some_of(notebooks))] if notebooks else []
    return Found(latest, (*rivals, *remarks), tuple(notebooks))
