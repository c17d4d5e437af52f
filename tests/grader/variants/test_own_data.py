"""Each student's data: stored at release, different for everyone, and out of the marker's reach."""

import json
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import tanabbu
import tanabbu_grader
from tanabbu_course.paths import MATERIAL
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.schemes import load_scheme
from tanabbu_grader.questions.workings import observed
from tanabbu_grader.variants.own_data import own_result

HOMEWORK = sorted(path.stem for path in (MATERIAL / "assignments").glob("hw*.yaml"))
EVERY_DRAWING = """
import json, sys
from pathlib import Path
from tanabbu import least_squares
from tanabbu_grader.marking import mark
from tanabbu_grader.papers.exams import Shelf
from tanabbu_grader.variants.dealing import Dealer
from tanabbu_grader.variants.drawing import draw
from tanabbu_grader.variants.own_data import stored_draws

shelf, line = Shelf(Path(sys.argv[1])), least_squares([200, 247, 147, 207, 173, 193, 207])
marks = [mark(line, {"slope": slope})["slope"] for slope in (-2.25, -4.36)]
print(json.dumps({
    "marker": [[each.verdict, each.mistake] for each in marks],
    "version 1": [draw("least-squares", seed, level=12).y.tolist() for seed in range(60)],
    "a new release": stored_draws(shelf.load("hw3-trend"), {}),
    "papers": [Dealer(shelf.load("exam-2022").exercises[0]).variant(str(n)).own.y.tolist() for n in range(9)],
}))
"""


def test_changing_the_markers_tolerances_and_mistakes_moves_no_data(tmp_path):
    for package in (tanabbu, tanabbu_grader):
        shutil.copytree(Path(package.__file__).parent, tmp_path / package.__name__)

    def drawn():
        words = [sys.executable, "-B", "-c", EVERY_DRAWING, MATERIAL]
        return json.loads(subprocess.run(words, cwd=tmp_path, capture_output=True, check=True).stdout)

    def append(module, code):
        with (tmp_path / module).open("a", encoding="utf-8") as file:
            file.write(f"\n{code}\n")

    before = drawn()
    append(
        "tanabbu_grader/marking/hands.py",
        "_exact = honest_ranges\n"
        "honest_ranges = lambda result, whole: {\n"
        "    k: (a - 0.1, b + 0.1) for k, (a, b) in _exact(result, whole=whole).items()}",
    )
    append(
        "tanabbu/methods/least_squares.py",
        "from dataclasses import replace\n"
        "doubled = Mistake('doubled', rewrites={'slope': lambda slope, pen: 2 * slope})\n"
        "METHOD = replace(METHOD, mistakes=lambda result: [doubled])",
    )
    after = drawn()
    assert before.pop("marker") == [["wrong", None], ["wrong", None]]
    assert after.pop("marker") == [["correct", None], ["wrong", "doubled"]]
    assert after == before


@pytest.mark.parametrize("name", HOMEWORK)
def test_no_two_of_300_students_share_a_homework(whole_class, name):
    draws, chance = load_scheme(whole_class, name).form.draws, random.Random(name)
    numbers = [*range(202600000001, 202600000151), *chance.sample(range(10**11, 10**12), 150)]
    homeworks = {
        str(
            [
                observed(own_result(draw, f"0a1b2c/{name}/{exercise}/{number}"))
                for exercise, draw in draws.items()
            ]
        )
        for number in numbers
    }
    assert len(homeworks) == 300


def test_the_stored_data_follow_the_rule_in_the_manual():
    draw = {"version": 2, "method": "ses", "options": {"alpha": 0.5}, "first": "1", "spread": 10}
    # The CRC-32 of "123456789" is the published check value.
    state, chances = 0xCBF43926 % 2147483646 + 1, []
    for _ in range(4):
        chances.append(state := state * 48271 % 2147483647)
    series = [[100, 200, 300], [400, 500, 600], [700, 800, 900]]
    expected = [
        value + chance % 10 for value, chance in zip(series[chances[0] % 3], chances[1:], strict=True)
    ]
    assert observed(own_result(draw | {"series": series}, "123456789")) == expected


def test_a_release_keeps_its_stored_data_until_the_exercise_asks_otherwise(whole_class, tmp_path, command):
    folder, name = ClassFolder.open(shutil.copytree(whole_class.root, tmp_path / "class")), "hw3-trend"
    stored = json.loads(folder.scheme(name).read_bytes())
    for draw in stored["form"]["draws"].values():
        draw["series"] = [[value + 1000 for value in series] for series in draw["series"]]
    folder.scheme(name).write_text(json.dumps(stored), "utf-8")
    definition = folder.definition(name).read_text("utf-8")
    folder.definition(name).write_text(definition.replace("    length: 7", "    length: 9"), "utf-8")
    assert command("release", name, "--class", folder.root).status == 0
    draws = load_scheme(folder, name).form.draws
    assert [draws[number] == stored["form"]["draws"][number] for number in "123"] == [False, True, True]
