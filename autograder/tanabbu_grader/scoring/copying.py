"""Students who typed their own number and a classmate's figures, which follow-through would reward."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

DECIMALS = 2
# Shorter figures agree by chance, or are fillers.
_FEWEST_DIGITS = 3
# Figures that follow from a wrong one are little evidence of their own, so some must be wrong outright.
_FEWEST_WRONG, _FEWEST_IN_ALL = 3, 4
# Classmates looked at for each figure, which keeps the time linear in the size of the class.
_MOST_HOLDERS = 20


class OwnFigure(NamedTuple):
    """One entry asked on the student's own data. A blank has no `typed` and no `verdict`."""

    exercise: str
    part: str
    place: str
    right: float
    typed: float | None = None
    verdict: str = ""


class Copy(NamedTuple):
    classmate: str
    figures: list[OwnFigure]

    def summary(self) -> dict[str, object]:
        exercises = dict.fromkeys(figure.exercise for figure in self.figures)
        return {"count": len(self.figures), "exercises": ", ".join(exercises)}


def _is_telling(value: float | None) -> bool:
    digits = f"{abs(value or 0):.{DECIMALS}f}".replace(".", "").strip("0")
    return len(digits) >= _FEWEST_DIGITS and len(set(digits)) > 1


def _suspects(figures: Sequence[OwnFigure]) -> list[OwnFigure]:
    return [figure for figure in figures if figure.verdict == "wrong" and _is_telling(figure.typed)]


def _is_enough(figures: Sequence[OwnFigure]) -> bool:
    wrong, in_all = ({figure.typed for figure in some} for some in (_suspects(figures), figures))
    return len(wrong) >= _FEWEST_WRONG and len(in_all) >= _FEWEST_IN_ALL


def _taken(own: Sequence[OwnFigure], theirs: Sequence[OwnFigure]) -> Iterator[tuple[OwnFigure, bool]]:
    """Figures that are the classmate's and do not fit one's own data, and whether each fits theirs."""
    by_place = {figure.place: figure for figure in theirs}
    common = defaultdict(list)
    for figure in own:
        other = by_place.get(figure.place)
        # Where both have the same right figure, the same mistake gives the same wrong one.
        if other and figure.typed and figure.right != other.right:
            fits = figure.typed == other.right or (figure.typed == other.typed and other.verdict == "correct")
            if fits or figure.typed == other.typed:
                common[figure.exercise].append((figure, fits))
    unfit = Counter(figure.exercise for figure in own if figure.typed and figure.verdict != "correct")
    for exercise, pairs in common.items():
        taken = [pair for pair in pairs if pair[0].verdict != "correct"]
        was_lent = len(pairs) - len(taken) > sum(fits for _, fits in pairs)
        # Among many wrong figures, a few agree with someone's by chance.
        if not was_lent and 2 * len(taken) >= unfit[exercise]:
            yield from taken


def _holders(scripts: Mapping[str, Sequence[OwnFigure]]) -> dict[tuple[str, float | None], list[str]]:
    """Who has each figure; those for whom it is right come first."""
    holders: dict[tuple[str, float | None], list[str]] = defaultdict(list)
    for rightful in (True, False):
        for student, figures in scripts.items():
            for figure in figures:
                values = [figure.right] if rightful else []
                if (figure.verdict == "correct") == rightful and figure.typed not in (None, figure.right):
                    values.append(figure.typed or 0.0)
                for value in values:
                    if len(found := holders[figure.place, value]) < _MOST_HOLDERS:
                        found.append(student)
    return holders


def copies(scripts: Mapping[str, Sequence[OwnFigure]]) -> dict[str, Copy]:
    """For each student with a classmate's figures, the classmate whose data they fit best."""
    holders, found = _holders(scripts), {}
    for student, own in scripts.items():
        votes = Counter(other for figure in _suspects(own) for other in holders[figure.place, figure.typed])
        best = (0, 0)
        for other, count in votes.items():
            if other != student and count >= _FEWEST_WRONG:
                taken = list(_taken(own, scripts[other]))
                figures, rank = [figure for figure, _ in taken], (sum(fits for _, fits in taken), len(taken))
                if rank > best and _is_enough(figures):
                    best, found[student] = rank, Copy(other, figures)
    return found
