"""A result on standard output: a table to read on a terminal, and otherwise CSV."""

import shutil
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile
from typing import TextIO, cast

import pandas as pd

from distmort.store.export import write_csv

_MOST_ROWS, _MOST_NOTES = 200, 8
_TEXT_IN_MEMORY = 1 << 24


def print_table(partitions: Iterable[pd.DataFrame]) -> None:
    """Show a table as suits whoever is listening, once all of its partitions have come."""
    if not sys.stdout.isatty():
        with SpooledTemporaryFile(_TEXT_IN_MEMORY, "w+", encoding="utf-8", newline="") as text:
            for number, frame in enumerate(partitions):
                write_csv(frame, cast(TextIO, text), header=number == 0)
            text.seek(0)
            shutil.copyfileobj(text, sys.stdout)
        return
    heads, rows = [], 0
    for frame in partitions:
        if rows < _MOST_ROWS:
            heads.append(frame.head(_MOST_ROWS).copy())
        rows += len(frame)
    print(readable(pd.concat(heads, ignore_index=True)))
    if rows > _MOST_ROWS:
        print(f"… {rows - _MOST_ROWS:,} more rows. Write them all with --out FILE.")


def readable(frame: pd.DataFrame) -> str:
    """The first rows, rounded and aligned, without the columns that are empty."""
    shown = frame.head(_MOST_ROWS)
    columns = {name: _cells(shown[name]) for name in shown}
    filled = pd.DataFrame({name: cells for name, cells in columns.items() if any(cells)})
    return filled.to_string(index=False) if len(filled) else "No rows."


class NoteCount:
    """The notes that a table's rows carry, counted as its partitions pass."""

    def __init__(self) -> None:
        self._rows, self._texts = 0, Counter[str]()

    def counting(self, partitions: Iterable[pd.DataFrame]) -> Iterator[pd.DataFrame]:
        """The same partitions, each counted when it is asked for."""
        for frame in partitions:
            self._rows += len(frame)
            if "note" in frame:
                self._texts.update(dict(frame["note"].value_counts(sort=False)))
            yield frame

    def summarise(self) -> None:
        """Say on standard error which notes there are, so that none is overlooked."""
        notes = Counter[str]()
        for text, rows in self._texts.most_common():
            notes.update(dict.fromkeys(filter(None, text.split("; ")), rows))
        for note, rows in notes.most_common(_MOST_NOTES):
            print(f"Note on {rows:,} of {self._rows:,} rows: {_printable(note)}", file=sys.stderr)
        if len(notes) > _MOST_NOTES:
            print(f"The note column has {len(notes) - _MOST_NOTES:,} other notes.", file=sys.stderr)


def _cells(column: pd.Series) -> list[str]:
    if column.dtype.kind != "f":
        return ["" if pd.isna(value) else _printable(str(value)) for value in column]
    typical = column.abs().median() if column.notna().any() else 0
    whole = typical >= 1000 or (column.dropna() % 1 == 0).all()
    decimals = 0 if whole else 2 if typical >= 2 else 3 if typical >= 0.2 else 5
    return ["" if pd.isna(value) else f"{value:,.{decimals}f}" for value in column]


def _printable(text: str) -> str:
    """Keep a name from moving the cursor or changing the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
