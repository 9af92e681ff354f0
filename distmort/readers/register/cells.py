"""Columns of text as numbers, so that each distinct label of a long file is read only once."""

import datetime
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from distmort.methods.arrays import Ints
from distmort.readers.formats.grid import Column, as_text

Hashes: TypeAlias = NDArray[np.uint64]

_ODD = np.uint64(0x9E3779B97F4A7C15)
_FIRST_BYTES = np.array([(1 << 8 * n) - 1 for n in range(9)], np.uint64)
_MOST_LABELS = 500_000


def text_of(column: Column) -> pa.Array:
    """Any column as Arrow text, with dates as 2019-03-04 and "" for an empty cell."""
    if isinstance(column, np.ndarray):
        codes, values = pd.factorize(column, use_na_sentinel=False)
        return pa.array([*map(_label, values)], pa.utf8()).take(codes)
    if pa.types.is_dictionary(column.type):
        column = text_of(column.dictionary).take(column.indices)
    elif pa.types.is_timestamp(column.type):
        column = pc.local_timestamp(column).cast(pa.date32(), safe=False)
    elif pa.types.is_floating(column.type):
        column = pc.if_else(pc.is_nan(column), None, column)
    if column.type != pa.utf8():
        column = column.cast(pa.utf8(), safe=False)
    return column.fill_null("") if column.null_count else column


def _label(cell: Any) -> str:
    is_missing = cell is pd.NaT or cell is pd.NA or isinstance(cell, datetime.time)
    return "" if is_missing else as_text(cell)


def hashes(text: pa.Array, key: int = 0) -> Hashes:
    """A 64-bit hash of each cell, taken eight bytes at a time. Another `key` gives other hashes."""
    offsets = np.frombuffer(text.buffers()[1], np.int32, len(text) + 1, 4 * text.offset)
    content = np.frombuffer(text.buffers()[2] or b"", np.uint8)[offsets[0] : offsets[-1]]
    padded = np.concatenate([content, np.zeros(8, np.uint8)])
    words: Hashes = np.ndarray(len(content) + 1, "<u8", padded, strides=(1,))
    at, left = (offsets[:-1] - offsets[0]).astype(np.intp), np.diff(offsets)
    found = mixed(np.uint64(key), words[at] & _FIRST_BYTES[np.minimum(left, 8)])
    for done in range(8, left.max(initial=0), 8):
        rows = slice(None) if left.min() > done else np.flatnonzero(left > done)
        word = words[at[rows] + done] & _FIRST_BYTES[np.minimum(left[rows] - done, 8)]
        found[rows] = mixed(found[rows], word)
    return found


def mixed(earlier: Any, more: Any) -> Hashes:
    """A hash that takes in `more`, which is an array of whole numbers."""
    found = (more.astype(np.uint64, copy=False) ^ earlier) * _ODD
    found ^= found >> np.uint64(32)
    found *= _ODD
    return found ^ (found >> np.uint64(29))


class Numbering:
    """Numbers from 0 for whole numbers of any size, in the order in which they are met."""

    def __init__(self) -> None:
        self.known = pd.Index([], dtype=np.uint64)

    def __call__(self, values: Hashes) -> tuple[Ints, Ints]:
        """The number of each value, and the row at which each new one first stands."""
        numbers = self.known.get_indexer(values)
        if len(rows := np.flatnonzero(numbers < 0)):
            new, first, own = np.unique(values[rows], return_index=True, return_inverse=True)
            numbers[rows], rows = len(self.known) + own, rows[first]
            self.known = self.known.append(pd.Index(new))
        return numbers, rows


class Codebook:
    """What `read` makes of each cell of a column: a whole number, or a few of them.

    Only the hashes of labels are kept. They are forgotten when there are too many.
    """

    def __init__(self, read: Callable[[str], int | Sequence[int]]) -> None:
        self.read, self.numbering, self.meanings = read, Numbering(), np.zeros(0, np.int32)

    def __call__(self, text: pa.Array) -> Ints:
        """The meaning of each cell, as (cells,) or (numbers, cells)."""
        if len(self.numbering.known) > _MOST_LABELS:
            self.numbering = Numbering()
        is_first = not len(self.numbering.known)
        numbers, new = self.numbering(hashes(text))
        if len(new):
            more = np.array([self.read(as_text(c)) for c in text.take(new).tolist()], np.int32).T
            self.meanings = more if is_first else np.concatenate([self.meanings, more], axis=-1)
        return self.meanings.take(numbers, axis=-1)


class Labels(dict[str, int]):
    """Labels that are safe to keep, numbered from 0 as they are first looked up."""

    def __missing__(self, label: str) -> int:
        return self.setdefault(label, len(self))
