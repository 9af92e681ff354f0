"""Sets aside the units that are totals of others, by their labels or by their counts."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags
from distmort.readers import vocabulary
from distmort.readers.account import Account, amount
from distmort.readers.join.measure_year import MeasureYear, duplicate, name_of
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
    places = [key for key in units if key == "area" or key in raw.places]
    keys = [key for key in units if key not in places and key != REPEAT]
    for key in [*places, *keys]:
        is_total = _called_total(units[key], key, reading)
        if is_total.any() and not is_total.all():
            others = keys if key in places else [k for k in (*keys, *places) if k != key]
            use_total = key in summed and key not in places
            units = _without_named(by_measure, units, is_total, others, use_total, account)
    for key in [*({"area"} & set(places)), *keys]:
        units = _without_sums(by_measure, units, key, reading, account)
    if REPEAT in units:
        if (again := units[REPEAT].to_numpy() != "").any():
            raise _repeated_row(by_measure[0], units, units[again].iloc[0])
        units = units.drop(columns=REPEAT)
    for counts in by_measure:
        counts.units = units


def _called_total(labels: pd.Series, key: str, reading: Reading) -> Flags:
    totals = vocabulary.totals_among(labels.to_numpy())
    totals = [label for label in totals if declared_label(key, label, reading) != KEEP]
    return labels.isin(totals).to_numpy() if totals else np.zeros(len(labels), bool)


def _without_named(
    by_measure: Sequence[MeasureYear],
    units: pd.DataFrame,
    is_total: Flags,
    others: list[str],
    use_total: bool,
    account: Account,
) -> pd.DataFrame:
    """Drop the units called totals that have parts beside them; or, to `use_total`, the parts."""
    group = units.groupby(others).ngroup().to_numpy() if others else np.zeros(len(units), int)
    has_both = np.isin(group, np.intersect1d(group[is_total], group[~is_total]))
    totals, parts = is_total & has_both, ~is_total & has_both
    if not totals.any():
        return units
    names = listing(vocabulary.totals_among(units[totals].to_numpy().ravel()), most=3)
    if use_total and totals.sum() == len(np.unique(group[totals])):
        account.note(f"The rows for {names} were used, and not their parts.")
        return units[~parts]
    account.note(f"The rows for {names} are totals, and were not counted.")
    for counts in by_measure:
        stated, summed = (counts.total(units.index[which]).sum() for which in (totals, parts))
        times = max(stated, summed) / max(min(stated, summed), 1e-9)
        if times > 6 or abs(times - round(times)) > 1e-6:  # totals may stand at several levels
            account.warn(
                f"{counts.table}: the total {names}{counts.year and f' of {counts.year}'} has "
                f"{vocabulary.NOUNS[counts.measure]} {amount(stated)}, but its parts add up to "
                f'{amount(summed)}. The parts were used; if it is no total, give --labels "…=keep".'
            )
    return units[~totals]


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
    labels = units[key].to_numpy()[firsts].tolist()
    numbers = units.index.to_numpy()
    buckets = (bucket[numbers] for counts in by_measure for bucket in counts.signature.T)
    signatures: Any = np.column_stack([np.bincount(codes, bucket) for bucket in buckets])
    free = np.ones(len(labels), bool)
    if KEEP in reading.labels.values():
        free = np.array([declared_label(key, label, reading) != KEEP for label in labels])
    if not (totals := find_totals(labels, signatures, free)):
        top = int(np.argmax(signatures.sum(axis=1)))
        is_sum = np.allclose(2 * signatures[top], signatures.sum(axis=0), rtol=1e-9)
        if is_sum and free[top] and signatures[top].sum() >= 100:
            account.warn(
                f'The counts of {key} "{labels[top]}" equal the sum of the others, perhaps by '
                f"chance. It was counted; if it is their total, give "
                f'--labels "{key}:{labels[top]}=skip".'
            )
        return units
    is_total = np.isin(codes, list(totals))
    largest = sorted(totals, key=lambda total: -signatures[total].sum())
    shown = units.iloc[firsts[largest]].filter([key, "name"] if key == "area" else [key])
    names = listing(dict.fromkeys(map(name_of, shown.to_dict("records"))), most=4)
    account.warn(
        f"Not counted, as each is the sum of other rows: {names}. "
        f'If one is no total, give --labels "{key}:{labels[largest[0]]}={KEEP}".'
    )
    for counts in by_measure if key == "area" else ():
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
