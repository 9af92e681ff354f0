"""Projections of whole populations, which need no areas: the national trend, and Lee–Carter."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.forecast.history import in_years
from distmort.analyses.forecast.timeline import Timeline, extreme_note
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.results import NO_DEATHS
from distmort.analyses.shared.table import cross, join_notes
from distmort.core.keys import describe
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.projection.lee_carter import LeeCarter, lee_carter
from distmort.methods.projection.national import (
    FEWEST_BANDS,
    MOST_CELLS,
    far_from_the_line,
    national_trend,
)

ZEROS = "a cell with no deaths was given half a death: Lee–Carter is for large populations"
UNMATCHED = "k could not be matched to each year's deaths: Lee–Carter needs more years or deaths"

_AS_IF_PEOPLE = 1e4
"""The people at each age who stand behind rates alone, when extreme years are looked for."""
_LEVELS, _STEPS = 101, 102
"""The streams of random numbers for the national levels, and for Lee and Carter's steps."""


class NationalModel(NamedTuple):
    """The `draws` of each population's rates, whether it has `deaths`, and the `extreme` years."""

    draws: Floats
    deaths: Flags
    extreme: Ints
    kappa: Floats = np.zeros(1)

    def faults(self, areas: Ints) -> dict[str, Flags]:
        """The notes on the fit, with flags that broadcast to (strata, populations, years)."""
        some = np.array(len(self.extreme) > 0)
        return {NO_DEATHS: ~self.deaths[:, None], extreme_note(self.extreme): some}

    def rates(self, blocks: None) -> list[Iterator[Floats]]:
        """For the one stratum, each population's draws in turn, as (ages, horizon, draws)."""
        return [iter(self.draws)]


class LeeCarterModel(NamedTuple):
    """Each population's fit, and whether it has `deaths`, `zeros`, and each year `extreme`."""

    fits: list[LeeCarter]
    deaths: Flags
    zeros: Flags
    extreme: Flags
    horizon: int
    draws: int
    seed: int
    kappa: Floats = np.zeros(1)

    def faults(self, areas: Ints) -> dict[str, Flags]:
        """The notes on the fits, with flags that broadcast to (strata, populations, years)."""
        unmatched = np.array([fit.unmatched for fit in self.fits])
        faults = {NO_DEATHS: ~self.deaths, ZEROS: self.zeros, UNMATCHED: unmatched}
        extreme = self.fits[0].years[self.extreme.sum(axis=0) > 0]
        faults[extreme_note(extreme, "full")] = self.extreme.sum(axis=1) > 0
        return {text: flags[:, None] for text, flags in faults.items()}

    def rates(self, blocks: None) -> list[Iterator[Floats]]:
        """For the one stratum, each population's draws in turn, as (ages, horizon, draws)."""
        seed = [self.seed, _STEPS]
        return [(f.rates(self.horizon, self.draws, np.random.default_rng(seed)) for f in self.fits)]

    def parameters(self, arrangement: Arrangement, ages: Ints) -> pd.DataFrame:
        """The table of each population's ax, bx and kt, and the drift and sd of its steps."""
        parts = [
            *({"name": name, "age": ages} for name in ("ax", "bx")),
            {"name": "kt", "year": self.fits[0].years},
            {"name": ["drift", "sd"]},
        ]
        labels = pd.concat(map(pd.DataFrame, parts))
        values = np.array([np.hstack([f.ax, f.bx, f.kt, f.drift, f.sd]) for f in self.fits])
        values[~self.deaths] = np.nan
        notes = join_notes(self.faults(ages), values.shape)
        return cross(arrangement.groups.keys, labels, estimate=values, note=notes)


def fit_national(
    observed: BlockCounts, arrangement: Arrangement, timeline: Timeline, draws: int, seed: int
) -> NationalModel:
    """The national trend, in which the populations are the strata."""
    base = in_years(observed, timeline.base)
    deaths, exposure, years = base.deaths[0], base.exposure[0], timeline.fitted
    if len(deaths) * len(years) * FEWEST_BANDS > MOST_CELLS:
        raise InputError(
            f"The national model is for a few large groups, but here are {len(deaths)} over "
            f"{len(years)} years. Take fewer groups or years, or the default model with the groups "
            'in a column "area".'
        )
    _refuse_empty_cells(exposure.sum(axis=2, keepdims=True), base, arrangement, ["any year"])
    expected = exposure * (deaths.sum(axis=2) + 0.5)[..., None] / exposure.sum(2, keepdims=True)
    trend = national_trend(deaths, expected, base.bands, years, timeline.horizon, draws, seed)
    size = deaths.sum(axis=2)[..., None] + 0.5
    levels = np.random.default_rng([seed, _LEVELS]).standard_gamma(size, (*size.shape[:2], draws))
    levels /= (exposure * np.exp(trend.past)).sum(axis=2)[..., None]
    rates = np.exp(trend.future) * levels[:, :, None].astype(np.float32).clip(1e-13)
    return NationalModel(rates, deaths.any(axis=(1, 2)), trend.extreme)


def fit_lee_carter(
    observed: BlockCounts,
    arrangement: Arrangement,
    timeline: Timeline,
    draws: int,
    seed: int,
    are_counts: bool,
) -> LeeCarterModel:
    """Lee and Carter's fit to each population. Rates stand as the deaths of one person-year."""
    base = in_years(observed, timeline.base)
    deaths, exposure, years = base.deaths[0], base.exposure[0], timeline.fitted
    _refuse_empty_cells(exposure, base, arrangement, years.tolist())
    if not are_counts and ((exposure != 1).any() or not deaths.all()):
        raise InputError(
            "Lee and Carter's method needs one rate above zero for each age and year, and rates "
            'cannot be pooled. Put every key in "by", keep the bands as they are, or give counts.'
        )
    fits = [lee_carter(*each, years, are_counts) for each in zip(deaths, exposure, strict=True)]
    some, zeros = deaths.any(axis=(1, 2)), ~deaths.all(axis=(1, 2))
    expected = exposure * (deaths.sum(axis=2) / exposure.sum(axis=2))[..., None]
    scale = 1 if are_counts else _AS_IF_PEOPLE
    totals = zip(scale * deaths.sum(axis=1), scale * expected.sum(axis=1), strict=True)
    extreme = np.array([far_from_the_line(*each, years) for each in totals])
    return LeeCarterModel(fits, some, zeros, extreme, timeline.horizon, draws, seed)


def _refuse_empty_cells(
    exposure: Floats, base: BlockCounts, arrangement: Arrangement, years: list
) -> None:
    for group, band, year in np.argwhere(exposure == 0)[:1]:
        keys = arrangement.groups.keys.iloc[[group]].assign(age=base.bands.labels[band])
        raise InputError(
            f"There is no exposure for {describe(keys.to_dict('records')[0])} in {years[year]}, "
            "and this model needs a rate at every age. Use wider bands, a lower open_age, larger "
            "groups, or the default model."
        )
