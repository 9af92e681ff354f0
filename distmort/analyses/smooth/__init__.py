"""Life tables for the smallest areas, from the Bayesian model of Rashid et al. (2021)."""

from collections.abc import Collection

from distmort.analyses.shared.latent import driver
from distmort.analyses.shared.latent.arrangement import arrange
from distmort.analyses.shared.latent.block_counts import counts_by_block, totals_of
from distmort.analyses.shared.latent.results import strata_types, summaries_of, table_of
from distmort.analyses.shared.table import Table, columns_of
from distmort.analyses.smooth import fitting, shrinkage, tables
from distmort.analyses.smooth.covariates import area_columns
from distmort.analyses.smooth.options import SmoothOptions
from distmort.analyses.smooth.places import places_of
from distmort.analyses.smooth.summaries import Asked, summariser_of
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
        columns = dict.fromkeys(["area", "neighbour", "joined"], "str")
        made["islands"] = Table([places.islands], columns)
    if set(wanted) <= {"islands"}:
        return made

    extremes_of = options.group if "shrinkage" in wanted else None
    arrangement = arrange(counts, by, time, options.blocks, extremes_of)
    observed = counts_by_block(counts, by, arrangement, options.blocks)
    totals = totals_of(observed)
    rules, confidence = options.life_rules, options.confidence
    asked = Asked(tuple(wanted), rules, options.at, options.between, options.change, confidence)
    summariser = task(summariser_of, asked, arrangement, totals)

    by_year = [task(fitting.all_ages, block, totals) for block in observed]
    given = (arrangement, places, area_columns(options, counts, by), totals, by_year)
    setup = single_task(fitting.set_up, *given, options.model, options.seed)
    blocks = for_each_block(fitting.blocks_of, observed, given=[setup])
    fits = driver.fit(setup.specs, blocks, options.steps)
    variances = single_task(driver.draw_variances, fits.specs, fits.states)
    parameters = task(tables.parameters, setup, fits.states, variances, confidence)
    columns = columns_of({**strata, "name": "str"}, "estimate lower upper", note="str")
    made["parameters"] = Table([parameters], columns)
    if not _FROM_DRAWS & set(wanted):
        return made

    components = driver.shared_draws(fits, variances, options.draws)
    shared = (setup, fits.states, components, summariser)
    pooled = for_each_block(fitting.pool_draws, observed, fits.blocks, given=shared)
    summaries = summaries_of(pooled, by, arrangement, summariser)
    by_age, without_time = {**keys, "age": "int64"}, {k: v for k, v in keys.items() if k != time}
    compared = {**without_time, "first": "str", "last": "str", "age": "int64"}
    for name, rows, labels, numbers in [
        ("expectancy", tables.expectancy, by_age, "ex ex_lower ex_upper"),
        ("rates", tables.rates, by_age, "mx mx_lower mx_upper"),
        ("dying", tables.dying, {**keys, "ages": "str"}, tables.DYING),
        ("change", tables.change, compared, "change change_lower change_upper p_decline"),
    ]:
        if name in wanted:
            columns = columns_of(labels, numbers, note="str")
            made[name] = table_of(summaries, rows, summariser, columns)
    if extremes_of:
        extremes = [block.extremes for block in pooled]
        gaps = single_task(shrinkage.shrinkage, extremes, arrangement, summariser)
        labels = {**strata, **({time: keys[time]} if time else {}), "age": "int64"}
        made["shrinkage"] = Table([gaps], columns_of(labels, shrinkage.NUMBERS, note="str"))
    return made
