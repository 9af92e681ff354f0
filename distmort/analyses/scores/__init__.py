"""Deprivation scores and ranks, for areas or for a coarser geography."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from distmort.analyses.shared.options import GroupOptions
from distmort.analyses.shared.table import Table, columns_of, join_notes
from distmort.core.keys import key_dtype, number_rows
from distmort.core.labelled_array import among
from distmort.core.options import Names
from distmort.core.tasks import task
from distmort.counts.areas import LINKS, QUANTILES
from distmort.errors import InputError, choices
from distmort.geography.centroids import numbers
from distmort.methods.arrays import Floats
from distmort.methods.deprivation import carstairs, townsend, weighted_means
from distmort.methods.quantiles import quantile_groups

NO_SCORE = "a variable or the population is missing, so a score is too"
PARTLY = "areas without a score or a population are left out of the mean"
NO_PARENT = "these areas belong to no group, and are not ranked"


class ScoresOptions(GroupOptions):
    """The options of `scores`."""

    tables: ClassVar = ("scores",)
    subject: ClassVar = "areas"

    by: Names = Field(
        [], description="A coarser geography, such as district, to which scores are averaged."
    )
    carstairs: Names = Field(
        [],
        description="The four columns of the Carstairs score: male unemployment, overcrowding, "
        "no car and low social class.",
    )
    townsend: Names = Field(
        [],
        description="The four columns of the Townsend score, in this order: unemployment, "
        "overcrowding, no car and not owner-occupied.",
    )
    scores: Names = Field([], description="Columns that are scores already, to average and rank.")
    population_column: str = Field("population", description="The column that weights the areas.")
    weighted: bool = Field(
        False, description="Weight the means and deviations of Carstairs's z-scores by population."
    )
    quantiles: Names = Field([], description="Groups to add for each score, such as quintile.")

    @model_validator(mode="after")
    def _scores_are_named(self) -> Self:
        if not (self.carstairs or self.townsend or self.scores):
            raise ValueError('Name the columns to use with "carstairs", "townsend" or "scores"')
        for index in ("carstairs", "townsend"):
            if len(columns := getattr(self, index)) not in (0, 4):
                raise ValueError(f'"{index}" has {len(columns)} columns. Give it four')
            if columns and index in self.scores:
                raise ValueError(f'"{index}" is both computed and in "scores". Keep one')
        for name in self.quantiles:
            if name not in QUANTILES:
                raise ValueError(f'There are no groups "{name}". {choices(name, QUANTILES)[:-1]}')
        if self.weighted and not self.carstairs:
            raise ValueError('"weighted" is only used with "carstairs". Add that, or drop it')
        return self


@dataclass(frozen=True)
class _Recipe:
    """`indices` give the columns of each score to compute; `population` is None if not needed."""

    indices: Mapping[str, Sequence[str]]
    given: Sequence[str]
    by: Sequence[str]
    strata: Sequence[str]
    population: str | None
    weighted: bool
    quantiles: Sequence[str]
    equal_population: bool
    highest_first: bool


def scores(options: ScoresOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Carstairs and Townsend scores, and population-weighted scores and ranks for larger areas.

    The result can be given to any other analysis as a table of areas.
    """
    areas = options.open_areas()
    indices = {"carstairs": options.carstairs, "townsend": options.townsend}
    indices = {name: columns for name, columns in indices.items() if columns}
    by = [name for name in options.by if name not in LINKS]
    people = bool(by) or options.weighted or options.quantiles_of == "population"
    names = [*options.carstairs, *options.townsend, *options.scores, *by]
    names = list(dict.fromkeys(names + [options.population_column] * people))
    homes = {
        key: table
        for table in map(areas.table_with, names)
        for key in LINKS[1:]
        if key in table.columns
    }
    strata = {key: key_dtype(key, table.dtype(key)) for key, table in homes.items()}
    recipe = _Recipe(
        indices,
        options.scores,
        by,
        list(strata),
        options.population_column if people else None,
        options.weighted,
        options.quantiles,
        options.quantiles_of == "population",
        options.first_group == "highest",
    )
    own = {"population": "float64"} if people else {}
    for name in [*indices, *options.scores]:
        own |= {name: "float64"} | {
            f"{name}_{kind}": "Int64" for kind in ["rank", *recipe.quantiles]
        }
    keys = ({"area": "str"} if len(by) <= 1 else {}) | areas.dtypes(by) | strata
    links = {key: table.read([key]) for key, table in homes.items()}
    table = areas.select(names)
    if len({areas.table_with(name) for name in names}) > 1:
        own_rows = {n: areas.select([n]) for n in names if n != options.population_column}
        table = task(_nobody_lost, table, own_rows, by)
    rows = task(_rows, table, links, recipe)
    return {"scores": Table([rows], columns_of(keys, "", **own, note="str"))}


