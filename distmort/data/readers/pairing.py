"""Pairs the units of deaths with those of population, in the series that the result will have."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import pandas as pd

from distmort.data.readers.ledger import REPEAT, Ledger
from distmort.data.readers.matching import match, merged_pairs
from distmort.data.readers.options import Reading
from distmort.data.readers.sides import Side, name_of, set_totals_aside, settle_optional_keys
from distmort.data.readers.words import DEATHS, fold
from distmort.errors import InputError, listing

UNIT, SHARE, SERIES = "#unit", "#share", "#series"
NO_POPULATION = "as they have no population"
NO_DEATHS = "as they have population but are not among the deaths (--complete takes them as zero)"
_CAUSE = re.compile(r"\b(causes?|cod|ucod|icd ?\d*|diagnos\w+|diseases?|(place|manner) of death)\b")


@dataclass(frozen=True, eq=False)
class Rules:
    """How deaths and population are brought together.

    `areas` gives the name of each area of the areas table. `crosswalk` has `from`, `to` and `share`.
    """

    areas: Mapping[str, str] | None = None
    merge: Mapping[str, str] = field(default_factory=dict)
    crosswalk: pd.DataFrame | None = None
    complete: bool = False
    population_date: Literal["mid-year", "1-january", "31-december"] = "mid-year"


@dataclass(frozen=True, eq=False)
class Pairing:
    """`links` has, for each side, the share of each of its units that goes into each of `series`."""

    series: pd.DataFrame
    links: list[pd.DataFrame]
    all_matched: bool


def pair(sides: Sequence[Side], ledger: Ledger, reading: Reading, rules: Rules) -> Pairing:
    """The series of one year. The last side, which is the population, gives them their labels."""
    for side in sides:
        settle_optional_keys(side)
    anchor, repeated = sides[-1], []
    alike = all(side.units.index.equals(anchor.units.index) for side in sides)
    if alike:
        causes = [k for k in anchor.units if _CAUSE.search(fold(k)) and k not in reading.wanted]
        repeated = anchor.repeated = causes if len(sides) > 1 else []
        set_totals_aside(sides, ledger, reading, repeated)
        keys = [
            key
            for key in anchor.units
            if key not in repeated and not _describes(anchor, key, ledger)
        ]
    else:
        keys = _shared_keys(sides, ledger)
        for side in sides:
            set_totals_aside(
                [side], ledger, reading, [key for key in side.units if key not in keys]
            )
    _note_sums(sides, keys, ledger)
    links = [side.units.assign(**{UNIT: side.units.index, SHARE: 1.0}) for side in sides]
    extras = [key for key in anchor.units if key not in keys and _describes(anchor, key, ledger)]
    if rules.crosswalk is not None and "area" in keys:
        from distmort.data.readers.crosswalk import carry_counts

        links = [carry_counts(each, rules.crosswalk) for each in links]
        extras = [key for key in extras if key in links[-1]]
    merge = dict(rules.merge)
    if not alike:
        links = _matched(sides, links, keys, merge, ledger)
    if merge and "area" in keys:
        links = _merged(links, merge, ledger)
    if rules.areas is not None:
        links = _in_areas_table(sides, links, rules.areas, ledger)
    return _series(sides, links, keys, extras, ledger)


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
        return [k for k in side.units if k not in other.units and k not in (REPEAT, *ledger.places)]

    for ours in own(first, anchor):
        for theirs in own(anchor, first):
            labels = [dict.fromkeys(s.units[k], "") for s, k in ((first, ours), (anchor, theirs))]
            if ours in first.units and 2 * len(match(*labels)) > min(map(len, labels)):
                name = "area" if ours == "area" else theirs
                ledger.account.note(
                    f'"{ours}" of the deaths was matched to "{theirs}" of the population.'
                )
                for side in sides:
                    side.units = side.units.rename(
                        columns={ours if side is first else theirs: name}
                    )
    for side, other in ((first, anchor), (anchor, first)):
        varied = [k for k in own(side, other) if side.units[k].nunique() > 1]
        lacking = [k for k in varied if k == "area" or re.search("decile|quintile", fold(k))]
        if lacking:
            raise InputError(
                f'{side.table} has counts by "{lacking[0]}", but {other.table} has no such column. '
                f'Name it with --columns "…={lacking[0]}", or choose one with --only "{lacking[0]}=…".'
            )
    shared = [key for key in anchor.units if key in first.units and key != REPEAT]
    return [key for key in shared if not _describes(anchor, key, ledger)]


def _note_sums(sides: Sequence[Side], keys: Sequence[str], ledger: Ledger) -> None:
    for side in sides:
        for key in side.units:
            if key not in (*keys, *ledger.places) and side.units[key].nunique() > 1:
                if side.measure == DEATHS:
                    ledger.account.note(
                        f'The deaths were summed over "{key}", and the exposure counted once; '
                        f'--only "{key}=…" picks one.'
                    )
                elif not _CAUSE.search(fold(key)):
                    ledger.account.warn(
                        f'The population was summed over "{key}" ({listing(side.units[key].unique(), 3)}). '
                        f'If these are not parts of a whole, choose one with --only "{key}=…".'
                    )


def _names(units: pd.DataFrame, key: str = "area") -> dict[str, str]:
    names = units["name"] if key == "area" and "name" in units else [""] * len(units)
    return dict(zip(units[key].tolist(), list(names), strict=True))


def _matched(
    sides: Sequence[Side],
    links: list[pd.DataFrame],
    keys: Sequence[str],
    merge: dict[str, str],
    ledger: Ledger,
) -> list[pd.DataFrame]:
    """The links, with the population's labels wherever they have a match."""
    for i in range(len(sides) - 1):
        for key in keys:
            if key == "area":
                links[i], links[-1] = _same_level(sides[i], links[i], sides[-1], links[-1])
            ours, theirs = _names(links[i], key), _names(links[-1], key)
            loose: dict[str, str] = {}
            found = match(ours, theirs, loose)
            for label, other in loose.items():
                ledger.account.note(
                    f'"{label}" was matched to "{other} {theirs[other]}".'.replace(' ".', '".')
                )
            if key == "area":
                found |= _evident_mergers(ours, theirs, found, merge, ledger)
            if not found and not merge:
                raise InputError(
                    f"No {key} of {sides[i].table} ({listing(ours, 3)}) matches one of "
                    f"{sides[-1].table} ({listing(theirs, 3)}). Use the same codes or names in both."
                )
            links[i] = _relabelled(links[i], key, found)
    return links


