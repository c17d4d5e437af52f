"""Sliders on the settings of a method or a chart."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

import ipywidgets
import matplotlib.pyplot as plt
from IPython.display import DisplayHandle, display
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tanabbu.document import Document, Note
from tanabbu.errors import InputError
from tanabbu.language import current_language
from tanabbu.render.html import direction, inline
from tanabbu.result import Result
from tanabbu_course.exploration import WATCHER, Exploration, Slider
from tanabbu_course.texts import TEXTS, refusal

_WIDGET = "application/vnd.jupyter.widget-view+json"
_MOST_POSITIONS = 1000
_DEFAULT_STEPS = 10


def explore(
    function: Callable[..., Any], /, *data: Any, labels: Mapping[str, str] | None = None, **settings: Any
) -> None:
    """Show the chart of `function(*data, **settings)`, with a slider for each setting that can vary.

    >>> explore(tanabbu.ses, sales, alpha=(0.1, 0.9, 0.1))

    function: a method, or any function that draws a chart or gives something to show.
    data: its positional arguments, such as the series.
    labels: what to call the sliders, by the name of the setting.
    settings: its keywords. A tuple `(low, high[, step[, start]])`, a list or a range becomes a slider.

    Returns nothing: the sliders and the chart are displayed.
    """
    varied = {
        name: _slider(name, span, (labels or {}).get(name) or _label(name))
        for name, span in settings.items()
        if isinstance(span, tuple | list | range)
    }
    if not varied:
        raise refusal("widgets.nothing_to_vary")

    exploration = Exploration(
        varied, lambda values: _drawn(lambda: function(*data, **{**settings, **values}))
    )
    sliders = {name: _widget(slider) for name, slider in varied.items()}

    def picture() -> Any:
        return exploration.picture({name: slider.value for name, slider in sliders.items()})

    def redraw(_change: object) -> None:
        captioned.update(_caption(sliders), raw=True)
        try:
            shown.update(picture())
        except Exception as error:
            # An error in a slider's callback would otherwise go to a log that no student opens.
            cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
            shown.update(Document("", current_language(), (Note(cause),)))

    first, shown, captioned = picture(), DisplayHandle(), DisplayHandle()
    for slider in sliders.values():
        slider.observe(redraw, "value")
    controls = ipywidgets.VBox(list(sliders.values()))._repr_mimebundle_()
    display({_WIDGET: controls[_WIDGET]}, raw=True)
    # These are ordinary outputs, so they stay when the sliders have no kernel behind them.
    captioned.display(_caption(sliders), raw=True)
    shown.display(first)
    if watcher := WATCHER.get():
        watcher(exploration)


def _label(name: str) -> str:
    return TEXTS.text(f"widgets.setting.{name}") if f"widgets.setting.{name}" in TEXTS else name


def _positions(name: str, span: tuple[Any, ...]) -> tuple[list[Any], Any]:
    if not 2 <= len(span) <= 4 or not all(isinstance(number, int | float) for number in span):
        raise refusal("widgets.bad_range", name=name)
    # Decimals, so that three steps of 0.1 are 0.3.
    low, high, *rest = (Decimal(str(number)) for number in span)
    whole = all(isinstance(number, int) for number in span)
    step = rest[0] if rest else Decimal(1) if whole else (high - low) / _DEFAULT_STEPS
    if not (high > low and step > 0 and (high - low) / step <= _MOST_POSITIONS):
        raise refusal("widgets.bad_range", name=name)
    exact = [low + step * count for count in range(int((high - low) / step) + 1)]
    start = rest[1] if len(rest) == 2 else exact[(len(exact) - 1) // 2]
    if not low <= start <= high:
        raise refusal("widgets.bad_range", name=name)
    kind = int if whole else float
    return [kind(position) for position in sorted({*exact, start})], kind(start)


def _slider(name: str, span: tuple[Any, ...] | list[Any] | range, label: str) -> Slider:
    if not span:
        raise refusal("widgets.bad_range", name=name)
    values, start = _positions(name, span) if isinstance(span, tuple) else (span, span[(len(span) - 1) // 2])
    return Slider(label, list(values), start)


def _widget(slider: Slider) -> Any:
    return ipywidgets.SelectionSlider(
        options=[(str(value), value) for value in slider.positions],
        value=slider.start,
        description=slider.label,
        continuous_update=False,
        style={"description_width": "initial"},
        layout={"width": "min(36em, 95%)"},
    )


def _drawn(call: Callable[[], Any]) -> Any:
    """The figure that the call makes, or else its value; no figure is left for the cell to show twice."""
    before = set(plt.get_fignums())
    try:
        value = call()
        value = value.plot() if isinstance(value, Result) else value
        if isinstance(value, Axes):
            return value.get_figure(root=True)
        made = set(plt.get_fignums()) - before
        return plt.figure(max(made)) if made and not isinstance(value, Figure) else value
    finally:
        for number in set(plt.get_fignums()) - before:
            plt.close(number)


def _caption(sliders: Mapping[str, Any]) -> dict[str, str]:
    lang = current_language()
    values = TEXTS.text("build.comma").join(
        f"\u2068{s.description} = {s.value}\u2069" for s in sliders.values()
    )
    text = TEXTS.text("widgets.still_picture", values=values)
    html = f'<div dir="{direction(lang)}" lang="{lang}"><small>{inline(text)}</small></div>'
    return {"text/html": html, "text/plain": text}
