"""Words and figures as an instructor types them in a form, and refusals that name their place there."""

from collections.abc import Iterator
from contextlib import contextmanager

from tanabbu.errors import InputError
from tanabbu.reading.numbers import parse_number
from tanabbu_course.authoring.drafts import Typed
from tanabbu_course.texts import TEXTS, refusal
from tanabbu_grader.questions.workings import plain_number


class FormError(InputError):
    """A refusal with its `place`: an exercise and a question in it, from 1, as far as they are known."""

    def __init__(self, cause: str, place: tuple[int, ...]) -> None:
        super().__init__(cause)
        self.place = place


@contextmanager
def at(number: int) -> Iterator[None]:
    """Places any refusal in this exercise or question."""
    try:
        yield
    except InputError as error:
        raise FormError(str(error), (number, *getattr(error, "place", ()))) from None


def label(field: str) -> str:
    key = f"write.field.{field}"
    return TEXTS.text(key) if key in TEXTS else field


def words(typed: Typed, required: str = "") -> Typed | None:
    """The languages that were filled in. `required` names the field, if it may not be empty."""
    given = {lang: text.strip() for lang, text in typed.items() if text.strip()}
    if required and not given:
        raise refusal("write.refusal.empty", field=label(required))
    return given or None


def figure(typed: str, field: str) -> float:
    """A figure in any digits. A comma is a decimal one, since points and options have no thousands."""
    if not typed.strip():
        raise refusal("write.refusal.empty", field=label(field))
    if (value := parse_number(typed.replace(",", ".").replace("،", "."), ".")) is None:
        raise refusal("write.refusal.not_a_number", field=label(field), typed=typed)
    return plain_number(value)


def positive(typed: str, field: str = "points") -> float:
    if (value := figure(typed, field)) <= 0:
        raise refusal("write.refusal.not_positive", field=label(field))
    return value


def amount(typed: str, field: str) -> float:
    """A figure that may be large, so that "1,250" and "1.250" have two readings and are refused."""
    if typed.strip() and (value := parse_number(typed)) is not None:
        return plain_number(value)
    small = figure(typed, field)
    raise refusal(
        "write.refusal.two_readings", field=label(field), small=f"{small:.4f}", large=round(small * 1000)
    )
