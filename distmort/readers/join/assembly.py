"""Sums the cells of one measure into series and common bands, and finds what is wrong in them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands
from distmort.readers.join.measure_year import MeasureYear, duplicate, name_of
from distmort.readers.join.pairing import Shares
from distmort.readers.layout.raw_counts import RawCells
from distmort.readers.vocabulary import NOUNS


class Summed(NamedTuple):
    """One measure as (series, bands), and which of those cells were `seen` in the files.

    By series, `outside` is what falls outside the bands, `lacking` counts the cells that the files
    leave out, and `unavailable` says that every count is missing.
    """

    assembler: "Assembler"
    values: Floats
    seen: Flags
    outside: Floats
    lacking: Ints
    unavailable: Flags


@dataclass(frozen=True, eq=False)
class Assembler:
    """Sums the raw cells of one measure, year and sex into `size` series and the common `bands`."""

    bands: Bands
    counts: MeasureYear
    sex: str
    shares: Shares
    size: int

    def summed(self) -> Summed:
        """Sum the units into their series."""
        units, rows = np.unique(self.shares.unit, return_inverse=True)
        ages, bands = self._ages(), self.bands
        values, seen, expected = self._by_unit(units, ages)
        present: Any = seen.any(axis=1)
        lacking = np.where(present, expected - seen.sum(axis=1), 0)
        available: Any = (seen & ~np.isnan(values)).any(axis=1)
        band = np.searchsorted(bands.edges, ages, side="right") - 1
        inside = (band >= 0) & (band < len(bands))
        outside = np.nan_to_num(values[:, ~inside], posinf=0).sum(axis=1)
        if not np.array_equal(ages, bands.starts):
            values = _by_group(values.T[inside], band[inside], len(bands)).T
            seen = _by_group(seen.T[inside], band[inside], len(bands)).T
        if self.counts.repeated:
            values, outside = (self._once(v, units) for v in (values, outside))
        share = self.shares.share
        values, outside = values[rows], outside[rows] * share
        if (share != 1).any():
            values *= share[:, None]
        by_link = (values, seen[rows], outside, lacking[rows], present[rows], available[rows])
        values, seen, outside, lacking, present, available = (
            _by_group(v, self.shares.series, self.size) for v in by_link
        )
        return Summed(self, values, seen, outside, lacking, present & ~available)

    def missing(self, series: Ints) -> InputError:
        """The error for the first missing count of some series."""
        units = np.unique(self.shares.unit[np.isin(self.shares.series, series)])
        for table, cells, row, age in self._located(units):
            gaps = np.isnan(cells.values)
            inside = (age >= self.bands.edges[0]) & (age < self.bands.edges[-1])
            wanted = ((row >= 0) & inside)[gaps]
            if wanted.any():
                i, j = np.argwhere(gaps)[first := int(np.argmax(wanted))]
                cell = self._cell(cells.unit[i], np.broadcast_to(age, gaps.shape)[i, j])
                noun, mark = NOUNS[self.counts.measure], cells.marks[first]
                fault = f'"{mark}", and no number, for the {noun} of' if mark else f"no {noun} for"
                return InputError(
                    f"{table} row {cells.row[i]} has {fault} {cell}. A missing or suppressed count "
                    f'is never taken as zero. Give the count; or --marks "{mark or "blank"}=0" if '
                    f'it means none, or --marks "{mark or "blank"}=omit" to leave that series out.'
                )
        raise AssertionError("no count is missing")

    def left_out(self, series: int) -> InputError:
        """The error for a series that lacks a row for some age."""
        units, ages = np.unique(self.shares.unit[self.shares.series == series]), self._ages()
        _, seen, expected = self._by_unit(units, ages)
        i = np.argmax(seen.any(axis=1) & (seen.sum(axis=1) < expected))
        return InputError(
            f"{self.counts.table} has no row for the {NOUNS[self.counts.measure]} of "
            f"{self._cell(units[i], ages[np.argmin(seen[i])])}: it is missing, or the file is "
            "truncated. Add the row, or give --complete if every cell that is left out is zero."
        )

    def _ages(self) -> Ints:
        bands = (self.counts.table_bands[entry.table] for entry in self.counts.entries[self.sex])
        return np.array(sorted({age for own in bands for age in own.starts}), np.intp)

    def _located(self, units: Ints) -> Iterator[tuple[str, RawCells, Ints, Ints]]:
        """The cells, with their positions among `units` and their ages; below 0 if not wanted."""
        if not len(units):
            return
        position = np.full(len(self.counts.raw.units), -1, np.intp)
        position[units] = np.arange(len(units))
        entries = self.counts.entries[self.sex]
        entries = [e for e in entries if e.first <= units[-1] and e.last >= units[0]]
        for table, cells in self.counts.raw.load(entries):
            age = self.counts.table_bands[table].start[cells.age]
            yield table, cells, position[cells.unit][:, None], age

    def _by_unit(self, units: Ints, ages: Ints) -> tuple[Floats, Flags, Ints]:
        """Counts as (units, ages), which of them were given, and how many each unit should have."""
        values = np.zeros((len(units), len(ages)))
        seen, expected, given = np.zeros(values.shape, bool), np.zeros(len(units), np.intp), 0
        column = np.zeros(OLDEST_PLAUSIBLE_AGE + 2, np.intp)
        column[ages] = np.arange(len(ages))
        for table, cells, row, age in self._located(units):
            cell, counts = row * len(ages) + column[age], cells.values
            if row.min() < 0 or age.min() < 0:
                wanted = (row >= 0) & (age >= 0)
                cell, counts, row = cell[wanted], counts[wanted], row[wanted.any(axis=1)]
            values.ravel()[cell] = counts
            seen.ravel()[cell] = True
            expected[row.ravel()] = len(self.counts.table_bands[table].starts)
            given += cell.size
        if given > np.count_nonzero(seen):
            raise self._duplicate(units)
        return values, seen, expected

    def _once(self, values: Floats, units: Ints) -> Floats:
        """Of units that differ only in a repeated key, the first gets the count and the rest 0."""
        labels = self.counts.units.loc[units].drop(columns=self.counts.repeated)
        group = labels.groupby(list(labels)).ngroup().to_numpy() if labels.shape[1] else 0 * units
        once = np.zeros_like(values)
        np.maximum.at(once, np.unique(group, return_index=True)[1][group], values)
        return once

    def _cell(self, unit: Any, age: Any) -> str:
        labels = self.counts.units if unit in self.counts.units.index else self.counts.totals
        return name_of({**labels.loc[unit], "sex": self.sex, "year": self.counts.year, "age": age})

    def _duplicate(self, units: Ints) -> InputError:
        times = np.zeros((len(units), OLDEST_PLAUSIBLE_AGE + 2), np.int32)
        for _, _, row, age in self._located(units):
            row, age = np.broadcast_arrays(row, age)
            wanted = (row >= 0) & (age >= 0)
            np.add.at(times, (row[wanted], age[wanted]), 1)
        position, start = np.argwhere(times > 1)[0]
        places = [
            f"{table} row {number}"
            for table, cells, row, age in self._located(units)
            for number in cells.row[np.nonzero((row == position) & (age == start))[0][:2]]
        ]
        return duplicate(self._cell(units[position], start), places)


def _by_group(rows: np.ndarray, group: Ints, size: int) -> Any:
    """The sums of rows by their rising `group`; for flags, whether any is set."""
    firsts = np.flatnonzero(np.diff(group, prepend=-1))
    if len(firsts) == len(group) == size:
        return rows
    sums = np.zeros((size, *rows.shape[1:]), rows.dtype)
    if len(group):
        add: np.ufunc = np.logical_or if rows.dtype == bool else np.add
        sums[group[firsts]] = add.reduceat(rows, firsts)
    return sums
