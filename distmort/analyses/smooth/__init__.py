"""Life tables for the smallest areas, from the Bayesian model of Rashid et al. (2021)."""

from collections.abc import Collection

from distmort.analyses.shared.latent import driver
from distmort.analyses.shared.latent.arrangement import arrange
from distmort.analyses.shared.latent.block_counts import counts_by_block, totals_of
from distmort.analyses.shared.latent.results import strata_types
from distmort.analyses.shared.table import Table, columns_of
from distmort.analyses.smooth import fitting, tables
from distmort.analyses.smooth.covariates import area_columns
from distmort.analyses.smooth.drawing import Shared
from distmort.analyses.smooth.groupings import groupings_of
from distmort.analyses.smooth.options import SmoothOptions
from distmort.analyses.smooth.outputs import FROM_AREAS, KeyTypes, plan_of, tables_from_draws
from distmort.analyses.smooth.places import places_of
from distmort.core.icd10 import ONE_CAUSE
from distmort.core.schema import TIMES
from distmort.core.tasks import task
from distmort.core.threads import for_each_block, single_task
from distmort.errors import InputError

__all__ = ["SmoothOptions", "smooth"]


def smooth(options: SmoothOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Smoothed death rates and life expectancy for each area and year, with credible intervals."""
    if options.of_one_cause and not set(wanted) <= {*options.available(), "islands"}:
        raise InputError(f"{ONE_CAUSE} Its tables here are rates and standardised.")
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

    arrangement = arrange(counts, by, time, options.blocks)
    observed = counts_by_block(counts, by, arrangement, options.blocks)
    totals = totals_of(observed)
    groupings = groupings_of(options, wanted, counts, by, arrangement)
    plan = plan_of(options, wanted, groupings, totals.bands)

    by_year = [task(fitting.all_ages, block, totals) for block in observed]
    named = [] if options.model == "rashid" else [*by, options.group]
    given = (arrangement, places, area_columns(options, counts, named), totals, by_year)
    setup = single_task(fitting.set_up, *given, options.model, options.seed)
    blocks = for_each_block(fitting.blocks_of, observed, given=[setup])
    fits = driver.fit(setup.specs, blocks, options.steps)
    variances = single_task(driver.draw_variances, fits.specs, fits.states)
    parameters = task(tables.parameters, setup, fits.states, variances, options.confidence)
    columns = columns_of({**strata, "name": "str"}, "estimate lower upper", note="str")
    made["parameters"] = Table([parameters], columns)
    if not (FROM_AREAS | {"effects"}) & set(wanted):
        return made

    components = driver.shared_draws(fits, variances, options.draws)
    shared, types = (
        task(Shared, setup, fits.states, components, groupings),
        KeyTypes(keys, strata, time),
    )
    return made | tables_from_draws(options, wanted, types, observed, fits.blocks, shared, plan)
