"""Sharing points out anew among a definition's parts, when some are borrowed or left out."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from tanabbu_grader.common.texts import refusal
from tanabbu_grader.questions.model import Assignment
from tanabbu_grader.questions.schema import listed

_QUARTERS = 4


def _priced(parts: list[dict[str, Any]]) -> Iterator[tuple[dict[str, Any], str]]:
    """Every place where points are given, as a mapping and its key."""
    for part in parts:
        if "rubric" in part:
            part.pop("points", None)
            yield from ((line, "points") for line in listed(part["rubric"]))
        elif isinstance(part.get("ask"), dict):
            part.pop("points", None)
            yield from ((part["ask"], step) for step in part["ask"])
        else:
            yield part, "points"


def share_out(points: float, parts: list[dict[str, Any]], where: str) -> None:
    """Give these parts `points` in quarters, as nearly as can be in the proportions that it had."""
    places, quarters = list(_priced(parts)), points * _QUARTERS
    if not quarters.is_integer() or not len(places) <= quarters <= 1000 * _QUARTERS:
        raise refusal("papers.points", where=where, least=len(places) / _QUARTERS)
    before = [holder[key] for holder, key in places]
    given = [1] * len(places)
    for _ in range(int(quarters) - len(places)):
        given[max(range(len(places)), key=lambda place: before[place] / (given[place] + 0.5))] += 1
    for (holder, key), share in zip(places, given, strict=True):
        holder[key] = share / _QUARTERS


def without_programming(fields: dict[str, Any], assignment: Assignment) -> dict[str, Any]:
    """The fields of `assignment` without the parts that need Python. The others take their points."""
    if not any(part.programming for _, part in assignment.parts()):
        return fields
    exercises = []
    for given, exercise in zip(deepcopy(listed(fields["exercises"])), assignment.exercises, strict=True):
        pairs = zip(listed(given["parts"]), exercise.parts, strict=True)
        if kept := [written for written, part in pairs if not part.programming]:
            exercises.append(given | {"parts": kept})
    if not exercises:
        raise refusal("assignment.only_programming", name=assignment.name)
    parts = [part for exercise in exercises for part in exercise["parts"]]
    share_out(round(assignment.points, 6), parts, f"{assignment.name}.yaml")
    return fields | {"exercises": exercises}
