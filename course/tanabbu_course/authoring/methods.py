"""A method's options as a form's controls. They come from its signature, so a new method needs no more."""

import inspect
import re
from dataclasses import dataclass, replace
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from tanabbu.document import Math, parts
from tanabbu.lookup import find_method, method_function
from tanabbu.reading.text import clean
from tanabbu.result import Result
from tanabbu.working import method_title
from tanabbu_course.authoring.drafts import ExerciseDraft
from tanabbu_course.authoring.typing_in import figure, label
from tanabbu_course.texts import TEXTS, refusal
from tanabbu_grader.questions.givens import givens
from tanabbu_grader.questions.statements import rows_beside

_TRUTHS = {"yes": True, "no": False}
# Left blank, these are found by an optimiser, which no student has.
_CONSTANTS = ("alpha", "beta", "gamma")


@dataclass(frozen=True)
class Control:
    """One option: a choice among `values`, or else one figure or a list. Blank, it has its `default`."""

    name: str
    default: str
    values: tuple[str, ...] = ()
    is_list: bool = False
    is_required: bool = False

    def value_label(self, value: str) -> str:
        keys = (f"write.value.{self.name}_{value}", f"write.value.{value}")
        return next((TEXTS.text(key) for key in keys if key in TEXTS), value)

    def read(self, typed: str) -> Any:
        if self.values:
            return _TRUTHS.get(typed, typed)
        if not self.is_list:
            return figure(typed, self.name)
        entries = filter(None, re.split(r"[,،]?\s+|[;؛]", clean(typed)))
        return [entry if "/" in entry else figure(entry, self.name) for entry in entries]


def _typed(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return "; ".join(map(str, value))
    return "" if value is None else str(value)


@cache
def controls(method: str) -> tuple[Control, ...]:
    function, found = method_function(method), []
    hints = get_type_hints(function)
    for name, parameter in list(inspect.signature(function).parameters.items())[1:]:
        hint, has_default = hints[name], parameter.default is not parameter.empty
        if get_origin(hint) in (Union, UnionType):
            hint = next(member for member in get_args(hint) if member is not NoneType)
        values = tuple(_TRUTHS) if hint is bool else get_args(hint) if get_origin(hint) is Literal else ()
        default = _typed(parameter.default) if has_default else ""
        is_list = not values and get_origin(hint) is not None
        found.append(Control(name, default, values, is_list, name in _CONSTANTS or not has_default))
    return tuple(found)


def chosen_options(draft: ExerciseDraft) -> dict[str, Any]:
    options = {}
    for control in controls(draft.method):
        if typed := draft.options.get(control.name, "").strip():
            options[control.name] = control.read(typed)
        elif control.is_required:
            raise refusal("write.refusal.empty", field=label(control.name))
    return options


def follow_method(draft: ExerciseDraft) -> None:
    """If another method was chosen, fill in its typical exercise around what was typed and still applies."""
    if draft.method and draft.method != draft.shown_method:
        before, usual = _typical(draft.shown_method), _typical(draft.method)
        own = {name: typed for name, typed in draft.options.items() if typed != before.options.get(name, "")}
        # Two methods may have other values for an option of one name.
        draft.options = usual.options | {
            each.name: own[each.name]
            for each in controls(draft.method)
            if own.get(each.name) and own[each.name] in (each.values or own.values())
        }
        draft.length = usual.length if draft.length in ("", before.length) else draft.length
        draft.start = usual.start if draft.start in ("", before.start) else draft.start
    draft.shown_method = draft.method


def _typical(method: str) -> ExerciseDraft:
    if not method:
        return ExerciseDraft()
    found = find_method(method)
    typical = found.drill.options[0]
    options = {each.name: _typed(typical.get(each.name, each.default)) for each in controls(method)}
    # The seasons follow from the first period, or from the pasted table's own labels.
    start = "2021Q1" if options.pop("period", "") else "1" if "qualitative" in found.lesson else "2018"
    return ExerciseDraft(options=options, length=str(found.drill.length), start=start)


def stated_options(result: Result, lang: str) -> str:
    """The method and its options, as a definition's text. Those that the data's table shows are left out."""
    beside = rows_beside(result)
    options = {name: value for name, value in result.options.items() if name not in beside}
    sentences = (
        "".join(f"${piece.latex}$" if isinstance(piece, Math) else str(piece) for piece in parts(sentence))
        for sentence in givens(replace(result, options=options), lang)
    )
    named = TEXTS.text("write.method_is", lang, method=method_title(result.method.name, lang))
    return " ".join((named, *sentences))
