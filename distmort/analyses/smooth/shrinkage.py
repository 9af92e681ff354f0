"""The check of Rashid et al.'s Appendix Figure 6: has smoothing narrowed the gap between groups?

The first and last groups of a column are large enough to have life tables of their own counts.
The gap between them is set beside the gap between their pooled, smoothed rates.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement, GroupIndex
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.latent.pooling import DrawPool, Pooled, close
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.analyses.shared.life_tables import life_tables
from distmort.analyses.smooth.summaries import Summariser
from distmort.core.keys import number_rows
from distmort.counts.sums import Sums
from distmort.methods.arrays import Floats, ratio
from distmort.methods.posterior import interval

NUMBERS = "ex_first ex_last gap gap_lower gap_upper ex_first_raw ex_last_raw gap_raw shrinkage"
NO_RAW_TABLE = "a group has too few people or deaths for a life table of its own counts"


def shrinkage(
    blocks: Sequence[Pooled], arrangement: Arrangement, summariser: Summariser
) -> pd.DataFrame:
    """The smoothed and raw gaps, in a row for each stratum and year that has both groups."""
    groups, columns, keys = arrangement.extremes, arrangement.columns, arrangement.fit_keys
    assert groups is not None and summariser.life is not None
    life = tabulator_of(summariser.bands, summariser.life.rules, groups, columns)
    pools = dict(close(blocks))
    stratum, strata = number_rows(groups.keys, list(arrangement.strata.columns))
    whole = np.flatnonzero(np.bincount(stratum) == 2)
    if not len(whole):
        return pd.DataFrame(columns=[*keys, *columns, "age", *NUMBERS.split(), "note"])
    pairs = [np.flatnonzero(stratum == each) for each in whole]

    def stacked(of_group: list[Floats]) -> Any:
        return np.array([[of_group[group] for group in pair] for pair in pairs])

    at = summariser.at
    model = stacked([life.tables(p.draws, p.exposure, g)[1][at] for g, p in pools.items()])
    model = model.swapaxes(2, 3)  # strata, first or last, columns, ages, draws
    raw = stacked([_raw(pool, g, groups, life)[:, at] for g, pool in pools.items()])
    gap = interval(model[:, 1] - model[:, 0], summariser.confidence)
    numbers = {
        "ex_first": model[:, 0].mean(axis=-1),
        "ex_last": model[:, 1].mean(axis=-1),
        **with_limits("gap", gap),
        "ex_first_raw": raw[:, 0],
        "ex_last_raw": raw[:, 1],
        "gap_raw": raw[:, 1] - raw[:, 0],
        "shrinkage": 1 - ratio(gap[..., 0], raw[:, 1] - raw[:, 0]),
    }
    flags = stacked([pool.faults for pool in pools.values()]).any(axis=1).swapaxes(0, 1)
    faults = dict(zip(blocks[0].faults, flags, strict=True))
    faults[NO_RAW_TABLE] = np.isnan(raw).any(axis=(1, 3))
    present = stacked([pool.weight[0] > 0 for pool in pools.values()]).all(axis=1)
    by = [*strata.columns, *columns]
    summaries = Summaries(by, strata.take(whole), columns, {}, present, faults)
    rows = summaries.rows({"age": summariser.ages}, numbers)
    return rows.reindex(columns=list(dict.fromkeys([*keys, *rows.columns])))


def _raw(pool: DrawPool, group: int, groups: GroupIndex, life: Tabulator) -> Floats:
    """Life expectancy from the group's own counts, as (columns, ages)."""
    columns = pool.deaths.shape[1]
    keys = groups.keys.take([group] * columns).reset_index(drop=True)
    sums = Sums(keys, life.bands, pool.deaths.T, pool.exposure.T, np.zeros(columns, bool))
    return life_tables(sums, life.rules).table.ex
