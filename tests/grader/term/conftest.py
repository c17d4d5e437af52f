"""A small class with three quizzes, two of them graded from tables, whose marks are worked out by hand.

Each quiz has five choices worth 4 points, and option 1 is right.
"""

import json
import shutil
from types import SimpleNamespace

import pytest

from tanabbu_course.cli import main
from tanabbu_grader.classroom.releasing import create_class

ROSTER = """\
Matricule,Nom,Section,Groupe
0101,طالبة أولى,A,1
0102,=Second Student,A,1
0103,<b>Third</b> Student,A,2
0104,Fourth Student,A,2
"""
CHOSEN = {
    "a": {"0101": "11111", "0102": "21112", "0103": "31122"},  # 20, 12, 8
    "b": {"0101": "11222", "0102": "11112", "0103": "11111", "0104": "12222"},  # 8, 16, 20, 4
}


def _words(text):
    return {"ar": f"نص {text}", "en": text}


def _definition(name):
    options = [{**_words(f"option {n}"), "why": _words("so"), "right": n == 1} for n in (1, 2, 3)]
    parts = [{"text": _words(f"Which comes {n}th?"), "points": 4, "choices": options} for n in range(4, 9)]
    return {"format": 1, "title": _words(f"Quiz {name}"), "exercises": [{"parts": parts}]}


def _table(path, chosen):
    lines = [",".join(["student", *(f"choice_1{part}" for part in "abcde")])]
    path.write_text("\n".join(lines + [",".join([one, *each]) for one, each in chosen.items()]), "utf-8")
    return path


@pytest.fixture(scope="session")
def graded_quizzes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quizzes")
    (folder / "assignments").mkdir()
    for name in "abc":
        (folder / "assignments" / f"{name}.yaml").write_text(json.dumps(_definition(name)), "utf-8")
    root = create_class(folder / "class", folder / "assignments", "both").root
    (root / "roster.csv").write_text(ROSTER, "utf-8")
    for name, chosen in CHOSEN.items():
        table = _table(folder / f"{name}.csv", chosen)
        assert main(["grade", name, str(table), "--class", str(root), "--kernels", "--jobs", "1"]) == 0
    return root


@pytest.fixture
def quizzes(graded_quizzes, tmp_path, command):
    root = shutil.copytree(graded_quizzes, tmp_path / "class")

    def run(*words):
        done = command(*words, "--class", root)
        assert done.status == 0, done.err
        return done.out

    def refused(*words):
        done = command(*words, "--class", root)
        assert (done.status, done.out) == (2, "")
        return done.err

    def term():
        return {row["student"]: row for row in json.loads(run("term", "--json"))}

    return SimpleNamespace(
        root=root,
        run=run,
        refused=refused,
        term=term,
        marks=lambda name: [row["assignments"][name] for row in term().values()],
        means=lambda: [row["mark"] for row in term().values()],
        grade=lambda name, chosen=None, *more: run(
            "grade",
            name,
            *([_table(tmp_path / "t.csv", chosen)] if chosen else []),
            "--kernels",
            "--jobs",
            "1",
            *more,
        ),
        page=lambda student, name="a": (root / "feedback" / student / name / f"{name}.html").read_text(
            "utf-8"
        ),
    )
