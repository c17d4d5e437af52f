"""Which options of a choice are right: a fixed one, or those that the figures decide on."""

from collections.abc import Mapping

import numpy as np

from tanabbu.arrays import Array
from tanabbu.result import Result
from tanabbu_grader.assignments.model import Choice
from tanabbu_grader.assignments.results import rows_of


def right_options(
    part: Choice, result: Result | None, figures: Mapping[str, Array] | None = None
) -> set[int]:
    """Places from 0; several only in a tie. `figures` are a student's own, in place of the result's."""
    decision, places = part.decision, range(len(part.options))
    if decision is None or result is None:
        return {place for place in places if part.options[place].right}
    figures = result.figures if figures is None else figures
    if decision.ask is None:
        conclusion = result.method.conclude and result.method.conclude(figures, result.options)
        return {place for place in places if part.options[place].when == conclusion}
    judged = figures[decision.ask.step][list(rows_of(result, decision.ask))]
    if decision.rule == "figure":
        return {sum(option.below is not None and bool(judged[0] >= option.below) for option in part.options)}
    extreme = judged.max() if decision.rule == "largest" else judged.min()
    return set(np.flatnonzero(np.isclose(judged, extreme)).tolist())
