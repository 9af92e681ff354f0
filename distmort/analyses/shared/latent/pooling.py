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

_ALMOST_NOBODY = 1e-9
"""Added to exposure, so that where a whole group has none its areas count equally."""


class DrawPool(NamedTuple):
    """The draws and counts of one group, summed over some of its `areas`.

    `draws` (ages, columns, draws) and `curves` (ages, columns, any) are rates times `weight`.
    `faults` (kinds, columns) counts the areas of which each kind is true.
    """

    areas: int
    weight: Floats
    draws: Floats
    curves: Floats
    deaths: Floats
    exposure: Floats
    faults: Floats

    def plus(self, other: "DrawPool") -> "DrawPool":
        return DrawPool(*map(add, self, other))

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


class Pooled(NamedTuple):
    """A block's groups: summaries of those `done`, pools of those still `open`, and note texts."""

    done: dict[int, Summary]
    open: dict[int, DrawPool]
    faults: list[str]


class PooledBlock(NamedTuple):
    """A block's draws, pooled for the result's `groups` and for the `extremes`, which stay open."""

    groups: Pooled
    extremes: Pooled


def pool(
    observed: BlockCounts,
    rates: Iterable[Iterator[Floats]],
    arrangement: Arrangement,
    summarise: Summarise,
    faults: Mapping[str, Flags],
    curves: Floats | None = None,
) -> PooledBlock:
    """Pool a block's `rates`, which give for each stratum the draws of each area in turn.

    `faults` add to the counts' own. `curves` are other rates to pool, with one more axis.
    """
    faults = {**faults, **observed.faults}
    shape = observed.deaths[:, :, 0].shape
    flags = np.stack([np.broadcast_to(flag, shape) for flag in faults.values()], axis=2)
    curves = np.zeros((*observed.deaths.shape, 0)) if curves is None else curves
    pooled = PooledBlock(Pooled({}, {}, list(faults)), Pooled({}, {}, list(faults)))
    for stratum, of_areas in enumerate(rates):
        for row, draws in enumerate(of_areas):
            at, series = (stratum, row), (stratum, observed.areas[row])
            counts = observed.deaths[at], observed.exposure[at], flags[at].astype(float)
            area = DrawPool(1, np.ones_like(counts[0]), draws, curves[at], *counts)
            _add_area(area, series, arrangement.groups, summarise, pooled.groups)
            if arrangement.extremes:
                _add_area(area, series, arrangement.extremes, None, pooled.extremes)
    return pooled


def close(blocks: Sequence[Pooled]) -> Iterator[tuple[int, DrawPool]]:
    """The groups that span several blocks, added up in the order of the blocks."""
    for group in sorted({group for block in blocks for group in block.open}):
        pools = (block.open[group] for block in blocks if group in block.open)
        yield group, reduce(DrawPool.plus, pools).averaged()


def _add_area(
    area: DrawPool, series: tuple, groups: GroupIndex, summarise: Summarise | None, result: Pooled
) -> None:
    of_columns = groups.of[series]
    for group in sorted(set(of_columns.tolist()) - {-1}):
        inside = of_columns == group
        total = area if groups.areas[group] == 1 and inside.all() else _weighted(area, inside)
        if group in result.open:
            total = result.open.pop(group).plus(total)
        if summarise and total.areas == groups.areas[group]:
            result.done[group] = summarise(total.averaged(), group)
        else:
            result.open[group] = total


def _weighted(area: DrawPool, inside: Flags) -> DrawPool:
    weight = (area.exposure + _ALMOST_NOBODY) * inside
    counts = (area.deaths * inside, area.exposure * inside, area.faults * inside)
    draws, curves = area.draws * weight[..., None], area.curves * weight[..., None]
    return DrawPool(1, weight, draws, curves, *counts)
