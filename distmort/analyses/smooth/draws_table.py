"""The table `draws`, which has a row for every cell and draw, and so is made a little at a time.

Each partition draws a short run of a block's areas again. Runs end where a group of the result
does, so only the few groups that span blocks wait, for the last partition.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.latent.pooling import DrawPool, PooledBlock, Pooler, Summary
from distmort.analyses.shared.latent.results import stack
from distmort.analyses.shared.life_tables import LifeRules
from distmort.analyses.shared.table import Table, columns_of
from distmort.analyses.smooth.drawing import Raking, Shared, as_shown
from distmort.core.tasks import Lazy, is_lazy, task
from distmort.core.threads import single_task
from distmort.methods.bands import Bands
from distmort.methods.latent.blocks import Block

_DRAWS_A_PARTITION = 8
"""A partition has about as many rows as this many draws of a whole block would."""


@dataclass(frozen=True, eq=False)
class _Keeper:
    """A function that keeps a group's draws whole, each as (columns, draws × ages)."""

    arrangement: Arrangement
    bands: Bands
    life: Tabulator | None
    columns: list[str]

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        mx = pool.curves.astype(np.float32) if pool.curves.size else pool.draws
        ex = self.life.tables(mx, pool.exposure, group)[1][: len(mx)] if self.life else mx * np.nan
        found = {"mx": mx, "ex": ex, "chance": pool.draws / mx}
        flat = {name: v.transpose(1, 2, 0).reshape(v.shape[1], -1) for name, v in found.items()}
        return {**flat, "faults": pool.faults}


class _Run(NamedTuple):
    """The `rows` of the groups that a run of areas completes, and the `rest` of its groups."""

    rows: pd.DataFrame
    rest: PooledBlock


def draws_table(
    observed: Sequence[Lazy[BlockCounts]],
    blocks: Sequence[Lazy[list[Block]]],
    raking: Sequence[Lazy[Raking | None]],
    shared: Lazy[Shared],
    keys: Mapping[str, str],
    rules: LifeRules,
    draws: int,
) -> Table:
    """The draws of each group's rates and life expectancy."""
    columns = columns_of({**keys, "draw": "int64", "age": "int64"}, "mx ex chance", note="str")
    keeper = task(_keeper, shared, rules, list(columns))
    count = max(draws // _DRAWS_A_PARTITION, 1) if is_lazy() else 1
    runs = [
        single_task(_draw_run, *block, shared, keeper, run, count)
        for block in zip(observed, blocks, raking, strict=True)
        for run in range(count)
    ]
    last = single_task(_rows, [run.rest for run in runs], keeper)
    return Table([*(run.rows for run in runs), last], columns)


def _keeper(shared: Shared, rules: LifeRules, columns: list[str]) -> _Keeper:
    shown, bands = shared.groupings.shown, shared.setup.totals.bands
    has_life = bands.end is None and not rules.of_one_cause
    life = tabulator_of(bands, rules, shown.groups, shown.columns) if has_life else None
    return _Keeper(shown, bands, life, columns)


def _draw_run(
    observed: BlockCounts,
    blocks: list[Block],
    raking: Raking | None,
    shared: Shared,
    keeper: _Keeper,
    run: int,
    count: int,
) -> _Run:
    groups = keeper.arrangement.groups
    some = _run_of(groups.of[:, observed.areas], run, count)
    faults = {text: flags[:, some] for text, flags in observed.faults.items()}
    counts = observed.deaths[:, some], observed.exposure[:, some]
    observed = BlockCounts(observed.areas[some], observed.bands, *counts, faults)
    if raking:
        raking = raking._replace(faults={text: v[:, some] for text, v in raking.faults.items()})
    blocks = [block.subset(some) for block in blocks if len(observed.areas)]
    pooler, drawn = Pooler(groups, keeper), as_shown(observed, blocks, raking, shared, exact=True)
    for area in drawn.areas:
        pooler.add(area)
    pooled = pooler.result(drawn.faults)
    return _Run(_rows([pooled._replace(open={})], keeper), pooled._replace(done={}))


def _run_of(groups: np.ndarray, run: int, count: int) -> slice:
    """One of `count` runs of about equal length, of areas whose `groups` are (strata, areas, ...).

    A run starts only at an area that shares no group with the one before.

    >>> [_run_of(np.array([[[0], [0], [0], [1]]]), run, 2) for run in range(2)]
    [slice(0, 3, None), slice(3, 4, None)]
    """
    areas, own = groups.shape[1], groups.max(axis=2)
    joined = ((own[:, 1:] == own[:, :-1]) & (own[:, 1:] >= 0)).any(axis=0)
    starts = np.array([0, *np.flatnonzero(~joined) + 1, areas])
    first, end = starts[np.searchsorted(starts, np.array([run, run + 1]) * areas // count)]
    return slice(int(first), int(end))


def _rows(blocks: Sequence[PooledBlock], keeper: _Keeper) -> pd.DataFrame:
    if (summaries := stack(blocks, keeper.arrangement, keeper)) is None:
        return pd.DataFrame(columns=keeper.columns)
    ages = keeper.bands.starts
    draw, band = np.divmod(np.arange(summaries.values["mx"].shape[2]), len(ages))
    return summaries.rows({"draw": draw + 1, "age": ages[band]}, summaries.values)
