"""From a definition's fields to the model. Whether the methods can answer them is for `checking` to say."""

import keyword
import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import isclose
from pathlib import Path
from string import ascii_lowercase
from typing import Any, get_args

from tanabbu.method import Shape
from tanabbu_grader.assignments.entries import Entry, read_yaml
from tanabbu_grader.assignments.model import (
    Ask,
    Assignment,
    Choice,
    Data,
    Decision,
    Exercise,
    Figures,
    Function,
    Option,
    Part,
    Plot,
    Working,
    Written,
)
from tanabbu_grader.quiz_bank import Question, load_bank

FORMAT = 1
_LONGEST = 500
_ASK = re.compile(r"([a-z_][a-z_0-9]*)(?: +([1-9]\d{0,2})(?:-([1-9]\d{0,2}))?)?")
_OF_ANY_PART = ("text", "points", "hint")
_OF_WORKING = ("method", "options")
_bank = cache(load_bank)


def read_fields(path: Path, bank_folder: Path) -> dict[str, Any]:
    return written_out(Entry.of(read_yaml(path), path.name), bank_folder)


def written_out(top: Entry, bank_folder: Path) -> dict[str, Any]:
    """The fields with the bank's questions written out, so that they no longer depend on the bank."""
    _require_format(top)
    for exercise in top.each("exercises"):
        for place, part in enumerate(exercise.each("parts")):
            if "quiz" in part:
                part.allow("quiz", "points", "hint")
                bank = _bank(bank_folder)
                if part["quiz"] not in [question.id for question in bank]:
                    raise part.refusal("not_in_bank", id=part["quiz"])
                kept = {name: value for name, value in part.fields.items() if name != "quiz"}
                written = exercise.listed("parts")[place]
                written.clear()
                written.update(kept | _as_choice(bank[part["quiz"]]))
    return top.fields


def _as_choice(question: Question) -> dict[str, Any]:
    choices = [{**option.text, "why": dict(option.why), "right": option.right} for option in question.options]
    return {"text": dict(question.text), "choices": choices, "lesson": question.lesson}


def _require_format(top: Entry) -> None:
    if top.count("format", 10**6) > FORMAT:
        raise top.refusal("newer")


def parse(name: str, fields: dict[str, Any]) -> Assignment:
    top = Entry.of(fields, f"{name}.yaml")
    _require_format(top)
    top.allow("format", "title", "intro", "total", "exercises")
    exercises = tuple(_exercise(entry, str(place)) for place, entry in enumerate(top.each("exercises"), 1))
    assignment = Assignment(name, top.text("title"), top.optional_text("intro"), exercises)
    total = top.positive("total") if "total" in top else 20.0
    if not isclose(assignment.points, total):
        raise top.refusal("total", found=f"{assignment.points:g}", total=f"{total:g}")
    functions = [part.name for _, part in assignment.parts() if isinstance(part, Function)]
    for function in functions:
        if functions.count(function) > 1:
            raise top.refusal("same_function", name=function)
    return assignment


def _exercise(entry: Entry, number: str) -> Exercise:
    entry.allow("title", "text", *_OF_WORKING, "data", "parts")
    has_data = any(field in entry for field in (*_OF_WORKING, "data"))
    exercise = Exercise(
        id=number,
        parts=(),
        title=entry.optional_text("title"),
        text=entry.optional_text("text"),
        working=_working(entry, None) if has_data else None,
        data=_data(entry.within("data")) if has_data else None,
    )
    parts = entry.each("parts")
    if len(parts) > len(ascii_lowercase):
        raise entry.refusal("too_many_parts", most=len(ascii_lowercase))
    for letter, part in zip(ascii_lowercase, parts, strict=False):
        exercise = replace(exercise, parts=(*exercise.parts, _part(part, number + letter, exercise)))
    return exercise


def _working(entry: Entry, inherited: Working | None) -> Working:
    """Options add to the inherited ones, unless the method is another."""
    method = str(entry.get("method", inherited.method) if inherited else entry["method"])
    given = entry.within("options").fields if "options" in entry else {}
    options = {name.replace("-", "_"): value for name, value in given.items()}
    same_method = inherited is not None and inherited.method == method
    return Working(method, {**inherited.options, **options} if inherited and same_method else options)


def _data(entry: Entry) -> Data:
    start, name = str(entry.get("start", 1)), entry.optional_text("name")
    if "y" in entry:
        entry.allow("y", "start", "name")
        return Data(len(entry.numbers("y")), entry.numbers("y"), start, name=name)
    entry.allow("y", "length", "start", "shape", "level", "name")
    if "shape" in entry and entry["shape"] not in get_args(Shape):
        raise entry.refusal("must_be.one_of", field="shape", known=", ".join(get_args(Shape)))
    level = entry.positive("level") if "level" in entry else None
    return Data(entry.count("length", _LONGEST), None, start, entry.get("shape"), level, name)


def _part(entry: Entry, part_id: str, exercise: Exercise) -> Part:
    kinds = [kind for kind in _KINDS if kind in entry]
    if len(kinds) != 1:
        raise entry.refusal("one_kind", kinds=", ".join([*_KINDS, "quiz"]))
    common = {"id": part_id, "text": entry.text("text"), "hint": entry.optional_text("hint")}
    return _KINDS[kinds[0]](entry, exercise, common)


def _on_data(entry: Entry, exercise: Exercise) -> Working:
    if exercise.data is None:
        raise entry.refusal("needs_data")
    return _working(entry, exercise.working)


