"""The arrangement of a fit: the block of each area, and the result's group of each series.

Counts are arranged as strata × areas × ages × columns. Each stratum has a fit of its own. The
columns are what a model spans beside age: years in `smooth`, and the sexes in `multilevel`.
"""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.keys import describe, number_rows
from distmort.core.tasks import Lazy, task
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.methods.arrays import Ints

_SMALLEST_BLOCK = 32


@dataclass(frozen=True, eq=False)
class GroupIndex:
    """An index of groups: their `keys`, the group `of` each series, and their sizes in `areas`.

    `of` is (strata, areas, columns), and −1 for a series that is in no group.
    """

    keys: pd.DataFrame
    of: Ints
    areas: Ints


@dataclass(frozen=True, eq=False)
class Arrangement:
    """The labels of the counts' axes, and the numbers of the areas in each of the `blocks`.

    The `groups` are those of `by` without the column key. `fit_keys` are the keys that may divide
    the counts into `strata`.
    """

    by: list[str]
    fit_keys: list[str]
    codes: pd.Index
    strata: pd.DataFrame
    columns: pd.DataFrame
    blocks: Sequence[Ints]
    groups: GroupIndex

    @property
    def block_of(self) -> pd.Series:
        """Each area's block, by code."""
        sizes = [len(block) for block in self.blocks]
        return pd.Series(np.repeat(range(len(sizes)), sizes), self.codes[np.hstack(self.blocks)])

    def name(self, stratum: int) -> str:
        """A stratum's keys, for a message."""
        return describe(self.strata.iloc[stratum]) if self.strata.shape[1] else "these counts"

    def seed(self, seed: int, stratum: int) -> list[int]:
        """The seed of a stratum, which is the same whichever others are fitted with it."""
        return [seed, zlib.crc32(self.name(stratum).encode())]

    def grouped(
        self, series: pd.DataFrame, keys: Sequence[str], rows: pd.Series | slice = slice(None)
    ) -> GroupIndex:
        """Other groups: those that `keys` make of some `rows` of a table of all the series."""
        area = self.codes.get_indexer(series["area"])
        places = positions(series, self.strata), area, positions(series, self.columns)
        shape = len(self.strata), len(self.codes), len(self.columns)
        names = [key for key in dict.fromkeys(keys) if key not in self.columns]
        return _grouped(series, places, shape, names, rows)

    def by_stratum(self, frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
        """One frame for each stratum, joined into a table with the strata's keys in front."""
        labels = self.strata.take(np.repeat(range(len(frames)), [len(frame) for frame in frames]))
        labels = labels.reset_index(drop=True).reindex(columns=self.fit_keys)
        return pd.concat([labels, pd.concat(frames, ignore_index=True)], axis=1)


def series_keys(counts: Counts, by: Sequence[str]) -> list[str]:
    """The keys by which the counts are summed before the fit."""
    return ["area", *(name for name in by if name in counts.keys and name != "area")]


def arrange(
    counts: Counts, by: list[str], column: str | None, blocks: int, alone: str = "use lifetable"
) -> Lazy[Arrangement]:
    """The arrangement for a result by `by`, of which `column` is spanned by the model.

    `alone` is the advice to someone who has only one area.
    """
    names = list(dict.fromkeys(["area", *by]))
    series, own = counts.groups(names), [k for k in series_keys(counts, by)[1:] if k != column]
    return task(_arrangement, series, by, own, column, blocks, counts.where, alone)


def positions(rows: pd.DataFrame, distinct: pd.DataFrame) -> Ints:
    """Where each of `rows` stands among the sorted, `distinct` combinations of some keys."""
    both = pd.concat([distinct, rows[distinct.columns]], ignore_index=True)
    return number_rows(both, list(distinct.columns))[0][len(distinct) :]


def _arrangement(
    series: pd.DataFrame,
    by: list[str],
    own: list[str],
    column: str | None,
    blocks: int,
    where: str,
    alone: str,
) -> Arrangement:
    area, codes = number_rows(series, ["area"])
    if len(codes) < 2:
        raise InputError(
            f"{where} has {len(codes)} area in the chosen rows, and a model needs others to learn "
            f"from. Give the counts of all areas, or {alone}."
        )
    strata_keys = [
        k for k in own if k == "sex" or len(series[["area", k]].drop_duplicates()) > len(codes)
    ]
    stratum, strata = number_rows(series, strata_keys)
    place, columns = number_rows(series, [column] if column else [])
    shape = (len(strata), len(codes), len(columns))
    groups = _grouped(series, (stratum, area, place), shape, [key for key in by if key != column])
    order = np.arange(len(codes))
    if "area" not in by:  # keep each group's areas together, so that few groups are open at once
        order[area] = number_rows(series, [k for k in by if k not in (column, *strata_keys)])[0]
        order = np.argsort(order, kind="stable")
    used = np.array_split(order, min(blocks, max(len(codes) // _SMALLEST_BLOCK, 1)))
    in_blocks = used + [order[:0]] * (blocks - len(used))
    return Arrangement(by, own, pd.Index(codes["area"]), strata, columns, in_blocks, groups)


def _grouped(
    series: pd.DataFrame,
    places: tuple[Ints, Ints, Ints],
    shape: tuple[int, int, int],
    keys: list[str],
    rows: pd.Series | slice = slice(None),
) -> GroupIndex:
    """The groups of some `rows` of the series, whose `places` are stratum, area and column."""
    cell, areas = np.ravel_multi_index(places, shape), shape[1]
    _refuse_split_series(series, cell)
    group, distinct = number_rows(series.loc[rows], keys)
    of = np.full(shape, -1, np.int32)
    of.flat[cell[rows]] = group
    members = np.unique(group * areas + places[1][rows]) // areas
    return GroupIndex(distinct, of, np.bincount(members))


def _refuse_split_series(series: pd.DataFrame, cell: Ints) -> None:
    if (again := pd.Series(cell).duplicated(keep=False).to_numpy()).any():
        first, second = series[cell == cell[again][0]].head(2).to_dict("records")
        raise InputError(
            f"One series of counts would be both {describe(first)} and {describe(second)}. "
            "Add the key with which the groups change, such as year, to by."
        )
