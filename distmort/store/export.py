"""Result tables written as Parquet, CSV or xlsx, whole or not at all."""

import csv
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TextIO

import numpy as np
import pandas as pd

from distmort.errors import InputError

WRITTEN_ENDINGS = (".parquet", ".pq", ".csv", ".xlsx")
SHEET_ROWS = 1_048_575
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?|-")
_DATE_LIKE = re.compile(r"^(0?[1-9]|1[0-2])-(\d{1,2})$")


def write_table(frame: pd.DataFrame, path: str | os.PathLike[str]) -> None:
    """Write a table in the format that the file's ending names."""
    if ending_of(path) in (".csv", ".xlsx"):
        write_in_order([frame], frame.dtypes.to_dict(), path)
    else:
        with _replacing(path) as draft:
            frame.to_parquet(draft, index=False)


def write_in_order(
    partitions: Iterable[pd.DataFrame], columns: Mapping[str, Any], path: str | os.PathLike[str]
) -> None:
    """`write_table` for a table that comes as one partition or more, each let go once written."""
    suffix = ending_of(path)
    if suffix == ".xlsx":
        write_workbook({"table": _one_sheet(partitions)}, path)
    elif suffix == ".csv":
        with _replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as text:
            for number, frame in enumerate(_from_source(partitions)):
                worded = {name: _bands_in_words(column) for name, column in frame.items()}
                write_csv(pd.DataFrame(worded), text, header=number == 0)
    else:
        with _replacing(path) as draft, draft.open("wb") as stream:
            write_parquet(_from_source(partitions), columns, stream)


def ending_of(path: str | os.PathLike[str]) -> str:
    """A file's ending, if `write_table` can write it."""
    if (suffix := Path(path).suffix.lower()) not in WRITTEN_ENDINGS:
        raise InputError(f'Cannot tell the format of "{path}". End it in .parquet, .csv or .xlsx.')
    return suffix


def write_parquet(
    partitions: Iterable[pd.DataFrame], columns: Mapping[str, Any], stream: IO[bytes]
) -> int:
    """Write one Parquet file, a partition at a time, and give its number of rows.

    `columns` are the table's, as {name: dtype}. The stream is left open.
    """
    import pyarrow as pa
    import pyarrow.parquet as pq

    empty = pd.DataFrame({name: pd.Series(dtype=kind) for name, kind in columns.items()})
    schema = pa.Schema.from_pandas(empty, preserve_index=False)
    coded = [name for name, kind in empty.dtypes.items() if kind != "float64"]
    rows = 0
    with pq.ParquetWriter(stream, schema, use_dictionary=coded) as writer:
        for frame in partitions:
            table = pa.Table.from_pandas(frame, schema, preserve_index=False, nthreads=1)
            writer.write_table(table)
            rows += len(frame)
    return rows


def write_csv(frame: pd.DataFrame, stream: TextIO, header: bool = True) -> None:
    """Write CSV at full precision. Text that a spreadsheet would run gets a leading apostrophe.

    >>> import sys
    >>> write_csv(pd.DataFrame({"area": ["=1+1"], "mx": [0.00001]}), sys.stdout)
    area,mx
    '=1+1,0.00001
    """
    writer = csv.writer(stream, lineterminator="\n")
    if header:
        writer.writerow([_inert(str(name)) for name in frame.columns])
    for first in range(0, len(frame), 50_000):
        rows = frame.iloc[first : first + 50_000]
        writer.writerows(zip(*(_texts(column) for _, column in rows.items()), strict=True))


def write_workbook(tables: Mapping[str, pd.DataFrame], path: str | os.PathLike[str]) -> None:
    """Write a sheet for each table. Text is stored as text: never a formula, date or link."""
    import xlsxwriter

    for name, frame in tables.items():
        if len(frame) > SHEET_ROWS:
            raise _too_long(f'Table "{name}" has {len(frame):,} rows')
    with _replacing(path) as draft, xlsxwriter.Workbook(draft, {"constant_memory": True}) as book:
        text, bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True})
        for title, frame in zip(_sheet_titles(list(tables)), tables.values(), strict=True):
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 0)
            for column, name in enumerate(frame.columns):
                sheet.set_column(column, column, max(12, len(str(name)) + 2))
                sheet.write_string(0, column, str(name), bold)
            for row, values in enumerate(frame.itertuples(index=False, name=None), 1):
                for column, value in enumerate(values):
                    _write_cell(sheet, row, column, value, text)


def _one_sheet(partitions: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """A whole table, which is refused as soon as it outgrows a sheet."""
    frames, rows = [], 0
    for frame in partitions:
        if (rows := rows + len(frame)) > SHEET_ROWS:
            raise _too_long(f"The table has at least {rows:,} rows")
        frames.append(frame)
    return pd.concat(frames)


def _too_long(size: str) -> InputError:
    return InputError(f"{size}, and a sheet holds {SHEET_ROWS:,}. Write it as .parquet or .csv.")


def _write_cell(sheet: Any, row: int, column: int, value: Any, text: Any) -> None:
    if isinstance(value, bool | np.bool_):
        sheet.write_boolean(row, column, bool(value))
    elif isinstance(value, int | float | np.number) and np.isfinite(value):
        sheet.write_number(row, column, value)
    elif not pd.isna(value) and value != "":
        sheet.write_string(row, column, str(value), text)


def _sheet_titles(names: list[str]) -> list[str]:
    """Titles that Excel accepts: short, distinct and free of reserved characters."""
    titles: list[str] = []
    for number, name in enumerate(names, 1):
        title = re.sub(r"[\[\]:*?/\\']", "_", name)[:31] or "table"
        taken = title.lower() in ["history", *map(str.lower, titles)]
        titles.append(f"{title[:26]} {number}" if taken else title)
    return titles


def _texts(column: pd.Series) -> list[str]:
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "iub":
        return list(map(str, column.tolist()))
    if column.dtype.kind == "f":
        return [_plain(value) for value in column.to_numpy(float, na_value=np.nan).tolist()]
    codes, values = pd.factorize(column)
    texts = [_inert(v) if isinstance(v, str) else str(v) for v in values]
    return np.array([*texts, ""], object)[codes].tolist()


def _plain(value: float) -> str:
    """The shortest decimal that reads back as `value`, with no exponent."""
    text = repr(value)
    if "e" in text:
        return np.format_float_positional(value, trim="0")
    return "" if text == "nan" else text


def _inert(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def _bands_in_words(column: pd.Series) -> pd.Series:
    """Write the band 5-9 as "5 to 9", which no spreadsheet takes for the 5th of September."""
    if "age" in str(column.name).lower() and pd.api.types.is_string_dtype(column):
        return column.astype("str").str.replace(_DATE_LIKE, r"\1 to \2", regex=True)
    return column


class _SourceError(Exception):
    """A fault of the cluster or storage that the rows come from, and not of the file they go to."""


def _from_source(partitions: Iterable[pd.DataFrame]) -> Iterator[pd.DataFrame]:
    try:
        yield from partitions
    except OSError as failure:
        raise _SourceError(failure) from None


@contextmanager
def _replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A draft beside `path`, which takes its place only once it is complete."""
    target = Path(path)
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        yield draft
        draft.replace(target)
    except _SourceError as carrier:
        raise carrier.args[0] from carrier.args[0].__cause__
    except OSError as failure:
        raise InputError(
            f'Cannot write "{path}": {failure.strerror or failure}. '
            "Close it if it is open in another program, or choose another place."
        ) from None
    finally:
        if draft.exists():
            draft.unlink()
