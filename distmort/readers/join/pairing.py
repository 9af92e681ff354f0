"""Pairs the units of deaths with those of population, in the series that the result will have."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.options import Span
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats, Ints
from distmort.readers.account import NO_POPULATION, Account, amount
from distmort.readers.join import places
from distmort.readers.join.links import SHARE, UNIT, leave_out, links_of, names_by_label, relabelled
from distmort.readers.join.matching import match
from distmort.readers.join.measure_year import MeasureYear, follows_area
from distmort.readers.join.sums import (
    doubt_namesakes,
    is_declared,
    judge_sums,
    refuse_hidden_sums,
    repeated_keys,
)
from distmort.readers.join.totals import set_totals_aside
from distmort.readers.layout.facts import OPTIONAL
from distmort.readers.layout.raw_counts import REPEAT
from distmort.readers.options import Reading
from distmort.readers.vocabulary import DEATHS, fold


@dataclass(frozen=True, eq=False)
class JoinRules:
    """How deaths and population are brought together. `areas` are the areas table's, with names."""

    areas: Mapping[str, str] | None = None
    merge: Mapping[str, str] = field(default_factory=dict)
    crosswalk: pd.DataFrame | None = None
    complete: bool = False
    population_date: Literal["mid-year", "1-january", "31-december"] = "mid-year"
    ages: Span | None = None


class Shares(NamedTuple):
    """The `share` of each `unit` that goes into each `series`, sorted by series."""

    unit: Ints
    series: Ints
    share: Floats

    def of(self, first: int, stop: int) -> "Shares":
        """The shares of a run of series, numbered from its first."""
        rows = slice(*np.searchsorted(self.series, [first, stop]))
        return Shares(self.unit[rows], self.series[rows] - first, self.share[rows])


class Pairing(NamedTuple):
    """The labels of the `series`, each measure's `shares`, and whether all deaths were matched."""

    series: pd.DataFrame
    shares: list[Shares]
    all_matched: bool


def pair(
    by_measure: Sequence[MeasureYear], reading: Reading, rules: JoinRules, account: Account
) -> Pairing:
    """The series of one year, labelled by the last measure, which is the population."""
    for counts in by_measure:
        _settle_optional_keys(counts)
    population = by_measure[-1]
    alike = all(counts.units.index.equals(population.units.index) for counts in by_measure)
    if alike:
        population.repeated = repeated_keys(by_measure, reading)
        declared = _declared(population, reading)
        set_totals_aside(by_measure, reading, [*population.repeated, *declared], account)
        shared = [key for key in population.units if key not in (*population.repeated, *declared)]
    else:
        shared = _shared_keys(by_measure, reading, account)
        for counts in by_measure:
            summed = [key for key in counts.units if key not in shared]
            set_totals_aside([counts], reading, summed, account)
    extras = [key for key in shared if _describes(population, key)]
    if "area" in shared:
        extras = [key for key in population.units if _describes(population, key)]
    keys = [key for key in shared if key not in extras]
    for same in [by_measure] if alike else [[counts] for counts in by_measure]:
        judge_sums(same, keys, reading, account)
        describing = [key for key in sorted(population.raw.places) if key not in (*keys, "area")]
        refuse_hidden_sums(same[0], describing, reading)
        doubt_namesakes(same[0], reading, account)
    links, merge = [links_of(counts.units) for counts in by_measure], dict(rules.merge)
    if rules.crosswalk is not None and "area" in keys:
        from distmort.readers.join.crosswalk import carry_counts

        stale = population.raw.places - set(keys)
        links = [
            carry_counts(each, rules.crosswalk, stale, counts.table, account)
            for each, counts in zip(links, by_measure, strict=True)
        ]
        extras = []
    for i in range(0 if alike else len(by_measure) - 1):
        links[i], links[-1] = _matched(
            by_measure[i], links[i], population, links[-1], keys, merge, account
        )
    if merge and "area" in keys:
        links = places.merged(links, merge, account)
    if rules.areas is not None:
        links = places.in_areas_table(by_measure[0], links, rules.areas, account)
    pairing = _series(by_measure, links, keys, account)
    return pairing._replace(series=pairing.series[[*keys, *extras]])


def _settle_optional_keys(counts: MeasureYear) -> None:
    """Drop the titles that tell no tables apart. With no column of areas, the others name areas."""
    units = counts.units
    for key in [key for key in units if key.startswith(OPTIONAL)]:
        others = [name for name in units if not name.startswith(OPTIONAL)]
        is_needed = units[key].nunique() > 1 and (not others or units.duplicated(others).any())
        name = key.removeprefix(OPTIONAL)
        if name in ("heading", "sheet", "column") and "area" not in units:
            name = "area"
        counts.origins |= {name: key.removeprefix(OPTIONAL)} if is_needed else {}
        units = units.rename(columns={key: name}) if is_needed else units.drop(columns=key)
    counts.units = units


