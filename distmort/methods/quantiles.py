"""Quintiles, deciles and the like. Equal scores always share a group."""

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
