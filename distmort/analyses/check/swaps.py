"""Pairs of places, each of which has the counts that the other should have."""

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.methods.arrays import Flags, Floats, Ints

_MOST_SUSPECTS = 2000


def swapped_pairs(
    strata: pd.DataFrame, odd: Flags, counts: Floats, usual: Floats, tolerance: float
) -> Ints:
    """For each row, the row of its stratum with which it seems swapped, or else -1.

    Two `odd` rows pair if one is too high and one too low, each is the other's best fit, and each
    one's count is within `tolerance` (on the log scale) and chance of the other's `usual` count.

    >>> counts, usual = np.array([810.0, 50, 190]), np.array([200.0, 400, 790])
    >>> swapped_pairs(pd.DataFrame(index=range(3)), np.ones(3, bool), counts, usual, 0.1).tolist()
    [2, -1, 0]
    """
    partner, suspects = np.full(len(counts), -1), np.flatnonzero(odd)
    stratum, _ = number_rows(strata.iloc[suspects], list(strata.columns))
    for own in (suspects[stratum == each] for each in np.unique(stratum)):
        if len(own) > _MOST_SUSPECTS:  # something else is wrong, and any two might match
            continue
        theirs, ours = usual[own] + 0.5, counts[own, None] + 0.5
        miss = np.abs(np.log(ours / theirs)) / (tolerance + 3 * np.sqrt(1 / ours + 1 / theirs))
        worse = np.maximum(miss, miss.T)
        too_high = counts[own] > usual[own]
        worse[too_high[:, None] == too_high] = np.inf
        best, each = worse.argmin(axis=1), np.arange(len(own))
        paired = (best[best] == each) & (worse[each, best] < 1)
        partner[own[paired]] = own[best[paired]]
    return partner
