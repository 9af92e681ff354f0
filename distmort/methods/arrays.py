"""Names for the arrays that the methods take, and division that may have no answer."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.floating[Any]]
Ints: TypeAlias = NDArray[np.integer[Any]]
Flags: TypeAlias = NDArray[np.bool_]


def ratio(top: ArrayLike, bottom: ArrayLike) -> Floats:
    """`top / bottom`, and NaN where `bottom` is zero.

    >>> ratio([1, 1], [4, 0])
    array([0.25,  nan])
    """
    return np.divide(top, np.where(np.equal(bottom, 0), np.nan, bottom))
