"""Sets aside the units that are totals of others, by their labels or by their counts."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Ints
from distmort.readers import vocabulary
from distmort.readers.account import Account, amount
from distmort.readers.join.levels import within_others, worded_total
from distmort.readers.join.measure_year import (
    MeasureYear,
    duplicate,
    escaped,
    follows_area,
    name_of,
    signatures_of,
    sums_by_level,
)
from distmort.readers.join.nesting import find_totals
from distmort.readers.layout.labels import KEEP, declared_label
from distmort.readers.layout.raw_counts import REPEAT
from distmort.readers.options import Reading


def set_totals_aside(
    by_measure: Sequence[MeasureYear], reading: Reading, summed: Sequence[str], account: Account
) -> None:
    """Leave out the units that are totals. All the measures have the same units.

    Where a key is to be `summed` and has a total, that total is used in place of its parts.
    """
    units, raw = by_measure[0].units, by_measure[0].raw
    if by_measure[0].table == raw.register:
        return  # each death stands once, so any sum is chance
    places = [key for key in units if key == "area" or key in raw.places]
    keys = [key for key in units if key not in places and key != REPEAT]
    for key in [*places, *keys]:
        called = called_total(by_measure, units, key, reading)
        if called and not (is_total := units[key].isin(called).to_numpy()).all():
            others = keys if key in places else [k for k in (*keys, *places) if k != key]
            others = [k for k in others if k in places or not _goes_with(units[k], is_total)]
            may_stand = key not in places and key not in reading.wanted
            rows = _NamedTotals(by_measure, units, key, is_total, others)
            units = rows.settled(may_stand, key in summed, account)
    for key in [*({"area"} & set(places)), *keys]:
        units = without_overlaps(by_measure, units, key, reading, account)
    if REPEAT in units:
        if (again := units[REPEAT].to_numpy() != "").any():
            raise _repeated_row(by_measure[0], units, units[again].iloc[0])
        units = units.drop(columns=REPEAT)
    for counts in by_measure:
        counts.units = units


def without_overlaps(
    by_measure: Sequence[MeasureYear],
    units: pd.DataFrame,
    key: str,
    reading: Reading,
    account: Account,
) -> pd.DataFrame:
    """Drop the labels of `key` that are sums of others, and the causes that lie within others."""
    units = _without_sums(by_measure, units, key, reading, account)
    if key != "area" and key not in reading.wanted and not reading.sums(key):
        units = _without_subcauses(by_measure, units, key, reading, account)
    return units


def called_total(
    by_measure: Sequence[MeasureYear], units: pd.DataFrame, key: str, reading: Reading
) -> list[str]:
    """The labels that plainly say "total", and the largest level if its wording agrees."""
    totals = vocabulary.totals_among(units[key].to_numpy())
    is_key = key == "area" or key not in by_measure[0].raw.places
    is_key = is_key and not reading.sums(key) and units[key].nunique() > 1
    if is_key and not totals and not follows_area(units, key):
        labels, shown, sums = sums_by_level(by_measure, units, key)
        top = worded_total(shown, sums, of_areas=key == "area")
        if top is not None and not (key == "area" and _is_multiple(sums[top].sum(), sums.sum())):
            totals = [labels[top]]  # an area that the others add up to is left to `nesting`
    name = by_measure[0].called(key)
    return [label for label in totals if declared_label(name, label, reading) != KEEP]


class TotalsByYear:
    """Which areas were totals, and which were counted, in each year. No area should be both."""

    def __init__(self) -> None:
        self.totals: dict[str, str] = {}
        self.counted: list[tuple[str, Ints, pd.DataFrame]] = []

    def add(self, counts: MeasureYear) -> None:
        """Remember a year whose totals have been set aside."""
        if "area" in counts.units and "area" in counts.raw.units:
            self.totals = dict.fromkeys(counts.parts, counts.year) | self.totals
            self.counted.append((counts.year, counts.units.index.to_numpy("i4"), counts.raw.units))

    def doubts(self) -> list[str]:
        """A caution if the parts of a total failed to add up in some years, so that it counted."""
        years: dict[str, list[str]] = {}
        for year, numbers, units in self.counted if self.totals else ():
            for area in self.totals.keys() & set(units["area"].to_numpy()[numbers]):
                years.setdefault(area, []).append(year)
        if not years:
            return []
        first = min(years)
        skips = ",".join(f"area:{escaped(area)}=skip" for area in sorted(years)[:20])
        return [
            f"In some years {listing(sorted(years), 4)} had to be counted, though in others each "
            f'is the sum of other rows: "{first}" is in {self.totals[first]}, but not in '
            f'{listing(years[first], 3)}. To leave them out of all years, give --labels "{skips}".'
        ]


def _goes_with(labels: pd.Series, is_total: Flags) -> bool:
    """Whether a key has labels of its own in the rows of totals, as a cause's code has."""
    return not labels[is_total].isin(labels[~is_total].unique()).any()


