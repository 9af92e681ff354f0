"""Puts the cells of a block of series together: deaths beside exposure, in common bands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.data.readers.filing import NOUNS
from distmort.data.readers.ledger import Cells, Ledger
from distmort.data.readers.pairing import SERIES, SHARE, UNIT
from distmort.data.readers.schemes import Schemes
from distmort.data.readers.sides import Side, duplicate, name_of
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands


class Summed(NamedTuple):
    """One measure as (series, bands). The other fields are by series, except `seen`.

    `outside` is what falls outside the bands. `lacking` counts the cells that the files leave out,
    and `unavailable` says that every count of the series is missing.
    """

    values: Floats
    seen: Flags
    outside: Floats
    lacking: Ints
    unavailable: Flags


@dataclass(frozen=True, eq=False)
class Source:
    """The cells of one side and sex that belong to some series, numbered from 0 to `size`."""

    ledger: Ledger
    schemes: Schemes
    side: Side
    sex: str
    links: pd.DataFrame
    size: int

    def summed(self, bands: Bands) -> Summed:
        """Sum the units into their series."""
        units, row_of_link = np.unique(self.links[UNIT].to_numpy(), return_inverse=True)
        ages = np.array(sorted(self._starts()), np.intp)
        values, seen, expected = self._by_unit(units, ages)
        present = seen.any(axis=1)
        lacking = np.where(present, expected - seen.sum(axis=1), 0)
        available = (seen & ~np.isnan(values)).any(axis=1)
        band = np.searchsorted(bands.edges, ages, side="right") - 1
        inside = (band >= 0) & (band < len(bands))
        outside = np.nan_to_num(values[:, ~inside], posinf=0).sum(axis=1)
        if not np.array_equal(ages, bands.starts):
            values, seen = (_pooled(v[:, inside], band[inside], len(bands)) for v in (values, seen))
        series, share = self.links[SERIES].to_numpy(), self.links[SHARE].to_numpy()

        def by_series(step: np.ufunc, by_unit: np.ndarray, weighted: bool = False) -> np.ndarray:
            rows = by_unit[row_of_link]
            if weighted and (share != 1).any():
                rows = (rows.T * share).T
            firsts = np.flatnonzero(np.diff(series, prepend=-1))
            if len(firsts) == len(series) == self.size:
                return rows
            result = np.zeros((self.size, *rows.shape[1:]), rows.dtype)
            if len(series):
                result[series[firsts]] = step.reduceat(rows, firsts)
            return result

        if self.side.repeated:
            values, outside = (self._once(v, units) for v in (values, outside))
        return Summed(
            by_series(np.add, values, weighted=True),
            by_series(np.logical_or, seen),
            by_series(np.add, outside, weighted=True),
            by_series(np.add, lacking),
            by_series(np.logical_or, present) & ~by_series(np.logical_or, available),
        )

    def _once(self, values: Floats, units: Ints) -> Floats:
        """Among units that differ only in a repeated key, give the first the count and the rest 0."""
        labels = self.side.units.loc[units].drop(columns=self.side.repeated)
        group = labels.groupby(list(labels), sort=False).ngroup() if labels.shape[1] else 0 * units
        first = np.unique(group, return_index=True)[1][group]
        once = np.zeros_like(values)
        np.maximum.at(once, first, values)
        return once

    def _starts(self) -> set[int]:
        key = (self.side.measure, self.side.year)
        tables = {entry.table for entry in self.side.entries[self.sex]}
        return set().union(*(self.schemes[*key, table].starts for table in tables))

    def _pieces(self, units: Ints) -> Iterator[tuple[str, Cells, Ints, Ints]]:
        """Each table's cells, with their positions among `units` and their ages; -1 if not wanted."""
        if not len(units):
            return
        position = np.full(self.ledger.size, -1, np.intp)
        position[units] = np.arange(len(units))
        entries = self.side.entries[self.sex]
        entries = [e for e in entries if e.first <= units[-1] and e.last >= units[0]]
        for table, cells in self.ledger.load(entries):
            start = self.schemes[self.side.measure, self.side.year, table].start
            yield table, cells, position[cells.unit][:, None], start[cells.age]

    def _by_unit(self, units: Ints, ages: Ints) -> tuple[Floats, Flags, Ints]:
        """Counts as (units, ages), which of them were given, and how many each unit should have."""
        values = np.zeros((len(units), len(ages)))
        seen, expected, given = np.zeros(values.shape, bool), np.zeros(len(units), np.intp), 0
        column = np.zeros(ages.max(initial=0) + 4, np.intp)
        column[ages] = np.arange(len(ages))
        for table, cells, row, age in self._pieces(units):
            cell, counts = row * len(ages) + column[age], cells.values
            if row.min() < 0 or age.min() < 0:
                wanted = (row >= 0) & (age >= 0)
                cell, counts, row = cell[wanted], counts[wanted], row[wanted.any(axis=1)]
            values.ravel()[cell.ravel()] = counts.ravel()
            seen.ravel()[cell.ravel()] = True
            expected[row.ravel()] = len(
                self.schemes[self.side.measure, self.side.year, table].starts
            )
            given += cell.size
        if given > np.count_nonzero(seen):
            raise self._duplicate(units)
        return values, seen, expected

    def cell(self, unit: int, age: int | None = None) -> str:
        """A cell's keys, for a message."""
        labels = self.side.units if unit in self.side.units.index else self.side.totals
        keys = {"sex": self.sex, "year": self.side.year, "age": "" if age is None else age}
        return name_of(labels.loc[unit].to_dict() | keys)

    def _duplicate(self, units: Ints) -> InputError:
        places: list[str] = []
        counts = np.zeros((len(units), 135), np.int32)
        for _, _, row, age in self._pieces(units):
            row, age = np.broadcast_arrays(row, age)
            wanted = (row >= 0) & (age >= 0)
            np.add.at(counts, (row[wanted], age[wanted]), 1)
        position, start = np.argwhere(counts > 1)[0]
        for table, cells, row, age in self._pieces(units):
            rows = np.nonzero((row == position) & (age == start))[0]
            places += [f"{table} row {number}" for number in cells.row[rows[:2]]]
        return duplicate(self.cell(units[position], start), places)

    def missing(self, series: Sequence[int], bands: Bands) -> InputError:
        """The error for the first missing count of some series."""
        units = np.unique(self.links[UNIT][self.links[SERIES].isin(series)])
        for table, cells, row, age in self._pieces(units):
            gaps = np.isnan(cells.values)
            wanted = ((row >= 0) & (age >= bands.edges[0]) & (age < bands.edges[-1]))[gaps]
            if wanted.any():
                i, j = np.argwhere(gaps)[first := int(np.argmax(wanted))]
                cell = self.cell(cells.unit[i], np.broadcast_to(age, gaps.shape)[i, j])
                noun, mark = NOUNS[self.side.measure], cells.marks[first]
                fault = (
                    f'"{mark}" is not a number: the {noun} count' if mark else f"the {noun} count"
                )
                return InputError(
                    f"{table} row {cells.row[i]}: {fault} for {cell} is missing or suppressed, and is never "
                    f'taken as zero. Give the count; or --marks "{mark or "blank"}=0" if it means none, or '
                    f'--marks "{mark or "blank"}=omit" to leave out that series.'
                )
        raise AssertionError("no count is missing")

    def left_out(self, series: int) -> InputError:
        """The error for a series that lacks a row for some age."""
        units = np.unique(self.links[UNIT][self.links[SERIES] == series])
        ages = np.array(sorted(self._starts()))
        _, seen, expected = self._by_unit(units, ages)
        i = np.argmax(seen.any(axis=1) & (seen.sum(axis=1) < expected))
        return InputError(
            f"{self.side.table} has no row for the {NOUNS[self.side.measure]} of "
            f"{self.cell(units[i], ages[np.argmin(seen[i])])}: it may be truncated. Add the row, or "
            "give --complete if every cell that is left out is zero."
        )


def _pooled(values: np.ndarray, band: Ints, size: int) -> np.ndarray:
    pooled = np.zeros((len(values), size), values.dtype)
    firsts = np.flatnonzero(np.diff(band, prepend=-1))
    if len(firsts):
        step = np.logical_or if values.dtype == bool else np.add
        pooled[:, band[firsts]] = step.reduceat(values, firsts, axis=1)
    return pooled
