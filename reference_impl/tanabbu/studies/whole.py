"""`study` and its result."""

from dataclasses import dataclass
from math import isfinite
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from tanabbu import options
from tanabbu.document import Document
from tanabbu.errors import refusal
from tanabbu.language import current_language, resolve_language
from tanabbu.series import SeriesLike, observe
from tanabbu.studies.base import FORMAT, LONGEST_HORIZON, MEASURES, BaseStudy
from tanabbu.studies.cautions import cautions
from tanabbu.studies.comparison import compare
from tanabbu.studies.recommendation import recommend
from tanabbu.studies.trend import find_trend

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SHORTEST, _LONGEST = 5, 2000
_HORIZON_WITHOUT_SEASONS = 3


def _plain(value: float) -> float | None:
    return value if isfinite(value) else None


@dataclass(frozen=True, eq=False, repr=False)
class Study(BaseStudy):
    """A finished study. Shown in a notebook or printed, it is the report without its appendices."""

    @property
    def values(self) -> dict[str, Any]:
        """The findings as plain data, with None where a value does not exist."""
        season, trial = self.recommendation.season, self.trial
        form = "multiplicative" if season.multiplicative else "additive"
        return {
            "format": FORMAT,
            "y": self.series.y[:, 0].tolist(),
            "period": self.series.period or None,
            "form": None if season.test is None else form,
            "seasonal": None if season.test is None else season.indices is not None,
            "trend": self.trend.conclusion,
            "method": "combination" if self.recommendation.smoothers else "line",
            "labels": [str(label) for label in self._future(self.horizon)],
            **{name: figures.tolist() for name, figures in self._columns().items()},
            "held_out": trial.held_out,
            "comparison": [
                {"method": entry.method, **{name: _plain(getattr(entry, name)) for name in MEASURES}}
                for entry in trial.entries
            ],
            "refused": dict(trial.refused),
            "other_forecasts": {method: run.forecast.tolist() for method, run in trial.runs.items()},
            "warnings": [
                {"id": caution.key.rpartition(".")[2], "text": caution.text()} for caution in cautions(self)
            ],
        }

    def document(self, lang: str | None = None, *, appendices: bool = True) -> Document:
        """Write out the whole report.

        lang: "ar" or "en"; by default the current language.
        appendices: whether to add the data and the other methods' working.

        Returns the report as a Document.
        """
        from tanabbu.studies.report import whole_report

        return whole_report(self, resolve_language(lang), appendices=appendices)

    def section(self, name: str, lang: str | None = None) -> Document:
        """Write out one part of the report.

        name: "summary", "data", "form", "season", "trend", "comparison" or "forecast".
        lang: "ar" or "en"; by default the current language.

        Returns that part as a Document.
        """
        from tanabbu.studies.report import one_section

        return one_section(self, name, resolve_language(lang))

    def plot(self, ax: "Axes | None" = None, lang: str | None = None) -> "Axes":
        """Draw the series, the forecast and its intervals.

        ax: the matplotlib axes to draw on; by default those of a new figure.
        lang: "ar" or "en"; by default the current language.

        Returns the axes.
        """
        from tanabbu.render.charts import new_axes
        from tanabbu.studies.report.charts import draw_forecast

        ax = ax or new_axes()
        draw_forecast(self, resolve_language(lang), ax)
        return ax

    def save(self, path: str | PathLike[str], lang: str | None = None) -> list[Path]:
        """Write the study to a file, or to three files in a folder.

        A workbook or notebook that is already there may hold edits, so the new one takes another name.

        path: a .pdf, .html, .xlsx or .ipynb file, or a folder for the last three.
        lang: "ar" or "en"; by default the current language.

        Returns the paths that were written.
        """
        from tanabbu.studies.files import save

        return save(self, Path(path).expanduser(), resolve_language(lang))

    def _repr_html_(self) -> str:
        return self.document(appendices=False)._repr_html_()

    def __repr__(self) -> str:
        return repr(self.document(appendices=False))


def study(
    series: SeriesLike | str | PathLike[str],
    *,
    horizon: int | None = None,
    fast: bool = False,
    period: int | None = None,
    **reading: Any,
) -> Study:
    """Test a series, compare the methods that suit it on held-out values, and recommend a forecast.

    series: values, a file, or a table pasted as text.
    horizon: periods to forecast; by default one cycle, or 3 where there are no seasons.
    fast: leave Box-Jenkins out of the comparison. The recommended forecast stays the same.
    period: seasons in a cycle, if the series' calendar does not say; 1 for none.
    reading: the options of `read_series`, such as `column`, for a file that needs them.

    Returns a Study with `forecast()`, `intervals`, `comparison`, and the report to show or `save`.
    """
    if isinstance(series, str | PathLike):
        from tanabbu.reading.series import read_series

        series = read_series(series, period=period, **reading)
    elif reading:
        raise refusal("study.not_a_file", names=", ".join(reading))
    observed = observe(series, period)
    if observed.n < _SHORTEST:
        raise refusal("study.too_short", needed=_SHORTEST, found=observed.n)
    if dropped := max(observed.n - max(_LONGEST, 4 * observed.period), 0):
        latest = pd.Series(observed.y[dropped:, 0], observed.index[dropped:], name=observed.name or None)
        observed = observe(latest, observed.period or 1)
    if horizon is None:
        horizon = min(observed.period, LONGEST_HORIZON) or _HORIZON_WITHOUT_SEASONS
    horizon = options.whole("horizon", horizon, 1, LONGEST_HORIZON)
    recommendation = recommend(observed.y[:, 0], observed.period, horizon)
    trend = find_trend(recommendation.line)
    trial = compare(observed, recommendation, trended=trend.conclusion != "none", fast=fast)
    understood = series.attrs.get("understood", "") if isinstance(series, pd.Series) else ""
    return Study(
        observed, horizon, bool(fast), recommendation, trend, trial, dropped, understood, current_language()
    )
