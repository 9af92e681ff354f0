"""A sheet as a plain table: a header, rows below it, and a type for each column."""

import re
from collections.abc import Collection
from functools import reduce
from operator import add
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError
from distmort.methods.arrays import Floats
from distmort.readers import vocabulary
from distmort.readers.formats.grid import Grid, Sheet, as_text, coded
from distmort.readers.formats.numbers import Numbers, is_mark, is_number, marked_numbers
from distmort.readers.layout.data_rows import filled_grids, first_header
from distmort.readers.layout.facts import NOTE
from distmort.readers.layout.headers import Header, is_filler
from distmort.readers.layout.labels import Coded, rows_where
from distmort.readers.layout.names import table_names, with_aliases
from distmort.readers.options import OMIT, Reading

_CODE = re.compile(r"[+-]?0\d+|\d+\.")


def plain_table(sheet: Sheet, reading: Reading, text: Collection[str]) -> pd.DataFrame | None:
    """The table of a sheet, if it has one. Columns are numbers where they can be, `text` aside."""
    grids = [grid for grid in filled_grids(sheet, reading) if len(grid)]
    grid = reduce(add, grids) if grids else None
    header = grid and (_first_row(grid, reading) or first_header(grid, reading.header_row))
    if not grid or not header:
        return None
    grid = _data_rows(grid[header.size :], header)
    if not len(grid):
        return None
    columns = [coded(column) for column in grid.columns]
    headers = header.names + [""] * (len(columns) - len(header.names))
    if fault := _fault(headers, columns, grid):
        if sheet.optional:
            return None
        raise InputError(f"{sheet.where} {fault}")
    of_places = [j for j, header in enumerate(headers) if vocabulary.is_place(header)]
    places = {j: [*filter(None, columns[j][1])] for j in of_places}
    names = table_names(headers, places, reading, text)
    names = {j: name for j, name in names.items() if headers[j] or _is_column(columns[j])}
    numeric = [j for j, name in names.items() if name not in text and _is_numeric(columns[j][1])]
    numbers = dict(zip(numeric, Numbers(sheet, reading.decimal).read(grid, numeric), strict=True))
    values: dict[str, Any] = {}
    for j, name in names.items():
        codes, labels = columns[j]
        if name not in text and {label.lower() for label in labels} == {"true", "false"}:
            values[name] = rows_where(columns[j], lambda label: label.lower() == "true")
            continue
        if j not in numbers or _are_codes(name, labels, numbers[j]):
            values[name] = pd.array([label or None for label in labels], "str").take(codes)
            continue
        for i in np.flatnonzero(np.isnan(numbers[j]) & rows_where(columns[j], is_number))[:1]:
            raise InputError(
                f'{sheet.where} row {grid.rows[i]}: {name} "{labels[codes[i]]}" does not fit the '
                "decimal mark of the other numbers. Write them all in one way."
            )
        values[name] = _with_marks(numbers[j], columns[j], reading)
    return with_aliases(pd.DataFrame(values), headers, names, reading)


def _first_row(grid: Grid, reading: Reading) -> Header | None:
    """The first row, if it names every column."""
    row = grid[:1].cells()[0]
    is_plain = all(isinstance(cell, str) and cell and not is_number(cell) for cell in row)
    if not is_plain or reading.header_row or len(set(row)) < max(len(row), 2) or NOTE.match(row[0]):
        return None
    size = 1 + (len(grid) > 2 and is_filler(grid[1:2].cells()[0]))
    return Header((), tuple((cell,) for cell in row), (), size, int(grid.rows[0]))


def _data_rows(grid: Grid, header: Header) -> Grid:
    """The rows that are neither the header again nor notes."""
    if not len(grid):
        return grid
    columns = [coded(column) for column in grid.columns]
    filled = np.sum([rows_where(column, bool) for column in columns], axis=0)
    titles = [cells[-1] for cells in header.cells if cells[-1]]
    first = next(j for j, cells in enumerate(header.cells) if cells[-1])
    again = rows_where(columns[first], titles[0].__eq__)
    end = np.flatnonzero(filled >= np.median(filled))[-1]
    detached = np.append(np.flatnonzero(np.diff(grid.rows[end:]) > 1) + end + 1, len(grid))[0]
    doubtful = np.flatnonzero(again | (filled == 1) | (np.arange(len(grid)) >= end))
    notes = []
    for i, row in zip(doubtful.tolist(), grid[doubtful].cells(), strict=True):
        cells = [as_text(cell) for cell in row if cell != ""]
        is_prose = len(cells) == 1 < len(titles) and cells[0].count(" ") > 3
        is_note = NOTE.match(cells[0]) or cells[0].endswith(":") or is_prose
        is_last = i >= end and (i > end or cells[0].endswith(":"))
        if cells == titles or (is_note and (len(cells) == 1 or is_last)) or i >= detached:
            notes.append(i)
    return grid[np.delete(np.arange(len(grid)), notes)] if notes else grid


def _fault(headers: list[str], columns: list[Coded], grid: Grid) -> str | None:
    if twice := [header for header in headers if header and headers.count(header) > 1]:
        return f'has two columns "{twice[0]}". Rename or remove one.'
    last = max(j for j, header in enumerate(headers) if header)
    for column in columns[last + 1 :]:
        if (stray := rows_where(column, bool)).any():
            return (
                f"row {grid.rows[np.argmax(stray)]} has more cells than the header has columns. "
                "Put quotes round cells that hold the delimiter, or give the column a header."
            )
    return None


def _is_column(column: Coded) -> bool:
    """Whether a column with no header holds more than nothing, or than the numbers of the rows."""
    codes, labels = column
    return any(labels) and labels != [str(i + (labels[0] != "0")) for i in range(len(codes))]


def _is_numeric(labels: list[str]) -> bool:
    """Whether all the labels are numbers or marks, and none is a code such as 0114."""
    others = [label for label in labels if label and not is_mark(label)]
    is_plain = all(is_number(label) and not _CODE.fullmatch(label) for label in others)
    return is_plain and (bool(others) or not any(labels))


def _are_codes(name: str, labels: list[str], numbers: Floats) -> bool:
    """Whether places or classes would run together as numbers, as 1.1 and 1.10 would."""
    is_key = vocabulary.is_place(name) or re.search(r"(?i)class|group|code|type", name)
    return bool(is_key) and len(np.unique(numbers)) < len(set(labels) - {""})


def _with_marks(values: Floats, column: Coded, reading: Reading) -> np.ndarray:
    """Numbers with the declared marks filled in: integers, if all are whole."""
    for mark, marked in list(marked_numbers(values, reading.marks)):
        meaning = reading.marks[mark]
        values = np.where(marked, np.nan if meaning == OMIT else float(meaning), values)
    for mark, meaning in reading.marks.items():
        if meaning != OMIT:
            marked = rows_where(column, ("" if mark == "blank" else mark).__eq__)
            values = np.where(marked, float(meaning), values)
    is_whole = (values % 1 == 0).all() and (np.abs(values) < 2**53).all()
    return values.astype(np.int64) if is_whole else values
