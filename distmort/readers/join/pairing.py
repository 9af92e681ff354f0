"""Pairs the units of deaths with those of population, in the series that the result will have."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats, Ints
from distmort.readers.join import places
from distmort.readers.join.links import (
    NO_POPULATION,
    SHARE,
    UNIT,
    leave_out,
    links_of,
    names_by_label,
    relabelled,
)
from distmort.readers.join.matching import match
from distmort.readers.join.measure_year import Side
from distmort.readers.join.totals import set_totals_aside
from distmort.readers.layout.facts import OPTIONAL
from distmort.readers.layout.raw_counts import REPEAT, Ledger
from distmort.readers.options import Reading
from distmort.readers.vocabulary import DEATHS, fold

_MOMENT = re.compile(
    r"\b(start|begin\w*|end|mid\w*|mean|average|opening|closing|jan|january|jun|june|jul|july|"
    r"dec|december)\b"
)
_CAUSE = re.compile(r"\b(causes?|cod|ucod|icd ?\d*|diagnos\w+|diseases?|(place|manner) of death)\b")


@dataclass(frozen=True, eq=False)
class JoinRules:
    """How deaths and population are brought together. `areas` are the areas table's, with names."""

    areas: Mapping[str, str] | None = None
    merge: Mapping[str, str] = field(default_factory=dict)
    crosswalk: pd.DataFrame | None = None
    complete: bool = False
    population_date: Literal["mid-year", "1-january", "31-december"] = "mid-year"


Rules = JoinRules


class Shares(NamedTuple):
    """The `share` of each `unit` that goes into each `series`, in the order of the series."""

    unit: Ints
    series: Ints
    share: Floats

    def of(self, first: int, stop: int) -> "Shares":
        """Those of a run of series, numbered from its first."""
        rows = slice(*np.searchsorted(self.series, [first, stop]))
        return Shares(self.unit[rows], self.series[rows] - first, self.share[rows])


class Pairing(NamedTuple):
    """The labels of the `series`, each side's `shares`, and whether all deaths found a series."""

    series: pd.DataFrame
    shares: list[Shares]
    all_matched: bool


def pair(sides: Sequence[Side], ledger: Ledger, reading: Reading, rules: JoinRules) -> Pairing:
    """The series of one year. The last side, which is the population, gives them their labels."""
    for side in sides:
        _settle_optional_keys(side)
    anchor, account = sides[-1], ledger.account
    alike = all(side.units.index.equals(anchor.units.index) for side in sides)
    if alike:
        causes = [k for k in anchor.units if _CAUSE.search(fold(k)) and k not in reading.wanted]
        anchor.repeated = causes if len(sides) > 1 else []
        set_totals_aside(sides, ledger, reading, anchor.repeated)
        shared = [key for key in anchor.units if key not in anchor.repeated]
    else:
        shared = _shared_keys(sides, ledger)
        for side in sides:
            set_totals_aside([side], ledger, reading, [k for k in side.units if k not in shared])
    extras = [key for key in anchor.units if _describes(anchor, key, ledger)]
    keys = [key for key in shared if key not in extras]
    _note_sums(sides, keys, ledger)
    links, merge = [links_of(side.units) for side in sides], dict(rules.merge)
    if rules.crosswalk is not None and "area" in keys:
        from distmort.readers.join.crosswalk import carry_counts

        stale = ledger.places - set(keys)
        links = [
            carry_counts(each, rules.crosswalk, stale, side.table, account)
            for each, side in zip(links, sides, strict=True)
        ]
        extras = []
    for i in range(0 if alike else len(sides) - 1):
        links[i], links[-1] = _matched(sides[i], links[i], anchor, links[-1], keys, merge, ledger)
    if merge and "area" in keys:
        links = places.merged(links, merge, account)
    if rules.areas is not None:
        links = places.in_areas_table(sides[0], links, rules.areas, account)
    return _series(sides, links, keys, extras, ledger)


def _settle_optional_keys(side: Side) -> None:
    """Drop the titles that tell no tables apart. With no column of areas, the others name areas."""
    units = side.units
    for key in [key for key in units if key.startswith(OPTIONAL)]:
        others = [name for name in units if not name.startswith(OPTIONAL)]
        is_needed = units[key].nunique() > 1 and (not others or units.duplicated(others).any())
        name = key.removeprefix(OPTIONAL)
        if name in ("heading", "sheet", "column") and "area" not in units:
            name = "area"
        units = units.rename(columns={key: name}) if is_needed else units.drop(columns=key)
    side.units = units


