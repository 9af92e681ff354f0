"""Each area's distance from the national trend, in years to come.

An area keeps its own pattern over age. Its level starts from where the fit left it, without the
passing effects of single years. Its own trend, with those of its parents and covariates, dies away.
New trends and new single years then arise, as large as those that the fit found, and are shared by
the areas that shared the old ones. Every one of these fades, so areas never drift far apart.
"""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.posterior import mirrored_normals
from distmort.methods.projection.processes import covariance, lasting, passing, root, turning

TREND_KEPT, GAP_KEPT = 0.8, 0.98
_LEVEL_VARIANCE = 1.0


class Variation(NamedTuple):
    """A way in which places vary over time: as parents, as classes, by a slope, or each alone.

    Every area takes `weight` times the effects of one `node`. The rest are variances: of a single
    `year`'s effect, of a `trend`, and of a year's step in a random `walk`.
    """

    name: str
    node: Ints
    weight: Floats
    year: float
    trend: float
    walk: float = 0.0


class LocalTrends(NamedTuple):
    """What takes the draws of any area's log rates in the base years to its future ones.

    The `weights` (ages + 2, cells) give all that is needed of those: each age's mean, and the level
    and slope at which the area's path over time ends. The last two are measured from those of the
    whole `country`. Each of the `variations` adds new effects, whose covariance over the horizon
    has one of the `roots`.
    """

    weights: Floats
    country: Floats
    variations: Sequence[Variation]
    roots: Sequence[Floats]

    @classmethod
    def of(
        cls,
        shares: Floats,
        path: Floats,
        years: Ints,
        ordinary: Flags,
        variations: Sequence[Variation],
        horizon: int,
    ) -> "LocalTrends":
        """The projection from `years`, of which only the `ordinary` say where an area stands.

        The ages have `shares` in a path over time, and `path` is the whole country's.
        """
        ahead = np.arange(1, horizon + 1)
        responses = passing(), turning(TREND_KEPT, GAP_KEPT), lasting(GAP_KEPT)
        kinds = np.array([covariance(response, ahead, 1) for response in responses])
        sizes = np.array([(each.year, each.trend, each.walk) for each in variations])
        roots = [root(np.tensordot(size, kinds, 1)).astype("f") for size in sizes]
        ending = _level_and_slope(years, ordinary, *sizes.sum(axis=0))
        means = np.kron(np.eye(len(shares)), np.full(len(years), 1 / len(years)))
        weights = np.vstack([means, np.kron(shares, ending)])
        return cls(weights, (ending @ path).astype("f"), variations, roots)

    def rates(
        self, areas: Ints, sums: Iterable[Floats], national: Floats, seed: int
    ) -> Iterator[Floats]:
        """Each area's future rates, from the draws of its `sums` by our `weights`.

        Both the rates and the `national` change in the log rates are (ages, horizon, draws). A
        place's new effects depend only on the `seed` and its number, so the sexes share them.
        """
        change, (_, horizon, draws) = np.exp(national), national.shape
        fading = np.cumsum(TREND_KEPT ** np.arange(1, horizon + 1), dtype="f")[:, None]

        @lru_cache(64)
        def new_effects(kind: int, node: int) -> Floats:
            name = zlib.crc32(self.variations[kind].name.encode())
            random = np.random.default_rng([seed, name, node])
            return self.roots[kind] @ mirrored_normals(random, horizon, draws, np.float32)

        for area, own in zip(areas.tolist(), sums, strict=True):
            level, slope = own[-2:] - self.country[:, None]
            path = level + fading * slope
            for kind, each in enumerate(self.variations):
                if each.node[area] >= 0:
                    path += float(each.weight[area]) * new_effects(kind, int(each.node[area]))
            rates = change * np.exp(np.clip(own[:-2], -30, 10))[:, None]
            rates *= np.exp(np.clip(path, -10, 10))
            yield rates


def _level_and_slope(
    years: Ints, ordinary: Flags, year: float, trend: float, walk: float
) -> Floats:
    """The weights on a path that give its lasting level at the end, less its mean, and its slope.

    With no effects of single years, the level is the last value.

    >>> _level_and_slope(np.arange(3), np.ones(3, bool), 0, 0, 1)[0].round(2)
    array([-0.33, -0.33,  0.67])
    """
    time = years - years[-1]
    enduring = _LEVEL_VARIANCE + trend * np.outer(time, time)
    enduring += walk * covariance(lasting(), years, years[0] + 1)
    seen = (enduring + (year + 1e-10) * np.eye(len(years)))[np.ix_(ordinary, ordinary)]
    weights, wanted = np.zeros((2, len(years))), np.array([enduring[-1], trend * time])
    weights[:, ordinary] = np.linalg.solve(seen, wanted[:, ordinary].T).T
    return weights - weights.mean(axis=1, keepdims=True)