def _ask(entry: Entry, spelling: Any, points: float = 0.0) -> Ask:
    found = _ASK.fullmatch(str(spelling).strip())
    if not found or (found[3] and int(found[3]) < int(found[2])):
        raise entry.refusal("bad_ask", found=spelling)
    rows = tuple(range(int(found[2]) - 1, int(found[3] or found[2]))) if found[2] else None
    return Ask(found[1], rows, points)


def _points(entry: Entry, shares: list[float]) -> float:
    """Where the points are given piece by piece, a `points` field may only repeat their sum."""
    if "points" in entry and not isclose(entry.positive("points"), sum(shares)):
        raise entry.refusal("points_differ", found=f"{sum(shares):g}", points=entry["points"])
    return round(sum(shares), 6)


def _figures(entry: Entry, exercise: Exercise, common: dict[str, Any]) -> Figures:
    entry.allow(*_OF_ANY_PART, *_OF_WORKING, "ask", "given")
    if isinstance(entry["ask"], dict) and entry["ask"]:
        priced = entry.within("ask")
        asks = [_ask(entry, spelling, priced.positive(spelling)) for spelling in priced.fields]
    else:
        listed = entry.listed("ask")
        asks = [_ask(entry, spelling, entry.positive("points") / len(listed)) for spelling in listed]
    if len({ask.step for ask in asks}) < len(asks):
        raise entry.refusal("same_step")
    points = _points(entry, [ask.points for ask in asks])
    given = tuple(map(str, entry.listed("given"))) if "given" in entry else ()
    if given and exercise.drawn:
        raise entry.refusal("given_drawn")
    return Figures(**common, points=points, working=_on_data(entry, exercise), asks=tuple(asks), given=given)


def _decision(entry: Entry, exercise: Exercise) -> Decision:
    working, rule = _on_data(entry, exercise), str(entry["decide"])
    if rule == "conclusion":
        return Decision(working, "conclusion")
    word, _, rest = rule.partition(" ")
    if word in ("largest", "smallest"):
        return Decision(working, "largest" if word == "largest" else "smallest", _ask(entry, rest))
    return Decision(working, "figure", _ask(entry, rule))


def _choice(entry: Entry, exercise: Exercise, common: dict[str, Any]) -> Choice:
    decision = _decision(entry, exercise) if "decide" in entry else None
    entry.allow(*_OF_ANY_PART, "choices", "lesson", "decide", *(_OF_WORKING if decision else ()))
    markers = {None: ["right"], "conclusion": ["when"], "figure": ["below"]}
    options = []
    for choice in entry.each("choices"):
        choice.allow("ar", "en", "why", *markers.get(decision.rule if decision else None, []))
        if not isinstance(choice.get("right", False), bool):
            raise choice.bad("right", "truth")
        below = choice.number("below") if "below" in choice else None
        why = choice.optional_text("why")
        options.append(Option(choice.own_text(), why, choice.get("right", False), choice.get("when"), below))
    if len(options) < 2:
        raise entry.refusal("two_choices")
    if decision is None and sum(option.right for option in options) != 1:
        raise entry.refusal("one_right")
    if decision and decision.rule == "figure":
        cuts = [option.below for option in options[:-1] if option.below is not None]
        if len(cuts) < len(options) - 1 or cuts != sorted(set(cuts)) or options[-1].below is not None:
            raise entry.refusal("cuts")
    lesson = str(entry["lesson"]) if "lesson" in entry else None
    points = entry.positive("points")
    return Choice(**common, points=points, options=tuple(options), decision=decision, lesson=lesson)


def _function(entry: Entry, exercise: Exercise, common: dict[str, Any]) -> Function:
    own = ("function", "arguments", "returns", "example", "hidden", "solution")
    entry.allow(*_OF_ANY_PART, *_OF_WORKING, *own)
    working, name = _working(entry, exercise.working), str(entry["function"])
    arguments = tuple(map(str, entry.listed("arguments"))) if "arguments" in entry else ()
    if not (name.isascii() and name.isidentifier()) or keyword.iskeyword(name):
        raise entry.bad("function", "name")
    for argument in arguments:
        if argument not in working.options:
            raise entry.refusal("argument", name=argument)
    hidden = []
    for case in entry.each("hidden"):
        case.allow("length", *arguments)
        changed = {argument: case[argument] for argument in arguments if argument in case}
        hidden.append(
            (case.count("length", _LONGEST), replace(working, options={**working.options, **changed}))
        )
    return Function(
        **common,
        points=entry.positive("points"),
        name=name,
        arguments=arguments,
        working=working,
        returns=_ask(entry, entry["returns"]),
        example=entry.numbers("example"),
        hidden=tuple(hidden),
        solution=str(entry["solution"]).rstrip(),
    )


def _manual(entry: Entry, exercise: Exercise, common: dict[str, Any]) -> Written | Plot:
    entry.allow(*_OF_ANY_PART, "rubric", "answer", "chart")
    rubric = []
    for line in entry.each("rubric"):
        line.allow("points", "ar", "en")
        rubric.append((line.positive("points"), line.own_text()))
    points = _points(entry, [points for points, _ in rubric])
    common |= {"points": points, "rubric": tuple(rubric), "answer": entry.text("answer")}
    if "chart" not in entry:
        return Written(**common)
    _on_data(entry, exercise)
    steps = tuple(map(str, entry.listed("chart")))
    asked = {ask.step for part in exercise.parts if isinstance(part, Figures) for ask in part.asks}
    for step in steps:
        if step not in ("y", *asked):
            raise entry.refusal("chart_step", step=step)
    return Plot(**common, steps=steps)


_KINDS: dict[str, Callable[[Entry, Exercise, dict[str, Any]], Part]] = {
    "ask": _figures,
    "choices": _choice,
    "function": _function,
    "rubric": _manual,
}
