"""A fit's draws of later years, pooled over the areas of each group and summarised."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias

import pandas as pd

from distmort.analyses.forecast.area_model import AreaModel, fit_areas
from distmort.analyses.forecast.history import History, in_years
from distmort.analyses.forecast.options import ProjectionOptions
from distmort.analyses.forecast.timeline import Timeline
from distmort.analyses.forecast.whole_models import (
    LeeCarterModel,
    NationalModel,
    fit_lee_carter,
    fit_national,
)
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.pooling import (
    AreaDraws,
    DrawPool,
    PooledBlock,
    Pooler,
    Summary,
    area_by_area,
)
from distmort.analyses.shared.latent.results import Summaries, stack
from distmort.analyses.shared.table import Table
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block, single_task
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN
from distmort.methods.arrays import Flags, Floats

NO_HISTORY = "an area has no exposure in the fitted years, so its rates are borrowed from others"

Model: TypeAlias = AreaModel | NationalModel | LeeCarterModel
Rows: TypeAlias = dict[str, pd.DataFrame]


class Summariser(Protocol):
    """What is kept of the draws of the groups that are `shown`, and the tables made of it."""

    @property
    def shown(self) -> Arrangement: ...

    def __call__(self, pool: DrawPool, group: int) -> Summary: ...

    def rows(self, summaries: Summaries) -> Rows: ...


class Projection(NamedTuple):
    """A fit to the base years of a `timeline`: each of the `blocks`, and the `model` they share."""

    history: History
    timeline: Lazy[Timeline]
    blocks: Sequence[Any]
    model: Lazy[Model]


class Later(NamedTuple):
    """A block's `counts` in the later years, and other rates (`curves`) to pool with its draws."""

    counts: BlockCounts
    curves: Floats | None = None


def project(options: ProjectionOptions, history: History, timeline: Lazy[Timeline]) -> Projection:
    """Fit the model that `options` name."""
    if history.of_areas:
        return Projection(history, timeline, *fit_areas(options, history, timeline))
    given = (history.observed[0], history.arrangement, timeline, options.draws, options.seed)
    if options.model == "lee-carter":
        model = single_task(fit_lee_carter, *given, history.counts.are_counts)
        return Projection(history, timeline, [None], model)
    return Projection(history, timeline, [None], single_task(fit_national, *given))


def pooled_rows(
    projection: Projection,
    later: Callable[..., Later],
    given: Sequence[Any],
    summarisers: Sequence[tuple[Sequence[str], Lazy[Summariser]]],
) -> list[list[Lazy[Rows]]]:
    """For each of the `summarisers`, with its keys, the partitions of its tables.

    One pass over the draws serves them all. `later(observed, timeline, *given)` gives the counts by
    which a block's draws are weighted.
    """
    history, timeline, blocks, model = projection
    counts = for_each_block(later, history.observed, given=(timeline, *given))
    shared = (model, timeline, *(summariser for _, summariser in summarisers))
    kept: list[Any] = for_each_block(_pool_draws, history.observed, counts, blocks, given=shared)
    return [
        [block[n] for block in kept]
        if by[:1] == ["area"]
        else [single_task(_rows, [block[n] for block in kept], summariser)]
        for n, (by, summariser) in enumerate(summarisers)
    ]


def table_of(partitions: Sequence[Lazy[Rows]], name: str, columns: dict[str, str]) -> Table:
    """One of the tables in the `partitions` that `pooled_rows` gives."""
    return Table([task(_one_table, rows, name, list(columns)) for rows in partitions], columns)


def _pool_draws(
    observed: BlockCounts,
    later: Later,
    blocks: Any,
    model: Model,
    timeline: Timeline,
    *summarisers: Summariser,
) -> list[PooledBlock | Rows]:
    """A block whose groups are single areas has whole rows, so its summaries need not leave it."""
    faults = model.faults(observed.areas) | timeline.faults | _of_base(observed, timeline)
    faults |= {text: flags | faults.get(text, False) for text, flags in later.counts.faults.items()}
    poolers = [Pooler(summariser.shown.groups, summariser) for summariser in summarisers]
    for area in _draws(later, model.rates(blocks), model.kappa, timeline, faults):
        for pooler in poolers:
            pooler.add(area)
    pooled = [pooler.result(faults) for pooler in poolers]
    return [
        _rows([block], summariser) if summariser.shown.by[:1] == ["area"] else block
        for block, summariser in zip(pooled, summarisers, strict=True)
    ]


def _draws(
    later: Later,
    rates: list[Iterator[Floats]],
    kappa: Floats,
    timeline: Timeline,
    faults: dict[str, Flags],
) -> Iterator[AreaDraws]:
    """Each area's draws in the later years, with the overdispersion of the deaths they expect."""
    chosen = slice(None) if len(timeline.later) == timeline.horizon else timeline.ahead - 1
    draws = [(each[:, chosen] for each in of_stratum) for of_stratum in rates]
    for area in area_by_area(later.counts, draws, faults, later.curves):
        strata = [
            own._replace(excess=k * (own.draws.mean(axis=-1) * own.exposure) ** 2)
            for own, k in zip(area.strata, kappa, strict=True)
        ]
        yield area._replace(strata=strata)


def _of_base(observed: BlockCounts, timeline: Timeline) -> dict[str, Flags]:
    """The notes on the fitted years that bear on every later one."""
    texts = [text for text in (UNEVEN, MEMBERS_DIFFER) if text in observed.faults]
    base = in_years(observed, timeline.base)
    faults = {text: base.faults[text].sum(axis=2, keepdims=True) > 0 for text in texts}
    return faults | {NO_HISTORY: base.exposure.sum(axis=(2, 3))[..., None] == 0}


def _rows(blocks: Sequence[PooledBlock], summariser: Summariser) -> Rows:
    summaries = stack(blocks, summariser.shown, summariser)
    return {} if summaries is None else summariser.rows(summaries)


def _one_table(rows: Rows, name: str, columns: list[str]) -> pd.DataFrame:
    return rows[name] if rows else pd.DataFrame(columns=columns)
