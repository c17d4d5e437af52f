"""Marking one question across the class. static/marking.js goes from answer to answer."""

import json
from collections import Counter, defaultdict
from contextlib import suppress
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from tornado import web

from tanabbu_course.desk.attention import said
from tanabbu_course.desk.handlers import Page
from tanabbu_course.desk.home import title_of
from tanabbu_course.desk.questions import Listed, listed_questions
from tanabbu_course.desk.standings import student_names
from tanabbu_course.texts import refusal
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.common.archives import work_entries
from tanabbu_grader.exports.feedback import sections_path
from tanabbu_grader.gradebook.manual_marks import Given, Marked, give_mark, marks_of, read_points
from tanabbu_grader.gradebook.outcome import load_outcome

_NOTHING = sha256(b"").hexdigest()[:16]
_MOST_COMMENTS = 8


@lru_cache(maxsize=20_000)
def _stored_digests(path: Path, changed: int) -> dict[str, str] | None:
    digests: dict[str, str] | None = json.loads(path.read_bytes()).get("digests")
    return digests


def _digest(files: AssignmentFiles, student: str, key: str) -> str:
    """Of the answer as it was typed; empty where none was read."""
    path = files.store / student / "outcome.json"
    with suppress(OSError, ValueError):
        if (digests := _stored_digests(path, path.stat().st_mtime_ns)) is None:
            digests = outcome.digests if (outcome := load_outcome(files, student)) else {}
        return digests.get(key, "").replace(_NOTHING, "")
    return ""


def _answers(files: AssignmentFiles, question: Listed, marks: dict[str, Marked]) -> list[dict[str, Any]]:
    """The answers to go through. Identical ones follow each other, and are one where the data are too."""
    alike = defaultdict(list)
    digests = {student: _digest(files, student, question.line.key) for student in sorted(marks)}
    for student, digest in digests.items():
        alike[digest or student].append(student)
    together = defaultdict(list)
    for shared, students in sorted(alike.items(), key=lambda pair: -len(pair[1])):
        for student in students:
            together[shared if question.is_same_for_all else student, marks[student]].append(student)
    return [
        {
            "students": students,
            "digest": digests[students[0]],
            "automatic": marked.automatic,
            "points": marked.given.points,
            "comment": marked.given.comment,
            "waits": marked.waits,
        }
        for (_, marked), students in together.items()
    ]


class _Saving(BaseModel):
    """An answer as `_answers` gave it, with the mark as it was `typed` and the `new_comment`."""

    students: list[str]
    digest: str
    points: float | None
    comment: str
    typed: str
    new_comment: str


class Marking(Page):
    def _question(self, name: str) -> tuple[AssignmentFiles, Listed]:
        files, key = self.files(name), self.get_query_argument("question")
        if (question := next((one for one in listed_questions(files) if one.line.key == key), None)) is None:
            raise web.HTTPError(404)
        return files, question

    def get(self, name: str) -> None:
        files, question = self._question(name)
        marks = marks_of(files, question.line.notebook, question.line.cell, question.comment_cell)
        comments = Counter(marked.given.comment for marked in marks.values() if marked.given.comment)
        only = self.get_query_argument("student", None)
        # Those marked by hand stay in the list, to be gone back to.
        by_hand = {who: one for who, one in marks.items() if one.waits or one.given.points is not None}
        shown = marks if self.get_query_argument("all", "") else by_hand or marks
        if only is not None:
            shown = {who: one for who, one in marks.items() if who == only}
        settings = {
            "answers": _answers(files, question, shown),
            "names": {who: named for who, named in student_names(files).items() if who in shown},
            "rubric": [points for points, _ in question.rubric],
            "most": question.line.points,
            "comments": [comment for comment, _ in comments.most_common(_MOST_COMMENTS)],
        }
        title = title_of(files.classroom, name)
        self.show("marking.html", name=name, title=title, question=question, settings=settings, only=only)

    def post(self, name: str) -> None:
        files, question = self._question(name)
        try:
            sent = _Saving.model_validate_json(self.request.body)
        except ValidationError:
            raise web.HTTPError(400) from None
        line = question.line
        new = Given(read_points(sent.typed, line.points), sent.new_comment.strip())
        if any(_digest(files, student, line.key) != sent.digest for student in sent.students):
            raise refusal("desk.marking.resubmitted")
        seen = dict.fromkeys(sent.students, Given(sent.points, sent.comment))
        give_mark(files, line.notebook, line.cell, question.comment_cell, seen, new)
        self.finish({"points": new.points, "comment": new.comment})


class Answer(Page):
    def get(self, name: str) -> None:
        """One student's answer, as their feedback page has it."""
        files, student = self.files(name), self.get_query_argument("student")
        notebook, _, cell = self.get_query_argument("question").partition("/")
        folder = self.submitted(files, student)
        section: dict[str, str] = {}
        with suppress(OSError, ValueError, KeyError, StopIteration):
            sections = json.loads(sections_path(files, student).read_bytes())[notebook]
            section = next(one for one in sections if one.get("name") == cell)
        handed = [str(entry.path) for entry in work_entries(folder)]
        findings = outcome.findings if (outcome := load_outcome(files, student)) else []
        notes = [said(found.remark) for found in findings if f"{notebook}/{cell}" in found.parts]
        self.show("answer.html", name=name, student=student, section=section, handed=handed, notes=notes)


ROUTES = [(r"/assignment/([^/]+)/mark", Marking), (r"/assignment/([^/]+)/answer", Answer)]
