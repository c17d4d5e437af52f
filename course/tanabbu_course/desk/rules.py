"""An assignment's page of decisions: due date, late rule, void, second option, extensions and excuses."""

from asyncio import to_thread
from collections.abc import Callable, Sequence

from tornado import web

from tanabbu.errors import InputError
from tanabbu.language import Remark, current_language
from tanabbu_course.desk.handlers import Page
from tanabbu_course.desk.home import title_of
from tanabbu_grader import deciding
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.gradebook.decisions import load_decisions, student_key
from tanabbu_grader.gradebook.lateness import local_time
from tanabbu_grader.gradebook.questions import worded, worth
from tanabbu_grader.gradebook.term import due_dates

# Each decision's function, and the form's fields that it takes.
_DECISIONS: dict[str, tuple[Callable[..., list[Remark]], tuple[str, ...]]] = {
    "due": (deciding.set_due, ("date",)),
    "late": (deciding.set_late_rule, ("per_day", "most")),
    "void": (deciding.void, ("part",)),
    "option": (deciding.accept_option, ("part", "option")),
    "extend": (deciding.extend, ("student", "date")),
    "excuse": (deciding.excuse, ("student",)),
}


class Rules(Page):
    def get(self, assignment: str) -> None:
        self._show(self.files(assignment))

    async def post(self, assignment: str) -> None:
        files = self.files(assignment)
        if (decision := self.get_body_argument("decision")) not in _DECISIONS:
            raise web.HTTPError(404)
        decide, fields = _DECISIONS[decision]
        typed = {name: self.get_body_argument(name, "") for name in (*fields, "time", "undo")}
        if "date" in typed:
            typed["date"] += f" {typed['time']}"
        try:
            remarks = await to_thread(
                decide, files, *(typed[name] for name in fields), undo=bool(typed["undo"])
            )
        except InputError as error:
            self.set_status(400)
            self._show(files, refused=str(error))
        else:
            self._show(files, said=[remark.text() for remark in remarks])

    def _show(self, files: AssignmentFiles, said: Sequence[str] = (), refused: str = "") -> None:
        lang, points = current_language(), worth(files)
        due, students = due_dates(files.classroom)[files.assignment], deciding.known_students(files)
        self.show(
            "rules.html",
            assignment=files.assignment,
            title=title_of(files.classroom, files.assignment),
            decisions=load_decisions(files),
            due=local_time(due).split() if due else None,
            questions=worded(files, list(points), lang),
            points=points,
            students={student_key(each): deciding.called(each, name) for each, name in students.items()},
            local_time=local_time,
            said=said,
            refused=refused,
        )


ROUTES = [(r"/assignment/([^/]+)/rules", Rules)]
