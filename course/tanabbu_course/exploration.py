"""A chart with sliders, as `explore` describes it to the build."""

from collections.abc import Callable, Mapping
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Slider:
    label: str
    positions: list[Any]
    start: Any


@dataclass(frozen=True)
class Exploration:
    """The sliders by the name of their setting, and what is shown for a value of each."""

    sliders: Mapping[str, Slider]
    picture: Callable[[Mapping[str, Any]], Any]


# Set by the build, which draws every position for the site. In a student's notebook nobody watches.
WATCHER: ContextVar[Callable[[Exploration], None] | None] = ContextVar("watcher", default=None)
