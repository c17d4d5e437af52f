"""Cuts a practice exercise into stages, each of which needs only the right figures of those before it."""

from tanabbu.result import Result
from tanabbu_grader.pages.boxes import Asked
from tanabbu_grader.questions.model import Ask
from tanabbu_grader.questions.workings import rows_of

# Of a long column that only leads to what is asked, the student works the first rows and is shown the rest.
_SHORT_COLUMN, _FIRST_ROWS = 4, 3


def _on_the_way(result: Result) -> list[str]:
    """The steps that the drill asks for and those that they need, without what the statement gives."""
    drill, found = result.method.drill, set[str]()
    waiting = list(drill.asked)
    while waiting:
        name = waiting.pop()
        if name not in {*found, *drill.given, *result.options}:
            found.add(name)
            waiting += result.needs(name)
    return [name for name in result.steps if name in found]


def looked_up(result: Result) -> list[str]:
    """Figures on the way that come from a table, not from a calculation."""
    steps = (result.steps[name] for name in _on_the_way(result))
    return [step.name for step in steps if not (step.over or step.working or step.formula)]


def _belongs(result: Result, name: str, stage: list[str]) -> bool:
    """Sums go together. So do columns of one table, unless one can be finished before the other is begun."""
    step, first = result.steps[name], result.steps[stage[0]]
    if step.total_of or not step.over:
        return bool(step.total_of and first.total_of)
    if (step.over, step.rows) != (first.over, first.rows):
        return False
    return not set(stage) & set(result.needs(name)) or any(name in result.needs(other) for other in stage)


def stages(result: Result) -> list[list[Asked]]:
    """What is asked at each stage, in the order of the working."""
    grouped: list[list[str]] = []
    stated = looked_up(result)
    for name in (name for name in _on_the_way(result) if name not in stated):
        if not (grouped and _belongs(result, name, grouped[-1])):
            grouped.append([])
        grouped[-1].append(name)

    def asked(name: str) -> Asked:
        rows = rows_of(result, Ask(name))
        is_whole = name in result.method.drill.asked or len(rows) <= _SHORT_COLUMN
        return Asked(name, name, rows if is_whole else rows[:_FIRST_ROWS])

    return [list(map(asked, stage)) for stage in grouped]
