"""The one exception that stands for bad input rather than a bug."""

from tanabbu.language import Remark


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and what to do, in the current language."""

    def __init__(self, cause: Remark | str = "") -> None:
        super().__init__(cause.text() if isinstance(cause, Remark) else cause)
        # Kept, so that it can be told again in another language.
        self.cause = cause

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback, which tells a beginner nothing.
        return [str(self)]


def refusal(key: str, /, **parameters: object) -> InputError:
    return InputError(Remark(key, parameters))
