"""The block step: from one piece of the counts to its tally, by any keys or area columns.

Rows are first numbered by series (one area, sex and year, say). Years are then chosen and parents
looked up once for each series instead of once for each row, which is what makes the sums fast.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.data.areas import attach
from distmort.data.keys import number_rows
from distmort.data.pieces import Piece
from distmort.data.schema import MEASURES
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
        """The chosen rows of a piece, each row's series, and the series with all of `by`."""
        varying = [key for key in self.keys if key not in piece.constants]
        rows = piece.read([*varying, *columns])
        number, series = number_rows(rows, varying)
        series = series.assign(**{k: v for k, v in piece.constants.items() if k in self.keys})
        kept = self.selection.keeps(series)
        if not kept.all():
            rows, number = rows[kept[number]], (np.cumsum(kept) - 1)[number[kept[number]]]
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
    age = rows["age"].to_numpy()
    values = {name: rows[name].to_numpy() for name in MEASURES}
    if national is not None:
        values["expected"] = values["exposure"] * _rates(national, series, number, age)
    return tally(group.take(number), groups, age, values, edges)


def _rates(national: Tally, series: pd.DataFrame, number: Ints, age: Ints) -> Floats:
    """The national rate for each row."""
    both = pd.concat([national.keys, series[national.keys.columns]], ignore_index=True)
    stratum = number_rows(both, list(national.keys.columns))[0][len(national.keys) :]
    rates = np.nan_to_num(ratio(national["deaths"], national["exposure"]))
    return rates[stratum.take(number), np.searchsorted(national.ages, age, side="right") - 1]
