"""Anson's six models for each stratum, the blocks that they are fitted to, and the draws.

The first five are fitted side by side. The last takes the SMRs of the third as a covariate.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from distmort.analyses.multilevel.covariates import Covariates
from distmort.analyses.shared.latent.arrangement import Layout
from distmort.analyses.shared.latent.block_counts import Panel, Totals
from distmort.analyses.shared.latent.driver import NOT_CONVERGED, Job
from distmort.analyses.shared.latent.pooling import Pooled, Summarise, pool
from distmort.analyses.shared.latent.results import NO_COVARIATE, NO_DEATHS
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
from distmort.methods.latent.newton import Problem, State

MODELS = ("smr_base", "smr_fixed", "smr_by_sex", "base", "bathtubs", "shape")
FIRST_STAGE = len(MODELS) - 1
SMR = MODELS.index("smr_by_sex")

NOISY_SMR = "few deaths: the shape model follows the noise in this SMR, so prefer smooth"
NO_OLDEST = "no area has a death in the open band, so there is no ex_smr: use a lower open age"
_RELIABLE = 0.5


class Setting(NamedTuple):
    """The jobs of the `first` and `second` stage, stratum by stratum, and what blocks need."""

    first: list[Job]
    second: list[Job]
    covariates: Covariates
    totals: Totals


class Ratios(NamedTuple):
    """A block's fitted `smr` (areas, sexes), against the national rates of each sex.

    `error` is the sampling error of its logarithm, and `reliability` is as in `anson`.
    """

    smr: Floats
    error: Floats
    reliability: Floats


def set_up(layout: Layout, covariates: Covariates, totals: Totals, seed: int) -> Setting:
    """The models, which are the same for every stratum."""
    ages, sexes, count = len(totals.bands), len(layout.columns), len(covariates.names)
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
    problems, first, second = [Problem.of(model) for model in models], [], []
    for stratum in range(len(layout.strata)):
        *earlier, last = (
            Job(problem, f"model {name} to {layout.name(stratum)}", layout.seed(seed, stratum), 0)
            for name, problem in zip(MODELS, problems, strict=True)
        )
        first += earlier
        second.append(last)
    return Setting(first, second, covariates, totals)


def first_blocks(panel: Panel, setting: Setting) -> list[Block]:
    """A panel as a block for each job of the first stage.

    As in the paper, expected deaths are at the national rates of both sexes together.
    """
    if not len(panel.areas):
        return []
    known = setting.covariates.known[panel.areas, None, None]
    x = np.column_stack([np.ones(len(panel.areas)), setting.covariates.values[panel.areas]])
    node, blocks = np.zeros(len(panel.areas), int), []
    for stratum, national in enumerate(
        zip(setting.totals.deaths, setting.totals.exposure, strict=True)
    ):
        deaths, exposure = panel.deaths[stratum] * known, panel.exposure[stratum] * known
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


def second_blocks(panel: Panel, blocks: list[Block], setting: Setting) -> list[Block]:
    """The blocks of the bathtubs model, with the log of the fitted SMR as one more covariate."""
    seconds = []
    for stratum, bathtubs in enumerate(blocks[FIRST_STAGE - 1 :: FIRST_STAGE]):
        log_smr = np.log(_ratios(panel, blocks, setting, stratum).smr)
        row = np.tile(log_smr, len(panel.bands))[:, None]
        seconds.append(bathtubs._replace(covariates=np.concatenate([bathtubs.covariates, row], 1)))
    return seconds


def null_likelihoods(blocks: list[Block], setting: Setting) -> Floats:
    """A block's part of the log likelihood of one SMR, and of one rate, as (strata, 2)."""
    found = np.zeros((len(setting.second), 2))
    for stratum in range(len(blocks) // FIRST_STAGE):
        rate = _rates(setting.totals.deaths[stratum].sum(), setting.totals.exposure[stratum].sum())
        for i, (name, null) in enumerate([("smr_base", 1.0), ("base", float(rate))]):
            cells = blocks[stratum * FIRST_STAGE + MODELS.index(name)].cells
            found[stratum, i] = null_log_likelihood(cells, null)
    return found


def by_model(first: list, second: list) -> list[dict]:
    """The jobs, states or blocks of both stages, by stratum and then by the model's name."""
    return [
        dict(zip(MODELS, [*first[i * FIRST_STAGE : (i + 1) * FIRST_STAGE], last], strict=True))
        for i, last in enumerate(second)
    ]


def chosen(first: list, second: list, model: str) -> list:
    """One model's job, state or block in each stratum."""
    return [models[model] for models in by_model(first, second)]


def pool_draws(
    panel: Panel,
    first: list[Block],
    second: list[Block],
    setting: Setting,
    states: list[dict[str, State]],
    components: list[list[Component]],
    model: str,
    layout: Layout,
    summarise: Summarise,
) -> list[Pooled]:
    """Draw a block's rates, and pool them beside its fitted rates and its SMR-based ones."""
    ratios = [_ratios(panel, first, setting, stratum) for stratum in range(len(second))]

    def rates(block: Block, job: Job, drawn: list[Component], smr: Ratios) -> Iterator[Floats]:
        areas = draw_log_rates(block, job.problem, drawn, job.seed, panel.areas)
        slope = drawn[0].surface[-block.cells.mean.shape[1] :].mean(axis=1, keepdims=True)
        for logs, number, error in zip(
            areas, panel.areas.tolist(), smr.error.tolist(), strict=True
        ):
            if model == "shape":  # the SMR is itself an estimate
                random = np.random.default_rng([*job.seed, number, 1])
                logs += error * slope * random.standard_normal(logs.shape[1], np.float32)
            yield as_rates(logs, len(panel.bands))

    faults = {t: v[:, None] for t, v in fit_faults(states, setting.totals, model).items()}
    faults[NO_COVARIATE] = ~setting.covariates.known[panel.areas, None]
    if model == "shape" and ratios and "area" in layout.by:
        noisy = np.array([r.reliability < _RELIABLE for r in ratios])[..., None]
        faults[NOISY_SMR] = noisy & ~faults[NO_COVARIATE]
    national = _rates(setting.totals.deaths, setting.totals.exposure)
    jobs, blocks = chosen(setting.first, setting.second, model), chosen(first, second, model)
    curves = np.empty((*panel.deaths.shape, 2))
    for both, block, smr, standard in zip(curves, blocks, ratios, national, strict=False):
        both[..., 0] = fitted_rates(block.cells).reshape(both.shape[:-1])
        both[..., 1] = smr.smr[:, None] * standard
    draws = map(rates, blocks, jobs, components, ratios)
    return pool(panel, draws, [(layout.groups, summarise)], faults, curves)


def fit_faults(states: list[dict[str, State]], totals: Totals, model: str) -> dict[str, Flags]:
    """What is to be noted of the life tables, which rest on two fits, as (strata, sexes)."""
    none = totals.deaths.sum(axis=1) == 0
    settled = np.array([[s[model].converged and s[MODELS[SMR]].converged] for s in states])
    no_oldest = (totals.deaths[:, -1] == 0) & ~none
    return {NO_DEATHS: none, NOT_CONVERGED: ~settled & ~none, NO_OLDEST: no_oldest}


def _ratios(panel: Panel, blocks: list[Block], setting: Setting, stratum: int) -> Ratios:
    cells = blocks[stratum * FIRST_STAGE + SMR].cells
    deaths, exposure = setting.totals.deaths[stratum], setting.totals.exposure[stratum]
    expected = (panel.exposure[stratum] * _rates(deaths, exposure)).sum(axis=1)
    fitted, weight = cells.exposure * fitted_rates(cells), reliability(cells)
    both = _rates(deaths.sum(axis=1), exposure.sum(axis=1))
    of_sex = _rates(deaths.sum(axis=0), both @ exposure)
    unseen = fitted_rates(cells) / of_sex  # for areas with no exposure
    smr = np.divide(fitted, expected, out=unseen, where=fitted > 0)
    return Ratios(smr, np.sqrt(cells.variance[:, 0] * weight), weight)


def _rates(deaths: Floats, exposure: Floats) -> Floats:
    """National rates, kept just above zero so that every area has some expected deaths."""
    return (deaths + 1e-12) / np.maximum(exposure, 1e-3)
