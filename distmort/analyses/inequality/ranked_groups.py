"""The groups of each stratum in order of deprivation."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.labelled_array import as_text
from distmort.counts.sums import Sums
from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Floats, Ints

UNRANKED = "rows that belong to no group are left out"
ABSENT = "some groups have no population here, so the rest are used"
TOO_FEW = "fewer than two groups have population"
BY_NAME = 'the groups are in alphabetical order: set "order"'

_NUMBER = re.compile(r"(?:(?<!\w)-)?\d+(?:\.\d+)?")


@dataclass(frozen=True, eq=False)
class RankedGroups:
    """The groups that are compared, in order, within each stratum (a row of `keys`).

    `members` (strata, groups) holds rows of the sums, the most deprived first, and then −1.
    """

    keys: pd.DataFrame
    members: Ints
    labels: pd.Series
    faults: dict[str, Flags]

    def arrange(self, values: Floats) -> Floats:
        """From (rows of the sums, ...) to (strata, groups, ...), with zero for no group."""
        return np.concatenate([values, np.zeros_like(values[:1])])[self.members]

    def any(self, flags: Flags) -> Flags:
        """Whether any of each stratum's groups is flagged."""
        return np.logical_or.reduce(flags[self.members], axis=1, where=self.members >= 0)

    @property
    def sizes(self) -> Ints:
        """The number of groups in each stratum."""
        return (self.members >= 0).sum(axis=1)

    @property
    def ends(self) -> tuple[Ints, Ints]:
        """The rows of each stratum's most and least deprived groups."""
        return self.members[:, 0], self.members[np.arange(len(self.members)), self.sizes - 1]

    @property
    def direction(self) -> dict[str, pd.Series]:
        """The columns that say which way the groups were read."""
        most, least = (self.labels.reindex(rows).reset_index(drop=True) for rows in self.ends)
        return {"most_deprived": most, "least_deprived": least}

    def if_compared(self, values: Floats) -> Floats:
        """`values` (strata, ...), and NaN where there are not two groups to compare."""
        return np.where(self.sizes >= 2, values.T, np.nan).T


def rank_groups(sums: Sums, group: str, order: Sequence[str], most_deprived: str) -> RankedGroups:
    """Order the groups of `sums`, whose other keys make the strata."""
    stratum, keys = number_rows(sums.keys, [key for key in sums.keys if key != group])
    labels = as_text(sums.keys[group])
    ordered = _in_order(sums.keys[group], labels, order)
    if len(ordered) < 2:
        raise InputError(
            f'"{group}" has {len(ordered)} group, and inequality needs two or more. '
            "Choose a column that divides the counts."
        )
    _refuse_total(sums, group)
    ordered = ordered if most_deprived == "first" else ordered[::-1]
    rank = pd.Index(ordered).get_indexer(labels)
    rows = np.flatnonzero((rank >= 0) & (sums.exposure.sum(axis=1) > 0))
    rows = rows[np.lexsort((rank[rows], stratum[rows]))]
    sizes = np.bincount(stratum[rows], minlength=len(keys))
    members = np.full((len(keys), max(sizes.max(), 1)), -1)
    members[np.arange(members.shape[1]) < sizes[:, None]] = rows
    faults = {
        TOO_FEW: sizes < 2,
        ABSENT: (sizes >= 2) & (sizes < len(ordered)),
        UNRANKED: np.bincount(stratum, rank < 0) > 0,
        BY_NAME: np.full(len(keys), not order and not any(map(_numbers, ordered))),
    }
    return RankedGroups(keys, members, labels, faults)


def _refuse_total(sums: Sums, group: str) -> None:
    """A row for everybody, such as quintile 0, would be ranked as one more group."""
    each, _ = sums.pool_groups([group])
    counts = np.column_stack([each.deaths.sum(axis=1), each.exposure])
    is_total = np.isclose(2 * counts, counts.sum(axis=0), rtol=1e-3).all(axis=1)
    if is_total.sum() == 1:
        raise InputError(
            f'{group} "{each.keys[group][is_total].iloc[0]}" is the sum of the other groups, so '
            "people would count twice. Remove those rows."
        )


def _in_order(column: pd.Series, labels: pd.Series, order: Sequence[str]) -> list[str]:
    """Numbers by value, and text by the numbers in it, so that "D10" follows "D9"."""
    found = labels[column.dropna().sort_values().index].unique().tolist()
    if order:
        if set(order) != set(found):
            raise InputError(
                f'"order" has {listing(order, 12)}, but the groups are {listing(found, 12)}. '
                "List each group once."
            )
        return list(order)
    if pd.api.types.is_numeric_dtype(column):
        return found
    numbers = {_numbers(label) for label in found}
    if numbers != {()} and (() in numbers or len(numbers) < len(found)):
        raise InputError(
            f'The numbers in the names of "{column.name}" do not put its groups in order: '
            f'{listing(found, 12)}. List them in "order".'
        )
    return sorted(found, key=lambda label: (_numbers(label), label))


def _numbers(label: str) -> tuple[float, ...]:
    return tuple(map(float, _NUMBER.findall(label)))
