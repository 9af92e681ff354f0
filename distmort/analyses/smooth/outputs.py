"""The tables that come from the draws. One pass over the areas serves all but `draws` itself."""

from collections.abc import Collection, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import BlockCounts
from distmort.analyses.shared.latent.pooling import PooledBlock, Pooler, joined
from distmort.analyses.shared.latent.results import stack
from distmort.analyses.shared.standards import Standard, open_standard
from distmort.analyses.shared.table import Table, columns_of
from distmort.analyses.smooth import inequality, shrinkage, tables
from distmort.analyses.smooth.centiles import TailKeeper, Tails
from distmort.analyses.smooth.drawing import Raking, Shared, as_shown
from distmort.analyses.smooth.draws_table import draws_table
from distmort.analyses.smooth.groupings import Groupings, population_keys
from distmort.analyses.smooth.measures import Measures, measures_of
from distmort.analyses.smooth.options import SmoothOptions
from distmort.analyses.smooth.raking import rake
from distmort.analyses.smooth.summaries import Asked, Summariser, summariser_of
from distmort.core.tasks import Lazy, task
from distmort.core.threads import for_each_block, single_task
from distmort.methods.bands import Bands
from distmort.methods.latent.blocks import Block

BY_GROUP = {
    "expectancy": tables.expectancy,
    "rates": tables.rates,
    "dying": tables.dying,
    "change": tables.change,
    "lifetable": tables.lifetable,
    "standardised": tables.standardised,
}
"""The tables that have rows for each group of `by`, and what makes them."""
FROM_AREAS = {*BY_GROUP, "shrinkage", "inequality", "draws"}
"""The tables for which the areas' own effects must be drawn."""


class KeyTypes(NamedTuple):
    """The types of the key columns: those of `by`, those of the `strata`, and the `time` key."""

    by: dict[str, str]
    strata: dict[str, str]
    time: str | None


class Plan(NamedTuple):
    """What is to be kept of the draws: summaries of the result's groups, and other measures."""

    summariser: Summariser
    extremes: Measures | None
    compared: inequality.Compared | None


class _Kept(NamedTuple):
    """What a block keeps of its draws: finished `rows`, pools and tails, and its faults' texts."""

    rows: dict[str, pd.DataFrame]
    groups: PooledBlock | None
    extremes: PooledBlock | None
    ranked: PooledBlock | None
    tails: dict[int, Tails]
    faults: list[str]


def plan_of(
    options: SmoothOptions, wanted: Collection[str], groupings: Lazy[Groupings], bands: Lazy[Bands]
) -> Lazy[Plan]:
    """The plan, which checks the options against the counts and so is made before the fit."""
    rules, confidence = options.life_rules, options.confidence
    asked = Asked(tuple(wanted), rules, options.at, options.between, options.change, confidence)
    choices = (tuple(options.measure), options.most_deprived)
    return task(_plan, asked, groupings, bands, open_standard(options, options.standard), *choices)


