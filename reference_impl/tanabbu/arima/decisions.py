"""The search told as a document: each decision, with the figures that it rests on."""

from collections.abc import Iterator

from tanabbu.arima import stationarity
from tanabbu.arima.charts import draw_correlogram
from tanabbu.arima.correlation import Z, bartlett_band
from tanabbu.arima.search import HIGHEST_ORDER, LONGEST_SEASON, Search
from tanabbu.arima.stationarity import Examination, Stage
from tanabbu.arima.working import equation
from tanabbu.arrays import column
from tanabbu.document import NO_VALUE, Block, Chart, Formula, Heading, Math, Number, Paragraph, Rich, Table
from tanabbu.language import TEXTS


class Decisions:
    def __init__(self, search: Search, log_asked: bool | None, lang: str) -> None:
        self.search, self.log_asked, self.lang = search, log_asked, lang
        self.model = search.chosen.fit.model

    def _word(self, key: str) -> str:
        return TEXTS.text(f"box-jenkins.words.{key}", self.lang)

    def _yes(self, holds: bool) -> str:
        return self._word("yes" if holds else "no")

    def _say(self, key: str, /, **parameters: object) -> Paragraph:
        return Paragraph(TEXTS.rich(f"box-jenkins.say.{key}", self.lang, **parameters))

    def _heading(self, key: str) -> Heading:
        return Heading(TEXTS.text(f"box-jenkins.stages.{key}", self.lang), 3)

    def _scale(self) -> Paragraph:
        elasticity, kind = self.search.elasticity, "logs" if self.model.differencing.log else "levels"
        if self.log_asked is not None:
            return self._say(f"{kind}_asked")
        if elasticity is None:
            return self._say("levels_by_default")
        return self._say(kind, elasticity=elasticity, threshold=stationarity.GROWING_SPREAD)

    def _signs(self) -> Table:
        def cells_of(seen: Examination) -> dict[str, Rich]:
            return {
                "first_mean": Number(seen.half_means[0]),
                "second_mean": Number(seen.half_means[1]),
                "first_variance": Number(seen.half_variances[0]),
                "second_variance": Number(seen.half_variances[1]),
                "halves_agree": self._yes(seen.halves_agree),
                "dies_out_at": Number(seen.dies_out_at) if seen.dies_out_at else NO_VALUE,
                "dies_out": self._yes(seen.dies_out),
                "adf": Number(round(seen.adf_p_value, 4), 4),
                "no_unit_root": self._yes(seen.no_unit_root),
                "seasonal_acf": NO_VALUE if seen.seasonal_acf is None else Number(seen.seasonal_acf),
                "has_season": self._yes(seen.has_season),
                "stationary": self._yes(seen.stationary),
            }

        examined = [stage.seen for stage in self.search.stages]
        columns = [cells_of(seen) for seen in examined]
        keys = [key for key in columns[0] if self.model.differencing.period or "season" not in key]
        rows = [(self._word(key), *(cells[key] for cells in columns)) for key in keys]
        head: tuple[Rich, ...] = (self._word("sign"), *(Math(seen.differencing.symbol) for seen in examined))
        return Table(head, tuple(rows[:-1]), (rows[-1],))

    def _differencing(self, stage: Stage) -> Iterator[Block]:
        series = Math(stage.seen.differencing.symbol)
        if stage.tried:
            rows = tuple(
                (Math(each.differencing.symbol), Number(each.variance, 4), Number(each.roughness))
                for each in (stage.seen, *stage.tried)
            )
            yield Table(tuple(map(self._word, ("series", "variance", "roughness"))), rows)
        if stage.taken:
            yield self._say("difference", series=series, taken=Math(stage.taken.differencing.symbol))
        else:
            yield self._say("stationary" if stage.seen.stationary else "stop", series=series)

    def _first_lags(self, count: int) -> Table:
        """The bars that the orders are read from, for where the chart is not shown."""
        acf, pacf = self.search.acf, self.search.pacf
        band = bartlett_band(column(acf), count)[:, 0]
        lags = sorted(
            {*range(1, HIGHEST_ORDER + 1), self.model.differencing.period} & {*range(1, len(acf) + 1)}
        )
        rows: tuple[tuple[Rich, ...], ...] = tuple(
            (
                str(lag),
                *(Number(float(x), 3) for x in (acf[lag - 1], band[lag - 1], pacf[lag - 1], Z / count**0.5)),
            )
            for lag in lags
        )
        lag, *names = (
            TEXTS.text(f"correlogram.{key}", self.lang) for key in ("rows.lag", "steps.acf", "steps.pacf")
        )
        return Table((lag, names[0], self._word("band"), names[1], self._word("band")), rows)

    def _identification(self) -> Iterator[Block]:
        search, differencing = self.search, self.model.differencing
        count = search.chosen.fit.count
        title = TEXTS.text("correlogram.title", self.lang)
        yield Chart(lambda ax: draw_correlogram(ax, search.acf, search.pacf, count, self.lang), title)
        yield self._first_lags(count)
        p, q, seasonal_p, seasonal_q = search.suggested
        yield self._say("orders", p=p, q=q, highest=HIGHEST_ORDER)
        if differencing.period > LONGEST_SEASON:
            yield self._say("long_season", longest=LONGEST_SEASON)
        elif differencing.period:
            yield self._say(
                "seasonal_terms" if seasonal_p or seasonal_q else "no_seasonal_terms", lag=differencing.period
            )
        if search.drift_ratio is not None:
            yield self._say("drift" if self.model.constant else "no_drift", ratio=search.drift_ratio, z=Z)
        else:
            yield self._say("mean" if self.model.constant else "no_constant")

    def _comparison(self) -> Iterator[Block]:
        candidates, chosen = self.search.candidates, self.search.chosen
        rows = tuple(
            (
                Math(each.fit.model.name),
                Number(round(each.fit.p_value, 4), 4),
                self._yes(each.white),
                self._yes(each.significant),
                Number(each.fit.lecture_aic, 4),
                Number(each.fit.aic),
            )
            for each in candidates
        )
        words = map(self._word, ("model", "ljung_box", "white", "significant"))
        yield Table((*words, Math(r"\mathrm{AIC}'"), Math(r"\mathrm{AIC}")), rows)
        if revised := sum(each.revision > 0 for each in candidates):
            yield self._say("revised", count=revised)
        outcome = (
            "chosen"
            if chosen.white and chosen.significant
            else "chosen_weak"
            if chosen.white
            else "chosen_poor"
        )
        yield self._say(outcome, model=Math(self.model.name))
        yield Formula(equation(chosen.fit))

    def blocks(self) -> Iterator[Block]:
        yield self._heading("scale")
        yield self._scale()
        yield self._heading("stationarity")
        yield self._say(
            "signs",
            halves=stationarity.HALVES_APART,
            variances=stationarity.VARIANCES_APART,
            lags=stationarity.DIES_OUT_WITHIN,
            season=stationarity.STRONG_SEASON,
        )
        yield self._signs()
        for stage in self.search.stages:
            yield from self._differencing(stage)
        yield self._heading("identification")
        yield from self._identification()
        yield self._heading("comparison")
        yield from self._comparison()
        yield self._heading("model")
