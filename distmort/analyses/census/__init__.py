"""From census margins to people by age, sex, class and employment status."""

from collections.abc import Collection
from operator import attrgetter

from distmort.analyses.census.chain import (
    classed_in,
    finish_wards,
    fit_wards,
    national_distribution,
    population,
)
from distmort.analyses.census.checks import checks, compare, undated
from distmort.analyses.census.inputs import CensusOptions, read_inputs, settings_of
from distmort.analyses.census.wards import Wards, arrange
from distmort.analyses.shared.margins import count_blocks
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task

__all__ = ["CensusOptions", "census"]

_ROWS_PER_BLOCK = 50_000


def census(options: CensusOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Estimate each area's people by age, sex, class and employment status from census margins.

    This is the chain of Mitchell, Dorling and Shaw (2000). A step whose input is not given is
    skipped. The table checks says so, and shows the total after every step.
    """
    inputs = read_inputs(options)
    wards = task(
        arrange,
        inputs.cells,
        inputs.rules,
        inputs.areas,
        inputs.above,
        inputs.in_shares,
        settings_of(options),
    )
    plan, n = task(attrgetter("plan"), wards), count_blocks([inputs.age_margin], _ROWS_PER_BLOCK)
    fitted = [task(fit_wards, task(Wards.block, wards, i, n)) for i in range(n)]
    national = task(national_distribution, [task(classed_in, block) for block in fitted], plan)
    finished = [task(finish_wards, block, national) for block in fitted]

    year = {"year": "int64"} if inputs.dated else {}
    cell = {"sex": "str", "age": "int64", "class": "str"}
    tables, comparison = {}, None
    if "population" in wanted:
        columns = columns_of({"area": "str", **year, **cell, "status": "str"}, "count", note="str")
        tables["population"] = Table([task(population, block) for block in finished], columns)
    if "reference" in inputs.cells:
        totals = [task(attrgetter("nation"), block) for block in finished]
        in_shares = "reference" in inputs.in_shares
        comparison = task(compare, totals, inputs.cells["reference"], in_shares, plan)
        columns = columns_of(
            dict.fromkeys(year, "Int64") | cell, "count share reference difference"
        )
        tables["comparison"] = Table([task(undated, comparison)], columns)
    if "checks" in wanted:
        ledgers = [task(attrgetter("ledger"), block) for block in finished]
        keys = {"step": "str", **dict.fromkeys(year, "Int64"), "area": "str", "sex": "str"}
        account = task(undated, task(checks, ledgers, plan, comparison))
        tables["checks"] = Table([account], columns_of(keys, "people affected", note="str"))
    return tables
