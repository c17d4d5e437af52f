"""A student's own data, drawn alike on their machine and on the instructor's."""

import hashlib
from collections.abc import Mapping
from typing import Any

from tanabbu.result import Result
from tanabbu_grader import drawing
from tanabbu_grader.texts import refusal


def drawn_result(recipe: Mapping[str, Any], seed: str) -> Result:
    """`recipe` holds the arguments of `draw`, the series' name, and the version that it was released with."""
    arguments = {key: value for key, value in recipe.items() if key not in ("name", "version")}
    # Other data would be a silent wrong mark.
    if recipe["version"] != drawing.VERSION:
        raise refusal("assignment.drawing", found=recipe["version"], known=drawing.VERSION)
    return drawing.draw(seed=seed, **arguments)


def plain_number(value: float) -> float:
    """12 rather than 12.0, as a person would type it."""
    return int(value) if value.is_integer() else value


def data_code(seed: str, result: Result) -> tuple[str, str]:
    """Shown with the data, so saved in the notebook: one part stands for the seed, one for the figures."""
    of_seed, of_data = (hashlib.sha256(text.encode()).hexdigest() for text in (seed, str(observed(result))))
    return of_seed[:8], of_data[:4]


def observed(result: Result) -> list[float]:
    return [plain_number(value) for value in result.series.y[:, 0].tolist()]
