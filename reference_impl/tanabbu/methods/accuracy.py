"""How far forecasts fell from what happened."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from tanabbu import options, plots
from tanabbu.arrays import Array, column, divide, mean, shifted, total, window_sums
from tanabbu.errors import InputError, refusal
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake, Options
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen, Step, Unit, terms

_USUAL_WINDOW = 3


def accuracy(
    y: SeriesLike,
    *,
    predicted: Sequence[float] | None = None,
    window: int | None = None,
    period: int | None = None,
) -> Result:
    """Measure how far forecasts F fell from the actual values y.

    The error is e = y − F and the relative error 100·|e| / y. Theil's U is on relative changes.

    y: the actual values, oldest first: a list, an array or a pandas Series.
    predicted: the forecast of each value, oldest first.
    window: how many errors the moving MSE averages; 3 by default.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `errors`, `relative_errors`, `mape`, `mae`, `mse`, `rmse`, `moving_mse` and
    `theil_u`. Its conclusion is "beats-naive" or "no-better-than-naive".
    """
    series = observe(y, period, at_least=2)
    if predicted is None:
        raise refusal("accuracy.needs_predicted")
    try:
        forecasts = observe(predicted)
    except InputError as error:
        raise refusal("accuracy.bad_predicted", cause=error) from None
    if forecasts.n != series.n:
        raise refusal("accuracy.lengths", actual=series.n, predicted=forecasts.n)
    dated = all(isinstance(each.index, pd.PeriodIndex) for each in (series, forecasts))
    if dated and not series.index.equals(forecasts.index):
        raise refusal("accuracy.periods", actual=series.index[0], predicted=forecasts.index[0])
    return run_method(
        METHOD,
        series,
        [Remark("accuracy.zeros")] if (series.y == 0).any() else [],
        predicted=tuple(forecasts.y[:, 0].tolist()),
        window=options.whole(
            "window", min(_USUAL_WINDOW, series.n) if window is None else window, 1, series.n
        ),
    )


def _write_total(pen: Pen, name: str, symbol: str) -> tuple[Array, int]:
    """The column's sum, and how many entries it has."""
    rows = np.flatnonzero(np.isfinite(pen[name][:, 0])).tolist()
    step = Step(f"sum_{name}", rf"\sum {symbol}", working=terms(f"<{name}[#]>", rows), total_of=name)
    return pen.write(step, total(pen[name])), len(rows)


def _write_mean(pen: Pen, name: str, of: str, unit: Unit = "amount") -> Array:
    symbol = pen.steps[of].symbol
    summed, count = _write_total(pen, of, symbol)
    working = rf"\frac{{<sum_{of}>}}{{{count}}}"
    step = Step(name, rf"\mathrm{{{name.upper()}}}", rf"\frac{{\sum {symbol}}}{{n}}", working, unit=unit)
    return pen.write(step, summed / (count or np.nan))


def _write_errors(pen: Pen, y: Array, predicted: Array, window: int) -> None:
    errors = pen.write(Step("errors", "e_t", "y_t - F_t", "<y> - <predicted>", "time"), y - predicted)
    sizes = pen.write(Step("absolute_errors", "|e_t|", working="|<errors>|", over="time"), np.abs(errors))
    step = Step(
        "relative_errors",
        r"\mathrm{ER}_t",
        r"100 \times \frac{|e_t|}{|y_t|}",
        r"100 \times \frac{<absolute_errors>}{|<y>|}",
        "time",
        "percent",
    )
    pen.write(step, 100 * divide(pen.either(sizes, np.abs(errors)), np.abs(y)))
    squares = pen.write(Step("squared_errors", "e_t^2", working="<errors>^2", over="time"), errors**2)
    step = Step(
        "moving_mse",
        "E_t",
        rf"\frac{{1}}{{{window}}} \sum_{{i=0}}^{{{window - 1}}} e_{{t-i}}^2",
        lambda row: rf"\frac{{{terms('<squared_errors[#]>', range(row - window + 1, row + 1))}}}{{{window}}}",
        "time",
    )
    pen.write(step, window_sums(squares, np.full(window, 1 / window)))
    _write_mean(pen, "mape", "relative_errors", "percent")
    _write_mean(pen, "mae", "absolute_errors")
    mse = _write_mean(pen, "mse", "squared_errors")
    pen.write(Step("rmse", r"\mathrm{RMSE}", r"\sqrt{\mathrm{MSE}}", r"\sqrt{<mse>}"), np.sqrt(mse))


