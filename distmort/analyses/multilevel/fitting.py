"""Anson's six models and the local one for each stratum, and the blocks that they are fitted to.

His first five are fitted side by side. The sixth takes the SMRs of the third as a covariate.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.multilevel.covariates import Covariates
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts, Totals
from distmort.analyses.shared.latent.driver import FitSpec
from distmort.analyses.shared.latent.hierarchy import levels_of
from distmort.core.keys import number_rows
from distmort.errors import InputError
from distmort.methods.arrays import Floats
from distmort.methods.latent.anson import (
    anson_model,
    fitted_rates,
    local_model,
    null_log_likelihood,
    parent_effects,
)
from distmort.methods.latent.blocks import Block, first_guess
from distmort.methods.latent.newton import PreparedModel
from distmort.methods.latent.spatial import nested

MODELS = ("smr_base", "smr_fixed", "smr_by_sex", "base", "bathtubs", "shape")
LOCAL = "local"
FIRST_STAGE = len(MODELS) - 1
SMR = MODELS.index("smr_by_sex")


class AnsonSetup(NamedTuple):
    """The fits of Anson's `first` and `second` stage and the `local` ones, and their inputs.

    Each list runs stratum by stratum.
    """

    first: list[FitSpec]
    second: list[FitSpec]
    local: list[FitSpec]
    covariates: Covariates
    arrangement: Arrangement
    totals: Totals


def set_up(
    arrangement: Arrangement,
    covariates: Covariates,
    parents: pd.DataFrame,
    totals: Totals,
    seed: int,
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
    hierarchies = [levels_of(table) for table in (parents, *_groupings(parents, arrangement))]
    layers = [nested(levels, parent_effects(ages, sexes)) for levels in hierarchies if levels]
    models.append(local_model(ages, sexes, count, covariates.shape, layers))
    prepared, cells = [PreparedModel.of(model) for model in models], len(parents) * ages * sexes
    first, second, local = [], [], []
    for stratum in range(len(arrangement.strata)):
        label, stream = arrangement.name(stratum), arrangement.seed(seed, stratum)
        names = [f"model {name} to {label}" for name in (*MODELS, LOCAL)]
        specs = [FitSpec(*pair, stream, cells) for pair in zip(prepared, names, strict=True)]
        first += specs[:FIRST_STAGE]
        second.append(specs[-2])
        local.append(specs[-1])
    return AnsonSetup(first, second, local, covariates, arrangement, totals)


def _groupings(parents: pd.DataFrame, arrangement: Arrangement) -> list[pd.DataFrame]:
    """A table of areas for each key of the result's groups, which must not be shrunk together.

    An area whose group changes with time counts in one of them. Those with none go together.
    """
    keys, group = arrangement.groups.keys, arrangement.groups.of.max(axis=(0, 2))
    if "area" in keys:
        return []
    names = [name for name in keys if name not in (*parents, *arrangement.strata)]
    return [parents[["area"]].assign(**{n: number_rows(keys, [n])[0][group]}) for n in names]


def first_blocks(observed: BlockCounts, setup: AnsonSetup) -> list[Block]:
    """A block's counts with their starting values, once for each fit of the first stage.

    As in the paper, expected deaths are at the national rates of both sexes together.
    """
    if not len(observed.areas):
        return []
    known = setup.covariates.known[observed.areas, None, None]
    x = np.column_stack([np.ones(len(observed.areas)), setup.covariates.values[observed.areas]])
    blocks = []
    for stratum in range(len(observed.deaths)):
        national = setup.totals.deaths[stratum], setup.totals.exposure[stratum]
        deaths, exposure = observed.deaths[stratum] * known, observed.exposure[stratum] * known
        standard = national_rates(*(v.sum(axis=1, keepdims=True) for v in national))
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
            blocks.append(Block(cells, observed.areas, rows))
    return blocks


def second_blocks(observed: BlockCounts, blocks: list[Block], setup: AnsonSetup) -> list[Block]:
    """The blocks of the bathtubs model, with the log of the fitted SMR as one more covariate."""
    seconds = []
    for stratum, bathtubs in enumerate(bathtubs_blocks(blocks)):
        log_smr = np.log(smr_of(observed, blocks, setup, stratum))
        row = np.tile(log_smr, len(observed.bands))[:, None]
        seconds.append(bathtubs._replace(covariates=np.concatenate([bathtubs.covariates, row], 1)))
    return seconds


def bathtubs_blocks(blocks: list[Block]) -> list[Block]:
    """The fitted blocks of the bathtubs model, from which the later fits start."""
    return blocks[FIRST_STAGE - 1 :: FIRST_STAGE]


def null_likelihoods(blocks: list[Block], setup: AnsonSetup) -> Floats:
    """A block's term in the log likelihood of one SMR, and of one rate, as (strata, 2)."""
    found = np.zeros((len(setup.second), 2))
    for stratum in range(len(blocks) // FIRST_STAGE):
        rate = national_rates(
            setup.totals.deaths[stratum].sum(), setup.totals.exposure[stratum].sum()
        )
        for i, (name, null) in enumerate([("smr_base", 1.0), ("base", float(rate))]):
            cells = blocks[stratum * FIRST_STAGE + MODELS.index(name)].cells
            found[stratum, i] = null_log_likelihood(cells, null)
    return found


def by_model(first: list, second: list, local: list) -> list[dict]:
    """The specs, states or blocks of all the fits, by stratum and then by the model's name."""
    names = (*MODELS, LOCAL)
    return [
        dict(zip(names, [*first[i * FIRST_STAGE : (i + 1) * FIRST_STAGE], *last], strict=True))
        for i, last in enumerate(zip(second, local, strict=True))
    ]


def smr_of(observed: BlockCounts, blocks: list[Block], setup: AnsonSetup, stratum: int) -> Floats:
    """A block's fitted SMRs as (areas, sexes), against the national rates of each sex."""
    cells = blocks[stratum * FIRST_STAGE + SMR].cells
    deaths, exposure = setup.totals.deaths[stratum], setup.totals.exposure[stratum]
    expected = (observed.exposure[stratum] * national_rates(deaths, exposure)).sum(axis=1)
    fitted = cells.exposure * fitted_rates(cells)
    both = national_rates(deaths.sum(axis=1), exposure.sum(axis=1))
    of_sex = national_rates(deaths.sum(axis=0), both @ exposure)
    unseen = fitted_rates(cells) / of_sex  # for areas with no exposure
    return np.divide(fitted, expected, out=unseen, where=fitted > 0)


def national_rates(deaths: Floats, exposure: Floats) -> Floats:
    """National rates, kept just above zero so that every area has some expected deaths."""
    return (deaths + 1e-12) / np.maximum(exposure, 1e-3)
