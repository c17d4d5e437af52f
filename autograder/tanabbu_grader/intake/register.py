"""What a class remembers of one assignment's intake, in `moodle/ASSIGNMENT/`."""

import json
import re
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from tanabbu.language import Remark
from tanabbu_grader.common.files import write_whole
from tanabbu_grader.common.remarks import remark_from_json
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.intake.worksheet import Worksheet, is_hidden, read_worksheet

FORMAT = 1
FIRST_SHEET = "worksheet.csv"


@dataclass
class Person:
    """Someone who handed in. `student` is their gradebook id; `was` the id that it is being moved from.

    `digest` is of the files last taken in. `time` is the worksheet's, as written to timestamp.txt;
    `outdated` is the time of an earlier version of the files.
    """

    name: str
    participant: int | None = None
    prefix: str = ""
    student: str = ""
    was: str = ""
    email: str = ""
    digest: str = ""
    time: str = ""
    outdated: str = ""
    in_table: bool = False
    file_remarks: list[dict[str, Any]] = field(default_factory=list)
    match_remarks: list[dict[str, Any]] = field(default_factory=list)

    @property
    def remarks(self) -> list[Remark]:
        return [remark_from_json(stored) for stored in self.match_remarks + self.file_remarks]


@dataclass(frozen=True)
class KeptSheet:
    """A worksheet's copy. `label` names its exports, and `saved` is when it was downloaded or given."""

    file: str
    label: str
    saved: float

    def is_from(self, label: str) -> bool:
        """Whether its download had this name. A number is added to a label that two sheets would share."""
        return bool(re.fullmatch(rf"{re.escape(label)}(-\d)?", self.label))


class Register:
    """`accepted` holds, by student, a digest of the files whose doubts the instructor has waived.

    `exported` holds the grades written so far by participant, and `written` each export's digest.
    `sheets` are the worksheets, the newest first.
    """

    def __init__(self, root: Path, assignment: str) -> None:
        self.root, self.assignment = root, assignment
        self.folder = root / "moodle" / assignment
        self._path = self.folder / "register.json"
        self._read: dict[KeptSheet, Worksheet] = {}
        try:
            stored = json.loads(self._path.read_bytes() if self._path.exists() else b"{}")
            is_newer = stored.get("format", FORMAT) > FORMAT
            people = {} if is_newer else stored.get("people", {})
            self.people = {key: Person(**person) for key, person in people.items()}
            sheets = [KeptSheet(**kept) for kept in ([] if is_newer else stored.get("sheets", []))]
        except (ValueError, AttributeError, TypeError) as error:
            raise refusal("class.unreadable", file=self._path, cause=error) from error
        if is_newer:
            raise refusal("class.newer", file=self._path)
        self.accepted: dict[str, str] = stored.get("accepted", {})
        self.exported: dict[str, list[float]] = stored.get("exported", {})
        self.written: dict[str, list[str]] = stored.get("written", {})
        self.sheets = [kept for kept in sheets if (self.folder / kept.file).is_file()]
        # The first release kept one sheet, and did not list it.
        if (first := self.folder / FIRST_SHEET).is_file() and not sheets:
            self.sheets = [KeptSheet(FIRST_SHEET, "1", first.stat().st_mtime)]

    def save(self) -> None:
        stored = {
            "format": FORMAT,
            "people": {key: asdict(person) for key, person in self.people.items()},
            "accepted": self.accepted,
            "exported": self.exported,
            "written": self.written,
            "sheets": [asdict(kept) for kept in self.sheets],
        }
        write_whole(self._path, json.dumps(stored, ensure_ascii=False, indent=1).encode())

    def names(self) -> dict[str, str]:
        """By student, the name that Moodle gave."""
        return {
            person.student: person.name
            for person in self.people.values()
            if person.participant is not None and not is_hidden(person.name)
        }

    def submission(self, student: str, step: str = "submitted") -> Path:
        return self.root / step / student / self.assignment

    def worksheet(self, kept: KeptSheet) -> Worksheet:
        if kept not in self._read:
            self._read[kept] = read_worksheet(self.folder / kept.file)
        return self._read[kept]

    def others(self) -> list["Register"]:
        """Those of the class's other assignments."""
        found = sorted(self.folder.parent.glob(f"*/{self._path.name}"))
        return [Register(self.root, path.parent.name) for path in found if path != self._path]
