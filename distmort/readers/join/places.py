"""Brings the areas of the deaths, the population and the areas table under the same labels."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.readers.account import Account
from distmort.readers.join.links import leave_out, links_of, names_by_label, relabelled
from distmort.readers.join.matching import match, merged_pairs
from distmort.readers.join.measure_year import MeasureYear, name_of


def against_totals(
    counts: MeasureYear, own: pd.DataFrame, others: pd.DataFrame
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Settle the areas among the `others` that are totals in `counts`.

    If the others have its parts too, such an area is a total there as well. If they have not, as
    with deaths by region and population by region and district, the total stands in for its parts.
    """
    if not counts.parts:
        return own, others
    labels = names_by_label(others)
    found = match(labels, names_by_label(own))
    spare = {label: name for label, name in labels.items() if label not in found}
    matched = set(found.values())
    at_totals = match(spare, names_by_label(counts.totals))
    for label, total in sorted(at_totals.items(), key=lambda item: len(counts.parts[item[1]])):
        parts = set(counts.parts[total])
        if matched & parts:
            others = others[others["area"] != label]
        else:
            rows = links_of(counts.totals[counts.totals["area"] == total])
            own, matched = pd.concat([own[~own["area"].isin(parts)], rows]), matched | parts
    return own, others


def evident_mergers(
    ours: Mapping[str, str], theirs: Mapping[str, str], merge: dict[str, str], account: Account
) -> dict[str, str]:
    """Among unmatched areas, match our "A and B" to their A, and add to `merge` that B is in A."""
    declared = set(match(dict.fromkeys(merge, ""), theirs).values())
    labels = {name or label: label for label, name in ours.items()}
    matches = {}
    for name, (first, second) in merged_pairs(labels, theirs).items():
        matches[labels[name]] = first
        if not declared & {first, second}:
            merge[second] = first
            account.warn(
                f'The deaths have one row for "{name}", so the two populations were merged. '
                f'--merge "{theirs[second] or second}={theirs[first] or first}" declares this.'
            )
    return matches


def merged(
    links: list[pd.DataFrame], merge: Mapping[str, str], account: Account
) -> list[pd.DataFrame]:
    """The links with some areas, given by code or name, put into others."""
    known = [names_by_label(each) for each in reversed(links)]

    def find(text: str) -> str | None:
        return next((found[text] for areas in known if (found := match({text: ""}, areas))), None)

    into = {}
    for old, new in merge.items():
        if (area := find(old)) is None:
            account.warn(f'--merge names "{old}", but there is no such area in some or all years.')
            continue
        into[area] = find(new) or new
        both = (name_of({"area": a, "name": known[0].get(a, "")}) for a in (area, into[area]))
        account.note(" was merged into ".join(both) + ".")
    for _ in range(len(into).bit_length()):
        into = {old: into.get(new, new) for old, new in into.items()}
    last = [np.argsort(each["area"].isin(list(into)).to_numpy(), kind="stable") for each in links]
    return [
        relabelled(each.iloc[order], "area", into) for each, order in zip(links, last, strict=True)
    ]


def in_areas_table(
    counts: MeasureYear, links: list[pd.DataFrame], areas: Mapping[str, str], account: Account
) -> list[pd.DataFrame]:
    """The links of the areas that the areas table has, under its codes. `counts` names the file."""
    if any("area" not in each for each in links):
        raise InputError(
            f"{counts.table} has no column of areas to match to the areas table. "
            'Name it with --columns "…=area", or leave out --areas.'
        )
    ours = names_by_label(links[-1].iloc[::-1])
    if not (found := match(ours, areas, account)):
        raise InputError(
            f"No area of {counts.table} ({listing(ours, 3)}) matches one of the areas table "
            f"({listing(areas, 3)}). Use the same codes in both, or give a --crosswalk."
        )
    if unused := len(areas) - len(found):
        account.note(f"{unused:,} of the {len(areas):,} areas of the areas table have no counts.")
    if outside := [label for label in ours if label not in found]:
        lost = links[0][links[0]["area"].isin(outside)]
        lost = lost.assign(name=lost["area"].map(ours))
        leave_out(account, "as they are not in the areas table", counts, lost, ["area"])
        links = [each[~each["area"].isin(outside)] for each in links]
    return [relabelled(each, "area", found) for each in links]
