"""Any source opened as counts, as areas or as a plain table."""

from collections.abc import Collection, Sequence
from typing import Any

import pandas as pd

from distmort.core.selection import Selection
from distmort.core.tasks import is_lazy
from distmort.counts.areas import AreaTable
from distmort.counts.partitions import (
    PartitionedCounts,
    from_dask,
    from_frame,
    from_readers,
    from_store,
)
from distmort.counts.tidy_rows import OverlappingAges
from distmort.counts.unread import for_dask, for_numbers, for_store
from distmort.errors import InputError
from distmort.readers import Reading, read_areas, read_counts, read_table
from distmort.readers.layout.facts import header_facts, key_named
from distmort.readers.register.recognition import refuse_columns
from distmort.readers.source import TIDY, ResolvedSource, resolve

_CHANGE_ROWS = ("columns", "labels", "marks", "only", "given")

LARGE_ROWS = 20_000_000
"""From about this many rows, starting a local cluster pays for itself."""


def open_counts(
    source: Any, reading: Reading, selection: Selection, shared: bool = True
) -> PartitionedCounts:
    """Deaths and exposures. A file is read as publishers write, and tidy rows pass the gate.

    `shared` says that `reading` is also for other tables, so not all of it need apply here.
    """
    source = resolve(source, reading)
    given, where, reading = source.given, source.name("the counts table"), source.reading
    if reading.decimal:
        for_numbers(reading, _dtypes(source), shared)
    if source.store:
        for_store(reading, source.store.columns, shared)
        return from_store(source.store, selection, "the store")
    if source.kind == "dask":
        obeyed = for_dask(reading, given.columns, shared)
        return from_dask(_with_tidy_names(_dask_frame(source)), obeyed, selection, where)
    as_it_is = not any(getattr(reading, name) for name in _CHANGE_ROWS)
    if as_it_is and is_lazy() and is_large(source):
        return from_dask(source.dask_frame(), reading, selection, where)
    if not (as_it_is and source.kind == "pandas" and set(given.columns) >= TIDY):
        return _read(source, selection, where)
    refuse_columns(given.columns, where)
    try:
        return from_frame(given, reading, selection, where)
    except OverlappingAges:
        return _read(source, selection, where)
    except InputError as fault:  # the readers may understand more, such as numbers in text
        try:
            return _read(source, selection, where)
        except InputError:
            raise fault from None


def open_areas(sources: Sequence[Any], others: Sequence[Any], reading: Reading) -> list[AreaTable]:
    """The areas tables `sources`, and then those of any stores among `others`."""
    tables = []
    for position, source in enumerate(resolve(each, reading) for each in [*sources, *others]):
        if source.store:
            if source.store.areas_part is not None:
                tables.append(AreaTable("the store's areas table", source.store.areas_part))
        elif position < len(sources):
            frame = _dask_frame(source) if source.kind == "dask" else read_areas(source, reading)
            tables.append(AreaTable(source.name("the areas table"), frame))
    return tables


def open_table(source: Any, reading: Reading, text: Sequence[str] = ()) -> Any:
    """A table that is neither counts nor areas. A Dask frame stays lazy."""
    source = resolve(source, reading)
    if source.kind == "store":
        return source.store.counts if is_lazy() else source.store.counts.compute()
    return _dask_frame(source) if source.kind == "dask" else read_table(source, reading, text)


def is_large(source: Any) -> bool:
    """Whether `source` is a store or Parquet so large that it is best spread over workers."""
    return resolve(source).tidy_rows >= LARGE_ROWS


def is_simulated(source: Any) -> bool:
    """Whether `source` is a store of simulated counts."""
    return bool((store := resolve(source).store) and store.simulated)


def _dask_frame(source: ResolvedSource) -> Any:
    refuse_columns(source.given.columns, source.name())
    return source.given


def _dtypes(source: ResolvedSource) -> Any:
    """The types of a source's columns, if they are known before it is read."""
    if source.store:
        return source.store.columns
    if source.kind in ("pandas", "dask"):
        return source.given.dtypes
    return source.dask_frame().dtypes if source.tidy_rows else {}


def _read(source: ResolvedSource, selection: Selection, where: str) -> PartitionedCounts:
    read = read_counts(source, source.reading)
    _refuse_other_names(read.counts, source.reading.wanted, where)
    return from_readers(read, selection, where)


def _with_tidy_names(frame: Any) -> Any:
    """A Dask frame in which a column such as "Population" or "age_from" has its usual name."""
    claims: dict[str | None, list[str]] = {}
    for name in frame.columns:
        facts = header_facts(str(name))
        meant = facts["measure"] if facts.keys() == {"measure"} else key_named(str(name))
        claims.setdefault(meant, []).append(name)
    names = {claims[n][0]: n for n in TIDY - set(frame.columns) if len(claims.get(n, ())) == 1}
    return frame.rename(columns=names) if names else frame


def _refuse_other_names(counts: pd.DataFrame, asked: Collection[str], where: str) -> None:
    """Refuse a file's own names for sex and year, under which an analysis would miss them."""
    for key in ("sex", "year"):
        for name in sorted(set(asked) & set(counts.columns) - {key, "period"}):
            if key in counts and counts[name].equals(counts[key]):
                raise InputError(f'The column "{name}" of {where} is read as {key}. Write "{key}".')
