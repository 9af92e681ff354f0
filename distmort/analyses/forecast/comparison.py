"""Years that really happened, beside what a projection expected of them.

The life table of a small population's own counts is noisy, and too high on average. So it is set
beside the life tables of counts that are drawn from the projection, which share both faults.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.analyses.forecast.history import in_years, regrouped
from distmort.analyses.forecast.projection import Later
from distmort.analyses.forecast.timeline import Timeline
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.life import Tabulator
from distmort.analyses.shared.latent.pooling import DrawPool
from distmort.methods.arrays import Floats, Ints
from distmort.methods.projection.chance import with_chance

_ALMOST_NONE = 1e-12


class RawExpectancy(NamedTuple):
    """Life expectancy from counts: as `observed` (columns, ages), and as `drawn` (..., draws).

    The first is NaN where the open band has no deaths, and so every draw has some.
    """

    observed: Floats
    drawn: Floats

    @classmethod
    def of(
        cls, pool: DrawPool, group: int, life: Tabulator, at: Ints, random: np.random.Generator
    ) -> "RawExpectancy":
        """A band with no exposure takes the expected rate on both sides."""
        exposure, usual = pool.exposure[..., None], pool.draws.mean(axis=-1, keepdims=True)
        deaths = with_chance(pool.draws * exposure, pool.excess, random)
        deaths[-1] = np.maximum(deaths[-1], 1)
        deaths = np.concatenate([pool.deaths[..., None], deaths], axis=-1)
        rates = np.where(exposure > 0, deaths / np.maximum(exposure, _ALMOST_NONE), usual)
        ex = expectancy(rates, pool, group, life, at)
        return cls(ex[..., 0], ex[..., 1:])


def expectancy(rates: Floats, pool: DrawPool, group: int, life: Tabulator, at: Ints) -> Floats:
    """From `rates` (ages, columns, any) to (columns, at, any), or NaN if the last rate is zero."""
    ex = life.tables(np.maximum(rates, _ALMOST_NONE).astype(np.float32), pool.exposure, group)[1]
    return np.where(rates[-1] > 0, ex[at], np.nan).swapaxes(0, 1)


def real_groups(arrangement: Arrangement, by: Sequence[str], timeline: Timeline) -> Arrangement:
    """The result's groups, with the areas that they really had in each later year."""
    of = arrangement.groups.of[..., np.searchsorted(timeline.known, timeline.later)]
    return regrouped(arrangement, by, timeline.later, of)


def real_counts(observed: BlockCounts, timeline: Timeline) -> Later:
    """A block's counts in the later years."""
    return Later(in_years(observed, np.searchsorted(timeline.known, timeline.later)))
