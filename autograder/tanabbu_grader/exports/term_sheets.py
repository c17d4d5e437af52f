"""The term's marks as a workbook with a sheet for each group, a list to print, and a table to read."""

from collections.abc import Sequence
from functools import partial

from tanabbu.document import NO_VALUE, Block, Document, Heading, Note, Number, Paragraph, Rich, Table
from tanabbu.render.html import page
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.exports.class_summary import by_group
from tanabbu_grader.gradebook.term import Term, TermMark

_PRINTING = "<style>.tanabbu h2 ~ h2 { break-before: page } tr { break-inside: avoid }</style>"


def _say(lang: str, key: str, /, **parameters: object) -> str:
    return TEXTS.text(f"term.{key}", lang, **parameters)


def groups(term: Term, lang: str) -> dict[str, list[TermMark]]:
    """The marks by their group's title."""
    marks = {each.student: each for each in term.marks}
    return {title: [marks[each] for each in members] for title, members in by_group(marks, lang).items()}


def standing_cell(mark: TermMark, assignment: str, lang: str) -> Rich:
    """A figure for work that was marked, and otherwise the word for why there is none."""
    state, figure = mark.standings[assignment]
    is_marked = state in ("final", "provisional") and figure is not None
    return Number(figure or 0.0) if is_marked else _say(lang, f"state.{state}")


def status(mark: TermMark, lang: str) -> str:
    return _say(lang, "provisional" if mark.unsettled else "no_mark" if mark.mark is None else "final")


def why(mark: TermMark, assignment: str, lang: str) -> str:
    """Why an unsettled assignment may still change the mark."""
    return _say(lang, f"why.{mark.standings[assignment].state}", name=assignment)


def _notes(mark: TermMark, lang: str) -> str:
    notes = [why(mark, name, lang) for name in mark.unsettled]
    return " ".join([*notes, *(_say(lang, "why.dropped", name=name) for name in mark.dropped)])


def _table(term: Term, marks: Sequence[TermMark], lang: str, title: str) -> Table:
    say = partial(_say, lang)
    head = (say("student"), say("name"), say("mark"), say("status"), *term.assignments, say("notes"))
    rows = tuple(
        (
            each.student.id,
            each.student.name,
            "" if each.mark is None else Number(each.mark),
            status(each, lang),
            *(standing_cell(each, name, lang) for name in term.assignments),
            _notes(each, lang),
        )
        for each in marks
    )
    return Table(head, rows, title=title)


def rule(term: Term, lang: str) -> list[str]:
    """How the mark is worked out, in sentences."""
    weighting, comma = term.weighting, TEXTS.text("assignment.comma", lang)
    counted = [name for name in term.assignments if weighting.weight(name)]
    weights = (
        _say(lang, "rule.weight", name=name, weight=weighting.weight(name)) for name in term.assignments
    )
    said = [_say(lang, "rule.mean", weights=comma.join(weights))]
    always = [name for name in counted if name in weighting.always]
    if weighting.best and weighting.best < (pool := len(counted) - len(always)):
        said.append(_say(lang, "rule.best", best=weighting.best, count=pool))
        said += [_say(lang, "rule.always", names=comma.join(always))] if always else []
    return [*said, _say(lang, "rule.states")]


def workbook_document(term: Term, lang: str) -> Document:
    sheets = [_table(term, marks, lang, title) for title, marks in groups(term, lang).items()]
    said = (*rule(term, lang), *(remark.text(lang) for remark in term.remarks))
    about = Table(
        (_say(lang, "rule.title"),), tuple((line,) for line in said), title=_say(lang, "rule.title")
    )
    return Document("", lang, (*sheets, about))


def term_document(term: Term, lang: str) -> Document:
    """Every group's marks in every assignment."""
    blocks: list[Block] = [_table(term, marks, lang, title) for title, marks in groups(term, lang).items()]
    blocks += map(Paragraph, rule(term, lang))
    return Document(_say(lang, "title"), lang, tuple(blocks))


def printable_list(term: Term, lang: str) -> str:
    """A page of HTML that prints each group's term marks on sheets of its own."""
    say, blocks = partial(_say, lang), list[Block]()
    for title, marks in groups(term, lang).items():
        rows = tuple(
            (
                str(place),
                each.student.id,
                each.student.name,
                NO_VALUE if each.mark is None else Number(each.mark),
                status(each, lang),
            )
            for place, each in enumerate(marks, 1)
        )
        head = tuple(map(say, ("place", "student", "name", "mark", "status")))
        blocks += [Heading(title), Table(head, rows), Paragraph(" ".join(rule(term, lang)[:-1]))]
        blocks += [Note(say("may_change"))] if any(each.unsettled for each in marks) else []
    return page(Document(say("title"), lang, tuple(blocks))).replace("</head>", f"{_PRINTING}</head>", 1)
