"""What a demographer would doubt in a table of counts, whatever its layout."""

from collections.abc import Collection
from dataclasses import replace

from distmort.analyses.check import levels, national, over_time
from distmort.analyses.check.findings import in_order, keys_of
from distmort.analyses.check.options import CheckOptions
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task


def check(options: CheckOptions, wanted: Collection[str]) -> dict[str, Table]:
    """List what looks wrong in the counts: odd rates, jumps, swaps, gaps and missing deaths."""
    counts = replace(options.open_counts(), are_counts=False)  # gross faults are listed instead
    keys = keys_of(counts, options.by)
    totals = counts.sums(keys.strata)
    found = [task(national.findings, totals, keys)]
    if keys.place:
        places = counts.sums([keys.place, *keys.undated])
        series = counts.against_national([keys.place, *keys.strata])
        parents = counts.area_table(keys.parents) if keys.parents else None
        found.append(task(levels.findings, places, series, parents, keys))
        found.append(task(over_time.findings, series, keys))
    labels = {"check": "str", "level": "str", "area": "str", "sex": "str"}
    labels |= dict.fromkeys(keys.splits, "str") | keys.time_column | {"age": "Int64"}
    columns = columns_of(labels, "value expected", note="str")
    return {"findings": Table([task(in_order, found, columns, options.strict)], columns)}
