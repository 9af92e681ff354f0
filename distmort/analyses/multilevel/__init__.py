"""Local life tables from the multilevel models of Anson (2018)."""

from collections.abc import Collection
from operator import getitem

from distmort.analyses.multilevel import estimates, fitting, summaries
from distmort.analyses.multilevel.covariates import covariates_of
from distmort.analyses.multilevel.options import MultilevelOptions
from distmort.analyses.shared.latent import driver
from distmort.analyses.shared.latent.arrangement import lay_out
from distmort.analyses.shared.latent.block_counts import panels_of, totals_of
from distmort.analyses.shared.latent.results import results_of, strata_types, table_of
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block, single_task

__all__ = ["MultilevelOptions", "multilevel"]


def multilevel(options: MultilevelOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Local life tables whose level and shape follow each area's covariates and SMR."""
    counts = options.open_counts()
    by = options.rows(counts, ["sex"])
    sex = "sex" if "sex" in by and "sex" in counts.keys else None
    keys, strata = counts.dtypes(by), strata_types(counts, by, sex)
    names = list(dict.fromkeys([*options.covariates, *options.shape]))
    covariates = task(covariates_of, counts.area_table(names), names, list(options.shape))

    layout = lay_out(counts, by, sex, options.blocks)
    panels = panels_of(counts, by, layout, options.blocks)
    totals = totals_of(panels)
    asked = (options.life_rules, options.at, options.confidence)
    summarise = task(summaries.summariser, tuple(wanted), layout, totals, *asked)
    setting = single_task(fitting.set_up, layout, covariates, totals, options.seed)
    blocks = for_each_block(fitting.first_blocks, panels, given=[setting])
    first = driver.fit(task(getitem, setting, 0), blocks, options.steps)
    blocks = for_each_block(fitting.second_blocks, panels, first.blocks, given=[setting])
    second = driver.fit(task(getitem, setting, 1), blocks, options.steps)
    states = task(fitting.by_model, first.states, second.states)

    made, about = {}, (setting, states, layout, list(strata), options.confidence)
    named = {**strata, "model": "str", "name": "str"}
    if "parameters" in wanted:
        columns = columns_of(named, "estimate lower upper se ratio", note="str")
        part = task(estimates.of_every_model, estimates.parameters, *about)
        made["parameters"] = Table([part], columns)
    if "effects" in wanted:
        labels = {**named, **({sex: keys[sex]} if sex else {}), "age": "int64"}
        part = task(estimates.of_every_model, estimates.effects, *about)
        made["effects"] = Table([part], columns_of(labels, "estimate lower upper se", note="str"))
    if "models" in wanted:
        part = task(estimates.of_every_model, estimates.fit_statistics, *about)
        nulls = for_each_block(fitting.null_likelihoods, first.blocks, given=[setting])
        whole = dict.fromkeys(["df", "gain_df", "steps"], "int64")
        columns = columns_of({**strata, "model": "str"}, "deviance gain", **whole, note="str")
        made["models"] = Table([task(estimates.with_gains, part, nulls)], columns)
    if not {"expectancy", "rates"} & set(wanted):
        return made

    fits = _of_one_model(first, second, options.model)
    components = driver.shared_draws(fits, driver.variance_draws(fits), options.draws, batches=1)
    shared = (setting, states, components, options.model, layout, summarise)
    pooled = for_each_block(fitting.pool_draws, panels, first.blocks, second.blocks, given=shared)
    results = results_of(pooled, by, layout, summarise)
    for rows, numbers in [
        (summaries.expectancy, summaries.EXPECTANCY),
        (summaries.rates, summaries.RATES),
    ]:
        if rows.__name__ in wanted:
            columns = columns_of({**keys, "age": "int64"}, numbers, note="str")
            made[rows.__name__] = table_of(results, rows, columns, summarise)
    return made


def _of_one_model(first: driver.Fits, second: driver.Fits, model: str) -> driver.Fits:
    def chosen(earlier: Lazy[list], later: Lazy[list]) -> Lazy[list]:
        return task(fitting.chosen, earlier, later, model)

    blocks = list(map(chosen, first.blocks, second.blocks))
    return driver.Fits(chosen(first.jobs, second.jobs), chosen(first.states, second.states), blocks)
