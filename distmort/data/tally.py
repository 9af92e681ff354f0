"""The one reduction behind every analysis: tally each partition, then add the tallies in a tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.data.keys import compact, number_rows
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.exact import exact_sums, to_float


@dataclass(frozen=True, eq=False)
class Tally:
    """Exact sums by group and age, of part or all of a counts table.

    Each of `totals` is (limbs, groups, ages). The total named "rows" counts the rows that begin
    exactly at each age. `ages_seen` are the ages as they came, before any pooling.
    """

    keys: pd.DataFrame
    ages: Ints
    totals: Mapping[str, Ints]
    ages_seen: frozenset[int]

    def __getitem__(self, name: str) -> Floats:
        return to_float(self.totals[name])

    def only(self, groups: Flags) -> "Tally":
        """Some of the groups."""
        totals = {name: limbs[:, groups] for name, limbs in self.totals.items()}
        return Tally(self.keys[groups].reset_index(drop=True), self.ages, totals, self.ages_seen)

    def pooled(self, edges: Ints | None) -> "Tally":
        """Ages summed into the bands that start at `edges`; those below the first are left out."""
        if edges is None:
            return self
        kept = self.ages >= edges[0]
        ages = self.ages[kept]
        band = edges[np.searchsorted(edges, ages, side="right") - 1]
        starts, first = np.unique(band, return_index=True)
        totals = {name: limbs[..., kept] for name, limbs in self.totals.items()}
        totals["rows"] = totals["rows"] * (ages == band)
        if len(ages):
            totals = {name: np.add.reduceat(v, first, axis=-1) for name, v in totals.items()}
        return Tally(self.keys, starts, totals, self.ages_seen)


def tally(group: Ints, keys: pd.DataFrame, age: Ints, values: Mapping[str, Floats]) -> Tally:
    """Sum `values` by each row's `group` (a row of `keys`) and `age`."""
    column, ages = compact(age, int(age.max(initial=-1)) + 1)
    shape = (len(keys), len(ages))
    cell = group * len(ages)
    cell += column
    totals = {name: exact_sums(cell, value, shape[0] * shape[1]) for name, value in values.items()}
    totals["rows"] = np.bincount(cell, minlength=shape[0] * shape[1])[None]
    shaped = {name: limbs.reshape(len(limbs), *shape) for name, limbs in totals.items()}
    return Tally(keys, ages, shaped, frozenset(ages.tolist()))


def add(tallies: Sequence[Tally]) -> Tally:
    """The sum of tallies that have the same key columns."""
    seen = frozenset().union(*(part.ages_seen for part in tallies))
    tallies = [part for part in tallies if len(part.keys)] or tallies[:1]
    stacked = pd.concat([part.keys for part in tallies], ignore_index=True)
    group, keys = number_rows(stacked, list(stacked.columns))
    groups = np.split(group, np.cumsum([len(part.keys) for part in tallies])[:-1])
    ages = np.unique(np.concatenate([part.ages for part in tallies]))
    totals = {}
    for name in tallies[0].totals:
        depth = max(len(part.totals[name]) for part in tallies)
        totals[name] = total = np.zeros((depth, len(keys), len(ages)), np.int64)
        for part, rows in zip(tallies, groups, strict=True):
            limbs = part.totals[name]
            total[: len(limbs), rows[:, None], np.searchsorted(ages, part.ages)] += limbs
    return Tally(keys, ages, totals, seen)
