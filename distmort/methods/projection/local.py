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

    The ages have `shares` in an area's path over time, which `carry` (horizon, years) takes forward
    once the whole country's `path` is taken off. Each of the `variations` adds new effects, whose
    covariance over the horizon has one of the `roots`.
    """

    shares: Floats
    path: Floats
    carry: Floats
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
        """The projection from `years`, of which only the `ordinary` say where an area stands."""
        ahead = np.arange(1, horizon + 1)
        responses = passing(), turning(TREND_KEPT, GAP_KEPT), lasting(GAP_KEPT)
        kinds = np.array([covariance(response, ahead, 1) for response in responses])
        sizes = np.array([(each.year, each.trend, each.walk) for each in variations])
        roots = [root(np.tensordot(size, kinds, 1)).astype("f") for size in sizes]
        carry = _carry(years, ordinary, *sizes.sum(axis=0), horizon)
        return cls(shares.astype("f"), path.astype("f"), carry.astype("f"), variations, roots)

    def rates(
        self, areas: Ints, logs: Iterable[Floats], national: Floats, seed: int
    ) -> Iterator[Floats]:
        """Each area's future rates, from draws of its past `logs` as (cells, draws).

        Both the rates and the `national` change in the log rates are (ages, horizon, draws). A
        place's new effects depend only on the `seed` and its number, so the sexes share them.
        """
        change, (ages, horizon, draws) = np.exp(national), national.shape

        @lru_cache(64)
        def new_effects(kind: int, node: int) -> Floats:
            name = zlib.crc32(self.variations[kind].name.encode())
            random = np.random.default_rng([seed, name, node])
            return self.roots[kind] @ mirrored_normals(random, horizon, draws, np.float32)

        for area, past in zip(areas.tolist(), logs, strict=True):
            past = past.reshape(ages, -1, draws)
            path = self.carry @ (np.tensordot(self.shares, past, 1) - self.path[:, None])
            for kind, each in enumerate(self.variations):
                if each.node[area] >= 0:
                    path += float(each.weight[area]) * new_effects(kind, int(each.node[area]))
            rates = change * np.exp(np.clip(past.mean(axis=1), -30, 10))[:, None]
            rates *= np.exp(np.clip(path, -10, 10))
            yield rates


def _carry(
    years: Ints, ordinary: Flags, year: float, trend: float, walk: float, horizon: int
) -> Floats:
    """The weights on a path that give its expected future, less its mean over the base years.

    With no effects of single years, the future starts from the last value.

    >>> _carry(np.arange(3), np.ones(3, bool), 0, 0, 1, 1).round(2)
    array([[-0.33, -0.33,  0.67]])
    """
    time = years - years[-1]
    enduring = _LEVEL_VARIANCE + trend * np.outer(time, time)
    enduring += walk * covariance(lasting(), years, years[0] + 1)
    seen = (enduring + (year + 1e-10) * np.eye(len(years)))[np.ix_(ordinary, ordinary)]
    level, slope = np.zeros((2, len(years)))
    wanted = np.array([enduring[-1], trend * time])[:, ordinary]
    level[ordinary], slope[ordinary] = np.linalg.solve(seen, wanted.T).T
    carry = level + np.outer(np.cumsum(TREND_KEPT ** np.arange(1, horizon + 1)), slope)
    return carry - carry.mean(axis=1, keepdims=True)
