"""Observed deaths and life expectancy beside those expected, from a group's draws."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.excess.dates import Dates
from distmort.analyses.forecast.age_groups import AgeGroups
from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.comparison import RawExpectancy, real_groups
from distmort.analyses.forecast.projection import Rows
from distmort.analyses.forecast.timeline import Timeline
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.life import Tabulator
from distmort.analyses.shared.latent.pooling import ALMOST_NOBODY, DrawPool, Summary
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.analyses.shared.life_tables import NO_OPEN_DEATHS
from distmort.core.options import Span
from distmort.methods.arrays import Floats, Ints, ratio
from distmort.methods.bands import Bands
from distmort.methods.posterior import interval
from distmort.methods.projection.chance import expected_interval

DEATHS = "deaths expected± excess± percent±"
EXPECTANCY = "deaths ex ex_expected± years_lost±"


@dataclass(frozen=True, eq=False)
class Excess:
    """A function that sets a group's real counts beside the draws of an ordinary year's."""

    asked: Asked
    shown: Arrangement
    dates: Dates
    age_groups: AgeGroups
    life: Tabulator | None
    at: Ints

    @classmethod
    def of(
        cls,
        asked: Asked,
        arrangement: Arrangement,
        bands: Bands,
        timeline: Timeline,
        periods: Sequence[Span],
    ) -> "Excess":
        """The summariser, once the options are checked against the counts' bands."""
        shown = real_groups(arrangement, asked.by, timeline)
        dates, life, at = Dates.of(timeline.later, asked.by, periods), None, np.zeros(0, int)
        if "expectancy" in asked.wanted:
            life, at = asked.life(bands, shown.groups, dates.labels)
        return cls(asked, shown, dates, AgeGroups.of(bands, asked.age_groups), life, at)

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's summaries, as arrays with the dates along their first axis."""
        by_date, sums, confidence = self.dates.sums, self.age_groups.sums, self.asked.confidence
        expected = by_date(pool.draws * (pool.exposure[..., None] + ALMOST_NOBODY))
        deaths, exposure, extra = map(by_date, (pool.deaths, pool.exposure, pool.excess))
        limits = expected_interval(
            sums(expected), sums(extra), confidence, self.asked.random(group)
        )
        limits[sums(exposure) == 0] = 0
        found = {"faults": pool.faults, "deaths": sums(deaths), "expected": limits}
        if self.life:
            rates = expected / by_date(pool.exposure + ALMOST_NOBODY)[..., None]
            dated = pool._replace(draws=rates, deaths=deaths, exposure=exposure, excess=extra)
            raw = RawExpectancy.of(dated, group, self.life, self.at, self.asked.random(group))
            limits = interval(raw.drawn, confidence)
            limits[..., 0] = np.median(raw.drawn, axis=-1)
            found["ex"] = np.where(exposure.sum(axis=0)[:, None] > 0, raw.observed, np.nan)
            found["ex_expected"] = limits
            found["all_deaths"] = deaths.sum(axis=0)[:, None].repeat(len(self.at), axis=1)
        return found

    def rows(self, summaries: Summaries) -> Rows:
        """The rows of the tables excess and expectancy."""
        summaries, values = self.dates.dated(summaries), summaries.values
        found = {"excess": excess_rows(summaries, self.age_groups)}
        if self.life:
            ex, expected = values["ex"], values["ex_expected"]
            found["expectancy"] = summaries.noting(self.life.faults).rows(
                {"age": self.life.bands.starts[self.at]},
                with_limits("ex_expected", expected)
                | with_limits("years_lost", expected - ex[..., None]),
                {NO_OPEN_DEATHS: np.isnan(ex)},
                {"deaths": values["all_deaths"], "ex": ex},
            )
        return found


def excess_rows(summaries: Summaries, age_groups: AgeGroups) -> pd.DataFrame:
    """The table excess, from the values "deaths" and "expected", which has its interval."""
    deaths, expected = summaries.values["deaths"], summaries.values["expected"]
    excess: Floats = deaths[..., None] - expected[..., [0, 2, 1]]
    numbers = with_limits("expected", expected) | with_limits("excess", excess)
    numbers |= with_limits("percent", 100 * ratio(excess, expected[..., :1]))
    return summaries.rows(age_groups.labels, numbers, facts={"deaths": deaths})
