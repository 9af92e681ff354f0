"""The 1st and 99th centiles of the areas' values, within each draw.

They depend only on the lowest and highest hundredth of the areas, so a block keeps no more than
that many of its own at either end, and only those travel.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.pooling import AreaDraws
from distmort.analyses.smooth.measures import Measures
from distmort.methods.arrays import Floats, Ints

CENTILE = 0.01
_WAITING = 64


class Tails(NamedTuple):
    """The lowest values of some areas and the negatives of the highest, and the areas' counts.

    `ends` is (2, columns, measures, draws, kept), with infinity for no value. `areas` (columns)
    counts those with any exposure, and `faults` is as in a `DrawPool`.
    """

    ends: Floats
    areas: Ints
    faults: Floats

    def centiles(self) -> Floats:
        """The two centiles (2, columns, measures, draws), interpolated as `numpy.quantile` does."""
        ordered = np.sort(np.where(self.areas[:, None, None, None] > 0, self.ends, np.nan))
        place = (CENTILE * np.maximum(self.areas - 1, 0))[None, :, None, None, None]
        below, above = (
            np.take_along_axis(ordered, rounded(place).astype(int), axis=-1)
            for rounded in (np.floor, np.ceil)
        )
        lowest, highest = (below + place % 1 * (above - below))[..., 0]
        return np.stack([lowest, -highest])


class TailKeeper:
    """The running tails of the areas of each population in `measures`."""

    def __init__(self, measures: Measures) -> None:
        self.measures = measures
        self.waiting: dict[int, list[Tails]] = {}

    def add(self, area: AreaDraws) -> None:
        """Add an area, in the columns where it has any exposure."""
        groups = self.measures.groups
        for own, of_columns in zip(area.strata, groups.of[:, area.number], strict=True):
            for group in set(of_columns.tolist()) - {-1}:
                draws, inside = self.measures.draws(own, group), of_columns == group
                ends, counted = np.stack([draws, -draws]), inside & own.exposure.any(axis=0)
                ends[:, ~counted] = np.inf
                waiting = self.waiting.setdefault(group, [])
                waiting.append(Tails(ends[..., None], counted.astype(int), own.faults * inside))
                if len(waiting) > max(_WAITING, 2 * _needed(groups.areas[group])):
                    waiting[:] = [merged(waiting, groups.areas[group])]

    def result(self) -> dict[int, Tails]:
        """The tails of each population that has an area in this block."""
        sizes = self.measures.groups.areas
        return {group: merged(waiting, sizes[group]) for group, waiting in self.waiting.items()}


def merged(tails: Sequence[Tails], population: int) -> Tails:
    """The tails of several sets of areas as one, within a `population` of so many."""
    ends, areas, faults = zip(*tails, strict=True)
    together, needed = np.concatenate(ends, axis=-1), _needed(population)
    if together.shape[-1] > needed:
        together.partition(needed - 1)
    return Tails(together[..., :needed].copy(), np.sum(areas, axis=0), np.sum(faults, axis=0))


def _needed(population: int) -> int:
    return int(CENTILE * (population - 1)) + 2
