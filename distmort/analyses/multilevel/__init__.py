"""Local life tables from the multilevel models of Anson (2018)."""

from collections.abc import Collection, Sequence

import pandas as pd

from distmort.analyses.multilevel import drawing, estimates, fitting, summaries
from distmort.analyses.multilevel.covariates import covariates_of
from distmort.analyses.multilevel.options import MultilevelOptions
from distmort.analyses.multilevel.summaries import summariser_of
from distmort.analyses.shared.latent import driver
from distmort.analyses.shared.latent.arrangement import arrange
from distmort.analyses.shared.latent.block_counts import counts_by_block, totals_of
from distmort.analyses.shared.latent.results import strata_types, summaries_of, table_of
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block, single_task

__all__ = ["MultilevelOptions", "multilevel"]


def multilevel(options: MultilevelOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Local life tables whose level and shape follow each area's covariates and deaths."""
    counts = options.open_counts()
    by = options.rows(counts, ["sex"])
    sex = "sex" if "sex" in by and "sex" in counts.keys else None
    keys, strata = counts.dtypes(by), strata_types(counts, by, sex)
    names = list(dict.fromkeys([*options.covariates, *options.shape]))
    covariates = task(covariates_of, counts.area_table(names), names, list(options.shape))

    arrangement = arrange(counts, by, sex, options.blocks)
    observed = counts_by_block(counts, by, arrangement, options.blocks)
    totals = totals_of(observed)
    rules, confidence = options.life_rules, options.confidence
    asked = rules, options.at, confidence, options.model
    summariser = task(summariser_of, tuple(wanted), arrangement, totals, *asked)

    parents = counts.area_table(options.nest)
    setup = single_task(fitting.set_up, arrangement, covariates, parents, totals, options.seed)
    blocks = for_each_block(fitting.first_blocks, observed, given=[setup])
    first = driver.fit(setup.first, blocks, options.steps)
    blocks = for_each_block(fitting.second_blocks, observed, first.blocks, given=[setup])
    second = driver.fit(setup.second, blocks, options.steps)
    blocks = [task(fitting.bathtubs_blocks, each) for each in first.blocks]
    local = driver.fit(setup.local, blocks, options.steps)
    states = task(fitting.by_model, first.states, second.states, local.states)
    variances = single_task(driver.draw_variances, local.specs, local.states)

    def of_models(rows: estimates.Rows, names: Sequence[str]) -> Lazy[pd.DataFrame]:
        return task(estimates.of_models, rows, names, setup, states, variances, confidence)

    made, named = {}, {**strata, "model": "str", "name": "str"}
    every = (*fitting.MODELS, fitting.LOCAL)
    if "parameters" in wanted:
        columns = columns_of(named, "estimate lower upper se ratio", note="str")
        made["parameters"] = Table([of_models(estimates.parameters, every)], columns)
    if "effects" in wanted:
        labels = {**named, **({sex: keys[sex]} if sex else {}), "age": "int64"}
        columns = columns_of(labels, "estimate lower upper se", note="str")
        made["effects"] = Table([of_models(estimates.effects, every)], columns)
    if "models" in wanted:
        nulls = for_each_block(fitting.null_likelihoods, first.blocks, given=[setup])
        gains = task(
            estimates.with_gains, of_models(estimates.fit_statistics, fitting.MODELS), nulls
        )
        whole = dict.fromkeys(["df", "gain_df", "steps"], "int64")
        columns = columns_of({**strata, "model": "str"}, "deviance gain", **whole, note="str")
        made["models"] = Table([gains], columns)
    if not {"expectancy", "rates"} & set(wanted):
        return made

    components = driver.shared_draws(local, variances, options.draws)
    shared = (setup, states, components, options.model, summariser)
    fitted = first.blocks, second.blocks, local.blocks
    pooled = for_each_block(drawing.pool_draws, observed, *fitted, given=shared)
    partitions = summaries_of(pooled, by, arrangement, summariser)
    for name, rows, numbers in [
        ("expectancy", summaries.expectancy, summaries.EXPECTANCY),
        ("rates", summaries.rates, summaries.RATES),
    ]:
        if name in wanted:
            columns = columns_of({**keys, "age": "int64"}, numbers, note="str")
            made[name] = table_of(partitions, rows, summariser, columns)
    return made
