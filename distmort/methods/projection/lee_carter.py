"""The method of Lee and Carter (1992, Journal of the American Statistical Association 87: 659).

    log m[x, t] = a[x] + b[x] k[t],   with Σ b = 1

a is the mean of the log rates, and b and k come from the first singular vectors of what is left.
k is then found again for each year, so that the fitted deaths add up to the real ones. It goes on
as a random walk with drift, from the fitted rates of the last year.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.posterior import mirrored_normals

DEATHS_FOR_A_ZERO = 0.5
_STEPS, _LOG_RATES = 20, (-30, 10)


class LeeCarter(NamedTuple):
    """A fit to some `years`. k moves by the `drift` each year, give or take `sd`.

    In a small population b has both signs, and no k may give a year's deaths. The fit is then
    `unmatched`, and the first k stands.
    """

    years: Ints
    ax: Floats
    bx: Floats
    kt: Floats
    drift: float
    sd: float
    unmatched: bool

    def rates(self, horizon: int, draws: int, random: np.random.Generator) -> Floats:
        """Draws of the rates as (ages, horizon, draws), with the drift's own error."""
        normals = self.sd * mirrored_normals(random, 1 + horizon, draws)
        steps = self.drift + normals[0] / np.sqrt(np.ptp(self.years)) + normals[1:]
        logs = self.ax[:, None, None] + self.bx[:, None, None] * (
            self.kt[-1] + steps.cumsum(axis=0)
        )
        return np.exp(np.clip(logs, *_LOG_RATES), dtype=np.float32)


def lee_carter(deaths: Floats, exposure: Floats, years: Ints, are_counts: bool = True) -> LeeCarter:
    """The fit to (ages, years), of three years or more. Rates alone keep the first k.

    >>> rates = np.outer([0.01, 0.1], np.exp(-0.02 * np.arange(5)))
    >>> fit = lee_carter(1e5 * rates, np.full((2, 5), 1e5), np.arange(2015, 2020))
    >>> fit.bx.round(3), round(fit.drift, 3)
    (array([0.5, 0.5]), -0.04)
    """
    logs = np.log(np.where(deaths > 0, deaths, DEATHS_FOR_A_ZERO) / exposure)
    ax = logs.mean(axis=1)
    left, sizes, right = np.linalg.svd(logs - ax[:, None], full_matrices=False)
    total = left[:, 0].sum() or 1.0
    bx, kt = left[:, 0] / total, sizes[0] * right[0] * total
    matched = _matching_deaths(ax, bx, kt, deaths.sum(axis=0), exposure) if are_counts else kt
    kt = kt if matched is None else matched
    gaps, drift = np.diff(years), float((kt[-1] - kt[0]) / np.ptp(years))
    variance = ((np.diff(kt) - drift * gaps) ** 2 / gaps).sum() / (len(gaps) - 1)
    return LeeCarter(years, ax, bx, kt, drift, float(np.sqrt(variance)), matched is None)


def _matching_deaths(
    ax: Floats, bx: Floats, kt: Floats, deaths: Floats, exposure: Floats
) -> Floats | None:
    """The k that gives each year's `deaths`, by Newton's method, if there is one."""
    found = kt
    with np.errstate(all="ignore"):
        for _ in range(_STEPS):
            fitted = exposure * np.exp(ax[:, None] + np.outer(bx, found))
            missed = np.log(deaths / fitted.sum(axis=0))
            found = found + missed * fitted.sum(axis=0) / (bx @ fitted)
    return found if (np.abs(missed) < 1e-9).all() and (bx @ fitted > 0).all() else None
