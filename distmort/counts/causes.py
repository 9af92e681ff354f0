"""The reduction of the deaths by cause, which have no exposure and no rows of zero.

They are tallied apart from the counts of all causes, in the same groups. The two meet only as sums,
so exposure counts once however many causes there are.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.core.icd10 import OTHER, UNKNOWN_CAUSE
from distmort.core.keys import compact, describe, number_rows
from distmort.core.labelled_array import match
from distmort.core.schema import CAUSE
from distmort.core.sexes import MALE
from distmort.counts.cause_groups import SEXES, CauseGroups
from distmort.counts.grouping import Grouping
from distmort.counts.members import Members
from distmort.counts.partitions import Partition
from distmort.counts.sums import Sums
from distmort.counts.tally import Tally, tally
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.readers.vocabulary import sex_of

_NUMBER = "# cause"
_MOST_CELLS = 150_000_000
_USUAL_AGES = 20
_ROUNDING = 1e-6


@dataclass(frozen=True, eq=False)
class CauseSums:
    """The sums of `every` cause together, and the `names`' `deaths` as (groups, causes, ages)."""

    every: Sums
    names: list[str]
    deaths: Floats

    def pool_groups(self, by: Sequence[str]) -> "CauseSums":
        """The same counts by fewer keys."""
        every, group = self.every.pool_groups(by)
        deaths = np.zeros((len(every.keys), *self.deaths.shape[1:]))
        np.add.at(deaths, group, self.deaths)
        return CauseSums(every, self.names, deaths)

    def as_sums(self, by: Sequence[str], key: str = CAUSE) -> Sums:
        """Sums with a group for each cause, which has the whole exposure. `key` is among `by`."""
        every, causes = self.every, len(self.names)
        group = np.repeat(np.arange(len(every.keys)), causes)
        names = pd.Categorical.from_codes(np.arange(len(group)) % causes, pd.Index(self.names))
        position, keys = number_rows(every.keys.take(group).assign(**{key: names}), by)
        order = np.argsort(position)
        deaths, group = self.deaths.reshape(len(group), -1)[order], group[order]
        if (members := every.members) is not None:
            own = position.reshape(-1, causes)[members.group].ravel()
            members = Members(own, members.date.repeat(causes), members.who.repeat(causes))
        return Sums(keys, every.bands, deaths, every.exposure[group], every.uneven[group], members)


def deaths_by_label(partition: Partition, strata: Grouping) -> pd.DataFrame:
    """A partition's deaths in each of the `strata`, under each label that it has for a cause."""
    rows, number, series = strata.read(partition, [CAUSE, "deaths"])
    stratum, keys = number_rows(series, strata.by)
    codes, labels = _coded(rows[CAUSE])
    cell, size = stratum[number] * len(labels) + codes, len(keys) * len(labels)
    found = np.flatnonzero(np.bincount(cell, minlength=size))
    stratum, label = np.divmod(found, max(len(labels), 1))
    deaths = np.bincount(cell, rows["deaths"], size)[found]
    return keys.take(stratum).assign(**{CAUSE: labels.take(label), "deaths": deaths})


def labelled_deaths(parts: Sequence[pd.DataFrame], where: str) -> pd.Series:
    """The deaths under each label, from `deaths_by_label`. Every sex and year must have causes."""
    found = pd.concat([part for part in parts if len(part)] or parts[:1], ignore_index=True)
    if not found["deaths"].any():
        raise InputError(f"{where} has no deaths in the chosen years and sex. Choose others.")
    stratum, strata = number_rows(found, list(found.columns.drop([CAUSE, "deaths"])))
    deaths, is_known = found["deaths"].to_numpy(), (found[CAUSE] != UNKNOWN_CAUSE).to_numpy()
    lacking = (np.bincount(stratum, deaths * is_known) == 0) & (np.bincount(stratum, deaths) > 0)
    if lacking.any():
        whose = describe(strata[lacking].to_dict("records")[0]) if strata.shape[1] else "any row"
        raise InputError(
            f'{where} has no causes for {whose}. Choose "years" that have them, or add the causes.'
        )
    label, labels = number_rows(found, [CAUSE])
    totals = pd.Series(np.bincount(label, deaths), pd.Index(labels[CAUSE]))
    _refuse_negative(totals.to_numpy(), where)
    return totals[(totals.abs() > _ROUNDING) | ~totals.index.isin([OTHER, UNKNOWN_CAUSE])]


