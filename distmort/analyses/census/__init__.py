"""From census margins to people by age, sex, class and employment status."""

from collections.abc import Collection

from distmort.analyses.census import checks, population
from distmort.analyses.census.inputs import read_inputs
from distmort.analyses.census.options import CensusOptions
from distmort.analyses.census.wards import Wards, match_wards
from distmort.analyses.shared.margins import without_tables
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task
from distmort.methods.census import national_total

__all__ = ["CensusOptions", "census"]


def census(options: CensusOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Estimate each area's people by age, sex, class and employment status from census margins.

    This is the chain of Mitchell, Dorling and Shaw (2000). A step whose input is not given is
    skipped. The table "checks" lists the steps, with the total number of people after each.
    """
    inputs, options = read_inputs(options), without_tables(options)
    given, shares, n = inputs.tables, inputs.in_shares, inputs.blocks
    wards = task(match_wards, given, inputs.rules, inputs.areas, inputs.above, shares, options)
    fitted = [task(population.fit_age_by_class, task(Wards.block, wards, i, n)) for i in range(n)]
    totals = [task(national_total, block.classed) for block in fitted]
    national = task(population.national_distribution, totals, wards.plan)
    classed = [task(population.give_classes, block, national) for block in fitted]
    blocks = [task(population.move_to_study_years, block, national) for block in classed]
    blocks = [task(population.divide_by_status, block) for block in blocks]

    year = {"year": "int64"} if inputs.dated else {}
    cell = {"sex": "str", "age": "int64", "class": "str"}
    tables, comparison = {}, None
    if "population" in wanted:
        columns = columns_of({"area": "str", **year, **cell, "status": "str"}, "count", note="str")
        tables["population"] = Table([task(population.rows, block) for block in blocks], columns)
    if (reference := given.get("reference")) is not None:
        totals = [task(national_total, block.counts) for block in classed]
        comparison = task(checks.compare, totals, reference, "reference" in shares, wards.plan)
        keys = dict.fromkeys(year, "Int64") | cell
        columns = columns_of(keys, "count share reference difference")
        tables["comparison"] = Table([task(checks.blank_unknown_years, comparison)], columns)
    if "checks" in wanted:
        steps = task(checks.step_totals, [block.log for block in blocks], wards.plan, comparison)
        keys = {"step": "str", **dict.fromkeys(year, "Int64"), "area": "str", "sex": "str"}
        columns = columns_of(keys, "people affected", note="str")
        tables["checks"] = Table([task(checks.blank_unknown_years, steps)], columns)
    return tables
