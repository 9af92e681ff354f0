"""A block's draws, area by area: as fitted, then raked, and then with the sexes joined.

An area's draws depend only on the seed and its number, so they are made again wherever they are
needed, and never stored.
"""

from collections.abc import Iterator, Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.block_counts import (
    DEATHS_MISSING,
    NOBODY,
    BlockCounts,
    missing_deaths,
)
from distmort.analyses.shared.latent.driver import FitSpec
from distmort.analyses.shared.latent.pooling import AreaDraws, DrawPool, area_by_area
from distmort.analyses.smooth.fitting import RashidSetup, fit_faults
from distmort.analyses.smooth.groupings import Groupings
from distmort.methods.arrays import Flags, Floats
from distmort.methods.latent.blocks import Block
from distmort.methods.latent.draws import Component, as_rates, draw_log_rates
from distmort.methods.latent.newton import State

ONE_SEX = "an area has counts for only one sex"


class Shared(NamedTuple):
    """What every block needs in order to draw: the fits, their shared effects, and the groups."""

    setup: RashidSetup
    states: list[State]
    components: list[list[Component]]
    groupings: Groupings


class Raking(NamedTuple):
    """The `factors` of each parent of a block's areas, and the notes on the raking.

    A parent has two, as (2, columns, draws). The first brings its fitted deaths to its real ones,
    and the second puts back the chance in those. `faults` are (strata, areas, columns).
    """

    factors: Mapping[int, Floats]
    faults: Mapping[str, Flags]


class Drawn(NamedTuple):
    """The draws of each of some `areas` in turn, and the texts of the `faults` that they count."""

    areas: Iterator[AreaDraws]
    faults: list[str]


def as_fitted(
    observed: BlockCounts,
    blocks: list[Block],
    shared: Shared,
    more_faults: Mapping[str, Flags] | None = None,
) -> Drawn:
    """The model's own draws, in the fitted strata."""
    setup = shared.setup

    def rates(stratum: int, block: Block) -> Iterator[Floats]:
        spec, components = setup.specs[stratum], shared.components[stratum]
        for logs in draw_log_rates(block, spec.prepared, components, spec.seed, observed.areas):
            yield as_rates(logs, len(observed.bands))

    faults = {t: v[:, None, None] for t, v in fit_faults(shared.states, setup.totals).items()}
    faults |= {text: flags[observed.areas, None] for text, flags in setup.faults.items()}
    faults |= {**observed.faults, **(more_faults or {})}
    faults[DEATHS_MISSING] = missing_deaths(observed, setup.totals)
    absent = setup.arrangement.groups.of[:, observed.areas] < 0  # shown only within both sexes
    faults |= {NOBODY: faults[NOBODY] & ~absent, ONE_SEX: absent}
    kappa = np.array(list(map(_dispersion, setup.specs, shared.states)))
    draws = [rates(stratum, block) for stratum, block in enumerate(blocks)]
    return Drawn(area_by_area(observed, draws, faults, kappa=kappa), list(faults))


def as_shown(
    observed: BlockCounts,
    blocks: list[Block],
    raking: Raking | None,
    shared: Shared,
    exact: bool = False,
) -> Drawn:
    """The draws from which every table is made, in the strata that are shown.

    Raked draws include the chance in their parent's deaths. With `exact`, each pool's `curves`
    are the same draws without it.
    """
    areas, faults = as_fitted(observed, blocks, shared, raking.faults if raking else None)
    groupings = shared.groupings
    if raking:
        areas = (_raked(area, raking, groupings, exact) for area in areas)
    return Drawn((_with_sexes_joined(area, groupings) for area in areas), faults)


def _dispersion(spec: FitSpec, state: State) -> float:
    """The fitted κ. One that only its prior holds up, as in the paper's model, counts as none."""
    prior = spec.prepared.model.dispersion
    return state.kappa if prior and state.kappa > 1.1 * prior.lower else 0.0


def _raked(area: AreaDraws, raking: Raking, groupings: Groupings, exact: bool) -> AreaDraws:
    assert groupings.parents
    strata = []
    for own, parents in zip(area.strata, groupings.parents.of[:, area.number], strict=True):
        factors = np.ones((2, *own.draws.shape[1:]), np.float32)
        for parent in set(parents.tolist()) - {-1}:
            factors[:, parents == parent] = raking.factors[parent][:, parents == parent]
        raked = own.draws * factors[0]
        strata.append(own._replace(draws=raked * factors[1], curves=raked if exact else own.curves))
    return area._replace(strata=strata)


def _with_sexes_joined(area: AreaDraws, groupings: Groupings) -> AreaDraws:
    def joined(sexes: list[DrawPool]) -> DrawPool:
        if len(sexes) == 1:
            return sexes[0]
        both = reduce(DrawPool.plus, (sex.weighted() for sex in sexes)).averaged()
        return both._replace(areas=1, weight=sexes[0].weight)

    return area._replace(strata=[joined([area.strata[s] for s in own]) for own in groupings.fitted])
