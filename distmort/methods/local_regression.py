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
    """`mean` (targets, strata) is the neighbourhood's own ratio, NaN if it has no exposure.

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
    z = np.ascontiguousarray(_with_constant(values).T)
    rows, columns = np.triu_indices(len(z))
    upper = _weighted_sums(weights, z[rows] * z[columns], expected)
    moments = np.empty((len(z), len(z), *upper.shape[1:]))
    moments[rows, columns] = moments[columns, rows] = upper
    right = _weighted_sums(weights, z, deaths)
    total = upper[0]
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


def _weighted_sums(weights: Floats, terms: Floats, counts: Floats) -> Floats:
    """Σ_j weights(t, j) · terms(m, j) · counts(j, s), as (terms, targets, strata).

    Terms that are zero throughout a chunk are skipped: most areas have no care home.
    """
    counts = np.ascontiguousarray(counts.T)
    sums = np.zeros((len(terms), len(counts), len(weights)))
    for chunk in _chunks(terms.shape[1]):
        live = np.flatnonzero(terms[:, chunk].any(axis=1))
        products = terms[live, None, chunk] * counts[:, chunk]
        flat = products.reshape(-1, products.shape[-1]) @ weights[:, chunk].T
        sums[live] += flat.reshape(len(live), *sums.shape[1:])
    return sums.transpose(0, 2, 1)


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
