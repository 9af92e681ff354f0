"""Telling degrees from projected coordinates, where a table names no system."""

import numpy as np
from numpy.typing import ArrayLike

from distmort.methods.arrays import Flags


def beyond_degrees(points: ArrayLike) -> Flags:
    """Which coordinates, in pairs of east and north, are too large to be degrees. NaN is not.

    >>> beyond_degrees([[-0.1, 51.5], [530_000, np.nan]]).tolist()
    [[False, False], [True, False]]
    """
    return np.abs(np.reshape(points, (-1, 2))) > [360, 90]
