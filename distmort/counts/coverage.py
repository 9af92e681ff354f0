"""Finds a cell that stands twice in a Dask frame, even in different partitions, with no shuffle.

Each series (one area, sex and year, say) is reduced to a few words with one bit for each age.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.keys import describe, number_rows
from distmort.core.schema import (
    OLDEST_PLAUSIBLE_AGE,
    key_columns,
    no_rows,
    refuse_totals,
    repeated_cell,
)
from distmort.core.selection import Selection
from distmort.methods.arrays import Ints

_BITS = 32
_WORDS = OLDEST_PLAUSIBLE_AGE // _BITS + 1


@dataclass(frozen=True, eq=False)
class Coverage:
    """The cells that have a row: for each of the `series`, a bit for each of the `ages`."""

    series: pd.DataFrame
    ages: Ints


def coverage(frame: pd.DataFrame, where: str) -> Coverage:
    """The cells of one partition."""
    keys = key_columns(frame.columns)
    number, series = number_rows(frame, keys)
    word, bit = np.divmod(frame["age"].to_numpy(np.int64), _BITS)
    ages = np.zeros(len(series) * _WORDS, np.int64)
    np.add.at(ages, number * _WORDS + word, 1 << bit)
    if np.bitwise_count(ages).sum() < len(frame):  # the same bit added twice carries over
        cells = frame[[*keys, "age"]]
        raise repeated_cell(describe(cells[cells.duplicated()].to_dict("records")[0]), where)
    return Coverage(series, ages.reshape(-1, _WORDS))


def merge_coverage(parts: Sequence[Coverage], where: str) -> Coverage:
    """The cells of several partitions, which must not share any."""
    parts = [part for part in parts if len(part.series)] or parts[:1]
    stacked = pd.concat([part.series for part in parts], ignore_index=True)
    number, series = number_rows(stacked, list(stacked.columns))
    ages, start = np.zeros((len(series), _WORDS), np.int64), 0
    for part in parts:
        rows = number[start : (start := start + len(part.series))]
        if (shared := ages[rows] & part.ages).any():
            row, word = np.argwhere(shared)[0]
            age = word * _BITS + int(shared[row, word]).bit_length() - 1
            cell = part.series.iloc[[row]].assign(age=age).to_dict("records")[0]
            raise repeated_cell(describe(cell), where)
        ages[rows] |= part.ages
    return Coverage(series, ages)


def check_coverage(whole: Coverage, selection: Selection, where: str) -> None:
    """The checks that need every series of the table."""
    if not len(whole.series):
        raise no_rows(where)
    if "sex" in whole.series:
        refuse_totals(whole.series["sex"].unique(), where)
    selection.check_found(whole.series, where)
