"""Tables that are not counts by age: areas, margins, standards, neighbours and the like."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.readers import vocabulary
from distmort.readers.formats.grid import as_text
from distmort.readers.formats.known import FORMATS
from distmort.readers.formats.numbers import is_mark, marked_numbers
from distmort.readers.formats.sheets import FRAME, frame_sheet
from distmort.readers.formats.typed import TypedTable, flat
from distmort.readers.layout.labels import KEEP, declared_label
from distmort.readers.layout.names import table_names, with_aliases
from distmort.readers.layout.plain import plain_table
from distmort.readers.options import OMIT, SKIP, Reading
from distmort.readers.register.recognition import FIRST_ROWS, refuse_people
from distmort.readers.source import SourceFile, resolve


def load_table(
    source: Any, reading: Reading, text: Collection[str], remarks: list[str]
) -> pd.DataFrame:
    """The rows of all the files of a source. If "area" is among the `text`, one is looked for."""
    source = resolve(source, reading)
    reading = source.reading
    if source.kind in ("pandas", "dask"):
        frame = source.given.compute() if source.kind == "dask" else source.given
        is_keyed = frame.index.name == "area" and "area" not in frame
        table = _typed_table(frame.reset_index() if is_keyed else frame, reading, text)
        return _chosen_rows(table, reading)
    frames = [
        _one_table(_tables(file, keys, reading, text), file.name, reading, remarks)
        for file, keys in source.folder_keys.items()
    ]
    if any(set(frame) != set(frames[0]) for frame in frames):
        raise InputError(
            f"The files of {source.name()} have different columns. Give them one by one."
        )
    if len({getattr(frame, "crs", None) for frame in frames if "geometry" in frame}) > 1:
        raise InputError(
            f"The files of {source.name()} have different coordinate systems. Save them all in one."
        )
    table = frames[0] if len(frames) == 1 else pd.concat(frames, ignore_index=True)
    return _chosen_rows(table, reading)


def _chosen_rows(table: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """The table with the declared `labels`, less the rows that they or `only` leave out."""
    if not (reading.labels or reading.only):
        return table
    kept = pd.Series(True, table.index)
    only = {vocabulary.fold(name): label for name, label in reading.only.items()}
    for name, column in table.items():
        key = str(name)
        is_text = column.dtype == "category" or pd.api.types.is_string_dtype(column)
        if not (is_text or key in ("sex", "age", "year") or vocabulary.fold(key) in only):
            continue
        labels = {cell: as_text(cell) for cell in column.dropna().unique()}
        said = {cell: declared_label(key, label, reading) for cell, label in labels.items()}
        kept &= ~column.isin([cell for cell, new in said.items() if new == SKIP])
        if meant := {cell: new for cell, new in said.items() if new not in (None, KEEP, SKIP)}:
            labels |= {cell: str(new) for cell, new in meant.items()}
            table = table.assign(**{key: column.map(labels).astype("str")})
        chosen = only.get(vocabulary.fold(key))
        if chosen and len(labels) > 1:  # one year is only a date
            spell = (
                vocabulary.sex_of if key == "sex" and vocabulary.sex_of(chosen) else vocabulary.fold
            )
            kept &= column.isin([c for c, text in labels.items() if spell(text) == spell(chosen)])
    return table[kept].reset_index(drop=True)


def _one_table(
    found: Iterator[TypedTable], name: str, reading: Reading, remarks: list[str]
) -> pd.DataFrame:
    """A file's one table. Among several sheets or layers, the others must be far smaller."""
    tables: dict[str, pd.DataFrame] = {}
    for each in found:
        title = f"{each.title} ({len(tables) + 1})" if each.title in tables else each.title
        tables[title] = each.table
        remarks += each.remarks
    if not tables:
        raise InputError(f"{name} has no header with rows below it. Check the file.")
    tables = {title: tables[title] for title in filter(reading.names_sheet, tables)} or tables
    sizes = {title: table.size * (10 if "area" in table else 1) for title, table in tables.items()}
    rivals = [title for title in tables if 5 * sizes[title] > max(sizes.values())]
    if len(rivals) > 1:
        raise InputError(
            f"{name} has several tables: {listing(rivals, 12)}. "
            f'Choose one, as in --sheets "{rivals[0]}".'
        )
    return tables[max(sizes, key=sizes.__getitem__)]


def _tables(
    packed: SourceFile, keys: Mapping[str, int | str], reading: Reading, text: Collection[str]
) -> Iterator[TypedTable]:
    for file in packed.unpacked():
        if layers := FORMATS[file.format].layers:
            for each in layers(file, reading):
                frame = each.table.assign(**{n: k for n, k in keys.items() if n not in each.table})
                yield replace(each, table=_typed_table(frame, reading, text, file.name))
        elif sheets := FORMATS[file.format].sheets:
            for sheet in sheets(file, reading):
                refuse_people(sheet, reading)
                if (table := plain_table(sheet, reading, text)) is not None:
                    title = sheet.title or sheet.file.rpartition("/")[2]
                    yield TypedTable(title, table, remarks=sheet.remarks)


def _typed_table(
    frame: pd.DataFrame, reading: Reading, text: Collection[str], where: str = FRAME
) -> pd.DataFrame:
    """A table whose columns have types already."""
    frame = flat(frame)
    refuse_people(replace(frame_sheet(frame.head(FIRST_ROWS)), file=where), reading)
    headers = [str(name) for name in frame.columns]
    places = [j for j, header in enumerate(headers) if vocabulary.is_place(header)]
    labels = {j: [*map(as_text, frame.iloc[:2000, j].unique().tolist())] for j in places}
    names = table_names(headers, labels, reading, text)
    table = frame.iloc[:, list(names)]
    table = table.rename(columns=dict(zip(table.columns, names.values(), strict=True)))
    for name in set(text) & set(table):
        column = table[name]
        column = column.map(as_text, "ignore") if column.dtype.kind == "f" else column
        table = table.assign(**{name: column.astype("str").str.strip()})
    for name in table.columns.difference([*text, "geometry"]) if reading.marks else ():
        table = table.assign(**{name: _with_marks(table[name], reading.marks)})
    return with_aliases(table, headers, names, reading)


def _with_marks(column: pd.Series, marks: Mapping[str, str]) -> pd.Series:
    """A column of numbers with the declared marks filled in. Any other column is left as it is."""
    if column.dtype.kind in "bmM":
        return column
    labels = column.astype(object).map(as_text, "ignore").fillna("")
    numbers = pd.to_numeric(labels, errors="coerce").to_numpy(float, copy=True)
    marked = {mark: (labels == ("" if mark == "blank" else mark)).to_numpy() for mark in marks}
    marked |= dict(marked_numbers(numbers, marks))
    known = np.any(list(marked.values()), axis=0)
    if not known.any() or not all(
        map(is_mark, labels[np.isnan(numbers) & ~known & (labels != "")])
    ):
        return column
    for mark, rows in marked.items():
        numbers[rows] = np.nan if marks[mark] == OMIT else float(marks[mark])
    return pd.Series(numbers, column.index, "int64" if (numbers % 1 == 0).all() else float)
