"""The years whose deaths stand far off the others', in the whole country or from place to place.

One variance for all years would flatten such a year, and make the rest too rough. So they are
picked out before the fit, and given variances of their own.
"""

from collections.abc import Sequence

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints

_MOST = 3
_CHANCE = 0.001
_YEARS_FOR_A_TREND = 4
_TRUST = 6
"""Degrees of freedom added to the usual scatter's, or no short series could show an extreme."""


def extreme_years(
    deaths: Floats, expected: Floats, years: Floats, groupings: Sequence[Ints]
) -> Flags:
    """A flag for each year, from `deaths` and those `expected` at fixed rates: (areas, years).

    All areas together are tried first. Then each of the `groupings` and the single areas are
    tried, against what would be expected from the whole country's deaths in each year.

    >>> deaths = np.array([[1000.0, 990, 1010, 1300, 1000, 980]])
    >>> extreme_years(deaths, np.ones((1, 6)), np.arange(6.0), []).nonzero()
    (array([3]),)
    """
    totals = deaths.sum(axis=0, keepdims=True), expected.sum(axis=0, keepdims=True)
    chance, expected = _chances(*totals, years), expected * _ratio(*totals)
    for group in [*groupings, np.arange(len(deaths))]:
        sums = np.zeros((2, group.max() + 2, len(years)))  # the last row is for those in no group
        np.add.at(sums[0], group, deaths)
        np.add.at(sums[1], group, expected)
        chance = np.minimum(chance, _chances(sums[0], sums[1], years))
    extreme = np.zeros(len(years), bool)
    extreme[np.argsort(chance, kind="stable")[: _most(years)]] = True
    return extreme & (chance < _CHANCE)


def _most(years: Floats) -> int:
    return min(_MOST, (len(years) - 1) // 2)


def _chances(deaths: Floats, expected: Floats, years: Floats) -> Floats:
    """The chance of each year's scatter about the groups' lines, by an F test against the rest.

    The worst years are set aside in turn, so that two extreme years do not hide one another.
    """
    from scipy.special import chdtr, chdtri, fdtrc

    used = ((expected > 0).sum(axis=1) > 2) & (deaths.sum(axis=1) > 0)
    deaths, expected = deaths[used], expected[used]
    chance, usual = np.ones(len(years)), np.ones(len(years), bool)
    if not used.any():
        return chance
    expected = expected * _ratio(deaths.sum(axis=1), expected.sum(axis=1))[:, None]
    spread = 1 + 1 / (2 * np.maximum(expected.mean(axis=1), 1e-9))  # of z², as a multiple of 2
    weight = 1 / spread
    groups = weight.sum()
    for _ in range(_most(years)):
        scatter = weight @ _squares(deaths, expected, years, usual) / groups
        usual[np.argmax(np.where(usual, scatter, -1))] = False
        scatter = weight @ _squares(deaths, expected, years, usual) / groups
        freedom = groups * (usual.sum() - 1 - (usual.sum() >= _YEARS_FOR_A_TREND))
        share = usual.sum() / (len(years) - 1)  # leaving out more than one year trims the rest
        trimmed = chdtr(groups + 2, chdtri(groups, 1 - share)) / share
        found = fdtrc(groups, freedom + _TRUST, scatter / max(scatter[usual].mean() / trimmed, 1))
        chance = np.where(usual, chance, np.minimum(chance, found))
    return chance


def _squares(deaths: Floats, expected: Floats, years: Floats, usual: Flags) -> Floats:
    """Squared residuals, in Poisson standard errors, about each group's line through `usual`."""
    x = np.vander(years - years.mean(), 1 + (usual.sum() >= _YEARS_FOR_A_TREND))
    inverse = np.linalg.pinv(np.einsum("gt,ti,tj->gij", expected * usual, x, x), hermitian=True)
    fitted = expected * np.einsum("ti,gij,gj->gt", x, inverse, (deaths * usual) @ x)
    leverage = expected * np.einsum("ti,gij,tj->gt", x, inverse, x)
    variance = expected * np.maximum(np.where(usual, 1 - leverage, 1 + leverage), 1e-6)
    return _ratio((deaths - fitted) ** 2, variance)


def _ratio(top: Floats, bottom: Floats) -> Floats:
    return np.divide(top, bottom, out=np.zeros_like(top), where=bottom > 0)
