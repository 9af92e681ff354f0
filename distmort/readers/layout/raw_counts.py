"""Every count that has been read, filed by measure, year and sex until all the files are in.

A *unit* is one combination of the other keys, such as an area and a cause. Counts are kept as
arrays of unit numbers, age numbers and values, and spill to a temporary file when they grow.
"""

import pickle
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO, NamedTuple

import numpy as np
import pandas as pd

from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.readers.account import Account

IN_MEMORY = 32 << 20
_BEYOND_CHANCE = 20
FILED_BY = ("measure", "year", "sex")
REPEAT = "#"
"""A key that counts how often a row's labels have stood before. Totals are often printed twice."""


class Cells(NamedTuple):
    """`values` is (rows, columns). `age` is (rows, 1) or (1, columns); the others go by row.

    A missing count is NaN, with its text in `marks`. One that is to be left out is infinite.
    """

    unit: Ints
    row: Ints
    age: Ints
    values: Floats
    marks: Sequence[str]


class Entry(NamedTuple):
    """Cells, or their place in the temporary file, and the range of their units."""

    table: str
    cells: Cells | int
    first: int
    last: int


@dataclass
class AgesSeen:
    """The sum of the counts under each age label of one table and year."""

    sums: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    gaps: bool = False


class Ledger:
    """`entries[measure, year][sex]` lists cells. A year or sex that no file states is ""."""

    def __init__(self) -> None:
        self.account = Account()
        self.entries: dict[tuple[str, str], dict[str, list[Entry]]] = {}
        self.ages: dict[str, int] = {}
        self.ages_seen: dict[tuple[str, str, str], AgesSeen] = defaultdict(AgesSeen)
        self.with_zeros: set[str] = set()
        self.pooled: set[str] = set()  # tables whose titles or names have several years
        self.places: set[str] = set()
        self.offered: set[str] = set()  # every key that some table has
        self.aliases: dict[str, str] = {}
        self.keys: dict[str, str] = {}
        self.together = False  # some table has deaths and exposure side by side
        self.copies: list[tuple[str, str, Floats]] = []  # table, the error if it is no copy, counts
        self.size = 0
        self.key_sets: dict[tuple[str, ...], dict[tuple[str, ...], int]] = defaultdict(dict)
        self._held = 0
        self._file: IO[bytes] | None = None

    def close(self) -> None:
        """Delete the temporary file."""
        if self._file is not None:
            self._file.close()

    def number_units(self, names: Sequence[str], labels: Sequence[Sequence[str]], n: int) -> Ints:
        """The number of each of `n` units, whose `labels` are given key by key."""
        known = self.key_sets[tuple(self.keys.setdefault(name.casefold(), name) for name in names)]
        offset = self.size - len(known)
        units = zip(*labels, strict=True) if names else [()] * n
        numbers = [known.setdefault(unit, offset + len(known)) for unit in units]
        self.size = offset + len(known)
        return np.array(numbers, np.int32)

    def number_ages(self, labels: Sequence[str]) -> Ints:
        """The number of each age label."""
        return np.array([self.ages.setdefault(a, len(self.ages)) for a in labels], np.int16)

    def units(self) -> pd.DataFrame:
        """The labels of every unit, in the order in which they first stood."""
        frames = [
            pd.DataFrame(list(known), list(known.values()), list(names), dtype=object)
            for names, known in self.key_sets.items()
        ]
        for known in self.key_sets.values():
            known.clear()
        return pd.concat(frames).sort_index()

    def add(self, table: str, measure: str, year: str, sex: str, cells: Cells) -> None:
        """File the cells of one measure, year and sex."""
        finite = np.isfinite(cells.values)
        values = cells.values if finite.all() else np.where(finite, cells.values, 0)
        ages = cells.age.ravel()
        sums = np.bincount(
            ages, values.sum(axis=0 if ages.size == values.shape[1] and len(cells.age) == 1 else 1)
        )
        seen = self.ages_seen[measure, year, table]
        seen.gaps |= values is not cells.values
        for age in np.flatnonzero(np.bincount(ages)).tolist():
            seen.sums[age] += sums[age]
        if not cells.values.all():
            self.with_zeros.add(measure)
        entry = Entry(table, self._kept(cells), int(cells.unit.min()), int(cells.unit.max()))
        self.entries.setdefault((measure, year), {}).setdefault(sex, []).append(entry)

    def load(self, entries: Sequence[Entry]) -> Iterator[tuple[str, Cells]]:
        """The table and the cells of each entry."""
        for entry in entries:
            if isinstance(entry.cells, Cells):
                yield entry.table, entry.cells
            else:
                assert self._file is not None
                self._file.seek(entry.cells)
                yield entry.table, pickle.load(self._file)

    def check_copies(self) -> None:
        """Refuse columns under repeated headers, unless they are another table's, cell for cell."""
        filed = [e for by_sex in self.entries.values() for own in by_sex.values() for e in own]
        for table, doubt, values in self.copies:
            same = (t for t, cells in self.load(filed) if np.array_equal(cells.values, values))
            original = next((other for other in same if other != table), None)
            if original is None or np.count_nonzero(values) < _BEYOND_CHANCE:
                raise InputError(doubt)
            self.account.warn(
                f"The repeated columns of {table} are a copy of {original}, and were not used."
            )
        self.copies.clear()

    def years(self, measure: str) -> list[str]:
        """The years that a measure has."""
        return sorted(year for own, year in self.entries if own == measure)

    def date(self, measure: str, year: str) -> None:
        """Give `year` to the counts of a measure that state none."""
        for sex, entries in self.entries.pop((measure, "")).items():
            self.entries.setdefault((measure, year), {}).setdefault(sex, []).extend(entries)
        for own, _, table in [key for key in self.ages_seen if key[:2] == (measure, "")]:
            self.ages_seen[own, year, table] = self.ages_seen.pop((own, "", table))

    def _kept(self, cells: Cells) -> Cells | int:
        self._held += cells.values.nbytes + 2 * cells.unit.nbytes
        if self._held <= IN_MEMORY:
            return cells
        if self._file is None:
            self._file = tempfile.TemporaryFile(prefix="distmort-")  # noqa: SIM115
        offset = self._file.seek(0, 2)
        pickle.dump(cells, self._file, pickle.HIGHEST_PROTOCOL)
        return offset
