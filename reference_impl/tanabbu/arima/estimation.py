"""Exact maximum likelihood for a seasonal ARMA model of the differenced series, by statsmodels."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from tanabbu.arima import correlation
from tanabbu.arima.differences import Differencing
from tanabbu.arrays import Array
from tanabbu.chi_square import chance_of
from tanabbu.errors import refusal

_ITERATIONS = 200
# A root this near the unit circle means a difference too few (AR) or too many (MA).
_NEAR_UNIT = 1.01


class Orders(NamedTuple):
    ar: int = 0
    ma: int = 0
    seasonal_ar: int = 0
    seasonal_ma: int = 0


@cache
def _thread_pools() -> Any:
    import scipy.linalg  # noqa: F401 (its BLAS must be loaded to be found)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


@contextmanager
def quietly() -> Iterator[None]:
    """Run calls to statsmodels without its warnings, which our notes replace, and on one thread.

    The matrices are small, and threads that wait for each other make a busy machine many times slower.
    """
    with warnings.catch_warnings(action="ignore"), _thread_pools().limit(limits=1):
        yield


@dataclass(frozen=True)
class Model:
    differencing: Differencing
    orders: Orders
    constant: bool = False

    @property
    def name(self) -> str:
        p, q, seasonal_p, seasonal_q = self.orders
        plain, seasonal = self.differencing.ordinary, self.differencing.seasonal
        if not (seasonal_p or seasonal or seasonal_q):
            return rf"\mathrm{{ARIMA}}({p},{plain},{q})"
        period = self.differencing.period
        return rf"\mathrm{{SARIMA}}({p},{plain},{q})({seasonal_p},{seasonal},{seasonal_q})_{{{period}}}"

    @property
    def symbols(self) -> tuple[str, ...]:
        letters = zip((r"\phi", r"\theta", r"\Phi", r"\Theta"), self.orders, strict=True)
        terms = [f"{letter}_{{{lag}}}" for letter, order in letters for lag in range(1, order + 1)]
        return (*[r"\mu"] * self.constant, *terms)

    @property
    def has_ma(self) -> bool:
        return bool(self.orders.ma or self.orders.seasonal_ma)

    @property
    def groups(self) -> list[slice]:
        """Where each of the four polynomials stands among the estimates."""
        ends = np.cumsum([self.constant, *self.orders]).tolist()
        return [slice(ends[at], ends[at + 1]) for at in range(4)]

    @property
    def fewest_values(self) -> int:
        """The least length of the differenced series: a few beyond the longest lag and the estimates."""
        p, q, seasonal_p, seasonal_q = self.orders
        reach = self.differencing.period * max(seasonal_p, seasonal_q) + max(p, q)
        return max(reach, 2 * len(self.symbols)) + 4


@dataclass(frozen=True, eq=False)
class Fit:
    """An estimated model. The estimates have statsmodels' signs: an MA term is added."""

    model: Model
    scaled: Array
    estimates: Array
    sigma2: float
    log_likelihood: float
    residuals: Array
    converged: bool
    _size: float
    _results: Any

    @property
    def count(self) -> int:
        return len(self.residuals)

    @cached_property
    def standard_errors(self) -> Array:
        """The estimates' standard errors, from the curvature of the likelihood; NaN where it is flat."""
        if not len(self.estimates):
            return np.empty(0)
        with quietly():
            state_space, parameters = self._results.model, self._results.params
            curvature = -self.count * state_space.hessian(parameters, method="approx")
        if not np.isfinite(curvature).all():
            return np.full(len(self.estimates), np.nan)
        variances = np.diag(np.linalg.pinv(curvature))
        errors = np.sqrt(np.where(variances > 0, variances, np.nan))
        errors[: self.model.constant] *= self._size
        return np.asarray(errors)

    @property
    def aic(self) -> float:
        return -2 * self.log_likelihood + 2 * (len(self.estimates) + 1)

    @property
    def lecture_aic(self) -> float:
        return float(np.log(self.sigma2)) + 2 * sum(self.model.orders) / self.count

    def lags(self, wanted: int | None = None) -> int:
        return wanted or min(
            max(correlation.default_lags(self.count), sum(self.model.orders) + 1), self.count - 1
        )

    def ljung_box(self, lags: int) -> float:
        return float(
            correlation.ljung_box(correlation.autocorrelations(self.residuals, lags), self.count)[0, 0]
        )

    @cached_property
    def p_value(self) -> float:
        lags = self.lags()
        return float(chance_of(self.ljung_box(lags), lags - sum(self.model.orders)))

    @property
    def near_unit_root(self) -> bool:
        signs = (-1, 1, -1, 1)
        pairs = zip(signs, self.model.groups, strict=True)
        roots = [np.roots(np.r_[1, sign * self.estimates[group]][::-1]) for sign, group in pairs]
        return bool((np.abs(np.concatenate(roots)) < _NEAR_UNIT).any())

    def forecast(self, horizon: int) -> tuple[Array, Array]:
        """Forecasts of the series (of its logs, in a log model) and their standard errors."""
        from scipy.signal import lfilter, lfiltic

        with quietly():
            ones = np.ones((horizon, 1)) if self.model.constant else None
            ahead = self._results.forecast(horizon, exog=ones) * self._size
        undo = self.model.differencing.polynomial
        values = lfilter([1], undo, ahead, zi=lfiltic([1], undo, self.scaled[::-1]))[0]
        ar, ma = self._results.polynomial_reduced_ar, self._results.polynomial_reduced_ma
        impulse = lfilter(ma, np.convolve(ar, undo), np.r_[1.0, np.zeros(horizon - 1)])
        return values, np.sqrt(self.sigma2 * np.cumsum(impulse**2))


