"""The deaths of tidy counts again, split by cause and with no row for a cause that has none.

The counts of all causes are joined first, as ever. The causes then follow the same links, so they
add up to those counts in every cell. What a total has beyond its listed causes is `OTHER`.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.icd10 import CODES, ONE_CAUSE, OTHER, UNKNOWN_CAUSE, runs_in
from distmort.core.schema import CAUSE
from distmort.methods.arrays import Floats, Ints
from distmort.readers.account import Account
from distmort.readers.coded import RowCauses, holds_causes
from distmort.readers.join.assembly import Assembler
from distmort.readers.join.measure_year import MeasureYear, escaped
from distmort.readers.join.totals import called_total, without_overlaps
from distmort.readers.layout.facts import OPTIONAL
from distmort.readers.layout.raw_counts import REPEAT
from distmort.readers.options import ANY_CAUSES, Reading
from distmort.readers.vocabulary import DEATHS, fold, is_total

_ROUNDING = 1e-9
_EVERY_CAUSE = re.compile(
    r"\b(all(?! other)|total\w*|alle|toutes|todas|tutte|samtliga|insgesamt)\b"
)


class UnitCauses(NamedTuple):
    """By unit number: the `cause` of its deaths, and the total that it `is_part_of`, or -1.

    A cause is a position in `labels`, or -1 for a unit that is neither counted nor such a part.
    `key` is the column that holds the causes, and `total` the label of a total that has parts.
    """

    key: str
    labels: list[str]
    cause: Ints
    is_part_of: Ints
    total: str = ""

    @property
    def other(self) -> int:
        """The cause of what a total has beyond its parts."""
        return self.labels.index(OTHER)

    def names_of(self, units: Ints) -> np.ndarray:
        """The name of the cause of each of some units, or None."""
        return np.array([*self.labels, None], object)[self.cause[units]]


class _Deaths(NamedTuple):
    """Some deaths, each of a unit, the lower bound of a band, and a cause."""

    unit: Ints
    age: Ints
    cause: Ints
    deaths: Floats


def unit_causes(
    by_measure: Sequence[MeasureYear],
    read: pd.DataFrame,
    series: pd.DataFrame,
    reading: Reading,
    account: Account,
) -> UnitCauses | None:
    """The causes of one year's deaths, if they are asked for and the deaths have a key for them.

    `read` are the deaths' units as they were before any total was set aside, and `series` has the
    keys that were not added up.
    """
    deaths, places = by_measure[0], by_measure[0].raw.places
    if deaths.measure != DEATHS or not (reading.cause_key or reading.needs_all_causes):
        return None
    read = read.rename(columns=lambda key: key.removeprefix(OPTIONAL))
    read = read.loc[:, ~read.columns.duplicated()]
    summed = [k for k in deaths.units if k in read and k not in (*series, *places)]
    if not (keys := [k for k in summed if holds_causes(k, read[k].unique())]):
        return None
    key = max(
        keys,
        key=lambda k: (k == reading.cause_key, k == CAUSE, read[k].nunique(), _has_words(read[k])),
    )
    every_year = read if fold(key) in map(fold, reading.only) else deaths.raw.units
    if len(labels := every_year.get(key, read[key]).dropna().unique()) == 1:
        if _is_every_cause(labels[0]):
            return None
        if reading.needs_all_causes or reading.cause_key == ANY_CAUSES:
            account.warn(only_one_cause(labels[0]))
    if not reading.cause_key:
        return None
    counted = read.loc[deaths.units.index]
    twins = [k for k in read if k not in (key, REPEAT, "area", *places) and _follows(read, k, key)]
    totals = [t for k in (key, *twins) for t in _totals(by_measure, read, k, key, reading)]
    wholes = counted[counted[key].isin(totals)]
    parts = _parts(
        read[~read[key].isin(totals)].drop(counted.index, errors="ignore"), wholes, key, twins
    )
    if len(parts):
        kept = without_overlaps(by_measure[:1], read.loc[parts.index], key, reading, account)
        parts = parts[kept.index]
    names = _named(read, key, twins).loc[[*counted.index, *parts.index]]
    names[wholes.index] = np.where(wholes.index.isin(parts), OTHER, UNKNOWN_CAUSE)
    codes, distinct = pd.factorize(np.append(names.to_numpy(object), OTHER))
    cause, is_part_of = np.full((2, len(by_measure[0].raw.units)), -1)
    cause[names.index], is_part_of[parts.index] = codes[:-1], parts
    return UnitCauses(key, distinct.tolist(), cause, is_part_of, totals[0] if totals else "")


def only_one_cause(label: str) -> str:
    """The warning for counts whose deaths all have one cause."""
    return f'All the deaths have the cause "{label}". {ONE_CAUSE}'


def _is_every_cause(label: str) -> bool:
    is_most_codes = sum(map(len, runs_in(label))) > CODES / 2
    return is_most_codes or is_total(label) or bool(_EVERY_CAUSE.search(fold(label)))


def _totals(
    by_measure: Sequence[MeasureYear], units: pd.DataFrame, said_by: str, key: str, reading: Reading
) -> list[str]:
    """The labels of `key` in the rows that the column `said_by` calls totals."""
    are_totals = units[said_by].isin(called_total(by_measure, units, said_by, reading))
    return units[key][are_totals].unique().tolist()


def _follows(units: pd.DataFrame, other: str, key: str) -> bool:
    """Whether `other` only says more about the cause, as its code or its chapter does."""
    pairs = len(units.drop_duplicates([key, other]))
    return units[other].nunique() > 1 and pairs == units[key].nunique()


def _has_words(labels: pd.Series) -> bool:
    return any(sum(map(str.islower, label)) > 3 for label in labels.unique()[:20])


def _named(units: pd.DataFrame, key: str, twins: Sequence[str]) -> pd.Series:
    """Each unit's cause. A name is given the ICD-10 codes that another column has for it."""
    names = {label: label or UNKNOWN_CAUSE for label in units[key].unique()}
    for twin in twins:
        codes = dict(units[[key, twin]].drop_duplicates().to_numpy())
        if len(set(codes.values())) > len(codes) / 2:
            for label, code in codes.items():
                if runs_in(code) and not runs_in(names[label]):
                    names[label] += f" ({code})"
    return units[key].map(names)


