"""Sums that do not depend on the order of their terms.

Floating-point addition rounds, so a total would change in its last digits with the partitioning.
Each value is instead split into a whole part and two 31-bit fractions, which add as integers.
That is exact to 2⁻⁶², for up to four billion terms in one sum.
"""

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints

_BASE = 2.0**31
_LIMBS = 3
_IN_CACHE = 1 << 15


def exact_sums(cells: Ints, values: Floats | Ints | Flags, size: int) -> Ints:
    """Sum `values` into `size` cells, as (limbs, size). Whole numbers need one limb only."""
    limbs, used = np.zeros((_LIMBS, size), np.int64), 1
    for start in range(0, len(cells), _IN_CACHE):
        where, rest = cells[start : start + _IN_CACHE], values[start : start + _IN_CACHE]
        for depth, limb in enumerate(limbs, 1):
            whole = rest.astype(np.int64, copy=False)
            np.add.at(limb, where, whole)
            used = max(used, depth)
            if rest.dtype.kind != "f" or (rest == whole).all():
                break
            rest = (rest - whole) * _BASE
    return limbs[:used].copy()


def to_float(limbs: Ints) -> Floats:
    """The totals that `limbs` stand for.

    >>> float(to_float(exact_sums(np.zeros(10, int), np.full(10, 0.1), 1))[0])
    1.0
    """
    total = limbs[-1].astype(float)
    for limb in limbs[-2::-1]:
        total = limb + total / _BASE
    return total
