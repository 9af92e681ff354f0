"""Finds repeated record numbers in memory that does not grow with the register.

Each row is put by as a hash of its number, a hash of its other details, and its cell. The hashes
are made with a random key that is never written. Rows are sorted into bins by hash, so that the
bins can be searched one at a time.
"""

import secrets
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from typing import IO, NamedTuple

import numpy as np
import pandas as pd

from distmort.methods.arrays import Ints
from distmort.readers.register.cells import Hashes

IN_MEMORY = 1 << 19
"""The rows that are held before they go to a temporary file."""
_BINS = 256
_RECORD, _DETAILS, _CELL, _ROW = range(4)
_ROW_BYTES = 32


class Repeated(NamedTuple):
    """The later `rows` of deaths that stand twice, and their `cells`; and rows of `reused` numbers.

    `recoded` are those of the `rows` that differ from the first only in their cause.
    """

    rows: Ints
    cells: Ints
    recoded: Ints
    reused: Ints


class Repeats:
    """The numbered rows of some registers. A temporary file lasts as long as `stack`."""

    def __init__(self, stack: ExitStack) -> None:
        self.key, self._stack = secrets.randbits(64), stack
        self._held: list[Hashes] = []
        self._file: IO[bytes] | None = None
        self._bounds: list[Ints] = []

    def add(self, records: Hashes, details: Hashes, cells: Ints, rows: Ints) -> None:
        """Put by some rows."""
        columns = records, details, cells.view(np.uint64), rows.view(np.uint64)
        self._held.append(np.stack(columns, axis=1))
        if sum(map(len, self._held)) > IN_MEMORY:
            self._write()

    def found(self) -> Iterator[Repeated]:
        """The repeats, some bins at a time."""
        sharing: list[Hashes] = []
        for rows in self._bins():
            records = np.sort(rows[:, _RECORD])
            if len(again := records[1:][records[1:] == records[:-1]]):
                sharing.append(rows[pd.Index(rows[:, _RECORD]).isin(again)])
            if sum(map(len, sharing)) > IN_MEMORY:
                yield _repeated(np.concatenate(sharing))
                sharing = []
        yield from [_repeated(np.concatenate(sharing))] if sharing else []

    def _write(self) -> None:
        if self._file is None:
            self._file = self._stack.enter_context(tempfile.TemporaryFile(prefix="distmort-"))  # noqa: SIM115
        rows, self._held = np.concatenate(self._held), []
        bins = rows[:, _RECORD].astype(np.uint8)
        sizes = np.append(0, np.bincount(bins, minlength=_BINS))
        self._bounds.append(self._file.tell() + _ROW_BYTES * np.cumsum(sizes))
        self._file.write(rows.take(np.argsort(bins, kind="stable"), axis=0).data)

    def _bins(self) -> Iterator[Hashes]:
        if self._file is None:
            yield from [np.concatenate(self._held)] if self._held else []
            return
        if self._held:
            self._write()
        for number in range(_BINS):
            pieces = []
            for bounds in self._bounds:
                self._file.seek(bounds[number])
                pieces.append(self._file.read(bounds[number + 1] - bounds[number]))
            yield np.frombuffer(b"".join(pieces), np.uint64).reshape(-1, 4)


def _repeated(sharing: Hashes) -> Repeated:
    """The repeats among rows that share their numbers. Of those alike, the first is no repeat."""
    table = pd.DataFrame(sharing.view(np.int64)).sort_values(_ROW)
    is_same = table.duplicated([_RECORD, _DETAILS])
    is_recoded = is_same & ~table.duplicated([_RECORD, _DETAILS, _CELL])
    is_reused = table.duplicated(_RECORD) & ~is_same
    row, cell = table[_ROW].to_numpy(), table[_CELL].to_numpy()
    return Repeated(row[is_same], cell[is_same], row[is_recoded], row[is_reused])
