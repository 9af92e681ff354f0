"""Tables fitted to their margins, one for each group."""

from collections.abc import Collection

from distmort.analyses.ipf.fitting import fit_block, fitted_rows
from distmort.analyses.ipf.group_margins import GroupMargins, match_margins
from distmort.analyses.ipf.inputs import read_inputs
from distmort.analyses.ipf.options import IpfOptions
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task

__all__ = ["IpfOptions", "ipf"]


def ipf(options: IpfOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Fit a table of any dimensions to its margins, for each area (iterative proportional fitting).

    The fit meets every margin and keeps the seed's odds ratios. An area with no such fit takes
    its seed's structure, and says so in its note.
    """
    inputs, stopping = read_inputs(options), options.stopping
    margins = task(
        match_margins,
        inputs.margins,
        inputs.seed,
        inputs.areas,
        inputs.columns,
        stopping,
        rescale=options.rescale,
        need_fit="fitted" in wanted,
    )
    n, keys = inputs.blocks, inputs.columns.keys
    fitted = [task(fit_block, task(GroupMargins.block, margins, i, n), stopping) for i in range(n)]

    tables = {}
    if "fitted" in wanted:
        columns = columns_of(keys | inputs.columns.dimensions, "count", note="str")
        tables["fitted"] = Table([task(fitted_rows, block, columns) for block in fitted], columns)
    if "convergence" in wanted:
        columns = columns_of(keys, "", iterations="int64", error="float64", gap="float64")
        tables["convergence"] = Table([block.groups for block in fitted], columns | {"note": "str"})
    return tables
