"""The methods of the Box-Jenkins axis, against statsmodels and by hand."""

import json
import re

import numpy as np
import pytest
from scipy.signal import lfilter
from statsmodels.stats.diagnostic import acorr_ljungbox
from statsmodels.stats.stattools import durbin_watson
from statsmodels.tsa import stattools
from statsmodels.tsa.arima.model import ARIMA

import tanabbu
from tanabbu import InputError
from tanabbu.arima.estimation import quietly
from tanabbu.document import Chart, Heading
from tanabbu.render.charts import figure
from tanabbu_course import example, practice, public_series
from tanabbu_course.cases import DATA
from tanabbu_grader.marking import mark

AIRLINE, GAS, NILE = map(public_series, ("airline-passengers", "uk-gas", "nile"))
approx = pytest.approx


def simulated(ar=(), ma=(), n=300, seed=0):
    noise = np.random.RandomState(seed).normal(size=n + 100)
    return lfilter([1, *ma], [1, *(-each for each in ar)], noise)[100:]


def test_differences_and_roughness_by_hand():
    values = tanabbu.transform([10, 12, 18, 9, 15], period=2).values
    assert values["first_difference"] == [None, 2, 6, -9, 6]
    assert values["second_difference"] == [None, None, 4, -15, 15]
    assert values["seasonal_difference"] == [None, None, 8, -3, -3]
    assert values["relative_difference"][1:] == approx([20, 50, -50, 200 / 3])
    assert values["roughness"] == approx(157 / 54.8)


def test_the_table_of_transforms_points_to_both_differences_of_the_airline_logs():
    result, logs = tanabbu.transform(AIRLINE, log=True), np.log(AIRLINE)
    both = logs.diff().diff(12).dropna()
    assert result.variances.iloc[-1] == approx(both.var(ddof=0)) == result.variances.min()
    assert result.roughnesses.iloc[-1] == approx(durbin_watson(both - both.mean()))


def test_transform_explains_what_does_not_exist():
    result = tanabbu.transform([-0.1, 0, 0.1, 0.2, 0.3])
    assert "logs" not in result.values and result.values["relative_difference"][2] is None
    assert "no logarithms" in repr(result) and "no roughness" in repr(result)


@pytest.mark.parametrize("options", [{}, {"log": True, "difference": 1, "seasonal_difference": 1}])
def test_correlogram_agrees_with_statsmodels(options):
    result = tanabbu.correlogram(AIRLINE, **options)
    y = np.log(AIRLINE).diff().diff(12).dropna() if options else AIRLINE
    lags = len(y) // 4
    with quietly():
        acf, interval = stattools.acf(y, nlags=lags, alpha=0.05)[:2]
        pacf = stattools.pacf(y, nlags=lags, method="ldb")
    tests = acorr_ljungbox(y, [lags], boxpierce=True).iloc[0]
    assert result.acf.tolist() == approx(acf[1:]) and result.pacf.tolist() == approx(pacf[1:])
    assert result.acf_band.tolist() == approx((interval[:, 1] - acf)[1:], rel=1e-4)
    assert (result.ljung_box, result.box_pierce, result.p_value) == approx(
        tuple(tests[["lb_stat", "bp_stat", "lb_pvalue"]])
    )


def test_correlogram_tells_noise_from_memory():
    assert tanabbu.correlogram(simulated()).conclusion == "white-noise"
    assert tanabbu.correlogram(simulated(ar=[0.6])).conclusion == "autocorrelated"


@pytest.mark.parametrize(
    ("y", "options", "trend"),
    [
        (NILE, {"order": (1, 0, 1)}, "c"),
        (NILE, {"order": (0, 1, 0)}, "n"),
        (NILE, {"order": (2, 1, 0), "constant": True}, "t"),
        (np.log(GAS), {"order": (0, 1, 1), "seasonal_order": (1, 1, 0)}, "n"),
    ],
)
def test_sarima_agrees_with_the_full_state_space_model(y, options, trend):
    ours = tanabbu.sarima(y, **options, ma_sign="plus", horizon=9, confidence=0.8)
    seasonal = (*options["seasonal_order"], 4) if "seasonal_order" in options else (0, 0, 0, 0)
    size = y.diff().std()
    with quietly():
        theirs = ARIMA(y / size, order=options["order"], seasonal_order=seasonal, trend=trend).fit(
            cov_type="approx"
        )
        ahead = theirs.get_forecast(9).summary_frame(alpha=0.2) * size
    for name, column in {"forecast": "mean", "lower": "mean_ci_lower", "upper": "mean_ci_upper"}.items():
        assert ours[name].tolist() == approx(ahead[column].tolist(), rel=2e-3)
    assert ours.forecast(9).index.equals(ahead.index)
    assert ours.values.get("t_ratios", []) == approx(theirs.tvalues.tolist()[:-1], rel=0.02)
    assert ours.aic == approx(theirs.aic + 2 * ours.count * np.log(size), abs=0.05)


