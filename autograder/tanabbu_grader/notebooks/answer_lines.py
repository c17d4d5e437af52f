"""Makes Python of answer lines as students type them.

Left alone, `slope = -0,5` would lose its sign in a tuple, and `12,05`, `١٢٫٥`, `107%` or nothing at all after
the `=` would be a syntax error that takes the rest of the cell with it. Only lines that set an answer change.
"""

import ast
import re
from collections.abc import Iterator, Mapping

from tanabbu.reading.text import clean
from tanabbu_grader.common.syntax import parsed_expression
from tanabbu_grader.marking.answers import Field
from tanabbu_grader.marking.typed_figures import figure_values, is_blank, is_percentage, list_entries, tidy
from tanabbu_grader.questions.form import NUMBER
from tanabbu_grader.scoring.identity import normal_number

BLANK = "..."
_SETS = re.compile(r"(\w+)\s*=(?!=)(.*)", re.DOTALL)
_COMMENT = re.compile(r"""("[^"\n]*"|'[^'\n]*')|#.*""")
_QUOTES = "\"'“”‘’«» "
_CHECK = re.compile(r"^(\w+\.check\()(\s*\w+\s*=[^#]*?)(\)[ \t]*(?:#.*)?)$", re.MULTILINE)
_KEYWORD = re.compile(r"[,،]?\s*\b([a-z]\w*)\s*=(?!=)")
_ONLY_FIGURES = re.compile(r"\[?(?:None|[-−+\d\s.,;٫٬%٪])+\]?")


def readable(source: str, fields: Mapping[str, Field]) -> str:
    """The cell with every answer line valid and meaning what the student meant. Lines keep their numbers."""
    lines = source.split("\n")
    for start, end, name, typed in list(_answer_lines(lines, fields)):
        lines[start:end] = [f"{name} = {_expression(typed, fields[name])}", *[""] * (end - start - 1)]
    return "\n".join(lines)


def readable_checks(source: str) -> str:
    """The same for the arguments of a practice's `exercise.check(slope=-2,5, …)`."""

    def mended(call: re.Match[str]) -> str:
        _, *pieces = _KEYWORD.split(call[2])
        given = [f"{name}={_argument(typed)}" for name, typed in zip(pieces[::2], pieces[1::2], strict=True)]
        lost_lines = "\n" * (call[2].count("\n") - "".join(given).count("\n"))
        whole = f"{call[1]}{', '.join(given)}{lost_lines}{call[3]}"
        return whole if given and parsed_expression(whole) else call[0]

    return _CHECK.sub(mended, source)


def _argument(typed: str) -> str:
    """Figures that Python would refuse or misread go as text to the marker, which knows their count."""
    bare = tidy(typed).strip(", ")
    if parsed_expression(typed := typed.strip().rstrip(",")) and not re.search(r"\d,\d|^[^\[(]*,", bare):
        return typed
    if _ONLY_FIGURES.fullmatch(bare) and not re.search(r"\d\s*[-+]\s*\d", bare.replace(" -", ";")):
        return repr(bare)
    return typed if bare.startswith("[") else _figure(bare) or typed


def typed_number(student_cell: str) -> str | None:
    """The student number in that cell, read without running it."""
    found = [typed for *_, typed in _answer_lines(student_cell.split("\n"), [NUMBER])]
    return normal_number(found[-1]) if found else None


def _code(line: str) -> str:
    return clean(_COMMENT.sub(lambda found: found[1] or "", line))


def _answer_lines(
    lines: list[str], names: Mapping[str, Field] | list[str]
) -> Iterator[tuple[int, int, str, str]]:
    def setting(line: str) -> re.Match[str] | None:
        found = _SETS.fullmatch(_code(line))
        return found if found and found[1] in names else None

    in_block, place = False, 0
    while place < len(lines):
        start, line = place, lines[place]
        place += 1
        indented = line[:1] in (" ", "\t")
        if _code(line) and not indented:
            in_block = _code(line).endswith((":", "(", ",", "\\"))
        found = setting(line)
        if not found or (indented and in_block):
            continue
        typed = found[2]
        while _is_open(typed) and place < len(lines) and not setting(lines[place]):
            typed += "\n" + _code(lines[place])
            place += 1
        yield start, place, found[1], typed.strip()


def _is_open(typed: str) -> bool:
    return sum(map(typed.count, "([{")) > sum(map(typed.count, ")]}"))


def _expression(typed: str, field: Field) -> str:
    if typed.strip(".… ") == "":
        return BLANK
    word = typed.strip(_QUOTES + ".()")
    # An Arabic word is a valid name in Python, so an option copied out would be a NameError.
    is_word = word.isalpha() and (len(word) == 1 or not word.isascii())
    if field.kind == "text" or (field.kind == "choice" and is_word):
        is_quoted = typed[0] in _QUOTES and isinstance(parsed_expression(typed), ast.Constant)
        return typed if is_quoted else repr(typed.strip(_QUOTES))
    if field.kind == "list":
        entries = [_figure(entry) for entry in list_entries(typed, field.count, field.length)]
        if None not in entries and len(entries) == field.count:
            return f"[{', '.join(map(str, entries))}]"
    elif figure := _figure(typed):
        return figure
    # Python would pick one of "12 or 13".
    is_python = not isinstance(parsed_expression(typed), ast.BoolOp | None)
    return typed.replace("\n", " ") if is_python else repr(typed)


def _figure(typed: str) -> str | None:
    """One figure as Python. What the marker must weigh, such as 107% or 1,250, stays text."""
    if is_blank(typed):
        return BLANK
    if re.fullmatch(r"[-+]?\d+\.\d+", typed):
        return repr(float(typed))
    if not (values := figure_values(typed)):
        return None
    return repr(typed if len(values) > 1 or is_percentage(typed) else values[0])
