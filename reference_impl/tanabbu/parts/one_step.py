"""What methods that forecast one step at a time share: their errors, and forecasts from the last row."""

from collections.abc import Iterator

import numpy as np

from tanabbu.arrays import Array, column, shifted, total
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Mistake
from tanabbu.series import Observations
from tanabbu.steps import Pen, Step, terms

FITTED_ON_LINE = Step(
    "fitted", r"\hat{y}_t", "a_{t-1} + b_{t-1}", "<level[i-1]> + <slope[i-1]>", "time", free_start=True
)


def write_errors(pen: Pen, series: Observations) -> None:
    step = Step("errors", "e_t", r"y_t - \hat{y}_t", "<y> - <fitted>", "time", free_start=True)
    errors = pen.write(step, series.y - pen["fitted"])
    rows = np.flatnonzero(np.isfinite(errors[:, 0])).tolist()
    if not rows:
        return
    step = Step("squared_errors", "e_t^2", working="<errors>^2", over="time", free_start=True)
    squares = pen.write(step, errors**2)
    step = Step("sse", r"\sum e_t^2", working=terms("<squared_errors[#]>", rows), total_of="squared_errors")
    sse = pen.write(step, total(squares))
    step = Step("mse", r"\mathrm{MSE}", r"\frac{\sum e_t^2}{m}", rf"\frac{{<sse>}}{{{len(rows)}}}")
    pen.write(step, sse / len(rows))


def write_fitted_on_line(pen: Pen) -> None:
    pen.write(FITTED_ON_LINE, shifted(pen["level"] + pen["slope"], 1))


def line_ahead(pen: Pen, horizon: int) -> Array:
    return np.asarray(pen["level"][-1] + column(np.arange(1, horizon + 1)) * pen["slope"][-1])


def line_ahead_working(row: int) -> str:
    return rf"<level[-1]> + {row + 1} \times <slope[-1]>"


def write_line_forecast(pen: Pen, horizon: int) -> None:
    if horizon:
        step = Step("forecast", r"\hat{y}_{n+h}", r"a_n + h \, b_n", line_ahead_working, "future")
        pen.write(step, line_ahead(pen, horizon))


def describe_last_line(result: BaseResult) -> Remark:
    level, slope = (float(result.figures[name][-1]) for name in ("level", "slope"))
    return Remark("meaning.last_line", {"level": level, "slope": slope})


def line_forecast_mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield Mistake(
        "dropped-horizon", rewrites={"forecast": lambda ahead, pen: np.repeat(ahead[:1], len(ahead), 0)}
    )
    yield Mistake("one-period-off", rewrites={"forecast": lambda ahead, pen: ahead - pen["slope"][-1]})
    yield Mistake("one-period-off", rewrites={"forecast": lambda ahead, pen: ahead + pen["slope"][-1]})
