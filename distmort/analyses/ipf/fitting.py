"""The fitted table of each group, and how closely it meets its margins."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.ipf.group_margins import GroupMargins
from distmort.analyses.shared.table import join_notes
from distmort.core.labelled_array import long_table
from distmort.methods.arrays import Floats
from distmort.methods.ipf import Stopping, factor, fit, margin_error, totals

FELL_BACK = "no fit was found, so the seed is scaled to the total and the margins are not met"
EMPTY_SEED = "the seed is empty, so there is no fit"
RESCALED = "the margins disagreed and were rescaled to the first"


class FittedTables(NamedTuple):
    """A block's `tables`, and a row of `groups` for each, with its keys and its convergence."""

    groups: pd.DataFrame
    dimensions: list[pd.DataFrame]
    tables: Floats


def fit_block(block: GroupMargins, stopping: Stopping) -> FittedTables:
    """Fit one block. Groups whose margins disagree are not tried."""
    tried = block.disagreements == ""
    margins = [margin[tried] for margin in block.margins]
    seed = block.seeds[block.seed_of[tried]]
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
        RESCALED: block.rescaled[tried],
        f"no margin has {block.unconstrained}, so the seed alone divides it": bool(
            block.unconstrained
        ),
    }

    def every_group(values: np.ndarray, otherwise: object) -> np.ndarray:
        if tried.all():
            return values
        filled = np.full((len(tried), *values.shape[1:]), otherwise, values.dtype)
        filled[tried] = values
        return filled

    notes = np.asarray(join_notes(faults, len(error)), object)
    groups = block.keys.assign(
        iterations=every_group(iterations, 0),
        error=every_group(error, np.nan),
        gap=block.gap,
        note=pd.array(every_group(notes, block.disagreements), dtype="str"),
    )
    return FittedTables(groups, block.dimensions, every_group(tables, np.nan))


def fitted_rows(block: FittedTables, columns: Collection[str]) -> pd.DataFrame:
    """A block's rows of the table "fitted", whose `columns` are given."""
    keys = block.groups[[name for name in block.groups if name in columns]]
    counts = pd.Series(block.tables.ravel(), copy=False)
    return long_table(keys, *block.dimensions).assign(count=counts)
