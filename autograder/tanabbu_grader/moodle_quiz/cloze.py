"""An exercise as the text of a Cloze question. In each box Moodle takes the first answer that fits."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from math import gcd, lcm

import numpy as np

from tanabbu.document import Math, Paragraph
from tanabbu.result import Result
from tanabbu.working import row_labels, shown, step_label
from tanabbu_grader.common.texts import TEXTS
from tanabbu_grader.marking.mistakes import by_slip
from tanabbu_grader.marking.ranges import Span, accepted, mistaken
from tanabbu_grader.marking.report import mistake_text
from tanabbu_grader.moodle_quiz import markup
from tanabbu_grader.papers import wording
from tanabbu_grader.questions.model import Ask, Choice, Figures, Numeric, Text
from tanabbu_grader.questions.statements import given_figures, in_full, numeric_key, numeric_precision
from tanabbu_grader.questions.workings import rows_of
from tanabbu_grader.variants.variant import Variant

# Moodle adds the weights up into a field that holds less than 100,000.
_MOST_WEIGHT = 10_000
# A lost sign, and a ratio for a percentage.
_SLIP_FACTORS = (-1, 0.01)


def automatic_parts(variant: Variant) -> list[Figures | Numeric | Choice]:
    return [part for part in variant.exercise.parts if isinstance(part, Figures | Numeric | Choice)]


def _escaped(html: str) -> str:
    """Moodle decodes entities once in a box, and has no way to escape a tilde."""
    return html.replace("&", "&amp;").replace("~", "∼").replace("}", r"\}").replace("#", r"\#")


def _figure(value: float) -> str:
    return f"{Decimal(f'{value:.12g}'):f}"


def _interval(span: Span) -> str:
    middle = float(_figure((span.low + span.high) / 2))
    # A little more than half, so that a figure on the very edge is inside whatever the arithmetic.
    slack = 1e-9 * max(abs(middle), 1e-3)
    return f"{_figure(middle)}:{_figure(round((span.high - span.low) / 2 + slack, 12))}"


def _slips(result: Result, step: str) -> Iterator[tuple[str, dict[int, Span]]]:
    figures = result.figures[step]
    for factor in _SLIP_FACTORS:
        slip = by_slip(result, step, figures * factor, np.isfinite(figures), figures[:, None])
        if slip in ("lost-sign", "ratio-for-percent"):
            # A ratio written with two decimals is a whole percent.
            rounding = 0.01 if factor == 0.01 else 0.0
            ends = {
                row: sorted(end * factor for end in spans[0]) for row, spans in accepted(result, step).items()
            }
            yield slip, {row: Span(low - rounding, high + rounding) for row, (low, high) in ends.items()}


def _numeric_boxes(result: Result, ask: Ask, weight: int, lang: str) -> Iterator[str]:
    ways = [(way.id, way.rows) for way in mistaken(result)[ask.step]] + list(_slips(result, ask.step))
    for row in rows_of(result, ask):
        right = accepted(result, ask.step)[row]
        # Moodle shows the first answer as the right one, so it is the value and not the middle of the range.
        answers = [f"={shown(result, ask.step, row)}:0", *(f"={_interval(span)}" for span in right)]
        wrong = [(mistake, spans[row]) for mistake, spans in ways if row in spans]
        for span in dict.fromkeys(span for _, span in wrong):
            causes = dict.fromkeys(mistake for mistake, other in wrong if other.meets(span))
            texts = (mistake_text(mistake, lang, result.method.name) for mistake in causes)
            said = TEXTS.text(
                "moodle_quiz.likely", lang, causes=TEXTS.text("moodle_quiz.or", lang).join(texts)
            )
            answers.append(f"%0%{_interval(span)}#{_escaped(markup.directed(markup.words(said), lang))}")
        box = f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"
        yield f'<div dir="ltr" style="display:inline-block">{box}</div>'


def _own_key_box(part: Numeric, weight: int, lang: str) -> str:
    box = f"{{{weight}:NUMERICAL:={in_full(part.number)}:{in_full(part.margin)}}}"
    precision = markup.words(numeric_precision(part, lang))
    return f'<p>{precision}</p><div dir="ltr" style="display:inline-block">{box}</div>'


def _choice_box(variant: Variant, part: Choice, weight: int, lang: str) -> str:
    def text(words: Text) -> str:
        said = wording.said(words, lang, variant.exercise, part)
        return _escaped(markup.directed(markup.words(said), lang, "span"))

    answers = (
        ("=" if place in variant.right(part) else "%0%")
        + text(option.text)
        + (f"#{text(option.why)}" if option.why else "")
        for place, option in enumerate(part.options)
    )
    return f"<div>{{{weight}:MULTICHOICE_V:{'~'.join(answers)}}}</div>"


def _weights(variant: Variant) -> dict[tuple[str, str], int]:
    """By part and step, whole numbers for one box that are in proportion to its points."""
    points = {
        (part.id, ""): part.points for part in automatic_parts(variant) if not isinstance(part, Figures)
    }
    counts = {(part.id, ask.step): len(rows_of(result, ask)) for part, result, ask in variant.asks()}
    points |= {(part.id, ask.step): ask.points for part, _, ask in variant.asks()}
    shares = {
        box: Fraction(worth).limit_denominator(1000) / counts.get(box, 1) for box, worth in points.items()
    }
    unit = Fraction(
        gcd(*(share.numerator for share in shares.values())),
        lcm(*(share.denominator for share in shares.values())),
    )
    unit = max(unit, Fraction(sum(points.values())) / _MOST_WEIGHT)
    return {box: max(round(share / unit), 1) for box, share in shares.items()}


def _figures(
    variant: Variant, part: Figures, weights: dict[tuple[str, str], int], lang: str
) -> Iterator[str]:
    result = variant.result(part.working)
    yield from (f"<p>{markup.words(given_figures(result, step, lang))}</p>" for step in part.given)
    for ask in part.asks:
        step, boxes = result.steps[ask.step], _numeric_boxes(result, ask, weights[part.id, ask.step], lang)
        name = markup.words((step_label(result, ask.step, lang), " ", Math(step.symbol)))
        if step.over is None:
            yield f'<div style="margin-bottom:0.6em">{name}: {next(boxes)}</div>'
            continue
        labels = row_labels(result, ask.step, lang)
        yield markup.table(
            ("", name), zip((markup.words(labels[row]) for row in rows_of(result, ask)), boxes, strict=True)
        )


def question_text(variant: Variant, lang: str) -> str:
    weights = _weights(variant)
    pieces = [*map(markup.block, wording.statement(variant, lang))]
    # Two decimals may be too few for the instructor's own tolerance.
    has_own_key = any(isinstance(part, Numeric) for part in variant.exercise.parts)
    typing = TEXTS.rich("moodle_quiz.point" if has_own_key else "moodle_quiz.typing", lang)
    pieces.append(f"<p>{markup.words(typing)}</p>")
    for number, part in enumerate(automatic_parts(variant), 1):
        said = markup.words(wording.said(part.text, lang, variant.exercise, part))
        pieces.append(f"<p><strong>{number}.</strong> {said}</p>")
        if isinstance(part, Choice):
            pieces.append(_choice_box(variant, part, weights[part.id, ""], lang))
        elif isinstance(part, Numeric):
            pieces.append(_own_key_box(part, weights[part.id, ""], lang))
        else:
            pieces.extend(_figures(variant, part, weights, lang))
    return markup.directed("\n".join(pieces), lang)


def worked_solution(variant: Variant, lang: str) -> str:
    results = dict.fromkeys(result for _, result, _ in variant.asks())
    blocks = [block for result in results for block in result.document(lang, chart=False).blocks]
    for number, part in enumerate(automatic_parts(variant), 1):
        if isinstance(part, Numeric):
            why = wording.said(part.why, lang, variant.exercise, part) if part.why else ()
            blocks.append(Paragraph((f"{number}. ", *numeric_key(part, lang), " ", *why)))
    return markup.directed("\n".join(map(markup.block, blocks)), lang)
