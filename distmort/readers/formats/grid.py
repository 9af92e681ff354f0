"""Cells as they stand in a file, a few thousand rows at a time."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias
from unicodedata import normalize

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.methods.arrays import Ints

_WIDE = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN = {0xA0: 0x20, 0xFEFF: None, 0x200B: None} | _WIDE

Column: TypeAlias = Any
"""An Arrow array, or for a workbook a NumPy array of text and numbers."""

Row: TypeAlias = list[Any]
"""Trimmed text, with "" for an empty cell, or numbers where the file has typed them."""


@dataclass(frozen=True, eq=False)
class Grid:
    """Some rows of a sheet, by column. `rows` are the numbers that a spreadsheet would show."""

    columns: list[Column]
    rows: Ints

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, which: slice | Ints) -> "Grid":
        columns = [c[which] if isinstance(which, slice) else c.take(which) for c in self.columns]
        return Grid(columns, self.rows[which])

    def __add__(self, more: "Grid") -> "Grid":
        join = np.concatenate if isinstance(self.columns[0], np.ndarray) else pa.concat_arrays
        width = max(len(self.columns), len(more.columns))
        columns = [join([self.column(j), more.column(j)]) for j in range(width)]
        return Grid(columns, np.concatenate([self.rows, more.rows]))

    def column(self, position: int) -> Column:
        """A column, which is empty if it lies past the last."""
        if position < len(self.columns):
            return self.columns[position]
        if isinstance(self.columns[0], np.ndarray):
            return np.full(len(self), "", object)
        return pa.repeat("", len(self))

    def cells(self) -> list[Row]:
        """The cells, row by row. This is slow, and for a few rows only."""
        columns = [column.tolist() for column in self.columns]
        return [
            [cell if type(cell) in (int, float) else as_text(cell) for cell in row]
            for row in zip(*columns, strict=True)
        ]


@dataclass(eq=False)
class Sheet:
    """A text file, a sheet of a workbook, or a typed table, whose column `names` are known."""

    file: str
    grids: Iterator[Grid]
    title: str = ""
    names: Sequence[str] | None = None
    delimiter: str | None = None
    optional: bool = False  # one of several in its file, so it may hold only notes
    remarks: list[str] = field(default_factory=list)
    titles: Sequence[str] = ()  # what a typed table says of itself, as lines above it would
    ends_abruptly: bool = False  # with no line end; known once the grids have been read

    @property
    def where(self) -> str:
        """Its name in messages."""
        return f'{self.file} sheet "{self.title}"' if self.title else self.file


def as_text(cell: Any) -> str:
    """A cell as a label.

    >>> as_text(2019.0), as_text(" E06 "), as_text(None)
    ('2019', 'E06', '')
    """
    if isinstance(cell, str):
        text = (cell if cell.isascii() else normalize("NFC", cell.translate(_PLAIN))).strip()
        return text[2:-1] if text.startswith('="') and text.endswith('"') else text
    if isinstance(cell, bytes):
        return as_text(cell.decode(errors="replace"))
    if isinstance(cell, float):
        return "" if cell != cell else str(int(cell)) if cell.is_integer() else repr(cell)
    if isinstance(cell, datetime.date):
        return cell.isoformat().partition("T")[0]
    return "" if cell is None else str(cell)


def coded(column: Column) -> tuple[Ints, list[str]]:
    """Each cell's position among the column's labels, and the labels."""
    if isinstance(column, np.ndarray):
        codes, values = pd.factorize(column, use_na_sentinel=False)
        return codes, [as_text(value) for value in values]
    if pa.types.is_dictionary(column.type) and not column.null_count:
        codes, used = pd.factorize(column.indices.to_numpy())
        return codes, [as_text(value) for value in column.dictionary.take(used).tolist()]
    if pa.types.is_dictionary(column.type):
        column = column.dictionary_decode()
    column = column.dictionary_encode(null_encoding="encode")
    return column.indices.to_numpy(), [as_text(value) for value in column.dictionary.tolist()]


def letters(position: int) -> str:
    """A column's name in a spreadsheet.

    >>> letters(0), letters(38)
    ('A', 'AM')
    """
    before, own = divmod(position, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + own)


def position_of(name: str) -> int:
    """The inverse of `letters`."""
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(name[::-1])) - 1
