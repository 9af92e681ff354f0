"""Typed tables, such as Parquet files and pandas frames, as sheets of cells."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.errors import InputError
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged
from distmort.readers.formats.grid import Grid, Sheet
from distmort.readers.formats.typed import TypedTable, is_nested
from distmort.readers.formats.wonder import without_wonder_notes
from distmort.readers.options import Reading

FRAME = "the table"
_ROWS_AT_ONCE = 1 << 19
_TEXT = (pa.utf8(), pa.large_utf8(), pa.binary(), pa.large_binary())
_INDEX = re.compile(r"__(index_level_\d+|null_dask_index)__")


def parquet_sheets(file: File, _: Reading, rows: int = _ROWS_AT_ONCE) -> list[Sheet]:
    """A Parquet file's one sheet, which is read so many `rows` at a time."""
    import pyarrow.parquet as pq

    try:
        facts = pq.read_metadata(file.path)
        schema = facts.schema.to_arrow_schema()
    except (pa.ArrowException, OSError) as failure:
        raise damaged(file.name, failure) from None
    assert file.path is not None
    limits.check_streamed_parquet(file.path, file.name, facts)
    if needs_pandas(schema):
        decoded = 8 * facts.num_rows * facts.num_columns
        limits.check_parquet(file.name, file.path.stat().st_size, decoded, limits.IN_MEMORY)
        try:
            frame = pd.read_parquet(file.path, partitioning=None)
        except (pa.ArrowException, OSError):  # pandas cannot read back what `pd.cut` gives
            raise InputError(
                f"{file.name} is damaged, or has intervals as categories. Save those as text."
            ) from None
        keys = {name: value for name, value in file.keys.items() if name not in frame}
        sheet = frame_sheet(frame.assign(**keys))
        return [replace(sheet, file=file.name, optional=file.in_archive)]
    fields = plain_fields(schema)
    names = [field.name for field in fields]
    text = [f.name for f in fields if f.type in _TEXT]
    keys = {name: value for name, value in file.keys.items() if name not in names}

    def grids() -> Iterator[Grid]:
        done = 0
        try:
            with pq.ParquetFile(file.path, read_dictionary=text, pre_buffer=False) as table:
                size = max(min(rows, 8 * _ROWS_AT_ONCE // max(len(names), 1)), 1)
                for batch in table.iter_batches(size, columns=names, use_threads=False):
                    constants = [pa.repeat(value, len(batch)) for value in keys.values()]
                    yield Grid([*batch.columns, *constants], np.arange(len(batch)) + done + 1)
                    done += len(batch)
        except (pa.ArrowException, OSError) as failure:
            raise damaged(file.name, failure) from None

    sheet = Sheet(file.name, grids(), names=[*names, *keys], optional=file.in_archive)
    return [without_wonder_notes(sheet)]


def needs_pandas(schema: pa.Schema) -> bool:
    """Whether some labels are only in pandas's notes: a named range, levels, periods, intervals."""
    notes = schema.pandas_metadata or {}
    return (
        any(isinstance(index, dict) and index["name"] for index in notes.get("index_columns", ()))
        or len(notes.get("column_indexes", ())) > 1
        or any(re.search(r"pandas\.(period|interval)", f"{f.type} {f.metadata}") for f in schema)
    )


def plain_fields(schema: pa.Schema) -> list[pa.Field]:
    """The columns of a Parquet file that may hold labels or counts."""
    return [field for field in schema if not _INDEX.fullmatch(field.name) and _is_plain(field)]


def _is_plain(field: pa.Field) -> bool:
    """Whether a column may hold labels or counts. Some writers store their text as bytes."""
    is_binary = field.type in (pa.binary(), pa.large_binary())
    is_shape = is_binary and re.search(r"(?i)geom|shape|wkb|bound|centr", field.name)
    return not (pa.types.is_nested(field.type) or is_shape)


def typed_sheets(
    file: File, reading: Reading, layers: Callable[[File, Reading], Iterable[TypedTable]]
) -> Iterator[Sheet]:
    """A sheet for each of the tables that `layers` finds in a file."""
    tables = list(layers(file, reading))
    for each in tables:
        sheet = frame_sheet(each.table)
        sheet.file, sheet.optional = file.name, file.in_archive or len(tables) > 1
        sheet.title = "" if each.title == file.name else each.title
        sheet.titles, sheet.remarks = each.titles, list(each.remarks)
        yield sheet


def frame_sheet(frame: pd.DataFrame) -> Sheet:
    """A frame as a sheet, with its named index among the columns."""
    if any(name is not None and name not in frame for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    plain = [
        str(column.dtype) != "geometry" and not is_nested(column) for _, column in frame.items()
    ]
    frame = frame if all(plain) else pd.DataFrame(frame.loc[:, plain])
    names = [" ".join(map(str, n)) if isinstance(n, tuple) else str(n) for n in frame.columns]
    columns = [
        pa.array(column.to_numpy())
        if isinstance(column.dtype, np.dtype) and column.dtype.kind in "iuf"
        else column.to_numpy(object, na_value="")
        for _, column in frame.items()
    ]
    grids = [Grid(columns, np.arange(len(frame)) + 1)] if frame.size else []
    return without_wonder_notes(Sheet(FRAME, iter(grids), names=names))
