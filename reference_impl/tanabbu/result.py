"""The one result type of every method."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from tanabbu import options, timeline
from tanabbu.arrays import Array
from tanabbu.document import Document
from tanabbu.errors import refusal
from tanabbu.language import Remark, resolve_language
from tanabbu.series import Observations
from tanabbu.steps import PLACEHOLDER, Step

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from tanabbu.method import Method


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """A worked solution. Each step is an attribute: a number, or a pandas Series on its calendar.

    Shown in a notebook or printed, it is the whole working in the current language.
    """

    method: "Method"
    series: Observations
    options: Mapping[str, Any]
    steps: Mapping[str, Step]
    figures: Mapping[str, Array]
    notes: tuple[Remark, ...] = ()

    def __getitem__(self, name: str) -> Any:
        if name not in self.steps:
            raise refusal("input.unknown_step", name=name, known=", ".join(self.steps))
        if self.steps[name].over is None:
            return float(self.figures[name][0])
        return pd.Series(self.figures[name], index=self.index_of(name), name=name, copy=True)

    def __getattr__(self, name: str) -> Any:
        steps = self.__dict__.get("steps", {})
        if name not in steps:
            raise AttributeError(f"The result has no {name!r}; its steps are: {', '.join(steps)}")
        return self[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.steps]

    @property
    def y(self) -> "pd.Series[float]":
        observed = self.series
        y = pd.Series(observed.y[:, 0], index=observed.index, name=observed.name or None, copy=True)
        y.attrs["period"] = observed.period or None
        return y

    @property
    def values(self) -> dict[str, Any]:
        """Every step as a number or a list, with None where a value does not exist."""
        plain: dict[str, Any] = {}
        for name, figures in self.figures.items():
            listed = [None if value != value else value for value in figures.tolist()]
            plain[name] = listed if self.steps[name].over else listed[0]
        return plain

    @property
    def conclusion(self) -> str | None:
        """What a test decides, such as "additive" or "seasonal"; None for other methods."""
        return self.method.conclude(self.figures, self.options) if self.method.conclude else None

    def index_of(self, name: str) -> pd.Index:
        series, count = self.series, len(self.figures[name])
        match self.steps[name].over:
            case "time":
                return series.index
            case "future":
                return timeline.labels_at(series.index, series.future(count))
            case "past":
                return timeline.labels_at(series.index, -1 - np.arange(count))
            case "year":
                return pd.RangeIndex(series.first_year, series.first_year + count, name="year")
            case over:
                return pd.RangeIndex(1, count + 1, name=over)

    def needs(self, name: str) -> tuple[str, ...]:
        """The steps whose figures go into this one."""
        step = self.steps[name]
        rows = np.flatnonzero(np.isfinite(self.figures[name])).tolist()
        used = {found[1] for row in rows for found in PLACEHOLDER.finditer(step.template(row))}
        return tuple(other for other in self.steps if other in used)

    def forecast(self, horizon: int | None = None) -> "pd.Series[float]":
        """The next `horizon` periods, on the series' calendar; by default those of the worked table."""
        if "horizon" not in self.options:
            raise refusal("input.no_forecast", method=self.method.name)
        if horizon is None:
            horizon = self.options["horizon"] or 1
        wanted = {**self.options, "horizon": options.whole("horizon", horizon, 1, options.LONGEST_HORIZON)}
        extended = self if wanted == self.options else self.method.solve(self.series, **wanted)
        forecast: pd.Series[float] = extended["forecast"]
        return forecast

    def working(self, name: str, row: int = 0) -> str:
        """One figure's formula with the numbers put in, as LaTeX. Rows count from 0."""
        from tanabbu.working import working_line

        return working_line(self, name, row)

    def table(self, *names: str, lang: str | None = None) -> Document:
        """Only the table of these steps; by default of all that have a figure for each observation."""
        from tanabbu.layout import table_document

        return table_document(self, names, resolve_language(lang))

    def document(self, lang: str | None = None, *, chart: bool = True) -> Document:
        """The whole worked solution: formulas, tables, what it means, and the chart."""
        from tanabbu.layout import solution_document

        return solution_document(self, resolve_language(lang), chart=chart)

    def plot(self, ax: "Axes | None" = None, lang: str | None = None) -> "Axes":
        from tanabbu.render.charts import new_axes

        ax = ax or new_axes()
        self.method.chart(self, ax, resolve_language(lang))
        return ax

    def _repr_html_(self) -> str:
        return self.document(chart=False)._repr_html_()

    def __repr__(self) -> str:
        return repr(self.document(chart=False))
