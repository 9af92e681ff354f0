"""Draws of rates, pooled over the areas of each group and summarised as soon as it is whole.

A block draws one area at a time. Only the groups that it shares with another block leave it as
draws, so the draws of a whole country are never in memory together.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import add
from typing import NamedTuple, TypeAlias

import numpy as np

from distmort.analyses.shared.latent.arrangement import Groups
from distmort.analyses.shared.latent.block_counts import Panel
from distmort.methods.arrays import Flags, Floats

_ALMOST_NOBODY = 1e-9
"""Added to exposure, so that where a whole group has none its areas count equally."""


class Pool(NamedTuple):
    """Sums over some `areas` of one group.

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

    def plus(self, other: "Pool") -> "Pool":
        return Pool(*map(add, self, other))

    def averaged(self) -> "Pool":
        """The same with rates in place of sums. A column that no area has gets rates of one."""
        if (self.weight == 1).all():
            return self
        absent = self.weight[..., None] == 0
        weight = self.weight[..., None] + absent
        draws = ((self.draws + absent) / weight).astype(np.float32)
        return self._replace(draws=draws, curves=(self.curves + absent) / weight)


Summary: TypeAlias = dict[str, Floats]
Summarise: TypeAlias = Callable[[Pool, int], Summary]


class Pooled(NamedTuple):
    """Summaries of the groups that are `done`, the pools still `open`, and the faults' texts."""

    done: dict[int, Summary]
    open: dict[int, Pool]
    faults: list[str]


def pool(
    panel: Panel,
    rates: Iterable[Iterator[Floats]],
    groupings: Sequence[tuple[Groups, Summarise | None]],
    faults: Mapping[str, Flags],
    curves: Floats | None = None,
) -> list[Pooled]:
    """Pool a block's draws in several ways at once. A grouping with no summary stays open.

    `rates` gives, for each stratum, the draws of each area in turn. `faults` are added to the
    panel's own. `curves` are other rates to pool alongside, with one more axis than the counts.
    """
    faults = {**faults, **panel.faults}
    shape = panel.deaths[:, :, 0].shape
    flags = np.stack([np.broadcast_to(flag, shape) for flag in faults.values()], axis=2)
    curves = np.zeros((*panel.deaths.shape, 0)) if curves is None else curves
    results = [Pooled({}, {}, list(faults)) for _ in groupings]
    for stratum, of_areas in enumerate(rates):
        for row, draws in enumerate(of_areas):
            at = (stratum, row)
            counts = panel.deaths[at], panel.exposure[at], flags[at].astype(float)
            area = Pool(1, np.ones_like(counts[0]), draws, curves[at], *counts)
            for (groups, summarise), result in zip(groupings, results, strict=True):
                _share_out(area, groups.of[stratum, panel.areas[row]], groups, summarise, result)
    return results


def close(parts: Sequence[Pooled]) -> Iterator[tuple[int, Pool]]:
    """The groups that several blocks share, added up in the order of the blocks."""
    for group in sorted({group for part in parts for group in part.open}):
        first, *rest = (part.open[group] for part in parts if group in part.open)
        for other in rest:
            first = first.plus(other)
        yield group, first.averaged()


def _share_out(
    area: Pool, of_columns: Floats, groups: Groups, summarise: Summarise | None, result: Pooled
) -> None:
    for group in sorted(set(of_columns.tolist()) - {-1}):
        inside = of_columns == group
        share = area if groups.areas[group] == 1 and inside.all() else _weighted(area, inside)
        if group in result.open:
            share = result.open.pop(group).plus(share)
        if summarise and share.areas == groups.areas[group]:
            result.done[group] = summarise(share.averaged(), group)
        else:
            result.open[group] = share


def _weighted(area: Pool, inside: Flags) -> Pool:
    weight = (area.exposure + _ALMOST_NOBODY) * inside
    counts = (area.deaths * inside, area.exposure * inside, area.faults * inside)
    return Pool(1, weight, area.draws * weight[..., None], area.curves * weight[..., None], *counts)
