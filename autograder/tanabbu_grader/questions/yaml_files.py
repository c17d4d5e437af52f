"""Reading YAML that people write, and refusing what YAML would silently read as something else."""

import codecs
import logging
import re
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from tanabbu.language import LANGUAGES
from tanabbu_grader.common.texts import TEXTS, isolated, refusal
from tanabbu_grader.questions.yaml_comments import STAND_IN, WORDED, cuts, with_numbers_kept


class _Mistake(Exception):
    """Raised with a node, an entry of the catalogue's `definition` area, and its parameters."""


def _split_figure(before: yaml.Node, after: yaml.Node) -> dict[str, str] | None:
    """The figure as it was typed and meant, if these two may be the halves of one."""
    if not all(isinstance(node, yaml.ScalarNode) and not node.style for node in (before, after)):
        return None
    if not re.fullmatch(r"[-+]?\d+,\d+ ?%?", typed := f"{before.value},{after.value}"):
        return None
    return {"typed": isolated(typed), "meant": isolated(typed.replace(",", "."))}


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_scalar(self, node: yaml.ScalarNode) -> Any:
        return super().construct_scalar(node).replace(STAND_IN, "#")

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        for (_, before), (key, value) in pairwise(node.value):
            # {slope: 2,5} would be a slope of 2, and a field named 5.
            if node.flow_style and value.value == "" and (figure := _split_figure(before, key)):
                raise _Mistake(key, "decimal_comma", figure)
        seen = set()
        for key, value in node.value:
            # YAML would keep the second and drop the first without a word.
            if (name := str(key.value)) in seen:
                raise _Mistake(key, "twice", {"field": name})
            seen.add(name)
            # Words stay as typed: "1.50" or "no" is no number or truth value. Nor is 010 eight.
            is_typed = name in WORDED or name in ("number", "tolerance")
            blanks = ("",) if name in LANGUAGES else ("", "~", "null")
            if is_typed and isinstance(value, yaml.ScalarNode) and value.value not in blanks:
                value.tag = "tag:yaml.org,2002:str"
        return super().construct_mapping(node, deep)

    def construct_sequence(self, node: yaml.SequenceNode, deep: bool = False) -> Any:
        joined = [(a, b) for a, b in pairwise(node.value) if b.start_mark.index - a.end_mark.index == 1]
        # [12,5, 13,2] would become four observations.
        for before, after in joined if len(joined) < len(node.value) - 1 else ():
            if figure := _split_figure(before, after):
                raise _Mistake(before, "decimal_commas", figure)
        return super().construct_sequence(node, deep)


_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


def _text(path: Path) -> str:
    content = path.read_bytes()
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError:
        raise refusal("definition.not_unicode", where=path.name) from None
    return with_numbers_kept(text.replace("\r\n", "\n"))


def doubtful_comments(path: Path) -> list[str]:
    """A sentence for each comment that may have been meant as the rest of the words before it."""
    text = _text(path)
    return [
        TEXTS.text(
            "definition.comment", where=path.name, line=text.count("\n", 0, cut.start) + 1, found=cut.comment
        )
        for cut in cuts(text)
        if cut.is_doubtful
    ]


def read_yaml(path: Path) -> Any:
    """The file's content. Doubtful comments stay comments, since one may hold a key, and are warned of."""
    for warning in doubtful_comments(path):
        logging.getLogger(__name__).warning(warning)
    try:
        return yaml.load(_text(path), _Loader)
    except _Mistake as mistake:
        node, key, details = mistake.args
        raise refusal(
            f"definition.{key}", where=path.name, line=node.start_mark.line + 1, **details
        ) from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise refusal("definition.not_yaml", where=path.name, line=line, problem=error.problem) from None
    except yaml.YAMLError:
        raise refusal("definition.not_unicode", where=path.name) from None
