"""The trend that all areas share: a Gaussian process for log death rates by stratum, age and year.

The deaths of the whole country are Poisson, with a log rate that is the sum of the `_parts`. The
strata, which are usually the sexes, share every part that can grow without bound, so they never
drift far apart, as in Li and Lee (2005). The pace of improvement wanders about its long-run value,
so a recent stall or spurt goes on for some years and then fades.

The size of each part is estimated from the counts, under a lognormal prior about its usual size.
Draws allow for the doubt that remains about those sizes, by Laplace's approximation.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.posterior import mirrored_normals
from distmort.methods.projection.processes import covariance, lasting, passing, root, turning

MOST_CELLS = 2000
"""Ages are pooled until there are no more cells than this, or only `FEWEST_BANDS` bands."""
FEWEST_BANDS = 4

USUAL = {
    "drift": 0.02,
    "drift_age": 0.01,
    "pace": 0.005,
    "pace_age": 0.015,
    "pace_stratum": 0.01,
    "walk": 0.005,
    "walk_cell": 0.015,
    "year": 0.006,
    "year_old": 0.02,
    "year_stratum": 0.003,
    "year_cell": 0.006,
    "extreme": 0.1,
}
"""The usual standard deviation of each part, in log rates, or for a pace in log rates a year."""
PACE_KEPT, STRATUM_PACE_KEPT, GAP_KEPT = 0.9, 0.95, 0.99
_DOUBT = 0.5
"""The prior standard deviation of the logarithm of each part's size."""
_SWINGS, _GAINS = ([20, 80], [1, 0.2]), ([75, 95], [1, 0.5])
"""Ages, and the size there of an age's own changes, and of the gains that all ages share."""
_AGE_REACH, _INFANTS_APART = 30.0, 15.0
_USUAL_SWING, _TOO_FAR, _NEIGHBOURS = 0.015, 3.5, 10
_LEVEL_SD, _YEARS_BEFORE, _COMPONENTS, _STEPS = 5.0, 60, 10, 3


class NationalTrend(NamedTuple):
    """Log rates less their mean over the base years, for every stratum and age.

    `past` is the estimate for each base year, (strata, ages, years), and `future` has draws for
    each later one, (strata, ages, horizon, draws). The `extreme` base years had little weight.
    """

    past: Floats
    future: Floats
    extreme: Flags


@dataclass(frozen=True, eq=False)
class _Part:
    """A part of the log rates, whose covariance is the product of one for each axis."""

    name: str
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


def national_trend(
    deaths: Floats,
    expected: Floats,
    bands: Bands,
    years: Ints,
    horizon: int,
    draws: int,
    seed: int,
) -> NationalTrend:
    """The trend in `deaths` against those `expected` at fixed rates: (strata, ages, years).

    The `years` are in order, and may have gaps. Here deaths fall by 2% a year, and go on falling.

    >>> expected = np.full((1, 2, 12), 50_000.0)
    >>> deaths, years = expected * np.exp(-0.02 * np.arange(12)), np.arange(2008, 2020)
    >>> trend = national_trend(deaths, expected, Bands(np.array([40, 70])), years, 3, 100, 1)
    >>> np.diff(trend.future[0, 0].mean(axis=-1, dtype=float)).round(2)
    array([-0.02, -0.02])
    """
    starts = _pooled_starts(bands, len(deaths) * len(years))
    deaths, expected = (bands.pool(v.mT, starts).mT for v in (deaths, expected))
    extreme = _extreme_years(deaths.sum(axis=(0, 1)), expected.sum(axis=(0, 1)), years)
    ages, base = _middles(Bands(starts, bands.end)), len(years)
    every = np.append(years, years[-1] + 1 + np.arange(horizon))
    parts = _parts(len(deaths), ages, every, np.pad(extreme, (0, horizon)))

    fit = _Fit(parts, deaths, expected)
    drawn = fit.draw(draws, seed)
    drawn -= drawn[:, :, :base].mean(axis=2, keepdims=True)
    to_bands = np.array([np.interp(_middles(bands), ages, each) for each in np.eye(len(ages))]).T
    drawn = (to_bands @ drawn.reshape(*drawn.shape[:2], -1)).reshape(
        -1, len(bands), len(every), draws
    )
    return NationalTrend(drawn[:, :, :base].mean(-1), drawn[:, :, base:].astype("f"), extreme)


