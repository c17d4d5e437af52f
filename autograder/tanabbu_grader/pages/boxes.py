"""The lecture's own table as a form: a box for each figure asked. static/boxes.js brings it to life."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from markupsafe import Markup

from tanabbu.document import Math, Rich
from tanabbu.language import TEXTS as METHOD_TEXTS
from tanabbu.render.html import inline
from tanabbu.result import Result
from tanabbu.working import data_number, method_key, row_labels, step_label
from tanabbu_grader.pages.wording import Wording

STATIC = Path(__file__).with_name("static")
# More would not fit across a phone.
_MOST_COLUMNS = 2
_BOX = Markup(
    '<span class="box"><span dir="ltr">'
    '<button type="button" class="sign" tabindex="-1" aria-labelledby="{sign} {labels}">±</button>'
    '<input id="{id}" name="{name}" data-row="{row}" data-unit="{unit}" aria-labelledby="{labels}" '
    'aria-describedby="{id}-read" inputmode="decimal" enterkeyhint="next" autocomplete="off" maxlength="100">'
    '</span><output id="{id}-read" aria-live="off"><span class="one">{read} <bdi dir="ltr"></bdi></span>'
    '<span class="two"> {otherwise} <bdi dir="ltr"></bdi></span><span class="nothing">{nothing}</span>'
    "</output></span>"
)
_SINGLE = Markup('<div class="single"><label id="{0}" for="{0}-0">{1}</label>{2}</div>')


def _box(words: Wording, prefix: str, name: str, row: int, unit: str, labels: str) -> Markup:
    said = {key: words.say(f"page.box.{key}") for key in ("read", "otherwise", "nothing")}
    return _BOX.format(
        id=f"{prefix}-{name}-{row}",
        name=name,
        row=row,
        unit=unit,
        labels=labels,
        sign=f"{prefix}-sign",
        **said,
    )


def _sign(words: Wording, prefix: str) -> Markup:
    return Markup('<span id="{}-sign" hidden>{}</span>').format(prefix, words.say("page.box.sign"))


def lone_box(name: str, title: Markup, words: Wording, prefix: str) -> Markup:
    """The box for a figure that is no step of a method."""
    label = f"{prefix}-{name}"
    line = _SINGLE.format(label, title, _box(words, prefix, name, 0, "amount", label))
    return _sign(words, prefix) + Markup('<div class="boxes">{}</div>').format(line)


@dataclass(frozen=True)
class Asked:
    """Some `rows` (from 0) of a step, whose boxes all have the field name `name`."""

    name: str
    step: str
    rows: Sequence[int]


def _tables(result: Result, asked: Sequence[Asked]) -> Iterator[list[Asked]]:
    """Neighbours that have the same rows share a table, and a single figure stands alone."""

    def shape(column: Asked) -> object:
        step = result.steps[column.step]
        return (step.over, step.rows, list(column.rows)) if step.over else column.name

    table: list[Asked] = []
    for column in asked:
        if table and (len(table) == _MOST_COLUMNS or shape(column) != shape(table[0])):
            yield table
            table = []
        table.append(column)
    yield table


@dataclass(frozen=True)
class _Layout:
    result: Result
    words: Wording
    prefix: str
    shows_data: bool

    def box(self, column: Asked, row: int, labels: str) -> Markup:
        return _box(self.words, self.prefix, column.name, row, self.result.steps[column.step].unit, labels)

    def title(self, column: Asked) -> Markup:
        symbol = Math(self.result.steps[column.step].symbol)
        return self.words.rich(lambda lang: (step_label(self.result, column.step, lang), " ", symbol))

    def single(self, column: Asked) -> Markup:
        label = f"{self.prefix}-{column.name}"
        return _SINGLE.format(label, self.title(column), self.box(column, 0, label))

    def row_label(self, step: str, row: int, lang: str) -> Rich:
        return row_labels(self.result, step, lang)[row]

    def row(self, columns: Sequence[Asked], row: int) -> Markup:
        first = columns[0]
        label = f"{self.prefix}-{first.name}-row-{row}"
        words = self.words.rich(partial(self.row_label, first.step, row))
        cells = [Markup('<th scope="row" id="{}">{}</th>').format(label, words)]
        if self.result.steps[first.step].over == "time":
            y = Markup(inline(data_number(self.result.series.y[row, 0]))) if self.shows_data else ""
            cells.append(Markup('<td class="given" dir="ltr" data-y="{}">{}</td>').format(row, y))
        boxes = (self.box(column, row, f"{self.prefix}-{column.name} {label}") for column in columns)
        return Markup("<tr>{}</tr>").format(
            Markup().join([*cells, *map(Markup("<td>{}</td>").format, boxes)])
        )

    def table(self, columns: Sequence[Asked]) -> Markup:
        over = self.result.steps[columns[0].step].over
        if over is None:
            return self.single(columns[0])
        corner = method_key(self.result, "rows", over)
        givens = [self.words.rich(lambda lang: METHOD_TEXTS.text(corner, lang))]
        givens += [Markup(inline(Math("y_t")))] * (over == "time")
        head = list(map(Markup('<th scope="col">{}</th>').format, givens))
        titled = Markup('<th scope="col" id="{}-{}">{}</th>')
        head += [titled.format(self.prefix, column.name, self.title(column)) for column in columns]
        rows = (self.row(columns, row) for row in columns[0].rows)
        table = Markup("<table><thead><tr>{}</tr></thead><tbody>{}</tbody></table>")
        return table.format(Markup().join(head), Markup().join(rows))


def boxes(
    result: Result, asked: Sequence[Asked], words: Wording, prefix: str, *, shows_data: bool = True
) -> Markup:
    """The boxes for what is asked. Of `result` they show only its labels and its data, never a figure.

    prefix: begins every id, and is used once on a page.
    shows_data: if false, the cells `[data-y=ROW]` are left for the page to fill in.
    """
    layout = _Layout(result, words, prefix, shows_data)
    tables = (
        Markup('<div class="boxes">{}</div>').format(layout.table(each)) for each in _tables(result, asked)
    )
    return _sign(words, prefix) + Markup().join(tables)
