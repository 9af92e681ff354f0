"""The one reduction behind every analysis: tally each partition, then add the tallies in a tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.keys import compact, number_rows
from distmort.counts.members import Members, together
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.exact import exact_sums, to_float


@dataclass(frozen=True, eq=False)
class Tally:
    """Exact sums by group and age, of part or all of a counts table.

    Each of `totals` is (limbs, groups, ages). The total named "rows" counts the rows that begin
    exactly at each age. `ages_seen` are the ages as they came, before any pooling. `members` are
    kept only where dates are compared.
    """

    keys: pd.DataFrame
    ages: Ints
    totals: Mapping[str, Ints]
    ages_seen: frozenset[int]
    members: Members | None = None

    def __getitem__(self, name: str) -> Floats:
        return to_float(self.totals[name])

    def only(self, groups: Flags) -> "Tally":
        """Some of the groups."""
        totals = {name: limbs[:, groups] for name, limbs in self.totals.items()}
        keys = self.keys[groups].reset_index(drop=True)
        members = self.members and self.members.regrouped(np.cumsum(groups) * groups - 1)
        return Tally(keys, self.ages, totals, self.ages_seen, members)


def tally(
    group: Ints,
    keys: pd.DataFrame,
    age: Ints,
    values: Mapping[str, Floats],
    edges: Ints | None,
    counted: Flags | None = None,
) -> Tally:
    """Sum `values` by `group` (a row of `keys`) and `age`, which broadcast to the rows.

    Ages are pooled into the bands that start at `edges`; those below the first are left out.
    Only the `counted` rows, by default all, are in the total "rows".
    """
    which, seen = compact(age, int(age.max(initial=-1)) + 1)
    starts = np.append(-1, seen if edges is None else edges)  # -1 gathers what is left out
    band = starts[np.searchsorted(starts, seen, side="right") - 1]
    ages, column = np.unique(band, return_inverse=True)
    column = column.take(which)
    cell = (group * len(ages) + column).ravel()
    size, begins = len(keys) * len(ages), (band == seen).take(which)
    totals = {name: exact_sums(cell, v, size) for name, v in values.items()}
    if counted is not None:
        totals["rows"] = exact_sums(
            cell, (counted.reshape(-1, age.shape[1]) & begins).ravel(), size
        )
    elif len(age) == 1:  # every run has the same ages, so counting the runs saves a pass
        each = np.bincount(column.ravel(), begins.ravel(), len(ages)).astype(np.int64)
        totals["rows"] = np.outer(np.bincount(group.ravel(), minlength=len(keys)), each)[None]
    else:
        totals["rows"] = exact_sums(cell, begins.ravel(), size)
    kept = slice(int((ages < 0).any()), None)
    shaped = {n: v.reshape(len(v), len(keys), len(ages))[..., kept] for n, v in totals.items()}
    return Tally(keys, ages[kept], shaped, frozenset(seen.tolist()))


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
    pairs = zip(tallies, groups, strict=True)
    members = [part.members.regrouped(rows) for part, rows in pairs if part.members]
    return Tally(keys, ages, totals, seen, together(members) if members else None)
