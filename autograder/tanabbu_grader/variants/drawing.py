"""Drawing a series for one method, again and again until it suits."""

import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any, TypeVar

from tanabbu.lookup import find_method
from tanabbu.method import Options, Shape
from tanabbu.result import Result
from tanabbu_grader.questions.model import Data, Working
from tanabbu_grader.variants.version1.flaws import ATTEMPTS, flaws
from tanabbu_grader.variants.version1.series import Recipe, pick

_Candidate = TypeVar("_Candidate")


def soundest(candidates: Iterable[_Candidate], count_flaws: Callable[[_Candidate], int]) -> _Candidate:
    """The first candidate with no flaw; failing that, the first of those with fewest."""
    tried = []
    for candidate in candidates:
        if not (count := count_flaws(candidate)):
            return candidate
        tried.append((count, candidate))
    return min(tried, key=lambda pair: pair[0])[1]


def recipe_fields(working: Working, data: Data, asked: Iterable[str]) -> dict[str, Any]:
    """A `Recipe` as forms store it."""
    return {
        "method": working.method,
        "options": dict(working.options),
        "asked": list(dict.fromkeys(asked)),
        "length": data.length,
        "first": data.start,
        "level": data.level,
        "shape": data.shape,
    }


@lru_cache(maxsize=512)
def _drawn(recipe: Recipe, seed: str) -> Result:
    return soundest(recipe.draws(f"1 {recipe.method} {seed}", ATTEMPTS), partial(flaws, recipe))


def drawn_by_version_1(fields: Mapping[str, Any], seed: str) -> Result:
    return _drawn(Recipe.of(fields), seed)


def draw(
    method: str,
    seed: str | int,
    *,
    options: Options | None = None,
    length: int | None = None,
    shape: Shape | None = None,
    asked: Sequence[str] | None = None,
    level: float | None = None,
) -> Result:
    """The method worked on a series drawn for `seed`. What is left out comes from the method's drill."""
    drill = find_method(method).drill
    if options is None:
        options = pick(random.Random(f"options {method} {seed}"), drill.options)
    data = Data(length or drill.length, start="", shape=shape, level=level)
    fields = recipe_fields(Working(method, options), data, drill.asked if asked is None else asked)
    return drawn_by_version_1(fields, str(seed))
