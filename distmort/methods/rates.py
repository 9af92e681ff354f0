"""Standardised death rates and their confidence limits, by OHID's methods."""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from distmort.methods.arrays import Floats, Ints, ratio
from distmort.methods.bands import Bands

PER = 100_000
FEW_DEATHS = 10
"""Below this, Byar's approximation gives way to exact limits, and Dobson's is unreliable."""

ESP_2013_BANDS = Bands(np.array([0, 1, *range(5, 100, 5)]))
ESP_2013 = 100.0 * np.array(
    [10, 40, 55, 55, 55, 60, 60, 65, 70, 70, 70, 70, 65, 60, 55, 50, 40, 25, 15, 8, 2]
)
"""The European Standard Population (Eurostat 2013)."""


class DirectRate(NamedTuple):
    """A directly standardised rate per person-year, with its limits and sampling variance."""

    rate: Floats
    lower: Floats
    upper: Floats
    variance: Floats


def normal_quantile(confidence: float) -> float:
    """z for a two-sided interval.

    >>> round(normal_quantile(0.95), 5)
    1.95996
    """
    return NormalDist().inv_cdf(0.5 + confidence / 2)


def poisson_limits(
    count: ArrayLike, confidence: float = 0.95, exact: bool = False
) -> tuple[Floats, Floats]:
    """Limits for an observed count O: exact (χ²) under 10 or on request, else Byar's.

    O (1 − 1/(9O) − z/(3√O))³  and  (O+1) (1 − 1/(9(O+1)) + z/(3√(O+1)))³

    >>> np.round(poisson_limits(20), 3)
    array([12.211, 30.89 ])
    """
    observed, z = np.asarray(count, dtype=float), normal_quantile(confidence)

    def byar(o: Floats, z: float) -> Floats:
        return o * (1 - ratio(1, 9 * o) + ratio(z, 3 * np.sqrt(o))) ** 3

    lower, upper = np.array(byar(observed, -z)), np.array(byar(observed + 1, z))
    few = (observed < FEW_DEATHS) | exact
    if few.any():
        from scipy.special import gammaincinv

        tail, o = (1 - confidence) / 2, observed[few]
        lower[few] = np.where(o == 0, 0, gammaincinv(o, tail))
        upper[few] = gammaincinv(o + 1, 1 - tail)
    return lower, upper


def direct_rate(
    deaths: Floats, exposure: Floats, weights: Floats, confidence: float = 0.95, exact: bool = False
) -> DirectRate:
    """The directly standardised rate: Σ w D/E over the last axis, with w scaled to sum to one.

    Limits are Dobson et al.'s (1991): rate + √(Var / O) · (limit of O − O), and never negative.
    """
    per_death = np.where(weights > 0, ratio(weights / weights.sum(), exposure), 0)
    return weighted_count(deaths, per_death, confidence, exact)


def weighted_count(
    deaths: Floats, per_death: Floats, confidence: float = 0.95, exact: bool = False
) -> DirectRate:
    """Σ w D over the last axis, with Dobson's limits. Deaths with no weight are not counted."""
    rate, variance = (per_death * deaths).sum(-1), (per_death**2 * deaths).sum(-1)
    observed = np.where(per_death != 0, deaths, 0).sum(-1)
    scale = np.sqrt(ratio(variance, observed))
    low, high = poisson_limits(observed, confidence, exact)
    lower = np.maximum(rate + scale * (low - observed), 0)
    return DirectRate(rate, lower, rate + scale * (high - observed), variance)


def match_standard(
    bands: Bands, standard: Bands = ESP_2013_BANDS, weights: Floats = ESP_2013
) -> tuple[Ints, Floats]:
    """The starts of the bands in which to standardise data in `bands`, and each one's weight.

    Data finer than the standard are pooled to it. Where the data cut one of the standard's bands,
    its weight is shared evenly among its years.

    >>> match_standard(Bands(np.array([65, 66, 70, 80])))
    (array([65, 70, 80]), array([5500., 9000., 5000.]))
    """
    ours = bands.edges
    theirs = np.clip(standard.edges, ours[0], ours[-1])
    home = np.searchsorted(theirs, bands.starts, side="right") - 1
    nested = np.isin(theirs[home], ours) & np.isin(theirs[home + 1], ours)
    in_open_band = np.isinf(standard.widths[home]) & (np.diff(home, prepend=-1) == 0)
    starts = bands.starts[~(nested | in_open_band) | (bands.starts == theirs[home])]
    # An open band's weight sits in the first year of it that the data reach.
    edges = standard.edges
    if standard.end is None:
        edges[-1] = max(edges[-2], starts[-1]) + 1
    cumulative = np.interp(np.append(starts, ours[-1]), edges, np.append(0, np.cumsum(weights)))
    return starts, np.diff(cumulative)
