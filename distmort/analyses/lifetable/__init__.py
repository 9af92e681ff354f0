"""Period life tables with confidence limits."""

from collections.abc import Collection

from distmort.analyses.lifetable.from_rates import open_rates, rows_from_rates
from distmort.analyses.lifetable.options import LifetableOptions
from distmort.analyses.lifetable.tables import life_table_rows
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import is_lazy, task
from distmort.counts.counts import Counts
from distmort.errors import InputError


def lifetable(options: LifetableOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Life tables for each group, with confidence intervals for life expectancy."""
    counts, by, rules = _counts_or_rates(options), options.by, options.life_rules
    numbers = "deaths exposure mx qx ax lx dx nLx Tx ex± sd"
    columns = columns_of({**counts.dtypes(by), "age": "int64"}, numbers, note="str")
    keys, partitions = rules.keys(by, counts.keys), len(counts.partitions)
    options.doubt_idle_ranking(counts.areas, by)
    if not counts.are_counts:
        table = task(rows_from_rates, counts.sums(keys), by, rules, counts.where)
        return {"lifetable": Table([table], columns)}
    if is_lazy() and by[:1] == ["area"] and partitions > 1:
        blocks = counts.sums_by_block(keys, None, min(partitions, 64 if "year" in by else 4))
    else:
        blocks = [counts.sums(keys)]
    suppress = options.suppress == "ohid"
    rows = [task(life_table_rows, sums, by, rules, options.confidence, suppress) for sums in blocks]
    return {"lifetable": Table(rows, columns)}


def _counts_or_rates(options: LifetableOptions) -> Counts:
    try:
        return options.open_counts()
    except InputError:
        if rates := open_rates(options):
            return rates
        raise
