"""The class report: how the marks spread, what was hard, which mistakes recur and who needs attention."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from statistics import fmean, median
from typing import TYPE_CHECKING, get_args

from tanabbu.document import Block, Chart, Document, Heading, Note, Number, Paragraph, Rich, Table
from tanabbu.render.charts import BLUE, ORANGE
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.exports.class_summary import SCALE, ClassSummary, State, mark, state
from tanabbu_grader.exports.workbook import export_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PASS, _BAND, _MOST_ROWS = 10, 2, 10


def _percent(share: float) -> str:
    return f"{Number(100 * share, 0)}%"


class _Report:
    """The report's sections. Its figures leave out flagged work, since a damaged file is no failure."""

    def __init__(self, summary: ClassSummary, lang: str) -> None:
        self.summary, self.lang = summary, lang
        self.say = partial(export_text, lang)
        self.marks = {
            result.student: round(found, 2)
            for result in summary.results
            if (found := mark(result)) is not None
        }

    def _table(self, columns: str, rows: list[tuple[Rich, ...]]) -> Table:
        return Table(tuple(self.say(f"table.{column}") for column in columns.split()), tuple(rows))

    def _who(self, student: str) -> tuple[str, str]:
        return student, self.summary.names.get(student, "")

    def counts(self) -> Iterator[Block]:
        states = Counter(map(state, self.summary.results))
        counts: dict[str, int] = {name: states[name] for name in get_args(State)}
        counts |= {"absent": len(self.summary.absent)} if self.summary.absent else {}
        yield Table(tuple(self.say(f"state.{name}") for name in counts), (tuple(map(str, counts.values())),))
        if states["provisional"]:
            yield Note(self.say("report.provisional", count=states["provisional"]))

    def _draw(self, ax: "Axes") -> None:
        starts = range(0, SCALE, _BAND)
        bands = Counter(min(max(0, int(found // _BAND)), len(starts) - 1) for found in self.marks.values())
        counts = [bands[band] for band in range(len(starts))]
        colours = [ORANGE if start < _PASS else BLUE for start in starts]
        bars = ax.bar(starts, counts, _BAND, align="edge", color=colours, edgecolor="white")
        ax.bar_label(bars, [str(count or "") for count in counts])
        ax.set(xticks=range(0, SCALE + 1, _BAND), yticks=[], xlabel=self.say("table.mark"))
        ax.set_ylabel(self.say("table.students"))

    def distribution(self) -> Iterator[Block]:
        marks = list(self.marks.values())
        figures = map(Number, (fmean(marks), median(marks), min(marks), max(marks)))
        passed = _percent(sum(found >= _PASS for found in marks) / len(marks))
        yield Heading(self.say("report.distribution"))
        yield self._table("mean median lowest highest passed", [(*figures, passed)])
        yield Chart(self._draw, self.say("report.distribution"))

    def hardest(self) -> Iterator[Block]:
        ranked = []
        for label, answered in self.summary.questions.items():
            shares = [
                question.points / question.max_points
                for student, question in answered.items()
                if student in self.marks and question.points is not None and question.max_points
            ]
            if shares and fmean(shares) < 1:
                full, none = sum(share >= 1 for share in shares), shares.count(0)
                row = (label, _percent(fmean(shares)), str(len(shares)), str(full), str(none))
                ranked.append((fmean(shares), row))
        ranked.sort(key=lambda found: found[0])
        yield Heading(self.say("report.hardest"))
        rows: list[tuple[Rich, ...]] = [row for _, row in ranked[:_MOST_ROWS]]
        yield (
            self._table("question earned marked full zero", rows)
            if rows
            else Paragraph(self.say("report.no_hard"))
        )

    def mistakes(self) -> Iterator[Block]:
        students: dict[str, set[str]] = defaultdict(set)
        places: dict[str, dict[str, None]] = defaultdict(dict)
        for label, answered in self.summary.questions.items():
            for student in sorted(answered.keys() & self.marks.keys()):
                for mistake in answered[student].mistakes:
                    students[mistake].add(student)
                    places[mistake][label] = None
        rows: list[tuple[Rich, ...]] = [
            (
                TEXTS.text(f"mistakes.{mistake}", self.lang) if f"mistakes.{mistake}" in TEXTS else mistake,
                str(len(students[mistake])),
                ", ".join(places[mistake]),
            )
            for mistake in sorted(students, key=lambda mistake: -len(students[mistake]))[:_MOST_ROWS]
        ]
        yield Heading(self.say("report.mistakes"))
        yield (
            self._table("told students questions", rows)
            if rows
            else Paragraph(self.say("report.no_mistakes"))
        )

    def people(self) -> Iterator[Block]:
        doubted: list[tuple[Rich, ...]] = [
            (
                *self._who(result.student),
                " ".join(one.text(self.lang) for one in result.remarks if one.attention),
            )
            for result in self.summary.results
            if state(result) == "attention"
        ]
        yield Heading(self.say("report.attention"))
        yield (
            self._table("student name cause", doubted)
            if doubted
            else Paragraph(self.say("report.no_attention"))
        )
        failing: list[tuple[Rich, ...]] = [
            (
                *self._who(result.student),
                Number(self.marks[result.student]),
                self.say(f"state.{state(result)}"),
            )
            for result in sorted(self.summary.results, key=lambda result: self.marks.get(result.student, 0))
            if self.marks.get(result.student, _PASS) < _PASS
        ]
        if failing:
            yield Heading(self.say("report.failing"))
            yield self._table("student name mark status", failing)
        if self.summary.absent:
            yield Heading(self.say("report.absent"))
            yield self._table("student name", list(map(self._who, self.summary.absent)))


def report_document(summary: ClassSummary, lang: str) -> Document:
    report = _Report(summary, lang)
    blocks = list(report.counts())
    if report.marks:
        blocks += [*report.distribution(), *report.hardest(), *report.mistakes()]
    blocks += report.people()
    return Document(report.say("report.title", assignment=summary.assignment), lang, tuple(blocks))
