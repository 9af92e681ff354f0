"""The data rows of a table, numbered and grouped by their labels."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.methods.arrays import Ints
from distmort.readers.layout.facts import Facts
from distmort.readers.layout.labels import LEFT_OUT, Coded, rows_where
from distmort.readers.layout.raw_counts import REPEAT, SPLIT_BY


@dataclass(frozen=True, eq=False)
class RowUnits:
    """The distinct units of some rows, as their `labels` key by key, and the unit of each row."""

    labels: dict[str, list[str]]
    of_row: Ints


def row_groups(keys: Mapping[str, Coded], n: int) -> Iterator[tuple[Facts, slice | Ints]]:
    """The rows of each measure, year and sex, without those that are skipped."""
    skipped = np.zeros(n, bool)
    for codes, labels in keys.values():
        if LEFT_OUT in labels:
            skipped |= rows_where((codes, labels), LEFT_OUT.__eq__)
    by = {key: keys[key] for key in SPLIT_BY if key in keys}
    number, first = _number([*by.values(), (skipped, ["", LEFT_OUT][: 1 + int(skipped.any())])], n)
    groups: list[slice | Ints] = [slice(None)]
    if len(first) > 1:
        order = np.argsort(number.astype(np.min_scalar_type(len(first))), kind="stable")
        groups = [*np.split(order, np.cumsum(np.bincount(number))[:-1])]
    for row, rows in zip(first, groups, strict=True):
        if not skipped[row]:
            yield {key: labels[codes[row]] for key, (codes, labels) in by.items()}, rows


def row_units(keys: Mapping[str, Coded], facts: Facts, n: int) -> RowUnits:
    """The units of `n` rows. `facts` are labels that all the rows share."""
    own = {key: labels for key, labels in keys.items() if key not in (*SPLIT_BY, "age")}
    own |= {key: (np.zeros(n, np.int8), [label]) for key, label in facts.items()}
    if "age" not in keys:
        repeats = _repeats(keys.values(), n)
        own[REPEAT] = repeats, ["", *map(str, range(1, repeats.max() + 1))]
    number, first = _number(own.values(), n)
    labels = [np.array(labels, object)[codes[first]].tolist() for codes, labels in own.values()]
    return RowUnits(dict(zip(own, labels, strict=True)), number)


def _number(columns: Iterable[Coded], n: int) -> tuple[Ints, Ints]:
    """Number the distinct rows in their order of appearance; also give where each first stands."""
    number = np.zeros(n, np.int64)
    varied = [(codes, labels) for codes, labels in columns if len(labels) > 1]
    for codes, labels in varied:
        number = pd.factorize(number * len(labels) + codes)[0]
    if not varied:
        return number, number[:1]
    return number, np.flatnonzero(np.diff(np.maximum.accumulate(number), prepend=-1))


def _repeats(columns: Iterable[Coded], n: int) -> Ints:
    """How often each row's labels have stood before."""
    number, first = _number(columns, n)
    if len(first) == n:
        return np.zeros(n, np.int64)
    return pd.Series(number).groupby(number).cumcount().to_numpy()
