"""What the marker says of one step."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from tanabbu.language import Remark

Verdict: TypeAlias = Literal["correct", "follow-through", "wrong"]
_WORST_FIRST: tuple[Verdict, ...] = ("wrong", "follow-through", "correct")


@dataclass(frozen=True)
class Entry:
    row: int
    # NaN if what was written is not a number.
    given: float
    verdict: Verdict
    # What the student's own earlier figures lead to.
    from_own: float

    @property
    def credited(self) -> bool:
        return self.verdict != "wrong"


@dataclass(frozen=True)
class Mark:
    # Only the entries that were attempted; none if the answer as a whole could not be read.
    entries: tuple[Entry, ...]
    mistake: str | None = None
    fault: Remark | None = None

    @property
    def verdict(self) -> Verdict:
        return min((entry.verdict for entry in self.entries), key=_WORST_FIRST.index, default="wrong")

    @property
    def credit(self) -> float:
        """The share of the attempted entries that earn their credit."""
        return sum(entry.credited for entry in self.entries) / len(self.entries) if self.entries else 0.0
