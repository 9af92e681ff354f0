"""The block step: from one piece of the counts to its tally, by any keys or area columns.

Rows are first numbered by series (one area, sex and year, say). Years are then chosen and parents
looked up once for each series instead of once for each row, which is what makes the sums fast.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.data.areas import attach
from distmort.data.cells import match
from distmort.data.keys import number_rows
from distmort.data.pieces import Piece
from distmort.data.schema import MEASURES, OLDEST_PLAUSIBLE_AGE
from distmort.data.selection import Selection
from distmort.data.tally import Tally, tally
from distmort.methods.arrays import Floats, Ints, ratio


@dataclass(frozen=True, eq=False)
class Grouping:
    """Groups are of `by`. They follow from the counts' own `keys`, and from `areas` if given."""

    by: Sequence[str]
    keys: Sequence[str]
    selection: Selection
    areas: pd.DataFrame | None
    where: str

    def read(self, piece: Piece, columns: Sequence[str]) -> tuple[pd.DataFrame, Ints, pd.DataFrame]:
        """The chosen rows of a piece, the series of each run of them, and those with all of `by`.

        Either all runs have the same ages, or each is one row.
        """
        varying = [key for key in self.keys if key not in piece.constants]
        rows = piece.read([*varying, *columns])
        run = _run_length(rows, varying)
        number, series = number_rows(rows.iloc[::run], varying)
        series = series.assign(**{k: v for k, v in piece.constants.items() if k in self.keys})
        kept = self.selection.keeps(series)
        if not kept.all():
            rows = rows[kept[number].repeat(run)]
            number = (np.cumsum(kept) - 1)[number[kept[number]]]
            series = series[kept].reset_index(drop=True)
        if self.selection.periods:
            series["period"] = self.selection.period(series)
        if self.areas is not None:
            series = attach(series, self.areas, self.where)
        return rows, number, series


def groups_in(piece: Piece, grouping: Grouping) -> pd.DataFrame:
    """The groups that occur in a piece."""
    _, _, series = grouping.read(piece, ["age"])
    return number_rows(series, grouping.by)[1]


def tally_piece(
    piece: Piece, grouping: Grouping, edges: Ints | None, national: Tally | None = None
) -> Tally:
    """Deaths and exposure by group, in the bands that start at `edges`.

    With `national`, also the deaths "expected" at its rates.
    """
    rows, number, series = grouping.read(piece, ["age", *MEASURES])
    group, groups = number_rows(series, grouping.by)
    age, number = rows["age"].to_numpy(), number[:, None]
    age = age[None, : len(age) // len(number)] if len(age) > len(number) else age[:, None]
    values = {name: rows[name].to_numpy() for name in MEASURES}
    if national is not None:
        values["expected"] = values["exposure"] * _rates(national, series, number, age).ravel()
    return tally(group.take(number), groups, age, values, edges)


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
