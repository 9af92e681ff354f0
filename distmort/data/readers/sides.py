"""One measure of one year: its units, with the totals among them checked and set aside."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from distmort.data.readers import words
from distmort.data.readers.account import amount
from distmort.data.readers.facts import OPTIONAL
from distmort.data.readers.filing import NOUNS
from distmort.data.readers.labels import KEEP, declared_label
from distmort.data.readers.ledger import REPEAT, Entry, Ledger
from distmort.data.readers.nesting import find_totals
from distmort.data.readers.options import Reading
from distmort.data.readers.schemes import ALL_AGES, NO_AGE, Schemes
from distmort.data.readers.words import BOTH
from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Floats

_BUCKETS = 8
_ROUNDING = 3


@dataclass
class Side:
    """`units` has the labels of the units that count, indexed by their numbers in the ledger.

    `sums[sex]`, `unaged` and `signature` are by unit number. `totals` are the units that were found
    to be sums of others, and `parts` gives the areas that make up each area among them.
    """

    measure: str
    year: str
    entries: Mapping[str, Sequence[Entry]]
    units: pd.DataFrame
    sums: dict[str, Floats]
    unaged: Floats
    signature: Floats
    totals: pd.DataFrame = field(default_factory=pd.DataFrame)
    parts: dict[str, list[str]] = field(default_factory=dict)
    repeated: list[str] = field(default_factory=list)  # keys for each label of which it is given

    @property
    def table(self) -> str:
        """The name of its first table, for messages."""
        return next(iter(self.entries.values()))[0].table

    def total(self, units: pd.DataFrame) -> Floats:
        """The sum over sexes and ages of each of `units`."""
        return sum((sums[units.index] for sums in self.sums.values()), np.zeros(len(units)))


def survey(ledger: Ledger, units: pd.DataFrame, schemes: Schemes, measure: str, year: str) -> Side:
    """Sum a measure by unit, and check it against any totals over ages and over sexes."""
    entries = ledger.entries[measure, year]
    both = [sex for sex in entries if sex in (BOTH, "")]
    sexes = sorted(set(entries) - set(both)) or both[:1]
    if len(both) > 1 and sexes == both[:1]:
        entries = {sexes[0]: [*entries[BOTH], *entries[""]]}
    signature = np.zeros((ledger.size, _BUCKETS * min(len(sexes), 2)))
    sums, stated = {}, {}
    unaged = {sex: np.zeros(ledger.size) for sex in entries}
    present = np.zeros(ledger.size, bool)
    for sex, own in entries.items():
        sums[sex], stated[sex] = np.zeros(ledger.size), np.full(ledger.size, np.nan)
        for table, cells in ledger.load(own):
            start = schemes[measure, year, table].start
            rank = np.cumsum(np.bincount(start[start >= 0], minlength=1) > 0)[start.clip(0)]
            bucket = np.where(start >= 0, rank % _BUCKETS, _BUCKETS - 1 - start)
            first, sum_by = _bucket_sums(cells.unit, bucket[cells.age], cells.values)
            rows = slice(first, first + len(sum_by))
            present[cells.unit] = True
            sums[sex][rows] += sum_by[:, :_BUCKETS].sum(axis=1)
            if (
                is_total := np.broadcast_to(start[cells.age] == ALL_AGES, cells.values.shape)
            ).any():
                unit = cells.unit[np.nonzero(is_total)[0]]
                stated[sex][unit] = cells.values[is_total]
            unaged[sex][rows] += sum_by[:, _BUCKETS - 1 - NO_AGE]
            if sex in sexes:
                column = _BUCKETS * (sexes.index(sex) % 2)
                signature[rows, column : column + _BUCKETS] += sum_by[:, :_BUCKETS]
    labels = units[present].dropna(axis=1, how="all").fillna("")
    side = Side(
        measure,
        year,
        {s: entries[s] for s in sexes},
        labels,
        sums,
        sum(unaged[s] for s in sexes),
        signature,
    )
    for sex in sexes:
        _check(side, sums[sex] + unaged[sex], stated[sex], f"{sex} ages".strip(), ledger)
    for sex in set(entries) - set(sexes):
        total = np.where(sums[sex] > 0, sums[sex], np.nan)
        _check(side, sum(sums[s] for s in sexes), total, "sexes", ledger)
    side.sums = {sex: sums[sex] for sex in sexes}
    return side


def _bucket_sums(unit: np.ndarray, bucket: np.ndarray, values: Floats) -> tuple[int, Floats]:
    """The first unit, and from it on the sums by unit and bucket. Missing counts add nothing."""
    first, width = int(unit.min()), _BUCKETS + 3
    size = (int(unit.max()) - first + 1) * width
    if not np.isfinite(values.sum()):
        values = np.where(np.isfinite(values), values, 0)
    if bucket.shape[1] > 1:
        values, bucket = values @ (np.arange(width) == bucket.T), np.arange(width)
    cell = (unit - first).astype(np.intp)[:, None] * width + bucket
    return first, np.bincount(cell.ravel(), values.ravel(), size).reshape(-1, width)


def _check(side: Side, parts: Floats, stated: Floats, what: str, ledger: Ledger) -> None:
    """Compare the sums of some parts with the totals that the file states."""
    given = np.isfinite(stated)
    if not given.any():
        return
    gap = np.where(given, parts - stated, 0)
    wrong = np.abs(gap) > np.where(stated % 1 == 0, 0, 0.6) + 1e-6 * parts
    noun = NOUNS[side.measure]
    if not wrong.any():
        ledger.account.note(
            f"The totals of {noun} over all {what.split()[-1]} agree with their parts."
        )
        return
    worst = int(np.argmax(np.abs(gap)))
    whose = ", ".join(filter(None, [name_of(side.units.loc[worst]), side.year]))
    text = (
        f"{side.table}: the {noun} of the {what} add up to {amount(parts[worst])}"
        f"{f' for {whose}' if whose else ''}, but the total given is {amount(stated[worst])}"
    )
    if gap[given].sum() > 0.2 * stated[given].sum() + _ROUNDING * given.sum():
        raise InputError(f'{text}. Some are counted twice; leave them out with --labels "…=skip".')
    others = f" ({wrong.sum() - 1:,} other totals differ by less)" if wrong.sum() > 1 else ""
    ledger.account.warn(f"{text}{others}. The parts were used.")


def name_of(unit: Mapping[str, Any]) -> str:
    """A unit's labels, for a message."""
    area, name = unit.get("area", ""), unit.get("name", "")
    place = name if name.startswith(f"{area} ") else f"{area} {name}".strip()
    hidden = ("area", "name", REPEAT)
    others = [
        f"{k} {v}" for k, v in unit.items() if v != "" and k not in hidden and k[0] != OPTIONAL
    ]
    return ", ".join(filter(None, [place, *others]))


