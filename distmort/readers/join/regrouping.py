"""Mends raw counts in which a unit has two spellings or titles, or a table two sets of bands."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from distmort.core.ages import Band, read_age
from distmort.core.sexes import BOTH
from distmort.errors import listing
from distmort.methods.arrays import Flags, Ints
from distmort.readers.account import Account
from distmort.readers.layout.facts import OPTIONAL
from distmort.readers.layout.labels import LEFT_OUT
from distmort.readers.layout.raw_counts import AgesSeen, KeptCells, RawCells, RawCounts, TableYear
from distmort.readers.vocabulary import TOTAL, UNKNOWN

BySex = Mapping[str, Sequence[KeptCells]]


def sharing_a_cell(raw: RawCounts, years: Iterable[BySex], group: pd.Series) -> set[int]:
    """The groups in which two units have a count for one cell. `group` is by unit number."""
    group_of = np.full(len(raw.units), -1)
    group_of[group.index] = group
    clashing: set[int] = set()
    for entries in (own for by_sex in years for own in by_sex.values()):
        found = [np.zeros((0, 3), int)]
        for _, cells in raw.load(entries):
            rows, columns = np.nonzero(
                np.isfinite(cells.values) & (group_of[cells.unit] >= 0)[:, None]
            )
            unit, age = cells.unit[rows], _ages(cells)[rows, columns]
            found.append(np.column_stack([group_of[unit], age, unit]))
        distinct = pd.DataFrame(np.concatenate(found)).drop_duplicates()
        clashing.update(distinct[0][distinct.duplicated([0, 1])].tolist())
    return clashing


def with_one_spelling(raw: RawCounts, account: Account) -> RawCounts:
    """The counts with labels that differ only in letter case made one, if they share no cell."""
    for key in raw.units:
        labels = raw.units[key].dropna().unique().tolist()
        if len(set(map(str.casefold, labels))) < len(labels):
            raw = _respelled(raw, key, labels, account)
    return raw


def _respelled(raw: RawCounts, key: str, labels: list[str], account: Account) -> RawCounts:
    spellings = defaultdict(list)
    for label in sorted(labels, key=lambda label: (label.isupper(), label.islower(), label)):
        spellings[label.casefold()].append(label)
    usual = {label: own[0] for own in spellings.values() if own[1:] for label in own}
    units = raw.units[raw.units[key].isin(list(usual))].fillna("")
    units = units.assign(**{key: units[key].map(usual)})
    group = units.groupby(list(units)).ngroup()
    clashing = group.isin(list(sharing_a_cell(raw, raw.entries.values(), group)))
    apart = set(units[key][clashing])
    if key == "area" or key not in raw.places:
        for own in [own for own in spellings.values() if own[1:]][:5]:
            fate = "kept apart, as both have the same ages" if own[0] in apart else "taken as one"
            account.warn(f"The labels {listing(own)} of {key} differ only in case: {fate}.")
    elif not group.duplicated().any():
        return raw
    group = group[~units[key].isin(list(apart))]
    number = np.arange(len(raw.units), dtype=np.int32)
    number[group.index] = group.index.to_series().groupby(group).transform("min")
    respelled = raw.units.copy()
    respelled.loc[group.index, key] = units[key][group.index]
    return _renumbered(raw, respelled, number)


def without_idle_titles(raw: RawCounts) -> RawCounts:
    """The counts without the names of sheets, or the headings, that tell no two series apart.

    "Table 1" and "Table 2" are no areas if one is of males and the other of females.
    """
    for key in (OPTIONAL + "sheet", OPTIONAL + "heading"):
        if key not in raw.units or raw.units[key].nunique(dropna=False) < 2:
            continue
        units = raw.units.drop(columns=key)
        group = units.assign(**{key: ""}).groupby([*units, key], dropna=False).ngroup().to_numpy()
        strata = (own for by_sex in raw.entries.values() for own in by_sex.values())
        aged = (_units_with_ages(raw, own) for own in strata)
        if all(len(set(group[own])) == len(own) for own in aged):
            number = np.unique(group, return_index=True)[1][group].astype(np.int32)
            raw = _renumbered(raw, units, number)
    return raw


def _units_with_ages(raw: RawCounts, entries: Sequence[KeptCells]) -> Ints:
    is_known = np.array([label != UNKNOWN for label in raw.ages])
    found = [cells.unit[is_known[_ages(cells)].any(axis=1)] for _, cells in raw.load(entries)]
    return np.unique(np.concatenate(found))


def _renumbered(raw: RawCounts, units: pd.DataFrame, number: Ints) -> RawCounts:
    """The counts under other `units`, with the cells of each unit given to its new `number`."""

    def renumbered(entry: KeptCells) -> KeptCells:
        if (number[entry.first : entry.last + 1] == np.arange(entry.first, entry.last + 1)).all():
            return entry
        cells = entry.load(raw.file)
        return _kept(entry.table, cells._replace(unit=number[cells.unit]))

    entries = {
        when: {sex: [*map(renumbered, own)] for sex, own in by_sex.items()}
        for when, by_sex in raw.entries.items()
    }
    return replace(raw, units=units, entries=entries)


def with_one_set_of_bands(raw: RawCounts) -> RawCounts:
    """The counts with a table of its own for the units that have other bands than the rest.

    Where one area ends at 85+ and another has 85-89 and 90+, 85+ is no subtotal.
    """
    entries, ages_seen = dict(raw.entries), dict(raw.ages_seen)
    for key, seen in raw.ages_seen.items():
        bands = {age: read_age(raw.ages[age]) for age in seen.sums}
        bands = {a: b for a, b in bands.items() if raw.ages[a] not in (TOTAL, UNKNOWN, LEFT_OUT)}
        if not (inner := _inner_bands(bands)) and None not in bands.values():
            continue
        by_sex = entries[key.measure, key.year]
        own = {sex: [e for e in each if e.table == key.table] for sex, each in by_sex.items()}
        has = {sex: _ages_by_unit(raw, each) for sex, each in own.items() if each}
        kinds = {sex: _kinds(each, bands, inner) for sex, each in has.items()}
        used = [sex for sex in has if sex not in (BOTH, "")] or list(has)
        found = [kinds[sex][has[sex][:, list(bands)].any(axis=1)] for sex in used]
        if len(pd.DataFrame(np.concatenate(found)).drop_duplicates()) < 2:
            continue
        del ages_seen[key]
        by_sex = entries[key.measure, key.year] = dict(by_sex)
        for sex in has:
            by_sex[sex] = [entry for entry in by_sex[sex] if entry.table != key.table]
            for entry in _split(raw, key.table, own[sex], kinds[sex], has[sex]):
                by_sex[sex].append(entry)
                _add(ages_seen, key._replace(table=entry.table), entry.load(None))
    return replace(raw, entries=entries, ages_seen=ages_seen)


def _inner_bands(bands: Mapping[int, Band | None]) -> dict[int, list[int]]:
    """For each band that holds others, those others. Ages are the numbers of their labels."""
    spans = {
        age: (band.start, np.inf if band.open else band.end or band.start + 1)
        for age, band in bands.items()
        if band and not band.over
    }
    inner = {
        age: [
            a for a, own in spans.items() if low <= own[0] and own[1] <= high and own != (low, high)
        ]
        for age, (low, high) in spans.items()
        if high - low > 1
    }
    return {
        age: own for age, own in inner.items() if any(spans[a][0] == spans[age][0] for a in own)
    }


def _ages_by_unit(raw: RawCounts, entries: Sequence[KeptCells]) -> Flags:
    has = np.zeros((len(raw.units), len(raw.ages)), bool)
    for _, cells in raw.load(entries):
        cell = cells.unit.astype(np.intp)[:, None] * len(raw.ages) + cells.age
        has.ravel()[cell[~np.isnan(cells.values)]] = True
    return has


def _kinds(has: Flags, bands: Mapping[int, Band | None], inner: Mapping[int, list[int]]) -> Ints:
    """As (units, some columns), the labels that set each unit's bands apart; -1 for none.

    They are its wide bands that have no parts, and the band before an open one of no stated age.
    """
    columns = [
        np.where(has[:, age] & ~has[:, own].any(axis=1), age, -1) for age, own in inner.items()
    ]
    starts = {age: band.start for age, band in bands.items() if band}
    if starts and (unstated := [age for age in bands if age not in starts]):
        falling = np.array(sorted(starts, key=starts.__getitem__, reverse=True))
        last = falling[np.argmax(has[:, falling], axis=1)]
        columns.append(np.where(has[:, unstated].any(axis=1) & (last != falling[0]), last, -1))
    return np.column_stack(columns or [np.full(len(has), -1)])


def _split(
    raw: RawCounts, table: str, entries: Sequence[KeptCells], kinds: Ints, has: Flags
) -> Iterator[KeptCells]:
    """The cells by kind of unit, less the empty cells under the bands of other kinds."""
    distinct, kind_of = np.unique(kinds, axis=0, return_inverse=True)
    for _, cells in raw.load(entries):
        marks = np.full(cells.values.shape, "", object)
        marks[np.isnan(cells.values)] = cells.marks
        for kind in np.unique(kind_of[cells.unit]):
            is_used = has[kind_of == kind].any(axis=0)[_ages(cells)]
            rows, columns = np.nonzero((kind_of[cells.unit] == kind)[:, None] & is_used)
            if len(rows):
                values, age = cells.values[rows, columns], _ages(cells)[rows, columns]
                own = marks[rows, columns][np.isnan(values)].tolist()
                part = RawCells(
                    cells.unit[rows], cells.row[rows], age[:, None], values[:, None], own
                )
                labels = [raw.ages[a] for a in distinct[kind] if a >= 0]
                yield _kept(f"{table} (with {listing(labels, 99)})" if labels else table, part)


def _add(ages_seen: dict[TableYear, AgesSeen], key: TableYear, cells: RawCells) -> None:
    seen, finite = ages_seen.setdefault(key, AgesSeen()), np.isfinite(cells.values)
    seen.gaps |= not finite.all()
    sums = np.bincount(cells.age.ravel(), np.where(finite, cells.values, 0).ravel())
    for age in np.unique(cells.age).tolist():
        seen.sums[age] += sums[age]


def _ages(cells: RawCells) -> Ints:
    return np.broadcast_to(cells.age, cells.values.shape)


def _kept(table: str, cells: RawCells) -> KeptCells:
    return KeptCells(table, cells, int(cells.unit.min()), int(cells.unit.max()))