def _extreme_years(deaths: Floats, expected: Floats, years: Ints) -> Flags:
    """The years whose deaths are further off the line through their neighbours than a hard winter.

    The worst is set aside first, and so on, but most years always remain.

    >>> deaths = np.array([1000.0, 990, 1020, 1000, 980, 990, 1150, 1120]) * 100
    >>> _extreme_years(deaths, np.ones(8), np.arange(2014, 2022)).nonzero()
    (array([6, 7]),)
    """
    logs, extreme = np.log((deaths + 0.5) / (expected + 1e-9)), np.zeros(len(years), bool)
    usual = np.sqrt(_USUAL_SWING**2 + 1 / (deaths + 0.5))

    def distance(year: int) -> float:
        others = np.setdiff1d(np.flatnonzero(~extreme), [year])
        near = others[np.argsort(abs(years[others] - years[year]), kind="stable")[:_NEIGHBOURS]]
        weights = np.linalg.pinv(np.vander(years[near] - years[year], 2))[1]
        return abs(logs[year] - weights @ logs[near]) / usual[year] / np.sqrt(1 + weights @ weights)

    for _ in range((len(years) - 3) // 2):
        distances = [0 if flag else distance(year) for year, flag in enumerate(extreme)]
        if max(distances) < _TOO_FAR:
            break
        extreme[np.argmax(distances)] = True
    return extreme


def _parts(strata: int, ages: Floats, years: Ints, extreme: Flags) -> list[_Part]:
    shared, apart = np.ones((strata, strata)), np.eye(strata)
    all_ages, each_age = np.ones((len(ages), len(ages))), np.eye(len(ages))
    place = ages - _INFANTS_APART * (ages < 1)
    distance = np.abs(place[:, None] - place) / _AGE_REACH
    nearby = (1 + np.sqrt(3) * distance) * np.exp(-np.sqrt(3) * distance)  # Matérn's kernel
    old = np.minimum(ages / 90, 1) ** 4  # influenza and heat fall mostly on the oldest

    def over_time(response: Floats) -> Floats:
        return covariance(response, years, years[0] - _YEARS_BEFORE)

    line, pace = np.outer(years - years[0], years - years[0]), over_time(turning(PACE_KEPT))
    own_pace, year = over_time(turning(STRATUM_PACE_KEPT, GAP_KEPT)), over_time(passing())
    broad = (all_ages + nearby) / 2
    swings, gains = (np.interp(ages, *profile) for profile in (_SWINGS, _GAINS))
    young, not_oldest = np.outer(swings, swings), np.outer(gains, gains)
    parts = [
        _Part("drift", shared, not_oldest, line),
        _Part("drift_age", shared, nearby, line),
        _Part("pace", shared, not_oldest, pace),
        _Part("pace_age", shared, young * nearby, pace),
        _Part("pace_stratum", apart, young * broad, own_pace),
        _Part("walk", shared, broad, over_time(lasting())),
        _Part("walk_cell", (shared + apart) / 2, young * each_age, over_time(lasting(PACE_KEPT))),
        _Part("year", shared, broad, year),
        _Part("year_old", shared, np.outer(old, old), year),
        _Part("year_stratum", apart, broad, year),
        _Part("year_cell", apart, each_age, year),
    ]
    if extreme.any():
        parts.append(_Part("extreme", (3 * shared + apart) / 4, broad, np.diag(1.0 * extreme)))
    return parts


class _Fit:
    """The `sizes` of the parts, as logarithms, and the Gaussian stand-in for the counts.

    That is `working` log rates with variances `noise`, as in any generalised linear model.
    """

    def __init__(self, parts: list[_Part], deaths: Floats, expected: Floats) -> None:
        from scipy.optimize import minimize

        self.parts, self.shape = parts, deaths.shape
        strata, ages, base = deaths.shape
        self.level = _Part("level", np.eye(strata), np.eye(ages), 0 * parts[0].years + _LEVEL_SD**2)
        self.matrices = np.array([part.between(base) for part in parts])
        self.usual = np.log([USUAL[part.name] for part in parts])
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
            drawn[..., mine] += self.level.times(weights) + sum(
                v * p.times(weights) for v, p in pairs
            )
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
        slopes = (
            lower + np.tril(lower, -1) - np.outer(weights, weights)
        )  # the matrices are symmetric
        return cost, np.exp(2 * sizes) * np.tensordot(self.matrices, slopes) + away / _DOUBT

    def _likely_sizes(self) -> Floats:
        """A few sets of sizes that stand for their posterior, by the average information."""
        from scipy.linalg import cho_solve
        from scipy.special import ndtri

        factor = self._factor(self.sizes)
        effects = np.exp(2 * self.sizes)[:, None] * (
            self.matrices @ cho_solve(factor, self.working)
        )
        information = 2 * effects @ cho_solve(factor, effects.T) + np.eye(len(effects)) / _DOUBT**2
        half = ndtri((np.arange(_COMPONENTS // 2) + 0.5) / _COMPONENTS)
        random = np.random.default_rng(0)  # the same design for every seed
        normals = random.permuted(np.tile(half, (len(effects), 1)), axis=1)
        normals *= random.choice([-1, 1], normals.shape)
        normals = (
            np.stack([normals, -normals], axis=2).reshape(len(effects), -1) / half.dot(half) ** 0.5
        )
        normals *= np.sqrt(len(half))
        return self.sizes + (np.linalg.cholesky(np.linalg.inv(information)) @ normals).T


def _pooled_starts(bands: Bands, series: int) -> Ints:
    """The starts of bands at least five years wide, but for infants, and few enough to be quick."""
    starts = bands.starts
    starts = starts[np.unique(np.where(starts < 1, -1, starts // 5), return_index=True)[1]]
    most = max(MOST_CELLS // series, FEWEST_BANDS)
    return (
        starts[np.unique(np.round(np.linspace(0, 1, most) ** 0.7 * (len(starts) - 1)).astype(int))]
        if len(starts) > most
        else starts
    )


def _middles(bands: Bands) -> Floats:
    """The middle of each band. That of an open one is taken to be five years into it."""
    return bands.starts + np.nan_to_num(bands.widths, posinf=10) / 2


def _few_columns(matrix: Floats) -> Floats:
    """A root of a covariance matrix, with one column if it has a rank of one."""
    last = matrix[:, -1:] / np.sqrt(matrix[-1, -1])
    return last if np.allclose(last @ last.T, matrix) else root(matrix)


def _along_axes(strata: Floats, ages: Floats, years: Floats, values: Floats) -> Floats:
    """The Kronecker product of three matrices, times `values` (strata, ages, years, any)."""
    return np.einsum("ij,ab,st,jbtd->iasd", strata, ages, years, values, optimize=True)
