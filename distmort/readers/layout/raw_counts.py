"""The counts as the files give them, by measure, year and sex, before they are joined.

A *unit* is one combination of the other keys, such as an area and a cause. Units and age labels
are numbered, so that the counts are plain arrays. Large ones wait in a temporary file.
"""

import pickle
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import IO, NamedTuple, Self

import pandas as pd

from distmort.methods.arrays import Floats, Ints
from distmort.readers.account import Account

SPLIT_BY = ("measure", "year", "sex")
REPEAT = "#"
"""A key that counts how often a row's labels have stood before. Totals are often printed twice."""


class RawCells(NamedTuple):
    """A rectangle of counts from a table, with the unit and the file's row number of each row.

    `values` is (rows, columns), and `age` is (rows, 1) or (1, columns). A missing count is NaN,
    with its text in `marks`. One that is to be left out is infinite.
    """

    unit: Ints
    row: Ints
    age: Ints
    values: Floats
    marks: Sequence[str] = ()


class KeptCells(NamedTuple):
    """A table's cells, or their offset in the temporary file, and the range of their units."""

    table: str
    cells: RawCells | int
    first: int
    last: int

    def load(self, file: IO[bytes] | None) -> RawCells:
        """The cells, wherever they are."""
        if isinstance(self.cells, RawCells):
            return self.cells
        assert file is not None
        file.seek(self.cells)
        return pickle.load(file)


class TableYear(NamedTuple):
    """The key of one measure and year of one table."""

    measure: str
    year: str
    table: str


@dataclass
class AgesSeen:
    """The sum of the counts under each age label of one table and year, and if any is missing."""

    sums: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    gaps: bool = False


@dataclass(frozen=True, eq=False)
class RawCounts:
    """All the counts that some files hold. A year or sex that no file states is ""."""

    entries: Mapping[tuple[str, str], Mapping[str, list[KeptCells]]]  # [measure, year][sex]
    units: pd.DataFrame  # the labels of each unit, indexed by its number
    keys_differ: bool  # some units lack a key that others have
    ages: list[str]
    ages_seen: Mapping[TableYear, AgesSeen]
    with_zeros: Set[str]  # the measures for which the files write zeros
    pooled: Set[str]  # the tables whose titles or names have several years
    together: bool  # some table has a column each for deaths and exposure
    places: Set[str]  # the keys that describe an area, such as its name or region
    offered: Set[str]  # every key that some table has
    aliases: Mapping[str, str]  # the key that each renamed column became
    account: Account  # of the reading so far; the join carries on in a copy
    file: IO[bytes] | None
    register: str | None = None  # the table that was counted from a register, and hides no deaths

    def load(self, entries: Sequence[KeptCells]) -> Iterator[tuple[str, RawCells]]:
        """The table and the cells of each entry."""
        return ((entry.table, entry.load(self.file)) for entry in entries)

    def years(self, measure: str) -> list[str]:
        """The years that a measure has."""
        return sorted(year for own, year in self.entries if own == measure)

    def dated(self, measure: str, year: str) -> Self:
        """The same counts, with `year` given to those of a measure that state none."""
        entries, seen = dict(self.entries), dict(self.ages_seen)
        by_sex = entries[measure, year] = dict(entries.get((measure, year), {}))
        for sex, undated in entries.pop((measure, "")).items():
            by_sex[sex] = [*by_sex.get(sex, ()), *undated]
        for key in [key for key in seen if key.measure == measure and not key.year]:
            seen[key._replace(year=year)] = seen.pop(key)
        return replace(self, entries=entries, ages_seen=seen)
