"""Checks of a method's options. Each returns the option in its plain form, or refuses it by name."""

import re
from collections.abc import Iterable
from math import isfinite
from numbers import Integral, Real
from typing import Any, TypeVar

from tanabbu.errors import refusal

LONGEST_HORIZON = 100_000
# Lets 0.333, 0.333, 0.334 pass, and nothing that would change a second decimal.
_SUM_TOLERANCE = 1e-6
_FRACTION = re.compile(r"(\d{1,9}) */ *([1-9]\d{0,8})")
_Choice = TypeVar("_Choice")


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool) and isfinite(value)


def whole(name: str, value: Any, lowest: int, highest: int = 10**9) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not lowest <= int(value) <= highest:
        key = "input.whole_from" if highest == 10**9 else "input.whole_between"
        raise refusal(key, name=name, value=repr(value), lowest=lowest, highest=highest)
    return int(value)


def horizon(value: Any, name: str = "horizon") -> int:
    return whole(name, value, 0, LONGEST_HORIZON)


def choice(name: str, value: _Choice, *allowed: _Choice) -> _Choice:
    if value not in allowed:
        raise refusal("input.choice", name=name, value=repr(value), allowed=", ".join(map(str, allowed)))
    return value


def fraction(name: str, value: Any, *, ends: bool = True) -> float:
    """A number from 0 to 1; with `ends=False`, neither of the two."""
    if not _is_number(value) or not 0 <= value <= 1 or (not ends and value in (0, 1)):
        raise refusal("input.fraction" if ends else "input.open_fraction", name=name, value=repr(value))
    return float(value)


def number(name: str, value: Any) -> float:
    if not _is_number(value):
        raise refusal("input.number", name=name, value=repr(value))
    # Adding 0 turns -0.0 into 0.0.
    return float(value) + 0.0


def positive(name: str, value: Any) -> float:
    if not _is_number(value) or value <= 0:
        raise refusal("input.positive_option", name=name, value=repr(value))
    return float(value)


def _weight(value: Any) -> Any:
    """Text such as "3/6" as its number, and anything else as it is."""
    found = _FRACTION.fullmatch(value.strip()) if isinstance(value, str) else None
    return int(found[1]) / int(found[2]) if found else value


def weights(values: Any) -> tuple[float, ...]:
    """Weights that sum to 1, or whole numbers such as 3, 2, 1, which count as shares of their sum."""
    is_list = isinstance(values, Iterable) and not isinstance(values, str)
    listed = [_weight(value) for value in values] if is_list else []
    if not listed or not all(_is_number(value) and value >= 0 for value in listed):
        raise refusal("input.weights", value=repr(values)[:60])
    checked = tuple(float(value) for value in listed)
    if abs(sum(checked) - 1) > _SUM_TOLERANCE:
        # Decimals that miss 1 are more likely a slip than meant.
        if not all(value.is_integer() for value in checked):
            raise refusal("input.weights_sum", total=f"{sum(checked):.7g}")
        # 0,5,0,3,0,2 is three weights with decimal commas, not six.
        if 0 in checked:
            raise refusal("input.weights_zero")
    return checked


def window_or_weights(window: Any, given: Any, lowest: int) -> tuple[int, tuple[float, ...] | None]:
    if given is None:
        if window is None:
            raise refusal("input.needs_window")
        return whole("window", window, lowest), None
    checked = weights(given)
    if window not in (None, len(checked)):
        raise refusal("input.window_and_weights", window=window, count=len(checked))
    return len(checked), checked
