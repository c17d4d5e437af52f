"""Reading YAML that people write, and refusing what YAML would silently read as something else."""

from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from tanabbu.language import LANGUAGES
from tanabbu_grader.common.texts import TEXTS, refusal


def _mistake(node: yaml.Node, key: str, **parameters: object) -> yaml.MarkedYAMLError:
    problem = TEXTS.text(f"definition.{key}", **parameters)
    return yaml.MarkedYAMLError(problem=problem, problem_mark=node.start_mark)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, value in node.value:
            # YAML would keep the second and drop the first without a word.
            if (name := str(key.value)) in seen:
                raise _mistake(key, "twice", field=name)
            seen.add(name)
            # Words stay as typed: "1.50" or "no" is no number or truth value.
            if name in LANGUAGES and isinstance(value, yaml.ScalarNode) and value.value:
                value.tag = "tag:yaml.org,2002:str"
        return super().construct_mapping(node, deep)

    def construct_sequence(self, node: yaml.SequenceNode, deep: bool = False) -> Any:
        items = [item for item in node.value if isinstance(item, yaml.ScalarNode) and item.value.isdecimal()]
        spaced = [b.start_mark.index - a.end_mark.index > 1 for a, b in pairwise(items)]
        # [12,5, 13,2] would become four observations.
        if len(items) == len(node.value) and len(set(spaced)) > 1:
            raise _mistake(node, "decimal_comma")
        return super().construct_sequence(node, deep)


_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(path.read_bytes(), _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise refusal("definition.not_yaml", where=path.name, line=line, problem=error.problem) from None
    except yaml.YAMLError:
        raise refusal("definition.not_unicode", where=path.name) from None
