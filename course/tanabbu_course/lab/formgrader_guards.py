"""What formgrader's server refuses: a mark out of range, and running students' code unconfined."""

import json
import textwrap
from pathlib import Path
from typing import Any

from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from jupyter_server.utils import ApiPath
from nbgrader.api import MissingEntry
from nbgrader.server_extensions.formgrader import apihandlers
from nbgrader.server_extensions.validate_assignment import handlers as validation
from tornado import web

from tanabbu_course.texts import TEXTS

_STUDENTS_FOLDERS = ("submitted", "autograded", "moodle")


def _use_grade(assignment: str = "ASSIGNMENT") -> str:
    command = f'python run.py grade {assignment} --class "{Path.cwd()}"'
    # Formgrader shows this in a narrow box that neither wraps nor knows the direction of a line.
    lines = textwrap.wrap(TEXTS.text("classes.marking.unconfined"), 60)
    return "\n".join([*(f"\u2068{line}\u2069" for line in lines), command])


class _Grade(apihandlers.GradeHandler):  # type: ignore[misc]
    """The page reads what was typed; this keeps any other caller to the same limits."""

    @web.authenticated
    def put(self, grade_id: str) -> None:
        try:
            grade = self.gradebook.find_grade_by_id(grade_id)
        except MissingEntry:
            raise web.HTTPError(404) from None
        limits = {
            "manual_score": grade.max_score,
            "extra_credit": grade.max_score or grade.notebook.max_score,
        }
        for name, most in limits.items():
            mark = (self.get_json_body() or {}).get(name)
            is_sound = isinstance(mark, int | float) and 0 <= mark <= most
            if not is_sound and mark not in (None, getattr(grade, name)):
                self.set_status(400)
                self.write({"message": TEXTS.text(f"classes.marking.{name}", most=f"{most:g}")})
                return
        super().put(grade_id)


class _Autograde(apihandlers.AutogradeHandler):  # type: ignore[misc]
    @web.authenticated
    def post(self, assignment_id: str, student_id: str) -> None:
        self.write(json.dumps({"success": False, "log": _use_grade(assignment_id)}))


class _Validate(validation.ValidateAssignmentHandler):  # type: ignore[misc]
    def validate_notebook(self, path: str) -> Any:
        if _is_students(self.root_dir, path):
            return {"success": False, "value": _use_grade()}
        return super().validate_notebook(path)


class InstructorsKernels(AsyncMappingKernelManager):
    """Starts no kernel for a student's notebook, which formgrader links to as the "live notebook"."""

    async def start_kernel(self, *, path: ApiPath | None = None, **options: Any) -> str:  # type: ignore[override]
        if _is_students(self.root_dir, path or ""):
            raise web.HTTPError(403, "%s", _use_grade())
        return await super().start_kernel(path=path, **options)


def _is_students(root: str, path: str) -> bool:
    target = Path(root, path).resolve()
    return any(target.is_relative_to(Path(root, name).resolve()) for name in _STUDENTS_FOLDERS)


def guard_routes() -> None:
    """Put our handlers in place of nbgrader's. Call it before the server loads its extensions."""
    for module, ours in ((apihandlers, _Grade), (apihandlers, _Autograde), (validation, _Validate)):
        routes = module.default_handlers
        at = [handler for _, handler in routes].index(ours.__base__)
        routes[at] = (routes[at][0], ours)
