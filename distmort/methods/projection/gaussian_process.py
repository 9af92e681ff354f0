"""A Gaussian process for Poisson counts by stratum, age and year, and draws of its later years.

The log rates are a free level for each stratum and age, plus independent parts. The size of each
part is estimated from the counts, under a lognormal prior about its usual size. Draws allow for
the doubt that remains about those sizes, by Laplace's approximation.
"""

from dataclasses import dataclass

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.posterior import mirrored_normals
from distmort.methods.projection.processes import root

_DOUBT = 0.5
"""The prior standard deviation of the logarithm of each part's size."""
_LEVEL_SD, _COMPONENTS, _STEPS = 5.0, 10, 3


@dataclass(frozen=True, eq=False)
class Part:
    """A part of the log rates, of a `usual` size, with a covariance matrix for each axis."""

    usual: float
    strata: Floats
    ages: Floats
    years: Floats

    def between(self, base: int) -> Floats:
        """The covariance of the cells of the first `base` years."""
        return np.kron(np.kron(self.strata, self.ages), self.years[:base, :base])

    def times(self, values: Floats) -> Floats:
        """The covariance of all cells with those of the base, times `values` of the base."""
        return _along_axes(self.strata, self.ages, self.years[:, : values.shape[2]], values)

    def draw(self, draws: int, random: np.random.Generator) -> Floats:
        """Draws from the prior, at a size of one: (strata, ages, years, draws)."""
        strata, ages, years = _few_columns(self.strata), _few_columns(self.ages), root(self.years)
        shape = len(years), strata.shape[1], ages.shape[1]
        normals = mirrored_normals(random, int(np.prod(shape)), draws).reshape(*shape, draws)
        return _along_axes(strata, ages, years, np.moveaxis(normals, 0, 2))


class Fit:
    """The `sizes` of the parts, as logarithms, and the Gaussian stand-in for the counts.

    That is `working` log rates with variances `noise`, as in any generalised linear model.
    """

    def __init__(self, parts: list[Part], deaths: Floats, expected: Floats) -> None:
        from scipy.optimize import minimize

        self.parts, self.shape = parts, deaths.shape
        strata, ages, base = deaths.shape
        self.level = Part(
            1, np.eye(strata), np.eye(ages), np.full_like(parts[0].years, _LEVEL_SD**2)
        )
        self.matrices = np.array([part.between(base) for part in parts])
        self.usual = np.log([part.usual for part in parts])
        self._linearise(deaths, expected)
        self.sizes = minimize(
            self._cost, self.usual, jac=True, method="L-BFGS-B", options={"gtol": 0.05}
        ).x

    def draw(self, draws: int, seed: int) -> Floats:
        """Posterior draws: those of the prior, moved by as much as they miss the counts."""
        from scipy.linalg import cho_solve

        sizes, base = self._likely_sizes(), self.shape[2]
        component = np.arange(draws) // 2 % len(sizes)
        streams = [np.random.default_rng([seed, n]) for n in range(len(self.parts) + 2)]
        noise = np.sqrt(self.noise)[:, None] * mirrored_normals(streams[0], len(self.noise), draws)
        drawn = self.level.draw(draws, streams[1])
        for part, size, random in zip(self.parts, sizes.T, streams[2:], strict=True):
            drawn += np.exp(size)[component] * part.draw(draws, random)
        missed = self.working[:, None] - noise - drawn[:, :, :base].reshape(-1, draws)
        for number, size in enumerate(sizes):
            mine = component == number
            weights = cho_solve(self._factor(size), missed[:, mine]).reshape(*self.shape, -1)
            pairs = zip(np.exp(2 * size), self.parts, strict=True)
            moved = sum(variance * part.times(weights) for variance, part in pairs)
            drawn[..., mine] += self.level.times(weights) + moved
        return drawn

    def _linearise(self, deaths: Floats, expected: Floats) -> None:
        from scipy.linalg import cho_solve

        by_age = (deaths.sum(axis=2, keepdims=True) + 0.5) / (expected.sum(2, keepdims=True) + 1e-6)
        deaths, expected = deaths.ravel(), (expected * by_age).ravel()
        logs = np.log((deaths + 10) / (expected + 10))
        for _ in range(_STEPS):
            fitted = np.maximum(expected * np.exp(logs), 1e-6)
            self.working, self.noise = logs + (deaths - fitted) / fitted, 1 / fitted
            logs = self.working - self.noise * cho_solve(self._factor(self.usual), self.working)

    def _factor(self, sizes: Floats) -> tuple[Floats, bool]:
        from scipy.linalg import cho_factor

        total = np.tensordot(np.exp(2 * sizes), self.matrices, 1)
        total += self.level.between(self.shape[2])
        total[np.diag_indices_from(total)] += self.noise
        return cho_factor(total, lower=True, overwrite_a=True, check_finite=False)

    def _cost(self, sizes: Floats) -> tuple[float, Floats]:
        """Minus the log posterior of the sizes, and its gradient."""
        from scipy.linalg import cho_solve, lapack

        factor, away = self._factor(sizes), (sizes - self.usual) / _DOUBT
        weights = cho_solve(factor, self.working)
        cost = self.working @ weights / 2 + np.log(np.diagonal(factor[0])).sum() + away @ away / 2
        lower = np.tril(lapack.dpotri(factor[0], lower=True)[0])
        # Against a symmetric matrix, twice the lower triangle of the inverse counts as all of it.
        slopes = lower + np.tril(lower, -1) - np.outer(weights, weights)
        return cost, np.exp(2 * sizes) * np.tensordot(self.matrices, slopes) + away / _DOUBT

    def _likely_sizes(self) -> Floats:
        """A few sets of sizes that stand for their posterior, by the average information."""
        from scipy.linalg import cho_solve

        factor = self._factor(self.sizes)
        effects = self.matrices @ cho_solve(factor, self.working) * np.exp(2 * self.sizes)[:, None]
        information = 2 * effects @ cho_solve(factor, effects.T) + np.eye(len(effects)) / _DOUBT**2
        spread = np.linalg.cholesky(np.linalg.inv(information))
        return self.sizes + (spread @ _balanced_normals(len(effects))).T


def _balanced_normals(rows: int) -> Floats:
    """Rows of evenly spaced normal quantiles in mirrored pairs, the same whatever the seed."""
    from scipy.special import ndtri

    half, random = (
        ndtri((np.arange(_COMPONENTS // 2) + 0.5) / _COMPONENTS),
        np.random.default_rng(0),
    )
    normals = random.permuted(np.tile(half / np.sqrt(np.mean(half**2)), (rows, 1)), axis=1)
    normals *= random.choice([-1, 1], normals.shape)
    return np.stack([normals, -normals], axis=2).reshape(rows, -1)


def _few_columns(matrix: Floats) -> Floats:
    """A root of a covariance matrix, with one column if it has a rank of one."""
    last = matrix[:, -1:] / np.sqrt(matrix[-1, -1])
    return last if np.allclose(last @ last.T, matrix) else root(matrix)


def _along_axes(strata: Floats, ages: Floats, years: Floats, values: Floats) -> Floats:
    """The Kronecker product of three matrices, times `values` (strata, ages, years, any)."""
    return np.einsum("ij,ab,st,jbtd->iasd", strata, ages, years, values, optimize=True)
