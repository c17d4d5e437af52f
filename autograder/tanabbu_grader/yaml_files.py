"""Reading YAML that people write. Refusals are worded by the catalogue's `area` for that kind of file."""

from pathlib import Path
from typing import Any

import yaml

from tanabbu_grader.texts import TEXTS, refusal


def refuse_repeated_keys(node: yaml.MappingNode, area: str) -> None:
    """YAML would keep the second and drop the first without a word."""
    seen = set()
    for key, _ in node.value:
        if (spelling := str(key.value)) in seen:
            problem = TEXTS.text(f"{area}.twice", field=spelling)
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
        seen.add(spelling)


def load_yaml(path: Path, loader: Any, area: str) -> Any:
    try:
        return yaml.load(path.read_bytes(), loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise refusal(f"{area}.not_yaml", where=path.name, line=line, problem=error.problem) from None
    except yaml.YAMLError:
        raise refusal(f"{area}.not_unicode", where=path.name) from None