def settle_optional_keys(side: Side) -> None:
    """Drop the titles that tell no tables apart. With no column of areas, the others name areas."""
    units = side.units
    for key in [key for key in units if key.startswith(OPTIONAL)]:
        others = [name for name in units if not name.startswith(OPTIONAL)]
        is_needed = units[key].nunique() > 1 and (not others or units.duplicated(others).any())
        name = key.removeprefix(OPTIONAL)
        if name in ("heading", "sheet", "column") and "area" not in units:
            name = "area"
        units = units.rename(columns={key: name}) if is_needed else units.drop(columns=key)
    side.units = units


def set_totals_aside(
    sides: Sequence[Side], ledger: Ledger, reading: Reading, summed: Sequence[str]
) -> None:
    """Leave out the units that are totals. The `sides` have the same units.

    Where a key is to be `summed` and has a total, that total is used in place of its parts.
    """
    units = sides[0].units
    places = [key for key in units if key == "area" or key in ledger.places]
    keys = [key for key in units if key not in places and key != REPEAT]
    for key in [*places, *keys]:
        is_total = _called_total(units[key], key, reading)
        if is_total.any() and not is_total.all():
            others = [name for name in (keys if key in places else [*keys, *places]) if name != key]
            units = _without_named_totals(sides, units, is_total, others, key in summed, ledger)
    signature = np.hstack([side.signature for side in sides])
    for key in [*(["area"] if "area" in units else []), *keys]:
        units = _without_sums(sides, units, key, signature, ledger, reading)
    if REPEAT in units and (again := units[REPEAT] != "").any():
        raise _repeated_row(sides[0], units, units[again].iloc[0], ledger)
    for side in sides:
        side.units = units.drop(columns=REPEAT, errors="ignore")


