"""Tables fitted to their margins, one for each group."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.ipf.inputs import IpfOptions, read_inputs
from distmort.analyses.ipf.problem import Problem, arrange
from distmort.analyses.shared.margins import count_blocks
from distmort.analyses.shared.table import Table, columns_of, join_notes
from distmort.core.labelled_array import long_table
from distmort.core.tasks import task
from distmort.methods.arrays import Floats
from distmort.methods.ipf import Stopping, factor, fit, margin_error, totals

__all__ = ["IpfOptions", "ipf"]

FELL_BACK = "no fit was found, so the seed is scaled to the total and the margins are not met"
EMPTY_SEED = "the seed is empty, so there is no fit"
RESCALED = "the margins disagreed and were rescaled to the first"

_ROWS_PER_BLOCK = 40_000


class Fitted(NamedTuple):
    """A block's `tables`, and a row of `groups` for each, with its keys and its convergence."""

    groups: pd.DataFrame
    dimensions: list[pd.DataFrame]
    tables: Floats


def ipf(options: IpfOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Fit a table of any dimensions to its margins, for each area (iterative proportional fitting).

    The fit meets every margin and keeps the seed's odds ratios. An area with no such fit takes
    its seed's structure, and says so in its note.
    """
    inputs = read_inputs(options)
    problem = task(
        arrange,
        inputs.margins,
        inputs.seed,
        inputs.areas,
        inputs.layout,
        options.stopping,
        rescale=options.rescale,
        need_fit="fitted" in wanted,
    )
    n = count_blocks(inputs.frames, _ROWS_PER_BLOCK)
    blocks = [task(_fit, task(Problem.block, problem, i, n), options.stopping) for i in range(n)]
    keys, cells = inputs.layout.keys, inputs.layout.keys | inputs.layout.dimensions
    tables = {}
    if "fitted" in wanted:
        parts = [task(_cells, block, list(cells)) for block in blocks]
        tables["fitted"] = Table(parts, columns_of(cells, "count", note="str"))
    if "convergence" in wanted:
        columns = columns_of(keys, "", iterations="int64", error="float64", gap="float64")
        parts = [task(_convergence, block) for block in blocks]
        tables["convergence"] = Table(parts, columns | {"note": "str"})
    return tables


def _fit(problem: Problem, stopping: Stopping) -> Fitted:
    """Fit one block. Groups whose margins disagree are not tried."""
    tried = problem.disagreements == ""
    margins = [margin[tried] for margin in problem.margins]
    seed = problem.seeds[problem.seed_of[tried]]
    tables, iterations, converged = fit(seed, margins, stopping)
    structure = np.broadcast_to(seed[~converged], tables[~converged].shape)
    size = totals(structure)
    tables[~converged] = structure * np.where(
        size > 0, factor(totals(margins[0][~converged]), size), np.nan
    )
    error = margin_error(tables, margins)
    faults = {
        FELL_BACK: ~converged & ~np.isnan(error),
        EMPTY_SEED: np.isnan(error),
        RESCALED: problem.rescaled[tried],
        f"no margin has {problem.unconstrained}, so the seed alone divides it": bool(
            problem.unconstrained
        ),
    }

    def every_group(values: np.ndarray, otherwise: object) -> np.ndarray:
        if tried.all():
            return values
        filled = np.full((len(tried), *values.shape[1:]), otherwise, values.dtype)
        filled[tried] = values
        return filled

    notes = np.asarray(join_notes(faults, len(error)), object)
    groups = problem.keys.assign(
        iterations=every_group(iterations, 0),
        error=every_group(error, np.nan),
        gap=problem.gap,
        note=pd.array(every_group(notes, problem.disagreements), dtype="str"),
    )
    return Fitted(groups, problem.dimensions, every_group(tables, np.nan))


def _cells(block: Fitted, columns: list[str]) -> pd.DataFrame:
    keys = block.groups[[name for name in block.groups if name in [*columns, "note"]]]
    counts = pd.Series(block.tables.ravel(), copy=False)
    return long_table(keys, *block.dimensions).assign(count=counts)


def _convergence(block: Fitted) -> pd.DataFrame:
    return block.groups
