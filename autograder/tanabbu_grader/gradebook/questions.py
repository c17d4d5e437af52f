"""An assignment's questions as the instructor knows them: by number and by their words."""

from collections.abc import Sequence
from dataclasses import dataclass

from tanabbu.document import Inline
from tanabbu_grader.classroom.assignment_files import AssignmentFiles
from tanabbu_grader.classroom.schemes import read_stored
from tanabbu_grader.gradebook.cells import graded_cells
from tanabbu_grader.notebooks.cells import answer_cell, graded_cell
from tanabbu_grader.questions.definition import parse
from tanabbu_grader.questions.model import Choice, Exercise, Part, Text
from tanabbu_grader.questions.statements import filled, inlines

Words = tuple[Inline, ...]


@dataclass(frozen=True)
class WordedQuestion:
    """`key` is the gradebook's and `label` such as 1a. An ordinary nbgrader cell has no `words`.

    `options` are those of a choice; `right` is the number of the one that is right for everyone, if any.
    """

    key: str
    label: str
    words: Words = ()
    options: tuple[Words, ...] = ()
    right: tuple[int, ...] = ()


def labels(keys: Sequence[str]) -> list[str]:
    """Short names for the gradebook's keys: the part or the cell, with its notebook only where needed."""
    short = [
        key.partition("/")[2].removeprefix(graded_cell("")).removeprefix(answer_cell("")) for key in keys
    ]
    if len({key.partition("/")[0] for key in keys}) > 1 or len(set(short)) < len(short):
        return [key.replace("/", ": ", 1) for key in keys]
    return short


def _question(key: str, label: str, exercise: Exercise, part: Part, lang: str) -> WordedQuestion:
    def said(text: Text) -> Words:
        return inlines(" ".join(filled(text, lang, exercise, part).split()))

    words = (*said(exercise.title), ": ", *said(part.text)) if exercise.title else said(part.text)
    options = part.options if isinstance(part, Choice) else ()
    right = tuple(number for number, option in enumerate(options, 1) if option.right)
    return WordedQuestion(key, label, words, tuple(said(option.text) for option in options), right)


def worded(files: AssignmentFiles, keys: Sequence[str], lang: str) -> list[WordedQuestion]:
    """The questions with these keys, in the order in which they were set."""
    name, left = files.assignment, dict(zip(keys, labels(keys), strict=True))
    stored, found = read_stored(files.classroom, name), []
    for exercise, part in parse(name, stored["definition"]).parts() if stored else ():
        for key in (f"{name}/{graded_cell(part.id)}", f"{name}/{answer_cell(part.id)}"):
            if key in left:
                found.append(_question(key, left.pop(key), exercise, part, lang))
    return found + [WordedQuestion(key, label) for key, label in left.items()]


def worth(files: AssignmentFiles) -> dict[str, float]:
    """Each part's points, by its key."""
    with files.gradebook() as gradebook:
        cells = graded_cells(gradebook.find_assignment(files.assignment))
        return {key: cell.max_score for key, cell in cells.items()}
