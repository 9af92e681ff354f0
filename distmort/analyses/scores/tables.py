"""The rows of `scores`: each score, its rank and its quantile groups."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.shared.table import join_notes
from distmort.core.keys import number_rows
from distmort.core.labelled_array import among
from distmort.counts.areas import QUANTILES
from distmort.errors import InputError
from distmort.geography.centroids import numbers
from distmort.methods.arrays import Floats
from distmort.methods.deprivation import carstairs, townsend, weighted_means
from distmort.methods.quantiles import Ranking, quantile_groups

NO_SCORE = "a variable or the population is missing, so a score is too"
PARTLY = "areas without a score or a population are left out of the mean"
NO_PARENT = "these areas belong to no group, and are not ranked"


@dataclass(frozen=True)
class Scoring:
    """What to score and rank. `indices` list each score's columns; `given` are scores already."""

    indices: Mapping[str, Sequence[str]]
    given: Sequence[str]
    by: Sequence[str]
    strata: Sequence[str]
    population: str | None
    weighted: bool
    quantiles: Sequence[str]
    ranking: Ranking


def check_join(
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


def score_rows(
    table: pd.DataFrame, links: Mapping[str, pd.DataFrame], scoring: Scoring
) -> pd.DataFrame:
    """The table `scores`. Each year and sex is standardised and ranked on its own."""
    if table.empty:
        raise InputError("The areas table has no rows. Check that it is the right one.")
    single = {key: column[key].iloc[0] for key, column in links.items() if key not in table}
    table = table.assign(**single).sort_values("area")
    stratum, strata = number_rows(table, scoring.strata)
    frames = [_ranked(table[stratum == each], scoring) for each in range(len(strata))]
    return pd.concat(frames).sort_values([*(scoring.by or ["area"]), *scoring.strata])


def _ranked(table: pd.DataFrame, scoring: Scoring) -> pd.DataFrame:
    population: Floats = np.ones(len(table))
    if scoring.population is not None:
        population = _between(table, scoring.population, np.inf, "a population")
    values = _scores(table, scoring, population)
    group, rows = number_rows(table, [*(scoring.by or ["area"]), *scoring.strata])
    gaps = np.bincount(group, np.isnan([*values.values(), population]).any(axis=0)) > 0
    if scoring.by:
        values = {name: weighted_means(score, population, group) for name, score in values.items()}
        rows["area"] = rows[scoring.by[0]].astype("str")
    rows["population"] = people = np.bincount(group, np.nan_to_num(population)).astype(float)
    orphans = rows[list(scoring.by)].isna().any(axis=1).to_numpy()
    weights = people if scoring.ranking.by_population else None
    for name, score in values.items():
        rows[name] = score
        order = np.where(orphans, np.nan, scoring.ranking.order(score, decimals=12))
        rows[f"{name}_rank"] = pd.Series(order).rank(method="min")
        for kind in scoring.quantiles:
            rows[f"{name}_{kind}"] = quantile_groups(order, QUANTILES[kind], weights)
    missing = np.isnan(list(values.values())).any(axis=0)
    faults = {NO_SCORE: missing, PARTLY: gaps & ~missing & bool(scoring.by), NO_PARENT: orphans}
    return rows.assign(note=join_notes(faults, len(rows)))


def _scores(table: pd.DataFrame, scoring: Scoring, population: Floats) -> dict[str, Floats]:
    values = {}
    if columns := scoring.indices.get("carstairs"):
        weights = population if scoring.weighted else None
        values["carstairs"] = carstairs(_percentages(table, columns), weights)
    if columns := scoring.indices.get("townsend"):
        values["townsend"] = townsend(_percentages(table, columns))
    return values | {name: numbers(table, name) for name in scoring.given}


def _percentages(table: pd.DataFrame, columns: Sequence[str]) -> Floats:
    """Percentages as they are. If no value in any column is above 1, they are proportions."""
    values = np.column_stack([_between(table, name, 100, "a percentage") for name in columns])
    return values if (values > 1).any() else 100 * values


def _between(table: pd.DataFrame, name: str, most: float, kind: str) -> Floats:
    values = numbers(table, name)
    if (bad := (values < 0) | (values > most)).any():
        raise InputError(
            f'Area "{table["area"][bad].iloc[0]}" has {name} {values[bad][0]:g}, '
            f"which cannot be {kind}. Correct it, or name another column."
        )
    return values
