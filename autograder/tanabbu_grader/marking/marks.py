"""What the marker says of one step."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from tanabbu.language import Remark

Verdict: TypeAlias = Literal["correct", "follow-through", "wrong"]
_WORST_FIRST: tuple[Verdict, ...] = ("wrong", "follow-through", "correct")
# What a step rests on: real work, figures from nowhere, or figures that leave no work to do.
Ground: TypeAlias = Literal["sound", "stray", "trivial"]
# The share of its credit that a figure earns by following from them.
FOLLOW_THROUGH_SHARES: dict[Ground, float] = {"sound": 1.0, "stray": 0.25, "trivial": 0.0}


@dataclass(frozen=True)
class Entry:
    row: int
    # NaN if what was written is not a number.
    given: float
    verdict: Verdict
    # What the student's own earlier figures lead to.
    from_own: float
    credit: float

    @property
    def credited(self) -> bool:
        return self.verdict != "wrong"


@dataclass(frozen=True)
class Mark:
    # Only the entries that were attempted; none if the answer as a whole could not be read.
    entries: tuple[Entry, ...]
    mistake: str | None = None
    fault: Remark | None = None
    ground: Ground = "sound"
    # Whether it is marked on the student's own numbering of time, which is not the one asked.
    renumbered: bool = False

    @property
    def verdict(self) -> Verdict:
        return min((entry.verdict for entry in self.entries), key=_WORST_FIRST.index, default="wrong")

    @property
    def credit(self) -> float:
        """The mean credit of the attempted entries."""
        return sum(entry.credit for entry in self.entries) / len(self.entries) if self.entries else 0.0
