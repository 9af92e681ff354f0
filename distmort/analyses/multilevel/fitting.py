"""Anson's six models for each stratum, the blocks that they are fitted to, and the draws.

The first five are fitted side by side. The last takes the SMRs of the third as a covariate.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from distmort.analyses.multilevel.covariates import Covariates
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts, Totals
from distmort.analyses.shared.latent.driver import NOT_CONVERGED, Fits, FitSpec
from distmort.analyses.shared.latent.pooling import PooledBlock, Summarise, pool
from distmort.analyses.shared.latent.results import NO_COVARIATE, NO_DEATHS
from distmort.core.tasks import task
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.methods.latent.anson import (
    anson_model,
    fitted_rates,
    null_log_likelihood,
    reliability,
)
from distmort.methods.latent.blocks import Block, first_guess
from distmort.methods.latent.draws import Component, as_rates, draw_log_rates
from distmort.methods.latent.newton import PreparedModel, State

MODELS = ("smr_base", "smr_fixed", "smr_by_sex", "base", "bathtubs", "shape")
FIRST_STAGE = len(MODELS) - 1
SMR = MODELS.index("smr_by_sex")

NOISY_SMR = "few deaths: the shape model follows the noise in this SMR, so prefer smooth"
NO_OLDEST = "no area has a death in the open band, so there is no ex_smr: use a lower open age"
_RELIABLE = 0.5


class AnsonSetup(NamedTuple):
    """The fits of the `first` and `second` stage, stratum by stratum, and their common inputs."""

    first: list[FitSpec]
    second: list[FitSpec]
    covariates: Covariates
    arrangement: Arrangement
    totals: Totals


class Ratios(NamedTuple):
    """A block's fitted `smr` (areas, sexes), against the national rates of each sex.

    `error` is the sampling error of its logarithm, and `reliability` is as in `anson`.
    """

    smr: Floats
    error: Floats
    reliability: Floats


def set_up(
    arrangement: Arrangement, covariates: Covariates, totals: Totals, seed: int
) -> AnsonSetup:
    """Set up the fits, whose models are the same for every stratum."""
    ages, sexes, count = len(totals.bands), len(arrangement.columns), len(covariates.names)
    if ages < 3:
        raise InputError(
            f"The age bands are {', '.join(totals.bands.labels)}, but the model is one of age "
            "patterns. Choose at least three bands."
        )
    models = [
        anson_model(1, sexes),
        anson_model(1, sexes, count, by_sex=False),
        anson_model(1, sexes, count),
        anson_model(ages, sexes),
        anson_model(ages, sexes, count, shape=covariates.shape),
        anson_model(ages, sexes, count, shape=covariates.shape, log_smr=True),
    ]
    prepared, first, second = [PreparedModel.of(model) for model in models], [], []
    for stratum in range(len(arrangement.strata)):
        label, stream = arrangement.name(stratum), arrangement.seed(seed, stratum)
        names = [f"model {name} to {label}" for name in MODELS]
        *earlier, last = (FitSpec(*pair, stream, 0) for pair in zip(prepared, names, strict=True))
        first += earlier
        second.append(last)
    return AnsonSetup(first, second, covariates, arrangement, totals)


def first_blocks(observed: BlockCounts, setup: AnsonSetup) -> list[Block]:
    """A block's counts with their starting values, once for each fit of the first stage.

    As in the paper, expected deaths are at the national rates of both sexes together.
    """
    if not len(observed.areas):
        return []
    known = setup.covariates.known[observed.areas, None, None]
    x = np.column_stack([np.ones(len(observed.areas)), setup.covariates.values[observed.areas]])
    node, blocks = np.zeros(len(observed.areas), int), []
    for stratum in range(len(observed.deaths)):
        national = setup.totals.deaths[stratum], setup.totals.exposure[stratum]
        deaths, exposure = observed.deaths[stratum] * known, observed.exposure[stratum] * known
        standard = _rates(*(v.sum(axis=1, keepdims=True) for v in national))
        all_expected = (national[1] * standard).sum(axis=0)
        by_sex = first_guess(
            deaths.sum(axis=1, keepdims=True),
            (exposure * standard).sum(axis=1, keepdims=True),
            national[0].sum(axis=0, keepdims=True),
            all_expected[None],
        )
        by_age = first_guess(deaths, exposure, *national)
        for cells, adjusted in zip([by_sex] * 3 + [by_age] * 2, [0, 1, 1, 0, 1], strict=True):
            rows = np.repeat(x[:, :, None], cells.mean.shape[1], axis=2) if adjusted else None
            blocks.append(Block(cells, node, rows))
    return blocks


def second_blocks(observed: BlockCounts, blocks: list[Block], setup: AnsonSetup) -> list[Block]:
    """The blocks of the bathtubs model, with the log of the fitted SMR as one more covariate."""
    seconds = []
    for stratum, bathtubs in enumerate(blocks[FIRST_STAGE - 1 :: FIRST_STAGE]):
        log_smr = np.log(_ratios(observed, blocks, setup, stratum).smr)
        row = np.tile(log_smr, len(observed.bands))[:, None]
        seconds.append(bathtubs._replace(covariates=np.concatenate([bathtubs.covariates, row], 1)))
    return seconds


def null_likelihoods(blocks: list[Block], setup: AnsonSetup) -> Floats:
    """A block's term in the log likelihood of one SMR, and of one rate, as (strata, 2)."""
    found = np.zeros((len(setup.second), 2))
    for stratum in range(len(blocks) // FIRST_STAGE):
        rate = _rates(setup.totals.deaths[stratum].sum(), setup.totals.exposure[stratum].sum())
        for i, (name, null) in enumerate([("smr_base", 1.0), ("base", float(rate))]):
            cells = blocks[stratum * FIRST_STAGE + MODELS.index(name)].cells
            found[stratum, i] = null_log_likelihood(cells, null)
    return found


def by_model(first: list, second: list) -> list[dict]:
    """The specs, states or blocks of both stages, by stratum and then by the model's name."""
    return [
        dict(zip(MODELS, [*first[i * FIRST_STAGE : (i + 1) * FIRST_STAGE], last], strict=True))
        for i, last in enumerate(second)
    ]


def chosen(first: list, second: list, model: str) -> list:
    """One model's spec, state or block in each stratum."""
    return [models[model] for models in by_model(first, second)]


def fits_of(model: str, first: Fits, second: Fits) -> Fits:
    """One model's fits, picked from those of both stages."""
    blocks = [task(chosen, a, b, model) for a, b in zip(first.blocks, second.blocks, strict=True)]
    specs = task(chosen, first.specs, second.specs, model)
    return Fits(specs, task(chosen, first.states, second.states, model), blocks)


def pool_draws(
    observed: BlockCounts,
    first: list[Block],
    second: list[Block],
    setup: AnsonSetup,
    states: list[dict[str, State]],
    components: list[list[Component]],
    model: str,
    summarise: Summarise,
) -> PooledBlock:
    """Draw a block's rates, and pool them beside its fitted rates and its SMR-based ones."""
    ratios = [_ratios(observed, first, setup, stratum) for stratum in range(len(second))]

    def rates(block: Block, spec: FitSpec, drawn: list[Component], smr: Ratios) -> Iterator[Floats]:
        areas = draw_log_rates(block, spec.prepared, drawn, spec.seed, observed.areas)
        slope = drawn[0].surface[-block.cells.mean.shape[1] :].mean(axis=1, keepdims=True)
        numbers, errors = observed.areas.tolist(), smr.error.tolist()
        for logs, number, error in zip(areas, numbers, errors, strict=True):
            if model == "shape":  # the SMR is itself an estimate
                random = np.random.default_rng([*spec.seed, number, 1])
                logs += error * slope * random.standard_normal(logs.shape[1], np.float32)
            yield as_rates(logs, len(observed.bands))

    faults = {t: v[:, None] for t, v in fit_faults(states, setup.totals, model).items()}
    faults[NO_COVARIATE] = ~setup.covariates.known[observed.areas, None]
    if model == "shape" and ratios and "area" in setup.arrangement.by:
        noisy = np.array([r.reliability < _RELIABLE for r in ratios])[..., None]
        faults[NOISY_SMR] = noisy & ~faults[NO_COVARIATE]
    national = _rates(setup.totals.deaths, setup.totals.exposure)
    specs, blocks = chosen(setup.first, setup.second, model), chosen(first, second, model)
    curves = np.empty((*observed.deaths.shape, 2))
    for both, block, smr, standard in zip(curves, blocks, ratios, national, strict=False):
        both[..., 0] = fitted_rates(block.cells).reshape(both.shape[:-1])
        both[..., 1] = smr.smr[:, None] * standard
    draws = map(rates, blocks, specs, components, ratios)
    return pool(observed, draws, setup.arrangement, summarise, faults, curves)


def fit_faults(states: list[dict[str, State]], totals: Totals, model: str) -> dict[str, Flags]:
    """The notes on the life tables, which rest on two fits, with flags as (strata, sexes)."""
    none = totals.deaths.sum(axis=1) == 0
    settled = np.array([[s[model].converged and s[MODELS[SMR]].converged] for s in states])
    no_oldest = (totals.deaths[:, -1] == 0) & ~none
    return {NO_DEATHS: none, NOT_CONVERGED: ~settled & ~none, NO_OLDEST: no_oldest}


def _ratios(observed: BlockCounts, blocks: list[Block], setup: AnsonSetup, stratum: int) -> Ratios:
    cells = blocks[stratum * FIRST_STAGE + SMR].cells
    deaths, exposure = setup.totals.deaths[stratum], setup.totals.exposure[stratum]
    expected = (observed.exposure[stratum] * _rates(deaths, exposure)).sum(axis=1)
    fitted, weight = cells.exposure * fitted_rates(cells), reliability(cells)
    both = _rates(deaths.sum(axis=1), exposure.sum(axis=1))
    of_sex = _rates(deaths.sum(axis=0), both @ exposure)
    unseen = fitted_rates(cells) / of_sex  # for areas with no exposure
    smr = np.divide(fitted, expected, out=unseen, where=fitted > 0)
    return Ratios(smr, np.sqrt(cells.variance[:, 0] * weight), weight)


def _rates(deaths: Floats, exposure: Floats) -> Floats:
    """National rates, kept just above zero so that every area has some expected deaths."""
    return (deaths + 1e-12) / np.maximum(exposure, 1e-3)
