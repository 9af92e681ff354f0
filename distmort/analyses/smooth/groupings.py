"""The groups into which areas' draws are pooled: the result's rows, parents, and ranked groups."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement, GroupIndex, positions
from distmort.analyses.smooth.options import SmoothOptions
from distmort.core.keys import number_rows
from distmort.core.labelled_array import in_order
from distmort.core.sexes import BOTH
from distmort.core.tasks import Lazy, task
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.methods.arrays import Flags

EVERYWHERE = "all"
"""The parent of every area, for `rake`."""


@dataclass(frozen=True, eq=False)
class Groupings:
    """The arrangement that is `shown`, whose strata are each made of some `fitted` ones.

    The `parents` to rake to are in the fitted strata, and the other groups in those shown. The
    `extremes` are the first and last groups of a column. Inequality is measured among the areas of
    each of the `populations`, and among the groups that are `ranked` within it.
    """

    shown: Arrangement
    fitted: list[list[int]]
    parents: GroupIndex | None = None
    extremes: GroupIndex | None = None
    populations: GroupIndex | None = None
    ranked: GroupIndex | None = None


class _Choices(NamedTuple):
    wanted: Collection[str]
    group: str | None
    rake: list[str]
    nest: list[str]
    both_sexes: bool


def groupings_of(
    options: SmoothOptions,
    wanted: Collection[str],
    counts: Counts,
    by: list[str],
    arrangement: Lazy[Arrangement],
) -> Lazy[Groupings]:
    """The groupings that the `wanted` tables need."""
    if options.both_sexes and not ("sex" in by and "sex" in counts.keys):
        fix = 'Add "sex" to by.' if "sex" in counts.keys else "The counts have no such column."
        raise InputError(f'"both_sexes" joins the fits of each sex, so it needs "sex". {fix}')
    group = options.group if {"shrinkage", "inequality"} & set(wanted) else None
    rake = list(options.rake)
    nest = list(options.nest) if set(rake) & set(options.nest) else []
    named = [name for name in rake if name != EVERYWHERE or counts.has(name)]
    if not (group or rake or options.both_sexes or "inequality" in wanted):
        return task(_plain, arrangement)
    series = counts.groups(
        list(dict.fromkeys(["area", *by, *named, *nest, *filter(None, [group])]))
    )
    choices = _Choices(tuple(wanted), group, rake, nest, options.both_sexes)
    return task(_groupings, series, arrangement, choices)


def population_keys(by: Sequence[str], fit_keys: Sequence[str], group: str | None) -> list[str]:
    """The keys of the populations within which inequality is measured.

    >>> population_keys(["area", "name", "sex"], ["sex"], None)
    ['sex']
    >>> population_keys(["region", "decile", "sex"], ["sex"], "decile")
    ['region', 'sex']
    """
    return [key for key in by if key != group and ("area" not in by or key in fit_keys)]


def members_of(groups: GroupIndex) -> np.ndarray:
    """A fingerprint (groups, columns) of the areas that each group has. It is zero for none."""
    _, areas, columns = groups.of.shape
    prints = np.zeros((len(groups.keys) + 1, columns), np.uint64)
    own = pd.util.hash_array(np.arange(1, areas + 1))[:, None]
    for of in groups.of:
        np.add.at(prints, (of, np.arange(columns)), np.broadcast_to(own, of.shape))
    return prints[:-1]


def members_differ(prints: np.ndarray) -> Flags:
    """Whether each group has other areas in some of the columns where it has any: (groups, 1)."""
    return ((prints != prints.max(axis=1, keepdims=True)) & (prints > 0)).any(axis=1, keepdims=True)


def _plain(arrangement: Arrangement) -> Groupings:
    return Groupings(arrangement, [[stratum] for stratum in range(len(arrangement.strata))])


def _groupings(series: pd.DataFrame, arrangement: Arrangement, choices: _Choices) -> Groupings:
    strata, group = list(arrangement.strata), choices.group
    found = _with_both_sexes(series, arrangement) if choices.both_sexes else _plain(arrangement)
    if choices.rake:
        parents = arrangement.grouped(series, [*strata, *_parent_keys(series, choices)])
        found = replace(found, parents=parents)
    series = _with_joint_series(series, arrangement) if choices.both_sexes else series
    shown = found.shown
    if group and "shrinkage" in choices.wanted:
        ends = _first_or_last(series[group])
        found = replace(found, extremes=shown.grouped(series, [*strata, group], ends))
    if "inequality" in choices.wanted:
        if group in strata:
            raise InputError(
                f'"group" is "{group}", whose values are fitted apart, but the table inequality '
                "compares groups of areas. Choose a column of the areas, such as imd_decile."
            )
        keys = population_keys(shown.by, [*shown.fit_keys, *shown.columns], group)
        found = replace(found, populations=shown.grouped(series, [*strata, *keys]))
        if group:
            ranked = shown.grouped(series, [*strata, *keys, group], series[group].notna())
            found = replace(found, ranked=ranked)
    return found


def _and_both(table: pd.DataFrame, chosen: pd.Series | slice = slice(None)) -> pd.DataFrame:
    both = table.loc[chosen].assign(sex=BOTH).drop_duplicates()
    return pd.concat([table.astype({"sex": "str"}), both], ignore_index=True)


def _with_joint_series(series: pd.DataFrame, arrangement: Arrangement) -> pd.DataFrame:
    """The series, and those of both sexes but for years in which an area lacks one of its sexes."""
    place = ["area", *(key for key in arrangement.strata if key != "sex")]
    now, ever = (
        series["sex"].groupby(number_rows(series, keys)[0]).transform("nunique")
        for keys in ([*place, *arrangement.columns], place)
    )
    return _and_both(series, now == ever)


def _with_both_sexes(series: pd.DataFrame, arrangement: Arrangement) -> Groupings:
    """The arrangement with one more stratum for each set of strata that differ only in sex."""
    fitted = arrangement.strata.astype({"sex": "str"})
    if fitted["sex"].nunique() < 2:
        raise InputError(
            f'"both_sexes" joins the fits of two sexes, but the only one is "{fitted["sex"][0]}". '
            "Take the counts of both, or leave it out."
        )
    strata = number_rows(_and_both(fitted), list(fitted))[1]
    own, joint = positions(fitted, strata), positions(fitted.assign(sex=BOTH), strata)
    sources = [np.flatnonzero((own == s) | (joint == s)).tolist() for s in range(len(strata))]
    shown = replace(arrangement, strata=strata)
    groups = shown.grouped(_with_joint_series(series, arrangement), shown.by)
    return Groupings(replace(shown, groups=groups), sources)


def _parent_keys(series: pd.DataFrame, choices: _Choices) -> list[str]:
    """The columns that tell the parents apart, which include those above them in the nest."""
    named = [name for name in choices.rake if name in series]
    for name in named:
        if series[name].hasnans:
            raise InputError(
                f'Area "{series["area"][series[name].isna()].iloc[0]}" has no {name}, so there '
                "are no deaths to rake it to. Fill it in."
            )
    finest = max((series[name].nunique() for name in named if name in choices.nest), default=0)
    return [*named, *(name for name in choices.nest if series[name].nunique() < finest)]


def _first_or_last(group: pd.Series) -> pd.Series:
    if group.nunique() < 2:
        raise InputError(f'"{group.name}" has one value, so it has no range. Choose another group.')
    if pd.api.types.is_numeric_dtype(group):
        return group.isin([group.min(), group.max()])
    return group.isin(in_order(group.dropna())[[0, -1]])