def _parts(spare: pd.DataFrame, wholes: pd.DataFrame, key: str, twins: Sequence[str]) -> pd.Series:
    """For the `spare` units that differ from one of the `wholes` only in their cause, that one."""
    if REPEAT in spare:
        spare = spare[spare[REPEAT] == ""]
    rest = [name for name in wholes if name in spare and name not in (key, *twins)]
    ours, theirs = (frame[rest].assign(**{"#": 0}) for frame in (spare, wholes))
    theirs = theirs.assign(**{"#whole": wholes.index}).drop_duplicates([*rest, "#"])
    whole = ours.merge(theirs, how="left")["#whole"].set_axis(spare.index)
    return whole.dropna().astype(int)


@dataclass(frozen=True, eq=False)
class CauseSplitter:
    """Splits one year's deaths by the causes of their `units`, or of the rows of `coded` tables."""

    units: UnitCauses | None
    coded: Mapping[str, RowCauses]
    account: Account

    def rows(
        self, assemblers: Sequence[Assembler], kept: Ints
    ) -> tuple[Ints, dict[str, Any]] | None:
        """The series of each row, and its age, cause and deaths, for the series that are `kept`.

        None if no cause is known, or if the listed causes cannot be parts of their total.
        """
        labels = [UNKNOWN_CAUSE, *(self.units.labels if self.units else ())]
        first = {}
        for table, causes in self.coded.items():
            first[table], labels = len(labels), [*labels, *causes.labels]
        number, distinct = pd.factorize(pd.array(labels, "str"), sort=True)
        bands, is_kept = assemblers[0].bands, np.zeros(assemblers[0].size, bool)
        is_kept[kept] = True
        cells, values = [np.zeros(0, np.int64)], [np.zeros(0)]
        for assembler in (each for each in assemblers if each.counts.measure == DEATHS):
            for found in self._deaths(assembler, first):
                link, own = _links(assembler, found.unit)
                series = assembler.shares.series[link]
                band = np.searchsorted(bands.edges, found.age[own], side="right") - 1
                inside = is_kept[series] & (band >= 0) & (band < len(bands))
                cell = (series * len(bands) + band) * len(distinct) + number[found.cause[own]]
                cells.append(cell[inside])
                values.append((found.deaths[own] * assembler.shares.share[link])[inside])
        cell, position = np.unique(np.concatenate(cells), return_inverse=True)
        deaths = np.bincount(position, np.concatenate(values), len(cell))
        if not (np.isfinite(deaths) & (deaths > -_ROUNDING)).all():
            self._give_up(assemblers[0].counts, bool(np.isfinite(deaths).all()))
            return None
        cell, cause = np.divmod(cell[deaths > _ROUNDING], len(distinct))
        if (cause == number[0]).all():
            return None
        series, band = np.divmod(cell, len(bands))
        return series, {
            "age": bands.starts.astype("int16")[band],
            CAUSE: pd.Categorical.from_codes(cause, distinct, validate=False),
            "deaths": deaths[deaths > _ROUNDING],
        }

    def _deaths(self, assembler: Assembler, first: Mapping[str, int]) -> Iterator[_Deaths]:
        """The deaths of the assembler's units. A coded table's causes count from its `first`."""
        counts, is_used = assembler.counts, np.zeros(len(assembler.counts.raw.units) + 1, bool)
        is_used[assembler.shares.unit] = True
        if self.units:
            is_used[:-1] |= is_used[self.units.is_part_of]
        entries = [e for e in counts.entries[assembler.sex] if is_used[e.first : e.last + 1].any()]
        for table, cells in counts.raw.load(entries):
            i, j = np.nonzero(is_used[cells.unit][:, None] & (cells.values != 0))
            ages = np.broadcast_to(counts.table_bands[table].start[cells.age], cells.values.shape)
            found = _Deaths(cells.unit[i], ages[i, j], np.zeros(len(i), int), cells.values[i, j])
            name = table if table in first else table.rpartition(" (with ")[0]
            if name in first:
                yield _of_rows(found, cells.row[i], self.coded[name], first[name])
            elif self.units:
                yield from _of_units(found, self.units)
            else:
                yield found

    def _give_up(self, counts: MeasureYear, are_numbers: bool) -> None:
        assert self.units is not None
        fault = "add up to more than" if are_numbers else "have missing counts, unlike"
        skip = f'--labels "{counts.called(self.units.key)}:{escaped(self.units.total)}=skip"'
        self.account.warn(
            f'The causes of {counts.table} were not kept, as they {fault} "{self.units.total}". '
            f"Leave out any cause that is part of another with --labels; or give {skip} to count "
            "the listed causes alone."
        )