def _nobody_lost(
    joined: pd.DataFrame, own_rows: Mapping[str, pd.DataFrame], by: Sequence[str]
) -> pd.DataFrame:
    """Refuse a join that drops an area with a score, or one whose parent is in the result."""
    for name, rows in own_rows.items():
        needed = rows[rows[name].isin(joined[name])] if name in by else rows.dropna(subset=name)
        if len(lost := needed["area"][~among(needed["area"], joined["area"].tolist())]):
            raise InputError(
                f'Area "{lost.min()}" is in the table that has "{name}", but not in every table '
                "of areas. Add it to the others, with blanks for what is not known."
            )
    return joined


def _rows(table: pd.DataFrame, links: Mapping[str, pd.DataFrame], recipe: _Recipe) -> pd.DataFrame:
    """Each year and sex is standardised and ranked on its own."""
    if table.empty:
        raise InputError("The areas table has no rows. Check that it is the right one.")
    single = {key: column[key].iloc[0] for key, column in links.items() if key not in table}
    table = table.assign(**single).sort_values("area")
    stratum, strata = number_rows(table, recipe.strata)
    parts = [_ranked(table[stratum == each], recipe) for each in range(len(strata))]
    return pd.concat(parts).sort_values([*(recipe.by or ["area"]), *recipe.strata])


def _ranked(table: pd.DataFrame, recipe: _Recipe) -> pd.DataFrame:
    population = _population(table, recipe.population)
    values = _scores(table, recipe, population)
    group, rows = number_rows(table, [*(recipe.by or ["area"]), *recipe.strata])
    gaps = np.bincount(group, np.isnan([*values.values(), population]).any(axis=0)) > 0
    if recipe.by:
        values = {name: weighted_means(score, population, group) for name, score in values.items()}
        rows["area"] = rows[recipe.by[0]].astype("str")
    rows["population"] = people = np.bincount(group, np.nan_to_num(population)).astype(float)
    orphans = rows[list(recipe.by)].isna().any(axis=1).to_numpy()
    for name, score in values.items():
        rows[name] = score
        order = np.where(orphans, np.nan, np.round(-score if recipe.highest_first else score, 12))
        rows[f"{name}_rank"] = pd.Series(order).rank(method="min")
        for kind in recipe.quantiles:
            weights = people if recipe.equal_population else None
            rows[f"{name}_{kind}"] = quantile_groups(order, QUANTILES[kind], weights)
    missing = np.isnan(list(values.values())).any(axis=0)
    faults = {NO_SCORE: missing, PARTLY: gaps & ~missing & bool(recipe.by), NO_PARENT: orphans}
    return rows.assign(note=join_notes(faults, len(rows)))


def _scores(table: pd.DataFrame, recipe: _Recipe, population: Floats) -> dict[str, Floats]:
    values = {}
    if columns := recipe.indices.get("carstairs"):
        weights = population if recipe.weighted else None
        values["carstairs"] = carstairs(_percentages(table, columns), weights)
    if columns := recipe.indices.get("townsend"):
        values["townsend"] = townsend(_percentages(table, columns))
    return values | {name: numbers(table, name) for name in recipe.given}


def _percentages(table: pd.DataFrame, columns: Sequence[str]) -> Floats:
    """Percentages as they are. If no value in any column is above 1, they are proportions."""
    values = np.column_stack([_between(table, name, 100, "a percentage") for name in columns])
    return values if (values > 1).any() else 100 * values


def _population(table: pd.DataFrame, name: str | None) -> Floats:
    return np.ones(len(table)) if name is None else _between(table, name, np.inf, "a population")


def _between(table: pd.DataFrame, name: str, most: float, kind: str) -> Floats:
    values = numbers(table, name)
    if (bad := (values < 0) | (values > most)).any():
        raise InputError(
            f'Area "{table["area"][bad].iloc[0]}" has {name} {values[bad][0]:g}, '
            f"which cannot be {kind}. Correct it, or name another column."
        )
    return values
