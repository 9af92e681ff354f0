"""The tables of `inequality`."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from distmort.analyses.inequality.measures import SPREADS, Groups, Measured
from distmort.analyses.inequality.ranked_groups import RankedGroups
from distmort.analyses.shared.table import by_age, join_notes, with_limits
from distmort.core.keys import number_rows
from distmort.core.periods import years_in
from distmort.counts.members import MEMBERS_DIFFER
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.methods.decomposition import Lifespans, arriaga, share_limits, split_variance
from distmort.methods.gradient import Gradient, midpoints, normal_limits, slope_index, trend
from distmort.methods.lifetable import LifeTable, lifespan_variance

NO_RII = "the line is too near zero at one end for an RII or its interval: try scale log"
NO_LOG = "a group's value is zero, which has no logarithm: use scale linear"
UNEQUAL = "the groups differ in size, but stationary weights start equal: try weights population"
NO_LINE = "no line could be fitted through these groups"
NO_SURVIVORS = "in one group nobody survives a closed band: use a lower open age"
NO_TREND = "a trend needs a slope for two or more years or periods"
GAPS = "years or periods without a slope are left out"

_UNEQUAL = 2


def slope_rows(
    groups: Groups, ranked: RankedGroups, measures: Mapping[str, Measured], log: bool
) -> pd.DataFrame:
    """The table `slope`: the slope and relative indices, and the gap between the end groups."""
    most, least = ranked.ends
    frames = []
    for name, measured in measures.items():
        value, variance = measured.estimate.value, measured.variance
        line = _gradient(groups, ranked, measured, log)
        gap = ranked.if_compared(value[least] - value[most])
        gap_variance = variance[least] + variance[most]
        faults = _faults(ranked, measured.faults)
        faults[NO_LOG] = ranked.any(log & (value == 0))
        faults[NO_RII] = np.isnan(line.rii.lower) & ~np.isnan(line.sii.value)
        rows = ranked.keys.assign(
            measure=name,
            **with_limits("sii", line.sii),
            **with_limits("rii", line.rii),
            **with_limits("gap", normal_limits(gap, gap_variance, groups.confidence)),
            **ranked.direction,
            sii_variance=line.sii_variance,
            members_differ=ranked.any(groups.sums.members_differ),
            note=join_notes(faults, len(gap)),
        )
        frames.append(rows)
    return pd.concat(frames).sort_index(kind="stable")


def group_rows(
    groups: Groups, ranked: RankedGroups, measures: Mapping[str, Measured], log: bool
) -> pd.DataFrame:
    """The table `groups`: the points through which the slope is drawn."""
    sums, present = groups.sums, ranked.members >= 0
    rows, exposure = ranked.members[present], sums.exposure.sum(axis=1)
    shared = {"deaths": sums.deaths.sum(axis=1)[rows], "exposure": exposure[rows]}
    shared["midpoint"] = midpoints(ranked.arrange(exposure))[present]
    try:
        shared |= {name: spread(groups.life.table)[rows] for name, spread in SPREADS.items()}
        of_life = {f"life table: {text}": flags for text, flags in groups.life.faults.items()}
    except InputError:  # ages or deaths that suit an asmr but no life table
        shared |= dict.fromkeys(SPREADS, np.full(len(rows), np.nan))
        of_life = {}
    stratum = np.nonzero(present)[0]
    keys, frames = sums.keys.take(rows).set_axis(stratum), []
    for name, measured in measures.items():
        fitted = _gradient(groups, ranked, measured, log).fitted[present]
        own = measured.faults | (of_life if name == "asmr" else {})
        faults = {text: flags[rows] for text, flags in own.items()}
        faults |= {text: flags[stratum] for text, flags in ranked.faults.items()}
        note = join_notes(faults | {NO_LINE: np.isnan(fitted)}, len(rows))
        values = with_limits("value", (v[rows] for v in measured.estimate))
        frames.append(keys.assign(measure=name, **shared, **values, fitted=fitted, note=note))
    return pd.concat(frames).sort_index(kind="stable")


def variance_rows(groups: Groups, ranked: RankedGroups, stationary: bool) -> pd.DataFrame:
    """The table `variance`: that of remaining life, within and between groups."""

    def moments(table: LifeTable) -> Floats:
        weight = table.lx if stationary else _population(groups, table)
        return np.stack([table.ex, lifespan_variance(table), weight], axis=-1)

    def arranged(values: Floats) -> Lifespans:
        return Lifespans(*np.moveaxis(ranked.arrange(values), -1, 0))

    lifespans = arranged(moments(groups.life.table))
    split = split_variance(lifespans)
    lower, upper = share_limits(lifespans, map(arranged, groups.shocks(moments)), groups.confidence)
    compared = with_limits("share_between", (split.share, lower, upper))
    compared["between"] = split.between
    people = ranked.arrange(groups.sums.exposure.sum(axis=1))
    faults = _faults(ranked, groups.life.faults)
    faults[UNEQUAL] = stationary & (
        people.max(axis=1) > _UNEQUAL * people.min(axis=1, initial=np.inf, where=people > 0)
    )
    faults[NO_SURVIVORS] = ranked.any((groups.life.table.qx[:, :-1] == 1).any(axis=1))
    return by_age(
        ranked.keys,
        groups.life.table.bands.starts,
        mean=split.mean,
        sd=np.sqrt(split.total),
        within=split.within,
        total=split.total,
        **{name: ranked.if_compared(values) for name, values in compared.items()},
        note=join_notes({text: flags[:, None] for text, flags in faults.items()}, lower.shape),
    )


def age_rows(groups: Groups, ranked: RankedGroups) -> pd.DataFrame:
    """The table `ages`: what each age band adds to the gap in life expectancy."""
    table = groups.life.table
    most, least = (
        LifeTable(table.bands, table.mx[rows], table.ax[rows], table.qx[rows], table.ex[rows])
        for rows in ranked.ends
    )
    known = ranked.if_compared(least.ex[:, :1] - most.ex[:, :1]) * 0
    direct, indirect = (part + known for part in arriaga(most, least))
    first, last = ranked.ends
    faults = {text: flags[first] | flags[last] for text, flags in groups.life.faults.items()}
    faults = {text: flags[:, None] for text, flags in (faults | ranked.faults).items()}
    return by_age(
        ranked.keys.assign(**ranked.direction),
        table.bands.starts,
        contribution=direct + indirect,
        direct=direct,
        indirect=indirect,
        note=join_notes(faults, direct.shape),
    )


def trend_rows(slopes: pd.DataFrame, by: Sequence[str], time: str, level: float) -> pd.DataFrame:
    """The table `trend`: the yearly change in the slope index."""
    series, keys = number_rows(slopes, [*(key for key in by if key != time), "measure"])
    spans = [years_in(label) or (np.nan, np.nan) for label in slopes[time]]
    first, last = np.array(spans, float).T
    sii, variance = slopes["sii"].to_numpy(), slopes["sii_variance"].to_numpy()
    known = ~np.isnan(first + sii) & (variance > 0)
    members = (known & (series == each) for each in range(len(keys)))
    change, spread = np.array([trend(first[m], last[m], sii[m], variance[m]) for m in members]).T
    faults = {NO_TREND: np.isnan(change), GAPS: np.bincount(series, ~known) > 0}
    faults[MEMBERS_DIFFER] = np.bincount(series, slopes["members_differ"]) > 0
    estimate = normal_limits(change, spread, level)
    return keys.assign(**with_limits("sii_change", estimate), note=join_notes(faults, len(keys)))


def _gradient(groups: Groups, ranked: RankedGroups, measured: Measured, log: bool) -> Gradient:
    columns = measured.estimate.value, measured.variance, groups.sums.exposure.sum(axis=1)
    values, variance, population = map(ranked.arrange, columns)
    return slope_index(values, variance, population, groups.confidence, log)


def _population(groups: Groups, table: LifeTable) -> Floats:
    """Observed exposure. Ages that extend the open band share it as their survivors do."""
    exposure, last = groups.life.sums.exposure, len(groups.life.sums.bands) - 1
    survival = np.cumprod(1 - table.qx[:, last:-1], axis=1)
    return np.hstack([exposure, exposure[:, last:] * survival])


def _faults(ranked: RankedGroups, of_groups: Mapping[str, Flags]) -> dict[str, Flags]:
    """The faults of each stratum, which include those of any of its groups."""
    own = {text: ranked.any(flags) for text, flags in of_groups.items()}
    return own | ranked.faults
