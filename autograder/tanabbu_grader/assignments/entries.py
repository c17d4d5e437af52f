"""Reads a definition's YAML field by field, so that every refusal names the place."""

import re
from dataclasses import dataclass
from itertools import pairwise
from math import isfinite
from pathlib import Path
from typing import Any

import yaml

from tanabbu.errors import InputError
from tanabbu.language import LANGUAGES
from tanabbu_grader.assignments.model import Text
from tanabbu_grader.texts import TEXTS, refusal
from tanabbu_grader.yaml_files import load_yaml, refuse_repeated_keys

_ARABIC = re.compile("[\u0600-\u06ff]")


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        refuse_repeated_keys(node, "definition")
        return super().construct_mapping(node, deep)

    def construct_sequence(self, node: yaml.SequenceNode, deep: bool = False) -> Any:
        items = [item for item in node.value if isinstance(item, yaml.ScalarNode) and item.value.isdecimal()]
        spaced = [b.start_mark.index - a.end_mark.index > 1 for a, b in pairwise(items)]
        # [12,5, 13,2] would become four observations.
        if len(items) == len(node.value) and len(set(spaced)) > 1:
            problem = TEXTS.text("definition.decimal_comma")
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=node.start_mark)
        return super().construct_sequence(node, deep)


_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


def read_yaml(path: Path) -> Any:
    return load_yaml(path, _Loader, "definition")


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and isfinite(value)


@dataclass(frozen=True)
class Entry:
    """One mapping of a definition, and where it stands."""

    fields: dict[str, Any]
    where: str

    @classmethod
    def of(cls, value: Any, where: str) -> "Entry":
        if not isinstance(value, dict):
            raise refusal("definition.not_fields", where=where)
        return cls({str(name): given for name, given in value.items()}, where)

    def __contains__(self, field: str) -> bool:
        return self.fields.get(field) is not None

    def __getitem__(self, field: str) -> Any:
        if field not in self:
            raise self.refusal("missing", field=field)
        return self.fields[field]

    def get(self, field: str, default: Any = None) -> Any:
        value = self.fields.get(field)
        return default if value is None else value

    def refusal(self, key: str, **parameters: object) -> InputError:
        return refusal(f"definition.{key}", where=self.where, **parameters)

    def bad(self, field: str, kind: str) -> InputError:
        return self.refusal(f"must_be.{kind}", field=field, found=str(self.get(field))[:60])

    def allow(self, *known: str) -> None:
        for field in self.fields:
            if field not in known:
                # Between braces, the words after a comma become a field with no value.
                key = "unknown" if field in self else "cut_at_comma"
                raise self.refusal(key, field=field, known=", ".join(known))

    def within(self, field: str) -> "Entry":
        return Entry.of(self[field], f"{self.where}, {field}")

    def listed(self, field: str) -> list[Any]:
        """A single value counts as a list of one."""
        value = self[field]
        if value == []:
            raise self.refusal("missing", field=field)
        return value if isinstance(value, list) else [value]

    def each(self, field: str) -> list["Entry"]:
        places = enumerate(self.listed(field), 1)
        return [Entry.of(value, f"{self.where}, {field} {place}") for place, value in places]

    def number(self, field: str) -> float:
        if not is_number(self[field]):
            raise self.bad(field, "number")
        return float(self[field])

    def positive(self, field: str) -> float:
        if self.number(field) <= 0:
            raise self.bad(field, "positive")
        return self.number(field)

    def count(self, field: str, most: int) -> int:
        if not self.number(field).is_integer() or not 1 <= self[field] <= most:
            raise self.refusal("must_be.count", field=field, found=self[field], most=most)
        return int(self[field])

    def numbers(self, field: str) -> tuple[float, ...]:
        if not isinstance(self[field], list) or not all(map(is_number, self.listed(field))):
            raise self.bad(field, "numbers")
        return tuple(self[field])

    def text(self, field: str) -> Text:
        value = self[field]
        if not isinstance(value, dict):
            return Entry({LANGUAGES[0]: value}, f"{self.where}, {field}").own_text()
        self.within(field).allow(*LANGUAGES)
        return self.within(field).own_text()

    def optional_text(self, field: str) -> Text | None:
        return self.text(field) if field in self else None

    def own_text(self) -> Text:
        """This entry's `ar` and `en`. Where only one is given, it serves both."""
        given = {lang: self._words(lang) for lang in LANGUAGES if lang in self}
        if not given:
            raise self.refusal("missing", field=" / ".join(LANGUAGES))
        return {lang: given.get(lang, next(iter(given.values()))) for lang in LANGUAGES}

    def _words(self, field: str) -> str:
        words = str(self[field]).strip()
        if not (isinstance(self[field], str) or is_number(self[field])) or not words:
            raise self.bad(field, "text")
        chunks = words.replace(r"\$", "").split("$")
        if len(chunks) % 2 == 0 or any(_ARABIC.search(latex) for latex in chunks[1::2]):
            raise self.refusal("bad_formula")
        return words
