"""Healthy life expectancy from life tables and a survey, for `healthy` and `inequality`.

Counts are summed by the survey's keys as well as the result's. Each of those fine sums finds its
row of the survey, and a group's prevalence is the mean of its rows, weighted by their exposure.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.life_tables import GroupLifeTables, LifeRules, shocks
from distmort.analyses.shared.prevalence import Survey
from distmort.core.keys import describe, number_rows
from distmort.core.labelled_array import as_text, match
from distmort.core.periods import years_in
from distmort.core.schema import TIMES
from distmort.core.sexes import BOTH, FEMALE, MALE
from distmort.counts.sums import Sums
from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.lifetable import LifeTable
from distmort.methods.sullivan import (
    in_table_bands,
    mortality_variance,
    survey_variance,
    years_ahead,
)
from distmort.readers.join.matching import match as match_spellings
from distmort.readers.vocabulary import sex_of

NO_SURVEY_SIZE = "the prevalence is taken as exact: give survey_n or se to allow for the survey"
NO_PREVALENCE = "the prevalence is missing in an age band: use wider bands in the survey"
NO_VARIANCE = "the survey's size or standard error is missing in an age band"
BORROWED = "the prevalence is not by {}, so differences by it are those of mortality alone"


@dataclass(frozen=True, eq=False)
class HealthyLife:
    """Healthy `years` to come as (groups, ages), their whole `variance`, and the survey's part."""

    prevalence: Floats
    years: Floats
    variance: Floats
    survey_variance: Floats
    faults: dict[str, Flags]


def healthy_life(
    life: GroupLifeTables, fine: Sums, rules: LifeRules, by: Sequence[str], survey: Survey
) -> HealthyLife:
    """Sullivan's expectancy for the tables `life`, which were made `by` groups from `fine`."""
    table, starts = life.table, survey.bands.starts
    _check_ages(survey, table)
    group, row = number_rows(fine.keys, by)[0], _rows_in(survey, fine.keys, by)
    surveyed, variance = _pooled(survey, fine, group, row)

    def healthy_years(table: LifeTable) -> Floats:
        return years_ahead(table, 1 - in_table_bands(table, starts, surveyed))

    prevalence = in_table_bands(table, starts, surveyed)
    if rules.extend:
        from_deaths = sum(shock**2 for shock in shocks(fine, rules, by, healthy_years))
    else:
        from_deaths = mortality_variance(table, prevalence, life.sums.deaths)
    from_survey = survey_variance(table, starts, variance)
    used = survey.bands.edges[1:] > table.bands.starts[0]
    faults: dict[str, Any] = life.faults | {NO_PREVALENCE: np.isnan(surveyed[:, used]).any(axis=1)}
    faults[NO_VARIANCE] = np.isnan(variance[:, used]).any(axis=1) & ~faults[NO_PREVALENCE]
    faults[NO_SURVEY_SIZE] = np.full(len(surveyed), survey.variance is None)
    for key in (key for key in by if _share_a_row(fine.keys, row, by, key)):
        faults[BORROWED.format(key)] = np.ones(len(surveyed), bool)
    years = years_ahead(table, 1 - prevalence)
    return HealthyLife(prevalence, years, from_deaths + from_survey, from_survey, faults)


def refuse_shared_estimates(survey: Survey, fine: Sums, by: Sequence[str]) -> None:
    """Refuse to compare the groups of the last key of `by` if they take the same prevalence."""
    if _share_a_row(fine.keys, _rows_in(survey, fine.keys, by), by, by[-1]):
        raise InputError(
            f'{survey.where} is not by "{by[-1]}", so the gap in health would be left out. '
            f'Give the prevalence for each "{by[-1]}", or for areas that each lie within one.'
        )


def _share_a_row(keys: pd.DataFrame, row: Ints, by: Sequence[str], key: str) -> bool:
    """Whether groups that differ only in `key` take the same row of the survey."""
    others = number_rows(keys, [name for name in by if name != key])[0]
    uses = pd.DataFrame({"row": row, "others": others, "own": number_rows(keys, [key])[0]})
    return bool(uses.drop_duplicates().duplicated(["row", "others"]).any())


def _check_ages(survey: Survey, table: LifeTable) -> None:
    theirs, ours = survey.bands, table.bands.starts
    if theirs.starts[0] > ours[0]:
        first = ours[min(np.searchsorted(ours, theirs.starts[0]), len(ours) - 1)]
        raise InputError(
            f"{survey.where} begins at age {theirs.starts[0]}, and the counts at {ours[0]}. Give "
            f"--ages {first}+, or add a row with the prevalence that you assume for the young."
        )
    if theirs.end is not None:
        raise InputError(
            f"{survey.where} stops at age {theirs.end - 1}. Add the prevalence at {theirs.end}+, "
            f"or write its last band as {theirs.starts[-1]}+ to use it for all older ages."
        )


