"""Makes Python of answer lines as students type them.

Left alone, `slope = -0,5` would lose its sign in a tuple, and `12,05`, `١٢٫٥`, `107%` or nothing at all after
the `=` would be a syntax error that takes the rest of the cell with it. Only lines that set an answer change.
"""

import ast
import re
from collections.abc import Iterator, Mapping

from tanabbu.reading.numbers import parse_number, readings
from tanabbu.reading.text import clean
from tanabbu_grader.assignments.fields import Field
from tanabbu_grader.marking.answers import split_text
from tanabbu_grader.parsing import parsed_expression

BLANK = "..."
_SETS = re.compile(r"(\w+)\s*=(?!=)(.*)", re.DOTALL)
_COMMENT = re.compile(r"""("[^"\n]*"|'[^'\n]*')|#.*""")
_QUOTES = "\"'“”‘’«» "
_LEFT_OVER_DOTS = re.compile(r"(?<!\.)\.{3}(?=\s*[-+]?\d)|(?<=\d)\s*\.{3}(?!\.)")
_ARITHMETIC = re.compile(r"[-+*/\d.() ]*[\d)] *[-+*/][-+*/\d.() ]+")
_CHECK = re.compile(r"^(\w+\.check\()(\s*\w+\s*=[^#]*?)(\)[ \t]*(?:#.*)?)$", re.MULTILINE)
_KEYWORD = re.compile(r"[,،]?\s*\b([a-z]\w*)\s*=(?!=)")
_ONLY_FIGURES = re.compile(r"\[?(?:None|[-−+\d\s.,;٫٬%٪])+\]?")
_SIGNS = str.maketrans({"×": "*", "÷": "/", "^": "**", "…": BLANK, "،": ",", "؛": ";"})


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
    bare = clean(typed).translate(_SIGNS).strip(", ")
    if parsed_expression(typed := typed.strip().rstrip(",")) and not re.search(r"\d,\d|^[^\[(]*,", bare):
        return typed
    if _ONLY_FIGURES.fullmatch(bare) and not re.search(r"\d\s*[-+]\s*\d", bare.replace(" -", ";")):
        return repr(bare)
    return _figure(bare) or typed


def typed_text(source: str, name: str) -> str | None:
    """What the cell's last line that sets `name` gives it, as text."""
    found = [typed for *_, typed in _answer_lines(source.split("\n"), [name])]
    return found[-1].strip(_QUOTES) if found else None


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
    bare = _LEFT_OVER_DOTS.sub("", typed.translate(_SIGNS)).strip()
    if field.kind == "list":
        entries = [_figure(entry) for entry in split_entries(bare, field.count)]
        if None not in entries and len(entries) == field.count:
            return f"[{', '.join(map(str, entries))}]"
    elif figure := _figure(bare):
        return figure
    return typed.replace("\n", " ") if parsed_expression(typed) else repr(typed)


def _figure(typed: str) -> str | None:
    """One figure as Python. What the marker must weigh, such as 107% or 1,250, stays text."""
    typed = typed.strip()
    if typed.strip(".") in ("", "None"):
        return BLANK
    if re.fullmatch(r"\(.*\)|\[.*\]", typed) and readings(typed[1:-1]):
        typed = typed[1:-1].strip()
    if re.fullmatch(r"[-+]?\d+\.\d+", typed):
        return repr(float(typed))
    if readings(typed):
        number = parse_number(typed)
        return repr(typed) if number is None or typed.strip("%٪") != typed else repr(number)
    arithmetic = re.sub(r"(?<=\d)[,٫](?=\d)", ".", typed)
    return arithmetic if _ARITHMETIC.fullmatch(arithmetic) and parsed_expression(arithmetic) else None


def split_entries(typed: str, count: int) -> list[str]:
    """As the marker cuts a list; and one with nothing but commas may have them within figures too."""
    entries = split_text(typed, count)
    if len(entries) == 2 * count and not re.search(r"[.;\s]", typed):
        return [f"{whole},{fraction}" for whole, fraction in zip(entries[::2], entries[1::2], strict=True)]
    return entries
