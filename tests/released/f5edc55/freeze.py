"""Make this folder's fixtures. It runs only on commit f5edc55, whose internal names it uses.

python freeze.py
"""

import hashlib
import json
import re
import runpy
import tarfile
import tempfile
import zipfile
from pathlib import Path

import nbformat
from tanabbu_grader.assignments.generating import open_gradebook
from tanabbu_grader.assignments.own_data import drawn_result, observed
from tanabbu_grader.assignments.releasing import create_class
from tanabbu_grader.assignments.scheme import load_scheme
from tanabbu_grader.assignments.solution import solved_notebook
from tanabbu_grader.drawing import draw
from tanabbu_grader.grading import class_results, grade

import tanabbu
import tanabbu_course
from tanabbu.method import find_method
from tanabbu.methods import method_names
from tanabbu_course.lab.own_copy import refresh
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.exports import export

HERE = Path(__file__).parent
HOMEWORK = sorted(path.stem for path in (MATERIAL / "assignments").glob("hw*.yaml"))
GRADED = {
    "hw3-trend": {
        "202600000001": {},
        "202600000002": {"slope_1a": "-3,5", "feedback_language": '"en"'},
        "202600000003": {"trend_3a": "...", "sum_ty_1a": "'unknown'"},
    },
    "exam-2022": {"202600000001": {}, "202600000002": {"slope_1b": "-٢,١٨", "half_means_2a": "[28, 84]"}},
}


def notebook(folder, name, student, typed):
    solved = solved_notebook(folder, name, student)
    for cell in solved.cells:
        for answer, text in typed.items():
            cell.source = re.sub(rf"(?m)^{answer} = .*", f"{answer} = {text}", cell.source)
    return nbformat.writes(solved)


def marks(folder, name):
    return {
        result.student: {
            "status": result.status,
            "score": result.score,
            "pending": result.pending,
            "parts": {question.name: question.score for question in result.questions},
        }
        for result in class_results(folder, name)
    }


def make_class(root):
    folder = create_class(root / "class", MATERIAL / "assignments", "ar", ["exam-2022", "quiz-1", *HOMEWORK])
    roster = "".join(f"20260000000{number},Student 0{number}\n" for number in range(1, 5))
    (folder.root / "roster.csv").write_text(f"Student number,Name\n{roster}", "utf-8")
    for name, students in GRADED.items():
        with zipfile.ZipFile(download := root / f"{name}.zip", "w") as archive:
            for student, typed in students.items():
                entry = f"Student 0{student[-1]}_1{student[-1]}_assignsubmission_file/{name}.ipynb"
                archive.writestr(entry, notebook(folder, name, student, typed))
        grade(folder, name, download, material=MATERIAL)
        download.unlink()
    with open_gradebook(folder) as gradebook:
        place = ("answer-1d", "hw3-trend", "hw3-trend", "202600000001")
        chart = gradebook.find_grade(*place)
        chart.manual_score, chart.needs_manual_grade = 1.0, False
        gradebook.find_comment(*place).manual_comment = "سمِّ المحورين"
        gradebook.db.commit()
    export(folder, "hw3-trend")
    for name in (*HOMEWORK, "quiz-1"):
        path = root / "not-handed-in" / name / "202600000004.ipynb"
        path.parent.mkdir(parents=True)
        path.write_text(notebook(folder, name, "202600000004", {}), "utf-8")
    return folder


def digest(results):
    shown = [[observed(result), list(result.options.get("predicted", ()))] for result in results]
    return hashlib.sha256(json.dumps(shown).encode()).hexdigest()[:12]


def drawn(folder):
    """Digests of what version 1 draws: for 100 students of each homework, and for every kind of exercise."""
    homework = {}
    for name in HOMEWORK:
        form = load_scheme(folder, name).form
        for exercise, recipe in form.draws.items():
            seeds = (f"{form.code[:6]}/{name}/{exercise}/{number}" for number in range(1, 101))
            homework[f"{name}/{exercise}"] = digest(drawn_result(recipe, seed) for seed in seeds)
    recipes = []
    for method in method_names():
        drill, slow = find_method(method).drill, method in ("sarima", "box-jenkins")
        for options in drill.options:
            steps = draw(method, "steps", options=options, asked=()).steps
            # Small data leave mistakes near the right figures, so that most draws are refused.
            for level, asked in ((None, drill.asked), (9, drill.asked if slow else tuple(steps))):
                recipe = {"method": method, "options": options, "asked": asked, "level": level}
                count = 1 if slow else 6
                found = digest(draw(seed=f"frozen {seed}", **recipe) for seed in range(count))
                recipes.append([recipe, count, found])
    practice = {method: tanabbu_course.practice(method, seed=5).data.tolist() for method in method_names()}
    return {"homework": homework, "recipes": recipes, "practice": practice}


def make_student_copy(root):
    """Three files stand for the course's; the record lists them all."""
    refresh(root, "ar")
    worked = root / "assignments/hw3-trend/hw3-trend.ipynb"
    worked.write_text(
        worked.read_text("utf-8").replace("student_number = ...", "student_number = 7"), "utf-8"
    )
    annotated = nbformat.read(root / "ar/contents.ipynb", 4)
    annotated.cells.append(nbformat.v4.new_markdown_cell("ملاحظاتي"))
    nbformat.write(annotated, root / "ar/contents.ipynb")
    for path in set(root.rglob("*.ipynb")) - {worked, root / "ar/contents.ipynb", root / "en/errata.ipynb"}:
        path.unlink()


with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as other:
    root = Path(scratch)
    folder = make_class(root)
    make_student_copy(root / "student-copy")
    tanabbu.study(tanabbu_course.public_series("uk-gas")[-32:], horizon=4, fast=True).save(root / "study")
    expected = {"marks": {name: marks(folder, name) for name in GRADED}, "drawn": drawn(folder)}
    expected["exported"] = {
        package.__name__: sorted(package.__all__) for package in (tanabbu, tanabbu_course)
    }
    expected["program"] = runpy.run_path(str(HERE / "program.py"))["run"](Path(other))
    (HERE / "expected.json").write_text(json.dumps(expected) + "\n", "utf-8")
    with tarfile.open(HERE / "stored.tar.xz", "w:xz") as archive:
        for path in sorted(root.iterdir()):
            archive.add(path, path.name)
