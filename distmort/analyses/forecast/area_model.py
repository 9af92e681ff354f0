"""The default projection: `smooth`'s fit, carried forward on the trend that all areas share."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from distmort.analyses.forecast.history import History, in_years
from distmort.analyses.forecast.options import ProjectionOptions
from distmort.analyses.forecast.timeline import Timeline, extreme_note
from distmort.analyses.shared.latent import driver
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import totals_of
from distmort.analyses.smooth import fitting
from distmort.analyses.smooth.covariates import area_columns
from distmort.analyses.smooth.places import Places
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block, single_task
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.latent.blocks import Block
from distmort.methods.latent.covariates import Classes, Numeric
from distmort.methods.latent.draws import Component, draw_weighted_sums
from distmort.methods.latent.model import Model
from distmort.methods.latent.newton import State
from distmort.methods.latent.spatial import Structure
from distmort.methods.projection.local import LocalTrends, Variation
from distmort.methods.projection.national import NationalTrend, national_trend

_MANY_CELLS = 200_000
_OF_PATCHES = 0.5
"""A patch's variance, as a share of the variance of the differences between neighbours."""


class AreaModel(NamedTuple):
    """What every block needs in order to draw its areas' future rates."""

    setup: fitting.RashidSetup
    states: list[State]
    components: list[list[Component]]
    national: NationalTrend
    local: list[LocalTrends]
    seed: int

    @property
    def kappa(self) -> Floats:
        """The dispersion of each stratum's counts."""
        return np.array([state.kappa for state in self.states])

    def faults(self, areas: Ints) -> dict[str, Flags]:
        """The notes on the fit, with flags that broadcast to (strata, areas, years)."""
        of_fits = fitting.fit_faults(self.states, self.setup.totals)
        faults = {text: flags[:, None, None] for text, flags in of_fits.items()}
        faults |= {text: flags[areas, None] for text, flags in self.setup.faults.items()}
        extreme = self.national.extreme
        return faults | {extreme_note(extreme): np.array(len(extreme) > 0)}

    def rates(self, blocks: list[Block]) -> list[Iterator[Floats]]:
        """For each stratum, each area's draws in turn, as (ages, horizon, draws)."""
        found = []
        for stratum, (block, spec) in enumerate(zip(blocks, self.setup.specs, strict=False)):
            components, local = self.components[stratum], self.local[stratum]
            sums = draw_weighted_sums(block, spec.prepared, components, spec.seed, local.weights)
            found.append(local.rates(block.area, sums, self.national.future[stratum], self.seed))
        return found


class _NationalSums(NamedTuple):
    """Sums over areas, as (strata, ages, years), from which the national trend is found.

    The deaths `expected` are at each area's mean rates, so that a change in where people live, or
    in which areas have counts, is no trend. `logs` are the fitted log rates times the areas'
    expected deaths in all.
    """

    expected: Floats
    logs: Floats


def fit_areas(
    options: ProjectionOptions, history: History, timeline: Lazy[Timeline]
) -> tuple[list[Lazy[list[Block]]], Lazy[AreaModel]]:
    """Fit the base years. Gives each block as it stands in the fits, and what they all share."""
    arrangement = task(_of_base, history.arrangement, timeline)
    observed = for_each_block(in_years, history.observed, given=[timeline.base])
    totals, places = totals_of(observed), history.places
    assert places is not None
    columns = area_columns(options, history.counts, [*history.keys, *options.group])
    by_year = [task(fitting.all_ages, block, totals) for block in observed]
    given = (arrangement, places, columns, totals, by_year, "flexible", options.seed)
    setup = single_task(fitting.set_up, *given)
    blocks = for_each_block(fitting.blocks_of, observed, given=[setup])
    fits = driver.fit(setup.specs, blocks, options.steps)
    variances = single_task(driver.draw_variances, fits.specs, fits.states)
    components = driver.shared_draws(fits, task(_to_draw_at, fits.specs, variances), options.draws)
    sums = for_each_block(_national_sums, fits.blocks, given=[totals.deaths])
    draws = (options.draws, options.seed)
    trends = single_task(_trends, setup, places, variances, sums, timeline, *draws)
    model = task(AreaModel, setup, fits.states, components, trends[0], trends[1], options.seed)
    return fits.blocks, model


