"""How well fitted means describe counts of deaths, if the counts are Poisson."""

import numpy as np

from distmort.methods.arrays import Floats


def randomised_residuals(deaths: Floats, fitted: Floats, uniform: Floats) -> Floats:
    """U = P(W < w) + `uniform` · P(W = w): uniform on (0, 1) if W is Poisson with mean `fitted`.

    Cairns, Kleinow and Wen (2023), appendix D. Fractional deaths are rounded.

    >>> randomised_residuals(np.array([0.0, 2]), np.array([1.0, 1]), np.array([0.5, 0.5])).round(3)
    array([0.184, 0.828])
    """
    from scipy.special import pdtr

    count = np.rint(deaths)
    below = np.where(count > 0, pdtr(np.maximum(count - 1, 0), fitted), 0)
    return below + uniform * (pdtr(count, fitted) - below)


def poisson_deviance(deaths: Floats, fitted: Floats) -> Floats:
    """Each count's part of the deviance: 2 (w log(w / λ) − w + λ).

    >>> poisson_deviance(np.array([0.0, 3]), np.array([1.0, 3]))
    array([2., 0.])
    """
    from scipy.special import kl_div

    return 2 * kl_div(deaths, fitted)


def uniformity(residuals: Floats) -> float:
    """The p-value of the Kolmogorov–Smirnov test that `residuals` are uniform, by Stephens (1970).

    >>> uniformity(np.linspace(0, 1, 99)) > 0.99, uniformity(np.linspace(0, 0.5, 99)) < 0.01
    (True, True)
    """
    from scipy.special import kolmogorov

    if not (n := len(residuals)):
        return np.nan
    above = np.arange(1, n + 1) / n - np.sort(residuals)
    distance = max(above.max(), 1 / n - above.min())
    return float(kolmogorov(distance * (n**0.5 + 0.12 + 0.11 / n**0.5)))
