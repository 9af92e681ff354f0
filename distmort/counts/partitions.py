"""A counts table as checked partitions, from a store, a Dask frame or a pandas frame."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress, pairwise
from typing import Any, TypeAlias

import pandas as pd

from distmort.core.keys import key_dtype
from distmort.core.schema import CAUSE, MEASURES, key_columns, require
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, in_tree, share, task
from distmort.counts.cautions import caution
from distmort.counts.gaps import end_if_whole, exposure_by_age
from distmort.counts.gate import REPEATS, Ruling, amended, cause_rows, rule
from distmort.counts.rereading import readers_of
from distmort.counts.survey import Survey, merge_surveys, survey
from distmort.counts.tidy_rows import TidyRows, own_keys, tidy_rows
from distmort.errors import InputError
from distmort.readers import CountsRead, Reading
from distmort.readers.coded import is_cause
from distmort.readers.join.causes import causes_or_unknown
from distmort.store.parquet_files import StoredFile, read_partition

Read: TypeAlias = Callable[[], pd.DataFrame]


@dataclass(frozen=True, eq=False)
class Partition:
    """Some rows of counts, which `read(columns)` gives. All share the keys `constants`.

    If some rows repeat the exposure of others, the column that `repeats` names says which.
    `starts` are the lower bounds of the bands that the table's labels state, with rows or without.
    """

    read: Callable[[list[str]], pd.DataFrame]
    constants: Mapping[str, Any]
    repeats: str | None = None
    starts: frozenset[int] = frozenset()


@dataclass(frozen=True, eq=False)
class PartitionedCounts:
    """A counts table's `partitions`, the types of its `keys`, and the `end` of a closed last band.

    A Dask frame's `end` is known only once it is computed. `held` has the keys that are known of
    each partition unread.
    `years_alike` says that every year is known to have as many rows of each sex.
    `causes` has, for each partition, its deaths again with a cause and no exposure; or is empty.
    `only_cause` is that of all a store's deaths, if they have but one.
    """

    partitions: Sequence[Lazy[Partition]]
    keys: Mapping[str, str]
    end: Lazy[int | None]
    where: str
    held: pd.DataFrame | None = None
    years_alike: bool = False
    causes: Sequence[Lazy[Partition]] = ()
    only_cause: str | None = None

    def chosen(self, selection: Selection, causes: bool = False) -> Sequence[Lazy[Partition]]:
        """The partitions that may hold the chosen years and sex. No other is opened."""
        partitions = self.causes if causes else self.partitions
        if self.held is None:
            return partitions
        return list(compress(partitions, selection.keeps(self.held)))


def from_readers(read: CountsRead, selection: Selection, where: str) -> PartitionedCounts:
    """Counts that have been checked already."""
    frame = read.counts
    keys = key_types(frame.dtypes, selection, where)
    selection.check_found(frame, where)
    partitions = [task(in_memory, share(frame), read.stated)]
    causes = [] if read.causes is None else [task(in_memory, share(read.causes))]
    return PartitionedCounts(partitions, keys, read.age_end, where, causes=causes)


def from_store(store: Any, selection: Selection, where: str) -> PartitionedCounts:
    """A store, whose counts were checked when they were written."""
    keys = key_types(store.columns, selection, where)
    held = pd.DataFrame([dict(part.keys) for part in store.parts], index=range(len(store.parts)))
    selection.check_found(held, where)
    partitions = [Partition(partial(read_partition, part), dict(part.keys)) for part in store.parts]
    files = store.parts if store.cause_parts else ()
    causes = [Partition(partial(_stored_causes, file), dict(file.keys)) for file in files]
    labels = {
        file.causes and file.causes.keys.get(CAUSE) for file in files if file.totals["deaths"]
    }
    alike, only = _years_alike(store), labels.pop() if len(labels) == 1 else None
    return PartitionedCounts(partitions, keys, store.age_end, where, held, alike, causes, only)


def _stored_causes(file: StoredFile, columns: list[str]) -> pd.DataFrame:
    if file.causes:
        return read_partition(file.causes, columns)
    rows = read_partition(file, [name for name in columns if name != CAUSE])
    return causes_or_unknown(rows, None)


def _years_alike(store: Any) -> bool:
    rows: dict[Any, Counter[Any]] = defaultdict(Counter)
    for part in store.parts:
        rows[part.keys.get("year")][part.keys.get("sex")] += part.rows
    return None not in rows and all(one == other for one, other in pairwise(rows.values()))


def from_frame(
    frame: pd.DataFrame, reading: Reading, selection: Selection, where: str
) -> PartitionedCounts:
    """A pandas frame with ages, deaths and exposure, taken through the gate at once."""
    types = _keys_of(frame, reading, selection, where)
    tidy = tidy_rows(frame, list(types), reading, where)
    ruling = rule(survey(tidy, frame.attrs, where), reading, selection, where)
    rows = amended(tidy, ruling)
    end = end_if_whole([exposure_by_age(rows, ruling.incomplete)], ruling.incomplete, where)
    caution(ruling.cautions)
    partitions, causes = [task(in_memory, share(rows), ruling.starts)], []
    if ruling.causes is not None:
        causes = [task(in_memory, share(cause_rows(tidy, ruling)))]
    return PartitionedCounts(partitions, types, end, where, causes=causes)


def from_dask(frame: Any, reading: Reading, selection: Selection, where: str) -> PartitionedCounts:
    """A Dask frame with those columns. The same steps become part of the graph."""
    types = _keys_of(frame, reading, selection, where)
    tidy = partial(tidy_rows, keys=list(types), reading=reading, where=where)
    readers = readers_of(frame)
    whole = in_tree(merge_surveys, [task(_surveyed, read, tidy, where) for read in readers], where)
    ruling = task(_told, task(rule, whole, share(reading), selection, where))
    parts, incomplete = [task(_amended, read, tidy, ruling) for read in readers], ruling.incomplete
    exposures = [task(exposure_by_age, rows, incomplete) for rows in parts]
    end = task(end_if_whole, exposures, incomplete, where)
    starts = ruling.starts
    partitions, causes = [task(in_memory, rows, starts) for rows in parts], []
    if reading.cause_key and any(is_cause(str(key)) for key in types):
        causes = [task(_causes, read, tidy, ruling) for read in readers]
    return PartitionedCounts(partitions, types, end, where, causes=causes)


def _keys_of(frame: Any, reading: Reading, selection: Selection, where: str) -> dict[str, str]:
    require(frame.columns, ("age", *MEASURES), where)
    if len(twice := frame.columns[frame.columns.duplicated()]):
        raise InputError(f'{where} has two columns "{twice[0]}". Rename or remove one.')
    keys = own_keys(frame.dtypes, reading)
    return key_types({key: frame.dtypes[key] for key in keys}, selection, where)


def key_types(dtypes: Any, selection: Selection, where: str) -> dict[str, str]:
    """The types of the keys, among which must be those that `selection` chooses by."""
    names = key_columns(list(dtypes.keys()))
    require(list(dtypes.keys()), selection.keys, where)
    return {name: key_dtype(name, dtypes[name]) for name in names}


def in_memory(frame: pd.DataFrame, starts: frozenset[int] = frozenset()) -> Partition:
    """Checked rows as a partition."""
    return Partition(frame.__getitem__, {}, REPEATS if REPEATS in frame else None, starts)


def _surveyed(read: Read, tidy: Callable[[pd.DataFrame], TidyRows], where: str) -> Survey:
    frame = read()
    return survey(tidy(frame), frame.attrs, where)


def _told(ruling: Ruling) -> Ruling:
    caution(ruling.cautions)
    return ruling


def _amended(read: Read, tidy: Callable[[pd.DataFrame], TidyRows], ruling: Ruling) -> pd.DataFrame:
    return amended(tidy(read()), ruling)


def _causes(read: Read, tidy: Callable[[pd.DataFrame], TidyRows], ruling: Ruling) -> Partition:
    return in_memory(cause_rows(tidy(read()), ruling))
