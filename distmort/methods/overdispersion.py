"""Confidence intervals for a group's deaths, when its areas vary by more than chance.

Area i of a group has deaths with mean μ = expected × the group's ratio, and variance μ + κμ².
One κ serves all groups. It is estimated within them, so real differences between groups do not
widen their own intervals.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, Ints, ratio
from distmort.methods.rates import normal_quantile, poisson_limits

_LARGEST = 100.0


class Overdispersion(NamedTuple):
    """The squared coefficient of variation `kappa` of risk within groups, and its `freedom`."""

    kappa: float
    freedom: int


def overdispersion(deaths: Floats, expected: Floats, group: Ints) -> Overdispersion:
    """The κ at which squared residuals match their variances on average, or 0 if they fall short.

    An area with the share w of its group has the residual D − w ΣD, whose variance is
    (1 − 2w) Var D + w² Σ Var D.

    >>> found = overdispersion(np.array([900.0, 1100]), np.ones(2), np.array([0, 0]))
    >>> round(found.kappa, 3), found.freedom
    (0.019, 1)
    """
    from scipy.optimize import brentq

    deaths = np.where(expected > 0, deaths, 0)
    share = _shares(expected, group)
    mean = share * np.bincount(group, deaths)[group]
    used = (mean > 0) & (share < 1 - 1e-9)
    freedom = int(used.sum()) - len(np.unique(group[used]))

    def excess(kappa: float) -> float:
        own = mean + kappa * mean**2
        variance = (1 - 2 * share) * own + share**2 * np.bincount(group, own)[group]
        return float(((deaths - mean)[used] ** 2 / variance[used] - 1).sum())

    if not freedom or excess(0) <= 0:
        return Overdispersion(0.0, freedom)
    kappa = brentq(excess, 0, _LARGEST) if excess(_LARGEST) < 0 else _LARGEST
    return Overdispersion(kappa, freedom)


def group_limits(deaths: Floats, expected: Floats, group: Ints, confidence: float) -> Floats:
    """The lower and upper limits of each group's deaths, as (2, groups).

    A group's variance is Poisson's times φ = 1 + κ ΣD Σw², and its limits are φ times those of
    the count ΣD / φ. With few areas κ is unsure, so it is raised by Student's (t / z)².

    >>> group_limits(np.array([10.0, 10]), np.ones(2), np.array([0, 0]), 0.95).round(1).ravel()
    array([12.2, 30.9])
    """
    from scipy.special import stdtrit

    kappa, freedom = overdispersion(deaths, expected, group)
    if kappa:
        kappa *= (stdtrit(freedom, (1 + confidence) / 2) / normal_quantile(confidence)) ** 2
    total = np.bincount(group, deaths)
    inflation = 1 + kappa * total * np.bincount(group, _shares(expected, group) ** 2)
    return inflation * np.array(poisson_limits(total / inflation, confidence))


def _shares(expected: Floats, group: Ints) -> Floats:
    return np.nan_to_num(ratio(expected, np.bincount(group, expected)[group]))
