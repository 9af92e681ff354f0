"""From one partition of the counts to its tally, by any keys or columns of the areas.

Rows are first numbered by series (one area, sex and year, say). Years are then chosen and parents
looked up once for each series instead of once for each row, which is what makes the sums fast.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.labelled_array import match
from distmort.core.schema import CAUSE, MEASURES, OLDEST_PLAUSIBLE_AGE
from distmort.core.selection import Selection
from distmort.counts.areas import attach
from distmort.counts.members import members_of
from distmort.counts.partitions import Partition
from distmort.counts.tally import Tally, tally
from distmort.methods.arrays import Floats, Ints, ratio


class NumberedRows(NamedTuple):
    """`rows` in runs, and the `number` of each run in `series`, which has every column of `by`.

    Either all runs have the same ages, or each is one row.
    """

    rows: pd.DataFrame
    number: Ints
    series: pd.DataFrame


@dataclass(frozen=True, eq=False)
class Grouping:
    """How rows fall into the groups of `by`: through the counts' own `keys`, and any `areas`.

    With `members`, a tally also lists the areas that are in each group.
    """

    by: Sequence[str]
    keys: Sequence[str]
    selection: Selection
    areas: pd.DataFrame | None
    where: str
    members: bool = False

    def read(self, partition: Partition, columns: Sequence[str]) -> NumberedRows:
        """The chosen rows of a partition, numbered by series."""
        varying = [key for key in self.keys if key not in partition.constants]
        rows = partition.read([*varying, *columns])
        run = 1 if CAUSE in columns else _run_length(rows, varying)  # causes are sparse
        number, series = number_rows(rows.iloc[::run], varying)
        series = series.assign(**{k: v for k, v in partition.constants.items() if k in self.keys})
        kept = self.selection.keeps(series)
        if not kept.all():
            rows = rows[kept[number].repeat(run)]
            number = (np.cumsum(kept) - 1)[number[kept[number]]]
            series = series[kept].reset_index(drop=True)
        if self.selection.periods:
            series["period"] = self.selection.period(series)
        if self.areas is not None:
            series = attach(series, self.areas, self.where)
        return NumberedRows(rows, number, series)


def groups_in(partition: Partition, grouping: Grouping) -> pd.DataFrame:
    """The groups that occur in a partition."""
    return number_rows(grouping.read(partition, ["age"]).series, grouping.by)[1]


def tally_partition(
    partition: Partition, grouping: Grouping, edges: Ints | None, national: Tally | None = None
) -> Tally:
    """Deaths and exposure by group, in the bands that start at `edges`.

    With `national`, also the deaths "expected" at its rates.
    """
    marks = [partition.repeats] if partition.repeats else []
    rows, number, series = grouping.read(partition, ["age", *MEASURES, *marks])
    group, groups = number_rows(series, grouping.by)
    age, number = rows["age"].to_numpy(), number[:, None]
    age = age[None, : len(age) // len(number)] if len(age) > len(number) else age[:, None]
    values = {name: rows[name].to_numpy() for name in MEASURES}
    if national is not None:
        values["expected"] = values["exposure"] * _rates(national, series, number, age).ravel()
    counted = ~rows[marks[0]].to_numpy() if marks else None
    sums = tally(group.take(number), groups, age, values, edges, counted)
    stored = "year" in partition.constants
    members = members_of(series, group, stored) if grouping.members else None
    return replace(sums, ages_seen=sums.ages_seen | partition.starts, members=members)


def _run_length(rows: pd.DataFrame, keys: Sequence[str]) -> int:
    """How many rows each series has, if they stand together and all have the same ages; else 1."""
    age = rows["age"].to_numpy()
    again = np.flatnonzero(age[: OLDEST_PLAUSIBLE_AGE + 2] == age[:1])
    if len(again) < 2 or len(age) % (run := int(again[1])):
        return 1
    for column in (rows[key] for key in keys):
        column = column.cat.codes if isinstance(column.dtype, pd.CategoricalDtype) else column
        if not (isinstance(column.dtype, np.dtype) and column.dtype.kind in "iu"):
            return 1
        runs = column.to_numpy().reshape(-1, run)
        if (runs != runs[:, :1]).any():
            return 1
    return run if (age.reshape(-1, run) == age[:run]).all() else 1


def _rates(national: Tally, series: pd.DataFrame, number: Ints, age: Ints) -> Floats:
    """The national rate for each row."""
    stratum = match(series[national.keys.columns], national.keys)
    rates = np.nan_to_num(ratio(national["deaths"], national["exposure"]))
    return rates[stratum.take(number), np.searchsorted(national.ages, age, side="right") - 1]
