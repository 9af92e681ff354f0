"""Each group's life table of all causes, with the causes' shares of its deaths."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.shared.life_tables import LifeRules, life_tables
from distmort.counts.causes import CauseSums
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.bands import Bands
from distmort.methods.lifetable import LifeTable

FEW = "fewer than 10 deaths: the confidence interval is unreliable"


@dataclass(frozen=True, eq=False)
class CauseTables:
    """The life `table` of each group of `keys`, as (groups, 1, ages), and its causes' `shares`.

    `deaths` are (groups, causes, bands) in the counts' `bands`, and `all_deaths` their sum.
    A table that is extended has more ages than those. The `variance` of life expectancy at the
    first age and the `faults` are by group.
    """

    keys: pd.DataFrame
    names: list[str]
    table: LifeTable
    shares: Floats
    bands: Bands
    deaths: Floats
    all_deaths: Floats
    variance: Floats
    faults: dict[str, Flags]

    def of_groups(self, rows: Ints) -> LifeTable:
        """The life tables of some groups."""
        own = self.table
        return LifeTable(own.bands, own.mx[rows], own.ax[rows], own.qx[rows], own.ex[rows])

    def in_bands(self, values: Floats) -> Floats:
        """Values for each of the table's ages, summed in the counts' bands."""
        return self.table.bands.pool(values, self.bands.starts)


def cause_tables(split: CauseSums, rules: LifeRules, by: Sequence[str]) -> CauseTables:
    """The tables of the groups of `by`. `split` may be by sex as well, for the `rules`.

    Where a fitted rate stands for a band with no deaths, the causes' shares are those of the
    nearest younger band that has some.
    """
    life = life_tables(split.every, rules, by)
    sums, own = life.sums, life.table
    deaths = split.every.bands.pool(split.pool_groups(by).deaths, sums.bands.starts)
    nearest = np.maximum.accumulate(np.where(sums.deaths > 0, np.arange(len(sums.bands)), 0), -1)
    band = nearest[:, np.searchsorted(sums.bands.starts, own.bands.starts, side="right") - 1]
    shares = np.nan_to_num(ratio(deaths, sums.deaths[:, None]))
    return CauseTables(
        sums.keys,
        split.names,
        LifeTable(own.bands, *(v[:, None] for v in (own.mx, own.ax, own.qx, own.ex))),
        np.take_along_axis(shares, band[:, None], -1),
        sums.bands,
        deaths,
        sums.deaths[:, None],
        life.variance[:, 0],
        life.faults,
    )


def poisson_variance(effect: Floats, deaths: Floats) -> Floats:
    """The variance of an `effect` that is in proportion to a count of `deaths`."""
    return np.where(deaths > 0, ratio(effect**2, deaths), 0 * effect)
