"""Tables that are not counts by age: areas, margins, standards, neighbours and the like."""

import re
from collections.abc import Collection, Iterator
from functools import reduce
from operator import add
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from distmort.data.readers import words
from distmort.data.readers.cells.files import expand, fetched, name_of, unpack
from distmort.data.readers.cells.grid import Grid, Sheet, as_text, coded
from distmort.data.readers.cells.numbers import Numbers, is_mark, is_number
from distmort.data.readers.cells.sheets import file_sheets, folder_keys, is_chosen
from distmort.data.readers.layout.blocks import first_header, without_empty_rows
from distmort.data.readers.layout.facts import NOTE, key_named
from distmort.data.readers.layout.headers import Header
from distmort.data.readers.layout.labels import KEEP, declared_label
from distmort.data.readers.layout.names import are_codes, declared, finest_place, spelled
from distmort.data.readers.options import OMIT, SKIP, Reading
from distmort.data.readers.words import fold
from distmort.errors import InputError, listing

_CODE = re.compile(r"[+-]?0\d+|\d+\.")


def load_table(
    source: Any, reading: Reading, text: Collection[str], remarks: list[str], find_area: bool = True
) -> pd.DataFrame:
    """The rows of all the files of a source, under plain column names."""
    text = {*text, *(["area"] if find_area else [])}
    if isinstance(source, pd.DataFrame):
        frame = (
            source.reset_index() if source.index.name == "area" and "area" not in source else source
        )
        return _typed_frame(frame, reading, text)
    frames = [_file_table(address, reading, text, remarks) for address in expand(source)]
    if any(set(frame) != set(frames[0]) for frame in frames):
        raise InputError(
            f"The files of {name_of(str(source))} have different columns. Give them one by one."
        )
    return frames[0] if len(frames) == 1 else pd.concat(frames, ignore_index=True)


def _file_table(
    address: str, reading: Reading, text: Collection[str], remarks: list[str]
) -> pd.DataFrame:
    with fetched(address) as path:
        tables = dict(_tables(path, address, reading, text, remarks))
    chosen = {title: table for title, table in tables.items() if is_chosen(title, reading)}
    tables = chosen or tables
    if not tables:
        raise InputError(
            f"{name_of(address)} has no table: no header with rows below it. Check the file."
        )
    sizes = {title: table.size * (10 if "area" in table else 1) for title, table in tables.items()}
    rivals = [title for title in tables if 5 * sizes[title] > max(sizes.values())]
    if len(rivals) > 1:
        raise InputError(
            f"{name_of(address)} has several tables: {listing(rivals, 12)}. "
            f'Choose one, as in --sheets "{rivals[0]}".'
        )
    return tables[max(sizes, key=sizes.__getitem__)]


def _tables(
    path: Path, address: str, reading: Reading, text: Collection[str], remarks: list[str]
) -> Iterator[tuple[str, pd.DataFrame]]:
    for file in unpack(path, name_of(address)):
        if file.kind in ("parquet", "boundaries"):
            from distmort.data.readers.cells.boundaries import read_typed

            for layer, frame in read_typed(file):
                keys = {k: v for k, v in folder_keys(address).items() if k not in frame}
                keys = {
                    k: int(v) if v.isdecimal() and str(int(v)) == v else v for k, v in keys.items()
                }
                yield layer or file.name, _typed_frame(frame.assign(**keys), reading, text)
            continue
        for sheet in file_sheets(file, address, reading):
            if (frame := _sheet_table(sheet, reading, text)) is not None:
                remarks += sheet.remarks
                yield sheet.title or sheet.file.rpartition("/")[2], frame


