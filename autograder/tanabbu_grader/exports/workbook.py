"""The table of marks out of 20: a row a student, a column a question."""

from functools import partial

from tanabbu.document import Document, Number, Rich, Table
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.exports.class_summary import ClassSummary, mark, scaled, state
from tanabbu_grader.gradebook.results import StudentResult


def _figure(value: float | None) -> Rich:
    return "" if value is None else Number(value)


def marks_document(summary: ClassSummary, lang: str) -> Document:
    say = partial(export_text, lang)

    def earned(result: StudentResult, label: str) -> Rich:
        question = summary.questions[label].get(result.student)
        if question is None or result.score is None:
            return ""
        if question.voided:
            return say("table.voided")
        return say("table.waiting") if question.points is None else Number(scaled(result, question.points))

    def row(result: StudentResult) -> tuple[Rich, ...]:
        return (
            *summary.who(result.student),
            _figure(mark(result)),
            say(f"state.{state(result)}"),
            _figure(scaled(result, result.pending) if result.pending and result.score is not None else None),
            _figure(scaled(result, result.late_penalty) or None),
            *(earned(result, label) for label in summary.questions),
            " ".join(remark.text(lang) for remark in result.remarks),
        )

    by_student = {result.student: result for result in summary.results}
    questions = []
    for label, answered in summary.questions.items():
        student, question = next(iter(answered.items()))
        questions.append(
            say("table.question_out_of", name=label, points=scaled(by_student[student], question.max_points))
        )
    columns = ("student", "name", *summary.memberships, "mark", "status", "pending", "penalty")
    head = (*(say(f"table.{column}") for column in columns), *questions, say("table.notes"))
    absent = [
        (*summary.who(student), "", say(f"state.{summary.absence(student)}"), *[""] * (len(questions) + 3))
        for student in summary.absent
    ]
    return Document("", lang, (Table(head, (*map(row, summary.results), *absent), title=summary.assignment),))


def export_text(lang: str, key: str, /, **parameters: object) -> str:
    return TEXTS.text(f"export.{key}", lang, **parameters)