def test_the_airline_model_has_the_lectures_signs_and_degrees():
    options = {"order": (0, 1, 1), "seasonal_order": (0, 1, 1), "log": True, "lags": 24}
    result = tanabbu.sarima(AIRLINE, **options)
    with quietly():
        theirs = ARIMA(
            np.log(AIRLINE).diff().diff(12).dropna(), order=(0, 0, 1), seasonal_order=(0, 0, 1, 12), trend="n"
        ).fit()
    assert result.estimates.tolist() == approx((-theirs.params[:2]).tolist(), abs=1e-3)
    assert result.aic_lecture == approx(np.log(theirs.params["sigma2"]) + 4 / 131, abs=2e-3)
    test = acorr_ljungbox(theirs.resid, [24], model_df=2).iloc[0]
    assert (result.degrees, result.ljung_box, result.p_value) == approx((22, *test), rel=5e-3)
    other = tanabbu.sarima(AIRLINE, **options, ma_sign="plus").values
    assert mark(result, {"estimates": other["estimates"]})["estimates"].mistake == "ma-sign"


@pytest.mark.parametrize("scale", [1e-8, 1e9])
def test_sarima_does_not_depend_on_the_unit(scale):
    usual, scaled = (tanabbu.sarima(y, order=(1, 0, 1), horizon=3) for y in (NILE, NILE * scale))
    assert (scaled.upper / scale).tolist() == approx(usual.upper.tolist(), rel=1e-4)
    assert scaled.t_ratios.tolist() == approx(usual.t_ratios.tolist(), rel=1e-2)


def test_a_difference_too_many_is_pointed_out():
    assert "one fewer" in repr(tanabbu.sarima(simulated(n=80), order=(0, 2, 1)))


def test_box_jenkins_finds_the_airline_model_and_shows_each_decision():
    result = tanabbu.box_jenkins(AIRLINE, horizon=12)
    assert (result.order.tolist(), result.seasonal_order.tolist()) == ([0, 1, 1], [0, 1, 1])
    chosen = tanabbu.sarima(AIRLINE, order=(0, 1, 1), seasonal_order=(0, 1, 1), log=True, horizon=12)
    assert result.values["upper"] == chosen.values["upper"]
    text = repr(result)
    for decision in ("work on the logs", "Dickey-Fuller", "lowers its variance most", "lag 12", "lowest AIC"):
        assert decision in text
    blocks = result.document("ar").blocks
    assert sum(isinstance(block, Heading) for block in blocks) == 6
    assert [len(figure(block).axes) for block in blocks if isinstance(block, Chart)] == [2, 1]
    assert not re.search(r"\{\w+\}", repr(result.document("ar")))


@pytest.mark.parametrize(
    ("ar", "ma", "differences", "order"),
    [
        ([0.6], [], 0, [1, 0, 0]),
        ([], [0.7], 0, [0, 0, 1]),
        ([0.5, -0.4], [], 1, [2, 1, 0]),
        ([], [], 1, [0, 1, 0]),
    ],
)
def test_box_jenkins_mostly_recovers_a_known_model(ar, ma, differences, order):
    found = []
    for seed in range(10):
        y = simulated(ar, ma, seed=seed)
        found.append(tanabbu.box_jenkins(y.cumsum() if differences else y).order.tolist())
    assert found.count(order) >= 6, found


def test_a_steady_rise_keeps_its_drift():
    y = 50 + (2 + simulated(n=80)).cumsum()
    assert np.diff(tanabbu.box_jenkins(y, log=False).forecast(12))[-1] == approx(2, abs=0.3)


