"""The chosen model's rates, pooled beside draws from the local model, which give the intervals."""

from collections.abc import Iterator

import numpy as np

from distmort.analyses.multilevel.fitting import (
    LOCAL,
    MODELS,
    SMR,
    AnsonSetup,
    by_model,
    national_rates,
    smr_of,
)
from distmort.analyses.shared.latent.block_counts import (
    DEATHS_MISSING,
    BlockCounts,
    Totals,
    missing_deaths,
)
from distmort.analyses.shared.latent.driver import NOT_CONVERGED, FitSpec
from distmort.analyses.shared.latent.pooling import PooledBlock, Summarise, pool
from distmort.analyses.shared.latent.results import NO_COVARIATE, NO_DEATHS
from distmort.methods.arrays import Flags, Floats
from distmort.methods.latent.anson import fitted_rates, reliability
from distmort.methods.latent.blocks import Block
from distmort.methods.latent.draws import Component, as_rates, draw_log_rates
from distmort.methods.latent.newton import State

NOISY_SMR = "few deaths: the shape model follows the noise in this SMR, so prefer model local"
NO_OLDEST = "no area has a death in the open band, so there is no ex_smr: use a lower open age"
_RELIABLE = 0.5


def pool_draws(
    observed: BlockCounts,
    first: list[Block],
    second: list[Block],
    local: list[Block],
    setup: AnsonSetup,
    states: list[dict[str, State]],
    components: list[list[Component]],
    model: str,
    summarise: Summarise,
) -> PooledBlock:
    """Draw a block's rates, and pool them beside the rates of `model` and the SMR-based ones."""

    def rates(block: Block, spec: FitSpec, drawn: list[Component]) -> Iterator[Floats]:
        for logs in draw_log_rates(block, spec.prepared, drawn, spec.seed, observed.areas):
            yield as_rates(logs, len(observed.bands))

    strata = by_model(first, second, local)
    faults = {t: v[:, None] for t, v in fit_faults(states, setup.totals, model).items()}
    faults[NO_COVARIATE] = ~setup.covariates.known[observed.areas, None]
    faults[DEATHS_MISSING] = missing_deaths(observed, setup.totals)
    if model == "shape" and strata and "area" in setup.arrangement.by:
        noisy = np.array([reliability(blocks[MODELS[SMR]].cells) < _RELIABLE for blocks in strata])
        faults[NOISY_SMR] = noisy[..., None] & ~faults[NO_COVARIATE]
    national = national_rates(setup.totals.deaths, setup.totals.exposure)
    curves = np.empty((*observed.deaths.shape, 2))
    for stratum, blocks in enumerate(strata):
        smr = smr_of(observed, first, setup, stratum)
        curves[stratum, ..., 0] = fitted_rates(blocks[model].cells).reshape(curves.shape[1:-1])
        curves[stratum, ..., 1] = smr[:, None] * national[stratum]
    draws = map(rates, local, setup.local, components)
    return pool(observed, draws, setup.arrangement, summarise, faults, curves)


def fit_faults(states: list[dict[str, State]], totals: Totals, model: str) -> dict[str, Flags]:
    """The notes on the life tables, which rest on several fits, with flags as (strata, sexes)."""
    none, used = totals.deaths.sum(axis=1) == 0, (model, LOCAL, MODELS[SMR])
    settled = np.array([[all(fits[name].converged for name in used)] for fits in states])
    no_oldest = (totals.deaths[:, -1] == 0) & ~none
    return {NO_DEATHS: none, NOT_CONVERGED: ~settled & ~none, NO_OLDEST: no_oldest}
