"""Mark hand work on a series: rounding is right, an error costs once, and mistakes are named."""

import argparse
import json
from pathlib import Path
from typing import Any

from tanabbu_course.method_arguments import add_method_arguments, result_from
from tanabbu_course.texts import refusal


def _add_own(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--answers",
        type=Path,
        required=True,
        metavar="A.json",
        help='some of the "values" of solve --json; null is not attempted',
    )
    parser.add_argument(
        "--json", action="store_true", help="print each step's verdict, credit and mistake as JSON"
    )


def configure(parser: argparse.ArgumentParser) -> None:
    add_method_arguments(parser, _add_own)


def _answers(path: Path) -> dict[str, Any]:
    from tanabbu.reading.decoding import decode
    from tanabbu_grader.marking.typed_figures import Typed

    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        names = [name for name, _ in pairs]
        for name in dict.fromkeys(names):
            if names.count(name) > 1:
                raise refusal("solve.answered_twice", path=path, name=name)
        return dict(pairs)

    def as_typed(text: str) -> float:
        return float(text) if "e" in text.lower() else Typed(float(text), len(text.partition(".")[2]))

    try:
        answers = json.loads(decode(path.read_bytes()), object_pairs_hook=once_each, parse_float=as_typed)
    except (json.JSONDecodeError, RecursionError) as error:
        raise refusal("solve.not_json", path=path, cause=error) from None
    if isinstance(answers, dict) and isinstance(answers.get("values"), dict):
        answers = answers["values"]
    if not isinstance(answers, dict):
        raise refusal("solve.not_answers", path=path)
    return answers


def run(args: argparse.Namespace) -> None:
    from tanabbu.document import Document, Paragraph
    from tanabbu.language import current_language
    from tanabbu.working import method_title
    from tanabbu_grader import marking
    from tanabbu_grader.common.texts import TEXTS

    answers = _answers(args.answers)
    result = result_from(args)
    marks = marking.mark(result, answers)
    if args.json:
        values = {
            name: {
                "verdict": mark.verdict,
                "credit": mark.credit,
                "mistake": mark.mistake,
                "message": marking.message(result, mark),
            }
            for name, mark in marks.items()
        }
        print(json.dumps({"values": values}, ensure_ascii=False))
    else:
        blocks = marking.feedback(result, marks) or [Paragraph(TEXTS.text("marking.nothing"))]
        print(Document(method_title(args.method), current_language(), tuple(blocks)))
