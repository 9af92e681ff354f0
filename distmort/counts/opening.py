"""Any source opened as counts, as areas or as a plain table."""

import warnings
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.core.schema import check_counts, check_unique
from distmort.core.selection import Selection
from distmort.core.tasks import is_lazy
from distmort.counts.areas import AreaTable
from distmort.counts.partitions import PartitionedCounts, from_dask, from_pandas, from_store
from distmort.errors import InputError, InputWarning
from distmort.readers import Reading, read_areas, read_counts, read_table
from distmort.readers.source import TIDY, resolve

LARGE_ROWS = 20_000_000
"""From about this many rows, starting a local cluster pays for itself."""


def open_counts(source: Any, reading: Reading, selection: Selection) -> PartitionedCounts:
    """Deaths and exposures. A file is read as publishers write.

    A tidy frame or a large tidy Parquet file is taken as it is, unless `reading` may change it.
    """
    source = resolve(source, reading)
    given, where = source.given, source.name("the counts table")
    if source.store:
        _refuse_reading(reading, source.store.columns, "a store")
        return from_store(source.store, selection, "the store")
    if source.kind == "dask":
        _refuse_reading(reading, given.columns, "a Dask frame")
        return from_dask(given, selection, where)
    as_it_is = not (reading.columns or reading.labels or reading.marks or reading.only)
    if as_it_is and source.kind == "pandas" and set(given.columns) >= TIDY:
        frame, end = check_counts(given, where)
        check_unique(frame, where)
    elif as_it_is and is_lazy() and is_large(source):
        import dask.dataframe as dd

        lazy = dd.read_parquet(str(Path(given).resolve()), blocksize="64MiB", index=False)
        return from_dask(lazy, selection, where)
    else:
        frame, end = read_counts(source, reading)
        _refuse_other_names(frame, reading.wanted, where)
    return from_pandas(frame, end, selection, where)


def open_areas(sources: Sequence[Any], others: Sequence[Any], reading: Reading) -> list[AreaTable]:
    """The areas tables `sources`, and then those of any stores among `others`."""
    tables = []
    for position, source in enumerate(resolve(each, reading) for each in [*sources, *others]):
        if source.store:
            if source.store.areas_part is not None:
                tables.append(AreaTable("the store's areas table", source.store.areas_part))
        elif position < len(sources):
            frame = source.given if source.kind == "dask" else read_areas(source, reading)
            tables.append(AreaTable(source.name("the areas table"), frame))
    return tables


def open_table(source: Any, reading: Reading, text: Sequence[str] = ()) -> Any:
    """A table that is neither counts nor areas. A Dask frame stays lazy."""
    source = resolve(source, reading)
    if source.kind == "store":
        return source.store.counts if is_lazy() else source.store.counts.compute()
    return source.given if source.kind == "dask" else read_table(source, reading, text)


def is_large(source: Any) -> bool:
    """Whether `source` is a store or Parquet so large that it is best spread over workers."""
    return resolve(source).tidy_rows >= LARGE_ROWS


def is_simulated(source: Any) -> bool:
    """Whether `source` is a store of simulated counts."""
    return bool((store := resolve(source).store) and store.simulated)


def _refuse_reading(reading: Reading, columns: Collection[str], kind: str) -> None:
    """Refuse reading options that are meant for counts which pass through no reader."""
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
    """Refuse a file's own names for sex and year, under which an analysis would miss them."""
    for key in ("sex", "year"):
        for name in sorted(set(asked) & set(counts.columns) - {key, "period"}):
            if key in counts and counts[name].equals(counts[key]):
                raise InputError(f'The column "{name}" of {where} is read as {key}. Write "{key}".')
