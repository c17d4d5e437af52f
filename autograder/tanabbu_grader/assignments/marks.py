"""What marking a submission gives."""

from dataclasses import dataclass, field

from tanabbu.document import Block
from tanabbu_grader.assignments.copying import Figure


@dataclass(frozen=True)
class CellMark:
    """`points` is None when the cell cannot be marked; `attention` then holds the cause.

    `attention` is for the instructor, in the current language; `title` and `feedback` are in the student's.
    """

    title: str
    points: float | None
    max_points: float
    mistakes: tuple[str, ...] = ()
    attention: tuple[str, ...] = ()
    feedback: tuple[Block, ...] = ()


@dataclass(frozen=True)
class Marking:
    """`cells` goes by test cell id. `attention` holds every cell's, and that of the submission as a whole.

    `number` is the student number typed, if the assignment has data of the student's own.
    `preface` is feedback on the whole submission; `titles` names every graded cell, manual ones too.
    `figures` are those asked on the student's own data, to compare with their classmates'.
    """

    cells: dict[str, CellMark]
    lang: str
    number: str | None = None
    attention: tuple[str, ...] = ()
    preface: tuple[Block, ...] = ()
    titles: dict[str, str] = field(default_factory=dict)
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True)
class Earned:
    """One part's share of its points, from 0 to 1; None if it cannot be marked."""

    credit: float | None
    # Whether something was answered from the exercise's data.
    attempted: bool = False
    mistakes: tuple[str, ...] = ()
    attention: tuple[str, ...] = ()
    feedback: tuple[Block, ...] = ()
    figures: tuple[Figure, ...] = ()
