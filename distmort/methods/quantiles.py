"""Quintiles, deciles and the like. Equal scores always share a group."""

from dataclasses import dataclass

import numpy as np

from distmort.methods.arrays import Floats


def quantile_groups(score: Floats, n: int, weights: Floats | None = None) -> Floats:
    """Number the `n` groups from 1, the lowest scores. A missing score gives NaN.

    Without `weights` the groups hold equal numbers of areas, and ties take the lowest rank (OHID).
    With them the groups hold equal populations (Seaman et al.), and an area goes to the group
    that holds its middle person.

    >>> quantile_groups(np.array([3.0, 1, 2, 4]), 2)
    array([2., 1., 1., 2.])
    >>> quantile_groups(np.array([3.0, 1, 2, 4]), 2, weights=np.array([1.0, 1, 1, 5]))
    array([1., 1., 1., 2.])
    """
    known = ~np.isnan(score)
    groups = np.full(len(score), np.nan)
    _, rank = np.unique(score[known], return_inverse=True)
    size = np.bincount(rank, None if weights is None else weights[known])
    below = np.cumsum(size) - (size if weights is None else size / 2)
    if size.sum() > 0:
        groups[known] = np.minimum(n * below // size.sum() + 1, n)[rank]
    return groups


@dataclass(frozen=True)
class Ranking:
    """How areas are put in quantile groups: the options `quantiles_of` and `first_group`."""

    by_population: bool
    highest_first: bool

    def order(self, score: Floats, decimals: int) -> Floats:
        """A sort key that puts group 1 first, and ties scores that differ only by rounding."""
        return np.round(-score if self.highest_first else score, decimals)

    def groups(self, risk: Floats, exposure: Floats, n: int) -> Floats:
        """The `n` quantile groups within each column of `risk` (areas, strata)."""
        weights = exposure.T if self.by_population else [None] * risk.shape[1]
        pairs = zip(self.order(risk, decimals=10).T, weights, strict=True)
        return np.column_stack([quantile_groups(column, n, people) for column, people in pairs])
