"""Life tables and intervals of posterior draws, of which a country has billions.

Arrays have ages first, so that each step works on one age's draws while they are in the cache.
"""

from collections.abc import Sequence

import numpy as np

from distmort.methods.arrays import Floats

_RUN = 500


def mirrored_normals(
    random: np.random.Generator, rows: int, count: int, dtype: type = np.float64
) -> Floats:
    """Standard normals (rows, count) in antithetic pairs: each odd column mirrors the one before.

    The mean of anything linear in them is then exact, and only half as many need be made.

    >>> mirrored_normals(np.random.default_rng(1), 1, 5).round(2)
    array([[ 0.35, -0.35,  0.82, -0.82,  0.33]])
    """
    normals: Floats = np.empty((rows, count), dtype)
    normals[:, ::2] = half = random.standard_normal((rows, (count + 1) // 2), dtype)
    np.negative(half[:, : count // 2], out=normals[:, 1::2])
    return normals


def chance_factors(
    deaths: Floats, excess: Floats, count: int, random: np.random.Generator
) -> Floats:
    """Lognormal factors (counts, count) that vary as each of `deaths` would, with means of one.

    A count's variance is `deaths` + `excess`. The factors are evenly spaced quantiles in random
    order, and the two draws of an antithetic pair share one, so they hardly move a mean.

    >>> factors = chance_factors(np.array([400.0]), np.zeros(1), 1000, np.random.default_rng(1))
    >>> float(factors.mean().round(9)), float(factors.std().round(3))
    (1.0, 0.05)
    """
    from scipy.special import ndtri

    pairs = (count + 1) // 2
    normals = np.tile(ndtri((np.arange(pairs) + 0.5) / pairs), (len(deaths), 1))
    normals = np.repeat(random.permuted(normals, axis=1), 2, axis=1)[:, :count]
    factors = np.exp(normals * (np.sqrt(deaths + 0.5 + excess) / (deaths + 0.5))[:, None])
    return factors / factors.mean(axis=1, keepdims=True)


def dying_and_expectancy(
    mx: Floats, widths: Sequence[float], ax: Sequence[Floats | float]
) -> tuple[Floats, Floats]:
    """The life table's qx and ex for draws of `mx`. `widths` and `ax` are of the closed bands.

    >>> qx, ex = dying_and_expectancy(np.array([[0.02], [0.1]]), [10], [5.0])
    >>> qx.ravel().round(4), ex.ravel().round(2)
    (array([0.1818, 1.    ]), array([17.27, 10.  ]))
    """
    qx, ex = np.empty_like(mx), np.empty_like(mx)
    qx[-1], ex[-1] = 1, 1 / mx[-1]
    for band in reversed(range(len(widths))):
        n, m, q, e = widths[band], mx[band], qx[band], ex[band]
        lost = n - ax[band]
        np.minimum(n * m / (1 + lost * m), 1, out=q)
        np.add(ex[band + 1], n, out=e)
        e -= q * (ex[band + 1] + lost)
    return qx, ex


def dying_within(qx: Floats) -> Floats:
    """The probability of dying in consecutive bands, 1 − Π (1 − q), without losing digits.

    >>> dying_within(np.array([[0.5], [0.5]]))
    array([0.75])
    """
    dead = np.zeros_like(qx[0])
    for q in qx:
        dead += q * (1 - dead)
    return dead


def interval(draws: Floats, confidence: float) -> Floats:
    """The mean and the equal-tailed limits of `draws`, in place of their last axis.

    >>> interval(np.arange(101.0), 0.9).round(9)
    array([50.,  5., 95.])
    """
    place = (draws.shape[-1] - 1) * (1 - confidence) / 2
    below, beyond = int(place), place % 1
    tails = _tails(draws, below + 2)
    ends = tails.take([below, -1 - below, below + 1, -2 - below], axis=-1)
    outer, inner = ends[..., :2], ends[..., 2:]
    limits = outer + np.float64(beyond) * (inner - outer)
    return np.concatenate([draws.mean(axis=-1, keepdims=True), limits], axis=-1)


def _tails(draws: Floats, count: int) -> Floats:
    """Sorted draws that include the `count` at each end. NumPy sorts short runs much faster."""
    runs = draws.shape[-1] // _RUN
    if runs < 2 or draws.shape[-1] % _RUN or 2 * count * runs > _RUN:
        return np.sort(draws, axis=-1)
    ordered = np.sort(draws.reshape(*draws.shape[:-1], runs, _RUN), axis=-1)
    ends = np.concatenate([ordered[..., :count], ordered[..., -count:]], axis=-1)
    return np.sort(ends.reshape(*draws.shape[:-1], -1), axis=-1)
