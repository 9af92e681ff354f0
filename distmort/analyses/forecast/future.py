"""What is kept of a group's future draws, and the rows of the tables that come of it."""

from dataclasses import dataclass, replace

import numpy as np

from distmort.analyses.forecast.age_groups import AgeGroups
from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.history import last_groups, regrouped
from distmort.analyses.forecast.population import Population
from distmort.analyses.forecast.projection import Later, Rows
from distmort.analyses.forecast.timeline import Timeline
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.life import Tabulator
from distmort.analyses.shared.latent.pooling import DrawPool, Summary
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.posterior import interval
from distmort.methods.projection.chance import expected_interval
from distmort.methods.projection.cohort import cohort_rates, years_needed

GONE = "an area has no exposure in the last year fitted, so it has no weight in a group"
BETWEEN = "the population is not given for this year, so it is interpolated"
HELD = "the projected population ends before this year, so its last weights were kept"


@dataclass(frozen=True, eq=False)
class Future:
    """A function that summarises a group's future. The population is known in the years `given`."""

    asked: Asked
    shown: Arrangement
    bands: Bands
    life: Tabulator | None
    at: Ints
    age_groups: AgeGroups
    given: Ints | None

    @classmethod
    def of(
        cls,
        asked: Asked,
        arrangement: Arrangement,
        bands: Bands,
        timeline: Timeline,
        population: Population | None,
    ) -> "Future":
        """The summariser, once the options are checked. An area stays in its last group."""
        of = last_groups(arrangement, timeline.base).repeat(timeline.horizon, axis=2)
        shown = regrouped(arrangement, asked.by, timeline.later, of)
        life, at = None, np.zeros(0, int)
        if {"expectancy", "cohort"} & set(asked.wanted):
            life, at = asked.life(bands, shown.groups, shown.columns)
        if "cohort" in asked.wanted and (need := years_needed(bands, at[0])) > timeline.horizon:
            raise InputError(
                f"Those aged {bands.starts[at[0]]} in {timeline.later[0]} reach the open band "
                f"{bands.labels[-1]} in {timeline.later[0] + need - 1}, so the table cohort needs "
                'that year or a later one for "to". Or give older ages in "at".'
            )
        groups, given = AgeGroups.of(bands, asked.age_groups), population and population.years
        return cls(asked, shown, bands, life, at, groups, given)

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's summaries, as arrays with the years along their first axis."""
        found, wanted, confidence = (
            {"faults": pool.faults},
            self.asked.wanted,
            self.asked.confidence,
        )
        if "rates" in wanted:
            found["mx"] = interval(pool.draws, confidence).swapaxes(0, 1)
        if "expectancy" in wanted and self.life:
            ex = self.life.tables(pool.draws, pool.exposure, group)[1]
            found["ex"] = interval(ex[self.at], confidence).swapaxes(0, 1)
        if "cohort" in wanted:
            found["cohort"] = np.stack([self._cohorts(pool, group, at) for at in self.at], axis=1)
        if "deaths" in wanted:
            sums = self.age_groups.sums
            expected, extra = sums(pool.draws * pool.exposure[..., None]), sums(pool.excess)
            found["deaths"] = expected_interval(
                expected, extra, confidence, self.asked.random(group)
            )
            found["exposure"] = sums(pool.exposure)
        return found

    def rows(self, summaries: Summaries) -> Rows:
        """The rows of each wanted table."""
        found, values, years = {}, summaries.values, self.shown.columns["year"].to_numpy()
        if self.given is not None:
            held, pooled = years > self.given[-1], (self.shown.groups.areas > 1).any()
            summaries = summaries.noting({HELD: held & pooled})
        if "mx" in values:
            ages = {"age": self.bands.starts}
            found["rates"] = summaries.rows(ages, with_limits("mx", values["mx"]))
        for name, key in (("expectancy", "ex"), ("cohort", "cohort")):
            if key in values and self.life:
                ages, noted = (
                    {"age": self.bands.starts[self.at]},
                    summaries.noting(self.life.faults),
                )
                found[name] = noted.rows(ages, with_limits("ex", values[key]))
        if "cohort" in found:
            reach = found["cohort"]["year"] + self.bands.starts[-1] - found["cohort"]["age"]
            found["cohort"] = found["cohort"][reach <= years[-1]]
        if "deaths" in values and self.given is not None:
            known = replace(summaries, present=summaries.present & ~held)
            found["deaths"] = known.noting({BETWEEN: ~np.isin(years, self.given)}).rows(
                self.age_groups.labels,
                with_limits("deaths", values["deaths"]),
                facts={"exposure": values["exposure"]},
            )
        return found

    def _cohorts(self, pool: DrawPool, group: int, at: int) -> Floats:
        """Life expectancy of those who reach a band in each year, as far as `to` allows."""
        assert self.life
        rates, found = pool.draws.copy(), np.full((pool.draws.shape[1], 3), np.nan)
        cohorts = cohort_rates(pool.draws, self.bands, at)
        rates[:, : cohorts.shape[1]] = cohorts
        ex = self.life.tables(rates, pool.exposure, group)[1][at, : cohorts.shape[1]]
        found[: len(ex)] = interval(ex, self.asked.confidence)
        return found


def future_counts(
    observed: BlockCounts, timeline: Timeline, population: Population | None
) -> Later:
    """A block's exposure in the years to come: as projected, or else as in the last year fitted."""
    last = observed.exposure[..., timeline.base[-1:]]
    faults = {}
    if population:
        exposure = population.in_years(observed.areas, last, timeline)
    else:
        exposure = last.repeat(timeline.horizon, axis=3)
        faults[GONE] = last.sum(axis=2) == 0
    deaths = np.zeros_like(exposure)
    return Later(observed._replace(deaths=deaths, exposure=exposure, faults=faults))