def _is_multiple(one: float, other: float) -> bool:
    """Whether two sums agree, given that totals may stand at several levels."""
    times = max(one, other) / max(min(one, other), 1e-9)
    return times <= 6 and abs(times - round(times)) <= 1e-6


class _NamedTotals:
    """The units that are called totals of a key, and the parts that stand beside them."""

    def __init__(
        self,
        by_measure: Sequence[MeasureYear],
        units: pd.DataFrame,
        key: str,
        is_total: Flags,
        others: list[str],
    ) -> None:
        self.measures = [counts for counts in by_measure if key not in counts.repeated]
        self.units, self.key = units, key
        group = units.groupby(others).ngroup().to_numpy() if others else np.zeros(len(units), int)
        self.has_both = np.isin(group, np.intersect1d(group[is_total], group[~is_total]))
        self.totals, self.parts = is_total & self.has_both, ~is_total & self.has_both

    def settled(self, may_stand: bool, is_summed: bool, account: Account) -> pd.DataFrame:
        """The units less the totals; or less the parts, where a total `may_stand` for them.

        It does so if the key `is_summed`, or if the parts are far from adding up to it.
        """
        units, key, first = self.units, self.key, self.measures[0]
        if not self.totals.any():
            return units
        labels = units[key][self.has_both]
        sizes = pd.Series(first.total(labels.index), labels.index).groupby(labels).sum()
        top = sizes[units[key][self.totals].unique()].idxmax()
        stated, summed = sizes[top], first.total(units.index[self.parts]).sum()
        agrees = 0.9 * stated <= summed <= 1.02 * stated or (
            summed > stated and _is_multiple(stated, summed)
        )
        if may_stand and stated == sizes.max() and (is_summed or not agrees):
            if agrees or (is_summed and vocabulary.is_total(top)):
                account.note(f'The rows for "{top}" were used, and not their parts.')
            else:
                fix = f'--labels "{first.called(key)}:{escaped(top)}=skip" uses them.'
                if units[key][self.totals].nunique() > 1:  # the next total would take its place
                    fix = f'--only "{first.called(key)}=…" picks another.'
                account.warn(
                    f'{first.table}: {key} "{top}" was taken for the total, and used alone, as the '
                    f"others do not add up to it. {fix}"
                )
            return units[~self.has_both | units[key].isin(self._tops(top)).to_numpy()]
        self._compare(top, account)
        return units[~self.totals]

    def _tops(self, top: str) -> set[str]:
        """The largest total, and that of each sex which has a label of its own for it."""
        labels, tops = self.units[self.key][self.totals], {top}
        for sums in self.measures[0].sums.values():
            sizes = pd.Series(sums[labels.index], labels.index).groupby(labels).sum()
            if not sizes[list(tops)].any() and sizes.any():
                tops.add(str(sizes.idxmax()))
        return tops

    def _compare(self, top: str, account: Account) -> None:
        names = listing(self.units[self.key][self.totals].unique(), most=3)
        name = self.measures[0].called(self.key)
        account.note(f"The rows for {names} are totals, and were not counted.")
        for counts in self.measures:
            parts = counts.total(self.units.index[self.parts])
            stated, summed = counts.total(self.units.index[self.totals]).sum(), parts.sum()
            if abs(stated - summed) <= 1e-3 * stated:
                counts.agreed.add(self.key)
                if not np.allclose(parts, parts.round(), rtol=0):  # fractions are rounded
                    continue
            if not _is_multiple(stated, summed) or (
                stated > 1.5 * summed and self.units[self.key][self.totals].nunique() == 1
            ):
                account.warn(
                    f"{counts.table}: the total {names}{counts.year and f' of {counts.year}'} has "
                    f"{vocabulary.NOUNS[counts.measure]} {amount(stated)}, but its parts add up to "
                    f'{amount(summed)}. The parts were used; --only "{name}={top}" uses the '
                    f'total, and --labels "{name}:{escaped(top)}=keep" says that it is none.'
                )


