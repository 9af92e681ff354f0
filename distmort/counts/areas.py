"""What is known about each area: its parents, groups, predictors and place."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, Literal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from distmort.core.keys import describe, key_dtype, number_rows
from distmort.core.labelled_array import match
from distmort.core.schema import STRATA, TIMES, check_areas, require, unknown_column
from distmort.core.tasks import Lazy, task, whole
from distmort.errors import InputError, listing
from distmort.methods.arrays import Ints
from distmort.methods.quantiles import quantile_groups
from distmort.store.parquet_files import StoredFile, read_areas

LINKS = ("area", *STRATA)
"""The columns by which a row of an areas table is matched to counts."""

QUANTILES = {"tertile": 3, "quartile": 4, "quintile": 5, "decile": 10, "centile": 100}


@dataclass(frozen=True, eq=False)
class AreaTable:
    """One table of areas (a pandas frame, a Dask frame or a store's file), and its name."""

    where: str
    source: Any

    @property
    def columns(self) -> list[str]:
        """The names of all its columns."""
        return list(self.source.columns)

    def dtype(self, name: str) -> Any:
        """The type of one column."""
        if not isinstance(self.source, StoredFile):
            return self.source.dtypes[name]
        kind = self.source.columns[name]
        return "str" if kind in ("category", "geometry") else kind

    def read(self, columns: list[str]) -> Lazy[pd.DataFrame]:
        """Some of its columns, in one piece."""
        if isinstance(self.source, StoredFile):
            return task(read_areas, self.source, columns)
        return whole(self.source[columns])


@dataclass(frozen=True, eq=False)
class Areas:
    """All that is known of the areas. A column is taken from the first of `tables` that has it.

    Beside the tables' own columns, `<score>_decile` and the like stand for quantile groups of any
    numeric column. They are of all areas, unless `within` gives the name some parents.
    """

    tables: Sequence[AreaTable] = ()
    quantiles_of: Literal["areas", "population"] = "areas"
    first_group: Literal["highest", "lowest"] = "highest"
    within: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for table in self.tables:
            require(table.columns, ["area"], table.where)

    @property
    def columns(self) -> list[str]:
        """The tables' own columns, other than the links."""
        names = (name for table in self.tables for name in table.columns)
        return [name for name in dict.fromkeys(names) if name not in LINKS]

    def has(self, name: str) -> bool:
        """Whether `name` is a column, or the quantile groups of one."""
        return self._origin(name) in self.columns

    def table_with(self, name: str) -> AreaTable:
        """The table that `name` comes from."""
        origin = self._origin(*self._known([name]))
        return next(table for table in self.tables if origin in table.columns)

    def dtypes(self, names: Sequence[str]) -> dict[str, str]:
        """The types that `names` have as keys of a result."""
        return {
            name: key_dtype(name, self.table_with(name).dtype(name))
            if name in self.columns
            else "Int64"
            for name in self._known(names)
        }

    def links(self, names: Sequence[str]) -> list[str]:
        """The keys that may be needed to look `names` up."""
        names = [*names, *(parent for name in names for parent in self.within.get(name, ()))]
        return [key for key in LINKS if any(key in self.table_with(n).columns for n in names)]

    def needs_population(self, names: Sequence[str]) -> bool:
        """Whether any of `names` is a group of equal population."""
        return self.quantiles_of == "population" and any(n not in self.columns for n in names)

    def select(
        self, names: Sequence[str], population: Lazy[pd.Series] | None = None
    ) -> Lazy[pd.DataFrame]:
        """A checked table of the links and `names`, for `attach`.

        `population`, by area, weights groups of equal population. It defaults to the column
        of that name.
        """
        if population is None and self.needs_population(self._known(names)):
            population = task(_by_area, self.select(["population"]), "population")
        weights, selected = population if self.quantiles_of == "population" else None, []
        for name in (name for name in names if name in self.within):
            score, parents = self._origin(name), self.within[name]
            columns = replace(self, within={}).select([*dict.fromkeys([score, *parents])], weights)
            how = weights, self.first_group, self.table_with(name).where
            selected.append(task(_derive, columns, {name: score}, *how, parents))
        names = [name for name in names if name not in self.within]
        for table in dict.fromkeys(self.table_with(name) for name in names):
            origins = {name: self._origin(name) for name in names if self.table_with(name) is table}
            links = [key for key in LINKS if key in table.columns]
            frame = table.read([*links, *dict.fromkeys(origins.values())])
            selected.append(task(_derive, frame, origins, weights, self.first_group, table.where))
        return task(_join, selected)

    def _origin(self, name: str) -> str:
        score, _, kind = name.rpartition("_")
        return score if kind in QUANTILES and name not in self.columns else name

    def _known(self, names: Sequence[str]) -> Sequence[str]:
        for name in names:
            if not self.tables:
                raise InputError(f'Column "{name}" needs a table of areas. Give one with "areas".')
            if not self.has(name):
                raise unknown_column(name, self.columns, "the areas")
        return names


def attach(rows: pd.DataFrame, areas: pd.DataFrame, where: str) -> pd.DataFrame:
    """`rows` with the columns of `areas` (from `Areas.select`). Every row must find its area."""
    links = [key for key in LINKS if key in areas]
    for key in links:
        if key not in rows:
            raise InputError(
                f'The areas are matched by "{key}", but {where} has no such column. '
                f"Add it, or give a table of areas with one row for each area."
            )
    nearby = _only_those_of(rows, areas) if len(areas) > 2 * len(rows) else areas
    position = _positions(rows, nearby, links)
    if (position < 0).any():
        raise _unmatched(rows.loc[position < 0, links], areas, where)
    found = nearby.drop(columns=links).take(position).set_axis(rows.index)
    return pd.concat([rows.drop(columns=found.columns, errors="ignore"), found], axis=1)


def _only_those_of(rows: pd.DataFrame, areas: pd.DataFrame) -> pd.DataFrame:
    """The areas that `rows` name, so that a partition's cost does not grow with the country."""
    return areas[np.asarray(pc.is_in(_codes(areas), value_set=_codes(rows).unique()))]


def _positions(rows: pd.DataFrame, areas: pd.DataFrame, links: list[str]) -> Ints:
    """Where each row stands among the `areas`; -1 if nowhere."""
    if links == ["area"]:
        return np.asarray(pc.index_in(_codes(rows), value_set=_codes(areas)).fill_null(-1))
    return match(rows[links].astype("str"), areas[links].astype("str"))


def _codes(frame: pd.DataFrame) -> pa.Array:
    return pa.array(frame["area"].astype("str"))


def _unmatched(rows: pd.DataFrame, areas: pd.DataFrame, where: str) -> InputError:
    codes = sorted(set(rows["area"].astype("str")) - set(areas["area"]))
    if not codes:
        return InputError(
            f"The areas have no row for {describe(rows.iloc[0])}, which is in {where}. "
            "Add the row, or choose the years and sex that the areas cover."
        )
    return InputError(
        f"{where} has area {listing(codes)}, not found among the areas "
        f"({listing(areas['area'], most=2)}), so its counts would be lost. "
        "Add it to the areas, or check that both use the same edition of the codes."
    )


def _derive(
    table: pd.DataFrame,
    origins: Mapping[str, str],
    population: pd.Series | None,
    first_group: str,
    where: str,
    parents: Sequence[str] = (),
) -> pd.DataFrame:
    """Check one table, and add its quantile groups. One year or period alone is only a date."""
    dates = [key for key in TIMES if key in table and table[key].nunique() <= 1]
    links = [key for key in LINKS if key in table and key not in dates]
    table = check_areas(table, where, links)
    stratum, _ = number_rows(table, [*links[1:], *parents])
    members = np.split(np.argsort(stratum, kind="stable"), np.cumsum(np.bincount(stratum))[:-1])
    weights = None if population is None else table["area"].map(population).fillna(0).to_numpy()
    for name, origin in origins.items():
        if name == origin:
            continue
        if not pd.api.types.is_numeric_dtype(table[origin]):
            raise InputError(f'"{name}" needs numbers, but "{origin}" of {where} holds text.')
        score = table[origin].to_numpy(float, na_value=np.nan)
        score = -score if first_group == "highest" else score
        groups, n = np.empty(len(table)), QUANTILES[name.rpartition("_")[2]]
        for rows in members:
            groups[rows] = quantile_groups(
                score[rows], n, None if weights is None else weights[rows]
            )
        table[name] = pd.array(groups, dtype="Int64")
    return table[[*links, *origins]]


def _join(tables: Sequence[pd.DataFrame]) -> pd.DataFrame:
    return reduce(lambda ours, theirs: ours.merge(theirs), tables)


def _by_area(table: pd.DataFrame, column: str) -> pd.Series:
    return table.groupby("area")[column].sum()
