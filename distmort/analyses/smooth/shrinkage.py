"""The check of Rashid et al.'s Appendix Figure 6: has smoothing narrowed the gap between groups?

The first and last groups of a column are large enough to have life tables of their own counts.
The gap between them is set beside the gap between their pooled, smoothed rates.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.pooling import PooledBlock, Summary, all_summaries
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.analyses.shared.life_tables import life_tables
from distmort.analyses.smooth.agreement import DISAGREES, Discrepancy
from distmort.analyses.smooth.groupings import members_differ, members_of
from distmort.analyses.smooth.measures import Measures
from distmort.core.keys import number_rows
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import Sums
from distmort.methods.arrays import Floats, ratio
from distmort.methods.posterior import interval

NUMBERS = "ex_first ex_last gap gap_lower gap_upper ex_first_raw ex_last_raw gap_raw shrinkage"
NO_RAW_TABLE = "a group has too few people or deaths for a life table of its own counts"


def shrinkage(
    blocks: Sequence[PooledBlock], arrangement: Arrangement, measures: Measures, confidence: float
) -> pd.DataFrame:
    """The smoothed and raw gaps, in a row for each stratum and year that has both groups."""
    groups, columns, keys = measures.groups, arrangement.columns, arrangement.fit_keys
    found = all_summaries(blocks, measures)
    stratum, strata = number_rows(groups.keys, list(arrangement.strata.columns))
    whole = np.flatnonzero(np.bincount(stratum) == 2)
    if not len(whole):
        return pd.DataFrame(columns=[*keys, *columns, "age", *NUMBERS.split(), "note"])
    pairs = np.array([np.flatnonzero(stratum == each) for each in whole]).T

    def both(name: str) -> Floats:
        """The first and the last group's values, as (2, strata, ...)."""
        return np.array([summary[name] for summary in found.values()])[pairs]

    first, last = both("draws")
    raw = np.array([_raw(summary, group, measures) for group, summary in found.items()])[pairs]
    gap = interval(last - first, confidence)
    numbers = {
        "ex_first": first.mean(axis=-1),
        "ex_last": last.mean(axis=-1),
        **with_limits("gap", gap),
        "ex_first_raw": raw[0],
        "ex_last_raw": raw[1],
        "gap_raw": raw[1] - raw[0],
        "shrinkage": 1 - ratio(gap[..., 0], raw[1] - raw[0]),
    }
    off, members = Discrepancy(*np.moveaxis(both("off"), 2, 0)), members_of(groups)
    faults = dict(zip(blocks[0].faults, both("faults").sum(axis=0).swapaxes(0, 1) > 0, strict=True))
    faults[NO_RAW_TABLE] = np.isnan(raw).any(axis=(0, 3))
    present, by = (members[pairs] > 0).all(axis=0), [*strata.columns, *columns]
    summaries = Summaries(by, strata.take(whole), columns, {}, present, faults)
    summaries = summaries.noting({MEMBERS_DIFFER: members_differ(members)[pairs].any(axis=0)})
    doubts = {DISAGREES: off.of(1).less(off.of(0)).beyond_chance(gap, confidence)}
    rows = summaries.rows({"age": measures.labels["age"]}, numbers, doubts)
    return rows.reindex(columns=list(dict.fromkeys([*keys, *rows.columns])))


def _raw(summary: Summary, group: int, measures: Measures) -> Floats:
    """Life expectancy from the group's own counts, as (columns, ages)."""
    assert measures.life is not None
    deaths, exposure = summary["deaths"], summary["exposure"]
    keys = measures.groups.keys.take([group] * len(deaths)).reset_index(drop=True)
    sums = Sums(keys, measures.bands, deaths, exposure, np.zeros(len(deaths), bool))
    return life_tables(sums, measures.life.rules).table.ex[:, measures.at]