def _typed_frame(frame: pd.DataFrame, reading: Reading, text: Collection[str]) -> pd.DataFrame:
    """A table whose columns have types already."""
    headers = [str(name) for name in frame.columns]
    samples = {
        j: frame.iloc[:2000, j] for j, header in enumerate(headers) if words.is_place(header)
    }
    labels = {j: [as_text(v) for v in column.unique().tolist()] for j, column in samples.items()}
    names = _names(headers, labels, reading, text)
    kept = frame.iloc[:, list(names)].rename(
        columns=dict(zip(frame.columns[list(names)], names.values(), strict=True))
    )
    as_labels = {
        name: kept[name].map(as_text, na_action="ignore")
        if kept[name].dtype.kind == "f"
        else kept[name]
        for name in set(text) & set(kept)
    }
    return _with_aliases(
        kept.assign(**{n: c.astype("str") for n, c in as_labels.items()}), headers, names, reading
    )


def _names(
    headers: list[str], labels: dict[int, list[str]], reading: Reading, text: Collection[str]
) -> dict[int, str]:
    """The name of each column that is kept. `labels` are those of the columns that may be places."""
    asked = reading.model_copy()
    asked._wanted = reading.wanted | set(text)
    names = dict(enumerate(spelled(headers, asked)))
    said = declared(headers, reading)
    names |= said
    free = {j: headers[j] for j in names if j not in said}
    for key in ("age", "sex", "year"):
        claims = [j for j, header in free.items() if key_named(header) == key]
        if key not in names.values() and len(claims) == 1 and names[claims[0]] not in asked.wanted:
            names[claims[0]] = key
    places = {
        j: header
        for j, header in free.items()
        if j in labels and "area" in text and names[j] not in set(text) - {"area"}
    }
    if places and "area" not in names.values():
        area = finest_place(places, labels)
        names[area] = "area"
        alike = [
            j
            for j in places
            if j != area
            and not are_codes(labels[j])
            and len(labels[j]) >= 0.9 * len(labels[area])
            and names[j] not in asked.wanted
        ]
        if alike and "name" not in names.values():
            names[min(alike, key=lambda j: abs(j - area))] = "name"
    elif "area" in names.values():
        area = next(j for j, name in names.items() if name == "area")
        if (
            area in places
            and (better := finest_place(places, labels)) != area
            and "name" not in names.values()
        ):
            names[area], names[better] = "name", "area"
    return {j: name for j, name in names.items() if name != SKIP}


def _with_aliases(
    frame: pd.DataFrame, headers: list[str], names: dict[int, str], reading: Reading
) -> pd.DataFrame:
    """A column such as `district` keeps its own name too when it is taken for the area."""
    for j, own in enumerate(spelled(headers, reading)):
        if (
            names.get(j) == "area"
            and own not in frame
            and (own in reading.wanted or words.is_plain_place(own))
        ):
            frame = frame.assign(**{own: frame["area"]})
    return frame


def _sheet_table(sheet: Sheet, reading: Reading, text: Collection[str]) -> pd.DataFrame | None:
    grids = [grid for grid in map(without_empty_rows, sheet.grids) if len(grid)]
    if not grids:
        return None
    grid = reduce(add, grids)
    if (header := _plain_header(grid, reading) or first_header(grid, reading.header_row)) is None:
        return None
    grid = _data_rows(grid[header.size :], header)
    columns = {j: coded(column) for j, column in enumerate(grid.columns)}
    headers = header.names + [""] * (len(columns) - len(header.names))
    if (named := [fold(h) for h in headers if h]) and len(set(filter(None, headers))) < len(named):
        twice = next(h for h in headers if h and headers.count(h) > 1)
        if sheet.optional:
            return None
        raise InputError(f'{sheet.where} has two columns "{twice}". Rename or remove one.')
    places = {j: [*filter(None, columns[j][1])] for j, h in enumerate(headers) if words.is_place(h)}
    names = _names(headers, places, reading, text)
    names = {
        j: name for j, name in names.items() if headers[j] or _is_column(columns[j][1], len(grid))
    }
    for j in [
        j for j in names if not headers[j] and j >= len(header.names) - 1 and j and sheet.delimiter
    ]:
        row = grid.rows[np.argmax(np.array([bool(a) for a in columns[j][1]])[columns[j][0]])]
        raise InputError(
            f'{sheet.where} row {row} has more cells than the header has columns. Put quotes round cells that hold "{sheet.delimiter}".'
        )
    numeric = [j for j, n in names.items() if n not in text and _is_numeric(columns[j][1])]
    numbers = dict(zip(numeric, Numbers(sheet, reading.decimal).read(grid, numeric), strict=True))
    frame, skipped = {}, np.zeros(len(grid), bool)
    for j, name in names.items():
        codes, labels = columns[j]
        if j in numbers:
            frame[name] = _with_marks(numbers[j], codes, labels, reading)
            continue
        if reading.labels:
            labels = [
                a if (m := declared_label(name, a, reading)) in (None, KEEP) else str(m)
                for a in labels
            ]
            skipped |= np.array([label == SKIP for label in labels], bool)[codes]
        frame[name] = pd.array([label or None for label in labels], "str").take(codes)
    table = pd.DataFrame(frame)[~skipped].reset_index(drop=True)
    return _with_aliases(table, headers, names, reading)


