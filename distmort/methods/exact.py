"""Sums that do not depend on the order of their terms.

Floating-point addition rounds, so a total would change in its last digits with the partitioning.
Each value is instead split into a whole part and two 31-bit fractions, which add as integers.
That is exact to 2⁻⁶², for up to four billion terms in one sum.
"""

import numpy as np

from distmort.methods.arrays import Floats, Ints

_BASE = 2.0**31
_LIMBS = 3


def exact_sums(cells: Ints, values: Floats | Ints, size: int) -> Ints:
    """Sum `values` into `size` cells, as (limbs, size). Whole numbers need one limb only."""
    limbs = []
    for _ in range(_LIMBS):
        whole = values.astype(np.int64, copy=False)
        limbs.append(np.zeros(size, np.int64))
        np.add.at(limbs[-1], cells, whole)
        if values.dtype.kind != "f" or not (rest := values - whole).any():
            break
        values = rest * _BASE
    return np.stack(limbs)


def to_float(limbs: Ints) -> Floats:
    """The totals that `limbs` stand for.

    >>> float(to_float(exact_sums(np.zeros(10, int), np.full(10, 0.1), 1))[0])
    1.0
    """
    total = limbs[-1].astype(float)
    for limb in limbs[-2::-1]:
        total = limb + total / _BASE
    return total
