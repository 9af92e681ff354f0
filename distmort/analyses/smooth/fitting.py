"""The model for each stratum, the blocks that it is fitted to, and their draws."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts, Totals
from distmort.analyses.shared.latent.driver import NOT_CONVERGED, FitSpec
from distmort.analyses.shared.latent.results import NO_DEATHS
from distmort.analyses.smooth.covariates import AreaColumns
from distmort.analyses.smooth.places import Places
from distmort.core.periods import overlapping, years_in
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.methods.latent.blocks import Block, first_guess
from distmort.methods.latent.covariates import Classes, Numeric
from distmort.methods.latent.extreme_years import extreme_years
from distmort.methods.latent.flexible import flexible_model, lacking
from distmort.methods.latent.newton import PreparedModel, State
from distmort.methods.latent.rashid import rashid_model

LACKS_COVARIATE = "an area lacks a covariate, so its estimate rests on the rest of the model"


class RashidSetup(NamedTuple):
    """Each stratum's fit and covariates, the areas' `faults`, and what describes the counts."""

    specs: list[FitSpec]
    covariates: list[list[Numeric | Classes]]
    faults: dict[str, Flags]
    arrangement: Arrangement
    totals: Totals


def dates(columns: pd.DataFrame) -> Floats:
    """The middle of each year or period, whether it is a number or text such as 2015-17.

    >>> dates(pd.DataFrame({"period": ["2012-2014", "2015-17", "2019/20"]}))
    array([2013., 2016., 2019.])
    """
    if not columns.shape[1]:
        return np.zeros(1)
    labels = columns.iloc[:, 0]
    if pd.api.types.is_numeric_dtype(labels):
        return labels.to_numpy(float)
    middles = np.array([np.mean(span) if (span := years_in(label)) else np.nan for label in labels])
    if len(labels) > 1 and not (np.diff(middles) > 0).all():
        raise InputError(
            f'{labels.name} has the values "{labels.iloc[0]}" to "{labels.iloc[-1]}", which cannot '
            "be put in order of time. Write years such as 2019, or leave the column out of by."
        )
    if both := overlapping(labels):
        raise InputError(
            f'{labels.name} has "{both[0]}" and "{both[1]}", which overlap, so the model would '
            "count deaths twice. Keep periods that do not overlap."
        )
    return np.nan_to_num(middles)


def all_ages(observed: BlockCounts, totals: Totals) -> Floats:
    """A block's deaths, and those expected at the rates of all years: (2, strata, areas, years)."""
    rates = totals.deaths.sum(axis=2) / np.maximum(totals.exposure.sum(axis=2), 1e-9)
    return np.stack(
        [observed.deaths.sum(axis=2), np.einsum("ksat,ka->kst", observed.exposure, rates)]
    )


def set_up(
    arrangement: Arrangement,
    places: Places,
    columns: AreaColumns,
    totals: Totals,
    by_year: list[Floats],
    model: str,
    seed: int,
) -> RashidSetup:
    """Set up the fit of each stratum. `by_year` has each block's sums over `all_ages`."""
    ages, years = len(totals.bands), dates(arrangement.columns)
    if ages < 2:
        raise InputError(
            f"The only age band is {totals.bands.labels[0]}, but the model is one of age patterns. "
            "Choose at least two bands."
        )
    structure, areas = places.structure, len(arrangement.codes)
    in_order = np.concatenate(by_year, axis=2)[:, :, np.argsort(np.hstack(arrangement.blocks))]
    specs, covariates, without = [], [], np.zeros(areas, bool)
    for stratum, (deaths, expected) in enumerate(in_order.swapaxes(0, 1)):
        known = columns.of_stratum(arrangement, stratum)
        if model == "rashid":
            chosen = rashid_model(ages, years, structure)
        else:
            groupings = structure.groupings() + [c.member for c in known if isinstance(c, Classes)]
            found = np.flatnonzero(extreme_years(deaths, expected, years, groupings))
            extreme = {year: str(arrangement.columns.iloc[year, 0]) for year in found.tolist()}
            chosen = flexible_model(ages, years, structure, known, extreme)
        name, stream = arrangement.name(stratum), arrangement.seed(seed, stratum)
        specs.append(FitSpec(PreparedModel.of(chosen), name, stream, areas * ages * len(years)))
        covariates.append(known)
        asked = [each for each in known if each.name in columns.covariates]
        without |= lacking(asked, areas) & (expected > 0).any(axis=1)
    faults = places.faults() | {LACKS_COVARIATE: without}
    return RashidSetup(specs, covariates, faults, arrangement, totals)


def blocks_of(observed: BlockCounts, setup: RashidSetup) -> list[Block]:
    """A block's counts with their starting values, once for each stratum."""
    totals, areas = setup.totals, observed.areas
    strata = zip(observed.deaths, observed.exposure, totals.deaths, totals.exposure, strict=True)
    return [Block(first_guess(*counts), areas) for counts in strata if len(areas)]


def fit_faults(states: list[State], totals: Totals) -> dict[str, Flags]:
    """The notes on the fits, each with a flag for every stratum."""
    none = totals.deaths.sum(axis=(1, 2)) == 0
    return {NO_DEATHS: none, NOT_CONVERGED: ~np.array([s.converged for s in states]) & ~none}
