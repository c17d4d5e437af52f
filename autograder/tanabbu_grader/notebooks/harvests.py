"""What to ask of a running notebook in place of each of our tests, and the `Submission` that it makes."""

from collections.abc import Iterator, Mapping
from typing import Any

from tanabbu_grader.common.remarks import alarm
from tanabbu_grader.marking.answers import read_answer
from tanabbu_grader.notebooks import cells
from tanabbu_grader.questions.form import CODE, LANGUAGE, NUMBER, STUDENT_FIELDS
from tanabbu_grader.questions.model import Function
from tanabbu_grader.questions.workings import call_arguments
from tanabbu_grader.running.harvest import Harvest, Probe, well_formed
from tanabbu_grader.scoring.identity import normal_number
from tanabbu_grader.scoring.scheme import Scheme
from tanabbu_grader.scoring.submission import Answer, Finding, Submission


def probe(scheme: Scheme, part_id: str) -> Probe:
    part = scheme.parts[part_id][1]
    if not isinstance(part, Function):
        return {"names": [*STUDENT_FIELDS, *scheme.form.parts[part_id].fields]}
    calls = [call_arguments(part, result) for result in scheme.hidden[part_id]]
    return {"names": list(STUDENT_FIELDS), "function": part.name, "calls": calls}


def probes(scheme: Scheme) -> dict[str, Probe]:
    """Every probe, by the cell in whose place it is sent."""
    tests = {cells.graded_cell(part): probe(scheme, part) for part in scheme.form.parts}
    return tests | {cells.FINISH_CELL: {"names": list(scheme.form.fields)}}


def _given_too_late(
    scheme: Scheme, answers: Mapping[str, Answer], final: Mapping[str, Any]
) -> Iterator[Finding]:
    """Answers that were blank at their own question and were given further down."""
    for part, answer in answers.items():
        for name, field in scheme.fields(part).items():
            if name in final and not answer.unread:
                then, now = (read_answer(values.get(name), field, name) for values in (answer.values, final))
                if now.figures_in(field) and not then.figures_in(field):
                    yield Finding(alarm("assignment.attention.late", id=part, name=name), (part,))


def harvested(scheme: Scheme, student: str | None, harvests: Mapping[str, Harvest | None]) -> Submission:
    """The answers to the automatic parts, from what each probe that was sent gave back."""
    found = {cell: well_formed(harvest) for cell, harvest in harvests.items()}
    answers, findings = {}, []
    for part in scheme.form.parts:
        if harvest := found.get(cells.graded_cell(part)):
            answers[part] = Answer(harvest["values"], harvest.get("calls", ()))
        elif cells.graded_cell(part) in found:
            answers[part] = Answer(unread=True)
            findings.append(Finding(alarm("assignment.attention.not_harvested", id=part), (part,)))
    findings += _given_too_late(scheme, answers, (found.get(cells.FINISH_CELL) or {}).get("values", {}))
    typed: dict[str, Any] = next((harvest["values"] for harvest in found.values() if harvest), {})
    lang, number = scheme.form.language(typed.get(LANGUAGE)), normal_number(typed.get(NUMBER))
    return Submission(student, lang, answers, number, typed.get(CODE), tuple(findings))
