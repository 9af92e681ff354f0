"""Opens whatever an option names: a file, a Parquet folder, a store, a pandas or a Dask frame."""

import os
import warnings
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.core.schema import MEASURES, check_counts, check_unique
from distmort.core.selection import Selection
from distmort.core.tasks import is_dask, is_lazy
from distmort.counts.areas import AreaTable
from distmort.counts.partitions import PartitionedCounts, from_dask, from_pandas, from_store
from distmort.errors import InputError, InputWarning
from distmort.readers import Reading, read_areas, read_counts, read_table
from distmort.store.store import is_store, open_store, store_of

LARGE_ROWS = 20_000_000
"""From about this many rows, starting a local cluster pays for itself."""

_COUNTS = "the counts table"


def open_counts(source: Any, reading: Reading, selection: Selection) -> PartitionedCounts:
    """Deaths and exposures. A file is read as publishers write.

    A tidy frame or a large tidy Parquet file is taken as it is, unless `reading` may change it.
    """
    if store := _store(source):
        _refuse_reading(reading, store.columns, "a store")
        return from_store(store, selection, "the store")
    if is_dask(source):
        _refuse_reading(reading, source.columns, "a Dask frame")
        return from_dask(source, selection, _COUNTS)
    as_it_is = not (reading.columns or reading.labels or reading.marks or reading.only)
    if as_it_is and isinstance(source, pd.DataFrame) and _is_tidy(source.columns):
        frame, end = check_counts(source, _COUNTS)
        check_unique(frame, _COUNTS)
        return from_pandas(frame, end, selection, _COUNTS)
    if as_it_is and is_lazy() and _tidy_parquet_rows(source) >= LARGE_ROWS:
        return from_dask(_parquet_frame(source), selection, _name(source, _COUNTS))
    frame, end = read_counts(source, reading)
    _refuse_other_names(frame, reading.wanted, _name(source, _COUNTS))
    return from_pandas(frame, end, selection, _name(source, _COUNTS))


def open_areas(sources: Sequence[Any], others: Sequence[Any], reading: Reading) -> list[AreaTable]:
    """The areas tables `sources`, and then those of any stores among `others`."""
    tables = []
    for position, source in enumerate([*sources, *others]):
        where = _name(source, "the areas table")
        if store := _store(source):
            if store.areas_part is not None:
                tables.append(AreaTable("the store's areas table", store.areas_part))
        elif position < len(sources):
            frame = source if is_dask(source) else read_areas(source, reading)
            tables.append(AreaTable(where, frame))
    return tables


def open_table(source: Any, reading: Reading, text: Sequence[str] = ()) -> Any:
    """Any other table. A Dask frame stays lazy."""
    if is_store(source):
        counts = open_store(source).counts
        return counts if is_lazy() else counts.compute()
    return source if is_dask(source) else read_table(source, reading, text)


def is_large(source: Any) -> bool:
    """Whether `source` is a store or Parquet so large that it is best spread over workers."""
    return (
        open_store(source).rows if is_store(source) else _tidy_parquet_rows(source)
    ) >= LARGE_ROWS


def is_simulated(source: Any) -> bool:
    """Whether `source` is a store of simulated counts."""
    return bool((store := _store(source)) and store.simulated)


def _refuse_reading(reading: Reading, columns: Collection[str], kind: str) -> None:
    """These counts pass through no reader, so an option that is meant for them would do nothing."""
    own = {str(name).casefold() for name in columns}
    for option, names in (("only", reading.only), ("columns", reading.columns)):
        for name in names:
            if name.casefold() in own:
                raise InputError(
                    f'"{option}" names "{name}", but it acts on files and the counts are {kind}. '
                    'Use "years", "sex" or "by", or change the counts themselves.'
                )
    if reading.labels:
        message = f'"labels" acts on files only, and leaves the counts of {kind} as they are.'
        warnings.warn(message, InputWarning, stacklevel=2)


def _refuse_other_names(counts: pd.DataFrame, asked: Collection[str], where: str) -> None:
    """Analyses treat sex and year specially, and would miss them under a file's own names."""
    for key in ("sex", "year"):
        for name in sorted(set(asked) & set(counts.columns) - {key, "period"}):
            if key in counts and counts[name].equals(counts[key]):
                raise InputError(f'The column "{name}" of {where} is read as {key}. Write "{key}".')


def _store(source: Any) -> Any:
    return open_store(source) if is_store(source) else store_of(source)


def _name(source: Any, otherwise: str) -> str:
    if not isinstance(source, str):
        return otherwise
    return Path(source.partition("?")[0] if "://" in source else source).name or otherwise


def _is_tidy(columns: Any) -> bool:
    return {"age", *MEASURES} <= set(columns)


def _tidy_parquet_rows(source: Any) -> int:
    """The rows of a local Parquet file or folder of tidy counts, and 0 for anything else."""
    if not isinstance(source, str) or not (source.endswith(".parquet") or os.path.isdir(source)):  # noqa: PTH112
        return 0
    import pyarrow as pa
    import pyarrow.dataset as ds

    try:
        dataset = ds.dataset(source, format="parquet", partitioning="hive")
        return dataset.count_rows() if _is_tidy(dataset.schema.names) else 0
    except (OSError, pa.ArrowException):
        return 0  # the reader will say what is wrong with it


def _parquet_frame(source: str) -> Any:
    import dask.dataframe as dd

    return dd.read_parquet(str(Path(source).resolve()), blocksize="64MiB", index=False)
