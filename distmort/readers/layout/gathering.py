"""Gathers what is extracted from each file into one `RawCounts`, in bounded memory."""

import pickle
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import IO
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd

from distmort.errors import InputError
from distmort.methods.arrays import Ints
from distmort.readers.account import Account
from distmort.readers.layout.raw_counts import AgesSeen, KeptCells, RawCells, RawCounts, TableYear
from distmort.readers.layout.rows import RowUnits
from distmort.readers.layout.table_reader import Extracted, FoundCounts, FoundTable, RepeatedColumns
from distmort.readers.obeying import watching

IN_MEMORY = 32 << 20
"""The bytes of cells that are held before the rest go to a temporary file."""
_BEYOND_CHANCE = 20


@contextmanager
def gather(files: Iterable[Iterable[Extracted]]) -> Iterator[RawCounts]:
    """The raw counts in the records of `extract_counts`, which can be read until the exit."""
    with ExitStack() as stack:
        with watching() as obeyed:
            raw = _Gatherer(stack).gather(files)
        raw.account.obeyed = sorted(obeyed.met)
        yield raw


class _Gatherer:
    """Numbers the units and ages across all the tables, and keeps the cells."""

    def __init__(self, stack: ExitStack) -> None:
        self.stack, self.unit_count, self.bytes_held = stack, 0, 0
        self.file: IO[bytes] | None = None
        self.entries: dict[tuple[str, str], dict[str, list[KeptCells]]] = {}
        self.ages: dict[str, int] = {}
        self.ages_seen: dict[TableYear, AgesSeen] = defaultdict(AgesSeen)
        self.with_zeros: set[str] = set()
        self.spellings: dict[str, str] = {}
        self.units: dict[tuple[str, ...], dict[tuple[str, ...], int]] = defaultdict(dict)
        self.numbered: WeakKeyDictionary[RowUnits, Ints] = WeakKeyDictionary()

    def gather(self, files: Iterable[Iterable[Extracted]]) -> RawCounts:
        tables, accounts, repeated = [], [], []
        for record in (record for records in files for record in records):
            if isinstance(record, FoundCounts):
                self._add(record)
            elif isinstance(record, FoundTable):
                tables.append(record)
            elif isinstance(record, RepeatedColumns):
                repeated.append(record)
            else:  # the account, which ends a file
                accounts += [record, Account(warnings=[*map(self._explain_copy, repeated)])]
                repeated = []
        frames = [
            pd.DataFrame(list(known), list(known.values()), list(names), dtype=object)
            for names, known in self.units.items()
        ]
        self.units.clear()
        return RawCounts(
            entries=self.entries,
            units=pd.concat(frames or [pd.DataFrame()]).sort_index(),
            keys_differ=len(frames) > 1,
            ages=list(self.ages),
            ages_seen=dict(self.ages_seen),
            with_zeros=self.with_zeros,
            pooled={table.name for table in tables if table.pooled},
            together=any(table.together for table in tables),
            places={key for table in tables for key in table.places},
            offered={key for table in tables for key in table.offered},
            aliases={old: new for table in tables for old, new in table.aliases.items()},
            account=Account.joined(accounts),
            file=self.file,
        )

    def _add(self, found: FoundCounts) -> None:
        if found.units not in self.numbered:
            self.numbered[found.units] = self._number(found.units)
        units = self.numbered[found.units]
        ages = np.array([self.ages.setdefault(a, len(self.ages)) for a in found.ages], np.int16)
        for measure, year, sex, local in found.cells:
            cells = local._replace(unit=units[local.unit], age=ages[local.age])
            _add_ages(self.ages_seen[TableYear(measure, year, found.table)], cells)
            if not cells.values.all():
                self.with_zeros.add(measure)
            first, last = int(cells.unit.min()), int(cells.unit.max())
            entry = KeptCells(found.table, self._kept(cells), first, last)
            self.entries.setdefault((measure, year), {}).setdefault(sex, []).append(entry)

    def _number(self, units: RowUnits) -> Ints:
        """The number of each unit among all that have been seen."""
        known = self.units[tuple(self.spellings.setdefault(k.casefold(), k) for k in units.labels)]
        offset = self.unit_count - len(known)
        labels = zip(*units.labels.values(), strict=True) if units.labels else [()]
        numbers = [known.setdefault(unit, offset + len(known)) for unit in labels]
        self.unit_count = offset + len(known)
        return np.array(numbers, np.int32)

    def _kept(self, cells: RawCells) -> RawCells | int:
        self.bytes_held += cells.values.nbytes + 2 * cells.unit.nbytes
        if self.bytes_held <= IN_MEMORY:
            return cells
        if self.file is None:
            self.file = self.stack.enter_context(tempfile.TemporaryFile(prefix="distmort-"))  # noqa: SIM115
        offset = self.file.seek(0, 2)
        pickle.dump(cells, self.file, pickle.HIGHEST_PROTOCOL)
        return offset

    def _explain_copy(self, copy: RepeatedColumns) -> str:
        """The warning for repeated columns that are another table's counts. Others are refused."""
        kept = (e for by_sex in self.entries.values() for own in by_sex.values() for e in own)
        same = (e.table for e in kept if np.array_equal(e.load(self.file).values, copy.values))
        original = next((table for table in same if table != copy.table), None)
        if original is None or np.count_nonzero(copy.values) < _BEYOND_CHANCE:
            raise InputError(copy.error)
        return f"The repeated columns of {copy.table} are a copy of {original}, and were not used."


def _add_ages(seen: AgesSeen, cells: RawCells) -> None:
    finite, ages = np.isfinite(cells.values), cells.age.ravel()
    values = cells.values if finite.all() else np.where(finite, cells.values, 0)
    is_across = ages.size == values.shape[1] and len(cells.age) == 1
    sums = np.bincount(ages, values.sum(axis=0 if is_across else 1))
    seen.gaps |= values is not cells.values
    for age in np.flatnonzero(np.bincount(ages)).tolist():
        seen.sums[age] += sums[age]
