"""Secondary suppression: the further counts to withhold, so that no total gives one away.

A report may give a region's deaths and its areas', or an area's by sex and by year. Such tables
must add up to the same, which gives a reader *equations*. They are found from the tables' keys,
and believed only if the counts satisfy them. Counts are withheld until the equations leave every
small count free to be another number.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.labelled_array import as_text
from distmort.core.periods import years_in
from distmort.core.schema import TIMES
from distmort.methods.arrays import Flags, Floats
from distmort.report.atlas import Atlas
from distmort.report.disclosure import is_small, keys_of, unsafe_rows

_REPEATING = ("measure", "scenario", "model")
"""Keys whose every value has the same deaths again."""
_WHOLES = ("all", "both")
"""Values of a key that stand for its other values together."""
_ALWAYS = (0, 9999)


class Counted(NamedTuple):
    """A table with a column `deaths`, and the options of its section."""

    table: pd.DataFrame
    options: Mapping[str, Any]


class _Cells(NamedTuple):
    """Counts that do not overlap. Each has a `number` among those of all the tables."""

    number: np.ndarray
    keys: dict[str, pd.Categorical]
    years: np.ndarray
    level: str | None


def to_withhold(tables: Sequence[Counted], atlas: Atlas, threshold: int) -> list[Flags]:
    """For each table, the rows whose count is small or must go to protect one that is.

    A table with a small count loses its zeros too. Otherwise a blank would be 1 or more, and three
    blanks that add up to 3 would be known.
    """
    from scipy import sparse

    from distmort.methods.suppression import suppressed

    given = len(tables)
    tables = [*tables, *(whole for table in tables if (whole := _national(table, atlas)))]
    counts = [table["deaths"].to_numpy(float, na_value=np.nan) for table, _ in tables]
    starts, deaths = np.cumsum([0, *map(len, counts)]), np.concatenate(counts)
    hidden = np.concatenate([unsafe_rows(table, threshold) for table, _ in tables])
    if hidden.any():
        sets = [
            cells
            for table, own, start in zip(tables, counts, starts, strict=False)
            for cells in _cells(table, own > 0, start, atlas)
        ]
        found = [each for pair in combinations(sets, 2) for each in _equations(pair, deaths, atlas)]
        hidden = suppressed(sparse.vstack(found), deaths, hidden) if found else hidden
    return [
        rows | ((own == 0) & is_small(own, threshold).any())
        for rows, own in zip(np.split(hidden, starts[1:-1]), counts, strict=True)
    ][:given]


def _national(counted: Counted, atlas: Atlas) -> Counted | None:
    """A table's totals over all its places, which are taken to be published somewhere."""
    table, keys = counted.table, keys_of(counted.table)
    if not (level := atlas.level_of(table, keys)):
        return None
    if not (others := [key for key in keys if key not in (level.key, *atlas.levels)]):
        return counted._replace(table=table[["deaths"]].sum().to_frame().T)
    groups = table.groupby(others, as_index=False, dropna=False, observed=True)
    return counted._replace(table=groups["deaths"].sum())


def _cells(counted: Counted, above_zero: Flags, start: int, atlas: Atlas) -> Iterator[_Cells]:
    """A table's counts above zero, in sets that count no death twice."""
    table, options = counted
    keys = pd.DataFrame({key: as_text(table[key]) for key in keys_of(table)}, table.index)
    if level := atlas.level_of(table, list(keys)):
        keys = keys.drop(columns=level.key).assign(**{level.column: keys[level.key]})
    if options.get("sex") and "sex" not in keys:
        keys["sex"] = options["sex"]
    years = _years(keys, options)
    keys = keys.drop(columns=list(TIMES), errors="ignore").reset_index(drop=True)
    marks = [keys[key] if key in _REPEATING else keys[key].isin(_WHOLES) for key in keys]
    for rows in keys.groupby([pd.Series(above_zero), *marks], dropna=False).indices.values():
        if above_zero[rows[0]]:
            own = {k: pd.Categorical(v.fillna("")) for k, v in keys.iloc[rows].items()}
            own = {k: v for k, v in own.items() if k not in _REPEATING and v[0] not in _WHOLES}
            yield _Cells(start + rows, own, years[rows], level.column if level else None)


def _years(keys: pd.DataFrame, options: Mapping[str, Any]) -> np.ndarray:
    """The first and last year of each row."""
    if time := next((key for key in TIMES if key in keys), None):
        which, labels = pd.factorize(keys[time], use_na_sentinel=False)
        return np.array([years_in(label) or _ALWAYS for label in labels])[which]
    chosen = [year for span in options.get("years") or [] for year in years_in(span)]
    return np.tile([min(chosen), max(chosen)] if chosen else _ALWAYS, (len(keys), 1))


def _equations(pair: Sequence[_Cells], deaths: Floats, atlas: Atlas) -> Iterator[Any]:
    """Sparse rows of 1 for one set's cells and −1 for the other's, where the two sum alike."""
    from scipy import sparse

    cell, years = (np.concatenate([getattr(s, name) for s in pair]) for name in ("number", "years"))
    sign = np.repeat([1.0, -1.0], [len(cells.number) for cells in pair])
    group = _groups(pair, atlas)
    for first, last in pd.DataFrame(years).drop_duplicates().to_numpy():
        within = (years[:, 0] >= first) & (years[:, 1] <= last)
        places = group[within], cell[within]
        rows = sparse.csr_array((sign[within], places), (group.max() + 1, len(deaths)))
        holds = np.abs(rows @ deaths) < 1e-9 * (abs(rows) @ deaths)
        if holds.any():
            yield rows[holds]


def _groups(pair: Sequence[_Cells], atlas: Atlas) -> np.ndarray:
    """Numbers for both sets' cells, equal where they agree on every key that both can tell."""
    group = np.zeros(sum(len(cells.number) for cells in pair), int)
    for key in sorted({key for cells in pair for key in cells.keys}):
        one, other = (_labels(cells, key, atlas) for cells in pair)
        if one is not None and other is not None:
            code, labels = pd.factorize(one[0].append(other[0]), use_na_sentinel=False)
            codes = np.r_[code[: len(one[0])][one[1]], code[len(one[0]) :][other[1]]]
            group = pd.factorize(group * len(labels) + codes)[0]
    return group


def _labels(cells: _Cells, key: str, atlas: Atlas) -> tuple[pd.Index, np.ndarray] | None:
    """Values of a key, and which each cell has: its own, or that of the place where it is."""
    if key in cells.keys:
        return cells.keys[key].categories, cells.keys[key].codes
    if cells.level not in cells.keys or key not in atlas.areas:
        return None
    places, parents = cells.keys[cells.level], atlas.parents(cells.level, key)
    parents = as_text(parents).set_axis(as_text(parents.index)).reindex(places.categories)
    if parents.isna().mean() > 0.5:  # the key is finer than the places, or cuts across them
        return None
    return pd.Index(parents.fillna("")), places.codes
