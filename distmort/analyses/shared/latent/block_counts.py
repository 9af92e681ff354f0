"""A block's counts as arrays, with flags for the series that need a note."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.arrangement import Arrangement, positions, series_keys
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block
from distmort.counts.counts import Counts
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands

YEARS_LIVED_BY_THE_DEAD = 0.5

HALF_A_YEAR = "deaths in a cell with no exposure were given half a year each"
NOBODY = "an area has no exposure, so its rates are borrowed from others"
ABOVE_EXPOSURE = "a cell has more deaths than exposure, and was taken as it is"
DEATHS_MISSING = "an area has under a fifth of its expected deaths: run check for missing ones"

_ENOUGH_TO_TELL = 20


class BlockCounts(NamedTuple):
    """The `deaths` and `exposure` of a block's numbered `areas`: (strata, areas, ages, columns).

    Each of the `faults` is (strata, areas, columns).
    """

    areas: Ints
    bands: Bands
    deaths: Floats
    exposure: Floats
    faults: dict[str, Flags]


class Totals(NamedTuple):
    """The `deaths` and `exposure` of all areas together, as (strata, ages, columns)."""

    bands: Bands
    deaths: Floats
    exposure: Floats


def counts_by_block(
    counts: Counts, by: Sequence[str], arrangement: Lazy[Arrangement], blocks: int
) -> list[Lazy[BlockCounts]]:
    """The counts of each block."""
    sums = counts.sums_by_block(series_keys(counts, by), arrangement.block_of, blocks)
    return for_each_block(_block_counts, sums, range(blocks), given=[arrangement])


def totals_of(observed: Sequence[Lazy[BlockCounts]]) -> Lazy[Totals]:
    """The sum of the blocks' counts."""
    return task(_add, [task(_total, block) for block in observed])


def missing_deaths(observed: BlockCounts, totals: Totals) -> Flags:
    """The series with far too few deaths for the rates of all areas: (strata, areas, columns).

    The model follows such a series, so neither it nor its group disagrees with its own counts.
    """
    rates = totals.deaths / np.maximum(totals.exposure, 1e-9)
    expected = np.einsum("ksac,kac->ksc", observed.exposure, rates)
    return (expected >= _ENOUGH_TO_TELL) & (observed.deaths.sum(axis=2) < expected / 5)


def _block_counts(sums: Sums, block: int, arrangement: Arrangement) -> BlockCounts:
    areas = arrangement.blocks[block]
    shape = (len(arrangement.strata), len(areas), len(arrangement.columns))
    where = (
        positions(sums.keys, arrangement.strata),
        arrangement.codes[areas].get_indexer(sums.keys["area"]),
        positions(sums.keys, arrangement.columns),
    )

    def arranged(values: np.ndarray) -> np.ndarray:
        full = np.zeros(shape + values.shape[1:], values.dtype)
        full[where] = values
        return full

    deaths, exposure = (arranged(v).swapaxes(2, 3).copy() for v in (sums.deaths, sums.exposure))
    unexposed = (exposure == 0) & (deaths > 0)
    faults = {
        HALF_A_YEAR: unexposed.any(axis=2),
        ABOVE_EXPOSURE: ((deaths > exposure) & ~unexposed).any(axis=2),
        NOBODY: ((exposure == 0) & (deaths == 0)).all(axis=2),
        UNEVEN: arranged(sums.uneven),
    }
    exposure[unexposed] = YEARS_LIVED_BY_THE_DEAD * deaths[unexposed]
    return BlockCounts(areas, sums.bands, deaths, exposure, faults)


def _total(observed: BlockCounts) -> Totals:
    return Totals(observed.bands, observed.deaths.sum(axis=1), observed.exposure.sum(axis=1))


def _add(totals: Sequence[Totals]) -> Totals:
    bands, deaths, exposure = zip(*totals, strict=True)
    return Totals(bands[0], np.sum(deaths, axis=0), np.sum(exposure, axis=0))
