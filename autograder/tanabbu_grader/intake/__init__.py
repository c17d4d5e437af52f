"""Taking in a class's submissions, and making each one fit to be marked."""

from tanabbu_grader.intake.remarks import Remark
from tanabbu_grader.intake.repair.recovery import Recovered, recover
from tanabbu_grader.intake.repair.template import Template
from tanabbu_grader.intake.roster import read_roster
from tanabbu_grader.intake.taking_in import TakenIn, accepted, intake_remarks, take_in

__all__ = [
    "Recovered",
    "Remark",
    "TakenIn",
    "Template",
    "accepted",
    "intake_remarks",
    "read_roster",
    "recover",
    "take_in",
]
