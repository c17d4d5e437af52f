"""Taking in a class's submissions, and making each one fit to be marked."""

from tanabbu_grader.intake.remarks import Remark
from tanabbu_grader.intake.repair.recovery import Recovered, recover
from tanabbu_grader.intake.repair.template import Template

__all__ = ["Recovered", "Remark", "Template", "recover"]
