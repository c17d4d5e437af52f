"""The one exception that stands for bad input rather than a bug."""

from tanabbu.language import TEXTS


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and what to do, in the current language."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback, which tells a beginner nothing.
        return [str(self)]


def refusal(key: str, /, **parameters: object) -> InputError:
    return InputError(TEXTS.text(key, **parameters))
