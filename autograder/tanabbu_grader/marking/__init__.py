"""Marks hand work on any method from the method's own steps; docs/marking.md explains the rules."""

from tanabbu_grader.marking.marker import decision_ground, mark, own_figures
from tanabbu_grader.marking.marks import Mark
from tanabbu_grader.marking.report import feedback, message

__all__ = ["Mark", "decision_ground", "feedback", "mark", "message", "own_figures"]
