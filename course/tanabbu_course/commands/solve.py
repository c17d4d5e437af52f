"""Work a method through on a series, step by step."""

import argparse
import json
from pathlib import Path

from tanabbu_course.method_arguments import add_method_arguments, result_from


def _add_own(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print every step's figures as JSON")
    parser.add_argument("--out", type=Path, help="write the working and its chart: .html, .xlsx or .pdf")


def configure(parser: argparse.ArgumentParser) -> None:
    add_method_arguments(parser, _add_own)


def run(args: argparse.Namespace) -> None:
    from tanabbu.layout import remarks
    from tanabbu.render import save
    from tanabbu_course.texts import refusal

    if args.out and args.out.exists() and Path(args.file).exists() and args.out.samefile(args.file):
        raise refusal("solve.out_is_input", path=args.out)
    result = result_from(args)
    if args.out:
        save(result.document(), args.out)
    if args.json:
        answer = {
            "method": args.method,
            "y": result.series.y[:, 0].tolist(),
            "period": result.series.period or None,
            "values": result.values,
            "conclusion": result.conclusion,
            "notes": [remark.text() for remark in remarks(result)],
        }
        print(json.dumps(answer, ensure_ascii=False, allow_nan=False))
    else:
        print(args.out or result)