def _describes(side: Side, key: str, ledger: Ledger) -> bool:
    """Whether a key only says more about the area, as its name or its region does."""
    units = side.units
    if key not in ledger.places or "area" not in units:
        return False
    return key == "name" or len(units.drop_duplicates(["area", key])) == units["area"].nunique()


def _shared_keys(sides: Sequence[Side], ledger: Ledger) -> list[str]:
    """The keys that deaths and population both have, even under different names."""
    first, anchor = sides[0], sides[-1]

    def own(side: Side, other: Side) -> list[str]:
        return [k for k in side.units if k not in (*other.units, REPEAT, *ledger.places)]

    for ours in own(first, anchor):
        for theirs in own(anchor, first):
            labels = names_by_label(first.units, ours), names_by_label(anchor.units, theirs)
            if 2 * len(match(*labels)) > min(map(len, labels)):
                ledger.account.note(f'"{ours}" of the deaths is "{theirs}" of the population.')
                name = "area" if ours == "area" else theirs
                for side in sides:
                    side.units = side.units.rename(
                        columns={ours if side is first else theirs: name}
                    )
                break
    for side, other in ((first, anchor), (anchor, first)):
        for key in own(side, other):
            if re.search("^area$|decile|quintile", fold(key)) and side.units[key].nunique() > 1:
                raise InputError(
                    f'{side.table} has counts by "{key}", but {other.table} has no such column. '
                    f'Name it with --columns "…={key}", or choose one with --only "{key}=…".'
                )
    return [key for key in anchor.units if key in first.units and key != REPEAT]


def _note_sums(sides: Sequence[Side], keys: Sequence[str], ledger: Ledger) -> None:
    for side in sides:
        for key in [key for key in side.units if key not in (*keys, *ledger.places)]:
            labels, pick = side.units[key].unique(), f'--only "{key}=…" picks one.'
            if len(labels) > 1 and side.measure == DEATHS:
                say = ledger.account.note if _CAUSE.search(fold(key)) else ledger.account.warn
                say(f'The deaths were summed over "{key}", and the exposure counted once; {pick}')
            elif len(labels) > 1 and key not in side.repeated:
                over = f'"{key}" ({listing(labels, 3)})'
                if all(_MOMENT.search(fold(str(label))) for label in labels):
                    raise InputError(
                        f"{side.table} has the population at several dates, {over}, which cannot "
                        f"be summed. Give their mean as the exposure, or choose: {pick}"
                    )
                ledger.account.warn(f"The population was summed over {over}; {pick}")


def _matched(
    side: Side,
    links: pd.DataFrame,
    anchor: Side,
    anchors: pd.DataFrame,
    keys: Sequence[str],
    merge: dict[str, str],
    ledger: Ledger,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The links of two sides, with the anchor's labels wherever they have a match."""
    if "area" in keys:
        anchors, links = places.against_totals(anchor, anchors, links)
        links, anchors = places.against_totals(side, links, anchors)
    for key in keys:
        ours, theirs = names_by_label(links, key), names_by_label(anchors, key)
        found = match(ours, theirs, ledger.account)
        if key == "area" and len(found) < len(ours):
            taken = set(found.values())
            spare = {label: name for label, name in ours.items() if label not in found}
            free = {label: name for label, name in theirs.items() if label not in taken}
            found |= places.evident_mergers(spare, free, merge, ledger.account)
        if not found and not merge:
            raise InputError(
                f"No {key} of {side.table} ({listing(ours, 3)}) matches one of {anchor.table} "
                f"({listing(theirs, 3)}). Use the same codes or names in both."
            )
        links = relabelled(links, key, found)
    return links, anchors


def _series(
    sides: Sequence[Side],
    links: list[pd.DataFrame],
    keys: list[str],
    extras: list[str],
    ledger: Ledger,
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
    for side, each, own in zip(sides, links, cells, strict=True):
        unit, series, share = each[UNIT].to_numpy(), number[own], each[SHARE].to_numpy()
        order = np.lexsort([unit, series])[(series < 0).sum() :]
        shares.append(Shares(unit[order], series[order], share[order]))
        if side.measure == DEATHS and (series < 0).any():
            leave_out(ledger.account, NO_POPULATION, side, each[series < 0], keys)
            all_matched = False
        if side.measure == DEATHS and (unaged := side.unaged[unit[order]] @ share[order]):
            lost = [(f"year {side.year}" if side.year else side.table, float(unaged))]
            ledger.account.leave_out("as their age is unknown", lost)
    return Pairing(links[-1].iloc[firsts][[*keys, *extras]], shares, all_matched)
