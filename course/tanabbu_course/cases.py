"""The data files, and the cases that the sources work in them."""

import json
import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

import pandas as pd

from tanabbu.language import resolve_language
from tanabbu.lookup import solve
from tanabbu.result import Result
from tanabbu.timeline import dated
from tanabbu_course.paths import MATERIAL

DATA = MATERIAL / "data"


@cache
def data_file(name: str) -> dict[str, Any]:
    return tomllib.loads((DATA / f"{name}.toml").read_text("utf-8"))


def source_title(source: str, lang: str | None = None) -> str:
    title: str = data_file("sources")[source][resolve_language(lang)]
    return title


@cache
def cases() -> dict[str, dict[str, Any]]:
    return {case["id"]: case for case in json.loads((DATA / "worked.json").read_text("utf-8"))}


@dataclass(frozen=True)
class BaseExample:
    """The data, options and figures of one case: an `Example` without its presentation."""

    id: str

    @property
    def _case(self) -> dict[str, Any]:
        return cases()[self.id]

    @property
    def method(self) -> str:
        """The name of the method that solves the case."""
        return str(self._case["method"])

    @property
    def source(self) -> str | None:
        """The key of the document that works the case, or None if the course added it."""
        source: str | None = self._case["source"]
        return source

    @property
    def series(self) -> "pd.Series[float]":
        """The case's data, as a pandas Series on its calendar."""
        series = dated(self._case["y"], self._case["start"])
        series.attrs["period"] = self._case["options"].get("period")
        return series

    @property
    def options(self) -> dict[str, Any]:
        """The method's options as Python keywords."""
        return {name.replace("-", "_"): value for name, value in self._copy("options").items()}

    @property
    def printed(self) -> dict[str, Any]:
        """The figures as the source prints them, with None where it prints none."""
        return self._copy("printed")

    @property
    def exact(self) -> dict[str, Any]:
        """The figures at full precision, computed apart from this package; tests compare with them."""
        return self._copy("exact")

    def solve(self, **changes: Any) -> Result:
        """Work the case by its method.

        changes: options that replace the case's own, as in `.solve(alpha=0.5)`.

        Returns the method's Result.
        """
        return solve(self.method, self.series, **{**self.options, **changes})

    def _copy(self, part: str) -> dict[str, Any]:
        return {name: list(v) if isinstance(v, list) else v for name, v in self._case[part].items()}
