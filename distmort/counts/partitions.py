"""A counts table as checked partitions, from a store, a Dask frame or a pandas frame."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress
from typing import Any

import pandas as pd

from distmort.core.keys import key_dtype
from distmort.core.schema import (
    MEASURES,
    check_cells,
    distinct_ages,
    key_columns,
    read_ages,
    require,
)
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, in_tree, partitions_of, share, task
from distmort.counts.coverage import check_coverage, coverage, merge_coverage
from distmort.store.parquet_files import read_partition


@dataclass(frozen=True, eq=False)
class Partition:
    """Some rows of counts, which `read(columns)` gives. All share the keys `constants`."""

    read: Callable[[list[str]], pd.DataFrame]
    constants: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class PartitionedCounts:
    """A counts table's `partitions`, the types of its `keys`, and the `end` of a closed last band.

    A Dask frame can only be checked as a whole once it is computed. Its `end` waits for that
    check, so no sum is finished without it. `held` has the keys known of each partition unread.
    `years_alike` says that every year is known to have as many rows of each sex.
    """

    partitions: Sequence[Lazy[Partition]]
    keys: Mapping[str, str]
    end: Lazy[int | None]
    where: str
    held: pd.DataFrame | None = None
    years_alike: bool = False

    def chosen(self, selection: Selection) -> Sequence[Lazy[Partition]]:
        """The partitions that may hold the chosen years and sex. No other is opened."""
        if self.held is None:
            return self.partitions
        return list(compress(self.partitions, selection.keeps(self.held)))


def from_pandas(
    frame: pd.DataFrame, end: int | None, selection: Selection, where: str
) -> PartitionedCounts:
    """Counts that have been checked already."""
    keys = key_types(frame.dtypes, selection, where)
    selection.check_found(frame, where)
    return PartitionedCounts([task(in_memory, share(frame))], keys, end, where)


def from_store(store: Any, selection: Selection, where: str) -> PartitionedCounts:
    """A store, whose counts were checked when they were written."""
    keys = key_types(store.columns, selection, where)
    held = pd.DataFrame([dict(part.keys) for part in store.parts], index=range(len(store.parts)))
    selection.check_found(held, where)
    partitions = [Partition(partial(read_partition, part), dict(part.keys)) for part in store.parts]
    sizes = held.reindex(columns=["sex", "year"]).assign(rows=[part.rows for part in store.parts])
    rows = sizes.fillna("").groupby(["sex", "year"])["rows"].sum().unstack(fill_value=0).to_numpy()
    alike = "year" in held and bool((rows == rows[:, :1]).all())
    return PartitionedCounts(partitions, keys, store.age_end, where, held, alike)


def from_dask(frame: Any, selection: Selection, where: str) -> PartitionedCounts:
    """Any Dask frame. Its checks become part of the graph."""
    require(frame.columns, ("age", *MEASURES), where)
    keys = key_types(frame.dtypes, selection, where)
    parts, starts, end = partitions_of(frame), None, None
    if not pd.api.types.is_numeric_dtype(frame.dtypes["age"]):
        labels = task(distinct_ages, *(task(distinct_ages, part) for part in parts))
        ages = task(read_ages, labels, where)
        starts, end = ages[0], ages[1]
    checked = [task(check_cells, part, starts, where) for part in parts]
    covered = in_tree(merge_coverage, [task(coverage, part, where) for part in checked], where)
    end = task(_after, task(check_coverage, covered, selection, where), end)
    return PartitionedCounts([task(in_memory, part) for part in checked], keys, end, where)


def key_types(dtypes: Any, selection: Selection, where: str) -> dict[str, str]:
    """The types of the keys, among which must be those that `selection` chooses by."""
    names = key_columns(list(dtypes.keys()))
    require(list(dtypes.keys()), selection.keys, where)
    return {name: key_dtype(name, dtypes[name]) for name in names}


def in_memory(frame: pd.DataFrame) -> Partition:
    """Checked rows as a partition."""
    return Partition(frame.__getitem__, {})


def _after(check: None, value: int | None) -> int | None:
    return value