def _maximised(state_space: Any) -> tuple[Array, bool]:
    if not state_space.k_params:
        return np.empty(0), True
    # A second start, from no terms at all, saves the fits where the first guess is on a boundary.
    for start in (
        None,
        np.r_[[state_space.endog.mean()] * state_space.k_exog, np.zeros(state_space.k_params)],
    ):
        try:
            found = state_space.fit(
                None if start is None else start[: state_space.k_params],
                disp=False,
                maxiter=_ITERATIONS,
                cov_type="none",
                low_memory=True,
            )
        except (np.linalg.LinAlgError, ValueError, IndexError):
            if start is not None:
                raise
            continue
        if found.mle_retvals["converged"]:
            break
    return found.params, bool(found.mle_retvals["converged"])


@lru_cache(maxsize=64)
def _fit(data: bytes, model: Model) -> Fit:
    from statsmodels.tsa.statespace.sarimax import SARIMAX

    y = np.frombuffer(data).reshape(-1, 1)
    differenced = model.differencing.apply(y)
    # The optimiser's tolerances suit figures near 1, whatever the series' unit.
    size = float(differenced.std())
    p, q, seasonal_p, seasonal_q = model.orders
    period = model.differencing.period if seasonal_p or seasonal_q else 0
    with quietly():
        state_space = SARIMAX(
            differenced / size,
            exog=np.ones(len(differenced)) if model.constant else None,
            order=(p, 0, q),
            seasonal_order=(seasonal_p, 0, seasonal_q, period),
            concentrate_scale=True,
        )
        try:
            parameters, converged = _maximised(state_space)
            results = state_space.filter(parameters, cov_type="none")
        except (np.linalg.LinAlgError, ValueError, IndexError):
            raise refusal("sarima.failed") from None
    sigma2 = float(results.scale) * size**2
    if not (np.isfinite(results.llf) and sigma2 > 0):
        raise refusal("sarima.failed")
    estimates = np.array(parameters, dtype=np.float64)
    estimates[: model.constant] *= size
    log_likelihood = float(results.llf - len(differenced) * np.log(size))
    scaled = model.differencing.scaled(y)[:, 0]
    return Fit(
        model, scaled, estimates, sigma2, log_likelihood, results.resid * size, converged, size, results
    )


def fit(y: Array, model: Model) -> Fit:
    """Estimate a model. Fits are cached: the marker and `.forecast()` work the same one many times over."""
    return _fit(y.tobytes(), model)
