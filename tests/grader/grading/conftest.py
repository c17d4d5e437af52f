import json
import shutil
import subprocess
import sys
from contextlib import contextmanager

import nbformat
import pytest
from nbgrader.api import Gradebook

from tanabbu_course.paths import MATERIAL
from tanabbu_grader.assignments.releasing import create_class
from tanabbu_grader.assignments.solution import solved_notebook
from tanabbu_grader.class_folder import ClassFolder
from tanabbu_grader.grading import grade


class Class:
    """A class folder, with what tests do to one."""

    def __init__(self, root, assignment="exam-2022"):
        self.root, self.assignment, self.folder = root, assignment, ClassFolder.open(root)

    def hand_in(self, student, edits=None, first=None, number=None):
        """The solution, with `edits` by cell id ("{}" is the solved cell) and a new cell `first`."""
        notebook = solved_notebook(self.folder, self.assignment, number or student)
        for cell in notebook.cells:
            cell.source = (edits or {}).get(cell.id, "{}").replace("{}", cell.source)
        if first:
            notebook.cells.insert(3, nbformat.v4.new_code_cell(first))
        path = self.folder.submission(self.assignment, student)
        path.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(notebook, path)
        return path

    def configure(self, line):
        with (self.root / "nbgrader_config.py").open("a", encoding="utf-8") as file:
            file.write(f"{line}\n")

    def grade(self, **options):
        self.graded = grade(self.folder, self.assignment, material=MATERIAL, **options)
        self.results = {result.student: result for result in self.graded.results}
        return self.results

    def page(self, student):
        return (self.root / "feedback" / student / self.assignment / f"{self.assignment}.html").read_text(
            "utf-8"
        )

    def autograded(self, student):
        path = self.root / "autograded" / student / self.assignment / f"{self.assignment}.ipynb"
        return json.loads(path.read_bytes())

    @contextmanager
    def gradebook(self):
        with Gradebook(f"sqlite:///{self.root / 'gradebook.db'}", "tanabbu") as opened:
            yield opened
            opened.db.commit()

    def mark_by_hand(self, student, cell, score, comment=None):
        """As formgrader saves them."""
        with self.gradebook() as gradebook:
            grade = gradebook.find_grade(cell, self.assignment, self.assignment, student)
            grade.manual_score, grade.needs_manual_grade = score, False
            if comment:
                answer = cell.replace("test", "answer")
                gradebook.find_comment(
                    answer, self.assignment, self.assignment, student
                ).manual_comment = comment


@pytest.fixture(scope="session")
def new_class(tmp_path_factory):
    blank = tmp_path_factory.mktemp("blank")
    create_class(blank, MATERIAL / "assignments", "both", ["exam-2022", "hw3-trend"])

    def copy(assignment="exam-2022"):
        root = tmp_path_factory.mktemp("class")
        shutil.copytree(blank, root, dirs_exist_ok=True)
        return Class(root, assignment)

    return copy


@pytest.fixture(scope="session")
def rows():
    """All that a gradebook says of an assignment, without its random row ids."""

    def read(root, assignment):
        with Gradebook(f"sqlite:///{root / 'gradebook.db'}") as gradebook:
            return {
                (submission.student_id, notebook.name): {
                    "timestamp": submission.timestamp,
                    "penalty": notebook.late_submission_penalty,
                    "grades": {
                        g.name: (g.auto_score, g.manual_score, g.needs_manual_grade) for g in notebook.grades
                    },
                    "comments": {comment.name: comment.comment for comment in notebook.comments},
                }
                for submission in gradebook.assignment_submissions(assignment)
                for notebook in submission.notebooks
            }

    return read


@pytest.fixture(scope="session")
def nbgrader():
    """Runs stock nbgrader's commands, several to a process, since each takes seconds to import."""

    def run(*commands):
        script = f"""
import os, sys
sys.modules["rfc3987_syntax"] = None  # optional, and slow to import
from nbgrader.apps import NbGraderApp
for folder, *words in {[list(map(str, command)) for command in commands]!r}:
    if not (pid := os.fork()):
        os.chdir(folder)
        NbGraderApp.launch_instance(words)
        raise SystemExit
    assert os.waitpid(pid, 0)[1] == 0, words
"""
        done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr

    return run
