"""Reading zips that strangers made: names decoded, sizes bounded, nothing unpacked by its own path."""

import lzma
import re
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from tanabbu_grader.common.remarks import Unusable

MEGABYTE = 2**20
FILE_LIMIT = 128 * MEGABYTE
ENTRY_LIMIT = 50_000
SUBMISSION_LIMIT = 256 * MEGABYTE
MOST_FILES = 200
TIMESTAMP = "timestamp.txt"
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, RuntimeError)
_UTF8_FLAG = 0x800
_UNICODE_PATH_FIELD = 0x7075
_LITTER = {"__macosx", ".ds_store", "thumbs.db", "desktop.ini", "__pycache__", ".git", ".venv"}


@dataclass(frozen=True)
class HandedFile:
    """A file in a folder or an archive. It is read only on demand, and may then raise `Unusable`."""

    path: PurePosixPath
    size: int
    read: Callable[[], bytes]


def _is_litter(path: PurePosixPath) -> bool:
    return path.name.startswith(("._", "~$")) or any(part.lower() in _LITTER for part in path.parts)


def _check_size(name: str, size: int) -> None:
    if size > FILE_LIMIT:
        raise Unusable("repair.file.too_large", file=name, limit=FILE_LIMIT // MEGABYTE)


def _read_file(path: Path) -> bytes:
    try:
        _check_size(path.name, path.stat().st_size)
        return path.read_bytes()
    except OSError:
        raise Unusable("repair.file.unreadable", file=_readable(path.name)) from None


def _readable(name: str) -> str:
    """A name from the disk as text, also when a tool unpacked it in a legacy code page."""
    return unicodedata.normalize("NFC", _decoded(name.encode("utf-8", "surrogateescape")))


def file_entry(path: Path, folder: Path) -> HandedFile:
    relative = PurePosixPath(_readable(path.relative_to(folder).as_posix()))
    return HandedFile(relative, path.stat().st_size, partial(_read_file, path))


def folder_entries(folder: Path) -> list[HandedFile]:
    """Links are left out: through one, a student could hand in the solution or a classmate's file."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file() and not path.is_symlink())
    return [entry for path in files if not _is_litter((entry := file_entry(path, folder)).path)]


def work_entries(folder: Path) -> list[HandedFile]:
    """A submission's own files, without the time that we put beside them."""
    return [entry for entry in folder_entries(folder) if str(entry.path) != TIMESTAMP]


def _decoded(raw: bytes) -> str:
    """Zips without the UTF-8 flag hold UTF-8 (macOS, Linux) or the DOS code page of their Windows."""
    with suppress(UnicodeDecodeError):
        return raw.decode("utf-8")
    if not re.search(rb"[\x80-\xff]{3}", raw):
        return raw.decode("cp850")
    readings = (raw.decode(page, "replace") for page in ("cp720", "cp1256"))
    return max(readings, key=lambda text: len(re.findall("[ء-ي]", text)))


def _name(member: zipfile.ZipInfo) -> str:
    if member.flag_bits & _UTF8_FLAG:
        return member.filename
    extra = member.extra
    while len(extra) >= 4:
        kind, size = struct.unpack("<HH", extra[:4])
        if kind == _UNICODE_PATH_FIELD and size > 5:
            return extra[9 : 4 + size].decode("utf-8", "replace")
        extra = extra[4 + size :]
    return _decoded(member.orig_filename.encode("cp437"))


def _read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> bytes:
    _check_size(name, member.file_size)
    if member.flag_bits & 1:
        raise Unusable("repair.file.password", file=name)
    # Python inflates the other methods without a bound, whatever size the entry declares.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unusable("repair.file.other_archive", file=name)
    try:
        with archive.open(member) as stream:
            return stream.read(member.file_size + 1)
    except ZIP_FAULTS:
        raise Unusable("repair.file.unreadable", file=name) from None


def zip_entries(archive: zipfile.ZipFile, label: str, limit: int) -> list[HandedFile]:
    """The archive's files. All of it is refused if one would escape its folder, or past `limit` bytes."""
    members = archive.infolist()
    if len(members) > ENTRY_LIMIT or sum(member.file_size for member in members) > limit:
        raise Unusable("repair.archive.too_large", file=label, limit=limit // MEGABYTE, count=ENTRY_LIMIT)
    entries = []
    for member in members:
        name = unicodedata.normalize("NFC", _name(member)).replace("\\", "/")
        path = PurePosixPath(name)
        if path.is_absolute() or ".." in path.parts or re.match(r"[A-Za-z]:/", name):
            raise Unusable("repair.archive.escapes", file=label, entry=name)
        if path.name and not name.endswith("/") and not _is_litter(path):
            entries.append(
                HandedFile(path, member.file_size, partial(_read_member, archive, member, path.name))
            )
    return entries