def _write_theil(pen: Pen, y: Array, predicted: Array) -> None:
    """Write the steps of Theil's U.

    Changes are in percent: as ratios, two decimals would leave too little of them to square.
    """
    before = shifted(y, 1)
    for name, symbol, letter, source, figures in (
        ("forecast_changes", "FPE", "F", "predicted", predicted),
        ("actual_changes", "APE", "y", "y", y),
    ):
        formula = rf"100 \times \frac{{{letter}_t - y_{{t-1}}}}{{y_{{t-1}}}}"
        working = rf"100 \times \frac{{<{source}> - <y[i-1]>}}{{<y[i-1]>}}"
        step = Step(name, rf"\mathrm{{{symbol}}}_t", formula, working, "time", "percent")
        pen.write(step, 100 * divide(figures - before, before))
    actual = pen["actual_changes"]
    misses, changes = r"(\mathrm{FPE}_t - \mathrm{APE}_t)^2", r"\mathrm{APE}_t^2"
    step = Step("squared_misses", misses, working="(<forecast_changes> - <actual_changes>)^2", over="time")
    pen.write(step, (pen["forecast_changes"] - actual) ** 2)
    pen.write(Step("squared_changes", changes, working="<actual_changes>^2", over="time"), actual**2)
    top, bottom = (
        _write_total(pen, "squared_misses", misses)[0],
        _write_total(pen, "squared_changes", changes)[0],
    )
    step = Step(
        "theil_u",
        "U",
        rf"\sqrt{{\frac{{\sum {misses}}}{{\sum {changes}}}}}",
        r"\sqrt{\frac{<sum_squared_misses>}{<sum_squared_changes>}}",
        unit="ratio",
    )
    pen.write(step, np.sqrt(divide(top, bottom)))


def _work(pen: Pen, series: Observations, *, predicted: Sequence[float], window: int) -> None:
    forecasts = column(predicted)
    pen.state(Step("predicted", "F_t", over="time"), forecasts)
    _write_errors(pen, series.y, forecasts, window)
    _write_theil(pen, series.y, forecasts)


def _conclude(figures: Mapping[str, Array], options: Options) -> str:
    return "beats-naive" if figures["theil_u"][0] < 1 else "no-better-than-naive"


def _interpret(result: BaseResult) -> Remark:
    figures = {name: result[name] for name in ("mae", "mape", "theil_u")}
    if np.isnan(result.theil_u) or np.isnan(result.mape):
        return Remark("accuracy.only_mae", figures)
    return Remark(f"accuracy.{result.conclusion}", figures)


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    y, predicted, n = result.series.y, column(result.options["predicted"]), result.series.n
    by_forecast = 100 * divide(np.abs(y - predicted), np.abs(predicted))
    yield Mistake("wrong-base", rewrites={"relative_errors": lambda right, pen: by_forecast})
    signed = 100 * divide(y - predicted, np.abs(y))
    kept = {"relative_errors": lambda right, pen: signed, "mae": lambda right, pen: mean(pen["errors"])}
    yield Mistake("signs-kept", rewrites=kept)
    yield Mistake("wrong-divisor", rewrites={"mse": lambda right, pen: right * n / (n - 1)})
    yield Mistake("root-forgotten", rewrites={"theil_u": lambda right, pen: right**2})
    yield Mistake("root-forgotten", rewrites={"rmse": lambda right, pen: right**2})


METHOD = Method(
    "accuracy",
    lesson="5c-judging-forecasts",
    work=_work,
    interpret=_interpret,
    chart=plots.series_with("predicted"),
    mistakes=_mistakes,
    conclude=_conclude,
    conclusions=("beats-naive", "no-better-than-naive"),
    drill=Drill("level", 5, ({},), ("relative_errors", "mape", "mse", "theil_u"), companion="predicted"),
)