def _to_draw_at(specs: list[driver.FitSpec], variances: list[Floats]) -> list[Floats]:
    """A large fit is drawn at the median of its variances, whose doubt is lost in the trend's."""
    return [
        drawn if spec.cells <= _MANY_CELLS else np.median(drawn, axis=0, keepdims=True)
        for spec, drawn in zip(specs, variances, strict=True)
    ]


def _of_base(arrangement: Arrangement, timeline: Timeline) -> Arrangement:
    groups = replace(arrangement.groups, of=arrangement.groups.of[..., timeline.base])
    columns = arrangement.columns.take(timeline.base).reset_index(drop=True)
    return replace(arrangement, columns=columns, groups=groups)


def _national_sums(blocks: list[Block], deaths: Floats) -> _NationalSums:
    sums = _NationalSums(np.zeros_like(deaths), np.zeros_like(deaths))
    for stratum, block in enumerate(blocks):
        shape = -1, *deaths.shape[1:]
        logs, exposure = block.cells.mean.reshape(shape), block.cells.exposure.reshape(shape)
        expected = exposure * np.exp(logs.mean(axis=2, keepdims=True))
        sums.expected[stratum] = expected.sum(axis=0)
        sums.logs[stratum] = np.tensordot(expected.sum(axis=(1, 2)), logs, 1)
    return sums


def _trends(
    setup: fitting.RashidSetup,
    places: Places,
    variances: list[Floats],
    sums: list[_NationalSums],
    timeline: Timeline,
    draws: int,
    seed: int,
) -> tuple[NationalTrend, list[LocalTrends]]:
    totals, years, horizon = setup.totals, timeline.fitted, timeline.horizon
    expected, logs = np.sum(sums, axis=0)
    national = national_trend(totals.deaths, expected, totals.bands, years, horizon, draws, seed)
    structure, local = places.structure, []
    for stratum, spec in enumerate(setup.specs):
        model, by_age = spec.prepared.model, totals.deaths[stratum].sum(axis=1) + 1e-9
        shares = by_age / by_age.sum()
        path = shares @ logs[stratum] / max(expected[stratum].sum(), 1e-300)
        sizes = dict(zip(model.names, np.median(variances[stratum], axis=0).tolist(), strict=True))
        variations = list(_variations(structure, setup.covariates[stratum], sizes))
        ordinary = _ordinary_years(model, len(years))
        local.append(LocalTrends.of(shares, path, years, ordinary, variations, horizon))
    return national, local


def _variations(
    structure: Structure, covariates: list[Numeric | Classes], variances: dict[str, float]
) -> Iterator[Variation]:
    """The ways in which the fit lets places vary over time, with the `variances` that it found."""
    ones = np.ones(structure.areas)

    def variation(name: str, node: Ints, weight: Floats = ones, share: float = 1) -> Variation:
        sizes = (share * variances.get(f"{name}_{kind}", 0) for kind in ("year", "trend", "time"))
        return Variation(name, node, weight, *sizes)

    yield variation("area", np.arange(structure.areas))
    for name, parents in structure.levels:
        yield variation(name, parents)
    if structure.pairs is not None:
        yield variation("spatial", structure.groupings()[0], share=_OF_PATCHES)
    for each in covariates:
        if isinstance(each, Classes):
            yield variation(each.name, each.member)
        else:
            everyone = np.zeros(structure.areas, int)
            yield variation(f"{each.name}_slope", everyone, each.basis(each.values)[:, 0])


def _ordinary_years(model: Model, years: int) -> Flags:
    """The years that the fit did not take to be extreme."""
    (term,) = (term for term in model.own if term.name == "area_year")
    return term.basis[0, :years].sum(axis=1) > 0