def tally_causes(
    partition: Partition, grouping: Grouping, edges: Ints | None, causes: CauseGroups
) -> Tally:
    """A partition's deaths by group and cause, in the bands that start at `edges`."""
    rows, number, series = grouping.read(partition, ["age", CAUSE, "deaths"])
    group, groups = number_rows(series, grouping.by)
    codes, labels = _coded(rows[CAUSE])
    age, deaths = rows["age"].to_numpy(), rows["deaths"].to_numpy(float)
    position = causes.labels.get_indexer(labels)
    kind = causes.kind[position].take(codes)
    if (position < 0).any():  # labels with no deaths, or with none in the chosen years
        deaths = np.where((position < 0).take(codes), 0, deaths)
    if causes.differs_by_sex:
        kind = 2 * kind + _is_male(series, grouping.where).take(number)
    if len(causes.ages) > 1:
        kind = kind * len(causes.ages) + np.searchsorted(causes.ages, age, side="right") - 1
    first, layers = group.take(number) * len(causes.names), []
    for cause_of, share_of in zip(causes.cause, causes.share, strict=True):
        cause = cause_of.ravel().take(kind)
        own = slice(None) if cause_of.min() >= 0 else np.flatnonzero(cause >= 0)
        share = 1 if np.isin(share_of, (0, 1)).all() else share_of.ravel().take(kind[own])
        layers.append((first[own] + cause[own], age[own], deaths[own] * share))
    cell, age, deaths = (np.concatenate(each) for each in zip(*layers, strict=True))
    cell, present = compact(cell, len(groups) * len(causes.names))
    _refuse_too_many(
        len(present) * (_USUAL_AGES if edges is None else len(edges)), causes, grouping.where
    )
    group, cause = np.divmod(present, len(causes.names))
    keys = groups.take(group).assign(**{_NUMBER: cause}).reset_index(drop=True)
    sums = tally(cell[:, None], keys, age[:, None], {"deaths": deaths}, edges)
    return replace(sums, totals={"deaths": sums.totals["deaths"]})


def without_deaths(counts: Tally) -> Tally:
    """A tally of exposure alone, to which the deaths of one cause are then added."""
    return replace(counts, totals={**counts.totals, "deaths": 0 * counts.totals["deaths"][:1]})


def as_counts(one_cause: Tally, totals: Sequence[str]) -> Tally:
    """The tally of one cause as one of counts, whose other `totals` are zero."""
    nothing = dict.fromkeys(totals, 0 * one_cause.totals["deaths"][:1])
    keys = one_cause.keys.drop(columns=_NUMBER)
    return replace(one_cause, keys=keys, totals={**nothing, **one_cause.totals})


def split_by_cause(every: Sums, by_cause: Tally, causes: CauseGroups, where: str) -> CauseSums:
    """The sums of `every` cause, with the whole table's tally `by_cause` in their bands."""
    bands, keys = every.bands, by_cause.keys
    _refuse_too_many(len(every.keys) * len(causes.names) * len(bands), causes, where)
    band = np.searchsorted(bands.edges, np.maximum(by_cause.ages, bands.starts[0]), "right") - 1
    inside = band < len(bands)
    deaths = np.zeros((len(every.keys), len(causes.names), len(bands)))
    group = match(keys.drop(columns=_NUMBER), every.keys) if len(keys) else np.zeros(0, int)
    cells = group[:, None], keys[_NUMBER].to_numpy()[:, None], band[inside]
    deaths[cells] = by_cause["deaths"][:, inside]
    _refuse_negative(deaths, where)
    return CauseSums(every, causes.names, np.maximum(deaths, 0))


def if_ages_fit(
    everyone: Tally, causes: CauseGroups, end: int | None, lumped: bool, where: str
) -> int | None:
    """`end`, unless the list of causes has a limit of age inside one of the counts' bands."""
    bands = Bands(np.array(sorted(everyone.ages_seen)[: 1 if lumped else None]), end)
    for age in causes.ages.tolist():
        if bands.edges[0] < age < bands.edges[-1] and age not in bands.edges:
            raise InputError(
                f"The list of causes has a limit at age {age}, which would split the band "
                f"{bands.labels[np.searchsorted(bands.starts, age) - 1]} of {where}. "
                "Use finer counts, or a list of your own with ages that fit."
            )
    return end


def _coded(labels: pd.Series) -> tuple[Ints, pd.Index]:
    if isinstance(labels.dtype, pd.CategoricalDtype):
        return labels.cat.codes.to_numpy(), labels.cat.categories
    return pd.factorize(labels)


def _is_male(series: pd.DataFrame, where: str) -> Ints:
    number, sexes = number_rows(series, ["sex"])
    known = [sex_of(str(label)) for label in sexes["sex"]]
    if odd := [label for label, sex in zip(sexes["sex"], known, strict=True) if sex not in SEXES]:
        raise InputError(
            f'The list of causes differs by sex, and {where} has sex "{odd[0]}". '
            "Label the sexes male and female."
        )
    return np.array([sex == MALE for sex in known], np.intp)[number]


def _refuse_too_many(cells: int, causes: CauseGroups, where: str) -> None:
    if cells > _MOST_CELLS:
        raise InputError(
            f"{where} has {len(causes.names):,} causes, too many for these groups and ages. Group "
            'them with "causes", choose one with "cause", or use fewer groups or wider "bands".'
        )


def _refuse_negative(deaths: Floats, where: str) -> None:
    if deaths.min(initial=0) < -_ROUNDING:
        raise InputError(
            f"The causes of {where} add up to more than its total of all causes. Leave out any "
            "cause that is part of another; or leave out the total, to count the others alone."
        )
