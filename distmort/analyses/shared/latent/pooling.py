"""Draws of rates, pooled over the areas of each group and summarised as soon as it is whole.

A block draws one area at a time. Only the groups that reach into another block leave it as
draws, so the draws of a whole country are never in memory together.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from operator import add
from typing import NamedTuple, TypeAlias

import numpy as np

from distmort.analyses.shared.latent.arrangement import Arrangement, GroupIndex
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.methods.arrays import Flags, Floats

ALMOST_NOBODY = 1e-9
"""Added to exposure, so that where a whole group has none its areas count equally."""


class DrawPool(NamedTuple):
    """The draws and counts of one group, summed over some of its `areas`.

    `draws` (ages, columns, draws) and `curves` (ages, columns, any) are rates times `weight`.
    `excess` is the variance of the deaths beyond a Poisson count's, by the fitted dispersion.
    `faults` (kinds, columns) counts the areas of which each kind is true.
    """

    areas: int
    weight: Floats
    draws: Floats
    curves: Floats
    deaths: Floats
    exposure: Floats
    excess: Floats
    faults: Floats

    def plus(self, other: "DrawPool") -> "DrawPool":
        return DrawPool(*map(add, self, other))

    def weighted(self, inside: Flags | bool = True, dtype: type = np.float64) -> "DrawPool":
        """One area's rates times its exposure, in the columns that are `inside` a group."""
        weight = (self.exposure + ALMOST_NOBODY) * inside
        draws, curves = (v * weight[..., None].astype(dtype) for v in (self.draws, self.curves))
        counts = (v * inside for v in (self.deaths, self.exposure, self.excess, self.faults))
        return DrawPool(1, weight, draws, curves, *counts)

    def averaged(self) -> "DrawPool":
        """The pool with rates in place of sums. A column that no area has gets rates of one."""
        if (self.weight == 1).all():
            return self
        absent = self.weight[..., None] == 0
        weight = self.weight[..., None] + absent
        draws = ((self.draws + absent) / weight).astype(np.float32)
        return self._replace(draws=draws, curves=(self.curves + absent) / weight)


Summary: TypeAlias = dict[str, Floats]
Summarise: TypeAlias = Callable[[DrawPool, int], Summary]


class AreaDraws(NamedTuple):
    """One area's `number`, and its draws and counts in each of the `strata`."""

    number: int
    strata: list[DrawPool]


class PooledBlock(NamedTuple):
    """A block's groups: summaries of those `done`, pools of those still `open`, and note texts."""

    done: dict[int, Summary]
    open: dict[int, DrawPool]
    faults: list[str]


class Pooler:
    """The running sums of some `groups`, each of which is summarised once it has all its areas.

    Where many groups are open at once, a `dtype` of single precision halves their size.
    """

    def __init__(self, groups: GroupIndex, summarise: Summarise, dtype: type = np.float64) -> None:
        self.groups, self.summarise, self.dtype = groups, summarise, dtype
        self.done: dict[int, Summary] = {}
        self.open: dict[int, DrawPool] = {}

    def add(self, area: AreaDraws) -> None:
        """Add an area to the groups that it is in, which may change from column to column."""
        for own, of_columns in zip(area.strata, self.groups.of[:, area.number], strict=True):
            for group in sorted(set(of_columns.tolist()) - {-1}):
                inside, size = of_columns == group, self.groups.areas[group]
                total = own if size == 1 and inside.all() else own.weighted(inside, self.dtype)
                if group in self.open:
                    total = self.open.pop(group).plus(total)
                if total.areas == size:
                    self.done[group] = self.summarise(total.averaged(), group)
                else:
                    self.open[group] = total

    def result(self, faults: Iterable[str]) -> PooledBlock:
        """What leaves the block. `faults` are the texts of those that its pools count."""
        return PooledBlock(self.done, self.open, list(faults))


def pool(
    observed: BlockCounts,
    rates: Iterable[Iterator[Floats]],
    arrangement: Arrangement,
    summarise: Summarise,
    faults: Mapping[str, Flags],
    curves: Floats | None = None,
) -> PooledBlock:
    """Pool a block's `rates` for the result's groups. `faults` add to the counts' own."""
    faults, pooler = {**faults, **observed.faults}, Pooler(arrangement.groups, summarise)
    for area in area_by_area(observed, rates, faults, curves):
        pooler.add(area)
    return pooler.result(faults)


def area_by_area(
    observed: BlockCounts,
    rates: Iterable[Iterator[Floats]],
    faults: Mapping[str, Flags],
    curves: Floats | None = None,
    kappa: Floats | float = 0.0,
) -> Iterator[AreaDraws]:
    """Each area of a block, from `rates` that give for each stratum the areas' draws in turn.

    `curves` are other rates to pool, with one more axis. `kappa` is each stratum's dispersion.
    """
    deaths, shape = observed.deaths, observed.deaths[:, :, 0].shape
    flags = np.stack([np.broadcast_to(f, shape) for f in faults.values()], axis=2, dtype=float)
    curves = np.zeros((*deaths.shape, 0)) if curves is None else curves
    share = np.reshape(kappa / (1 + kappa), (-1, 1, 1, 1))
    excess = share * deaths * np.maximum(deaths - 1, 0)  # unbiased for κμ²
    arrays, ones = (curves, deaths, observed.exposure, excess, flags), np.ones(deaths.shape[2:])
    for row, of_strata in enumerate(zip(*rates, strict=True)):
        strata = [
            DrawPool(1, ones, draws, *(v[stratum, row] for v in arrays))
            for stratum, draws in enumerate(of_strata)
        ]
        yield AreaDraws(int(observed.areas[row]), strata)


def joined(first: PooledBlock, second: PooledBlock) -> PooledBlock:
    """Two blocks as one, by which many open groups are added up without being held together."""
    both = {
        group: first.open[group].plus(second.open[group])
        for group in first.open.keys() & second.open
    }
    return PooledBlock(first.done | second.done, first.open | second.open | both, first.faults)


def close(blocks: Sequence[PooledBlock], summarise: Summarise) -> dict[int, Summary]:
    """The summaries of the groups that span several blocks, added up in the order of the blocks."""
    closed = {}
    for group in sorted({group for block in blocks for group in block.open}):
        pools = (block.open[group] for block in blocks if group in block.open)
        closed[group] = summarise(reduce(DrawPool.plus, pools).averaged(), group)
    return closed


def all_summaries(blocks: Sequence[PooledBlock], summarise: Summarise) -> dict[int, Summary]:
    """The summaries of all the groups in some blocks, in order."""
    done = {group: summary for block in blocks for group, summary in block.done.items()}
    return dict(sorted((done | close(blocks, summarise)).items()))
