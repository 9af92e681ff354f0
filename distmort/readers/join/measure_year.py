"""One measure of one year, summed by unit and checked against its totals over ages and sexes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.sexes import BOTH, FEMALE, MALE
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.readers.account import Account, amount
from distmort.readers.join.age_bands import ALL_AGES, NO_AGE, BandsByTable, TableBands
from distmort.readers.layout.facts import OPTIONAL
from distmort.readers.layout.raw_counts import REPEAT, KeptCells, RawCells, RawCounts
from distmort.readers.vocabulary import NOUNS, totals_among

_BUCKETS = 8
_WIDTH = _BUCKETS + 3  # then a column each for totals, unknown ages and labels that are not used


@dataclass
class MeasureYear:
    """The counts of one measure and year, summed by unit.

    `units` has the labels of the units that count, by number, and `table_bands` is by table.
    `sums[sex]`, `unaged` (of unknown age) and `signature` (see `nesting`) are by unit number.
    `totals` are the units that proved to be sums of others, and `parts` gives the areas in each.
    For each label of the `repeated` keys, such as cause, the same exposure is written again.
    The parts of the `agreed` keys add up to a total. `origins` names keys that were titles.
    """

    raw: RawCounts
    measure: str
    year: str
    entries: Mapping[str, Sequence[KeptCells]]
    table_bands: Mapping[str, TableBands]
    units: pd.DataFrame
    sums: Mapping[str, Floats]
    unaged: Floats
    signature: Floats
    totals: Any = None
    parts: dict[str, list[str]] = field(default_factory=dict)
    repeated: list[str] = field(default_factory=list)
    agreed: set[str] = field(default_factory=set)
    origins: dict[str, str] = field(default_factory=dict)

    @property
    def table(self) -> str:
        """The name of its first table, for messages."""
        return next(iter(self.entries.values()))[0].table

    @property
    def lumped(self) -> bool:
        """Whether these are deaths with no ages, beside a population by age."""
        return any(own.lumped for own in self.table_bands.values())

    def called(self, key: str) -> str:
        """The name by which options know a key: "sheet" for areas that are sheets."""
        return self.origins.get(key, key)

    def total(self, units: Any) -> Floats:
        """The sum over sexes and ages of each of some units, given by number."""
        return np.sum([sums[np.asarray(units)] for sums in self.sums.values()], axis=0)


def sum_by_unit(
    raw: RawCounts, table_bands: BandsByTable, measure: str, year: str, account: Account
) -> MeasureYear:
    """Sum a measure by unit. Counts of both sexes are only a check, if there are others by sex."""
    entries, units = dict(raw.entries[measure, year]), raw.units
    bands = {key.table: own for key, own in table_bands.items() if key[:2] == (measure, year)}
    if BOTH in entries and "" in entries:
        entries[BOTH] = entries[BOTH] + entries.pop("")
    if label := _sex_that_is_total(raw, entries):
        account.warn(f'Sex "{label}" is the sum of the others, and was taken for their total.')
        entries[BOTH] = entries.pop(label)
    sexes = sorted(set(entries) - {BOTH, ""}) or list(entries)
    signature = np.zeros((len(units), _BUCKETS * min(len(sexes), 2)), np.float64)
    sums, unaged, stated = ({sex: np.zeros(len(units)) for sex in entries} for _ in range(3))
    present, unknown = np.zeros((2, len(units)), bool)
    for sex, own in entries.items():
        stated[sex][:] = np.nan
        for table, cells in raw.load(own):
            start = bands[table].start
            rows, by_bucket = _bucket_sums(cells, start)
            present[cells.unit] = True
            if not np.isfinite(cells.values.sum()):
                unknown[cells.unit[~np.isfinite(cells.values).all(axis=1)]] = True
            sums[sex][rows] += by_bucket[:, :_BUCKETS].sum(axis=1)
            unaged[sex][rows] += by_bucket[:, _BUCKETS - 1 - NO_AGE]
            if (start == ALL_AGES).any():
                is_total = np.broadcast_to(start[cells.age] == ALL_AGES, cells.values.shape)
                stated[sex][cells.unit[np.nonzero(is_total)[0]]] = cells.values[is_total]
            if sex in sexes:
                first = _BUCKETS * (sexes.index(sex) % 2)
                signature[rows, first : first + _BUCKETS] += by_bucket[:, :_BUCKETS]
    labels = units if present.all() else units[present]
    if raw.keys_differ:
        labels = labels.dropna(axis=1, how="all").fillna("")
    kept, by_sex = {sex: entries[sex] for sex in sexes}, {sex: sums[sex] for sex in sexes}
    no_age = np.sum([unaged[sex] for sex in sexes], axis=0)
    counts = MeasureYear(raw, measure, year, kept, bands, labels, by_sex, no_age, signature)
    for own_totals in stated.values():
        own_totals[unknown] = np.nan  # parts that are missing cannot be held against a total
    for sex in sexes:
        _check(counts, sums[sex] + unaged[sex], stated[sex], "ages", sex, account)
    for sex in set(entries) - set(sexes):
        both = np.where((sums[sex] > 0) & ~unknown, sums[sex], stated[sex])
        parts = counts.total(np.arange(len(units)))
        if raw.keys_differ and "area" in labels:
            parts, both = _by_area(counts, parts, both)
        for unit in np.flatnonzero((parts == 0) & (both > 0))[:9]:  # as "Total persons"
            both[unit] = np.nan if totals_among(labels.loc[unit]) else both[unit]
        _check(counts, parts, both, "sexes", "", account)
    return counts


def _sex_that_is_total(raw: RawCounts, entries: Mapping[str, Sequence[KeptCells]]) -> str | None:
    """A label of sex in words that are not known, whose counts are those of the others together."""
    unknown = entries.keys() - {MALE, FEMALE}
    if len(entries) < 3 or not unknown or unknown & {BOTH, ""}:
        return None
    sizes = {
        sex: sum(cells.values[np.isfinite(cells.values)].sum() for _, cells in raw.load(own))
        for sex, own in entries.items()
    }
    *others, top = sorted(sizes, key=sizes.__getitem__)
    is_sum = abs(sum(sizes.values()) - 2 * sizes[top]) <= 0.02 * sizes[top]
    return top if top in unknown and is_sum and sizes[others[-1]] < 0.9 * sizes[top] else None


def _by_area(counts: MeasureYear, parts: Floats, stated: Floats) -> tuple[Floats, Floats]:
    """Sums that bring together the units of one area, which tables describe under other headers."""
    units = counts.units
    keys = [key for key in units if key == "area" or key not in counts.raw.places]
    both = pd.DataFrame({"parts": parts, "stated": stated}).loc[units.index]
    sums = both.groupby([units[key] for key in keys]).transform("sum", min_count=1)
    sums["stated"] = sums["stated"].where(both["stated"].notna())
    sums = sums.reindex(range(len(parts)))
    return sums["parts"].fillna(0).to_numpy(), sums["stated"].to_numpy(copy=True)


def bucket_of(starts: Ints) -> Ints:
    """The bucket of each band. Bands of one, five or ten years are spread evenly over them."""
    return (starts + starts // 40) % _BUCKETS


def sums_by_level(
    by_measure: Sequence[MeasureYear], units: pd.DataFrame, key: str
) -> tuple[list[str], list[str], Floats]:
    """The labels of a key, the same with any names of areas, and the signature of each."""
    codes, distinct = pd.factorize(units[key].to_numpy())
    labels = shown = distinct.tolist()
    if key == "area" and "name" in units:
        names = units["name"].to_numpy()[np.unique(codes, return_index=True)[1]]
        shown = [f"{label} {name}".strip() for label, name in zip(labels, names, strict=True)]
    return labels, shown, signatures_of(by_measure, units, codes, key)


def follows_area(units: pd.DataFrame, key: str) -> bool:
    """Whether each area has one label of another key, which then only describes it."""
    if key == "area" or "area" not in units:
        return False
    return len(units.drop_duplicates(["area", key])) == units["area"].nunique()


def signatures_of(
    by_measure: Sequence[MeasureYear], units: pd.DataFrame, codes: Ints, key: str
) -> Floats:
    """The signatures of some units, summed by their `codes`, less exposure that `key` repeats."""
    numbers = units.index.to_numpy()
    measures = [counts for counts in by_measure if key not in counts.repeated]
    buckets = (bucket[numbers] for counts in measures for bucket in counts.signature.T)
    return np.column_stack([np.bincount(codes, bucket) for bucket in buckets])


def _bucket_sums(cells: RawCells, start: Ints) -> tuple[slice, Floats]:
    """A run of units, and their sums in buckets of ages. Missing counts add nothing."""
    bucket = np.where(start >= 0, bucket_of(start), _BUCKETS - 1 - start)[cells.age]
    first, last, values = int(cells.unit.min()), int(cells.unit.max()), cells.values
    if not np.isfinite(values.sum()):
        values = np.where(np.isfinite(values), values, 0)
    if bucket.shape[1] > 1:
        values, bucket = values @ (np.arange(_WIDTH) == bucket.T), np.arange(_WIDTH)
    cell = (cells.unit - first).astype(np.intp)[:, None] * _WIDTH + bucket
    sums = np.bincount(cell.ravel(), values.ravel(), (last - first + 1) * _WIDTH)
    return slice(first, last + 1), sums.astype(float, copy=False).reshape(-1, _WIDTH)


def _check(
    counts: MeasureYear, parts: Floats, stated: Floats, over: str, sex: str, account: Account
) -> None:
    """Compare the sums of some parts with the totals that the file states."""
    given, noun = np.isfinite(stated), NOUNS[counts.measure]
    if not given.any():
        return
    stated = np.where(given, stated, parts)
    gap = parts - stated
    wrong = np.abs(gap) > np.where((stated % 1 == 0) & (parts % 1 == 0), 0, 0.6) + 1e-6 * parts
    if not wrong.any():
        account.note(f"The totals of {noun} over all {over} agree with their parts.")
        return
    worst = int(np.argmax(np.abs(gap)))
    whose = name_of({**counts.units.loc[worst], "sex": sex, "year": counts.year})
    text = (
        f"{counts.table}: the {noun} of all {over} add up to {amount(parts[worst])}"
        f"{whose and f' for {whose}'}, but the total given is {amount(stated[worst])}"
    )
    if gap.sum() > 0.2 * stated[given].sum() + 3 * given.sum():
        raise InputError(f'{text}. Mend the file, or leave out a label with --labels "…=skip".')
    others = f" ({wrong.sum() - 1:,} other totals differ by less)" if wrong.sum() > 1 else ""
    account.warn(f"{text}{others}. The parts were used.")


def name_of(unit: Mapping[str, Any]) -> str:
    """A unit's labels, for a message.

    >>> name_of({"area": "0114", "name": "Upplands Väsby", "sex": "male", "year": ""})
    '0114 Upplands Väsby, sex male'
    """
    unit = dict(unit)
    area, name = unit.get("area", ""), unit.get("name", "")
    place = name if name.startswith(f"{area} ") else f"{area} {name}".strip()
    shown = [key for key in unit if key not in ("area", "name", REPEAT) and key[0] != OPTIONAL]
    return ", ".join(filter(None, [place, *(f"{k} {unit[k]}" for k in shown if unit[k] != "")]))


def escaped(label: str) -> str:
    """A label as it is written before the "=" of an option."""
    return label.replace(",", "\\,")


def duplicate(cell: str, places: Sequence[str]) -> InputError:
    """The error for a cell that stands in two `places`."""
    return InputError(
        f"{places[0]} and {places[-1]} are duplicates: there is more than one row for {cell}. "
        "Remove one, or add the column that tells them apart; --sheets chooses among sheets."
    )