def tables_from_draws(
    options: SmoothOptions,
    wanted: Collection[str],
    types: KeyTypes,
    observed: Sequence[Lazy[BlockCounts]],
    blocks: Sequence[Lazy[list[Block]]],
    shared: Lazy[Shared],
    plan: Lazy[Plan],
) -> dict[str, Table]:
    """The `wanted` tables among `effects` and those `FROM_AREAS`."""
    (keys, strata, time), made = types, {}
    dated = {time: keys[time]} if time else {}
    if "effects" in wanted:
        when = {key: "Int64" if kind == "int64" else kind for key, kind in dated.items()}
        labels = {**strata, "name": "str", "value": "str", **when, "age": "int64"}
        effects = single_task(tables.effects, shared, options.confidence)
        made["effects"] = Table([effects], columns_of(labels, "estimate lower upper", note="str"))
    if not FROM_AREAS & set(wanted):
        return made

    if options.both_sexes:
        keys, strata = keys | {"sex": "str"}, strata | {"sex": "str"}
    raking = rake(observed, blocks, shared, options.seed) if options.rake else [None] * len(blocks)
    if "draws" in wanted:
        rules, draws = options.life_rules, options.draws
        made["draws"] = draws_table(observed, blocks, raking, shared, keys, rules, draws)
    if not (FROM_AREAS - {"draws"}) & set(wanted):
        return made

    kept = for_each_block(_pool_draws, observed, blocks, raking, given=(shared, plan))
    shown = shared.groupings.shown
    if BY_GROUP.keys() & set(wanted):
        partitions = [block.rows for block in kept]
        if next(iter(keys)) != "area":
            groups: list[Any] = [block.groups for block in kept]
            partitions = [single_task(_rows, groups, shown, plan.summariser)]
        by_age, undated = {**keys, "age": "int64"}, {k: v for k, v in keys.items() if k != time}
        compared = {**undated, "first": "str", "last": "str", "age": "int64"}
        for name, labels, numbers in [
            ("expectancy", by_age, "ex±"),
            ("rates", by_age, "mx±"),
            ("dying", {**keys, "ages": "str"}, "probability±"),
            ("change", compared, "change± p_decline"),
            ("lifetable", by_age, tables.LIFETABLE),
            ("standardised", keys, "deaths exposure asmr±"),
        ]:
            if name in wanted:
                columns = columns_of(labels, numbers, note="str")
                parts = [task(_one_table, rows, name, list(columns)) for rows in partitions]
                made[name] = Table(parts, columns)
    if "shrinkage" in wanted:
        extremes: list[Any] = [block.extremes for block in kept]
        gaps = single_task(_shrinkage, extremes, shown, plan)
        columns = columns_of({**strata, **dated, "age": "int64"}, shrinkage.NUMBERS, note="str")
        made["shrinkage"] = Table([gaps], columns)
    if "inequality" in wanted:
        by = population_keys(list(keys), [*strata, *dated], options.group)
        tails, ranked = [block.tails for block in kept], None
        if options.group:
            pools: list[Any] = [block.ranked for block in kept]
            ranked = reduce(lambda a, b: task(joined, a, b), pools)
        given: tuple[Any, ...] = (shown, by, kept[0].faults, plan.compared)
        slopes = single_task(inequality.inequality, tails, ranked, *given)
        labels = {key: keys[key] for key in by} | {"measure": "str", "age": "int64"}
        texts = dict.fromkeys([*inequality.ENDS, "note"], "str")
        made["inequality"] = Table([slopes], columns_of(labels, inequality.NUMBERS, **texts))
    return made


def _plan(
    asked: Asked,
    groupings: Groupings,
    bands: Bands,
    standard: Standard | None,
    names: Sequence[str],
    most_deprived: str,
) -> Plan:
    given = (asked, groupings.shown.columns, bands, standard)
    areas, ranked = (
        measures_of(g, names, *given) for g in (groupings.populations, groupings.ranked)
    )
    return Plan(
        summariser_of(asked, groupings.shown, bands, standard),
        measures_of(groupings.extremes, ["ex"], *given),
        inequality.Compared(areas, ranked, most_deprived, asked.confidence) if areas else None,
    )


def _shrinkage(blocks: list[PooledBlock], shown: Arrangement, plan: Plan) -> pd.DataFrame:
    assert plan.extremes
    return shrinkage.shrinkage(blocks, shown, plan.extremes, plan.summariser.confidence)


def _pool_draws(
    observed: BlockCounts, blocks: list[Block], raking: Raking | None, shared: Shared, plan: Plan
) -> _Kept:
    """Draw a block's areas, and pool them in every way that the plan asks."""
    by_group, compared = BY_GROUP.keys() & set(plan.summariser.wanted), plan.compared
    groups = Pooler(shared.groupings.shown.groups, plan.summariser) if by_group else None
    extremes = Pooler(plan.extremes.groups, plan.extremes) if plan.extremes else None
    ordered = compared.ranked if compared else None
    ranked = Pooler(ordered.groups, ordered, np.float32) if ordered else None
    tails = TailKeeper(compared.areas) if compared else None
    keepers: list[Pooler | TailKeeper | None] = [groups, extremes, ranked, tails]
    drawn = as_shown(observed, blocks, raking, shared)
    for area in drawn.areas:
        for keeper in filter(None, keepers):
            keeper.add(area)
    whole, ends, steps = (p.result(drawn.faults) if p else None for p in (groups, extremes, ranked))
    rows, shown = {}, shared.groupings.shown
    if whole and shown.by[0] == "area":  # the block has whole rows, so its summaries need not leave
        rows, whole = _rows([whole], shown, plan.summariser), None
    return _Kept(rows, whole, ends, steps, tails.result() if tails else {}, drawn.faults)


def _rows(
    blocks: Sequence[PooledBlock], shown: Arrangement, summariser: Summariser
) -> dict[str, pd.DataFrame]:
    """The rows that some blocks' groups have in each wanted table."""
    if (summaries := stack(blocks, shown, summariser)) is None:
        return {}
    wanted = (name for name in BY_GROUP if name in summariser.wanted)
    return {name: BY_GROUP[name](summaries, summariser) for name in wanted}


def _one_table(rows: dict[str, pd.DataFrame], name: str, columns: list[str]) -> pd.DataFrame:
    return rows[name] if rows else pd.DataFrame(columns=columns)
