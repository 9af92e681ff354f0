"""Kannisto's logistic law for the oldest ages, fitted by Poisson likelihood.

    μ(x) = a·e^(bx) / (1 + a·e^(bx)),  that is,  logit μ(x) = level + slope · (x − 80)

See Thatcher, Kannisto and Vaupel (1998), and the HMD's Methods Protocol, version 6, section 7.1.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.lifetable import (
    LifeTable,
    expectancy_variance,
    from_the_top,
    probability_variance,
)

OLDEST_AGE = 110
HMD_FIRST_AGE, HMD_LAST_OBSERVED_AGE, HMD_FEW_DEATHS = 80, 95, 100

_CENTRE = 80
_STEPS = 200
_SETTLED = 1e-10


@dataclass(frozen=True, eq=False)
class Kannisto:
    """The fitted law: `coefficients` (groups, 2) and their `covariance`, or NaN if it failed."""

    coefficients: Floats
    covariance: Floats

    def rates(self, ages: Floats) -> Floats:
        """μ at exact `ages`, as (groups, ages)."""
        return _logistic(self.coefficients, ages)


def fit_kannisto(deaths: Floats, exposure: Floats, ages: Floats) -> Kannisto:
    """Fit each row of `deaths` and `exposure`, observed at the band midpoints `ages`.

    Fisher scoring, with steps of bounded size. A fit is usable if it settles and rises with age.

    >>> ages = np.arange(80.5, 90)
    >>> rates = 1 / (1 + np.exp(3 - 0.12 * (ages - 80)))
    >>> fit_kannisto(1000 * rates[None], np.full((1, 10), 1000.0), ages).coefficients.round(6)
    array([[-3.  ,  0.12]])
    """
    deaths = np.where(exposure > 0, deaths, 0)
    crude = np.clip(ratio(deaths.sum(-1), exposure.sum(-1)), 1e-4, 0.5)
    slope = np.full_like(crude, 0.1)
    mean_age = ratio((exposure * ages).sum(-1), exposure.sum(-1))
    theta = np.stack([np.log(crude / (1 - crude)) - slope * (mean_age - _CENTRE), slope], axis=-1)
    covariance = np.full((len(theta), 2, 2), np.nan)
    settled = np.zeros(len(theta), bool)
    active = np.flatnonzero(((deaths > 0).sum(-1) >= 2) & np.isfinite(crude))
    for _ in range(_STEPS):
        step, covariance[active] = _scoring(theta[active], deaths[active], exposure[active], ages)
        size = np.abs(step[:, 0]) + 10 * np.abs(step[:, 1])
        theta[active] += step / np.maximum(size, 1)[:, None]
        settled[active] = size < _SETTLED
        active = active[size >= _SETTLED]
        if not len(active):
            break
    theta[~settled | (theta[:, 1] <= 0)] = np.nan
    return Kannisto(theta, covariance)


def hmd_first_fitted_age(deaths: Floats, ages: Ints) -> Ints:
    """The first age from 80 with at most 100 deaths, and at most 95."""
    few = (ages >= HMD_FIRST_AGE) & (deaths <= HMD_FEW_DEATHS)
    return np.where(few, ages, HMD_LAST_OBSERVED_AGE).min(-1, initial=HMD_LAST_OBSERVED_AGE)


def extended_variance(
    table_of: Callable[[Floats], LifeTable],
    fit: Kannisto,
    deaths: Floats,
    in_fit: Flags,
    observed: Flags,
) -> Floats:
    """Sampling variance of life expectancy when the oldest rates come from `fit`.

    Chiang's terms for the `observed` bands, the delta method for the fitted ones, and twice their
    covariance, which arises because the deaths of the bands `in_fit` serve both.
    `table_of` makes the table from any coefficients.
    """
    table, nudge = table_of(fit.coefficients), 1e-7
    gradient = np.stack(
        [(table_of(fit.coefficients + nudge * unit).ex - table.ex) / nudge for unit in np.eye(2)]
    )
    own_deaths = np.where(observed, deaths, 0)
    midpoints = table.bands.starts + np.minimum(table.bands.widths, OLDEST_AGE) / 2
    score = (1 - fit.rates(midpoints)) * _design(midpoints)[:, None, :]
    spread = np.sqrt(probability_variance(table.qx, own_deaths) * own_deaths)
    shared = from_the_top(-table.years_lost * spread * in_fit * score, 1 - table.qx)
    fitted = np.einsum("iga,gij,jga->ga", gradient, fit.covariance, gradient + 2 * shared)
    return expectancy_variance(table, own_deaths) + fitted


def _design(ages: Floats) -> Floats:
    return np.stack([np.ones_like(ages), ages - _CENTRE])


def _logistic(theta: Floats, ages: Floats) -> Floats:
    logit = theta[:, :1] + theta[:, 1:] * (ages - _CENTRE)
    return 1 / (1 + np.exp(-np.clip(logit, -30, 30)))


def _scoring(
    theta: Floats, deaths: Floats, exposure: Floats, ages: Floats
) -> tuple[Floats, Floats]:
    """The scoring step, and the inverse of the information."""
    mu, z = _logistic(theta, ages), _design(ages)
    score = ((deaths - exposure * mu) * (1 - mu) * z[:, None]).sum(-1).T
    weight = exposure * mu * (1 - mu) ** 2
    a, b, c = ((weight * z[1] ** power).sum(-1) for power in range(3))
    inverse = np.moveaxis(ratio(np.array([[c, -b], [-b, a]]), a * c - b * b), -1, 0)
    return (inverse * score[:, None]).sum(-1), inverse
