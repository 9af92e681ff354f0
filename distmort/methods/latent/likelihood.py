"""A Gaussian approximation, exp(h η − w η² / 2), to the likelihood of each cell's deaths.

Laplace's method would match slope and curvature at the mode, which biases the level when counts
are sparse. Here they are averaged over the cell's current posterior N(mean, variance), as in the
Gaussian variational approximation (Opper and Archambeau 2009; Ormerod and Wand 2012).
For Poisson counts that puts half the variance inside the mean. For the negative binomial, with
variance μ + κμ², the average is a three-point Gauss–Hermite rule.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats


class FittedCells(NamedTuple):
    """Counts, and the `mean` and `variance` of their log rates, all as (areas, cells)."""

    deaths: Floats
    exposure: Floats
    mean: Floats
    variance: Floats


def gaussian_approximation(cells: FittedCells, kappa: float) -> tuple[Floats, Floats]:
    """Each cell's precision (weight) w and linear term (pull) h; zero where it has no exposure.

    >>> one = np.ones((1, 1))
    >>> gaussian_approximation(FittedCells(3 * one, 2 * one, 0 * one, 0 * one), kappa=0)
    (array([[2.]]), array([[1.]]))
    """
    if not kappa:
        expected = weight = cells.exposure * np.exp(cells.mean + cells.variance / 2)
    else:
        expected, weight = np.zeros((2, *cells.mean.shape))
        for mass, mu in _quadrature(cells):
            damping = 1 / (1 + kappa * mu)
            damped = mass * mu * damping
            expected += damped
            weight += damped * damping
        inflation = 1 + kappa * cells.deaths
        expected, weight = expected * inflation, weight * inflation
    return weight, cells.deaths - expected + weight * cells.mean


def dispersion_score(cells: FittedCells, kappa: float) -> float:
    """The derivative of the expected log likelihood with respect to κ."""
    from scipy.special import digamma

    r = 1 / kappa
    deaths = cells.deaths[cells.deaths > 0]
    score = r * (deaths - r * (digamma(deaths + r) - digamma(r))).sum()
    for mass, mu in _quadrature(cells):
        extra = kappa * mu
        score += mass * (r * r * np.log1p(extra) - (cells.deaths + r) * mu / (1 + extra)).sum()
    return float(score)


def poisson_log_likelihood(cells: FittedCells) -> float:
    """The expected log likelihood of Poisson counts, constants included."""
    from scipy.special import gammaln, xlogy

    expected = cells.exposure * np.exp(cells.mean + cells.variance / 2)
    terms = xlogy(cells.deaths, cells.exposure) + cells.deaths * cells.mean - expected
    return float((terms - gammaln(cells.deaths + 1)).sum())


def _quadrature(cells: FittedCells) -> Iterator[tuple[float, Floats]]:
    """Each quadrature point's weight, and the expected deaths at it."""
    centre = cells.exposure * np.exp(cells.mean)
    stretch = np.exp(np.sqrt(3 * cells.variance))
    yield 2 / 3, centre
    yield 1 / 6, centre * stretch
    yield 1 / 6, centre / stretch
