"""The table `inequality`: the slope across groups and the spread of areas, within each draw."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement, positions
from distmort.analyses.shared.latent.pooling import PooledBlock, Summary, all_summaries
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.analyses.smooth.agreement import DISAGREES, Discrepancy
from distmort.analyses.smooth.centiles import Tails, merged
from distmort.analyses.smooth.groupings import members_differ, members_of
from distmort.analyses.smooth.measures import Measures
from distmort.counts.members import MEMBERS_DIFFER
from distmort.methods.arrays import Flags, Floats
from distmort.methods.gradient import slope_index
from distmort.methods.posterior import interval

NUMBERS = "sii± rii± gap± centile_1 centile_99 centile_gap±"
ENDS = ("most_deprived", "least_deprived")

NO_GROUP = 'the SII needs "group", such as imd_decile'
NO_ORDER = "the groups have no order, so there is no SII: give each a number"
UNRANKED = "areas that belong to no group are left out of the SII"
TOO_FEW = "fewer than two groups have population"
ABSENT = "some groups have no population here, so the rest are used"
FEW_AREAS = "under 100 areas, so the centiles lie between the two most extreme at each end"


class Compared(NamedTuple):
    """The measures of the `areas` in each population, and of the `ranked` groups in it."""

    areas: Measures
    ranked: Measures | None
    most_deprived: str
    confidence: float


def inequality(
    tails: Sequence[dict[int, Tails]],
    ranked: PooledBlock | None,
    arrangement: Arrangement,
    by: list[str],
    texts: list[str],
    compared: Compared,
) -> pd.DataFrame:
    """A row for each population, year and measure. `texts` name the faults that `tails` count."""
    populations, labels = compared.areas.groups, compared.areas.labels
    whole = [
        merged([block[group] for block in tails if group in block], size)
        for group, size in enumerate(populations.areas)
    ]
    lowest, highest = np.stack([each.centiles() for each in whole], axis=1)
    numbers = {"centile_1": lowest.mean(axis=-1), "centile_99": highest.mean(axis=-1)}
    numbers |= with_limits("centile_gap", interval(highest - lowest, compared.confidence))
    flags = np.stack([each.faults for each in whole], axis=1) > 0
    faults: dict[str, Any] = dict(zip(texts, flags, strict=True))
    faults[FEW_AREAS] = np.array([each.areas < 100 for each in whole])
    faults |= compared.areas.life.faults if compared.areas.life else {}

    slopes = _slopes(ranked, compared, lowest.shape[:3])
    for name, values in zip(("sii", "rii", "gap"), slopes.estimates, strict=True):
        numbers |= with_limits(name, values)
    members = members_of(populations)
    faults |= slopes.faults
    faults[MEMBERS_DIFFER] = members_differ(members) | faults.get(MEMBERS_DIFFER, False)
    summaries = Summaries(by, populations.keys, arrangement.columns, {}, members > 0, {})
    ends = dict(zip(ENDS, slopes.ends, strict=True))
    return summaries.noting(faults).rows(labels, numbers, {DISAGREES: slopes.disagrees}, ends)


class _Slopes(NamedTuple):
    """The SII, RII and gap, and the end groups, each by population, column and measure."""

    estimates: Floats
    ends: np.ndarray
    disagrees: Flags
    faults: dict[str, Any]


def _slopes(ranked: PooledBlock | None, compared: Compared, shape: tuple[int, ...]) -> _Slopes:
    nothing = np.full((3, *shape, 3), np.nan), np.full((2, *shape), None), np.zeros(shape, bool)
    if ranked is None or compared.ranked is None:
        return _Slopes(*nothing, {NO_GROUP: True})
    groups, populations = compared.ranked.groups, compared.areas.groups
    names = groups.keys.iloc[:, -1]
    if (rank := _ranks(names)) is None:
        return _Slopes(*nothing, {NO_ORDER: True})
    slopes, found = _Slopes(*nothing, {}), all_summaries([ranked], compared.ranked)
    order = np.argsort(rank if compared.most_deprived == "first" else -rank)
    home, sizes = positions(groups.keys, populations.keys), np.zeros(shape[:2], int)
    for population, column in np.ndindex(*shape[:2]):
        inside = order[home[order] == population]
        peopled = [group for group in inside if found[group]["exposure"][column].any()]
        at, sizes[population, column] = np.s_[:, population, column], len(peopled)
        if len(peopled) > 1:
            line = _line([found[group] for group in peopled], column, compared.confidence)
            slopes.estimates[at], slopes.disagrees[population, column] = line
            slopes.ends[at] = (
                names.iloc[[peopled[0], peopled[-1]]].astype("str").to_numpy()[:, None]
            )
    unranked = np.zeros((shape[0] + 1, shape[1]), bool)
    unranked[np.where(groups.of < 0, populations.of, -1), np.arange(shape[1])] = True
    moved = np.bincount(home, members_differ(members_of(groups))[:, 0], shape[0])[:, None] > 0
    faults = {TOO_FEW: sizes < 2, ABSENT: (sizes > 1) & (sizes < names.nunique())}
    return slopes._replace(faults={**faults, UNRANKED: unranked[:-1], MEMBERS_DIFFER: moved})


def _line(groups: list[Summary], column: int, confidence: float) -> tuple[Floats, Flags]:
    """The estimates across `groups`, most deprived first, and whether their counts disagree."""
    people = np.array([group["exposure"][column].sum() for group in groups])
    draws = np.stack([group["draws"][column] for group in groups], axis=-1, dtype=float)
    line = slope_index(draws, np.zeros(len(people)), people)
    each = np.stack([line.sii.value, line.rii.value, draws[..., -1] - draws[..., 0]])
    sii, _, gap = estimates = interval(each, confidence)
    off = Discrepancy(*np.stack([group["off"][:, column] for group in groups], axis=-1))
    raw = slope_index(off.value, off.variance, people)
    in_slope = Discrepancy(raw.sii.value, raw.sii_variance).beyond_chance(sii, confidence)
    in_gap = off.of(np.s_[:, -1]).less(off.of(np.s_[:, 0])).beyond_chance(gap, confidence)
    return estimates, in_slope | in_gap


def _ranks(names: pd.Series) -> Floats | None:
    """The number of each group, or that in its name. None unless each has one of its own.

    >>> _ranks(pd.Series(["D10", "Most (1)"])), _ranks(pd.Series(["low", "high"]))
    (array([10.,  1.]), None)
    """
    if pd.api.types.is_numeric_dtype(names):
        return names.to_numpy(float)
    found = [re.search(r"(?:(?<!\w)-)?\d+(?:\.\d+)?", name) for name in names]
    ranks = np.array([float(number[0]) for number in found if number])
    return ranks if all(found) and len(set(ranks)) == names.nunique() else None