def _plain_header(grid: Grid, reading: Reading) -> Header | None:
    """The first row, if it names every column."""
    row = grid[:1].cells()[0]
    is_plain = all(isinstance(cell, str) and cell and not is_number(cell) for cell in row)
    if not is_plain or reading.header_row or len(row) < 2 or len(set(row)) < len(row):
        return None
    return Header((), tuple((cell,) for cell in row), (), 1, int(grid.rows[0]))


def _data_rows(grid: Grid, header: Header) -> Grid:
    """The rows that are neither the header again nor notes."""
    columns = [coded(column) for column in grid.columns]
    filled = np.sum(
        [np.array([bool(a) for a in labels], bool)[codes] for codes, labels in columns], axis=0
    )
    first = next((j for j, cells in enumerate(header.cells) if cells[-1]), 0)
    codes, labels = columns[first]
    again = np.array([label == header.cells[first][-1] for label in labels], bool)[codes]
    doubtful = np.flatnonzero(again | (filled <= max(2 * (len(columns) > 2), 1)))
    full = np.flatnonzero(filled >= max(np.median(filled), 2)) if len(grid) else []
    end = full[-1] if len(full) else len(grid)
    detached = np.append(np.flatnonzero(np.diff(grid.rows[end:]) > 1) + end + 1, len(grid))[0]
    notes = []
    for i, row in zip(doubtful.tolist(), grid[doubtful].cells(), strict=True):
        cells = [as_text(cell) for cell in row if cell != ""]
        is_note = (
            NOTE.match(cells[0])
            or cells[0].endswith(":")
            or (len(cells) == 1 and cells[0].count(" ") > 3)
        )
        is_header = cells == [names[-1] for names in header.cells if names[-1]]
        if is_header or (is_note and (len(cells) == 1 or i > end)) or i >= detached:
            notes.append(i)
    return grid[np.delete(np.arange(len(grid)), notes)] if notes else grid


def _is_column(labels: list[str], rows: int) -> bool:
    """Whether a column with no header holds more than nothing, or than the numbers of the rows."""
    counted = [str(i + (labels[:1] != ["0"])) for i in range(rows)]
    return any(labels) and labels != counted


def _is_numeric(labels: list[str]) -> bool:
    """Whether all the labels are numbers or marks, and none is a code such as 0114."""
    numbers = [label for label in labels if label and not is_mark(label)]
    return (bool(numbers) or not any(labels)) and all(
        is_number(a) and not _CODE.fullmatch(a) for a in numbers
    )


def _with_marks(
    values: np.ndarray, codes: np.ndarray, labels: list[str], reading: Reading
) -> np.ndarray:
    """Numbers with the declared marks filled in: integers if all are written as such."""
    for mark, meaning in reading.marks.items():
        if meaning != OMIT:
            is_marked = np.array([(label or "blank") == mark for label in labels], bool)[codes]
            values = np.where(is_marked, float(meaning), values)
    is_whole = (values % 1 == 0).all() and (np.abs(values) < 2**53).all()
    return values.astype(np.int64) if is_whole else values
