"""Rashid's model for each stratum, the blocks that it is fitted to, and their draws."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Layout
from distmort.analyses.shared.latent.block_counts import Panel, Totals
from distmort.analyses.shared.latent.driver import NOT_CONVERGED, Job
from distmort.analyses.shared.latent.pooling import Pooled, Summarise, pool
from distmort.analyses.shared.latent.results import NO_DEATHS
from distmort.analyses.smooth.places import Places
from distmort.core.periods import overlapping, years_in
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.latent.blocks import Block, first_guess
from distmort.methods.latent.draws import Component, as_rates, draw_log_rates
from distmort.methods.latent.newton import Problem, State
from distmort.methods.latent.rashid import rashid_model, spatial_effects


class Setting(NamedTuple):
    """One job for each stratum; each area's `node`; and what is to be noted of each area."""

    jobs: list[Job]
    node: Ints
    faults: dict[str, Flags]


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


def set_up(layout: Layout, places: Places, totals: Totals, flexible: bool, seed: int) -> Setting:
    """The model, which is the same for every stratum."""
    ages, years = len(totals.bands), dates(layout.columns)
    if ages < 2:
        raise InputError(
            f"The only age band is {totals.bands.labels[0]}, but the model is one of age patterns. "
            "Choose at least two bands."
        )
    field, node = places.spatial_field(spatial_effects(ages, years))
    problem = Problem.of(rashid_model(ages, years, field, flexible=flexible))
    cells = len(layout.codes) * ages * len(years)
    strata = range(len(layout.strata))
    jobs = [Job(problem, layout.name(s), layout.seed(seed, s), cells) for s in strata]
    return Setting(jobs, node, places.faults())


def blocks_of(panel: Panel, setting: Setting, totals: Totals) -> list[Block]:
    """A panel as one block for each stratum."""
    return [
        Block(first_guess(*counts), setting.node[panel.areas])
        for counts in zip(panel.deaths, panel.exposure, totals.deaths, totals.exposure, strict=True)
        if len(panel.areas)
    ]


def pool_draws(
    panel: Panel,
    blocks: list[Block],
    setting: Setting,
    states: list[State],
    components: list[list[Component]],
    layout: Layout,
    totals: Totals,
    summarise: Summarise,
) -> list[Pooled]:
    """Draw a block's rates, and pool them for the result's groups and for the two extremes."""

    def rates(block: Block, job: Job, drawn: list[Component]) -> Iterator[Floats]:
        for logs in draw_log_rates(block, job.problem, drawn, job.seed, panel.areas):
            yield as_rates(logs, len(panel.bands))

    faults = {text: flags[:, None, None] for text, flags in fit_faults(states, totals).items()}
    faults |= {text: flags[panel.areas, None] for text, flags in setting.faults.items()}
    groupings = [(layout.groups, summarise), (layout.extremes, None)]
    draws = map(rates, blocks, setting.jobs, components)
    return pool(panel, draws, [(g, summary) for g, summary in groupings if g], faults)


def fit_faults(states: list[State], totals: Totals) -> dict[str, Flags]:
    """What is to be noted of each stratum's fit."""
    none = totals.deaths.sum(axis=(1, 2)) == 0
    return {NO_DEATHS: none, NOT_CONVERGED: ~np.array([s.converged for s in states]) & ~none}
