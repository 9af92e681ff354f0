"""Covariances over time, each made by adding up what is left of every year's random shock.

A process is known by its response: the size of a shock's effect 0, 1, 2, ... years later. One whose
response fades to nothing stays within bounds for ever.
"""

import numpy as np

from distmort.methods.arrays import Floats, Ints

LAGS = np.arange(400)
_JITTER = 1e-10


def passing() -> Floats:
    """The response to a shock that is gone the next year, such as a hard winter."""
    return 1.0 * (LAGS == 0)


def lasting(kept: float = 1.0) -> Floats:
    """The response to a step in the level, of which the share `kept` is left after each year."""
    return kept**LAGS


def turning(pace_kept: float, kept: float = 1.0) -> Floats:
    """The response to a change of pace, scaled so that the pace has a variance of about one.

    >>> (turning(0.5)[:4] / np.sqrt(0.75)).round(3)
    array([1.   , 1.5  , 1.75 , 1.875])
    """
    return np.sqrt(1 - pace_kept**2) * np.cumsum(pace_kept**LAGS) * kept**LAGS


def covariance(response: Floats, years: Ints, since: int) -> Floats:
    """The covariance between `years` of a process whose first shock comes in the year `since`.

    >>> covariance(lasting(), np.array([2020, 2022]), 2020)
    array([[1., 1.],
           [1., 3.]])
    """
    lag = years[:, None] - np.arange(since, years.max() + 1)
    effects = np.where(lag >= 0, response[np.clip(lag, 0, len(response) - 1)], 0)
    return effects @ effects.T


def root(matrix: Floats) -> Floats:
    """A covariance's lower triangular root, by which later years change no earlier year's draws."""
    return np.linalg.cholesky(matrix + np.diag(_JITTER * (np.diagonal(matrix) + 1e-10)))
