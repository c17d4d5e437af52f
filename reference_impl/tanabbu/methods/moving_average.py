"""The trend as a centred moving average."""

from collections.abc import Iterator, Sequence

from tanabbu import options, plots
from tanabbu.language import Remark
from tanabbu.method import BaseResult, Drill, Method, Mistake
from tanabbu.parts import averages
from tanabbu.result import Result, run_method
from tanabbu.series import Observations, SeriesLike, observe
from tanabbu.steps import Pen


def moving_average(
    y: SeriesLike,
    *,
    window: int | None = None,
    weights: Sequence[float | str] | None = None,
    period: int | None = None,
) -> Result:
    """Estimate the trend by a centred moving average.

    Each period gets the mean of the values around it; an even window takes half of each end value.

    y: the values, oldest first: a list, an array or a pandas Series.
    window: how many periods each mean covers.
    weights: in place of a window, oldest first: decimals or fractions that sum to 1, or such as 1,2,3.
    period: seasons in a cycle; by default the series' own.

    Returns a Result with `trend`, which has no value at either end.
    """
    window, checked = options.window_or_weights(window, weights, 2)
    return run_method(
        METHOD, observe(y, period, at_least=window // 2 * 2 + 1), window=window, weights=checked
    )


def _work(pen: Pen, series: Observations, *, window: int, weights: Sequence[float] | None) -> None:
    averages.write_centred_average(pen, series, window, weights)


def _interpret(result: BaseResult) -> Remark:
    trend = result.trend.dropna()
    first, last = float(trend.iloc[0]), float(trend.iloc[-1])
    return Remark(
        "moving-average.meaning",
        {"first": first, "start": trend.index[0], "last": last, "end": trend.index[-1]},
    )


def _mistakes(result: BaseResult) -> Iterator[Mistake]:
    yield from averages.weight_mistakes(result, "trend")
    yield from averages.centring_mistakes(result, result.options["window"], result.options["weights"])


METHOD = Method(
    "moving-average",
    lesson="3b-moving-averages",
    work=_work,
    interpret=_interpret,
    chart=plots.series_with("trend"),
    mistakes=_mistakes,
    drill=Drill("trend", 8, ({"window": 3}, {"window": 4}, {"weights": (0.2, 0.3, 0.5)}), ("trend",)),
)
