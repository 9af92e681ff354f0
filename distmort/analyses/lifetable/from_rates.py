"""Life tables from death rates alone, which have no counts and so no confidence intervals.

Each rate is carried through the sums as the deaths of one person-year. Any other exposure in the
sums then shows that rates were pooled, or that one is missing.
"""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.lifetable.tables import life_columns
from distmort.analyses.shared.age_band_notes import COARSE
from distmort.analyses.shared.life_tables import NO_OPEN_DEATHS, LifeRules, life_tables
from distmort.analyses.shared.options import CountsOptions
from distmort.analyses.shared.table import by_age, join_notes
from distmort.core.keys import describe
from distmort.core.schema import check_counts
from distmort.core.selection import Selection
from distmort.core.tasks import task, whole
from distmort.counts.areas import LINKS
from distmort.counts.counts import Counts
from distmort.counts.partitions import PartitionedCounts, in_memory, key_types
from distmort.counts.sums import Sums
from distmort.errors import InputError
from distmort.readers.source import resolve
from distmort.readers.vocabulary import EXPOSURE, measure_of

NO_COUNTS = "made from rates alone, so there is no confidence interval"

_RATE = re.compile(r"(?i)n?[ _]?m[ _]?\(?x\)?|((central )?death|mortality)?[ _]?rates?")
_NEED_COUNTS = ("confidence", "extend", "suppress", "strict")
_HIGHEST_RATE, _VERY_OLD = 1.5, 95


def open_rates(options: CountsOptions, need_counts: Sequence[str] = _NEED_COUNTS) -> Counts | None:
    """The option `counts` as counts of one person-year each, if it is a table of death rates.

    The options that `need_counts` are then refused.
    """
    source = resolve(options.counts, options.reading)
    if source.store or source.tidy_rows:
        return None
    try:
        table = options.read(source)
    except InputError:
        return None
    rates = [name for name in table.columns if _RATE.fullmatch(str(name))]
    has_exposure = EXPOSURE in map(measure_of, map(str, table.columns))
    if len(rates) != 1 or "age" not in table.columns or has_exposure:
        return None
    where, selection = source.name("the table of rates"), options.selection
    for name in need_counts:
        if options.has(name):
            raise InputError(f'"{name}" needs counts, but {where} has only rates. Leave it out.')
    keys = [name for name in table.columns if name in (*LINKS, *options.by)]
    checked = task(_as_counts, whole(table[[*keys, "age", *rates]]), rates[0], selection, where)
    types = key_types({name: table.dtypes[name] for name in keys}, selection, where)
    partitions = PartitionedCounts([task(in_memory, checked[0])], types, checked[1], where)
    return Counts(partitions, options.open_areas(), selection, are_counts=False)


def rows_from_rates(sums: Sums, by: Sequence[str], rules: LifeRules, where: str) -> pd.DataFrame:
    """The table `lifetable`, with its counts and confidence intervals empty."""
    life = life_tables(sums, rules, by)
    for group, band in np.argwhere(life.sums.exposure != 1)[:1]:
        keys = life.sums.keys.iloc[[group]].assign(age=sums.bands.labels[band])
        cell, rates = describe(keys.to_dict("records")[0]), life.sums.exposure[group, band]
        if not rates:
            raise InputError(f"{where} has no rate for {cell}. Add it.")
        raise InputError(
            f"{where} has {rates:.0f} rates for {cell}, and rates cannot be pooled without their "
            'exposure. Put every key in "by", and keep the bands as they are.'
        )
    shape = life.table.ex.shape
    faults = {text: life.faults[text][:, None] for text in (NO_OPEN_DEATHS, COARSE)}
    empty = dict.fromkeys(("deaths", "exposure", "ex_lower", "ex_upper"), np.full(shape, np.nan))
    note = join_notes({NO_COUNTS: True, **faults}, shape)
    return by_age(life.sums.keys, sums.bands.starts, **life_columns(life.table), **empty, note=note)


def _as_counts(
    table: pd.DataFrame, rate: str, selection: Selection, where: str
) -> tuple[pd.DataFrame, int | None]:
    rates = pd.to_numeric(table[rate], errors="coerce")
    for row in table[~(rates >= 0).to_numpy(bool, na_value=False)].head(1).to_dict("records"):
        raise InputError(f"{where} has {describe(row)}. Give a rate of zero or more.")
    counts, end = check_counts(table.drop(columns=rate).assign(deaths=rates, exposure=1), where)
    too_high = (counts["deaths"] > _HIGHEST_RATE) & (counts["age"] < _VERY_OLD)
    for row in table[too_high].head(1).to_dict("records"):
        raise InputError(
            f"{where} has {describe(row)}, which is no rate per person-year. If the rates are "
            "per 1,000 or per 100,000, divide them by that."
        )
    selection.check_found(counts, where)
    return counts, end
