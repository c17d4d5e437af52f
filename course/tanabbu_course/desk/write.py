"""The pages where an instructor writes assignments and quiz questions."""

from contextlib import suppress
from hashlib import sha256
from typing import Any, TypeVar, get_args

from pydantic import BaseModel
from tornado import web

from tanabbu.document import Math, parts
from tanabbu.errors import InputError
from tanabbu.lookup import find_method
from tanabbu.method import Shape
from tanabbu.methods import method_names
from tanabbu.working import method_title, row_labels, step_label
from tanabbu_course.authoring import definitions, exercise_data, methods
from tanabbu_course.authoring.drafts import AssignmentDraft, ExerciseDraft, Kind, QuestionDraft, nested
from tanabbu_course.authoring.saving import Authored, assignment_file, is_released, question_file, written_in
from tanabbu_course.authoring.typing_in import label
from tanabbu_course.desk.handlers import Page
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.releasing import release
from tanabbu_grader.pages.writing import homework_page
from tanabbu_grader.questions.model import OWN_AXIS, Ask
from tanabbu_grader.questions.quiz_bank import Bank, class_bank, course_bank
from tanabbu_grader.questions.workings import rows_of

_Draft = TypeVar("_Draft", bound=BaseModel)
_PREVIEWS_KEPT = 8
# The homework page states its own policy, which lets it load and send nothing.
_PREVIEW_POLICY = "frame-ancestors 'self'"


def _steps(draft: ExerciseDraft) -> dict[str, dict[str, Any]]:
    """What can be ticked: each step that has figures, with its words and the first and last of its rows."""
    if not draft.method:
        return {}
    result, steps = exercise_data.example(draft), {}
    for name, step in result.steps.items():
        with suppress(InputError):
            rows = rows_of(result, Ask(name))
            ends = [
                (row + 1, parts(row_labels(result, name, None)[row]))
                for row in (rows[0], rows[-1])
                if len(rows) > 1
            ]
            steps[name] = {"words": (step_label(result, name), " ", Math(step.symbol)), "ends": ends}
    return steps


def _understood(draft: ExerciseDraft) -> str:
    with suppress(InputError):
        return str(exercise_data.pasted_series(draft).attrs["understood"])
    return ""


def _rearrange(draft: AssignmentDraft, action: str, *places: str) -> tuple[int, ...]:
    """Add, raise or remove an exercise or a question. Returns the place to look at, from 1."""
    if action == "add-exercise":
        draft.exercises.append(ExerciseDraft(states_options=True))
        return (len(draft.exercises),)
    exercise = int(places[0])
    questions = draft.exercises[exercise - 1].questions
    if action == "add-question":
        questions.append(QuestionDraft.model_validate({"kind": places[1]}))
        return exercise, len(questions)
    rows: list[Any] = questions if len(places) > 1 else draft.exercises
    place = int(places[-1]) - 1
    row = rows.pop(place)
    if action == "raise":
        rows.insert(max(place - 1, 0), row)
    return (*map(int, places[:-1]), max(place, 1))


class _Form(Page):
    def typed(self, kind: type[_Draft]) -> _Draft:
        fields = {name: self.get_body_argument(name, strip=False) for name in self.request.body_arguments}
        try:
            return kind.model_validate(nested(fields))
        except (ValueError, TypeError, AttributeError):
            raise web.HTTPError(400) from None

    def opened(self, file: Authored, kind: type[_Draft]) -> _Draft:
        if not file.record.is_file():
            raise web.HTTPError(404)
        return kind.model_validate(file.draft)

    def bank(self) -> Bank:
        return class_bank(definitions.BANK, self.classroom.quiz)

    def show_form(self, template: str, file: Authored | None, error: Exception | None, **values: Any) -> None:
        self.set_status(400 if error else 200)
        shared = {
            "languages": self.classroom.languages,
            "name": file.name if file else "",
            "is_edited": bool(file and file.is_edited),
            "opened_at": self.get_body_argument("opened_at", file.digest if file else ""),
            "done": self.get_query_argument("done", ""),
            "error": error and str(error),
            "error_place": getattr(error, "place", ()),
            "is_posted": self.request.method == "POST",
            "label": label,
        }
        self.show(template, **shared | values)


class Contents(_Form):
    def get(self) -> None:
        folder = self.classroom
        self.show(
            "write.html",
            assignments=[
                (file, is_released(folder, file.name, definitions.BANK))
                for file in written_in(folder, folder.root / "definitions")
            ],
            questions=[question for question in self.bank() if question.axis == OWN_AXIS],
            editable={file.name for file in written_in(folder, folder.quiz)},
        )