def causes_or_unknown(counts: pd.DataFrame, causes: pd.DataFrame | None) -> pd.DataFrame:
    """Some counts' `causes`; or if they have none, their deaths under `UNKNOWN_CAUSE`."""
    if causes is not None:
        return causes
    unknown = pd.Categorical.from_codes(np.zeros(len(counts), np.int8), pd.Index([UNKNOWN_CAUSE]))
    return counts.drop(columns="exposure", errors="ignore").assign(**{CAUSE: unknown})


def _of_rows(found: _Deaths, row: Ints, causes: RowCauses, first: int) -> _Deaths:
    each, own = _runs(causes.bounds[row - 1], causes.bounds[row])
    return _Deaths(found.unit[own], found.age[own], first + causes.cause[each], causes.deaths[each])


def _of_units(found: _Deaths, units: UnitCauses) -> Iterator[_Deaths]:
    """The deaths under their units' causes. A part's go to its total, and come off its `OTHER`."""
    whole = units.is_part_of[found.unit]
    is_part = whole >= 0
    yield found._replace(
        unit=np.where(is_part, whole, found.unit), cause=1 + units.cause[found.unit]
    )
    other = np.full(is_part.sum(), 1 + units.other)
    yield _Deaths(whole[is_part], found.age[is_part], other, -found.deaths[is_part])


def _links(assembler: Assembler, units: Ints) -> tuple[Ints, Ints]:
    """The positions of the links of some `units`, and which of those units each is for."""
    order = np.argsort(assembler.shares.unit, kind="stable")
    links = np.bincount(assembler.shares.unit, minlength=len(assembler.counts.raw.units))
    stops = np.cumsum(links)
    each, own = _runs((stops - links)[units], stops[units])
    return order[each], own


def _runs(starts: Ints, stops: Ints) -> tuple[Ints, Ints]:
    """All the numbers from each of `starts` up to its stop, and the run that each is in.

    >>> _runs(np.array([7, 0]), np.array([9, 1]))
    (array([7, 8, 0]), array([0, 0, 1]))
    """
    sizes = stops - starts
    run = np.repeat(np.arange(len(sizes)), sizes)
    return np.arange(len(run)) + (stops - np.cumsum(sizes))[run], run