def _declared(counts: MeasureYear, reading: Reading) -> list[str]:
    """The keys that the option `sum` names. With the areas go all that describes them."""
    keys = [key for key in counts.units if is_declared(counts, key, reading)]
    return [*keys, *counts.raw.places] if "area" in keys else keys


def _describes(counts: MeasureYear, key: str) -> bool:
    """Whether a key only says more about the area, as its name or its region does."""
    units = counts.units
    if key not in counts.raw.places or "area" not in units:
        return False
    return key in ("name", "area") or follows_area(units, key)


def _shared_keys(
    by_measure: Sequence[MeasureYear], reading: Reading, account: Account
) -> list[str]:
    """The keys that deaths and population both have, even under different names."""
    first, population = by_measure[0], by_measure[-1]
    declared = [key for counts in by_measure for key in _declared(counts, reading)]

    def own(counts: MeasureYear, other: MeasureYear) -> list[str]:
        known = (*other.units, REPEAT, *counts.raw.places, *declared)
        return [key for key in counts.units if key not in known]

    for ours in own(first, population):
        for theirs in own(population, first):
            labels = names_by_label(first.units, ours), names_by_label(population.units, theirs)
            if 2 * len(match(*labels)) > min(map(len, labels)):
                account.note(f'"{ours}" of the deaths is "{theirs}" of the population.')
                name = "area" if ours == "area" else theirs
                first.units = first.units.rename(columns={ours: name})
                for counts in by_measure[1:]:
                    counts.units = counts.units.rename(columns={theirs: name})
                break
    for counts, other in ((first, population), (population, first)):
        for key in own(counts, other):
            if re.search("^area$|decile|quintile", fold(key)) and counts.units[key].nunique() > 1:
                raise InputError(
                    f'{counts.table} has counts by "{key}", but {other.table} has no such column. '
                    f'Name it with --columns "…={key}", choose one with --only "{key}=…", or add '
                    f'them up with --sum "{key}".'
                )
    return [
        key for key in population.units if key in first.units and key not in (REPEAT, *declared)
    ]


def _matched(
    counts: MeasureYear,
    links: pd.DataFrame,
    population: MeasureYear,
    targets: pd.DataFrame,
    keys: Sequence[str],
    merge: dict[str, str],
    account: Account,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The links of the deaths and the population, under the latter's labels where they match."""
    if "area" in keys:
        targets, links = places.against_totals(population, targets, links)
        links, targets = places.against_totals(counts, links, targets)
    for key in keys:
        ours, theirs = names_by_label(links, key), names_by_label(targets, key)
        found = match(ours, theirs, account)
        if key == "area" and len(found) < len(ours):
            taken = set(found.values())
            spare = {label: name for label, name in ours.items() if label not in found}
            free = {label: name for label, name in theirs.items() if label not in taken}
            found |= places.evident_mergers(spare, free, merge, account)
        if not found and not merge:
            raise InputError(
                f"No {key} of {counts.table} ({listing(ours, 3)}) matches one of "
                f"{population.table} ({listing(theirs, 3)}). Use the same codes or names in both."
            )
        links = relabelled(links, key, found)
    return links, targets


def _series(
    by_measure: Sequence[MeasureYear], links: list[pd.DataFrame], keys: list[str], account: Account
) -> Pairing:
    """Number the population's series in order, and give each link the number of its own."""
    sizes = np.cumsum([len(each) for each in links])
    cell = np.zeros(sizes[-1], np.int64)
    for key in keys:
        labels = pd.array(np.concatenate([each[key].to_numpy() for each in links]), "str")
        codes, distinct = pd.factorize(labels, sort=True)
        cell = np.unique(cell * len(distinct) + codes, return_inverse=True)[1]
    cells = np.split(cell, sizes[:-1])
    known, firsts = np.unique(cells[-1], return_index=True)
    number = np.full(cell.max(initial=0) + 1, -1)
    number[known] = np.arange(len(known))
    shares, all_matched = [], True
    for counts, each, own in zip(by_measure, links, cells, strict=True):
        unit, series, share = each[UNIT].to_numpy(), number[own], each[SHARE].to_numpy()
        order = np.lexsort([unit, series])[(series < 0).sum() :]
        shares.append(Shares(unit[order], series[order], share[order]))
        if counts.measure == DEATHS and (series < 0).any():
            leave_out(account, NO_POPULATION, counts, each[series < 0], keys)
            all_matched = False
        if unaged := counts.unaged[unit[order]] @ share[order]:
            _leave_unaged_out(counts, float(unaged), account)
    return Pairing(links[-1].iloc[firsts], shares, all_matched)


def _leave_unaged_out(counts: MeasureYear, unaged: float, account: Account) -> None:
    whose = f"year {counts.year}" if counts.year else counts.table
    if counts.measure == DEATHS:
        account.leave_out("as their age is unknown", [(whose, unaged)])
    else:
        people = f"{amount(unaged)} people of {whose}"
        account.leave_out("as the population does not give their age", [(people, None)])
