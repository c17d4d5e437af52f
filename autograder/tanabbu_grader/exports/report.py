"""The class report: how the marks spread, what was hard, which mistakes recur and who needs attention."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from statistics import correlation, fmean, median
from typing import TYPE_CHECKING, get_args

from tanabbu.document import NO_VALUE, Block, Chart, Document, Heading, Note, Number, Paragraph, Rich, Table
from tanabbu.render.charts import BLUE, ORANGE
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.exports.class_summary import ClassSummary, State, by_group, mark, state
from tanabbu_grader.exports.workbook import export_text
from tanabbu_grader.gradebook.lateness import SCALE
from tanabbu_grader.scoring.scores import Score

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PASS, _BAND, _MOST_ROWS = 10, 2, 10
# A correlation over fewer students than this says nothing.
_FEWEST, _TINY = 10, 1e-9
_SEPARATES = ((0.3, "well"), (0.15, "a_little"), (-0.15, "hardly"), (-1, "reversed"))


def _percent(share: float) -> str:
    return f"{Number(100 * share, 0)}%"


def _passed(marks: list[float]) -> str:
    return _percent(sum(found >= _PASS for found in marks) / len(marks))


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
        # What each student earned, and could have, in the parts that are marked.
        self.totals = {
            result.student: (
                sum(part.points or 0.0 for part in result.parts.values()),
                result.max_score - result.pending,
            )
            for result in summary.results
        }

    def _table(self, columns: str, rows: list[tuple[Rich, ...]]) -> Table:
        return Table(tuple(self.say(f"table.{column}") for column in columns.split()), tuple(rows))

    def _people(self, columns: str, rows: list[tuple[Rich, ...]]) -> Table:
        return self._table(" ".join(("student name", *self.summary.memberships, columns)), rows)

    def counts(self) -> Iterator[Block]:
        states = Counter(map(state, self.summary.results))
        counts: dict[str, int] = {name: states[name] for name in get_args(State)}
        counts |= Counter(map(self.summary.absence, self.summary.absent))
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
        yield Heading(self.say("report.distribution"))
        yield self._table("mean median lowest highest passed", [(*figures, _passed(marks))])
        yield Chart(self._draw, self.say("report.distribution"))

    def groups(self) -> Iterator[Block]:
        people = (replace(person, id=student) for student, person in self.summary.people.items())
        rows: list[tuple[Rich, ...]] = []
        for title, members in by_group(people, self.lang).items():
            marks = [self.marks[each.id] for each in members if each.id in self.marks]
            figures = (Number(fmean(marks)), _passed(marks)) if marks else (NO_VALUE, NO_VALUE)
            rows.append((title, str(len(members)), str(len(marks)), *figures))
        if len(rows) > 1:
            yield Heading(self.say("report.groups"))
            yield self._table("group students with_mark mean passed", rows)

    def _separation(self, shares: dict[str, float], answered: dict[str, Score]) -> tuple[Rich, Rich]:
        """The correlation between a question and the rest of each student's marked work, and its sense."""
        pairs = []
        for student, share in shares.items():
            (earned, most), own = self.totals[student], answered[student]
            if (rest := most - own.max_points) > _TINY:
                pairs.append((share, round((earned - (own.points or 0.0)) / rest, 9)))
        if len(pairs) < _FEWEST:
            return NO_VALUE, self.say("separates.few")
        question, others = zip(*pairs, strict=True)
        if len(set(question)) == 1 or len(set(others)) == 1:
            return NO_VALUE, self.say("separates.same")
        found = round(correlation(question, others), 2)
        verdict = next(word for least, word in _SEPARATES if found >= least)
        return Number(found), self.say(f"separates.{verdict}")

    def questions(self) -> Iterator[Block]:
        ranked: list[tuple[float, tuple[Rich, ...]]] = []
        void = []
        for label, answered in self.summary.questions.items():
            shares = {
                student: question.points / question.max_points
                for student, question in answered.items()
                if student in self.marks and question.points is not None and question.max_points
            }
            void += [label] * any(question.voided for question in answered.values())
            if earned := list(shares.values()):
                counts = (len(earned), sum(share >= 1 for share in earned), earned.count(0))
                figures = (_percent(fmean(earned)), *map(str, counts), *self._separation(shares, answered))
                ranked.append((fmean(earned), (label, self.summary.words[label], *figures)))
        ranked.sort(key=lambda found: found[0])
        yield Heading(self.say("report.questions"))
        columns = "question words earned marked full zero separation separates"
        yield self._table(columns, [row for _, row in ranked])
        yield Paragraph(self.say("report.separation"))
        if void:
            yield Note(self.say("report.voided", questions=", ".join(void)))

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
                *self.summary.who(result.student),
                " ".join(one.text(self.lang) for one in result.remarks if one.attention),
            )
            for result in self.summary.results
            if state(result) == "attention"
        ]
        yield Heading(self.say("report.attention"))
        yield (self._people("cause", doubted) if doubted else Paragraph(self.say("report.no_attention")))
        failing: list[tuple[Rich, ...]] = [
            (
                *self.summary.who(result.student),
                Number(self.marks[result.student]),
                self.say(f"state.{state(result)}"),
            )
            for result in sorted(self.summary.results, key=lambda result: self.marks.get(result.student, 0))
            if self.marks.get(result.student, _PASS) < _PASS
        ]
        if failing:
            yield Heading(self.say("report.failing"))
            yield self._people("mark status", failing)
        if self.summary.absent:
            yield Heading(self.say("report.absent"))
            yield self._people(
                "status",
                [
                    (*self.summary.who(one), self.say(f"state.{self.summary.absence(one)}"))
                    for one in self.summary.absent
                ],
            )


def report_document(summary: ClassSummary, lang: str) -> Document:
    report = _Report(summary, lang)
    blocks = list(report.counts())
    if report.marks:
        blocks += [*report.distribution(), *report.groups(), *report.questions(), *report.mistakes()]
    blocks += report.people()
    return Document(report.say("report.title", assignment=summary.assignment), lang, tuple(blocks))
