"""A file's cells, whatever it was saved as. Content decides, not the suffix, which students lose."""

import re
from html import unescape
from pathlib import PurePosixPath

from tanabbu.errors import InputError
from tanabbu.reading.decoding import decode
from tanabbu_grader.common.remarks import Unusable, alarm, note
from tanabbu_grader.notebooks.repair.drafts import Cell, Draft, cell_of, mapping
from tanabbu_grader.notebooks.repair.salvage import salvage, value_at
from tanabbu_grader.notebooks.repair.template import Template

MOST_CELLS = 2000
_OTHER_ARCHIVES = (b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b")
_SCRIPT_CELL = re.compile(r"^# ?(?:In\[[ \d]*\]:|%%(.*))[ \t]*$", re.MULTILINE)
_PAGE_CELL = re.compile(
    r'<div class="(?:jp-Cell jp-|cell border-box-sizing )(Code|Markdown|code|text)([^>]*)>'
)


def _text(data: bytes) -> tuple[str, bool]:
    """The text, and whether it was in the UTF-8 that notebooks are meant to be in."""
    if b"\0" not in data[:100]:
        # An interrupted save can end inside a letter, or in a run of zero bytes.
        data = data.rstrip(b"\0")
        try:
            return data.decode("utf-8-sig"), True
        except UnicodeDecodeError as error:
            text = data.decode("utf-8-sig", "replace")
            # A stray byte must not turn every Arabic letter into two of a code page.
            is_stray = 3 * text.count("\ufffd") < len(text) - len(text.encode("ascii", "ignore"))
            if is_stray or error.reason == "unexpected end of data":
                return text, True
    try:
        return decode(data), False
    except InputError:
        return data.decode("utf-8", "replace"), False


def _notebook(text: str) -> Draft:
    stored = mapping(value_at(text, max(text.find("{"), 0))[0])
    sheets = stored.get("worksheets")
    listed = mapping(sheets[0] if isinstance(sheets, list) and sheets else stored).get("cells")
    if not isinstance(listed, list):
        return salvage(text)
    return Draft(
        [cell_of(cell) for cell in listed if isinstance(cell, dict)], mapping(stored.get("metadata"))
    )


def _uncommented(text: str) -> str:
    return re.sub(r"^# ?", "", text, flags=re.MULTILINE)


def _script(text: str, template: Template) -> list[Cell]:
    """Cut at the marks of Jupyter's and VS Code's exports, and around every cell known from the release."""
    text = text.replace("\r\n", "\n").replace("\0", "")
    landmarks = {}
    for slot in template.slots:
        released = slot.cell.text.strip()
        if released and slot.role != "answer":
            commented = "\n".join(f"# {line}" for line in released.split("\n"))
            landmarks[released if slot.cell.kind == "code" else commented] = slot.cell
    known = "|".join(map(re.escape, sorted(landmarks, key=len, reverse=True))) or "(?!)"
    chunks = _SCRIPT_CELL.split(text)
    cells = []
    for mark, chunk in zip([None, *chunks[1::2]], chunks[::2], strict=True):
        for part in re.split(rf"^({known})$", chunk, flags=re.MULTILINE):
            body = re.sub(r"\A(?:#!.*\n|#.*coding[:=].*\n)+", "", part).strip("\n")
            if body in landmarks:
                cells.append(Cell(landmarks[body].kind, landmarks[body].text))
            elif "markdown" in (mark or "") or all(line.startswith("#") for line in body.split("\n") if line):
                cells.append(Cell("markdown", _uncommented(body)))
            else:
                cells.append(Cell("code", body))
    return [cell for cell in cells if cell.text.strip()]


def _page(text: str, template: Template) -> list[Cell]:
    """The cells of a notebook exported as HTML. Text cells come back as plain words."""
    cells = []
    pieces = _PAGE_CELL.split(text)
    for kind, attributes, body in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        is_code = kind.lower() == "code"
        shown = body.partition("<pre>")[2].partition("</pre>")[0] if is_code else body.partition("</main>")[0]
        words = unescape(re.sub(r"<[^<>]*>", "", shown)).replace("\r\n", "\n").strip()
        named = re.search(r'id="cell-id=([\w-]+)"', attributes)
        place = template.by_id.get(named[1]) if named else None
        if not is_code and place is not None and place not in template.answers:
            words = template.slots[place].cell.text
        cells.append(Cell("code" if is_code else "markdown", words, id=named[1] if named else None))
    return cells


def is_export(path: PurePosixPath) -> bool:
    return path.suffix.lower() in (".py", ".html", ".htm")


def read_draft(path: PurePosixPath, data: bytes, template: Template) -> Draft:
    """Raises `Unusable` with the reason when the file holds no cells."""
    file = path.name
    if not data.strip(b"\0 \r\n\t"):
        raise Unusable("repair.file.empty", file=file)
    if data.startswith(_OTHER_ARCHIVES):
        raise Unusable("repair.file.other_archive", file=file)
    if data.startswith(b"%PDF"):
        raise Unusable("repair.file.pdf", file=file)
    text, is_utf8 = _text(data)
    if '"cell_type"' in text and not _PAGE_CELL.search(text):
        draft = _notebook(text)
    else:
        is_script = path.suffix.lower() == ".py" or _SCRIPT_CELL.search(text)
        cells = _script(text, template) if is_script else _page(text, template)
        draft = Draft(cells, remarks=(alarm("repair.file.exported", file=file),))
    if not draft.cells:
        broken = re.match(r'\s*\{\s*("cells"|"nbformat"|"metadata"|\Z)', text)
        raise Unusable("repair.file.no_cells" if broken else "repair.file.not_notebook", file=file)
    if len(draft.cells) > MOST_CELLS:
        raise Unusable("repair.file.too_many_cells", file=file, limit=MOST_CELLS)
    recoded = () if is_utf8 else (note("repair.file.encoding", file=file),)
    return Draft(draft.cells, draft.metadata, (*recoded, *draft.remarks), draft.whole)
