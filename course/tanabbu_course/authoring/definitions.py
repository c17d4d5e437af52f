"""From a draft to the fields of a definition or of a quiz file, tried out as a release would."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from typing import Any

from tanabbu.errors import InputError
from tanabbu.reading.text import clean
from tanabbu.result import Result
from tanabbu.working import step_label
from tanabbu_course import paths
from tanabbu_course.authoring.drafts import AssignmentDraft, ExerciseDraft, QuestionDraft
from tanabbu_course.authoring.exercise_data import worked
from tanabbu_course.authoring.methods import stated_options
from tanabbu_course.authoring.typing_in import FormError, amount, at, figure, label, positive, words
from tanabbu_course.texts import refusal
from tanabbu_grader.classroom.checking import checked
from tanabbu_grader.classroom.folder import ClassFolder
from tanabbu_grader.classroom.forms import stored_form
from tanabbu_grader.classroom.schemes import read_stored
from tanabbu_grader.questions.definition import parse, written_out
from tanabbu_grader.questions.quiz_bank import OwnFile
from tanabbu_grader.questions.validation import validated
from tanabbu_grader.scoring.scheme import Scheme

Fields = dict[str, Any]
BANK = paths.MATERIAL / "quiz"


def _tidy(value: Any) -> Any:
    """Without the fields that were left empty."""
    if isinstance(value, dict):
        return {name: _tidy(each) for name, each in value.items() if each is not None and each != {}}
    return list(map(_tidy, value)) if isinstance(value, list) else value


@contextmanager
def _placed(file: str) -> Iterator[None]:
    """Turns the place in a file that a refusal starts with into the place in the form."""
    try:
        yield
    except InputError as error:
        place = rf"{re.escape(file)}(?:, exercises (\d+))?(?:, parts (\d+))?[^:]*: (.*)"
        if not (found := re.fullmatch(place, str(error), re.DOTALL)):
            raise
        raise FormError(found[3], tuple(map(int, filter(None, found.groups()[:2])))) from None


def _figures(draft: QuestionDraft, result: Result | None) -> Fields:
    if result is None:
        raise refusal("write.refusal.no_method")
    ask = {}
    for name, step in draft.steps.items():
        said = step_label(result, name) if name in result.steps else name
        if step.asked:
            rows = clean(step.rows).replace(" ", "")
            ask[f"{name} {rows}".strip()] = positive(step.points, f"{label('points')}: {said}")
        elif step.points.strip():
            raise refusal("write.refusal.not_ticked", step=said)
    if not ask:
        raise refusal("write.refusal.no_steps")
    return {"ask": ask}


def _numeric(draft: QuestionDraft) -> Fields:
    tolerance = figure(draft.tolerance, "tolerance")
    if tolerance < 0:
        raise refusal("write.refusal.negative", field=label("tolerance"))
    if re.search("[%٪]", draft.number):
        raise refusal("write.refusal.percent_key")
    return {
        "number": amount(draft.number, "number"),
        "tolerance": f"{tolerance}%"
        if re.search("[%٪]", draft.tolerance)
        else amount(draft.tolerance, "tolerance"),
        "why": words(draft.answer),
    }


def _options(draft: QuestionDraft) -> list[Fields]:
    options = [
        {
            "text": words(each.text, "option"),
            "why": words(each.why),
            "right": str(place) == draft.right or None,
        }
        for place, each in enumerate(draft.options)
        if words(each.text) or words(each.why)
    ]
    if len(options) < 2 or not any(option["right"] for option in options):
        raise refusal("write.refusal.options")
    if len({str(option["text"]) for option in options}) < len(options):
        raise refusal("write.refusal.same_options")
    return options


def _written(draft: QuestionDraft) -> Fields:
    rubric = [
        {**(words(line.text, "rubric") or {}), "points": positive(line.points)}
        for line in draft.rubric
        if words(line.text) or line.points.strip()
    ]
    if not rubric:
        raise refusal("write.refusal.empty", field=label("rubric"))
    return {"rubric": rubric, "answer": words(draft.answer, "answer")}


def _question(draft: QuestionDraft, result: Result | None) -> Fields:
    if draft.kind == "quiz":
        if not draft.quiz:
            raise refusal("write.refusal.empty", field=label("quiz"))
        return {"quiz": draft.quiz, "points": positive(draft.points)}
    fields: Fields = {"text": words(draft.text, "question"), "hint": words(draft.hint)}
    if draft.kind == "figures":
        return fields | _figures(draft, result)
    if draft.kind == "written":
        return fields | _written(draft)
    if draft.kind == "numeric":
        return fields | _numeric(draft) | {"points": positive(draft.points)}
    choices = [option.pop("text") | option for option in _options(draft)]
    return fields | {"choices": choices, "points": positive(draft.points)}


def _give_computed(parts: list[Fields], result: Result, draft: ExerciseDraft) -> None:
    """State in the first calculation the figures that only a computer finds."""
    asked = {spelling.split()[0] for part in parts for spelling in part.get("ask", ())}
    given = [step for step in result.method.drill.given if step in result.steps and step not in asked]
    if given and asked:
        if draft.source == "drawn":
            raise refusal("write.refusal.needs_pasted")
        next(part for part in parts if "ask" in part)["given"] = given


def _exercise(draft: ExerciseDraft, languages: Sequence[str]) -> Fields:
    on_data, result = worked(draft) if draft.method else ({}, None)
    if not draft.method and draft.pasted.strip():
        raise refusal("write.refusal.no_method")
    if not draft.questions:
        raise refusal("write.refusal.no_questions")
    parts, text = [], words(draft.text)
    for number, question in enumerate(draft.questions, 1):
        with at(number):
            parts.append(_question(question, result))
    if result:
        _give_computed(parts, result, draft)
    if result and draft.states_options:
        own = text or {}
        either = next(iter(own.values()), "")
        text = {
            lang: f"{own.get(lang, either)}\n\n{stated_options(result, lang)}".strip() for lang in languages
        }
    return {"title": words(draft.title), "text": text, **on_data, "parts": parts}


def _points(part: Fields) -> float:
    shares = [*part.get("ask", {}).values(), *(line["points"] for line in part.get("rubric", ()))]
    return float(sum(shares) or part["points"])


def definition(draft: AssignmentDraft, folder: ClassFolder) -> Fields:
    """The definition's fields. Its total is the sum of its points."""
    top = {"format": 1, "title": words(draft.title, "title"), "intro": words(draft.intro)}
    if not draft.exercises:
        raise refusal("write.refusal.no_exercises")
    exercises = []
    for number, exercise in enumerate(draft.exercises, 1):
        with at(number):
            exercises.append(_exercise(exercise, folder.languages))
    total = round(sum(_points(part) for exercise in exercises for part in exercise["parts"]), 9)
    return dict(_tidy(top | {"total": total, "exercises": exercises}))


def tried_out(name: str, fields: Fields, folder: ClassFolder) -> Fields:
    """The fields with their quiz questions written out, if a release would take them."""
    with _placed(f"{name}.yaml"):
        whole = written_out(deepcopy(fields), f"{name}.yaml", BANK, folder.quiz)
        checked(name, whole)
    return whole


def trial_scheme(name: str, fields: Fields, folder: ClassFolder) -> Scheme:
    """The scheme that a release would make, with the same data. Nothing is written."""
    whole, earlier = tried_out(name, fields, folder), read_stored(folder, name) or {}
    form = stored_form(parse(name, whole), folder, earlier.get("form", {}))
    return Scheme({"definition": whole, "form": form}, folder.derive)


def quiz_file(name: str, draft: QuestionDraft) -> Fields:
    question = {"id": name, "text": words(draft.text, "question"), "options": _options(draft)}
    fields: Fields = _tidy({"format": 1, "questions": [question]})
    with _placed(name):
        validated(OwnFile, fields, name)
    return fields
