"""A program written against the public names of release f5edc55. It prints what it finds as JSON."""

import contextlib
import io
import json
import tempfile
from pathlib import Path

from traitlets.config import Config

import tanabbu
import tanabbu_course
from tanabbu_course.cli import main
from tanabbu_grader import Sheet
from tanabbu_grader.nbgrader_settings import configure
from tanabbu_grader.quiz_bank import load_bank
from tanabbu_grader.rtl_markdown import localised

SALES = [100.5, 97.5, 92.5, 105, 110, 105, 95, 115, 122.5, 112.5, 100, 125]
BANK = """\
format: 1
questions:
- id: one
  axis: 3
  lesson: 3c-trend
  text: {ar: كم؟, en: 'How many?'}
  options:
  - {text: {ar: لا, en: no}, why: {ar: خطأ, en: Wrong}}
  - {right: true, text: {ar: 1.50, en: 1.50}, why: {ar: صواب, en: Right}}
"""


def command(*words):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        assert main([str(word) for word in words]) == 0
    return json.loads(out.getvalue())


def run(folder):
    tanabbu.set_language("en")
    sales = tanabbu.dated(SALES, "2021Q1")
    fit = tanabbu.ratio_to_trend(sales, model="multiplicative")
    series, answers = folder / "sales.csv", folder / "answers.json"
    series.write_text("\n".join(f"{label},{value}" for label, value in sales.items()), "utf-8")
    answers.write_text('{"slope": -1.83, "intercept": "96,63", "trend": [1, 2], "forecast": null}', "utf-8")
    (folder / "bank.yaml").write_text(BANK, "utf-8")
    checked = command("check", "least-squares", series, "--answers", answers, "--json")["values"]
    exercise, case = tanabbu_course.practice("holt", seed=7), tanabbu_course.example("ols-long")
    question, config = load_bank(folder)["one"], Config()
    configure(config)
    try:
        tanabbu.solve("holt", [1], alpha=0.5, beta=0.5)
    except tanabbu.InputError as error:
        refused = isinstance(error, ValueError)
    return {
        "result": isinstance(fit, tanabbu.Result),
        "values": fit.values,
        "indices": fit.indices.tolist(),
        "forecast": {str(label): value for label, value in fit.forecast(4).items()},
        "shown": [bool(repr(fit)), bool(fit.table()._repr_html_()), bool(fit.working("slope"))],
        "read": tanabbu.read_series(series).tolist(),
        "solve": command("solve", "holt", series, "--alpha", "0.3", "--beta", "0.2", "--json"),
        "check": {name: [mark["verdict"], mark["credit"], mark["mistake"]] for name, mark in checked.items()},
        "study": len(command("study", series, "--fast", "--horizon", "3", "--json")["forecast"]),
        "practice": [exercise.data.tolist(), exercise.seed, bool(repr(exercise.check(forecast=[1, 2, 3])))],
        "example": [case.solve().slope, case.printed["slope"], case.series.tolist()],
        "nile": len(tanabbu_course.public_series("nile")),
        "quiz": [question.answer, question.options[1].text["en"], bool(repr(tanabbu_course.quiz(sheet=1)))],
        "localised": localised("text", "en"),
        "sheet": [callable(getattr(Sheet, name)) for name in ("data", "check", "finish", "points")],
        "configured": bool(config.GenerateAssignment.preprocessors),
        "refused": refused,
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(json.dumps(run(Path(scratch))))