def _same_level(
    one: Side, ours: pd.DataFrame, other: Side, theirs: pd.DataFrame
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Settle the areas that one side took for totals and the other did not."""
    if not (one.parts or other.parts):
        return ours, theirs
    theirs, ours = _against_totals(other, theirs, ours)
    return _against_totals(one, ours, theirs)


def _against_totals(
    side: Side, own: pd.DataFrame, others: pd.DataFrame
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """An area of `others` that is a total of `side` is one there too, if they have its parts.

    If they have not, the total stands in for its parts.
    """
    if not side.parts:
        return own, others
    labels = _names(others)
    found = match(labels, _names(own))
    spare = {label: name for label, name in labels.items() if label not in found}
    matched = set(found.values())
    at_totals = match(spare, _names(side.totals))
    for label, total in sorted(at_totals.items(), key=lambda item: len(side.parts[item[1]])):
        parts = set(side.parts[total])
        if matched & parts:
            others = others[others["area"] != label]
        else:
            rows = side.totals[side.totals["area"] == total]
            rows = rows.assign(**{UNIT: rows.index, SHARE: 1.0})
            own, matched = pd.concat([own[~own["area"].isin(parts)], rows]), matched | parts
    return own, others


def _evident_mergers(
    ours: Mapping[str, str],
    theirs: Mapping[str, str],
    found: Mapping[str, str],
    merge: dict[str, str],
    ledger: Ledger,
) -> dict[str, str]:
    """Match "A and B" to A, and add to `merge` that B is part of A."""
    spare = [label for label in ours if label not in found]
    if not spare:
        return {}
    taken = set(found.values())
    left = {label: name for label, name in theirs.items() if label not in taken}
    declared = set(match(dict.fromkeys(merge, ""), left).values())
    pairs = merged_pairs([ours[label] or label for label in spare], left)
    matches = {}
    for label in spare:
        if (name := ours[label] or label) in pairs:
            matches[label], second = pairs[name]
            if not declared & set(pairs[name]):
                merge[second] = matches[label]
                ledger.account.warn(
                    f'The deaths have one row for "{name}", so the two populations were merged. '
                    f'--merge "{theirs[second] or second}={theirs[matches[label]] or matches[label]}" declares this.'
                )
    return matches


def _merged(
    links: list[pd.DataFrame], merge: Mapping[str, str], ledger: Ledger
) -> list[pd.DataFrame]:
    """The links with some areas, given by code or name, put into others."""
    areas: dict[str, str] = {}
    for each in reversed(links):
        areas = _names(each) | areas
    found = {
        text: next(
            iter(
                match({text: ""}, _names(links[-1])).values() or match({text: ""}, areas).values()
            ),
            None,
        )
        for text in {*merge, *merge.values()}
    }
    into = {}
    for old, new in merge.items():
        if (source := found[old]) is None:
            ledger.account.warn(
                f'--merge names "{old}", but there is no such area in some or all years.'
            )
        else:
            into[source] = found[new] or new
            ledger.account.note(
                f"{_called(source, areas)} was merged into {_called(into[source], areas)}."
            )
    for _ in into:
        into = {old: into.get(new, new) for old, new in into.items()}
    links = [
        each.iloc[np.argsort(each["area"].isin(list(into)).to_numpy(), kind="stable")]
        for each in links
    ]
    return [_relabelled(each, "area", into) for each in links]


def _called(area: str, names: Mapping[str, str]) -> str:
    return f"{area} {names.get(area, '')}".strip()


def _relabelled(links: pd.DataFrame, key: str, labels: Mapping[str, str]) -> pd.DataFrame:
    changed = {old: new for old, new in labels.items() if old != new}
    if not changed:
        return links
    return links.assign(**{key: np.array([changed.get(a, a) for a in links[key].tolist()], object)})


def _in_areas_table(
    sides: Sequence[Side], links: list[pd.DataFrame], areas: Mapping[str, str], ledger: Ledger
) -> list[pd.DataFrame]:
    """The links of the areas that the areas table has, under its codes."""
    if "area" not in links[-1]:
        raise InputError(
            f"{sides[-1].table} has no column of areas to match to the areas table. "
            'Name it with --columns "…=area", or leave out --areas.'
        )
    ours = _names(links[-1].iloc[::-1])
    if not (found := match(ours, areas)):
        raise InputError(
            f"No area of {sides[-1].table} ({listing(ours, 3)}) matches one of the areas table "
            f"({listing(areas, 3)}). Use the same codes in both, or give a --crosswalk."
        )
    outside = [label for label in ours if label not in found]
    if unused := len(areas) - len(found):
        ledger.account.note(
            f"{unused:,} of the {len(areas):,} areas of the areas table have no counts."
        )
    if outside:
        _leave_out(
            "as they are not in the areas table",
            sides[0],
            links[0],
            links[0]["area"].isin(outside),
            ledger,
        )
    return [_relabelled(each[~each["area"].isin(outside)], "area", found) for each in links]


def _leave_out(
    reason: str,
    side: Side,
    links: pd.DataFrame,
    which: pd.Series,
    ledger: Ledger,
    keys: Sequence[str] = ("area",),
) -> None:
    rows = links[np.asarray(which)]
    counts = side.total(rows.set_index(UNIT)) * rows[SHARE].to_numpy()
    shown = rows[[key for key in (*keys, "name") if key in rows]].to_dict("records")
    deaths = counts.tolist() if side.measure == DEATHS else [None] * len(rows)
    ledger.account.leave_out(reason, zip(map(name_of, shown), deaths, strict=True))


def _series(
    sides: Sequence[Side],
    links: list[pd.DataFrame],
    keys: list[str],
    extras: list[str],
    ledger: Ledger,
) -> Pairing:
    """Number the population's series in order, and give each link the number of its own."""
    series = links[-1].drop_duplicates(keys)[[*keys, *extras]] if keys else links[-1].iloc[:1, :0]
    series = (
        series.sort_values(keys).reset_index(drop=True) if keys else series.reset_index(drop=True)
    )
    index = (
        pd.MultiIndex.from_frame(series[keys])
        if len(keys) > 1
        else pd.Index(series[keys[0]], dtype=object)
        if keys
        else None
    )
    numbered, all_matched = [], True
    for side, each in zip(sides, links, strict=True):
        if index is None:
            number = np.zeros(len(each), np.intp)
        else:
            own = (
                pd.MultiIndex.from_frame(each[keys])
                if len(keys) > 1
                else pd.Index(each[keys[0]], dtype=object)
            )
            number = index.get_indexer(own)
        if side.measure == DEATHS:
            if (number < 0).any():
                _leave_out(NO_POPULATION, side, each, number < 0, ledger, keys)
                all_matched = False
            if unaged := side.unaged[each[UNIT]] @ (each[SHARE] * (number >= 0)):
                ledger.account.leave_out(
                    "as their age is unknown", [(side.year or side.table, float(unaged))]
                )
        kept = pd.DataFrame(
            {UNIT: each[UNIT].to_numpy(), SHARE: each[SHARE].to_numpy(), SERIES: number}
        )
        numbered.append(kept[number >= 0].sort_values([SERIES, UNIT]))
    return Pairing(series, numbered, all_matched)
