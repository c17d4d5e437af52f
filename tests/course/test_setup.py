"""run.py is tried on a tiny project with no dependencies, so that nothing is downloaded."""

import ast
import os
import re
import runpy
import shutil
import socket
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
TINY = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
dependencies = {}
"""
BACKEND = """
import os, tomllib, zipfile
def build_editable(folder, *_, **__):
    needs = tomllib.load(open("pyproject.toml", "rb"))["project"]["dependencies"]
    with zipfile.ZipFile(os.path.join(folder, "tiny-1-py3-none-any.whl"), "w") as wheel:
        wheel.writestr("tanabbu_course.py", "import sys; print(*sys.argv[1:]); sys.exit(7)")
        lines = ["Metadata-Version: 2.1", "Name: tiny", "Version: 1", *("Requires-Dist: " + n for n in needs)]
        wheel.writestr("tiny-1.dist-info/METADATA", "\\n".join(lines))
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    return "tiny-1-py3-none-any.whl"
"""


def test_run_recovers_starts_at_once_and_explains_a_lost_connection(tmp_path):
    clone = tmp_path / "مقرر tanabbu"
    shutil.copytree(ROOT / "course/tanabbu_course/locales", clone / "course/tanabbu_course/locales")
    shutil.copy(ROOT / "run.py", clone)
    for name, text in {
        "pyproject.toml": TINY.format([]),
        "backend.py": BACKEND,
        "constraints.txt": "",
    }.items():
        (clone / name).write_text(text, "utf-8")
    (clone / ".venv").mkdir()
    for left_by_a_power_cut in ("tanabbu-unfinished", "half-a-package"):
        (clone / ".venv" / left_by_a_power_cut).touch()

    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        env = {
            name: value for name, value in os.environ.items() if not re.search("^PIP_|PROXY", name.upper())
        }
        index = f"http://127.0.0.1:{unanswered.getsockname()[1]}"
        env |= {"PIP_CONFIG_FILE": os.devnull, "PIP_INDEX_URL": index, "PIP_RETRIES": "1", "PYTHONUTF8": "1"}

        def run():
            words = [sys.executable, clone / "run.py", "solve", "a b"]
            return subprocess.run(words, cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")

        first, second = run(), run()
        (clone / "pyproject.toml").write_text(TINY.format(["pandas"]), "utf-8")
        offline = run()

    assert (first.returncode, first.stdout) == (7, "solve a b\n"), first.stderr
    assert "Installing" in first.stderr and not (clone / ".venv" / "half-a-package").exists()
    assert (second.returncode, second.stdout, second.stderr) == (7, "solve a b\n", "")
    assert offline.returncode == 2 and "Check the internet connection" in offline.stderr
    assert "Traceback" not in offline.stderr


def test_an_old_python_is_told_so(monkeypatch, capsys):
    ast.parse((ROOT / "run.py").read_text("utf-8"), feature_version=(3, 6))
    script = runpy.run_path(str(ROOT / "run.py"))
    assert PROJECT["requires-python"] == ">={}.{}".format(*script["OLDEST"])
    with monkeypatch.context() as old:
        old.setattr(sys, "version_info", (3, 9, 1))
        status = script["main"](["lab"])
    assert status == 2 and "3.11 or later, and this is Python 3.9" in capsys.readouterr().err


def test_conda_installs_the_project_with_the_same_pins():
    python, pip, packages = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))["dependencies"]
    assert set(SpecifierSet(PROJECT["requires-python"])) <= set(Requirement(python).specifier)
    assert pip == "pip" and packages == {"pip": ["--constraint constraints.txt", "--editable .[test]"]}
    assert "test" in PROJECT["optional-dependencies"]


def test_every_dependency_has_a_plain_pin_that_it_allows():
    lines = (ROOT / "constraints.txt").read_text("utf-8").splitlines()
    pins = dict(re.fullmatch(r"([\w.-]+)==([\w.]+)", line).groups() for line in lines if line[0] != "#")
    pins = {canonicalize_name(name): version for name, version in pins.items()}
    for needed in map(Requirement, PROJECT["dependencies"] + PROJECT["optional-dependencies"]["test"]):
        assert pins.get(canonicalize_name(needed.name), "0") in needed.specifier, needed
        assert canonicalize_name(needed.name) in pins, f"add {needed.name} to constraints.txt"


def wheel(tmp_path, kind):
    code = f"from hatchling.build import build_{kind} as build; import sys; build(sys.argv[1])"
    subprocess.run([sys.executable, "-c", code, tmp_path], cwd=ROOT, check=True)
    return next(tmp_path.glob("*.whl"))


def test_the_wheel_works_outside_the_checkout(tmp_path):
    installed = tmp_path / "installed"
    zipfile.ZipFile(wheel(tmp_path, "wheel")).extractall(installed)
    code = (
        "from pathlib import Path; import tanabbu, tanabbu_grader, tanabbu_course as course\n"
        "from tanabbu_course.lab.own_copy import refresh\n"
        "for package in (tanabbu, tanabbu_grader, course): print(Path(package.__file__).parents[1])\n"
        "course.quiz(sheet=1)._repr_html_(), course.example('ols-long').solve()._repr_html_()\n"
        "refresh(Path('mine'))"
    )
    env = {**os.environ, "PYTHONPATH": str(installed)}
    ran = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, env=env, capture_output=True, text=True)
    assert ran.stdout.splitlines() == [str(installed)] * 3 and ran.returncode == 0, ran.stderr
    for name in ("ar/3c-trend.ipynb", "en/contents.ipynb", "practice/practice-exam-2022.ipynb"):
        assert (tmp_path / "mine" / name).is_file()
    for path in (ROOT / "course").rglob("*.*"):
        inside = path.relative_to(ROOT / "course")
        if not any(part.startswith((".", "__pycache__")) for part in inside.parts):
            home = installed if inside.parts[0] == "tanabbu_course" else installed / "tanabbu_course/material"
            assert (home / inside).exists()


def test_an_editable_install_holds_no_copy_of_the_material(tmp_path):
    names = zipfile.ZipFile(wheel(tmp_path, "editable")).namelist()
    assert any(name.endswith(".pth") for name in names) and not any("material" in name for name in names)
