"""Any source as sheets of cells."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.errors import InputError, listing
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged, fetched, name_of, unpack
from distmort.readers.formats.grid import Grid, Sheet
from distmort.readers.formats.text import text_sheet
from distmort.readers.options import Reading

FRAME = "the table"
_FEW, _BATCH = 500, 1 << 19
_INDEX = re.compile(r"__(index_level_\d+|null_dask_index)__")


def open_sheets(source: Any, reading: Reading) -> Iterator[Sheet]:
    """The sheets of one file or pandas frame. Each must be read before the next is asked for."""
    if isinstance(source, pd.DataFrame):
        yield _frame_sheet(source)
        return
    with fetched(source) as path:
        yield from local_sheets(path, source, reading)


def local_sheets(path: Path, address: str, reading: Reading) -> Iterator[Sheet]:
    """The chosen sheets of a file that has been fetched from `address`."""
    passed_over, any_chosen = [], False
    for file in unpack(path, name_of(address)):
        for sheet in file_sheets(file, address, reading):
            title = sheet.title or sheet.file.partition("/")[2]
            if sheet.optional and reading.sheets and not is_chosen(title, reading):
                passed_over.append(title)
            else:
                any_chosen = True
                yield sheet
    if passed_over and not any_chosen:
        raise InputError(
            f"{name_of(address)} has no sheet {listing(reading.sheets)}. "
            f"Choose from {listing(passed_over, most=20)}."
        )


def file_sheets(file: File, address: str, reading: Reading) -> Iterator[Sheet]:
    """The sheets of an unpacked file."""
    if file.kind == "text":
        yield text_sheet(file, reading)
    elif file.kind == "parquet":
        yield _parquet_sheet(file, address)
    elif file.kind == "workbook":
        from distmort.readers.formats.workbooks import workbook_sheets

        yield from workbook_sheets(file)
    elif not file.in_archive:
        raise InputError(f"{file.name} is JSON or boundaries, not a table. Save it as CSV.")


def first_rows(file: File, address: str, reading: Reading) -> Sheet:
    """The top of a text or Parquet file."""
    if file.kind == "parquet":
        sheet = _parquet_sheet(file, address, _FEW)
    else:
        sheet = text_sheet(file, reading)
    sheet.grids = (grid[:_FEW] for grid in islice(sheet.grids, 1))
    return sheet


def folder_keys(address: str) -> dict[str, str]:
    """The keys that a partitioned Parquet folder keeps in its paths.

    >>> folder_keys("counts/year=2019/area=01/part.0.parquet")
    {'year': '2019', 'area': '01'}
    """
    keys = {}
    for folder in reversed(re.split(r"[/\\]", address)[:-1]):
        name, sign, value = folder.partition("=")
        if not sign:
            break
        keys[name] = "" if value == "__HIVE_DEFAULT_PARTITION__" else unquote(value)
    return dict(reversed(keys.items()))


def is_chosen(title: str, reading: Reading) -> bool:
    """Whether the option `sheets` names a sheet."""
    title, patterns = title.strip().casefold(), [name.casefold() for name in reading.sheets]
    return title in patterns or any(fnmatchcase(title, pattern) for pattern in patterns)


def _parquet_sheet(file: File, address: str, rows: int = _BATCH) -> Sheet:
    import pyarrow.parquet as pq

    try:
        schema = pq.read_schema(file.path)
    except (pa.ArrowException, OSError) as failure:
        raise damaged(file.name, failure) from None
    if _needs_pandas(schema):
        try:
            frame = pd.read_parquet(file.path, partitioning=None)
        except (pa.ArrowException, OSError):  # pandas cannot read back what `pd.cut` gives
            raise InputError(
                f"{file.name} is damaged, or has intervals as categories. Save those as text."
            ) from None
        keys = {name: value for name, value in folder_keys(address).items() if name not in frame}
        sheet = _frame_sheet(frame.assign(**keys))
        return replace(sheet, file=file.name, optional=file.in_archive)
    fields = [f for f in schema if not _INDEX.fullmatch(f.name) and _is_plain(f)]
    names = [field.name for field in fields]
    text = [f.name for f in fields if f.type in (pa.utf8(), pa.large_utf8())]
    keys = {name: value for name, value in folder_keys(address).items() if name not in names}

    def grids() -> Iterator[Grid]:
        done = 0
        try:
            with pq.ParquetFile(file.path, read_dictionary=text, pre_buffer=False) as table:
                limits.check_size(file.name, table.metadata.num_rows, len(names))
                size = max(min(rows, 8 * _BATCH // max(len(names), 1)), 1)
                for batch in table.iter_batches(size, columns=names, use_threads=False):
                    constants = [pa.repeat(value, len(batch)) for value in keys.values()]
                    yield Grid([*batch.columns, *constants], np.arange(len(batch)) + done + 1)
                    done += len(batch)
        except (pa.ArrowException, OSError) as failure:
            raise damaged(file.name, failure) from None

    return Sheet(file.name, grids(), names=[*names, *keys], optional=file.in_archive)


def _needs_pandas(schema: pa.Schema) -> bool:
    """Whether some labels are only in pandas's notes: a named range, levels, periods, intervals."""
    notes = schema.pandas_metadata or {}
    return (
        any(isinstance(index, dict) and index["name"] for index in notes.get("index_columns", ()))
        or len(notes.get("column_indexes", ())) > 1
        or any(re.search(r"pandas\.(period|interval)", f"{f.type} {f.metadata}") for f in schema)
    )


def _is_plain(field: pa.Field) -> bool:
    """Whether a column may hold labels or counts. Some writers store their text as bytes."""
    is_binary = field.type in (pa.binary(), pa.large_binary())
    is_shape = is_binary and re.search(r"(?i)geom|shape|wkb|bound|centr", field.name)
    return not (pa.types.is_nested(field.type) or is_shape)


def _frame_sheet(frame: pd.DataFrame) -> Sheet:
    if any(name is not None and name not in frame for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    names = [" ".join(map(str, n)) if isinstance(n, tuple) else str(n) for n in frame.columns]
    columns = [
        pa.array(column.to_numpy())
        if isinstance(column.dtype, np.dtype) and column.dtype.kind in "iuf"
        else column.to_numpy(object, na_value="")
        for _, column in frame.items()
    ]
    grids = [Grid(columns, np.arange(len(frame)) + 1)] if len(frame) else []
    return Sheet(FRAME, iter(grids), names=names)