def _repeated_row(side: Side, units: pd.DataFrame, unit: pd.Series, ledger: Ledger) -> InputError:
    labels = unit.drop(REPEAT)
    same = units.index[(units[labels.index] == labels).all(axis=1)]
    for sex, entries in side.entries.items():
        places = {
            number: f"{table} row {row}"
            for table, cells in ledger.load(entries)
            for number, row in zip(cells.unit.tolist(), cells.row.tolist(), strict=True)
            if number in same
        }
        if unit.name in places:
            return duplicate(name_of({**labels, "sex": sex, "year": side.year}), [*places.values()])
    return duplicate(name_of(labels), [side.table])


def duplicate(cell: str, places: Sequence[str]) -> InputError:
    """The error for a cell that stands in two `places`."""
    return InputError(
        f"{places[0]} and {places[-1]} are duplicates: there is more than one row for {cell}. Remove "
        "one, or add the column that tells them apart; --sheets and --only choose among tables."
    )


def _called_total(labels: pd.Series, key: str, reading: Reading) -> Flags:
    totals = [label for label in labels.unique() if words.is_total(label)]
    return labels.isin([a for a in totals if declared_label(key, a, reading) != KEEP]).to_numpy()


def _without_named_totals(
    sides: Sequence[Side],
    units: pd.DataFrame,
    is_total: Flags,
    others: list[str],
    use_total: bool,
    ledger: Ledger,
) -> pd.DataFrame:
    """Drop the units called totals that have parts beside them; or, to `use_total`, the parts."""
    group = (
        units.groupby(others, sort=False).ngroup().to_numpy()
        if others
        else np.zeros(len(units), int)
    )
    has_both = np.isin(group, np.intersect1d(group[is_total], group[~is_total]))
    totals, parts = units[is_total & has_both], units[~is_total & has_both]
    if totals.empty:
        return units
    names = listing(dict.fromkeys(filter(words.is_total, totals.to_numpy().ravel())), most=3)
    if use_total and len(totals) == len(np.unique(group[is_total & has_both])):
        ledger.account.note(
            f"The rows for {names} were used, and not their parts; --only picks one."
        )
        return units[is_total | ~has_both]
    ledger.account.note(f"The rows for {names} are totals, and were not counted.")
    for side in sides:
        stated, summed = side.total(totals).sum(), side.total(parts).sum()
        if abs(stated - summed) > 1e-6 * stated and not _is_multiple(summed, stated):
            ledger.account.warn(
                f"{side.table}: the total {names}{f' of {side.year}' if side.year else ''} has "
                f"{NOUNS[side.measure]} {amount(stated)}, but its parts add up to {amount(summed)}. The parts were used."
            )
    return units[~(is_total & has_both)]


def _is_multiple(one: float, other: float) -> bool:
    """Whether one sum is a whole number of times the other, as with totals at several levels."""
    ratio = max(one, other) / max(min(one, other), 1e-9)
    return ratio < 7 and abs(ratio - round(ratio)) < 1e-6


def _without_sums(
    sides: Sequence[Side],
    units: pd.DataFrame,
    key: str,
    signature: Floats,
    ledger: Ledger,
    reading: Reading,
) -> pd.DataFrame:
    """Drop the labels of `key` whose counts are the sum of other labels' counts."""
    repeated = key == "area" and REPEAT in units
    codes, distinct = pd.factorize(units[key] + "\0" + units[REPEAT] if repeated else units[key])
    if len(distinct) < 3:
        return units
    first = units.iloc[np.unique(codes, return_index=True)[1]]
    labels = first[key].tolist()
    by_label = np.column_stack([np.bincount(codes, bucket[units.index]) for bucket in signature.T])
    free = np.array([not reading.labels or declared_label(key, a, reading) != KEEP for a in labels])
    totals = find_totals(labels, by_label, free)
    if not totals:
        return units
    is_total = np.isin(codes, list(totals))
    largest = sorted(totals, key=lambda total: -by_label[total].sum())
    names = [
        name_of(first.iloc[total].filter(["area", "name"])) if key == "area" else labels[total]
        for total in largest
    ]
    ledger.account.warn(
        f"Not counted, as each is the sum of other rows: {key} {listing(dict.fromkeys(names), most=4)}. "
        f'If one is no total, give --labels "{labels[largest[0]]}=keep".'
    )
    for side in sides if key == "area" else ():
        side.totals = units[is_total].drop(columns=REPEAT, errors="ignore").drop_duplicates()
        side.parts = {labels[t]: [labels[part] for part in parts] for t, parts in totals.items()}
    return units[~is_total]
