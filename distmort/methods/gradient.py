"""The slope and relative indices of inequality, as OHID and ONS define them.

Arrays are (..., groups), the most deprived group first. A group with no population takes no part.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, ratio
from distmort.methods.rates import normal_quantile


class Estimate(NamedTuple):
    """A value and its confidence limits."""

    value: Floats
    lower: Floats
    upper: Floats


class Gradient(NamedTuple):
    """The indices, the SII's sampling variance, and the line at each group's midpoint."""

    sii: Estimate
    rii: Estimate
    sii_variance: Floats
    fitted: Floats


def normal_limits(value: Floats, variance: Floats, confidence: float) -> Estimate:
    """Normal confidence limits: value ± z √variance."""
    margin = normal_quantile(confidence) * np.sqrt(variance)
    return Estimate(value, value - margin, value + margin)


def midpoints(population: Floats) -> Floats:
    """Where the middle person of each group stands, from 0 (most deprived) to 1.

    >>> midpoints(np.array([1.0, 1, 2]))
    array([0.125, 0.375, 0.75 ])
    """
    return ratio(np.cumsum(population, -1) - population / 2, population.sum(-1, keepdims=True))


def slope_index(
    values: Floats,
    variance: Floats,
    population: Floats,
    confidence: float = 0.95,
    log: bool = False,
) -> Gradient:
    """Least squares on the midpoints, weighted by population, on the `log` scale if asked.

    SII = fit(1) − fit(0) and RII = fit(1) / fit(0). Both ends are weighted sums of the groups'
    values, so limits follow from each group's sampling `variance` without simulation: normal for
    the SII, and Fieller's for the RII. On the log scale the line turns about its middle to the
    limits of its slope, which reproduces OHID's.

    >>> slope_index(np.array([75.0, 80]), np.ones(2), np.ones(2)).sii.value.item()
    10.0
    """
    if log:
        values = np.where(values > 0, values, np.nan)
        values, variance = np.log(values), variance / values**2
    values, variance = (np.where(population > 0, v, 0) for v in (values, variance))
    position = midpoints(population)
    share = ratio(population, population.sum(-1, keepdims=True))
    slope = ratio(share * (position - 0.5), (share * (position - 0.5) ** 2).sum(-1, keepdims=True))
    first, last = share - slope / 2, share + slope / 2
    start, end = ((weights * values).sum(-1, keepdims=True) for weights in (first, last))
    fitted = start + (end - start) * position

    def covariance(a: Floats, b: Floats) -> Floats:
        return (a * b * variance).sum(-1)

    spread = covariance(slope, slope)
    rise = normal_limits((end - start)[..., 0], spread, confidence)
    if not log:
        moments = covariance(last, last), covariance(last, first), covariance(first, first)
        rii = _fieller(end[..., 0], start[..., 0], *moments, normal_quantile(confidence))
        return Gradient(rise, rii, spread, fitted)
    middle = np.exp((start + end)[..., 0] / 2)
    sii = Estimate(*(2 * middle * np.sinh(b / 2) for b in rise))
    spread = spread * (middle * np.cosh(rise.value / 2)) ** 2
    return Gradient(sii, Estimate(*map(np.exp, rise)), spread, np.exp(fitted))


def trend(first: Floats, last: Floats, values: Floats, variance: Floats) -> tuple[float, float]:
    """The yearly change in the `values` of periods from year `first` to `last`, and its variance.

    The line is weighted by precision. Periods that overlap share deaths, so their values are taken
    to correlate by the years they share over the geometric mean of their lengths.

    >>> years = np.array([2010.0, 2015])
    >>> np.round(trend(years, years, np.array([8.0, 9]), np.array([0.5, 0.5])), 6)
    array([0.2 , 0.04])
    """
    middle = (first + last) / 2
    if len(np.unique(middle)) < 2:
        return np.nan, np.nan
    centred = middle - np.average(middle, weights=1 / variance)
    weights = centred / variance / (centred**2 / variance).sum()
    shared = np.maximum(np.minimum.outer(last, last) - np.maximum.outer(first, first) + 1, 0)
    per_year = weights * np.sqrt(variance / (last - first + 1))
    return float(weights @ values), float(per_year @ shared @ per_year)


def _fieller(top: Floats, bottom: Floats, tt: Floats, tb: Floats, bb: Floats, z: float) -> Estimate:
    """The ratios r for which top − r · bottom is within z standard errors of zero."""
    a, b, c = bottom**2 - z**2 * bb, top * bottom - z**2 * tb, top**2 - z**2 * tt
    positive = (top > 0) & (bottom > 0)
    a = np.where(positive & (a > 0), a, np.nan)
    root = np.sqrt(np.maximum(b**2 - a * c, 0))
    value = np.where(positive, ratio(top, bottom), np.nan)
    return Estimate(value, np.maximum((b - root) / a, 0), (b + root) / a)
