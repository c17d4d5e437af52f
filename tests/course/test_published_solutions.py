"""`tanabbu check` accepts the figures of published worked solutions. Each is credited to its `source`."""

import json
from pathlib import Path

import pytest

SOLUTIONS = json.loads(Path(__file__).with_name("hand-solutions.json").read_text("utf-8"))


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution["id"])
def test_every_figure_is_correct(command, tmp_path, solution):
    series, answers = tmp_path / "y.csv", tmp_path / "a.json"
    series.write_text("\n".join(map(str, ["y", *solution["y"]])), "utf-8")
    answers.write_text(json.dumps(solution["answers"]), "utf-8")
    options = [word for name, value in solution["options"].items() for word in (f"--{name}", value)]
    checked = command("check", solution["method"], series, "--answers", answers, "--json", *options)
    marks = {
        name: (each["verdict"], each["credit"]) for name, each in json.loads(checked.out)["values"].items()
    }
    assert marks == dict.fromkeys(solution["answers"], ("correct", 1))
