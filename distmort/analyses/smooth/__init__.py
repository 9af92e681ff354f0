"""Life tables for the smallest areas, from the Bayesian model of Rashid et al. (2021)."""

from collections.abc import Collection
from operator import getitem
from typing import Any

from distmort.analyses.shared.latent import driver
from distmort.analyses.shared.latent.arrangement import lay_out
from distmort.analyses.shared.latent.block_counts import panels_of, totals_of
from distmort.analyses.shared.latent.results import results_of, strata_types, table_of
from distmort.analyses.shared.table import Table, columns_of
from distmort.analyses.smooth import fitting, shrinkage, tables
from distmort.analyses.smooth.options import SmoothOptions
from distmort.analyses.smooth.places import places_of
from distmort.analyses.smooth.summaries import summariser
from distmort.core.schema import TIMES
from distmort.core.tasks import task
from distmort.core.threads import for_each_block, single_task
from distmort.errors import InputError

__all__ = ["SmoothOptions", "smooth"]

_FROM_DRAWS = frozenset({"expectancy", "rates", "dying", "change", "shrinkage"})


def smooth(options: SmoothOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Smoothed death rates and life expectancy for each area and year, with credible intervals."""
    counts = options.open_counts()
    by = options.rows(counts, ["sex", "year"])
    time = next((key for key in TIMES if key in by and key in counts.keys), None)
    keys, strata = counts.dtypes(by), strata_types(counts, by, time)
    if "shrinkage" in wanted and not options.group:
        raise InputError('The table "shrinkage" needs "group", such as income_centile. Add it.')

    places, made = places_of(options, counts), {}
    if options.uses_neighbours:
        islands = task(getitem, task(getattr, places, "adjacency"), 1)
        made["islands"] = Table([islands], dict.fromkeys(["area", "neighbour", "joined"], "str"))
    if set(wanted) <= {"islands"}:
        return made

    extremes_of = options.group if "shrinkage" in wanted else None
    layout = lay_out(counts, by, time, options.blocks, extremes_of)
    panels = panels_of(counts, by, layout, options.blocks)
    totals = totals_of(panels)
    asked = (options.life_rules, options.at, options.between, options.change, options.confidence)
    summarise = task(summariser, tuple(wanted), layout, totals, *asked)
    flexible = options.model == "flexible"
    setting = single_task(fitting.set_up, layout, places, totals, flexible, options.seed)
    blocks = for_each_block(fitting.blocks_of, panels, given=(setting, totals))
    fits = driver.fit(task(getitem, setting, 0), blocks, options.steps)
    variances = driver.variance_draws(fits)
    found = (fits.jobs, fits.states, variances, layout, totals, list(strata), options.confidence)
    columns = columns_of({**strata, "name": "str"}, "estimate lower upper", note="str")
    made["parameters"] = Table([task(tables.parameters, *found)], columns)
    if not _FROM_DRAWS & set(wanted):
        return made

    components = driver.shared_draws(fits, variances, options.draws)
    shared = (setting, fits.states, components, layout, totals, summarise)
    pooled = for_each_block(fitting.pool_draws, panels, fits.blocks, given=shared)
    results = results_of(pooled, by, layout, summarise)
    without_time = {name: kind for name, kind in keys.items() if name != time}
    for rows, labels, numbers in [
        (tables.expectancy, {**keys, "age": "int64"}, "ex ex_lower ex_upper"),
        (tables.rates, {**keys, "age": "int64"}, "mx mx_lower mx_upper"),
        (tables.dying, {**keys, "ages": "str"}, "probability probability_lower probability_upper"),
        (
            tables.change,
            {**without_time, "first": "str", "last": "str", "age": "int64"},
            "change change_lower change_upper p_decline",
        ),
    ]:
        if rows.__name__ in wanted:
            columns = columns_of(labels, numbers, note="str")
            made[rows.__name__] = table_of(results, rows, columns, summarise)
    if extremes_of:
        parts: list[Any] = [task(getitem, block, 1) for block in pooled]
        check = (parts, layout, summarise, options.life_rules, list(strata))
        labels = {**strata, **({time: keys[time]} if time else {}), "age": "int64"}
        columns = columns_of(labels, shrinkage.NUMBERS, note="str")
        made["shrinkage"] = Table([single_task(shrinkage.shrinkage, *check)], columns)
    return made
