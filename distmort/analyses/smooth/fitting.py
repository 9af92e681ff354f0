"""Rashid's model for each stratum, the blocks that it is fitted to, and their draws."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts, Totals
from distmort.analyses.shared.latent.driver import NOT_CONVERGED, FitSpec
from distmort.analyses.shared.latent.pooling import PooledBlock, Summarise, pool
from distmort.analyses.shared.latent.results import NO_DEATHS
from distmort.analyses.smooth.places import Places
from distmort.core.periods import overlapping, years_in
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.latent.blocks import Block, first_guess
from distmort.methods.latent.draws import Component, as_rates, draw_log_rates
from distmort.methods.latent.newton import PreparedModel, State
from distmort.methods.latent.rashid import rashid_model, spatial_effects


class RashidSetup(NamedTuple):
    """The fit of each stratum, each area's `node` and `faults`, and what describes the counts."""

    specs: list[FitSpec]
    node: Ints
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


def set_up(
    arrangement: Arrangement, places: Places, totals: Totals, flexible: bool, seed: int
) -> RashidSetup:
    """Set up the fits, whose model is the same for every stratum."""
    ages, years = len(totals.bands), dates(arrangement.columns)
    if ages < 2:
        raise InputError(
            f"The only age band is {totals.bands.labels[0]}, but the model is one of age patterns. "
            "Choose at least two bands."
        )
    field, node = places.spatial_field(spatial_effects(ages, years))
    prepared = PreparedModel.of(rashid_model(ages, years, field, flexible=flexible))
    cells = len(arrangement.codes) * ages * len(years)
    strata = range(len(arrangement.strata))
    specs = [
        FitSpec(prepared, arrangement.name(s), arrangement.seed(seed, s), cells) for s in strata
    ]
    return RashidSetup(specs, node, places.faults(), arrangement, totals)


def blocks_of(observed: BlockCounts, setup: RashidSetup) -> list[Block]:
    """A block's counts with their starting values, once for each stratum."""
    totals, node = setup.totals, setup.node[observed.areas]
    strata = zip(observed.deaths, observed.exposure, totals.deaths, totals.exposure, strict=True)
    return [Block(first_guess(*counts), node) for counts in strata if len(node)]


def pool_draws(
    observed: BlockCounts,
    blocks: list[Block],
    setup: RashidSetup,
    states: list[State],
    components: list[list[Component]],
    summarise: Summarise,
) -> PooledBlock:
    """Draw a block's rates, and pool them for the result's groups and for the two extremes."""

    def rates(block: Block, spec: FitSpec, drawn: list[Component]) -> Iterator[Floats]:
        for logs in draw_log_rates(block, spec.prepared, drawn, spec.seed, observed.areas):
            yield as_rates(logs, len(observed.bands))

    faults = {text: v[:, None, None] for text, v in fit_faults(states, setup.totals).items()}
    faults |= {text: flags[observed.areas, None] for text, flags in setup.faults.items()}
    draws = map(rates, blocks, setup.specs, components)
    return pool(observed, draws, setup.arrangement, summarise, faults)


def fit_faults(states: list[State], totals: Totals) -> dict[str, Flags]:
    """The notes on the fits, each with a flag for every stratum."""
    none = totals.deaths.sum(axis=(1, 2)) == 0
    return {NO_DEATHS: none, NOT_CONVERGED: ~np.array([s.converged for s in states]) & ~none}
