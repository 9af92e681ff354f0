"""The counts of all years, arranged for a projection, and the groups into which it is pooled."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.forecast.options import ProjectionOptions
from distmort.analyses.shared.latent.arrangement import Arrangement, GroupIndex, arrange
from distmort.analyses.shared.latent.block_counts import BlockCounts, counts_by_block
from distmort.analyses.shared.table import Table
from distmort.analyses.smooth.places import Places, places_of
from distmort.core.keys import number_rows
from distmort.core.tasks import Lazy, task
from distmort.counts.counts import Counts
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Ints
from distmort.methods.bands import Bands


class History(NamedTuple):
    """The `observed` counts of each block. Their series are told apart by `keys` and the year.

    With `places`, the series are the areas of a fit. Otherwise each is a whole population, and
    they stand in one block and one stratum, each as an area and as a group of its own.
    """

    counts: Counts
    keys: list[str]
    arrangement: Lazy[Arrangement]
    observed: list[Lazy[BlockCounts]]
    places: Lazy[Places] | None = None
    has_map: bool = False

    @property
    def of_areas(self) -> bool:
        """Whether the series are the areas of a fit."""
        return self.places is not None

    @property
    def islands(self) -> dict[str, Table]:
        """The table islands, if the areas borrow from their neighbours."""
        if self.places is None or not self.has_map:
            return {}
        columns = dict.fromkeys(["area", "neighbour", "joined"], "str")
        return {"islands": Table([self.places.islands], columns)}

    @property
    def bands(self) -> Lazy[Bands]:
        """The age bands."""
        return self.observed[0].bands


def history_of(options: ProjectionOptions, counts: Counts, by: Sequence[str]) -> History:
    """The counts by sex and year, whatever the rows; but for Lee–Carter, just by the rows."""
    sexes = ["sex"] * ("sex" in counts.keys and options.model != "lee-carter")
    keys = [key for key in dict.fromkeys([*by, *sexes]) if key not in ("year", "period")]
    if not options.fits_areas(counts):
        whole = task(whole_populations, counts.sums([*keys, "year"]))
        return History(counts, keys, whole[0], [whole[1]])
    alone = 'choose the model "national"'
    arrangement = arrange(counts, [*keys, "year"], "year", options.blocks, alone)
    observed = counts_by_block(counts, [*keys, "year"], arrangement, options.blocks)
    places = places_of(options, counts)
    return History(counts, keys, arrangement, observed, places, options.uses_neighbours)


def in_years(observed: BlockCounts, columns: Ints) -> BlockCounts:
    """A block's counts in some of its years."""
    return observed._replace(
        deaths=observed.deaths[..., columns],
        exposure=observed.exposure[..., columns],
        faults={text: flags[..., columns] for text, flags in observed.faults.items()},
    )


def regrouped(arrangement: Arrangement, by: Sequence[str], years: Ints, of: Ints) -> Arrangement:
    """The arrangement of a result `by` fewer keys, whose series are in our groups `of` in `years`.

    A group may now take an area from several strata, and each then counts towards its size.
    """
    names = [key for key in by if key not in ("year", "period")]
    group, keys = number_rows(arrangement.groups.keys, names)
    of = np.append(group, -1)[of]
    series = np.arange(of[..., 0].size).reshape(*of.shape[:2], 1)
    pairs = np.unique((of * series.size + series)[of >= 0])
    groups = GroupIndex(keys, of, np.bincount(pairs // series.size, minlength=len(keys)))
    return replace(arrangement, by=list(by), columns=pd.DataFrame({"year": years}), groups=groups)


def last_groups(arrangement: Arrangement, columns: Ints) -> Ints:
    """Each series' group in the last of some columns in which it has one: (strata, areas, 1)."""
    of = arrangement.groups.of[..., columns[::-1]]
    return np.take_along_axis(of, np.argmax(of >= 0, axis=2, keepdims=True), axis=2)


def whole_populations(sums: Sums) -> tuple[Arrangement, BlockCounts]:
    """Sums by year and other keys, arranged with each population in the place of an area."""
    keys = [key for key in sums.keys if key != "year"]
    (series, groups), (column, years) = (number_rows(sums.keys, k) for k in (keys, ["year"]))

    def arranged(values: np.ndarray, absent: int = 0) -> np.ndarray:
        full = np.full((len(groups), len(years), *values.shape[1:]), absent, values.dtype)
        full[series, column] = values
        return np.moveaxis(full, 1, -1)[None]

    numbers, one_stratum = np.arange(len(groups)), pd.DataFrame(index=[0])
    index = GroupIndex(groups, arranged(series, -1), np.ones(len(groups), int))
    by, codes = [*keys, "year"], pd.Index(numbers)
    faults = {UNEVEN: arranged(sums.uneven), MEMBERS_DIFFER: arranged(sums.members_differ)}
    return (
        Arrangement(by, [], codes, one_stratum, years, [numbers], index),
        BlockCounts(numbers, sums.bands, arranged(sums.deaths), arranged(sums.exposure), faults),
    )
