"""Local linear regression of actual over expected deaths (Cairns, Kleinow and Wen 2023, §4.2).

At each target x, and for each stratum, a and b minimise

    Σ_j kernel(x, j) · expected(j) · (deaths(j) / expected(j) − a − bᵀX(j))²

The kernel does not depend on the stratum, so one matrix product gives the normal equations of
every target and stratum of a block.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, ratio

_CHUNK = 256
_DEGENERATE = 1e-10


class LocalFit(NamedTuple):
    """The local regression at each target, for each stratum.

    `mean` (targets, strata) is the neighbourhood's own ratio, NaN if it has no exposure.
    `coefficients` (targets, strata, 1 + variables) start with the intercept. A variable that is
    constant in a neighbourhood, or collinear with earlier ones, is `dropped` and has slope 0.
    `inverse` is that of the normal equations' matrix.
    """

    mean: Floats
    total: Floats
    coefficients: Floats
    dropped: Flags
    inverse: Floats

    def at(self, values: Floats) -> tuple[Floats, Flags]:
        """The fitted ratio at one point for each target, and where the `mean` had to stand in.

        A line can fall to zero or below, which no relative risk does.
        """
        line = np.einsum("tsv,tv->ts", self.coefficients, _with_constant(values))
        too_low = (line <= _DEGENERATE * self.mean) & (self.mean > 0)
        return np.where(too_low | np.isnan(self.mean), self.mean, line), too_low


def fit_locally(weights: Floats, values: Floats, deaths: Floats, expected: Floats) -> LocalFit:
    """Fit donors' `values` (donors, variables) to their counts (donors, strata).

    `weights` are (targets, donors). Centre `values` near the targets, for precision.

    >>> x, expected = np.array([[-1.0], [0], [1]]), np.full((3, 1), 10.0)
    >>> fit_locally(np.ones((1, 3)), x, np.array([[8.0], [10], [12]]), expected).coefficients
    array([[[1. , 0.2]]])
    """
    moments, right = _normal_equations(weights, _with_constant(values), deaths, expected)
    total = moments[0, 0].copy()
    inverse, dropped = _invert(moments)
    coefficients = np.einsum("vwts,wts->tsv", inverse, right)
    return LocalFit(ratio(right[0], total), total, coefficients, dropped[..., 1:], inverse)


def standard_errors(
    fit: LocalFit, targets: Floats, weights: Floats, values: Floats, deaths: Floats
) -> Floats:
    """Sampling error of `fit.at(targets)`, a weighted sum of Poisson counts: √Σ l(j)² deaths(j)."""
    influence = np.einsum("vwts,tw->stv", fit.inverse, _with_constant(targets))
    _, too_low = fit.at(targets)
    influence[too_low.T] = 0
    influence[too_low.T, 0] = 1 / fit.total.T[too_low.T]
    # Six figures are plenty for an error, and single precision halves the work.
    size = np.abs(influence).max(axis=-1, keepdims=True) + np.finfo(float).tiny
    influence, weights = (influence / size).astype(np.float32), weights.astype(np.float32)
    z, spread = (v.T.astype(np.float32, order="C") for v in (_with_constant(values), deaths**0.5))
    variance = np.zeros(fit.mean.shape[::-1])
    for chunk in _chunks(len(values)):
        shocks = influence @ (spread[:, None, chunk] * z[:, chunk])
        shocks *= weights[:, chunk]
        variance += np.vecdot(shocks, shocks)
    return np.where(np.isnan(fit.mean), np.nan, (size[..., 0] * np.sqrt(variance)).T)


def _with_constant(values: Floats) -> Floats:
    return np.column_stack([np.ones(len(values)), values])


def _chunks(donors: int) -> list[slice]:
    """Few enough donors at a time for their products to stay in the processor's cache."""
    return [slice(start, start + _CHUNK) for start in range(0, donors, _CHUNK)]


def _normal_equations(
    weights: Floats, z: Floats, deaths: Floats, expected: Floats
) -> tuple[Floats, Floats]:
    """Σ weight · expected · zzᵀ and Σ weight · deaths · z, with targets and strata as last axes.

    The last variables are skipped where a whole chunk has zeros: most areas have no care home.
    """
    z, deaths, expected = (np.ascontiguousarray(v.T) for v in (z, deaths, expected))
    size, strata = len(z), len(deaths)
    rows, columns = np.tril_indices(size)
    sums = np.zeros((len(weights), (size + len(rows)) * strata))
    for chunk in _chunks(z.shape[1]):
        near = z[:, chunk]
        pairs = np.count_nonzero(rows <= np.flatnonzero(near.any(axis=1))[-1])
        terms = np.empty((size + pairs, strata, near.shape[1]))
        np.multiply(near[:, None], deaths[:, chunk], out=terms[:size])
        products = near[rows[:pairs]] * near[columns[:pairs]]
        np.multiply(products[:, None], expected[:, chunk], out=terms[size:])
        sums[:, : len(terms) * strata] += weights[:, chunk] @ terms.reshape(-1, near.shape[1]).T
    right, lower = np.split(sums.reshape(len(weights), -1, strata).transpose(1, 0, 2), [size])
    moments = np.empty((size, size, len(weights), strata))
    moments[rows, columns] = moments[columns, rows] = lower
    return moments, right


def _invert(moments: Floats) -> tuple[Floats, Flags]:
    """Sweep (variables, variables, ...) in order, passing over any that adds nothing."""
    size = len(moments)
    floor = _DEGENERATE * moments[range(size), range(size)]
    dropped = np.zeros(floor.shape, bool)
    for v in range(size):
        dropped[v] = moments[v, v] <= floor[v]
        reciprocal = 1 / np.where(dropped[v], np.inf, moments[v, v])
        scaled = moments[v] * reciprocal
        moments -= moments[v][:, None] * scaled
        moments[v] = moments[:, v] = scaled
        moments[v, v] = -reciprocal
    return -moments, np.moveaxis(dropped, 0, -1)
