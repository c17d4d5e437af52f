"""The class's marks, as the instructor reads them after grading."""

from collections.abc import Sequence

from tanabbu.document import NO_VALUE, Block, Document, Heading, Number, Paragraph, Rich, Table
from tanabbu.language import resolve_language
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.gradebook.results import StudentResult


def marks_table(results: Sequence[StudentResult], assignment: str, lang: str | None = None) -> Document:
    lang = resolve_language(lang)

    def say(key: str, **parameters: object) -> str:
        return TEXTS.text(f"grading.table.{key}", lang, **parameters)

    def row(result: StudentResult) -> tuple[Rich, ...]:
        mark = NO_VALUE if result.out_of_20 is None else Number(result.out_of_20)
        pending = Number(20 * result.pending / result.max_score) if result.pending else ""
        return result.student, mark, pending, say(result.status)

    head = tuple(map(say, ("student", "mark", "pending", "status")))
    doubted = [result for result in results if result.status == "needs-attention"]
    blocks: list[Block] = [Table(head, tuple(map(row, results)))]
    blocks.append(Paragraph(say("count", graded=len(results) - len(doubted), doubted=len(doubted))))
    noted = [result for result in results if result.status == "graded" and result.remarks]
    for title, group in (("notes", noted), ("needs-attention", doubted)):
        blocks += [Heading(say(title).capitalize())] if group else []
        for result in group:
            blocks.append(
                Paragraph(f"{result.student}: {' '.join(one.text(lang) for one in result.remarks)}")
            )
    return Document(assignment, lang, tuple(blocks))
