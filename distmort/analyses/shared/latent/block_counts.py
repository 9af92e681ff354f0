"""A block's counts as arrays, with what is odd about them noted."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.arrangement import Layout, positions, series_keys
from distmort.core.tasks import Lazy, task
from distmort.counts.counts import Counts
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands

YEARS_LIVED_BY_THE_DEAD = 0.5

HALF_A_YEAR = "deaths in a cell with no exposure were given half a year each"
NOBODY = "an area has no exposure, so its rates are borrowed from others"
ABOVE_EXPOSURE = "a cell has more deaths than exposure, and was taken as it is"


class Panel(NamedTuple):
    """`deaths` and `exposure` are (strata, areas, ages, columns), for the numbered `areas`.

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


def panels_of(
    counts: Counts, by: Sequence[str], layout: Lazy[Layout], blocks: int
) -> list[Lazy[Panel]]:
    """One panel for each block."""
    sums = counts.sums_by_block(series_keys(counts, by), task(getattr, layout, "block_of"), blocks)
    return [task(_panel, part, layout, block) for block, part in enumerate(sums)]


def totals_of(panels: Sequence[Lazy[Panel]]) -> Lazy[Totals]:
    """The sum of the panels."""
    return task(_add, [task(_total, panel) for panel in panels])


def _panel(sums: Sums, layout: Layout, block: int) -> Panel:
    areas = layout.blocks[block]
    shape = (len(layout.strata), len(areas), len(layout.columns))
    where = (
        positions(sums.keys, layout.strata),
        layout.codes[areas].get_indexer(sums.keys["area"]),
        positions(sums.keys, layout.columns),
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
    return Panel(areas, sums.bands, deaths, exposure, faults)


def _total(panel: Panel) -> Totals:
    return Totals(panel.bands, panel.deaths.sum(axis=1), panel.exposure.sum(axis=1))


def _add(parts: Sequence[Totals]) -> Totals:
    bands, deaths, exposure = zip(*parts, strict=True)
    return Totals(bands[0], np.sum(deaths, axis=0), np.sum(exposure, axis=0))