class AssignmentForm(_Form):
    """Every button sends the whole form, and gets it back with what was typed."""

    def _show(
        self, draft: AssignmentDraft, file: Authored | None, error: Exception | None = None, **values: Any
    ) -> None:
        try:
            bank = self.bank()
        except InputError as fault:
            # A fault in the class's quiz files must not cost what was typed here.
            bank, error = course_bank(definitions.BANK), error or fault
        ordered = sorted(method_names(), key=lambda name: (find_method(name).lesson, name))
        shared = {
            "draft": draft,
            "bank": bank,
            "methods": {name: method_title(name) for name in ordered},
            "controls": methods.controls,
            "shapes": get_args(Shape),
            "kinds": get_args(Kind),
            "steps_of": _steps,
            "understood": _understood,
            "focus": (),
            "preview": None,
        }
        self.show_form("write_assignment.html", file, error, **shared | values)

    def get(self, name: str | None) -> None:
        file = assignment_file(self.classroom, name) if name else None
        new = AssignmentDraft(exercises=[ExerciseDraft(states_options=True)])
        self._show(self.opened(file, AssignmentDraft) if file else new, file)

    def post(self, name: str | None) -> None:
        draft, file = self.typed(AssignmentDraft), assignment_file(self.classroom, name) if name else None
        action, *places = self.get_body_argument("action", "").split() or ["refresh"]
        try:
            for exercise in draft.exercises:
                methods.follow_method(exercise)
            if action in ("save", "save-copy", "release"):
                self._save(draft, None if action == "save-copy" else file, releases=action == "release")
            elif action == "preview":
                self._show(draft, file, preview=self._preview(draft, name or ""))
            elif action == "refresh":
                self._show(draft, file, focus=tuple(map(int, places)))
            else:
                focus = _rearrange(draft, action, *places)
                self._show(draft, file, focus=focus)
        except (InputError, OSError) as error:
            self._show(draft, file, error)

    def _preview(self, draft: AssignmentDraft, name: str) -> dict[str, Any]:
        folder = self.classroom
        scheme = definitions.trial_scheme(
            assignment_file(folder, name).name, definitions.definition(draft, folder), folder
        )
        page, kept = homework_page(scheme).lstrip(), self.settings.setdefault("previews", {})
        key = sha256(page.encode()).hexdigest()
        kept[key] = f"<!doctype html>\n{page}"
        for old in [other for other in kept if other != key][:-_PREVIEWS_KEPT]:
            del kept[old]
        return {"key": key, "points": scheme.assignment.points}

    def _save(self, draft: AssignmentDraft, file: Authored | None, *, releases: bool) -> None:
        folder = self.classroom
        file, fields = file or assignment_file(folder), definitions.definition(draft, folder)
        definitions.tried_out(file.name, fields, folder)
        file.save(fields, draft, self.get_body_argument("opened_at", ""))
        if releases:
            try:
                with AssignmentFiles(folder, file.name).alone():
                    release(folder, file.name, definitions.BANK)
            except (InputError, OSError) as error:
                self._show(draft, file, error, opened_at=file.digest, done="saved")
                return
        self.redirect(f"/write/assignment/{file.name}?done={'released' if releases else 'saved'}", status=303)


class Preview(Page):
    def get(self, key: str) -> None:
        if key not in self.settings.get("previews", {}):
            raise web.HTTPError(404)
        self.set_header("Content-Security-Policy", _PREVIEW_POLICY)
        self.finish(self.settings["previews"][key])


class QuestionForm(_Form):
    def get(self, name: str | None) -> None:
        file = question_file(self.classroom, name, set()) if name else None
        draft = self.opened(file, QuestionDraft) if file else QuestionDraft()
        self.show_form("write_question.html", file, None, draft=draft)

    def post(self, name: str | None) -> None:
        draft, action = self.typed(QuestionDraft), self.get_body_argument("action", "")
        file, refused = question_file(self.classroom, name, set()) if name else None, None
        if action in ("save", "save-copy"):
            try:
                target = file if action == "save" else None
                target = target or question_file(self.classroom, "", {each.id for each in self.bank()})
                target.save(
                    definitions.quiz_file(target.name, draft), draft, self.get_body_argument("opened_at", "")
                )
            except (InputError, OSError) as error:
                refused = error
            else:
                self.redirect("/write", status=303)
                return
        self.show_form("write_question.html", file, refused, draft=draft)


ROUTES = [
    ("/write", Contents),
    (r"/write/assignment(?:/([A-Za-z0-9][A-Za-z0-9_-]*))?", AssignmentForm),
    (r"/write/question(?:/([a-z0-9-]+))?", QuestionForm),
    (r"/write/preview/([0-9a-f]+)", Preview),
]
