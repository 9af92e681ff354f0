"""Raking: in every draw, a parent's areas are scaled until their fitted deaths are its real ones.

One factor serves all the ages and areas of a parent, sex and year. It takes a first pass over the
draws, from which only the totals of parents that span blocks travel.

Raking alone would make a parent's total look certain, though it is a count that chance has moved.
So each draw also gets a second factor, which varies as that count does and whose mean is exactly
one. Estimates still add up, and intervals allow for the chance.
"""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from distmort.analyses.shared.latent.arrangement import GroupIndex
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.pooling import (
    ALMOST_NOBODY,
    DrawPool,
    PooledBlock,
    Pooler,
    Summary,
    close,
)
from distmort.analyses.smooth.drawing import Raking, Shared, as_fitted
from distmort.core.keys import describe
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block
from distmort.methods.latent.blocks import Block
from distmort.methods.posterior import chance_factors
from distmort.methods.rates import FEW_DEATHS

NOT_RAKED = "a parent has no deaths, so its areas were not raked"
RAKED_TO_FEW = f"raked to a parent with under {FEW_DEATHS} deaths: rake to larger parents"


@dataclass(frozen=True, eq=False)
class _Factors:
    """A function that gives a parent's factors, from the draws of its crude death rate."""

    parents: GroupIndex
    seed: int

    def __call__(self, pool: DrawPool, parent: int) -> Summary:
        deaths, fitted = pool.deaths[0], pool.draws[0] * (pool.exposure[0, :, None] + ALMOST_NOBODY)
        name = describe(self.parents.keys.iloc[parent])
        random = np.random.default_rng([self.seed, zlib.crc32(name.encode()), 0, 1])
        chance = chance_factors(deaths, pool.excess[0], fitted.shape[1], random)
        factors = np.where(deaths[:, None] > 0, [deaths[:, None] / fitted, chance], 1)
        return {"factors": factors.astype(np.float32), "deaths": deaths}


def rake(
    observed: Sequence[Lazy[BlockCounts]],
    blocks: Sequence[Lazy[list[Block]]],
    shared: Lazy[Shared],
    seed: int,
) -> list[Lazy[Raking]]:
    """The raking of each block."""
    factors = task(_factors, shared, seed)
    pooled = for_each_block(_pool_parents, observed, blocks, given=(shared, factors))
    spanning = task(close, [task(_only_open, block) for block in pooled], factors)
    return for_each_block(_raking, observed, pooled, given=(spanning, factors))


def _factors(shared: Shared, seed: int) -> _Factors:
    assert shared.groupings.parents
    return _Factors(shared.groupings.parents, seed)


def _pool_parents(
    observed: BlockCounts, blocks: list[Block], shared: Shared, factors: _Factors
) -> PooledBlock:
    pooler = Pooler(factors.parents, factors)
    for area in as_fitted(observed, blocks, shared).areas:
        pooler.add(area._replace(strata=[_all_ages(own) for own in area.strata]))
    return pooler.result([])


def _all_ages(own: DrawPool) -> DrawPool:
    """An area's crude death rate, and its counts in one band."""
    counts = (own.deaths, own.exposure, own.excess)
    deaths, exposure, excess = (v.sum(axis=0, keepdims=True) for v in counts)
    crude = np.einsum("acd,ac->cd", own.draws, own.exposure / (exposure + ALMOST_NOBODY))
    crude = np.where(exposure.T > 0, crude, 1)[None]
    return DrawPool(1, own.weight[:1], crude, own.curves[:1], deaths, exposure, excess, own.faults)


def _only_open(block: PooledBlock) -> PooledBlock:
    return block._replace(done={})


def _raking(
    observed: BlockCounts, block: PooledBlock, spanning: dict[int, Summary], factors: _Factors
) -> Raking:
    parents = block.done | {parent: spanning[parent] for parent in block.open}
    of = factors.parents.of[:, observed.areas]
    deaths = np.full((len(factors.parents.keys) + 1, of.shape[2]), np.inf)
    for parent, summary in parents.items():
        deaths[parent] = summary["deaths"]
    own = deaths[of, np.arange(of.shape[2])]
    faults = {NOT_RAKED: own == 0, RAKED_TO_FEW: (own > 0) & (own < FEW_DEATHS)}
    return Raking({parent: summary["factors"] for parent, summary in parents.items()}, faults)
