"""The fitted table of each group, and how closely it meets its margins."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.ipf.group_margins import GroupMargins
from distmort.analyses.shared.table import join_notes
from distmort.core.labelled_array import long_table
from distmort.methods.arrays import Floats
from distmort.methods.ipf import IpfFit, Stopping, factor, fit, margin_error, totals

FELL_BACK = "no fit was found, so the seed is scaled to the total and the margins are not met"
EMPTY_SEED = "the seed is empty, so there is no fit"
RESCALED = "the margins disagreed and were rescaled to the first"

_CELLS_IN_CACHE = 100_000
"""Tables are iterated a run at a time, small enough to stay in the processor's cache."""


class FittedTables(NamedTuple):
    """A block's `tables`, and a row of `groups` for each, with its keys and its convergence."""

    groups: pd.DataFrame
    dimensions: list[pd.DataFrame]
    tables: Floats


def fit_block(block: GroupMargins, stopping: Stopping) -> FittedTables:
    """Fit one block. Groups whose margins disagree are not tried."""
    tried = block.disagreements == ""
    shape = np.broadcast_shapes(*(array.shape[1:] for array in (block.seeds, *block.margins)))
    tables, error = np.empty((len(tried), *shape)), np.full(len(tried), np.nan)
    iterations, converged = np.zeros(len(tried), int), np.zeros(len(tried), bool)
    tables[~tried] = np.nan
    runs = 1 + tables.size // _CELLS_IN_CACHE
    for rows in filter(len, np.array_split(np.flatnonzero(tried), runs)):
        margins = [margin[rows] for margin in block.margins]
        fitted = _fit_or_fall_back(block.seeds[block.seed_of[rows]], margins, stopping)
        tables[rows], iterations[rows], converged[rows] = fitted
        error[rows] = margin_error(fitted.table, margins)
    unconstrained = f"no margin has {block.unconstrained}, so the seed alone divides it"
    faults = {
        FELL_BACK: ~converged & ~np.isnan(error),
        EMPTY_SEED: np.isnan(error),
        RESCALED: block.rescaled,
        unconstrained: bool(block.unconstrained),
    }
    notes = join_notes(faults, len(error))
    notes[~tried] = block.disagreements[~tried]
    groups = block.keys.assign(iterations=iterations, error=error, gap=block.gap, note=notes)
    return FittedTables(groups, block.dimensions, tables)


def _fit_or_fall_back(seed: Floats, margins: list[Floats], stopping: Stopping) -> IpfFit:
    """The fits, with the seed scaled to the total in place of each that was not found."""
    fitted = fit(seed, margins, stopping)
    failed = ~fitted.converged
    structure = np.broadcast_to(seed[failed], fitted.table[failed].shape)
    size = totals(structure)
    scale = np.where(size > 0, factor(totals(margins[0][failed]), size), np.nan)
    fitted.table[failed] = structure * scale
    return fitted


def fitted_rows(block: FittedTables, columns: Collection[str]) -> pd.DataFrame:
    """A block's rows of the table "fitted", whose `columns` are given."""
    keys = block.groups[[name for name in block.groups if name in columns]]
    counts = pd.Series(block.tables.ravel(), copy=False)
    return long_table(keys, *block.dimensions).assign(count=counts)