def _without_subcauses(
    by_measure: Sequence[MeasureYear],
    units: pd.DataFrame,
    key: str,
    reading: Reading,
    account: Account,
) -> pd.DataFrame:
    """Drop the causes that another cause includes, as cancer includes lung cancer."""
    if by_measure[0].measure != vocabulary.DEATHS or units[key].nunique() < 2:
        return units
    labels, _, sums = sums_by_level(by_measure[:1], units, key)
    has_ranges = any(re.search(r"\b[A-Z]\d\d ?[-–] ?[A-Z]\d\d", label) for label in labels)
    if not has_ranges:
        return units
    within = {
        labels[part]: labels[whole]
        for part, whole in within_others(labels, sums).items()
        if declared_label(key, labels[part], reading) != KEEP
    }
    if within:
        part, whole = next(iter(within.items()))
        account.warn(
            f"Not counted, as their codes lie within another {key}: {listing(within, 3)}. For "
            f'example, "{whole}" includes "{part}". --only "{key}={part}" picks that one.'
        )
    return units[~units[key].isin(list(within))]


def _without_sums(
    by_measure: Sequence[MeasureYear],
    units: pd.DataFrame,
    key: str,
    reading: Reading,
    account: Account,
) -> pd.DataFrame:
    """Drop the labels of `key` whose counts are the sum of other labels' counts."""
    codes, distinct = pd.factorize(units[key].to_numpy())
    if key == "area" and REPEAT in units:
        codes = pd.factorize(codes + len(distinct) * pd.factorize(units[REPEAT].to_numpy())[0])[0]
    firsts = np.unique(codes, return_index=True)[1]
    if len(firsts) < 3:
        return units
    labels, name = units[key].to_numpy()[firsts].tolist(), by_measure[0].called(key)
    signatures = signatures_of(by_measure, units, codes, key)
    free = np.ones(len(labels), bool)
    if KEEP in reading.labels.values():
        free = np.array([declared_label(name, label, reading) != KEEP for label in labels])
    if not (totals := find_totals(labels, signatures, free)):
        top = int(np.argmax(signatures.sum(axis=1)))
        is_sum = np.allclose(2 * signatures[top], signatures.sum(axis=0), rtol=1e-9)
        if is_sum and free[top] and signatures[top].sum() >= 100:
            account.warn(
                f'The counts of {key} "{labels[top]}" equal the sum of the others, perhaps by '
                f"chance. It was counted; if it is their total, give "
                f'--labels "{name}:{escaped(labels[top])}=skip".'
            )
            by_measure[0].agreed.add(key)
        return units
    is_total = np.isin(codes, list(totals))
    largest = sorted(totals, key=lambda total: -signatures[total].sum())
    shown = units.iloc[firsts[largest]].filter([key, "name"] if key == "area" else [key])
    names = listing(dict.fromkeys(map(name_of, shown.to_dict("records"))), most=4)
    account.warn(
        f"Not counted, as each is the sum of other rows: {names}. "
        f'If one is no total, give --labels "{name}:{escaped(labels[largest[0]])}={KEEP}".'
    )
    rest = np.delete(signatures, list(totals), axis=0).sum(axis=0)
    for counts in by_measure if key == "area" else ():
        if np.allclose(signatures[largest[0]], rest, rtol=1e-3):
            counts.agreed.add(key)
        counts.totals = units[is_total].drop(columns=REPEAT, errors="ignore").drop_duplicates()
        counts.parts = {labels[t]: [labels[part] for part in parts] for t, parts in totals.items()}
    return units[~is_total]


def _repeated_row(counts: MeasureYear, units: pd.DataFrame, unit: pd.Series) -> InputError:
    labels = unit.drop(REPEAT)
    same = units.index[(units[labels.index] == labels).all(axis=1)]
    for sex, entries in counts.entries.items():
        places = {
            number: f"{table} row {row}"
            for table, cells in counts.raw.load(entries)
            for number, row in zip(cells.unit.tolist(), cells.row.tolist(), strict=True)
            if number in same
        }
        if unit.name in places:
            cell = name_of({**labels, "sex": sex, "year": counts.year})
            return duplicate(cell, [*places.values()])
    return duplicate(name_of(labels), [counts.table])
