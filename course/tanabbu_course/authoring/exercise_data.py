"""An exercise's data from its form, and the steps that can be asked on them."""

from contextlib import suppress
from typing import Any

import pandas as pd

from tanabbu.errors import InputError
from tanabbu.reading.series import read_series
from tanabbu.reading.text import clean
from tanabbu.result import Result
from tanabbu.timeline import dated
from tanabbu_course.authoring.drafts import ExerciseDraft
from tanabbu_course.authoring.methods import chosen_options, controls
from tanabbu_course.authoring.typing_in import amount, label, positive, words
from tanabbu_course.texts import refusal
from tanabbu_grader.questions.model import Data, Exercise, Working
from tanabbu_grader.questions.workings import plain_number
from tanabbu_grader.variants.drawing import draw
from tanabbu_grader.variants.variant import sample

_LONGEST = 500


def pasted_series(draft: ExerciseDraft) -> "pd.Series[float]":
    if not draft.pasted.strip():
        raise refusal("write.refusal.empty", field=label("pasted"))
    # With a line's end, it is never taken for the path of a file.
    return read_series(f"{draft.pasted}\n")


def _pasted(draft: ExerciseDraft, options: dict[str, Any]) -> dict[str, Any]:
    series = pasted_series(draft)
    y, first = list(map(plain_number, series.tolist())), str(series.index[0])
    if series.attrs["period"] and any(control.name == "period" for control in controls(draft.method)):
        options.setdefault("period", series.attrs["period"])
    # A definition's calendar has no gaps, so weeks are counted instead.
    own_start = first if dated(y, first).index.equals(series.index) else "1"
    return {"y": y, "start": clean(draft.pasted_start) or own_start}


def _drawn(draft: ExerciseDraft) -> dict[str, Any]:
    length = positive(draft.length, "length")
    if not isinstance(length, int) or length > _LONGEST:
        raise refusal("write.refusal.length", most=_LONGEST)
    level = amount(draft.level, "level") if draft.level.strip() else None
    if level is not None and level <= 0:
        raise refusal("write.refusal.not_positive", field=label("level"))
    return {
        "length": length,
        "start": clean(draft.start) or "1",
        "level": level,
        "shape": draft.shape or None,
    }


def worked(draft: ExerciseDraft) -> tuple[dict[str, Any], Result]:
    """The fields `method`, `options` and `data`, and the method worked on such data."""
    options = chosen_options(draft)
    data = _pasted(draft, options) if draft.source == "pasted" else _drawn(draft)
    given = Data(len(data["y"]), **data) if "y" in data else Data(**data)
    result = sample(Exercise("", (), working=Working(draft.method, options), data=given)).result()
    return {"method": draft.method, "options": options, "data": data | {"name": words(draft.name)}}, result


def example(draft: ExerciseDraft) -> Result:
    """A result that shows the steps: on the form's own options and data, once they can be worked."""
    with suppress(InputError):
        return worked(draft)[1]
    return draw(draft.method, "example")
