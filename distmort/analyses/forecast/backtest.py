"""Refits on the earlier years, scored against the life expectancy that the later ones had."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.comparison import (
    RawExpectancy,
    expectancy,
    real_counts,
    real_groups,
)
from distmort.analyses.forecast.projection import Later, Rows
from distmort.analyses.forecast.timeline import FEW_YEARS, Timeline
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.driver import NOT_CONVERGED
from distmort.analyses.shared.latent.life import Tabulator
from distmort.analyses.shared.latent.pooling import DrawPool, Summary
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.analyses.shared.life_tables import NO_OPEN_DEATHS
from distmort.analyses.shared.table import join_notes
from distmort.methods.arrays import Ints
from distmort.methods.bands import Bands
from distmort.methods.posterior import interval

HINDCASTS = "deaths exposure ex_observed ex± ex_no_change chance"
SCORES = "error bias coverage chance error_no_change bias_no_change"
SMALLEST = 5000
"""The person-years up to which OHID gives no life table, and a group is not scored."""

ALL_SMALL = f"no group has over {SMALLEST:,} person-years, so the errors are mostly chance"
_OF_FITS = (FEW_YEARS, NOT_CONVERGED)
_LAST_YEARS = 3


@dataclass(frozen=True, eq=False)
class Hindcasts:
    """A function that sets a group's held-out years beside its forecast from an `origin`."""

    asked: Asked
    shown: Arrangement
    life: Tabulator
    at: Ints
    origin: int
    are_counts: bool

    @classmethod
    def of(
        cls, asked: Asked, arrangement: Arrangement, bands: Bands, timeline: Timeline, counts: bool
    ) -> "Hindcasts":
        """The summariser. Rates alone, which are not `counts`, have no chance in them."""
        shown = real_groups(arrangement, asked.by, timeline)
        life, at = asked.life(bands, shown.groups, shown.columns)
        return cls(asked, shown, life, at, int(timeline.fitted[-1]), counts)

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's summaries, as arrays with the years along their first axis."""
        given = (pool, group, self.life, self.at)
        forecast, raw = (
            expectancy(pool.draws, *given),
            RawExpectancy.of(*given, self.asked.random(group)),
        )
        drawn = raw.drawn if self.are_counts else forecast
        limits = interval(drawn, self.asked.confidence)
        limits[..., 0] = forecast.mean(axis=-1)
        counts = {name: getattr(pool, name).sum(axis=0)[:, None] for name in ("deaths", "exposure")}
        return {
            "faults": pool.faults,
            "ex": limits,
            "ex_observed": raw.observed,
            "ex_no_change": expectancy(pool.curves, *given)[..., 0],
            "chance": np.sqrt(((drawn - forecast) ** 2).mean(axis=-1)),
            **{
                k: v.repeat(len(self.at), 1) * (self.are_counts or np.nan)
                for k, v in counts.items()
            },
        }

    def rows(self, summaries: Summaries) -> Rows:
        """The rows of the table hindcasts."""
        values, ages = summaries.values, {"age": self.life.bands.starts[self.at]}
        numbers = with_limits("ex", values["ex"]) | {"chance": values["chance"]}
        facts = {k: values[k] for k in ("deaths", "exposure", "ex_observed", "ex_no_change")}
        doubts = {NO_OPEN_DEATHS: np.isnan(values["ex_observed"])}
        rows = summaries.noting(self.life.faults).rows(ages, numbers, doubts, facts)
        return {"hindcasts": rows.assign(origin=self.origin, horizon=rows["year"] - self.origin)}


def held_out_counts(observed: BlockCounts, timeline: Timeline) -> Later:
    """A block's counts in the later years, with the rates of the last three years fitted."""
    counts, last = real_counts(observed, timeline).counts, timeline.base[-_LAST_YEARS:]
    deaths, exposure = (v[..., last].sum(axis=3) for v in (observed.deaths, observed.exposure))
    rates = deaths / np.where(exposure > 0, exposure, np.inf)
    return Later(counts, np.broadcast_to(rates[..., None, None], (*counts.deaths.shape, 1)))


def scores(partitions: Sequence[pd.DataFrame], keys: list[str]) -> pd.DataFrame:
    """The table backtest: the hindcasts' errors, over all groups and origins, by `keys`."""
    rows = pd.concat([part for part in partitions if len(part)] or partitions[:1])
    rows = rows.dropna(subset=["ex", "ex_observed", "ex_no_change"])
    large = ~(rows["exposure"] <= SMALLEST)
    rows = rows[large] if large.any() else rows
    observed = rows["ex_observed"]
    errors = {"": rows["ex"] - observed, "_no_change": rows["ex_no_change"] - observed}
    squared = ["chance", *(f"error{whose}" for whose in errors)]
    each = rows[keys].assign(
        **{f"error{whose}": error**2 for whose, error in errors.items()},
        **{f"bias{whose}": error for whose, error in errors.items()},
        coverage=100 * observed.between(rows["ex_lower"], rows["ex_upper"]),
        chance=rows["chance"] ** 2,
        **{text: rows["note"].str.contains(text, regex=False) for text in _OF_FITS},
    )
    groups = each.groupby(keys)
    table = groups.mean().assign(forecasts=groups.size()).reset_index()
    table[squared] = table[squared] ** 0.5
    faults = {ALL_SMALL: not large.any(), **{text: table[text] > 0 for text in _OF_FITS}}
    return table.assign(note=join_notes(faults, len(table)))