def _pooled(survey: Survey, fine: Sums, group: Ints, row: Ints) -> tuple[Floats, Floats]:
    """Each group's prevalence and its variance, in the survey's bands."""
    ours, theirs = fine.bands.edges, survey.bands.edges
    overlaps = (ours[:-1, None] < theirs[1:]) & (ours[1:, None] > theirs[:-1])
    pair, pairs = number_rows(pd.DataFrame({"group": group, "row": row}), ["group", "row"])
    group, row = pairs["group"].to_numpy(), pairs["row"].to_numpy()
    people = _sum_by(pair, fine.exposure @ overlaps)
    people = np.where(_sum_by(group, people)[group] > 0, people, 1)
    weight = people / _sum_by(group, people)[group]
    variance = np.zeros_like(survey.prevalence) if survey.variance is None else survey.variance
    return (
        _sum_by(group, np.where(weight > 0, weight * survey.prevalence[row], 0)),
        _sum_by(group, np.where(weight > 0, weight**2 * variance[row], 0)),
    )


def _sum_by(number: Ints, values: Floats) -> Floats:
    return np.column_stack([np.bincount(number, column) for column in values.T])


def _rows_in(survey: Survey, keys: pd.DataFrame, by: Sequence[str]) -> Ints:
    """The survey's row for each row of `keys`."""
    ours = pd.DataFrame(index=keys.index)
    for name, theirs in survey.keys.items():
        known = theirs.unique().tolist()
        if name == "sex":
            ours[name] = _sexes(survey, keys, known, "sex" in by)
        elif name in TIMES:
            ours[name] = _dates(survey, keys, known)
        else:
            own = as_text(keys[name]).fillna("")
            found = match_spellings(dict.fromkeys(own.unique(), ""), dict.fromkeys(known, ""))
            ours[name] = own.map(found).fillna(own)
    rows = match(ours.astype("str"), survey.keys)
    for i in np.flatnonzero(rows < 0)[:1]:
        raise InputError(
            f"{survey.where} has no rows for {describe(ours.iloc[i])}; its first are for "
            f"{describe(survey.keys.iloc[0])}. Add them, or leave those counts out."
        )
    return rows


def _sexes(survey: Survey, keys: pd.DataFrame, known: list[str], apart: bool) -> pd.Series | str:
    """The survey's sex for each sum. A result for persons takes its rows for persons, if any."""
    if "sex" in keys:
        own = as_text(keys["sex"]).map(lambda label: sex_of(label) or label)
        is_pooled = not apart and {MALE, FEMALE} <= set(own)
        return BOTH if known == [BOTH] or (is_pooled and BOTH in known) else own
    if survey.chosen_sex:
        return sex_of(survey.chosen_sex) or survey.chosen_sex
    if BOTH not in known and len(known) > 1:
        raise InputError(
            f"{survey.where} is by sex, and the counts are not. Give it rows for both sexes "
            'together, or choose one with --only "sex=…".'
        )
    return BOTH if BOTH in known else known[0]


def _dates(survey: Survey, keys: pd.DataFrame, known: list[str]) -> pd.Series | str:
    """The survey's date for each sum: its only one, the same period, or one that holds the year."""
    if len(known) == 1:
        return known[0]
    times = [as_text(keys[name]) for name in reversed(TIMES) if name in keys]
    spans = {label: years_in(label) for label in known if years_in(label)}

    def date_of(labels: tuple[str, ...]) -> str:
        own = [years for label in labels if (years := years_in(label))]
        same = [date for years in own for date, span in spans.items() if span == years]
        around = [d for d, (a, b) in spans.items() if any(a <= x and y <= b for x, y in own)]
        if not same and len(around) != 1:
            raise InputError(
                f"{survey.where} has {listing(known, 8)}, and no single one of them covers "
                f'{labels[-1] if labels else "the counts"}. Choose "years" or "periods" that it '
                'has, or one of its dates with --only "year=…".'
            )
        return (same or around)[0]

    dates = list(zip(*times, strict=True)) or [()] * len(keys)
    found = {labels: date_of(labels) for labels in dict.fromkeys(dates)}
    return pd.Series([found[labels] for labels in dates], keys.index)
