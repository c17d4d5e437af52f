"""One student's row of a table of answers: how it is kept in `submitted/`, and the `Submission` it makes."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from tanabbu.reading.tables import cell_text
from tanabbu_grader.common.archives import TIMESTAMP
from tanabbu_grader.common.remarks import alarm, note
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.marking.typed_figures import is_blank
from tanabbu_grader.notebooks.execution import take_harvest
from tanabbu_grader.notebooks.harvests import probe
from tanabbu_grader.notebooks.run_problems import problem
from tanabbu_grader.questions.form import CODE, LANGUAGE, NUMBER
from tanabbu_grader.questions.model import Function, Manual
from tanabbu_grader.running.harvest import well_formed
from tanabbu_grader.running.session import Session
from tanabbu_grader.scoring.identity import has_digit, normal_number
from tanabbu_grader.scoring.scheme import Scheme
from tanabbu_grader.scoring.submission import Answer, Finding, Shown, Submission

FORMAT = 1
ROW_FILE = "tanabbu-answers.json"


def _is_blank(value: object) -> bool:
    return all(map(is_blank, value)) if isinstance(value, list) else is_blank(value)


def _as_text(value: float | str | list[str]) -> str:
    return "; ".join(each or "..." for each in value) if isinstance(value, list) else cell_text(value)


@dataclass(frozen=True)
class Row:
    """One student's cells, by the answer's name. A column that the table lacked is not among them."""

    student: str
    values: dict[str, float | str | list[str]]

    @property
    def blank(self) -> bool:
        return all(
            _is_blank(value) for name, value in self.values.items() if name not in (NUMBER, LANGUAGE, CODE)
        )

    def as_file(self) -> bytes:
        stored = {"format": FORMAT, "student": self.student, "values": self.values}
        return json.dumps(stored, ensure_ascii=False, indent=1).encode()


def is_row(folder: Path) -> bool:
    """Whether a folder of `submitted/` holds a row, and no other work."""
    return [path.name for path in folder.iterdir() if path.name != TIMESTAMP] == [ROW_FILE]


def stored_row(folder: Path) -> Row:
    path = folder / ROW_FILE
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] <= FORMAT:
            return Row(str(stored["student"]), dict(stored["values"]))
    except (ValueError, KeyError, TypeError) as error:
        raise refusal("class.unreadable", file=path.name, cause=repr(error)) from None
    raise refusal("class.newer", file=path.name)


def has_code(scheme: Scheme, row: Row) -> bool:
    """Whether reading the row runs code, which only a function is."""
    functions = [part.name for _, part in scheme.parts.values() if isinstance(part, Function)]
    return not all(is_blank(row.values.get(name)) for name in functions)


def _called(scheme: Scheme, part: Function, code: str, session: Session) -> tuple[Answer, list[Finding]]:
    with session:
        reply = session.run(code)
        harvest = well_formed(take_harvest(session, probe(scheme, part.id))[0])
    remark = problem(reply, part.name, session.limits)
    findings = [Finding(replace(remark, attention=False), (part.id,))] if remark else []
    if harvest is None:
        lost = Finding(alarm("assignment.attention.not_harvested", id=part.id), (part.id,))
        return Answer(unread=True), [*findings, lost]
    return Answer(calls=harvest.get("calls", ())), findings


def _answers(
    scheme: Scheme, row: Row, open_session: Callable[[str], Session]
) -> Iterator[tuple[str, Answer, list[Finding]]]:
    for _, part in scheme.assignment.parts():
        names = list(scheme.fields(part.id))
        values = {name: row.values.get(name) for name in names}
        lacking = ", ".join(name for name in names if name not in row.values)
        if not row.values.keys() & names:
            # A chart is usually on paper. Nobody knows that the others are blank, so they are no zero.
            told = (
                []
                if isinstance(part, Manual)
                else [Finding(note("table.no_column", names=lacking), (part.id,))]
            )
            yield part.id, Answer(unread=True), told
            continue
        answer = Answer(values, blank=all(map(_is_blank, values.values())))
        findings = [Finding(alarm("table.lacks_column", names=lacking), (part.id,))] if lacking else []
        typed = {name: _as_text(value) for name, value in values.items() if value is not None}
        is_whole = isinstance(part, Function | Manual)
        text = "\n".join(each if is_whole else f"{name} = {each}" for name, each in typed.items())
        if isinstance(part, Function) and not answer.blank:
            answer, findings = _called(scheme, part, text, open_session(""))
        work = (Shown("written" if isinstance(part, Manual) else "code", text),)
        yield part.id, replace(answer, text=text, work=work), findings


def read_row(
    scheme: Scheme, nothing: Submission, row: Row, open_session: Callable[[str], Session]
) -> Submission:
    """Add the row's answers to the empty submission `nothing`."""
    answers, findings = {}, list(nothing.findings)
    for part, answer, found in _answers(scheme, row, open_session):
        answers[part] = answer
        findings += found
    # A name is no number: data found from it would be nobody's.
    known = (name for name in (row.student, nothing.student) if name and has_digit(name))
    number = normal_number(row.values.get(NUMBER) or next(known, None))
    lang = scheme.form.language(row.values.get(LANGUAGE))
    return Submission(nothing.student, lang, answers, number, str(row.values.get(CODE, "")), tuple(findings))
