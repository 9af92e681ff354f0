"""A counts table as checked pieces, whether it came as a store, a Dask frame or a pandas frame."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress
from typing import Any

import pandas as pd

from distmort.data.coverage import check_coverage, coverage, merge_coverage
from distmort.data.keys import key_dtype
from distmort.data.lazy import Lazy, in_tree, partitions, share, task
from distmort.data.parts import read_part
from distmort.data.schema import (
    MEASURES,
    check_cells,
    distinct_ages,
    key_columns,
    read_ages,
    require,
)
from distmort.data.selection import Selection


@dataclass(frozen=True, eq=False)
class Piece:
    """`read(columns)` gives the rows. They share the keys `constants`, which need not be read."""

    read: Callable[[list[str]], pd.DataFrame]
    constants: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Pieces:
    """The `pieces`, the types of their `keys`, and the age at which a closed table ends.

    A Dask frame can only be checked as a whole once it is computed. Its `end` waits for that
    check, so no sum is finished without it. `held` has the keys known of each piece unread.
    """

    pieces: Sequence[Lazy[Piece]]
    keys: Mapping[str, str]
    end: Lazy[int | None]
    where: str
    held: pd.DataFrame | None = None

    def chosen(self, selection: Selection) -> Sequence[Lazy[Piece]]:
        """The pieces that may hold the chosen years and sex. No other is opened."""
        if self.held is None:
            return self.pieces
        return list(compress(self.pieces, selection.keeps(self.held)))


def from_pandas(frame: pd.DataFrame, end: int | None, selection: Selection, where: str) -> Pieces:
    """Counts that have been checked already."""
    keys = _key_types(frame.dtypes, selection, where)
    selection.check_found(frame, where)
    return Pieces([task(_in_memory, share(frame))], keys, end, where)


def from_store(store: Any, selection: Selection, where: str) -> Pieces:
    """A store, whose counts were checked when they were written."""
    keys = _key_types(store.columns, selection, where)
    held = pd.DataFrame([dict(part.keys) for part in store.parts], index=range(len(store.parts)))
    selection.check_found(held, where)
    pieces = [Piece(partial(read_part, part), dict(part.keys)) for part in store.parts]
    return Pieces(pieces, keys, store.age_end, where, held)


def from_dask(frame: Any, selection: Selection, where: str) -> Pieces:
    """Any Dask frame. Its checks become part of the graph."""
    require(frame.columns, ("age", *MEASURES), where)
    keys = _key_types(frame.dtypes, selection, where)
    parts, starts, end = partitions(frame), None, None
    if not pd.api.types.is_numeric_dtype(frame.dtypes["age"]):
        labels = task(distinct_ages, *(task(distinct_ages, part) for part in parts))
        ages = task(read_ages, labels, where)
        starts, end = ages[0], ages[1]
    checked = [task(check_cells, part, starts, where) for part in parts]
    covered = in_tree(merge_coverage, [task(coverage, part, where) for part in checked], where)
    end = task(_after, task(check_coverage, covered, selection, where), end)
    return Pieces([task(_in_memory, part) for part in checked], keys, end, where)


def _key_types(dtypes: Any, selection: Selection, where: str) -> dict[str, str]:
    names = key_columns(list(dtypes.keys()))
    require(list(dtypes.keys()), selection.keys, where)
    return {name: key_dtype(name, dtypes[name]) for name in names}


def _in_memory(frame: pd.DataFrame) -> Piece:
    return Piece(frame.__getitem__, {})


def _after(check: None, value: int | None) -> int | None:
    return value