def test_logs_can_be_refused_on_the_command_line(command):
    path = DATA / "public" / "uk-gas.csv"
    runs = [
        json.loads(command("solve", "box-jenkins", path, "--json", *flag).out) for flag in ([], ["--no-log"])
    ]
    assert ["logs" in run["values"] for run in runs] == [True, False]


def test_accuracy_by_hand():
    result = tanabbu.accuracy([100, 110, 99], predicted=[104, 107, 99], window=2)
    assert (result.mae, result.rmse) == approx((7 / 3, (25 / 3) ** 0.5))
    assert result.values["moving_mse"] == [None, 12.5, 4.5]
    assert result.theil_u == approx((3**2 / (10**2 + 10**2)) ** 0.5)
    naive = tanabbu.accuracy([100, 110, 99], predicted=[90, 100, 110])
    assert (naive.theil_u, naive.conclusion) == (1, "no-better-than-naive")


def test_accuracy_with_zeros_or_no_change_says_what_is_left_out():
    zeros = tanabbu.accuracy([0, 10, 20], predicted=[1, 11, 16])
    assert zeros.mape == approx(15) and "left out" in repr(zeros)
    flat = tanabbu.accuracy([5, 5, 5], predicted=[4, 5, 6])
    assert flat.values["theil_u"] is None and "cannot be computed" in repr(flat)


@pytest.mark.parametrize(
    ("figure", "verdict"), [(0.97, "correct"), (0.973, "correct"), (0.96, "wrong"), (0.95, "wrong")]
)
def test_theils_u_is_marked_to_two_decimals(figure, verdict):
    assert mark(example("accuracy-box-jenkins").solve(), {"theil_u": figure})["theil_u"].verdict == verdict


def test_the_sarima_exercise_can_be_done_from_its_statement():
    exercise = practice("sarima", seed=2)
    statement = repr(exercise)
    estimate, error = map(float, re.findall(r"φ_1 : (\S+)", statement))
    count, variance = (float(re.search(rf"{name} = (\S+)", statement)[1]) for name in ("N", "σ̂²"))
    answers = {
        "t_ratios": [round(estimate / error, 2)],
        "aic_lecture": round(np.log(variance) + 2 / count, 2),
    }
    assert "✗" not in repr(exercise.check(**answers))
    assert "✗" in repr(exercise.check(aic_lecture=np.log10(variance) + 2 / count))


@pytest.mark.parametrize(
    ("method", "y", "options", "message"),
    [
        ("transform", [5, 0, 7], {"log": True}, "positive"),
        ("correlogram", [5] * 9, {}, "constant"),
        ("correlogram", [1, 4, 2, 5], {"lags": 4}, "from 1 to 3"),
        ("correlogram", np.arange(20) / 10, {"difference": 1}, "exact line"),
        ("correlogram", NILE, {"seasonal_difference": 1}, "--period"),
        ("sarima", NILE, {"order": (1, 1)}, "three whole numbers"),
        ("sarima", NILE, {"order": (1, -1, 0)}, "from 0 to 2"),
        ("sarima", NILE, {"seasonal_order": (0, 0, 1)}, "--period"),
        ("sarima", NILE, {"order": (2, 0, 1), "lags": 3}, "from 4"),
        ("sarima", GAS, {"order": (4, 0, 0), "seasonal_order": (1, 0, 0)}, "under the period"),
        ("sarima", AIRLINE[:20], {"seasonal_order": (0, 1, 1)}, "too short"),
        ("box-jenkins", NILE[:10], {}, "at least 16"),
        ("box-jenkins", np.arange(30.0), {}, "exact line"),
        ("accuracy", [1, 2, 3], {}, "--predicted"),
        ("accuracy", [1, 2, 3], {"predicted": [1, 2]}, "3 actual values and 2"),
        ("accuracy", [1, 2, 3], {"predicted": [1, None, 2]}, "In the forecasts.*missing"),
        ("accuracy", GAS[:4], {"predicted": GAS[1:5]}, "same periods"),
    ],
)
def test_refusals(method, y, options, message):
    with pytest.raises(InputError, match=message):
        tanabbu.solve(method, y, **options)
