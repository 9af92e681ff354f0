"""A tidy frame reduced to a line for each series, from which it can be judged with no shuffle.

A series (one area, sex and year, say) keeps a bit for each age that it has, and its counts in a
few buckets of ages. That shows a cell that stands twice, and a series that is the sum of others.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.keys import describe, number_rows
from distmort.core.schema import MEASURES, key_columns, repeated_cell
from distmort.counts.tidy_rows import ALL_AGES, NO_AGE, SLOTS, TidyRows, refuse_overlaps
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.readers.verdict import BUCKET_OF_AGE, BUCKETS
from distmort.readers.vocabulary import TOTAL, UNKNOWN

_BITS = 32
_WORDS = SLOTS // _BITS + 1
_BUCKET = np.append(BUCKET_OF_AGE, [0, BUCKETS.index(TOTAL), BUCKETS.index(UNKNOWN)])  # by slot


@dataclass(frozen=True, eq=False)
class Survey:
    """The `series` in the order of their first rows, each with a bit for each of its `ages`.

    `sums` are (measures, series, buckets). `last_band` is that of the store that the rows are from.
    """

    series: pd.DataFrame
    ages: Ints
    sums: Floats
    labels: frozenset[str]
    last_band: tuple[int, int | None] | None

    @property
    def buckets(self) -> Flags:
        """The buckets in which each series has rows."""
        masks = [bits_of(np.flatnonzero(each == _BUCKET)) for each in range(len(BUCKETS))]
        return np.column_stack([(self.ages & mask).any(axis=1) for mask in masks])


def bits_of(slots: Ints) -> Ints:
    """The words that have a bit for each of some distinct `slots`."""
    return np.bincount(slots // _BITS, 2.0 ** (slots % _BITS), _WORDS).astype(np.int64)


def has_age(ages: Ints, series: Ints, slot: Ints) -> Flags:
    """Whether each of the `series` has its `slot` among its `ages`. The two broadcast."""
    return (ages[series, slot // _BITS] >> (slot % _BITS) & 1).astype(bool)


def survey(tidy: TidyRows, attrs: Mapping[Any, Any], where: str) -> Survey:
    """The survey of one partition, whose frame had the `attrs`."""
    rows, keys = tidy.rows, key_columns(tidy.rows.columns)
    number, series = _in_order(rows, keys)
    slot = rows["age"].to_numpy(np.int64)
    ages = np.zeros(len(series) * _WORDS, np.int64)
    np.add.at(ages, number * _WORDS + (slot >> 5), 1 << (slot & 31))
    if np.bitwise_count(ages).sum() < len(rows):  # the same bit added twice carries over
        refuse_overlaps(tidy.labels, where)
        cells = rows[[*keys, "age"]]
        raise _repeated(cells[cells.duplicated()], where)
    cell, shape = number * len(BUCKETS) + _BUCKET[slot], (len(series), len(BUCKETS))
    sums = [np.bincount(cell, rows[name], np.prod(shape)).reshape(shape) for name in MEASURES]
    band = tuple(attrs["last_band"]) if "last_band" in attrs else None
    return Survey(series, ages.reshape(-1, _WORDS), np.array(sums, float), tidy.labels, band)


def merge_surveys(parts: Sequence[Survey], where: str) -> Survey:
    """The survey of several partitions, which must not share a cell."""
    parts = [part for part in parts if len(part.series)] or parts[:1]
    stacked = pd.concat([part.series for part in parts], ignore_index=True)
    number, series = _in_order(stacked, list(stacked.columns))
    ages = np.concatenate([part.ages for part in parts])
    labels = frozenset().union(*(part.labels for part in parts))
    refuse_shared_cells(stacked, ages, number, labels, where)
    joined, sums = (
        np.zeros((len(series), _WORDS), np.int64),
        np.zeros((2, len(series), len(BUCKETS))),
    )
    ends = np.cumsum([len(part.series) for part in parts])
    for part, own in zip(parts, np.split(number, ends[:-1]), strict=True):
        joined[own] |= part.ages
        sums[:, own] += part.sums
    bands = [part.last_band for part in parts if part.last_band]
    return Survey(series, joined, sums, labels, max(bands, key=lambda b: b[0], default=None))


def refuse_shared_cells(
    series: pd.DataFrame, ages: Ints, number: Ints, labels: frozenset[str], where: str
) -> None:
    """Refuse `series` that have the same `number` and an age in common."""
    shared = ages & ~new_ages(ages, number)
    if shared.any():
        refuse_overlaps(labels, where)
        row, word = np.argwhere(shared)[0]
        slot = word * _BITS + int(shared[row, word]).bit_length() - 1
        raise _repeated(series.iloc[[row]].assign(age=slot), where)


def new_ages(ages: Ints, number: Ints) -> Ints:
    """Of each series' `ages`, those that no earlier series with the same `number` has."""
    if np.bincount(number).max(initial=0) < 2:
        return ages
    rank = pd.Series(number).groupby(number).cumcount().to_numpy()
    seen, new = np.zeros((number.max() + 1, _WORDS), np.int64), ages.copy()
    for rows in np.split(np.argsort(rank, kind="stable"), np.cumsum(np.bincount(rank))[:-1]):
        new[rows] &= ~seen[number[rows]]
        seen[number[rows]] |= ages[rows]
    return new


def _in_order(rows: pd.DataFrame, keys: Sequence[str]) -> tuple[Ints, pd.DataFrame]:
    """`number_rows`, in order of appearance, as a total is often known by the parts below it."""
    number, series = number_rows(rows, keys)
    number, order = pd.factorize(number)
    return number, series.iloc[order].reset_index(drop=True)


def _repeated(cells: pd.DataFrame, where: str) -> Exception:
    cell = cells.head(1).to_dict("records")[0]
    cell["age"] = {ALL_AGES: TOTAL, NO_AGE: UNKNOWN}.get(cell["age"], cell["age"])
    return repeated_cell(describe(cell), where)
